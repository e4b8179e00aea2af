package radix

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/fault"
)

// A Style says how an alphabet writes numbers. The alphabet also reads text in that style, but does not require the
// prefix, grouping or padding. The zero Style is plain.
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

// With returns the same digits in another style. If the alphabet reads both letter cases, so does the result. The error
// matches [ubig.ErrDomain] if one character would have two meanings.
func (a *Alphabet) With(style Style) (*Alphabet, error) {
	style.FoldCase = fault.NotNil(a).style.FoldCase || style.FoldCase || style.Upper
	b := &Alphabet{digits: a.digits, aliases: a.aliases, ignored: a.ignored, style: style, written: a.digits}
	if err := b.indexDigits(); err != nil {
		return nil, err
	}
	if err := cmp.Or(b.chooseSymbols(), b.chooseAffixes()); err != nil {
		return nil, err
	}
	b.standard = b.isStandard()
	return b, nil
}

func (a *Alphabet) isStandard() bool {
	plain := Style{FoldCase: a.style.FoldCase, Plus: '+', Minus: '-', Point: '.'}
	readsEitherCase := a.style.FoldCase || a.Base() <= 10
	return a.style == plain && readsEitherCase && strings.HasPrefix(standardDigits, a.String())
}

// define makes c read as the digit v, in every letter case if the style folds that.
func (a *Alphabet) define(c rune, v uint32) error {
	for variant := c; ; {
		if old, taken := a.values[variant]; taken && old != v {
			return invalid("%q stands for two digits", variant)
		}
		a.values[variant] = v
		variant = unicode.SimpleFold(variant)
		if variant == c || !a.style.FoldCase {
			return nil
		}
	}
}

func (a *Alphabet) indexDigits() error {
	a.values = make(map[rune]uint32, len(a.digits))
	if a.style.Upper {
		a.written = []rune(strings.ToUpper(string(a.digits)))
	}
	for _, spelling := range [][]rune{a.digits, a.written} {
		for v, c := range spelling {
			if err := a.define(c, uint32(v)); err != nil {
				return err
			}
		}
	}
	for alias, c := range a.aliases {
		if err := a.define(alias, a.values[c]); err != nil {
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
	if s.Width > 0 && a.value(' ') >= 0 {
		return invalid("a space is a digit, so it cannot pad")
	}
	var used []rune
	for _, c := range []rune{s.Separator, s.Plus, s.Minus, s.Point} {
		unseen := blank(c) && c != s.Separator
		if c != 0 && (unseen || !a.isFree(c, used)) {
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
	for c <= unicode.MaxRune && !a.isFree(c, used) {
		c, fallback = fallback, fallback+1
	}
	return c
}

// isFree reports whether c can be a symbol beside those that are used.
func (a *Alphabet) isFree(c rune, used []rune) bool {
	return writable(c) && a.value(c) < 0 && !slices.Contains(used, c)
}

// writable reports whether c survives UTF-8, and cannot be mistaken for a decoding error.
func writable(c rune) bool { return utf8.ValidRune(c) && c != utf8.RuneError }

func (a *Alphabet) chooseAffixes() error {
	if a.style.Prefix {
		a.prefix = map[int]string{2: "0b", 8: "0o", 16: "0x"}[a.Base()]
		if a.prefix == "" || !a.canStartWith(rune(a.prefix[1])) {
			return invalid("a prefix needs base 2, 8 or 16, and its characters free")
		}
	}
	if a.style.Suffix {
		a.suffix = "_" + strconv.Itoa(a.Base())
		if !a.isFree('_', a.symbols()) {
			return invalid("a suffix needs '_' free; choose another separator")
		}
	}
	return nil
}

func (a *Alphabet) symbols() []rune {
	return []rune{a.style.Separator, a.style.Plus, a.style.Minus, a.style.Point}
}

// canStartWith reports whether a prefix with this letter can be told from a number. Its zero may be a digit.
func (a *Alphabet) canStartWith(letter rune) bool {
	used := a.symbols()
	return a.isFree(letter, used) && a.isFree(unicode.ToUpper(letter), used) && !slices.Contains(used, '0')
}
