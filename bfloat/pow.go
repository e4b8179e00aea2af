package bfloat

import (
	"github.com/bignum/bignum/internal/approx/elementary"
)

// Pow returns x^y, exactly wherever that is possible: 100^0.5 is 10. The special cases are
// those of math.Pow; a negative x with a fractional y is invalid.
func (c *Context[L, B]) Pow(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Pow(c.evaluator(), x.v, y.v)}
}

// PowInt returns x^n, with x^0 = 1 for every x, in time O(M(Prec) log n). At Prec 0 it is invalid
// if x^|n| has more than about 10,000,000 digits.
func (c *Context[L, B]) PowInt(x BFloat[L, B], n int64) BFloat[L, B] {
	return BFloat[L, B]{elementary.PowInt(c.evaluator(), x.v, n)}
}

// Cbrt returns the cube root of x, in time O(M(Prec)).
func (c *Context[L, B]) Cbrt(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Cbrt(c.evaluator(), x.v)}
}

// Root returns x^(1/n), exactly wherever that is possible, as rootn does in IEEE 754. An odd root has the sign of x. An
// even root of a number below zero is invalid, and so is n = 0. An exact decimal root has, as nearly as the precision
// allows, one n-th of the places of x.
func (c *Context[L, B]) Root(x BFloat[L, B], n int64) BFloat[L, B] {
	return BFloat[L, B]{elementary.Root(c.evaluator(), x.v, n)}
}

// Hypot returns √(x² + y²), in time O(M(Prec)). It is +Inf if either is infinite, even beside NaN.
func (c *Context[L, B]) Hypot(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Hypot(c.evaluator(), x.v, y.v)}
}
