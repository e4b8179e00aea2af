package elementary

import (
	"math"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// These are powers and logarithms in base 2 or 10 with 1 taken off or put on, and the power of 1 + x. Only whole exponents give exact results.

// Exp10 returns 10^x.
func Exp10(c ziv.Evaluator, x number) number {
	if z, done := c.TryShort(x, shortExp10); done {
		return z
	}
	if n, ok := c.Base.MachineInt(x).Int64(); ok {
		return powInt(c, "Exp10", c.Base.FromInt64(10), n)
	}
	return exponential(c, "Exp10", x, math.Ln10/math.Ln2, ziv.FormulaBits+max(c.Top(x), 0), func(a *ball.Arithmetic) *ball.Ball {
		return a.Mul(c.Enclose(a, x), a.Const(series.Ln10))
	})
}

// Exp2m1 returns 2^x − 1.
func Exp2m1(c ziv.Evaluator, x number) number {
	if z, done := c.TryShort(x, func(x short) short { return shortExp2(x).Sub(one) }); done {
		return z
	}
	return powerLessOne(c, "Exp2m1", x, 2, series.Ln2)
}

// Exp10m1 returns 10^x − 1.
func Exp10m1(c ziv.Evaluator, x number) number {
	if z, done := c.TryShort(x, func(x short) short { return shortExp10(x).Sub(one) }); done {
		return z
	}
	return powerLessOne(c, "Exp10m1", x, 10, series.Ln10)
}

// nearDigits returns a count of digits beyond which what follows them is negligible, and at Prec 0 too far away for an exact sum.
func nearDigits(c ziv.Evaluator) int64 {
	if c.ExactOnly() {
		return digits.MaxGap
	}
	return 4*int64(c.Precision()) + 80
}

func powerLessOne(c ziv.Evaluator, op string, x number, base int64, logOfBase series.Constant) number {
	minusOne := scaled.One().Neg()
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case x.Form() == scaled.Infinite || x.IsZero():
		return c.Round(op, x)
	case x.IsInf():
		return c.Round(op, minusOne)
	case x.Negative() && c.Base.CmpAbs(x, c.Base.FromInt64(nearDigits(c))) > 0:
		return c.Nudged(op, minusOne, false)
	}
	if z, ok := exponentRange(c, op, 0, x, math.Log2(float64(base))); ok {
		return z
	}
	switch n, whole := c.Base.MachineInt(x).Int64(); {
	case whole && c.Base.Radix() == base:
		return c.FiniteSum(op, scaled.Unit(n), minusOne)
	case whole && n <= nearDigits(c): // the result ends in no zero, so a longer one is inexact
		power := c.Base.New(scaled.Plus, integer.Word(uint64(base)).Pow(integer.Abs(n)), 0)
		if n > 0 {
			return c.FiniteSum(op, power, minusOne)
		}
		return c.Quotient(op, c.UnroundedSum(power, minusOne).Neg(), power)
	}
	return c.Approximate(op, ziv.FormulaBits+max(c.Top(x), 0), func(a *ball.Arithmetic) *ball.Ball {
		return a.Expm1(a.Mul(c.Enclose(a, x), a.Const(logOfBase)))
	})
}

// Log2p1 returns the binary logarithm of 1 + x.
func Log2p1(c ziv.Evaluator, x number) number {
	if z, done := c.TryShort(x, func(x short) short { return shortLog2(x.Add(one)) }); done {
		return z
	}
	return logOfOneMore(c, "Log2p1", x, 2, series.Ln2)
}

// Log10p1 returns the decimal logarithm of 1 + x.
func Log10p1(c ziv.Evaluator, x number) number {
	if z, done := c.TryShort(x, func(x short) short { return shortLog10(x.Add(one)) }); done {
		return z
	}
	return logOfOneMore(c, "Log10p1", x, 10, series.Ln10)
}

func logOfOneMore(c ziv.Evaluator, op string, x number, base int64, logOfBase series.Constant) number {
	switch order := c.Base.Cmp(x, scaled.One().Neg()); {
	case !x.IsFinite() || x.IsZero() || order < 0:
		return log1p(c, op, x)
	case c.Rejects(op, 0):
		return scaled.NaN()
	case order == 0:
		return c.Pole(op, scaled.Minus)
	}
	lead := c.Base.LeadingExp(x)
	if lead >= -2 && c.Base.Reduce(x).Exp() <= 0 { // as it is for a power less 1
		if n, exact := ExactLog(c, c.UnroundedSum(x, scaled.One()), base); exact {
			return c.Round(op, c.Base.FromInt64(n))
		}
	}
	if lead > nearDigits(c) {
		if n, exact := ExactLog(c, x, base); exact {
			return c.Nudged(op, c.Base.FromInt64(n), true)
		}
	}
	return c.Approximate(op, ziv.FormulaBits, func(a *ball.Arithmetic) *ball.Ball { return a.Div(logOfOnePlus(c, a, x), a.Const(logOfBase)) })
}

// logOfOnePlus encloses log(1 + x), for x ≠ 0 above −1, with a relative error.
func logOfOnePlus(c ziv.Evaluator, a *ball.Arithmetic, x number) *ball.Ball {
	if c.Top(x) < -1 {
		return a.Log1p(c.Enclose(a, x))
	}
	return a.Log(onePlus(c, a, x))
}

// Compound returns (1 + x)^n.
func Compound(c ziv.Evaluator, x number, n int64) number {
	const op = "Compound"
	lead, near := c.Base.LeadingExp(x), nearDigits(c)
	switch {
	case !x.IsNaN() && c.Base.Cmp(x, scaled.One().Neg()) < 0:
		return c.Invalid(op, "argument below -1")
	case n == 0 || !x.IsFinite():
		return powInt(c, op, x, n)
	case x.IsZero():
		return c.Round(op, scaled.One())
	case c.Rejects(op, 0):
		return scaled.NaN()
	case -near <= lead && x.Exp() <= near:
		return powInt(c, op, c.UnroundedSum(scaled.One(), x), n)
	case lead < 0: // even n·x is negligible
		return c.Nudged(op, scaled.One(), x.Negative() == (n < 0))
	case c.ExactOnly():
		return c.NotExact(op)
	}
	// The 1 is then negligible, unless x^n is so short that it lies on a boundary.
	if z, ok := c.OutOfRange(op, scaled.Plus, c.Log2(x)*float64(n)); ok {
		return z
	}
	probe := &rounding.Settings{Prec: min(c.Precision()+3, rounding.MaxPrec)}
	if power := powInt(ziv.For(probe, c.Base), op, c.Base.Scale(x, -lead), n); probe.Flags == 0 {
		return c.Nudged(op, c.Base.Scale(power, lead*n), n > 0)
	}
	return c.Approximate(op, ziv.FormulaBits+64, func(a *ball.Arithmetic) *ball.Ball { return a.Exp(a.Mul(logOfOnePlus(c, a, x), a.Int(n))) })
}
