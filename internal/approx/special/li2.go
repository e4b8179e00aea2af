package special

import (
	"github.com/bignum/bignum/internal/approx/ball"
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

var li2Terms = ball.Series{Above: []ball.Factor{linear(1, 1), linear(1, 1)}, Below: []ball.Factor{linear(1, 2), linear(1, 2)}}

// li2Series is v + v²/4 + v³/9 + ···, for a |v| up to about 1/2.
func li2Series(a *ball.Arithmetic, v *ball.Ball) *ball.Ball {
	return a.Mul(v, a.Sum(li2Terms.At(v)))
}

// li2 brings x to that by the identities of Euler and Landen.
func li2(c ziv.Evaluator, a *ball.Arithmetic, x number) *ball.Ball {
	v, rough := c.Enclose(a, x), roughly(c, x)
	if -0.5 <= rough && rough <= 0.5 {
		return li2Series(a, v)
	}
	zetaOfTwo := a.Div(a.Mul(a.Pi(), a.Pi()), a.Int(6))
	halfSquare := func(log *ball.Ball) *ball.Ball { return a.Mul(log, log).Scale(-1) }
	if rough >= 2 {
		return a.Sub(a.Sub(zetaOfTwo.Scale(1), halfSquare(a.Log(v))), li2Series(a, a.Div(a.Int(1), v)))
	}
	var gap *ball.Ball // |1 − x|
	if x.Negative() {
		gap = a.AddInt(c.Enclose(a, x.Abs()), 1)
	} else if exact := plusInt(c, x, -1); !exact.IsZero() {
		gap = c.Enclose(a, exact.Abs())
	} else {
		return zetaOfTwo
	}
	logGap := a.Log(gap)
	if -1 <= rough && rough < 0 {
		return a.Add(li2Series(a, a.Div(v, gap).Negate()), halfSquare(logGap)).Negate()
	}
	log := a.Log(c.Enclose(a, x.Abs()))
	product := a.Mul(log, logGap)
	switch {
	case x.Negative():
		return a.Sub(a.Add(li2Series(a, a.Div(a.Int(1), gap)), halfSquare(logGap)), a.Add(zetaOfTwo, product))
	case cmpInt(c, x, 1) < 0:
		return a.Sub(a.Sub(zetaOfTwo, product), li2Series(a, gap))
	}
	return a.Add(a.Sub(zetaOfTwo, product), a.Add(li2Series(a, a.Div(gap, v)), halfSquare(log)))
}
