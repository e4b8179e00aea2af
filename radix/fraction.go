package radix

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rebase"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
)

// marks are the characters that fractions add to a style: '/', '(' and ')', or where one is in use the
// first free character from its full-width form up.
type marks struct{ slash, opening, closing string }

func (a *Alphabet) marks() (marks, error) {
	used := fault.NotNil(a).symbols()
	free := func(usual, fallback rune) string {
		used = append(used, a.freeSymbol(usual, fallback, used))
		return string(used[len(used)-1])
	}
	m := marks{free('/', '／'), free('(', '（'), free(')', '）')}
	if slices.Max(used) > unicode.MaxRune {
		return m, invalid("the digits leave no character free for a fraction")
	}
	return m, nil
}

// unpadded returns the alphabet without its Width, and a function that applies that to a whole text.
func (a *Alphabet) unpadded() (*Alphabet, func(string) string) {
	b := *a
	b.style.Width = 0
	return &b, func(text string) string {
		return strings.Repeat(" ", max(a.style.Width-utf8.RuneCountInString(text), 0)) + text
	}
}

// FormatRat returns x as p/q with both parts in the alphabet's style, or as an integer if it is one. If the alphabet
// already uses the slash, FormatRat writes the first unused character from '／' up in its place. It panics with
// [ubig.ErrDomain] if every such character is in use.
func FormatRat(x rat.Rat, a *Alphabet) string {
	if x.IsInt() {
		return Format(x.Num(), a)
	}
	m := fault.Must(a.marks())
	b, pad := a.unpadded()
	return pad(Format(x.Num(), b) + m.slash + Format(x.Denom(), b))
}

// FormatRepeating is [rat.Rat.Repeating] in the alphabet's style. If the alphabet already uses a bracket, another
// character replaces it, as for the slash in [FormatRat].
func FormatRepeating(x rat.Rat, a *Alphabet, maxPlaces int) (string, error) {
	m, err := a.marks()
	if err != nil {
		return "", err
	}
	den := x.Denom().Magnitude()
	whole, rest := x.Num().Magnitude().DivMod(den)
	places, period, err := rebase.Expand(integer.Nat(rest), integer.Nat(den), a.Base(), maxPlaces, a.spell)
	if err != nil {
		return "", err
	}
	if period != "" {
		places += m.opening + period + m.closing
	}
	if places != "" {
		places = string(a.style.Point) + places
	}
	b, pad := a.unpadded()
	b.suffix = ""
	return pad(b.text(numeralOf(integer.Nat(whole).Int(), a.Base()), x.Sign() < 0, 0) + places + a.suffix), nil
}

// spell returns n as so many bare digits.
func (a *Alphabet) spell(n integer.Nat, count int) string {
	var text strings.Builder
	for digit := range numeralOf(n.Int(), a.Base()).all(count) {
		text.WriteRune(a.written[digit])
	}
	return text.String()
}

// ParseRat reads what [FormatRat] and [FormatRepeating] write. The error matches [ubig.ErrDivByZero] for a
// zero denominator, and [ubig.ErrSyntax] for malformed text.
func ParseRat(s string, a *Alphabet) (rat.Rat, error) {
	m, err := a.marks()
	if err != nil {
		return rat.Rat{}, err
	}
	if slash := strings.Index(s, m.slash); slash >= 0 {
		x, err := a.parseFraction(s, slash, slash+len(m.slash))
		return x, digits.WithRule(err, s, string(a.style.Point), "the parts of a fraction must be whole numbers")
	}
	text, period := s, scan{a: a, count: 1} // without brackets, a zero repeats
	if open := strings.Index(s, m.opening); open >= 0 {
		if period, err = a.scanPeriod(s, open, m); err != nil {
			return rat.Rat{}, err
		}
		text = s[:open]
	}
	start, err := a.scanAll(text, true)
	if err != nil {
		return rat.Rat{}, digits.Within(err, s, 0)
	}
	if text != s && (!strings.ContainsRune(start.body, a.style.Point) || !strings.HasSuffix(text, start.body)) {
		return rat.Rat{}, digits.SyntaxError(s, len(text), "repeating digits must end the places after a point")
	}
	head, headErr := valueOf(start.digits, start.count, a.Base())
	repeated, err := valueOf(period.digits, period.count, a.Base())
	if err = cmp.Or(headErr, err); err != nil {
		return rat.Rat{}, err
	}
	num, den := rebase.Repeating(head, start.places, repeated, period.count, a.Base())
	return rat.Ratio(sbig.Int(integer.Signed(num, start.negative)), sbig.Int(den.Int())), nil
}

// scanPeriod reads the digits in the brackets that open at s[open].
func (a *Alphabet) scanPeriod(s string, open int, m marks) (scan, error) {
	inside := s[open+len(m.opening):]
	rest := strings.TrimLeftFunc(inside, func(c rune) bool { return a.value(c) >= 0 })
	body := inside[:len(inside)-len(rest)]
	after, closed := strings.CutPrefix(rest, m.closing)
	if body == "" || !closed {
		return scan{}, digits.SyntaxError(s, len(s)-len(rest), "digits and a closing bracket must follow an opening one")
	}
	if after != "" && after != a.suffix {
		return scan{}, digits.SyntaxError(s, len(s)-len(after), "repeating digits must end the number")
	}
	return scan{a: a, body: body, count: utf8.RuneCountInString(body)}, nil
}

// parseFraction reads the parts before s[slash] and from s[below] on.
func (a *Alphabet) parseFraction(s string, slash, below int) (rat.Rat, error) {
	if err := digits.SecondSlash(s, below, s[slash:below]); err != nil {
		return rat.Rat{}, err
	}
	num, err := Parse[limb.Default](s[:slash], a)
	if err != nil {
		return rat.Rat{}, digits.Within(err, s, 0)
	}
	if c, _ := utf8.DecodeRuneInString(s[below:]); c == a.style.Minus || c == a.style.Plus {
		return rat.Rat{}, digits.SyntaxError(s, below, "a denominator cannot have a sign")
	}
	b, _ := a.unpadded()
	den, err := Parse[limb.Default](s[below:], b)
	if err != nil {
		return rat.Rat{}, digits.Within(err, s, below)
	}
	if den.IsZero() {
		return rat.Rat{}, digits.ZeroDenominator(s, slash)
	}
	return rat.Ratio(num, den), nil
}
