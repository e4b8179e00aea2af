package bfloat

import (
	"github.com/bignum/bignum/bfloat/internal/ball"
	"github.com/bignum/bignum/bfloat/internal/series"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// Log returns the natural logarithm of x. Every logarithm of zero is −Inf. That raises
// [DivByZero] in base 2, as in IEEE 754, and nothing in base 10, as in General Decimal Arithmetic.
func (c *Context[L, B]) Log(x BFloat[L, B]) BFloat[L, B] {
	const op = "Log"
	if z, done := c.logOfSpecial(op, x); done {
		return z
	}
	gap, near := x.gapFromOne()
	if near && (gap.IsZero() || gap.top() < -8) {
		return c.log1p(op, gap.Reduce())
	}
	loss := int64(4)
	if near {
		loss -= gap.top()
	}
	return c.approximate(op, loss, func(a *ball.Arithmetic) ball.Ball { return a.Log(x.enclose(a)) })
}

// Log1p returns Log(1 + x), which is accurate even for x near 0.
func (c *Context[L, B]) Log1p(x BFloat[L, B]) BFloat[L, B] { return c.log1p("Log1p", x) }

func (c *Context[L, B]) log1p(op string, x BFloat[L, B]) BFloat[L, B] {
	switch order := x.Cmp(one[L, B]().Neg()); {
	case c.rejects(op, x.form()):
		return NaN[L, B]()
	case order < 0:
		return c.invalid(op, "argument below -1")
	case order == 0:
		return c.pole(op, minus)
	case x.IsInf() || x.IsZero():
		return c.roundAs(op, x)
	case c.negligible(x, 1, x):
		return c.nudged(op, x, x.Signbit())
	}
	return c.approximate(op, formulaBits+max(-x.top(), 0), func(a *ball.Arithmetic) ball.Ball { return a.Log(x.onePlus(a)) })
}

// Log2 returns the binary logarithm of x, exactly if x is a power of two.
func (c *Context[L, B]) Log2(x BFloat[L, B]) BFloat[L, B] {
	return c.logInBase("Log2", x, 2, series.Ln2)
}

// Log10 returns the decimal logarithm of x, exactly if x is a power of ten.
func (c *Context[L, B]) Log10(x BFloat[L, B]) BFloat[L, B] {
	return c.logInBase("Log10", x, 10, series.Ln10)
}

func (c *Context[L, B]) logInBase(op string, x BFloat[L, B], base int64, logOfBase series.Constant) BFloat[L, B] {
	if z, done := c.logOfSpecial(op, x); done {
		return z
	}
	if n, exact := exactLog(x.mag(), base); exact {
		return c.roundAs(op, From[L, B](n))
	}
	return c.approximate(op, formulaBits+x.logLoss(), func(a *ball.Arithmetic) ball.Ball {
		return a.Div(a.Log(x.enclose(a)), a.Const(logOfBase))
	})
}

func (c *Context[L, B]) logOfSpecial(op string, x BFloat[L, B]) (z BFloat[L, B], done bool) {
	switch {
	case c.rejects(op, x.form()):
		return NaN[L, B](), true
	case x.IsZero() && isBinary[B]():
		return c.pole(op, minus), true
	case x.IsZero():
		return Inf[L, B](-1), true
	case x.Signbit():
		return c.invalid(op, "negative argument"), true
	}
	return x, x.IsInf()
}

// exactLog returns n if x is base^n. No other logarithm in base 2 or 10 is rational.
func exactLog[L limb.Type, B ufloat.Base](x ufloat.UFloat[L, B], base int64) (n int64, exact bool) {
	m, exp := x.Reduce().MantExp()
	switch {
	case isBinary[B]() == (base == 2):
		return exp, m.BitLen() == 1
	case !isBinary[B]() && exp == 0:
		return int64(m.BitLen() - 1), m.OnesCount() == 1
	}
	// 10^n is 5^n·2^n in binary, and 2^−n is 5^n·10^−n in decimal.
	return exp, isBinary[B]() == (exp >= 0) && rep.Abs(exp) <= uint64(m.BitLen()/2) && m.Equal(ubig.From[L](5).Pow(rep.Abs(exp)))
}

// gapFromOne returns x − 1 exactly, if x is near enough to ±1 for that to be cheap.
func (x BFloat[L, B]) gapFromOne() (gap BFloat[L, B], near bool) {
	if lead := x.LeadingExp(); lead != 0 && lead != -1 {
		return gap, false
	}
	return x.Sub(one[L, B]()), true
}

// logLoss returns the bits that cancel in the logarithm of x ≠ 1.
func (x BFloat[L, B]) logLoss() int64 {
	if gap, near := x.gapFromOne(); near {
		return max(-gap.top(), 0)
	}
	return 0
}

// onePlus encloses 1 + x ≠ 0, for x ≠ 0, with no cancellation.
func (x BFloat[L, B]) onePlus(a *ball.Arithmetic) ball.Ball {
	if gap, near := x.Neg().gapFromOne(); near {
		return gap.Neg().enclose(a)
	}
	return a.Add(a.Int(1), x.enclose(a))
}
