package calc

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
)

// roundToInteger returns x rounded to a whole number, and whether that is known to be x itself.
func (e *evaluation) roundToInteger(x value, mode bfloat.Mode) (n sbig.Int, exact bool) {
	if x.isInteger() {
		return x.exact.Num(), true
	}
	if x.formula == nil {
		return rat.FromFixed(x.exact.Fixed(0, mode)).Num(), false
	}
	return e.decideInteger(x.formula, toInteger(mode))
}

// wholeNumber returns x, and refuses it in the given role unless it is an integer.
func (e *evaluation) wholeNumber(x value, role string) sbig.Int {
	n, exact := x.exact.Num(), x.isInteger()
	if x.formula != nil {
		// An interval that holds an integer decides nothing until it is just that.
		n, exact = e.decideInteger(x.formula, func(v bounds) (bfloat.Decimal, bool) {
			z, certain := toInteger(bfloat.ToNegativeInf)(v)
			return z, certain && (v.IsPoint() || !z.Equal(v.Lo()))
		})
	}
	if !exact {
		fail(here, "%s must be an integer", role)
	}
	return n
}

// mayBeWhole reports false if a first look shows that x is no integer.
func (e *evaluation) mayBeWhole(x *formula) bool {
	v, doubt := e.enclose(x, e.options.Prec+firstGuardDigits, false)
	return doubt != nil || v.Hi().Floor().Cmp(v.Lo()) >= 0
}

const maxIntegerDigits = MaxPrec / 10

func toInteger(mode bfloat.Mode) rounding {
	c := bfloat.DecimalContext{Mode: mode}
	round := byEnds(c.RoundToInt)
	tooLong := func(d bfloat.Decimal) bool { return !d.IsZero() && d.LeadingExp() > maxIntegerDigits }
	return func(x bounds) (bfloat.Decimal, bool) {
		if tooLong(interval.Abs(x).Lo()) {
			fail(here, "the number is too large to write out as an integer")
		}
		if tooLong(interval.Abs(x).Hi()) {
			return x.Lo(), false
		}
		return round(x)
	}
}

func (e *evaluation) decideInteger(x *formula, round rounding) (n sbig.Int, exact bool) {
	var size int64
	if rough, doubt := e.enclose(x, firstGuardDigits, false); doubt == nil && !holdsZero(rough.bounds) {
		size = max(interval.Abs(rough.bounds).Lo().LeadingExp(), 0)
		if size > maxIntegerDigits {
			size = 0 // the rounding refuses it
		}
	}
	z, exact := e.decide(x, int(size), round)
	return must(z.Int()), exact
}

// roundToPlaces rounds x to a multiple of 10^−places. It writes that power out only if the result needs it.
func (e *evaluation) roundToPlaces(x value, places sbig.Int, mode bfloat.Mode) value {
	ten := sbig.New(10)
	if x.formula == nil && places.Sign() >= 0 && ten.ModExp(places, x.exact.Denom()).IsZero() {
		return x
	}
	scale := func() value { return e.powInt(integer(ten), places) }
	scaled := x
	switch count, fits := places.Int64(); {
	case places.IsZero():
	case x.formula != nil && fits && maxExactExponent < count && count <= bfloat.MaxExp:
		scaled = e.mul(x, e.literal(bfloat.NewDecimal(1, count)))
	default:
		scaled = e.mul(x, scale())
	}
	n, _ := e.roundToInteger(scaled, mode)
	if n.IsZero() {
		return integer(n)
	}
	return e.div(integer(n), scale())
}
