package bfloat

import (
	"math"

	"github.com/bignum/bignum/bfloat/internal/ball"
	"github.com/bignum/bignum/internal/rep"
)

// Sinh returns the hyperbolic sine of x.
func (c *Context[L, B]) Sinh(x BFloat[L, B]) BFloat[L, B] {
	return c.halfExponentials("Sinh", x, x, (*ball.Arithmetic).Sub)
}

// Cosh returns the hyperbolic cosine of x.
func (c *Context[L, B]) Cosh(x BFloat[L, B]) BFloat[L, B] {
	return c.halfExponentials("Cosh", x, one[L, B](), (*ball.Arithmetic).Add)
}

// halfExponentials returns half of e^x and e^−x combined, which for small x is near nearZero.
func (c *Context[L, B]) halfExponentials(op string, x, nearZero BFloat[L, B], combine func(a *ball.Arithmetic, u, v ball.Ball) ball.Ball) BFloat[L, B] {
	sign := nearZero.form() & minus
	if z, done := c.nearOrigin(op, x, nearZero, true); done {
		return z
	}
	if x.IsInf() {
		return special[L, B](infinite | sign)
	}
	if z, ok := c.exponentRange(op, sign, x.Abs(), math.Log2E); ok {
		return z
	}
	return c.approximate(op, formulaBits+int64(rep.Abs(x.top())), func(a *ball.Arithmetic) ball.Ball {
		e := a.Exp(x.enclose(a))
		return combine(a, e, a.Div(a.Int(1), e)).Scale(-1)
	})
}

// Tanh returns the hyperbolic tangent of x.
func (c *Context[L, B]) Tanh(x BFloat[L, B]) BFloat[L, B] {
	const op = "Tanh"
	limit := pack(unit[L, B](0), x.form()&minus)
	switch z, done := c.nearOrigin(op, x, x, false); {
	case done:
		return z
	case x.IsInf():
		return c.roundAs(op, limit)
	case c.decays(x):
		return c.nudged(op, limit, false)
	}
	return c.approximate(op, formulaBits+int64(rep.Abs(x.top())), func(a *ball.Arithmetic) ball.Ball {
		e := a.Exp(x.enclose(a).Scale(1))
		return a.Div(a.Sub(e, a.Int(1)), a.Add(e, a.Int(1)))
	})
}

// Asinh returns the inverse hyperbolic sine of x.
func (c *Context[L, B]) Asinh(x BFloat[L, B]) BFloat[L, B] {
	const op = "Asinh"
	if z, done := c.nearOrigin(op, x, x, false); done {
		return z
	}
	if x.IsInf() {
		return x
	}
	return c.approximate(op, formulaBits-min(x.top(), 0), func(a *ball.Arithmetic) ball.Ball {
		v := x.enclose(a).Abs()
		return withSign(a.Log(a.Add(v, a.Sqrt(a.Add(a.Mul(v, v), a.Int(1))))), x.form())
	})
}

// Acosh returns the inverse hyperbolic cosine of x ≥ 1.
func (c *Context[L, B]) Acosh(x BFloat[L, B]) BFloat[L, B] {
	const op = "Acosh"
	switch order := x.Cmp(one[L, B]()); {
	case c.rejects(op, x.form()):
		return NaN[L, B]()
	case order < 0:
		return c.invalid(op, "argument below 1")
	case order == 0:
		return c.roundAs(op, BFloat[L, B]{})
	case x.IsInf():
		return x
	}
	return c.approximate(op, formulaBits+x.logLoss()/2, func(a *ball.Arithmetic) ball.Ball {
		return a.Log(a.Add(x.enclose(a), a.Sqrt(a.Mul(x.onePlus(a), x.Neg().onePlus(a).Neg()))))
	})
}

// Atanh returns the inverse hyperbolic tangent of x, which lies in [−1, 1].
func (c *Context[L, B]) Atanh(x BFloat[L, B]) BFloat[L, B] {
	const op = "Atanh"
	if z, done := c.nearOrigin(op, x, x, true); done {
		return z
	}
	switch x.CmpAbs(one[L, B]()) {
	case 1:
		return c.invalid(op, "argument outside [-1, 1]")
	case 0:
		return c.pole(op, x.form())
	}
	return c.approximate(op, formulaBits-min(x.top(), 0), func(a *ball.Arithmetic) ball.Ball {
		return a.Log(a.Div(x.onePlus(a), x.Neg().onePlus(a))).Scale(-1)
	})
}
