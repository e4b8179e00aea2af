package elementary

import (
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// These are powers and logarithms in base 2 or 10 with 1 taken off or put on, and the power of 1 + x. Only whole exponents give exact results.

// Exp2m1 returns 2^x − 1.
func Exp2m1(c ziv.Evaluator, x number) number { return two.powerLessOne(c, "Exp2m1", x) }

// Exp10m1 returns 10^x − 1.
func Exp10m1(c ziv.Evaluator, x number) number { return ten.powerLessOne(c, "Exp10m1", x) }

// nearDigits returns a count of digits beyond which what follows them is negligible, and at Prec 0 too far away for an exact sum.
func nearDigits(c ziv.Evaluator) int64 {
	if c.ExactOnly() {
		return digits.MaxGap
	}
	return 4*int64(c.Precision()) + 80
}

func (r radix) powerLessOne(c ziv.Evaluator, op string, x number) number {
	if z, done := c.TryShort(x, func(x short) short { return x.MulConst(r.log).Exp().Sub(one) }); done {
		return z
	}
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
	if z, ok := exponentRange(c, op, 0, x, r.bits); ok {
		return z
	}
	switch n, whole := c.Base.MachineInt(x).Int64(); {
	case whole && c.Base.Radix() == r.value:
		return c.FiniteSum(op, scaled.Unit(n), minusOne)
	case whole && n <= nearDigits(c): // the result ends in no zero, so a longer one is inexact
		power := c.Base.New(scaled.Plus, integer.Word(uint64(r.value)).Pow(integer.Abs(n)), 0)
		if n > 0 {
			return c.FiniteSum(op, power, minusOne)
		}
		return c.Quotient(op, c.UnroundedSum(power, minusOne).Neg(), power)
	}
	return c.Approximate(op, ziv.FormulaBits+max(c.Top(x), 0), func(a *ball.Arithmetic) *ball.Ball {
		return a.Expm1(a.Mul(c.Enclose(a, x), a.Const(r.log)))
	})
}

// Log2p1 returns the binary logarithm of 1 + x.
func Log2p1(c ziv.Evaluator, x number) number { return two.logOfOneMore(c, "Log2p1", x) }

// Log10p1 returns the decimal logarithm of 1 + x.
func Log10p1(c ziv.Evaluator, x number) number { return ten.logOfOneMore(c, "Log10p1", x) }

func (r radix) logOfOneMore(c ziv.Evaluator, op string, x number) number {
	if z, done := c.TryShort(x, func(x short) short { return x.Add(one).Log().DivConst(r.log) }); done {
		return z
	}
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
		if n, exact := ExactLog(c, c.UnroundedSum(x, scaled.One()), r.value); exact {
			return c.Round(op, c.Base.FromInt64(n))
		}
	}
	if lead > nearDigits(c) {
		if n, exact := ExactLog(c, x, r.value); exact {
			return c.Nudged(op, c.Base.FromInt64(n), true)
		}
	}
	return c.Approximate(op, ziv.FormulaBits, func(a *ball.Arithmetic) *ball.Ball { return a.Div(logOfOnePlus(c, a, x), a.Const(r.log)) })
}

// logOfOnePlus encloses log(1 + x), for x ≠ 0 above −1, with a relative error.
func logOfOnePlus(c ziv.Evaluator, a *ball.Arithmetic, x number) *ball.Ball {
	if c.Top(x) < -1 {
		return a.Log1p(c.Enclose(a, x))
	}
	return a.Log(OnePlus(c, a, x))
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
