package bfloat

import (
	"math"

	"github.com/bignum/bignum/bfloat/internal/ball"
	"github.com/bignum/bignum/bfloat/internal/series"
	"github.com/bignum/bignum/internal/integer"
)

// exponentRange returns the result for a magnitude of about 2^(x·bitsPerUnit), if that is far
// outside the widest range.
func (c calc) exponentRange(op string, sign form, x number, bitsPerUnit float64) (z number, ok bool) {
	if c.top(x) < 50 {
		return z, false
	}
	size, _ := c.base.Float64(x)
	return c.outOfRange(op, sign, size*bitsPerUnit)
}

// Exp returns e^x. Like the other elementary functions, it takes time O(M(Prec) log² Prec).
func (c *Context[L, B]) Exp(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().exp(x.v)}
}

func (c calc) exp(x number) number {
	if z, done := c.tryShort(x, series.ExpShort); done {
		return z
	}
	return c.exponential("Exp", x, math.Log2E, 0, func(a *ball.Arithmetic) *ball.Ball { return c.enclosePlaces(a, x) })
}

// Exp2 returns 2^x.
func (c *Context[L, B]) Exp2(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().exp2(x.v)}
}

func (c calc) exp2(x number) number {
	if n, ok := c.base.MachineInt(x).Int64(); ok {
		return c.powInt("Exp2", whole(c.base, 2), n)
	}
	return c.exponential("Exp2", x, 1, formulaBits+max(c.top(x), 0), func(a *ball.Arithmetic) *ball.Ball {
		return a.Mul(c.enclose(a, x), a.Const(series.Ln2))
	})
}

// exponential returns 2^(x·bitsPerUnit), which is e to the power that the formula gives.
func (c calc) exponential(op string, x number, bitsPerUnit float64, loss int64, power formula) number {
	switch {
	case c.rejects(op, x.Form()):
		return nan()
	case x.Form() == infinite:
		return x
	case x.IsInf():
		return c.roundAs(op, number{})
	case x.IsZero():
		return c.roundAs(op, one())
	case c.negligible(x, 1, one()):
		return c.nudged(op, one(), !x.Negative())
	}
	if z, ok := c.exponentRange(op, 0, x, bitsPerUnit); ok {
		return z
	}
	return c.approximate(op, loss, func(a *ball.Arithmetic) *ball.Ball { return a.Exp(power(a)) })
}

// Expm1 returns e^x − 1, which is accurate even for x near 0.
func (c *Context[L, B]) Expm1(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().expm1(x.v)}
}

func (c calc) expm1(x number) number {
	const op = "Expm1"
	switch {
	case c.rejects(op, x.Form()):
		return nan()
	case x.Form() == infinite || x.IsZero():
		return c.roundAs(op, x)
	case x.IsInf():
		return c.roundAs(op, one().Neg())
	case c.negligible(x, 1, x):
		return c.nudged(op, x, !x.Negative())
	case x.Negative() && c.decays(x):
		return c.nudged(op, one().Neg(), false)
	}
	if z, ok := c.exponentRange(op, 0, x, math.Log2E); ok {
		return z
	}
	return c.approximate(op, formulaBits+int64(integer.Abs(c.top(x))), func(a *ball.Arithmetic) *ball.Ball {
		return a.Sub(a.Exp(c.enclose(a, x)), a.Int(1))
	})
}

// decays reports whether e^−|x| is negligible beside 1.
func (c calc) decays(x number) bool {
	return c.base.CmpAbs(x, whole(c.base, 3*int64(c.precision())+12)) > 0
}
