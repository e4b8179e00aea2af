package bfloat

import (
	"github.com/bignum/bignum/bfloat/internal/ball"
	"github.com/bignum/bignum/bfloat/internal/series"
	"github.com/bignum/bignum/internal/scaled"
)

// Reducing an angle takes as many digits of π as the angle has before its point, so angles
// are limited.
const maxAngleDigits, maxAngleBits = 1_000_000, 4_000_000

// Sin returns the sine of x radians. Sin, Cos and Tan are invalid if the exponent of x's leading
// digit is above 1,000,000 in base 10, or 4,000,000 in base 2.
func (c *Context[L, B]) Sin(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().sin(x.v)}
}

func (c calc) sin(x number) number {
	if z, done := c.tryShort(x, series.SinShort); done {
		return z
	}
	return c.circular("Sin", x, x, false, -min(c.top(x), 0), (*ball.Arithmetic).Sin)
}

// Cos returns the cosine of x radians.
func (c *Context[L, B]) Cos(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().cos(x.v)}
}

func (c calc) cos(x number) number {
	if z, done := c.tryShort(x, series.CosShort); done {
		return z
	}
	return c.circular("Cos", x, one(), false, 0, (*ball.Arithmetic).Cos)
}

// Tan returns the tangent of x radians.
func (c *Context[L, B]) Tan(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().tan(x.v)}
}

func (c calc) tan(x number) number {
	return c.circular("Tan", x, x, true, formulaBits-min(c.top(x), 0), func(a *ball.Arithmetic, angle *ball.Circular) *ball.Ball {
		return a.Div(a.Sin(angle), a.Cos(angle))
	})
}

// circular returns a function of sin x and cos x. For small x it is near nearZero, and further
// from zero than that or nearer.
func (c calc) circular(op string, x, nearZero number, further bool, loss int64, f func(a *ball.Arithmetic, angle *ball.Circular) *ball.Ball) number {
	if z, done := c.nearOrigin(op, x, nearZero, further); done {
		return z
	}
	if lead := c.base.LeadingExp(x); x.IsInf() || lead > maxAngleBits || lead > maxAngleDigits && c.base == scaled.Decimal {
		return c.invalid(op, "the angle is infinite or too large to reduce")
	}
	return c.approximate(op, loss, func(a *ball.Arithmetic) *ball.Ball { return f(a, a.Reduce(c.enclosePlaces(a, x))) })
}

// nearOrigin deals with NaN, zero and tiny x, for a function that is near·(1 ± t) with t < x².
func (c calc) nearOrigin(op string, x, near number, further bool) (z number, done bool) {
	switch {
	case c.rejects(op, x.Form()):
		return nan(), true
	case x.IsZero():
		return c.roundAs(op, near), true
	case x.IsFinite() && c.negligible(x, 2, near):
		return c.nudged(op, near, further), true
	}
	return z, false
}

// cathetus encloses √(1 − x²), for 0 < |x| < 1.
func (c calc) cathetus(a *ball.Arithmetic, x number) *ball.Ball {
	return a.Sqrt(a.Mul(c.onePlus(a, x), c.onePlus(a, x.Neg())))
}

// Asin returns the angle in [−π/2, π/2] whose sine is x.
func (c *Context[L, B]) Asin(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().asin(x.v)}
}

func (c calc) asin(x number) number {
	const op = "Asin"
	if z, done := c.nearOrigin(op, x, x, true); done {
		return z
	}
	switch c.base.CmpAbs(x, one()) {
	case 1:
		return c.invalid(op, "argument outside [-1, 1]")
	case 0:
		return c.quartersOfPi(op, 2, x.Form())
	}
	return c.approximate(op, formulaBits, func(a *ball.Arithmetic) *ball.Ball {
		return a.Angle(c.enclose(a, x), c.cathetus(a, x)).WithSign(x.Negative())
	})
}

// Acos returns the angle in [0, π] whose cosine is x.
func (c *Context[L, B]) Acos(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().acos(x.v)}
}

func (c calc) acos(x number) number {
	const op = "Acos"
	switch order := c.base.CmpAbs(x, one()); {
	case c.rejects(op, x.Form()):
		return nan()
	case order > 0:
		return c.invalid(op, "argument outside [-1, 1]")
	case order == 0 || x.IsZero():
		return c.quartersOfPi(op, int64(2-2*x.Sign()), 0)
	}
	return c.approximate(op, formulaBits, func(a *ball.Arithmetic) *ball.Ball { return a.Angle(c.cathetus(a, x), c.enclose(a, x)) })
}

// Atan returns the angle in [−π/2, π/2] whose tangent is x.
func (c *Context[L, B]) Atan(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().atan(x.v)}
}

func (c calc) atan(x number) number {
	if z, done := c.tryShort(x, series.AtanShort); done {
		return z
	}
	return c.atan2("Atan", x, one())
}

// Atan2 returns the angle in [−π, π] of the point (x, y), with the special cases of math.Atan2.
func (c *Context[L, B]) Atan2(y, x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().atan2("Atan2", y.v, x.v)}
}

func (c calc) atan2(op string, y, x number) number {
	sign, behind := y.SignBit(), int64(x.SignBit())
	switch {
	case c.rejects(op, x.Form()|y.Form()):
		return nan()
	case x.IsInf() && y.IsInf():
		return c.quartersOfPi(op, 1+2*behind, sign)
	case y.IsZero() || x.IsInf():
		return c.quartersOfPi(op, 4*behind, sign)
	case x.IsZero() || y.IsInf():
		return c.quartersOfPi(op, 2, sign)
	case c.exactOnly():
		return c.invalid(op, inexactAtPrec0)
	}
	gap, lengths := c.base.LeadingExp(x)-c.base.LeadingExp(y), int64(c.base.Digits(x))+int64(c.base.Digits(y))
	if behind == 0 && 2*gap > int64(c.precision())+lengths+8 {
		// The angle falls short of y/x by less than that quotient's distance from any boundary
		// that it is not on.
		q, exact := c.base.Div(y, x, c.precision()+2, scaled.ToZero)
		return c.nudged(op, q, !exact)
	}
	return c.approximate(op, 0, func(a *ball.Arithmetic) *ball.Ball {
		return a.Angle(c.enclose(a, y), c.enclose(a, x)).WithSign(sign == minus)
	})
}
