package bfloat

import (
	"math"

	"github.com/bignum/bignum/bfloat/internal/ball"
	"github.com/bignum/bignum/internal/integer"
)

// Sinh returns the hyperbolic sine of x.
func (c *Context[L, B]) Sinh(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().sinh(x.v)}
}

func (c calc) sinh(x number) number {
	return c.halfExponentials("Sinh", x, x, (*ball.Arithmetic).Sub)
}

// Cosh returns the hyperbolic cosine of x.
func (c *Context[L, B]) Cosh(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().cosh(x.v)}
}

func (c calc) cosh(x number) number {
	return c.halfExponentials("Cosh", x, one(), (*ball.Arithmetic).Add)
}

// halfExponentials returns half of e^x and e^−x combined, which for small x is near nearZero.
func (c calc) halfExponentials(op string, x, nearZero number, combine func(a *ball.Arithmetic, u, v *ball.Ball) *ball.Ball) number {
	sign := nearZero.SignBit()
	if z, done := c.nearOrigin(op, x, nearZero, true); done {
		return z
	}
	if x.IsInf() {
		return special(infinite | sign)
	}
	if z, ok := c.exponentRange(op, sign, x.Abs(), math.Log2E); ok {
		return z
	}
	return c.approximate(op, formulaBits+int64(integer.Abs(c.top(x))), func(a *ball.Arithmetic) *ball.Ball {
		e := a.Exp(c.enclose(a, x))
		return combine(a, e, a.Div(a.Int(1), e)).Scale(-1)
	})
}

// Tanh returns the hyperbolic tangent of x.
func (c *Context[L, B]) Tanh(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().tanh(x.v)}
}

func (c calc) tanh(x number) number {
	const op = "Tanh"
	limit := one().WithSign(x.SignBit())
	switch z, done := c.nearOrigin(op, x, x, false); {
	case done:
		return z
	case x.IsInf():
		return c.roundAs(op, limit)
	case c.decays(x):
		return c.nudged(op, limit, false)
	}
	return c.approximate(op, formulaBits+int64(integer.Abs(c.top(x))), func(a *ball.Arithmetic) *ball.Ball {
		e := a.Exp(c.enclose(a, x).Scale(1))
		return a.Div(a.Sub(e, a.Int(1)), a.Add(e, a.Int(1)))
	})
}

// Asinh returns the inverse hyperbolic sine of x.
func (c *Context[L, B]) Asinh(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().asinh(x.v)}
}

func (c calc) asinh(x number) number {
	const op = "Asinh"
	if z, done := c.nearOrigin(op, x, x, false); done {
		return z
	}
	if x.IsInf() {
		return x
	}
	return c.approximate(op, formulaBits-min(c.top(x), 0), func(a *ball.Arithmetic) *ball.Ball {
		v := c.enclose(a, x.Abs())
		return a.Log(a.Add(v, a.Sqrt(a.Add(a.Mul(v, v), a.Int(1))))).WithSign(x.Negative())
	})
}

// Acosh returns the inverse hyperbolic cosine of x ≥ 1.
func (c *Context[L, B]) Acosh(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().acosh(x.v)}
}

func (c calc) acosh(x number) number {
	const op = "Acosh"
	switch order := c.base.Cmp(x, one()); {
	case c.rejects(op, x.Form()):
		return nan()
	case order < 0:
		return c.invalid(op, "argument below 1")
	case order == 0:
		return c.roundAs(op, number{})
	case x.IsInf():
		return x
	}
	return c.approximate(op, formulaBits+c.logLoss(x)/2, func(a *ball.Arithmetic) *ball.Ball {
		return a.Log(a.Add(c.enclose(a, x), a.Sqrt(a.Mul(c.onePlus(a, x), c.onePlus(a, x.Neg()).WithSign(false)))))
	})
}

// Atanh returns the inverse hyperbolic tangent of x, which lies in [−1, 1].
func (c *Context[L, B]) Atanh(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().atanh(x.v)}
}

func (c calc) atanh(x number) number {
	const op = "Atanh"
	if z, done := c.nearOrigin(op, x, x, true); done {
		return z
	}
	switch c.base.CmpAbs(x, one()) {
	case 1:
		return c.invalid(op, "argument outside [-1, 1]")
	case 0:
		return c.pole(op, x.Form())
	}
	return c.approximate(op, formulaBits-min(c.top(x), 0), func(a *ball.Arithmetic) *ball.Ball {
		return a.Log(a.Div(c.onePlus(a, x), c.onePlus(a, x.Neg()))).Scale(-1)
	})
}
