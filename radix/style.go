package radix

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bignum/bignum/internal/digits"
)

// A Style says how an alphabet writes numbers. The alphabet reads that style back, and
// does not insist on any of it. The zero Style is plain.
type Style struct {
	// FoldCase reads letters in either case. Upper does too, and writes capitals.
	FoldCase, Upper bool

	// Plus, Minus and Point default to '+', '-' and '.'. Where one of those is a digit
	// or the separator, the default is '＋', '−' or ',', or the first free character
	// after that. Plus is read and never written.
	Plus, Minus, Point rune

	// Prefix writes 0b, 0o or 0x, for base 2, 8 or 16. Suffix writes the base in decimal
	// after an underscore, as in ff_16.
	Prefix, Suffix bool

	// Group, if positive, puts Separator between groups of that many digits before the
	// point. The separator defaults to '_'.
	Group     int
	Separator rune

	// MinDigits pads the digits before the point with zeros. Width then pads the whole
	// with spaces on the left, to that many characters.
	MinDigits, Width int
}

// With returns the same digits in another style. An alphabet that folds case goes on
// doing so. The error matches [ubig.ErrDomain] if two things would read the same.
func (a *Alphabet) With(style Style) (*Alphabet, error) {
	style.FoldCase = style.FoldCase || style.Upper || a.style.FoldCase
	b := &Alphabet{digits: a.digits, aliases: a.aliases, ignored: a.ignored, style: style, written: a.digits}
	if err := b.indexDigits(); err != nil {
		return nil, err
	}
	if err := cmp.Or(b.chooseSymbols(), b.chooseAffixes()); err != nil {
		return nil, err
	}
	b.standard = strings.HasPrefix(standardDigits, b.String()) && (b.style.FoldCase || b.Base() <= 10) &&
		b.style == Style{FoldCase: b.style.FoldCase, Plus: '+', Minus: '-', Point: '.'}
	return b, nil
}

func (a *Alphabet) indexDigits() error {
	a.values = make(map[rune]uint32, len(a.digits))
	define := func(c rune, v uint32) error {
		for variant := c; ; {
			if old, taken := a.values[variant]; taken && old != v {
				return invalid("%q stands for two digits", variant)
			}
			a.values[variant] = v
			if variant = unicode.SimpleFold(variant); variant == c || !a.style.FoldCase {
				return nil
			}
		}
	}
	for v, c := range a.digits {
		if err := define(c, uint32(v)); err != nil {
			return err
		}
	}
	if a.style.Upper {
		a.written = []rune(strings.ToUpper(string(a.digits)))
		for v, c := range a.written {
			if err := define(c, uint32(v)); err != nil {
				return err
			}
		}
	}
	for alias, c := range a.aliases {
		if err := define(alias, a.values[c]); err != nil {
			return err
		}
	}
	for c := range a.ascii {
		if v, ok := a.values[rune(c)]; ok {
			a.ascii[c] = int32(v)
		} else {
			a.ascii[c] = -1
		}
	}
	return nil
}

func (a *Alphabet) chooseSymbols() error {
	s := &a.style
	if min(s.Group, s.MinDigits, s.Width) < 0 || max(s.MinDigits, s.Width) > digits.MaxGap {
		return invalid("Group, MinDigits or Width is negative, or above 10,000,000")
	}
	if s.Group > 0 {
		s.Separator = cmp.Or(s.Separator, '_')
	}
	var used []rune
	if s.Width > 0 && a.value(' ') >= 0 {
		return invalid("a space is a digit, so it cannot pad")
	}
	taken := func(c rune) bool { return a.value(c) >= 0 || slices.Contains(used, c) }
	for _, c := range []rune{s.Separator, s.Plus, s.Minus, s.Point} {
		if c != 0 && (!writable(c) || taken(c) || blank(c) && c != s.Separator) {
			return invalid("%q cannot be a symbol: it is invalid, blank, a digit, or in use", c)
		}
		used = append(used, c)
	}
	free := func(usual, fallback rune) rune {
		c := a.freeSymbol(usual, fallback, used)
		used = append(used, c)
		return c
	}
	if s.Plus == 0 {
		s.Plus = free('+', '＋')
	}
	if s.Minus == 0 {
		s.Minus = free('-', '−')
	}
	if s.Point == 0 {
		s.Point = free('.', ',')
	}
	if max(s.Plus, s.Minus, s.Point) > unicode.MaxRune {
		return invalid("the digits leave no character free for a sign or the point")
	}
	if s.Point == a.ignored {
		return invalid("%q is skipped between digits, so it cannot be the point", s.Point)
	}
	return nil
}

// freeSymbol returns the usual symbol, or else the first character from fallback up that can be one. If
// there is none, that is above unicode.MaxRune.
func (a *Alphabet) freeSymbol(usual, fallback rune, used []rune) rune {
	c := usual
	for c <= unicode.MaxRune && (a.value(c) >= 0 || slices.Contains(used, c) || !writable(c)) {
		c, fallback = fallback, fallback+1
	}
	return c
}

// writable reports whether c survives UTF-8, and cannot be mistaken for a decoding error.
func writable(c rune) bool { return utf8.ValidRune(c) && c != utf8.RuneError }

func (a *Alphabet) chooseAffixes() error {
	s := a.style
	inUse := func(c rune) bool {
		return a.value(c) >= 0 || slices.Contains([]rune{s.Separator, s.Point, s.Plus, s.Minus}, c)
	}
	if s.Prefix {
		a.prefix = map[int]string{2: "0b", 8: "0o", 16: "0x"}[a.Base()]
		if a.prefix == "" || inUse(rune(a.prefix[1])) || inUse(unicode.ToUpper(rune(a.prefix[1]))) || inUse('0') && a.value('0') < 0 {
			return invalid("a prefix needs base 2, 8 or 16, and its characters free")
		}
	}
	if s.Suffix {
		if a.suffix = "_" + strconv.Itoa(a.Base()); inUse('_') {
			return invalid("a suffix needs '_' free; choose another separator")
		}
	}
	return nil
}
