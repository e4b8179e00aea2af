package calc

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/sbig"
)

// roundToInteger returns x rounded to a whole number, and whether that is known to be x itself.
func (e *evaluation) roundToInteger(x value, mode bfloat.Mode) (n sbig.Int, exact bool) {
	if x.isInteger() {
		return x.exact.Num(), true
	}
	if x.formula == nil {
		n, _ = fixed.ToBigUnits(x.exact.Fixed(0, mode), 0)
		return n, false
	}
	return e.decideInteger(x.formula, toInteger(mode))
}

// wholeNumber returns x, and refuses it in the given role unless it is an integer.
func (e *evaluation) wholeNumber(x value, role string) sbig.Int {
	n, exact := x.exact.Num(), x.isInteger()
	if x.formula != nil {
		// An interval that holds an integer decides nothing until it is just that.
		n, exact = e.decideInteger(x.formula, func(v interval) (bfloat.Decimal, bool) {
			z, certain := toInteger(bfloat.ToNegativeInf)(v)
			return z, certain && (v.isPoint() || !z.Equal(v.lo))
		})
	}
	if !exact {
		fail(here, "%s must be an integer", role)
	}
	return n
}

const maxIntegerDigits = MaxPrec / 10

func toInteger(mode bfloat.Mode) rounding {
	c := bfloat.DecimalContext{Mode: mode}
	round := byEnds(func(d bfloat.Decimal) bfloat.Decimal { return c.Quantize(d, 0) })
	tooLong := func(d bfloat.Decimal) bool { return !d.IsZero() && d.LeadingExp() > maxIntegerDigits }
	return func(x interval) (bfloat.Decimal, bool) {
		if tooLong(x.abs().lo) {
			fail(here, "the number is too large to write out as an integer")
		}
		if tooLong(x.abs().hi) {
			return x.lo, false
		}
		return round(x)
	}
}

func (e *evaluation) decideInteger(x *formula, round rounding) (n sbig.Int, exact bool) {
	var size int64
	if rough, doubt := e.enclose(x, firstGuardDigits, false); doubt == nil && !rough.holdsZero() {
		if size = max(rough.abs().lo.LeadingExp(), 0); size > maxIntegerDigits {
			size = 0 // the rounding refuses it
		}
	}
	z, exact := e.decide(x, int(size), round)
	return mustInt(z), exact
}

func mustInt(d bfloat.Decimal) sbig.Int {
	n, err := d.Int()
	if err != nil {
		panic(err)
	}
	return n
}

// roundToPlaces is round(x, places), with ties away from zero.
func (e *evaluation) roundToPlaces(x, places value) value {
	scale := e.powInt(integer(sbig.New(10)), e.wholeNumber(places, "the number of places"))
	n, _ := e.roundToInteger(e.mul(x, scale), bfloat.ToNearestAway)
	return e.div(integer(n), scale)
}
