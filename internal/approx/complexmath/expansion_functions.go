package complexmath

import (
	"slices"

	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/approx/ziv"
)

// Each function here is irrational at a rational argument, but for one. Next to that, a few terms of its series keep what is exact.

// A polynomial has the reciprocals of a series' coefficients from x to x^maxTerms, or 0 for none. No later one is above 1.
type polynomial [maxTerms]int64

var (
	expm1Series = polynomial{1, 2, 6, 24, 120, 720}
	log1pSeries = polynomial{1, -2, 3, -4, 5, -6}
	sinSeries   = polynomial{1, 0, -6, 0, 120, 0}
	cosm1Series = polynomial{0, -2, 0, 24, 0, -720}
	atanSeries  = polynomial{1, 0, -3, 0, 5, 0}
)

func (x expansion) isTiny() bool {
	v := x.long().Ball
	return v != nil && v.MaxTop() < -int64(x.e.a.Bits)
}

// at is for a tiny x.
func (p polynomial) at(x expansion) expansion {
	if x.isZero() {
		return x
	}
	top := x.long().Ball.MaxTop()
	z := x.e.ofBall(x.e.a.Int(0).Scale(top + 1 - int64(x.e.a.Bits)).Widen(top + 1))
	for _, divisor := range slices.Backward(p[:]) {
		if divisor != 0 {
			z = z.Add(x.e.ofInt(divisor).Inv())
		}
		z = z.Mul(x)
	}
	return z
}

func (x expansion) ExpAndLess() (exp, expm1 expansion) {
	if x.isTiny() {
		expm1 = expm1Series.at(x)
		return expm1.AddInt(1), expm1
	}
	whole, less := x.long().ExpAndLess()
	if exp = x.e.ofBall(whole.Ball); exp.isTiny() {
		return exp, exp.AddInt(-1)
	}
	return exp, x.e.ofBall(less.Ball)
}

func (x expansion) Exp() expansion {
	exp, _ := x.ExpAndLess()
	return exp
}

func (x expansion) Log1p() expansion {
	if x.isTiny() {
		return log1pSeries.at(x)
	}
	return x.e.ofBall(x.long().Log1p().Ball)
}

func (x expansion) Log() expansion {
	if less := x.AddInt(-1); less.isZero() || less.long().IsSmall() {
		return less.Log1p()
	}
	return x.e.ofBall(x.long().Log().Ball)
}

func (x expansion) DivConst(c series.Constant) expansion { return x.Div(x.e.ofBall(x.e.a.Const(c))) }

// Log10 is exact at a power of ten.
func (x expansion) Log10() expansion {
	if len(x.terms) > 0 && x.terms[0].den.BitLen() == 1 {
		if n, exact := elementary.ExactLog(x.e.Evaluator, x.terms[0].num, 10); exact {
			return x.Div(x.e.ofTerm(x.terms[0])).Log().DivConst(series.Ln10).AddInt(n)
		}
	}
	return x.Log().DivConst(series.Ln10)
}

func (x expansion) SinCos() (sin, cos expansion) {
	if x.isTiny() {
		return sinSeries.at(x), cosm1Series.at(x).AddInt(1)
	}
	s, c := x.long().SinCos()
	return x.e.ofBall(s.Ball), x.e.ofBall(c.Ball)
}

// Atan2 takes a zero x as positive.
func (x expansion) Atan2(ahead expansion) expansion {
	switch {
	case x.isZero() && ahead.Negative():
		return x.e.ofBall(x.e.a.Pi())
	case ahead.isZero():
		return x.e.ofBall(x.e.a.Pi().Scale(-1).WithSign(x.Negative()))
	}
	if slope := x.Div(ahead); slope.isTiny() && !ahead.Negative() {
		return atanSeries.at(slope)
	}
	return x.e.ofBall(x.long().Atan2(ahead.long()).Ball)
}

// round rounds x, if it is known well enough.
func (x expansion) round(c ziv.Evaluator, op string) (z number, done bool) {
	switch {
	case x.isZero():
		return c.RoundFinite(op, number{}), true
	case len(x.terms) == 0:
		return roundLong(c, op, x.e.a, x.long())
	}
	first, others := x.terms[0], x
	if others.terms = x.terms[1:]; others.isZero() {
		return c.Quotient(op, first.num, x.e.whole(first.den)), true
	}
	if trace := others.long(); !trace.Ball.Vague() {
		if z, done := c.NudgedQuotient(op, first.num, x.e.whole(first.den), trace.Negative() == x.Negative()); done {
			return z, true
		}
	}
	return roundLong(c, op, x.e.a, x.long())
}
