package rounding

import (
	"github.com/bignum/bignum/internal/core/scaled"
)

// NextDown returns the neighbour below x.
func (c Rounder) NextDown(x number) number {
	return c.above("NextDown", x.Neg()).Neg()
}

// NextUp returns the neighbour above x.
func (c Rounder) NextUp(x number) number { return c.above("NextUp", x) }

func (c Rounder) above(op string, x number) number {
	if c.Rejects(op, x.Form()) {
		return scaled.NaN()
	}
	if c.ExactOnly() {
		return c.Invalid(op, "numbers have no neighbours at Prec 0")
	}
	up := new(*c.Settings).In(c.Base) // its flags are dropped
	up.Mode = scaled.ToPositiveInf
	if x.Form() == scaled.Infinite|scaled.Minus {
		return up.Overflow(op, scaled.Minus)
	}
	if x.IsInf() {
		return x
	}
	if x.IsZero() {
		return up.FiniteSum(op, x, scaled.Unit(2*minExp))
	}
	// This lies below the last place of x and of its neighbours, but near enough to be cheap to add.
	trace := scaled.Unit(min(x.Exp(), c.Base.LeadingExp(x)-int64(c.Prec)) - 1)
	return up.Add(x, trace, c.Base, scaled.Plus)
}
