package special

import (
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/sums"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Exact: equal arguments, and 0 if either is.

// AGM returns the arithmetic-geometric mean.
func AGM(c ziv.Evaluator, x, y number) number {
	const op = "AGM"
	if z, done := c.TryShortPair(x, y, shortAGM); done {
		return z
	}
	switch infinite := x.IsInf() || y.IsInf(); {
	case c.Rejects(op, x.Form()|y.Form()):
		return scaled.NaN()
	case infinite && (x.IsZero() || y.IsZero()):
		return c.Invalid(op, "the mean of zero and infinity")
	case x.IsZero() || y.IsZero():
		return c.Round(op, number{})
	case x.Negative() || y.Negative():
		return c.Invalid(op, "negative argument")
	case infinite:
		return scaled.Inf(scaled.Plus)
	case c.Base.Cmp(x, y) == 0:
		return c.Round(op, x)
	}
	steps := bitsOf(float64(integer.Abs(c.Top(x)-c.Top(y)))) + 8
	return c.Approximate(op, ziv.FormulaBits+2*steps, func(a *ball.Arithmetic) *ball.Ball { return agm(a, c.Enclose(a, x), c.Enclose(a, y)) })
}

// shortAGM uses that the mean lies between any pair.
func shortAGM(x, y ball.Short) ball.Short {
	const maxSteps = 12
	if x.Negative() || y.Negative() {
		return ball.Vague()
	}
	for range maxSteps {
		x, y = x.Add(y).Scale(-1), x.Mul(y).Sqrt()
		if mean, touch := x.Hull(y); touch {
			return mean
		}
	}
	return ball.Vague()
}

// agm saves the last four steps or so by Gauss's series: for the mean m of a pair m·(1 ± z), it is m/(1 + z²/4 + 9z⁴/64 + ···).
func agm(a *ball.Arithmetic, first, second *ball.Ball) *ball.Ball {
	x, y := a.Variable(first), a.Variable(second)
	for step, scope := 0, a.Enter(); !x.Vague() && !y.Vague(); step++ {
		a.Step("means", step, step+4)
		sum, gap := a.Add(x.Ball, y.Ball), a.Sub(x.Ball, y.Ball)
		switch size := gap.MaxTop() - sum.Top() + 2; { // of z
		case gap.Vague() || 2*size < -int64(a.Bits):
			return sum.Scale(-1).Widen(sum.MaxTop() + 2*size)
		case size < -int64(a.Bits/48+4):
			z := a.Div(gap, sum)
			return a.Div(sum, sums.Series{Z: a.Mul(z, z), Above: []sums.Factor{linear(2, 1), linear(2, 1)}, Below: []sums.Factor{linear(2, 2), linear(2, 2)}}.Sum(a)).Scale(-1)
		}
		y.Set(a.Sqrt(a.Mul(x.Ball, y.Ball)))
		x.Set(sum.Scale(-1))
		a.Leave(scope)
	}
	return nil
}
