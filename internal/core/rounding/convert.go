package rounding

import (
	"github.com/bignum/bignum/internal/core/rebase"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Convert returns x, of the base `from`, rounded to the context. If the result must be exact, the exponent
// of x may stand for maxDigits digits.
func (c Rounder) Convert(op string, from scaled.Base, x number, maxDigits int64) number {
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case x.IsInf():
		return x
	case c.ExactOnly():
		z, err := c.Base.ConvertExact(from, x, maxDigits)
		if err != nil {
			return c.NotExact(op)
		}
		return c.RoundFinite(op, z)
	}
	return c.Finish(op, func(prec int, mode scaled.Mode) (number, bool) {
		return c.Base.Convert(from, x, prec, mode)
	}, nil)
}

// Shortest rounds x, and returns the shortest decimal that rounds to the same number.
func (c Rounder) Shortest(x number) number {
	x = c.Base.Reduce(c.Round("Shortest", x))
	m := x.Mant()
	if c.Base == scaled.Decimal || m.IsZero() {
		return x
	}
	prec := c.Precision()
	if c.ExactOnly() {
		prec = max(m.BitLen(), 53)
	}
	m, exp := rebase.Shortest(m, x.Exp(), prec, c.leastExp())
	return scaled.Decimal.New(x.SignBit(), m, exp)
}
