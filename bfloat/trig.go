package bfloat

import "github.com/bignum/bignum/bfloat/internal/ball"

// Reducing an angle takes as many digits of π as the angle has before its point, so angles
// are limited.
const maxAngleDigits, maxAngleBits = 1_000_000, 4_000_000

// Sin returns the sine of x radians. Sin, Cos and Tan are invalid if the exponent of x's leading
// digit is above 1,000,000 in base 10, or 4,000,000 in base 2.
func (c *Context[L, B]) Sin(x BFloat[L, B]) BFloat[L, B] {
	return c.circular("Sin", x, x, false, 4-min(x.top(), 0), func(_ *ball.Arithmetic, sin, _ ball.Ball) ball.Ball { return sin })
}

// Cos returns the cosine of x radians.
func (c *Context[L, B]) Cos(x BFloat[L, B]) BFloat[L, B] {
	return c.circular("Cos", x, one[L, B](), false, 4, func(_ *ball.Arithmetic, _, cos ball.Ball) ball.Ball { return cos })
}

// Tan returns the tangent of x radians.
func (c *Context[L, B]) Tan(x BFloat[L, B]) BFloat[L, B] {
	return c.circular("Tan", x, x, true, formulaBits-min(x.top(), 0), (*ball.Arithmetic).Div)
}

// circular returns a function of sin x and cos x. For small x it is near nearZero, and further
// from zero than that or nearer.
func (c *Context[L, B]) circular(op string, x, nearZero BFloat[L, B], further bool, loss int64, f func(a *ball.Arithmetic, sin, cos ball.Ball) ball.Ball) BFloat[L, B] {
	if z, done := c.nearOrigin(op, x, nearZero, further); done {
		return z
	}
	if lead := x.LeadingExp(); x.IsInf() || lead > maxAngleBits || lead > maxAngleDigits && !isBinary[B]() {
		return c.invalid(op, "the angle is infinite or too large to reduce")
	}
	// Only the argument needs the bits that the reduction cancels.
	whole := int(max(x.top(), 0))
	return c.approximate(op, loss, func(a *ball.Arithmetic) ball.Ball {
		a.Bits += whole
		angle := x.enclose(a)
		a.Bits -= whole
		sin, cos := a.SinCos(angle)
		return f(a, sin, cos)
	})
}

// nearOrigin deals with NaN, zero and tiny x, for a function that is near·(1 ± t) with t < x².
func (c *Context[L, B]) nearOrigin(op string, x, near BFloat[L, B], further bool) (z BFloat[L, B], done bool) {
	switch {
	case c.rejects(op, x.form()):
		return NaN[L, B](), true
	case x.IsZero():
		return c.roundAs(op, near), true
	case x.IsFinite() && c.negligible(x, 2, near):
		return c.nudged(op, near, further), true
	}
	return z, false
}

// cathetus encloses √(1 − x²), for 0 < |x| < 1.
func (x BFloat[L, B]) cathetus(a *ball.Arithmetic) ball.Ball {
	return a.Sqrt(a.Mul(x.onePlus(a), x.Neg().onePlus(a)))
}

// Asin returns the angle in [−π/2, π/2] whose sine is x.
func (c *Context[L, B]) Asin(x BFloat[L, B]) BFloat[L, B] {
	const op = "Asin"
	if z, done := c.nearOrigin(op, x, x, true); done {
		return z
	}
	switch x.CmpAbs(one[L, B]()) {
	case 1:
		return c.invalid(op, "argument outside [-1, 1]")
	case 0:
		return c.quartersOfPi(op, 2, x.form())
	}
	return c.approximate(op, formulaBits, func(a *ball.Arithmetic) ball.Ball {
		return withSign(a.Angle(x.enclose(a), x.cathetus(a)), x.form())
	})
}

// Acos returns the angle in [0, π] whose cosine is x.
func (c *Context[L, B]) Acos(x BFloat[L, B]) BFloat[L, B] {
	const op = "Acos"
	switch order := x.CmpAbs(one[L, B]()); {
	case c.rejects(op, x.form()):
		return NaN[L, B]()
	case order > 0:
		return c.invalid(op, "argument outside [-1, 1]")
	case order == 0 || x.IsZero():
		return c.quartersOfPi(op, int64(2-2*x.Sign()), 0)
	}
	return c.approximate(op, formulaBits, func(a *ball.Arithmetic) ball.Ball { return a.Angle(x.cathetus(a), x.enclose(a)) })
}

// Atan returns the angle in [−π/2, π/2] whose tangent is x.
func (c *Context[L, B]) Atan(x BFloat[L, B]) BFloat[L, B] { return c.atan2("Atan", x, one[L, B]()) }

// Atan2 returns the angle in [−π, π] of the point (x, y), with the special cases of math.Atan2.
func (c *Context[L, B]) Atan2(y, x BFloat[L, B]) BFloat[L, B] { return c.atan2("Atan2", y, x) }

func (c *Context[L, B]) atan2(op string, y, x BFloat[L, B]) BFloat[L, B] {
	sign, behind := y.form()&minus, int64(x.form()&minus)
	switch {
	case c.rejects(op, x.form()|y.form()):
		return NaN[L, B]()
	case x.IsInf() && y.IsInf():
		return c.quartersOfPi(op, 1+2*behind, sign)
	case y.IsZero() || x.IsInf():
		return c.quartersOfPi(op, 4*behind, sign)
	case x.IsZero() || y.IsInf():
		return c.quartersOfPi(op, 2, sign)
	case behind == 0 && c.Prec > 0 && 2*(x.LeadingExp()-y.LeadingExp()) > int64(c.Prec)+int64(x.Digits())+int64(y.Digits())+8:
		// The angle falls short of y/x by less than that quotient's distance from any boundary
		// that it is not on.
		q, exact := y.mag().Div(x.mag(), c.Prec+2, ToZero)
		return c.nudgedMagnitude(op, sign, q, !exact)
	}
	return c.approximate(op, formulaBits, func(a *ball.Arithmetic) ball.Ball {
		return withSign(a.Angle(y.enclose(a), x.enclose(a)), sign)
	})
}
