package bfloat

import (
	"math"

	"github.com/bignum/bignum/bfloat/internal/ball"
	"github.com/bignum/bignum/bfloat/internal/series"
	"github.com/bignum/bignum/internal/rep"
)

// exponentRange returns the result for a magnitude of about 2^(x·bitsPerUnit), if that is far
// outside the widest range.
func (c *Context[L, B]) exponentRange(op string, sign form, x BFloat[L, B], bitsPerUnit float64) (z BFloat[L, B], ok bool) {
	if x.top() < 50 {
		return z, false
	}
	size, _ := x.Float64()
	return c.outOfRange(op, sign, size*bitsPerUnit)
}

// Exp returns e^x. Like the other elementary functions, it takes time O(M(Prec) log² Prec).
func (c *Context[L, B]) Exp(x BFloat[L, B]) BFloat[L, B] {
	return c.exponential("Exp", x, math.Log2E, 0, x.enclose)
}

// Exp2 returns 2^x.
func (c *Context[L, B]) Exp2(x BFloat[L, B]) BFloat[L, B] {
	if n, ok := x.Int64(); ok {
		return c.powInt("Exp2", From[L, B](2), n)
	}
	return c.exponential("Exp2", x, 1, formulaBits, func(a *ball.Arithmetic) ball.Ball {
		return a.Mul(x.enclose(a), a.Const(series.Ln2))
	})
}

// exponential returns 2^(x·bitsPerUnit), which is e to the power that the formula gives.
func (c *Context[L, B]) exponential(op string, x BFloat[L, B], bitsPerUnit float64, loss int64, power formula) BFloat[L, B] {
	switch {
	case c.rejects(op, x.form()):
		return NaN[L, B]()
	case x.form() == infinite:
		return x
	case x.IsInf():
		return c.roundAs(op, BFloat[L, B]{})
	case x.IsZero():
		return c.roundAs(op, one[L, B]())
	case c.negligible(x, 1, one[L, B]()):
		return c.nudged(op, one[L, B](), !x.Signbit())
	}
	if z, ok := c.exponentRange(op, 0, x, bitsPerUnit); ok {
		return z
	}
	return c.approximate(op, loss+max(x.top(), 0), func(a *ball.Arithmetic) ball.Ball { return a.Exp(power(a)) })
}

// Expm1 returns e^x − 1, which is accurate even for x near 0.
func (c *Context[L, B]) Expm1(x BFloat[L, B]) BFloat[L, B] {
	const op = "Expm1"
	switch {
	case c.rejects(op, x.form()):
		return NaN[L, B]()
	case x.form() == infinite || x.IsZero():
		return c.roundAs(op, x)
	case x.IsInf():
		return c.roundAs(op, one[L, B]().Neg())
	case c.negligible(x, 1, x):
		return c.nudged(op, x, !x.Signbit())
	case x.Signbit() && c.decays(x):
		return c.nudged(op, one[L, B]().Neg(), false)
	}
	if z, ok := c.exponentRange(op, 0, x, math.Log2E); ok {
		return z
	}
	return c.approximate(op, formulaBits+int64(rep.Abs(x.top())), func(a *ball.Arithmetic) ball.Ball {
		return a.Sub(a.Exp(x.enclose(a)), a.Int(1))
	})
}

// decays reports whether e^−|x| is negligible beside 1.
func (c *Context[L, B]) decays(x BFloat[L, B]) bool {
	return x.CmpAbs(From[L, B](3*int64(c.Prec)+12)) > 0
}
