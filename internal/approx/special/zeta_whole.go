package special

import (
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/approx/sums"
	"github.com/bignum/bignum/internal/core/integer"
)

// Borwein's sum beats Euler and Maclaurin's up to an argument of one part in so many of the precision's root.
const splitZetaShare = 4

// zetaAtWhole is positiveZeta next to the pole, and at those whole numbers that have a quicker way. Otherwise it returns nil.
func zetaAtWhole(a *ball.Arithmetic, s, gap *ball.Ball) *ball.Ball {
	if a.Bits >= minFractionBits && gap.MaxTop() < -int64(a.Bits/2) { // ζ(s) − 1/(s − 1) − γ is below |s − 1|
		before := a.Raise(gap.MaxTop())
		rest := euler.value(a).Widen(gap.MaxTop())
		a.Restore(before)
		return a.Add(a.Inv(gap), rest)
	}
	f, ok := fractionAt(a, s)
	if !ok || f.den != 1 || f.num == 1 {
		return nil
	}
	var z *ball.Ball
	switch k := f.num; {
	case k == 3:
		z = a.Const(series.Apery)
	case k%2 == 0 && log2Bernoulli(int(k)) < float64(a.Bits):
		z = evenZeta(a, k)
	case k*k*splitZetaShare*splitZetaShare <= int64(a.Bits):
		z = borweinZeta(a, k)
	default:
		return nil
	}
	return z.WidenBy(f.rest.Size()) // from 2 up, the slope is below 1
}

// evenZeta is |B(k)|·(2π)^k/(2·k!).
func evenZeta(a *ball.Arithmetic, k int64) *ball.Ball {
	defer a.Restore(a.Raise(int64(ball.PowBits(uint64(k)))))
	num, den := bernoulli(a, int(k))
	return a.Div(a.Mul(a.Exact(false, num.Magnitude(), 0), a.Pow(a.Pi().Scale(1), uint64(k))), a.Exact(false, den.Mul(exactFactorial(uint64(k))), 1))
}

// borweinZeta sums the series of wholeZetas for one k, by binary splitting. With c(j) the coefficients of the Chebyshev polynomial, it is the sum of c(j)·h(j)
// over that of c(j), where h(j) has the first j terms of 1 − 2^−k + 3^−k − ···. Dividing the j-th ratio by 1 ∓ ε/j^k makes the first sum the slope of the second.
func borweinZeta(a *ball.Arithmetic, k int64) *ball.Ball {
	n, of := int64(a.Bits)*2/5+8, integer.SignedWord
	sum, slope := sums.Split(a, series.Ratios{
		Terms: n + 1,
		Ratio: func(j int64) (p, q integer.Int) {
			power := integer.Word(uint64(j)).Pow(uint64(k - 1)).Int()
			return power.MulWord(2 * (n + j - 1) * (n - j + 1)), power.MulWord(j * (2*j - 1))
		},
		Slope: func(j int64) integer.Int { return of((2*j - 1) * (1 - j%2*2)) },
	}, nil)
	return a.Div(a.Div(slope, sum).Widen(-int64(a.Bits)), a.AddInt(a.Int(-1).Scale(1-k), 1))
}
