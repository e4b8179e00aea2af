package elementary

import (
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Reducing an angle takes as many digits of π as the angle has before its point, so angles
// are limited.
const maxAngleDigits, maxAngleBits = 1_000_000, 4_000_000

// CanReduce reports whether x is within those limits.
func CanReduce(c ziv.Evaluator, x number) bool {
	lead := c.Base.LeadingExp(x)
	return !x.IsInf() && lead <= maxAngleBits && (lead <= maxAngleDigits || c.Base == scaled.Binary)
}

// Sin returns the sine of x.
func Sin(c ziv.Evaluator, x number) number {
	if z, done := c.TryShort(x, short.Sin); done {
		return z
	}
	return circular(c, "Sin", x, x, false, -min(c.Top(x), 0), (*ball.Arithmetic).Sin)
}

// Cos returns the cosine of x.
func Cos(c ziv.Evaluator, x number) number {
	if z, done := c.TryShort(x, short.Cos); done {
		return z
	}
	return circular(c, "Cos", x, scaled.One(), false, 0, (*ball.Arithmetic).Cos)
}

// Tan returns the tangent of x.
func Tan(c ziv.Evaluator, x number) number {
	if z, done := c.TryShort(x, shortTan); done {
		return z
	}
	return circular(c, "Tan", x, x, true, ziv.FormulaBits-min(c.Top(x), 0), (*ball.Arithmetic).Tan)
}

// circular returns a function of sin x and cos x. For small x it is near nearZero, and further
// from zero than that or nearer.
func circular(c ziv.Evaluator, op string, x, nearZero number, further bool, loss int64, f func(a *ball.Arithmetic, angle *ball.Circular) *ball.Ball) number {
	if z, done := nearOrigin(c, op, x, nearZero, further); done {
		return z
	}
	if !CanReduce(c, x) {
		return c.Invalid(op, "the angle is infinite or too large to reduce")
	}
	return c.Approximate(op, loss, func(a *ball.Arithmetic) *ball.Ball { return f(a, a.Reduce(c.EnclosePlaces(a, x))) })
}

// nearOrigin deals with NaN, zero and tiny x, for a function that is near·(1 ± t) with t < x².
func nearOrigin(c ziv.Evaluator, op string, x, near number, further bool) (z number, done bool) {
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN(), true
	case x.IsZero():
		return c.Round(op, near), true
	case x.IsFinite() && c.Negligible(x, 2, near):
		return c.Nudged(op, near, further), true
	}
	return z, false
}

// rootOfOneLessSquare encloses √(1 − x²), for 0 < |x| < 1.
func rootOfOneLessSquare(c ziv.Evaluator, a *ball.Arithmetic, x number) *ball.Ball {
	return a.Sqrt(a.Mul(OnePlus(c, a, x), OnePlus(c, a, x.Neg())))
}

// Asin returns the angle whose sine is x.
func Asin(c ziv.Evaluator, x number) number {
	const op = "Asin"
	if z, done := c.TryShort(x, shortAsin); done {
		return z
	}
	if z, done := nearOrigin(c, op, x, x, true); done {
		return z
	}
	switch c.Base.CmpAbs(x, scaled.One()) {
	case 1:
		return c.Invalid(op, "argument outside [-1, 1]")
	case 0:
		return quartersOfPi(c, op, 2, x.Form())
	}
	return c.Approximate(op, ziv.FormulaBits, func(a *ball.Arithmetic) *ball.Ball { return a.Angle(c.Enclose(a, x), rootOfOneLessSquare(c, a, x)) })
}

// Acos returns the angle whose cosine is x.
func Acos(c ziv.Evaluator, x number) number {
	const op = "Acos"
	if z, done := c.TryShort(x, shortAcos); done {
		return z
	}
	switch order := c.Base.CmpAbs(x, scaled.One()); {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case order > 0:
		return c.Invalid(op, "argument outside [-1, 1]")
	case order == 0 || x.IsZero():
		return quartersOfPi(c, op, int64(2-2*x.Sign()), 0)
	}
	return c.Approximate(op, ziv.FormulaBits, func(a *ball.Arithmetic) *ball.Ball { return a.Angle(rootOfOneLessSquare(c, a, x), c.Enclose(a, x)) })
}

// Atan returns the angle whose tangent is x.
func Atan(c ziv.Evaluator, x number) number {
	if z, done := c.TryShort(x, short.Atan); done {
		return z
	}
	return atan2(c, "Atan", x, scaled.One())
}

// Atan2 returns the angle of the point (x, y).
func Atan2(c ziv.Evaluator, y, x number) number {
	if z, done := c.TryShortPair(y, x, short.Atan2); done {
		return z
	}
	return atan2(c, "Atan2", y, x)
}

// eighthTurns returns the size of the angle of a point with a zero or an infinity, in units of π/4.
func eighthTurns(y, x number) (n int64, exact bool) {
	switch behind := int64(x.SignBit()); {
	case x.IsInf() && y.IsInf():
		return 1 + 2*behind, true
	case y.IsZero() || x.IsInf():
		return 4 * behind, true
	}
	return 2, x.IsZero() || y.IsInf()
}

func atan2(c ziv.Evaluator, op string, y, x number) number {
	sign := y.SignBit()
	switch n, exact := eighthTurns(y, x); {
	case c.Rejects(op, x.Form()|y.Form()):
		return scaled.NaN()
	case exact:
		return quartersOfPi(c, op, n, sign)
	case c.ExactOnly():
		return c.NotExact(op)
	}
	gap, lengths := c.Base.LeadingExp(x)-c.Base.LeadingExp(y), int64(c.Base.Digits(x))+int64(c.Base.Digits(y))
	if !x.Negative() && 2*gap > int64(c.Precision())+lengths+8 {
		// The angle falls short of y/x by less than that quotient's distance from any boundary
		// that it is not on.
		q, exact := c.Base.Div(y, x, c.Precision()+2, scaled.ToZero)
		return c.Nudged(op, q, !exact)
	}
	return c.Approximate(op, 0, func(a *ball.Arithmetic) *ball.Ball { return a.Angle(c.Enclose(a, y), c.Enclose(a, x)) })
}
