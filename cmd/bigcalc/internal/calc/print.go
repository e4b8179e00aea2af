package calc

import (
	"math"
	"strings"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/radix"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ufloat"
)

// text returns an integer in full, and any other number to the session's precision.
func (e *evaluation) text(x value) string {
	if x.isInteger() {
		return radix.Format(x.exact.Num(), e.alphabet)
	}
	c := bfloat.DecimalContext{Prec: e.options.Prec, Mode: e.options.Mode}
	var z bfloat.Decimal
	var exact bool
	if x.formula == nil {
		z = rat.ToFloat(&c, x.exact)
		exact = c.Flags&bfloat.Inexact == 0
	} else {
		z, exact = e.decide(x.formula, c.Prec, byEnds(c.Round))
	}
	switch {
	case z.IsInf():
		fail(here, "the result is too large: its exponent has more than 18 digits")
	case z.IsZero():
		return "0"
	case e.options.Base != 10:
		return e.inOtherBase(x, z.LeadingExp())
	case exact:
		z = z.Reduce()
	default: // all the digits are significant, trailing zeros too
		m, exp := z.MantExp()
		missing := c.Prec - z.Digits()
		z = bfloat.New[ufloat.Base10](m.Mul(sbig.New(10).Pow(uint64(missing))), exp-int64(missing))
	}
	if lead := z.LeadingExp(); lead < -6 || lead >= int64(c.Prec) {
		return z.Text('e', -1)
	}
	whole, _ := z.Int()
	if _, places, hasPoint := strings.Cut(z.Text('f', -1), "."); hasPoint {
		return e.withPoint(z.Signbit(), whole.Abs(), places)
	}
	return radix.Format(whole, e.alphabet)
}

func (e *evaluation) withPoint(negative bool, whole sbig.Int, places string) string {
	text := radix.Format(whole, e.alphabet)
	if negative {
		text = "-" + text
	}
	return strings.TrimSuffix(text+"."+places, ".")
}

// inOtherBase prints x, whose leading decimal digit has the given exponent, with as many places as
// match the precision. There is no exponent, since any letter may be a digit.
func (e *evaluation) inOtherBase(x value, lead int64) string {
	if max(lead, -lead) > maxExactExponent {
		fail(here, "the result is too large or too small to print in base %d", e.options.Base)
	}
	places := max(int(math.Ceil(float64(int64(e.options.Prec)-1-lead)/math.Log10(float64(e.options.Base)))), 0)
	scale := sbig.New(int64(e.options.Base)).Pow(uint64(places))
	scaled, exact := e.roundToInteger(e.mul(x, integer(scale)), e.options.Mode)
	whole, rest := scaled.Abs().QuoRem(scale)
	digits := rest.Add(scale).Text(e.options.Base)[1:]
	if exact {
		digits = strings.TrimRight(digits, "0")
	}
	return e.withPoint(scaled.Sign() < 0, whole, digits)
}
