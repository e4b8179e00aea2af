package elementary

import (
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Pi returns π.
func Pi(c ziv.Evaluator) number {
	if c.Rejects("Pi", 0) {
		return scaled.NaN()
	}
	return quartersOfPi(c, "Pi", 4, scaled.Plus)
}

// E returns e.
func E(c ziv.Evaluator) number { return Constant(c, "E", series.E) }

// Ln2 returns log 2.
func Ln2(c ziv.Evaluator) number { return Constant(c, "Ln2", series.Ln2) }

// Constant returns one that package series computes.
func Constant(c ziv.Evaluator, op string, which series.Constant) number {
	if c.Rejects(op, 0) {
		return scaled.NaN()
	}
	return c.Approximate(op, 0, func(a *ball.Arithmetic) *ball.Ball { return a.Const(which) })
}

// quartersOfPi returns n·π/4, for n ≤ 4, with the given sign.
func quartersOfPi(c ziv.Evaluator, op string, n int64, sign scaled.Form) number {
	if n == 0 {
		return c.Round(op, scaled.Special(sign))
	}
	return c.Approximate(op, 0, func(a *ball.Arithmetic) *ball.Ball {
		if n == 3 {
			return a.Mul(a.Const(series.QuarterPi), a.Int(n)).WithSign(sign == scaled.Minus)
		}
		return a.Const(series.QuarterPi).Scale(n / 2).WithSign(sign == scaled.Minus)
	})
}
