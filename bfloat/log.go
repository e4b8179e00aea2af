package bfloat

import (
	"github.com/bignum/bignum/bfloat/internal/ball"
	"github.com/bignum/bignum/bfloat/internal/series"
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/internal/scaled"
	"github.com/bignum/bignum/ubig"
)

// Log returns the natural logarithm of x. Every logarithm of zero is −Inf. That raises
// [DivByZero] in base 2, as in IEEE 754, and nothing in base 10, as in General Decimal Arithmetic.
func (c *Context[L, B]) Log(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().log(x.v)}
}

func (c calc) log(x number) number {
	const op = "Log"
	if z, done := c.tryShort(x, series.LogShort); done {
		return z
	}
	if z, done := c.logOfSpecial(op, x); done {
		return z
	}
	loss := c.logLoss(x)
	if loss > int64(c.precision()) || c.base.Cmp(x, one()) == 0 {
		return c.log1p(op, c.base.Reduce(exactSum(c.base, x, one().Neg())))
	}
	return c.approximate(op, loss, func(a *ball.Arithmetic) *ball.Ball { return a.Log(c.enclose(a, x)) })
}

// Log1p returns Log(1 + x), which is accurate even for x near 0.
func (c *Context[L, B]) Log1p(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().log1p("Log1p", x.v)}
}

func (c calc) log1p(op string, x number) number {
	switch order := c.base.Cmp(x, one().Neg()); {
	case c.rejects(op, x.Form()):
		return nan()
	case order < 0:
		return c.invalid(op, "argument below -1")
	case order == 0:
		return c.logOfZero(op)
	case x.IsInf() || x.IsZero():
		return c.roundAs(op, x)
	case c.negligible(x, 1, x):
		return c.nudged(op, x, x.Negative())
	}
	return c.approximate(op, formulaBits+max(-c.top(x), 0), func(a *ball.Arithmetic) *ball.Ball { return a.Log(c.onePlus(a, x)) })
}

// Log2 returns the binary logarithm of x, exactly if x is a power of two.
func (c *Context[L, B]) Log2(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().logInBase("Log2", x.v, 2, series.Ln2)}
}

// Log10 returns the decimal logarithm of x, exactly if x is a power of ten.
func (c *Context[L, B]) Log10(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().logInBase("Log10", x.v, 10, series.Ln10)}
}

func (c calc) logInBase(op string, x number, base int64, logOfBase series.Constant) number {
	if z, done := c.logOfSpecial(op, x); done {
		return z
	}
	if n, exact := c.exactLog(x, base); exact {
		return c.roundAs(op, whole(c.base, n))
	}
	return c.approximate(op, formulaBits+c.logLoss(x), func(a *ball.Arithmetic) *ball.Ball {
		return a.Div(a.Log(c.enclose(a, x)), a.Const(logOfBase))
	})
}

func (c calc) logOfSpecial(op string, x number) (z number, done bool) {
	switch {
	case c.rejects(op, x.Form()):
		return nan(), true
	case x.IsZero():
		return c.logOfZero(op), true
	case x.Negative():
		return c.invalid(op, "negative argument"), true
	}
	return x, x.IsInf()
}

func (c calc) logOfZero(op string) number {
	if c.base == scaled.Binary {
		return c.pole(op, minus)
	}
	return special(infinite | minus)
}

// exactLog returns n if x is base^n. No other logarithm in base 2 or 10 is rational.
func (c calc) exactLog(x number, base int64) (n int64, exact bool) {
	x = c.base.Reduce(x)
	m, exp := mantissa(x), x.Exp()
	switch {
	case c.base.Radix() == base:
		return exp, m.BitLen() == 1
	case c.base == scaled.Decimal && exp == 0:
		return int64(m.BitLen() - 1), m.OnesCount() == 1
	}
	// 10^n is 5^n·2^n in binary, and 2^−n is 5^n·10^−n in decimal.
	fives := integer.Abs(exp)
	if (c.base == scaled.Binary) != (exp >= 0) || fives > uint64(m.BitLen()/2) {
		return 0, false
	}
	return exp, m.Equal(ubig.New(5).Pow(fives))
}

// nearOne reports whether |x| is so near 1 that their exact difference is no longer than x.
func (c calc) nearOne(x number) bool {
	lead := c.base.LeadingExp(x)
	return lead == 0 || lead == -1
}

// logLoss returns the bits that cancel in the logarithm of x > 0, or at most 5 fewer.
func (c calc) logLoss(x number) int64 {
	if !c.nearOne(x) {
		return 0
	}
	gap, _ := c.base.Add(x, one().Neg(), 1, scaled.ToZero)
	return max(-c.top(gap), 0)
}

// onePlus encloses 1 + x ≠ 0, for x ≠ 0, with no cancellation.
func (c calc) onePlus(a *ball.Arithmetic, x number) *ball.Ball {
	if x.Negative() && c.nearOne(x) {
		return c.enclose(a, exactSum(c.base, one(), x))
	}
	return a.Add(a.Int(1), c.enclose(a, x))
}
