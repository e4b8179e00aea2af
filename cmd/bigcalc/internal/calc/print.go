package calc

import (
	"math"
	"strings"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/radix"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ufloat"
)

// text returns a number as the settings ask. Without them, that is an integer in full, and any other number to the
// session's precision.
func (e *evaluation) text(x value) string {
	if e.options.Fractions && x.formula != nil {
		x = e.exactIfKnown(x)
	}
	switch {
	case x.formula == nil && e.options.Fractions:
		return radix.FormatRat(x.exact, e.alphabet)
	case e.options.Fixed:
		scaled, _ := e.toPlaces(x, e.options.Places)
		return e.withPoint(scaled, e.options.Places, false)
	case x.isInteger():
		return radix.Format(x.exact.Num(), e.alphabet)
	}
	z, exact := e.significant(x)
	lead := z.LeadingExp()
	if z.IsZero() {
		return "0"
	}
	if n, ok := e.longInteger(x, lead); ok {
		return radix.Format(n, e.alphabet)
	}
	if e.options.Base != 10 {
		return e.inOtherBase(x, lead)
	}
	if exact {
		z = z.Reduce()
	} else { // all the digits are significant, trailing zeros too
		z = withExponent(z, lead+1-int64(e.options.Prec))
	}
	if lead < -6 || lead >= int64(e.options.Prec) {
		return z.Text('e', -1)
	}
	_, exp := z.MantExp()
	scaled, exp := withExponent(z, min(exp, 0)).MantExp()
	return e.withPoint(scaled, int(-exp), false)
}

// significant returns x to the session's precision, and whether that is x itself.
func (e *evaluation) significant(x value) (z bfloat.Decimal, exact bool) {
	c := bfloat.DecimalContext{Prec: e.options.Prec, Mode: e.options.Mode}
	if x.formula == nil {
		z = rat.ToFloat(&c, x.exact)
		exact = c.Flags&bfloat.Inexact == 0
	} else {
		z, exact = e.decide(x.formula, c.Prec, func(v bounds) (bfloat.Decimal, bool) {
			c.Flags = 0 // only those of the rounding that decides count
			return byEnds(c.Round)(v)
		})
	}
	switch {
	case c.Flags&bfloat.Overflow != 0:
		fail(here, "the result is too large: its exponent has more than 18 digits")
	case c.Flags&bfloat.Underflow != 0, !z.IsZero() && z.LeadingExp() < -bfloat.MaxExp && !exact:
		fail(here, "the result is too small: its exponent has more than 18 digits")
	}
	return must(z, c.Err()), exact
}

// withExponent returns z with zeros down to an exponent that is not above its own.
func withExponent(z bfloat.Decimal, exp int64) bfloat.Decimal {
	mant, own := z.MantExp()
	return bfloat.New[ufloat.Base10](mant.Mul(sbig.New(10).Pow(uint64(own-exp))), exp)
}

// exactIfKnown returns a formula as a fraction, if its digits show it to be one.
func (e *evaluation) exactIfKnown(x value) value {
	if z, exact := e.significant(x); exact {
		if v, ok := exactly(z); ok {
			return v
		}
	}
	return x
}

// maxSoughtDigits is the length up to which a formula's integer is worth a second evaluation.
const maxSoughtDigits = 100_000

// longInteger returns x if it is a formula such as log2(8)^200: an integer, but longer than the precision.
func (e *evaluation) longInteger(x value, lead int64) (n sbig.Int, ok bool) {
	if x.formula == nil || lead < int64(e.options.Prec) || lead >= maxSoughtDigits || !x.formula.best.Load().mayEnd {
		return n, false
	}
	v, doubt := e.enclose(x.formula, int(lead)+firstGuardDigits, false)
	if doubt != nil || !v.IsPoint() || !v.Lo().IsInt() {
		return n, false
	}
	return must(v.Lo().Int()), true
}

// toPlaces returns x in units of its last place in the output base, and whether that is x itself.
func (e *evaluation) toPlaces(x value, places int) (scaled sbig.Int, exact bool) {
	scale := sbig.New(int64(e.options.Base)).Pow(uint64(places))
	return e.roundToInteger(e.mul(x, integer(scale)), e.options.Mode)
}

// withPoint returns scaled with a point before its last digits, of which it drops trailing zeros if told to.
func (e *evaluation) withPoint(scaled sbig.Int, places int, trimmed bool) string {
	digits := scaled.Abs().Text(e.options.Base)
	if e.options.Capitals {
		digits = strings.ToUpper(digits)
	}
	digits = strings.Repeat("0", max(places+1-len(digits), 0)) + digits
	whole, fraction := digits[:len(digits)-places], digits[len(digits)-places:]
	if e.options.Separator != 0 {
		whole = radix.Format(must(radix.Parse[limb.Default](whole, e.alphabet)), e.alphabet)
	}
	if scaled.Sign() < 0 {
		whole = "-" + whole
	}
	if trimmed {
		fraction = strings.TrimRight(fraction, "0")
	}
	return strings.TrimSuffix(whole+"."+fraction, ".")
}

// inOtherBase prints x, whose leading decimal digit has the given exponent, with as many places as
// match the precision. There is no exponent, since any letter may be a digit.
func (e *evaluation) inOtherBase(x value, lead int64) string {
	if max(lead, -lead) > maxExactExponent {
		fail(here, "the result is too large or too small to print in base %d", e.options.Base)
	}
	places := max(int(math.Ceil(float64(int64(e.options.Prec)-1-lead)/math.Log10(float64(e.options.Base)))), 0)
	scaled, exact := e.toPlaces(x, places)
	return e.withPoint(scaled, places, exact)
}
