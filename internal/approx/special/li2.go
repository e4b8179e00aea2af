package special

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/sums"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Exact: the values at 0 and the infinities. Negligibly near: a tiny x, to itself.

// Li2 returns the real part of the dilogarithm.
func Li2(c ziv.Evaluator, x number) number {
	const op = "Li2"
	if z, done := c.TryShort(x, tryFor(c).li2); done {
		return z
	}
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case x.IsZero():
		return c.Round(op, x)
	case x.IsInf():
		return x.WithSign(scaled.Minus)
	case c.Negligible(x, 1, x):
		return c.Nudged(op, x, !x.Negative())
	}
	return c.Approximate(op, ziv.FormulaBits, func(a *ball.Arithmetic) *ball.Ball { return li2(c, a, x) })
}

var li2Terms = sums.Series{Above: []sums.Factor{linear(1, 1), linear(1, 1)}, Below: []sums.Factor{linear(1, 2), linear(1, 2)}}

func li2(c ziv.Evaluator, a *ball.Arithmetic, x number) *ball.Ball {
	zetaOfTwo := func() ball.Long { return a.Long(a.Div(a.Mul(a.Pi(), a.Pi()), a.Int(6))) }
	if cmpInt(c, x, 1) == 0 {
		return zetaOfTwo().Ball
	}
	return dilogarithm[ball.Long]{
		x: c.EncloseLong(a, x), rough: roughly(c, x), zetaOfTwo: zetaOfTwo,
		gap:    func() ball.Long { return a.Long(elementary.OnePlus(c, a, x.Neg())) },
		series: func(v ball.Long) ball.Long { return v.Mul(a.Long(li2Terms.At(v.Ball).Sum(a))) },
	}.value().Ball
}

// A dilogarithm is Li2 at x, with the parts that each kind of ball finds in its own way.
type dilogarithm[T ball.Real[T]] struct {
	x         T
	rough     float64
	gap       func() T // 1 − x
	zetaOfTwo func() T
	series    func(v T) T // v + v²/4 + v³/9 + ···, for a |v| up to about 1/2
}

// value brings x to the series by the identities of Euler and Landen.
func (d dilogarithm[T]) value() T {
	halfSquare := func(log T) T { return log.Mul(log).Scale(-1) }
	switch {
	case !(math.Abs(d.rough) > 0.5): // or is NaN
		return d.series(d.x)
	case d.rough >= 2:
		return d.zetaOfTwo().Scale(1).Sub(halfSquare(d.x.Log())).Sub(d.series(d.x.Inv()))
	}
	gap := d.gap()
	beyondOne := gap.Negative()
	gap = ball.NegIf(gap, beyondOne)
	logGap := gap.Log()
	if -1 <= d.rough && d.rough < 0 {
		return d.series(d.x.Div(gap).Neg()).Add(halfSquare(logGap)).Neg()
	}
	log := ball.NegIf(d.x, d.rough < 0).Log()
	product := log.Mul(logGap)
	switch {
	case d.rough < 0:
		return d.series(gap.Inv()).Add(halfSquare(logGap)).Sub(d.zetaOfTwo().Add(product))
	case beyondOne:
		return d.zetaOfTwo().Sub(product).Add(d.series(gap.Div(d.x)).Add(halfSquare(log)))
	}
	return d.zetaOfTwo().Sub(product).Sub(d.series(gap))
}
