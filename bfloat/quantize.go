package bfloat

import (
	"math"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/internal/scaled"
	"github.com/bignum/bignum/internal/u128"
)

// Quantize returns x with exactly the given number of places after the point, in
// base B; a negative count rounds to tens, hundreds and so on. It is invalid if that
// takes more than Prec digits or leaves the exponent range, or if x is infinite. At
// Prec 0 it still rounds, and adds up to 10,000,000 zeros.
func (c *Context[L, B]) Quantize(x BFloat[L, B], places int) BFloat[L, B] {
	return BFloat[L, B]{(*settings)(c).quantize(x.v, places, baseOf[B]())}
}

func (c *settings) quantize(x number, places int, b scaled.Base) number {
	if exp := -int64(places); c.spans(exp, max(exp, exp+u128.MaxDigits)) && x.IsFinite() && b == scaled.Decimal {
		z, exact := b.RoundAt(x, exp, c.mode())
		if z.Exp() == exp && z.HasShortDigits(c.precision()) {
			c.note(exact)
			return z
		}
		return c.in(b).atPlace("Quantize", z, exact, exp)
	}
	return c.in(b).quantize(x, places)
}

func (c calc) quantize(x number, places int) number {
	const op = "Quantize"
	exp := -int64(places)
	switch {
	case c.rejects(op, x.Form()):
		return nan()
	case x.IsInf():
		return c.invalid(op, "infinite argument")
	case !c.hasPlace(exp):
		return c.invalid(op, placeOutOfRange)
	}
	z, exact := c.base.RoundAt(x, exp, c.mode())
	return c.atPlace(op, z, exact, exp)
}

// DivQuantize returns x/y with exactly the given number of places, rounded once; Quantize of Div
// would round twice. With no places and [ToZero] it is the quotient that goes with [Context.Rem].
// It is invalid where [Context.Quantize] is.
func (c *Context[L, B]) DivQuantize(x, y BFloat[L, B], places int) BFloat[L, B] {
	return BFloat[L, B]{(*settings)(c).divQuantize(x.v, y.v, places, baseOf[B]())}
}

func (c *settings) divQuantize(x, y number, places int, b scaled.Base) number {
	if exp := -int64(places); c.spans(exp, max(exp, exp+u128.MaxDigits)) && b == scaled.Decimal {
		if z, exact, ok := scaled.DivShortAt(x, y, exp, c.mode()); ok && z.HasShortDigits(c.precision()) {
			c.note(exact)
			return z
		}
	}
	return c.in(b).divQuantize(x, y, places)
}

func (c calc) divQuantize(x, y number, places int) number {
	const op = "DivQuantize"
	sign, exp := x.SignBit()^y.SignBit(), -int64(max(places, -math.MaxInt))
	switch {
	case c.rejects(op, x.Form()|y.Form()):
		return nan()
	case x.IsInf() || x.IsZero() && y.IsZero():
		return c.invalid(op, "infinite dividend, or zero divided by zero")
	case y.IsZero():
		return c.pole(op, sign)
	case x.IsZero() || y.IsInf():
		x, y = special(sign), one()
	case integer.Abs(exp) <= 2*MaxExp && c.base.LeadingExp(x)-c.base.LeadingExp(y)-exp > c.quantizeRoom(x):
		return c.invalid(op, tooManyDigits)
	}
	if !c.hasPlace(exp) {
		return c.invalid(op, placeOutOfRange)
	}
	z, exact := c.base.DivAt(x, y, exp, c.mode())
	return c.atPlace(op, z, exact, exp)
}

const (
	placeOutOfRange = "the last place is outside the exponent range"
	tooManyDigits   = "the result has too many digits"
)

func (c calc) hasPlace(exp int64) bool {
	_, emax := c.exponents()
	return c.leastExp() <= exp && exp <= emax
}

func (c calc) quantizeRoom(x number) int64 {
	if c.exactOnly() {
		return int64(min(c.base.Digits(x), MaxPrec) + digits.MaxGap)
	}
	return int64(c.precision())
}

// atPlace returns z, a multiple of the base to the power exp, with that exponent if there is room.
func (c calc) atPlace(op string, z number, exact bool, exp int64) number {
	if z.IsZero() {
		z = c.base.Zero(z.SignBit(), exp)
	} else {
		_, emax := c.exponents()
		if lead := c.base.LeadingExp(z); lead-exp >= c.quantizeRoom(z) || lead > emax {
			return c.invalid(op, tooManyDigits)
		}
	}
	c.note(exact)
	return c.base.Padded(z, exp)
}
