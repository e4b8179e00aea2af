package elementary

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Sinh returns (e^x − e^−x)/2.
func Sinh(c ziv.Evaluator, x number) number {
	return halfExponentials(c, "Sinh", x, x, sinh[short], sinh[long])
}

// Cosh returns (e^x + e^−x)/2.
func Cosh(c ziv.Evaluator, x number) number {
	return halfExponentials(c, "Cosh", x, scaled.One(), cosh[short], cosh[long])
}

// halfExponentials returns sinh x or cosh x, which for small x is near nearZero.
func halfExponentials(c ziv.Evaluator, op string, x, nearZero number, first func(short) short, formula func(long) long) number {
	if z, done := c.TryShort(x, first); done {
		return z
	}
	sign := nearZero.SignBit()
	if z, done := nearOrigin(c, op, x, nearZero, true); done {
		return z
	}
	if x.IsInf() {
		return scaled.Inf(sign)
	}
	if z, ok := exponentRange(c, op, sign, x.Abs(), math.Log2E); ok {
		return z
	}
	return c.Approximate(op, ziv.FormulaBits+int64(integer.Abs(c.Top(x))), at(c, formula, x))
}

// Tanh returns sinh x/cosh x.
func Tanh(c ziv.Evaluator, x number) number {
	const op = "Tanh"
	if z, done := c.TryShort(x, tanh[short]); done {
		return z
	}
	limit := scaled.One().WithSign(x.SignBit())
	switch z, done := nearOrigin(c, op, x, x, false); {
	case done:
		return z
	case x.IsInf():
		return c.Round(op, limit)
	case decays(c, x):
		return c.Nudged(op, limit, false)
	}
	return c.Approximate(op, ziv.FormulaBits+int64(integer.Abs(c.Top(x))), at(c, tanh[long], x))
}

// Asinh returns log(x + √(x² + 1)).
func Asinh(c ziv.Evaluator, x number) number {
	const op = "Asinh"
	if z, done := c.TryShort(x, asinh[short]); done {
		return z
	}
	if z, done := nearOrigin(c, op, x, x, false); done {
		return z
	}
	if x.IsInf() {
		return x
	}
	return c.Approximate(op, ziv.FormulaBits-min(c.Top(x), 0), at(c, asinh[long], x))
}

// Acosh returns log(x + √(x² − 1)).
func Acosh(c ziv.Evaluator, x number) number {
	const op = "Acosh"
	if z, done := c.TryShort(x, shortAcosh); done {
		return z
	}
	switch order := c.Base.Cmp(x, scaled.One()); {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case order < 0:
		return c.Invalid(op, "argument below 1")
	case order == 0:
		return c.Round(op, number{})
	case x.IsInf():
		return x
	}
	return c.Approximate(op, ziv.FormulaBits+logLoss(c, x)/2, func(a *ball.Arithmetic) *ball.Ball {
		return a.Log(a.Add(c.Enclose(a, x), a.Sqrt(a.Mul(OnePlus(c, a, x), OnePlus(c, a, x.Neg()).WithSign(false)))))
	})
}

// Atanh returns half of log((1 + x)/(1 − x)).
func Atanh(c ziv.Evaluator, x number) number {
	const op = "Atanh"
	if z, done := c.TryShort(x, shortAtanh); done {
		return z
	}
	if z, done := nearOrigin(c, op, x, x, true); done {
		return z
	}
	switch c.Base.CmpAbs(x, scaled.One()) {
	case 1:
		return c.Invalid(op, "argument outside [-1, 1]")
	case 0:
		return c.Pole(op, x.Form())
	}
	return c.Approximate(op, ziv.FormulaBits-min(c.Top(x), 0), func(a *ball.Arithmetic) *ball.Ball {
		return a.Log(a.Div(OnePlus(c, a, x), OnePlus(c, a, x.Neg()))).Scale(-1)
	})
}
