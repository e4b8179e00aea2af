package elementary

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Log returns the natural logarithm of x.
func Log(c ziv.Evaluator, x number) number {
	const op = "Log"
	if z, done := c.TryShort(x, short.Log); done {
		return z
	}
	if z, done := logOfSpecial(c, op, x); done {
		return z
	}
	loss := logLoss(c, x)
	if loss > int64(c.Precision()) || c.Base.Cmp(x, scaled.One()) == 0 {
		return log1p(c, op, c.Base.Reduce(rounding.ExactSum(c.Base, x, scaled.One().Neg())))
	}
	return c.Approximate(op, loss, at(c, long.Log, x))
}

// Log1p returns log(1 + x).
func Log1p(c ziv.Evaluator, x number) number {
	if z, done := c.TryShort(x, short.Log1p); done {
		return z
	}
	return log1p(c, "Log1p", x)
}

func log1p(c ziv.Evaluator, op string, x number) number {
	switch order := c.Base.Cmp(x, scaled.One().Neg()); {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case order < 0:
		return c.Invalid(op, "argument below -1")
	case order == 0:
		return logOfZero(c, op)
	case x.IsInf() || x.IsZero():
		return c.Round(op, x)
	case c.Negligible(x, 1, x):
		return c.Nudged(op, x, x.Negative())
	}
	return c.Approximate(op, ziv.FormulaBits+max(-c.Top(x), 0), func(a *ball.Arithmetic) *ball.Ball { return a.Log(OnePlus(c, a, x)) })
}

// Log2 returns the binary logarithm of x.
func Log2(c ziv.Evaluator, x number) number { return two.logarithm(c, "Log2", x) }

// Log10 returns the decimal logarithm of x.
func Log10(c ziv.Evaluator, x number) number { return ten.logarithm(c, "Log10", x) }

func (r radix) logarithm(c ziv.Evaluator, op string, x number) number {
	if z, done := c.TryShort(x, func(x short) short { return x.Log().DivConst(r.log) }); done {
		return z
	}
	if z, done := logOfSpecial(c, op, x); done {
		return z
	}
	if n, exact := ExactLog(c, x, r.value); exact {
		return c.Round(op, c.Base.FromInt64(n))
	}
	return c.Approximate(op, ziv.FormulaBits+logLoss(c, x), func(a *ball.Arithmetic) *ball.Ball {
		return a.Div(a.Log(c.Enclose(a, x)), a.Const(r.log))
	})
}

func logOfSpecial(c ziv.Evaluator, op string, x number) (z number, done bool) {
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN(), true
	case x.IsZero():
		return logOfZero(c, op), true
	case x.Negative():
		return c.Invalid(op, "negative argument"), true
	}
	return x, x.IsInf()
}

func logOfZero(c ziv.Evaluator, op string) number {
	if c.Base == scaled.Binary {
		return c.Pole(op, scaled.Minus)
	}
	return scaled.Inf(scaled.Minus)
}

// ExactLog returns n if x is base^n. No other logarithm in base 2 or 10 is rational.
func ExactLog(c ziv.Evaluator, x number, base int64) (n int64, exact bool) {
	x = c.Base.Reduce(x)
	m, exp := x.Mant(), x.Exp()
	switch {
	case c.Base.Radix() == base:
		return exp, m.BitLen() == 1
	case c.Base == scaled.Decimal && exp == 0:
		return int64(m.BitLen() - 1), m.Int().OnesCount() == 1
	}
	// 10^n is 5^n·2^n in binary, and 2^−n is 5^n·10^−n in decimal.
	fives := integer.Abs(exp)
	if (c.Base == scaled.Binary) != (exp >= 0) || fives > uint64(m.BitLen()/2) {
		return 0, false
	}
	return exp, m.Equal(integer.Word(5).Pow(fives))
}

// nearOne reports whether |x| is so near 1 that their exact difference is no longer than x.
func nearOne(c ziv.Evaluator, x number) bool {
	lead := c.Base.LeadingExp(x)
	return lead == 0 || lead == -1
}

// logLoss returns the bits that cancel in the logarithm of x > 0, or at most 5 fewer.
func logLoss(c ziv.Evaluator, x number) int64 {
	if !nearOne(c, x) {
		return 0
	}
	if rough, _ := c.Base.Float64(x); math.Abs(rough-1) > 0x1p-40 {
		return int64(max(-2-math.Ilogb(rough-1), 0))
	}
	gap, _ := c.Base.Add(x, scaled.One().Neg(), 1, scaled.ToZero)
	return max(-c.Top(gap), 0)
}

// OnePlus encloses 1 + x ≠ 0, for x ≠ 0, with no cancellation.
func OnePlus(c ziv.Evaluator, a *ball.Arithmetic, x number) *ball.Ball {
	if x.Negative() && nearOne(c, x) {
		return c.Enclose(a, rounding.ExactSum(c.Base, scaled.One(), x))
	}
	return a.Add(a.Int(1), c.Enclose(a, x))
}
