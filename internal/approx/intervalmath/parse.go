package intervalmath

import (
	"cmp"
	"strings"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
)

// Parse reads an interval, and rounds it outwards. If it fails, it leaves the context as it was.
func Parse(c ziv.Evaluator, s string) (Interval, error) {
	p := parser{ziv.Evaluator{Rounder: new(*c.Settings).In(c.Base)}, s}
	x, err := p.interval()
	if err != nil {
		return Entire(), err
	}
	*c.Settings = *p.c.Settings
	return x, nil
}

type parser struct {
	c    ziv.Evaluator
	text string
}

// A token is the text of one number, and its offset for an error message.
type token struct {
	text   string
	offset int
}

// token returns a part of the text, without the spaces around it.
func (p parser) token(from, to int) token {
	trimmed := strings.TrimLeft(p.text[from:to], " ")
	return token{strings.TrimRight(trimmed, " "), to - len(trimmed)}
}

func (p parser) interval() (Interval, error) {
	end := len(p.text) - 1
	switch mark := strings.IndexByte(p.text, '?'); {
	case strings.HasPrefix(p.text, "[") && !strings.HasSuffix(p.text, "]"):
		return Interval{}, digits.SyntaxError(p.text, end+1, "no closing bracket")
	case !strings.HasPrefix(p.text, "[") && mark >= 0:
		return p.uncertain(mark)
	case !strings.HasPrefix(p.text, "["):
		return p.ends(token{p.text, 0}, token{p.text, 0})
	}
	if comma := strings.IndexByte(p.text, ','); comma >= 0 {
		lo, hi := p.token(1, comma), p.token(comma+1, end)
		lo.text, hi.text = cmp.Or(lo.text, "-Inf"), cmp.Or(hi.text, "+Inf")
		return p.ends(lo, hi)
	}
	switch only := p.token(1, end); strings.ToLower(only.text) {
	case "", "empty":
		return Empty(), nil
	case "entire":
		return Entire(), nil
	default:
		return p.ends(only, only)
	}
}

func (p parser) ends(low, high token) (Interval, error) {
	lo, err := p.number(low, scaled.ToNegativeInf)
	if err != nil {
		return Interval{}, err
	}
	hi, err := p.number(high, scaled.ToPositiveInf)
	switch {
	case err != nil:
		return Interval{}, err
	case p.c.Rejects("Parse", 0):
		return Interval{}, p.c.Err()
	case low != high && areReversed(low.text, high.text):
		return Interval{}, errReversed
	}
	return New(p.c.Base, lo, hi)
}

// areReversed finds decimal ends in the wrong order, even if they are so close that rounding hides it.
func areReversed(low, high string) bool {
	if strings.ContainsAny(low+high, "xX/") {
		return false
	}
	lo, loErr := rounding.Parse(scaled.Decimal, low)
	hi, hiErr := rounding.Parse(scaled.Decimal, high)
	return loErr == nil && hiErr == nil && scaled.Decimal.Cmp(lo, hi) > 0
}

// number reads a float, or a fraction of two integers. At Prec 0 it fails unless that is exact.
func (p parser) number(t token, mode scaled.Mode) (z number, err error) {
	switch slash := strings.IndexByte(t.text, '/'); {
	case slash >= 0:
		return p.fraction(t, slash, mode)
	case p.c.ExactOnly():
		if z, err = rounding.Parse(p.c.Base, t.text); err == nil {
			z = inMode(p.c, mode, func() number { return p.c.Round("Parse", z) })
		}
	default:
		inMode(p.c, mode, func() number {
			z, err = p.c.Parse(t.text)
			return z
		})
	}
	return z, digits.Within(err, p.text, t.offset)
}

func (p parser) fraction(t token, slash int, mode scaled.Mode) (number, error) {
	var parts [2]number
	for i, part := range [...]token{{t.text[:slash], t.offset}, {t.text[slash+1:], t.offset + slash + 1}} {
		_, err := digits.Scan(part.text, digits.Syntax{Base: 10})
		if err == nil {
			parts[i], err = rounding.Parse(p.c.Base, part.text)
		}
		if err != nil {
			return number{}, digits.Within(err, p.text, part.offset)
		}
	}
	if parts[1].IsZero() {
		return number{}, fault.With(fault.ErrDivByZero, "an end of an interval has a zero denominator")
	}
	z := inMode(p.c, mode, func() number { return p.c.Div(parts[0], parts[1], p.c.Base) })
	if z.IsNaN() && p.c.ExactOnly() {
		return z, fault.With(fault.ErrDomain, "an end of an interval is a fraction that is not exact in this base")
	}
	return z, nil
}

// uncertain reads the standard's form with a "?" at the offset mark. A radius in last places follows the mark, and is a half if it is left out or infinite if it is another "?".
// Then "u" or "d" may keep only the part upwards or downwards. Then an exponent may scale it all.
func (p parser) uncertain(mark int) (Interval, error) {
	middle, rest := p.text[:mark], p.text[mark+1:]
	if i := strings.IndexFunc(middle, func(r rune) bool { return !strings.ContainsRune("+-.0123456789", r) }); i >= 0 {
		return Interval{}, digits.SyntaxError(p.text, i, "only a plain decimal may stand before a question mark")
	}
	mid, err := rounding.Parse(scaled.Decimal, middle)
	if err != nil {
		return Interval{}, digits.Within(err, p.text, 0)
	}
	radius := scaled.Decimal.Half()
	if n := digits.Run(rest, 10); n > 0 {
		radius, rest = fault.Must(rounding.Parse(scaled.Decimal, rest[:n])), rest[n:]
	} else if strings.HasPrefix(rest, "?") {
		radius, rest = infinity, rest[1:]
	}
	radius = rounding.Scale(scaled.Decimal, radius, mid.Exp())
	lo, hi := rounding.ExactSum(scaled.Decimal, mid, radius.Neg()), rounding.ExactSum(scaled.Decimal, mid, radius)
	switch strings.ToLower(rest[:min(len(rest), 1)]) {
	case "u":
		lo, rest = mid, rest[1:]
	case "d":
		hi, rest = mid, rest[1:]
	}
	if _, err := digits.Scan("0"+rest, digits.FloatSyntax); err != nil || rest != "" && rest[0] != 'e' && rest[0] != 'E' {
		return Interval{}, digits.SyntaxError(p.text, len(p.text)-len(rest), "only an exponent may follow the radius")
	}
	var ends [2]token
	for i, v := range [...]number{lo, hi} {
		if ends[i].text, err = scaled.Decimal.Text(v, 'f', -1, scaled.ToZero); err != nil {
			return Interval{}, err
		}
		if v.IsFinite() {
			ends[i].text += rest
		}
	}
	return p.ends(ends[0], ends[1])
}
