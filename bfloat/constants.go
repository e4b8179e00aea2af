package bfloat

import (
	"github.com/bignum/bignum/bfloat/internal/ball"
	"github.com/bignum/bignum/bfloat/internal/series"
)

// The constants are cached, up to 20 million digits, so only the first call at a precision
// pays the O(M(Prec) log² Prec) of binary splitting.

// Pi returns π.
func (c *Context[L, B]) Pi() BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().pi()}
}

func (c calc) pi() number {
	if c.rejects("Pi", 0) {
		return nan()
	}
	return c.quartersOfPi("Pi", 4, plus)
}

// E returns e, the base of natural logarithms.
func (c *Context[L, B]) E() BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().constant("E", series.E)}
}

// Ln2 returns the natural logarithm of 2.
func (c *Context[L, B]) Ln2() BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().constant("Ln2", series.Ln2)}
}

func (c calc) constant(op string, which series.Constant) number {
	if c.rejects(op, 0) {
		return nan()
	}
	return c.approximate(op, formulaBits, func(a *ball.Arithmetic) *ball.Ball { return a.Const(which) })
}

// quartersOfPi returns n·π/4, with the given sign.
func (c calc) quartersOfPi(op string, n int64, sign form) number {
	if n == 0 {
		return c.roundAs(op, special(sign))
	}
	return c.approximate(op, formulaBits, func(a *ball.Arithmetic) *ball.Ball {
		return a.Mul(a.Const(series.QuarterPi), a.Int(n)).WithSign(sign == minus)
	})
}
