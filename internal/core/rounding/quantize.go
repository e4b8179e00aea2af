package rounding

import (
	"math"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// Quantize returns x with exactly these many places.
func (c *Settings) Quantize(x number, places int, b scaled.Base) number {
	if exp := -int64(places); c.Spans(exp, max(exp, exp+u128.MaxDigits)) && x.IsFinite() && b == scaled.Decimal {
		z, exact := b.RoundAt(x, exp, c.Mode)
		if z.Exp() == exp && z.HasShortDigits(c.Precision()) {
			c.note(exact)
			return z
		}
		return c.In(b).atPlace("Quantize", z, exact, exp)
	}
	return c.In(b).quantize(x, places)
}

func (c Rounder) quantize(x number, places int) number {
	const op = "Quantize"
	exp := -int64(places)
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case x.IsInf():
		return c.Invalid(op, "infinite argument")
	case !c.hasPlace(exp):
		return c.Invalid(op, placeOutOfRange)
	}
	z, exact := c.Base.RoundAt(x, exp, c.Mode)
	return c.atPlace(op, z, exact, exp)
}

// DivQuantize returns x/y with exactly these many places.
func (c *Settings) DivQuantize(x, y number, places int, b scaled.Base) number {
	if exp := -int64(places); c.Spans(exp, max(exp, exp+u128.MaxDigits)) && b == scaled.Decimal {
		if z, exact, ok := scaled.DivShortAt(x, y, exp, c.Mode); ok && z.HasShortDigits(c.Precision()) {
			c.note(exact)
			return z
		}
	}
	return c.In(b).divQuantize(x, y, places)
}

func (c Rounder) divQuantize(x, y number, places int) number {
	const op = "DivQuantize"
	sign, exp := x.SignBit()^y.SignBit(), -int64(max(places, -math.MaxInt))
	switch {
	case c.Rejects(op, x.Form()|y.Form()):
		return scaled.NaN()
	case x.IsInf() || x.IsZero() && y.IsZero():
		return c.Invalid(op, "infinite dividend, or zero divided by zero")
	case y.IsZero():
		return c.Pole(op, sign)
	case x.IsZero() || y.IsInf():
		x, y = scaled.Special(sign), scaled.One()
	case integer.Abs(exp) <= 2*MaxExp && c.Base.LeadingExp(x)-c.Base.LeadingExp(y)-exp > c.quantizeRoom(x):
		return c.Invalid(op, tooManyDigits)
	}
	if !c.hasPlace(exp) {
		return c.Invalid(op, placeOutOfRange)
	}
	z, exact := c.Base.DivAt(x, y, exp, c.Mode)
	return c.atPlace(op, z, exact, exp)
}

const (
	placeOutOfRange = "the last place is outside the exponent range"
	tooManyDigits   = "the result has too many digits"
)

func (c Rounder) hasPlace(exp int64) bool {
	_, emax := c.exponents()
	return c.leastExp() <= exp && exp <= emax
}

func (c Rounder) quantizeRoom(x number) int64 {
	if c.ExactOnly() {
		return int64(min(c.Base.Digits(x), MaxPrec) + digits.MaxGap)
	}
	return int64(c.Precision())
}

// atPlace returns z, a multiple of the base to the power exp, with that exponent if there is room.
func (c Rounder) atPlace(op string, z number, exact bool, exp int64) number {
	if z.IsZero() {
		z = c.Base.Zero(z.SignBit(), exp)
	} else {
		_, emax := c.exponents()
		if lead := c.Base.LeadingExp(z); lead-exp >= c.quantizeRoom(z) || lead > emax {
			return c.Invalid(op, tooManyDigits)
		}
	}
	c.note(exact)
	return c.Base.Padded(z, exp)
}
