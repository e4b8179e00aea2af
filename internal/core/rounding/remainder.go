package rounding

import (
	"github.com/bignum/bignum/internal/core/scaled"
)

// Remainder returns x − n·y, where n is x/y truncated, or rounded to nearest even.
func (c Rounder) Remainder(op string, x, y number, nearest bool) number {
	switch {
	case c.Rejects(op, x.Form()|y.Form()):
		return scaled.NaN()
	case x.IsInf() || y.IsZero():
		return c.Invalid(op, "infinite dividend or zero divisor")
	case y.IsInf():
		return c.RoundFinite(op, x)
	}
	if x.Exp() < y.Exp() && c.Base.LeadingExp(x) < c.Base.LeadingExp(y)-2 {
		return c.RoundFinite(op, x)
	}
	return c.RoundFinite(op, c.Base.Rem(x, y, nearest))
}
