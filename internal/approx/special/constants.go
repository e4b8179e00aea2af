package special

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/approx/sums"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/scaled"
)

var (
	overRootPi   = newConstant(func(a *ball.Arithmetic) *ball.Ball { return a.Inv(a.Sqrt(a.Pi())) })
	logRootTwoPi = newConstant(func(a *ball.Arithmetic) *ball.Ball { return a.Log(a.Pi().Scale(1)).Scale(-1) })
	euler        = newConstant(eulerByBessel)
)

// Euler returns γ.
func Euler(c ziv.Evaluator) number {
	if c.Rejects("Euler", 0) {
		return scaled.NaN()
	}
	return c.Approximate("Euler", 0, euler.value)
}

// Catalan returns 1 − 1/9 + 1/25 − ···.
func Catalan(c ziv.Evaluator) number { return elementary.Constant(c, "Catalan", series.Catalan) }

// eulerByBessel follows Brent and McMillan. For any n, γ + log n = (S − K)/I, where I = Σ (n^k/k!)² and K are the modified Bessel functions of order 0
// at 2n, and S has each term of I times 1 + 1/2 + ··· + 1/k.
//
// K/I is about e^−4n, so K needs that many bits fewer. The least term of its asymptotic series is about as much again, and its rest is below its next term, for the reason
// given at asymptoticAiry.
func eulerByBessel(a *ball.Arithmetic) *ball.Ball {
	defer a.Restore(a.Raise(32))
	n, log := roundNumber(a, (float64(a.Bits)+64)*math.Ln2/8)
	sum, slope := sums.Series{Z: a.Int(n * n), Below: []sums.Factor{linear(1, 1), linear(1, 1)}}.SumAndSlope(a)

	before := a.Raise(-int64(4 * float64(n) * math.Log2E))
	tail := sums.Series{Z: a.Inv(a.Int(-16 * n)), Above: []sums.Factor{linear(2, 1), linear(2, 1)}, Below: []sums.Factor{linear(1, 1)}, Asymptotic: true}.Sum(a)
	a.Raise(int64(ball.PowBits(uint64(2 * n))))
	k := a.Div(a.Mul(tail, a.Sqrt(a.Div(a.Pi(), a.Int(4*n)))), a.Pow(a.Const(series.E), uint64(2*n)))
	a.Restore(before)
	return a.Sub(a.Div(a.Add(slope.Scale(-1), k).Negate(), sum), log)
}

// roundNumber returns a whole number from `least` to 1.28 times that, for least ≥ 8, and its logarithm. It is a power of two times 1, 5 or 25, so
// its logarithm follows from two constants, and binary splitting has little of it to multiply.
func roundNumber(a *ball.Arithmetic, least float64) (n int64, log *ball.Ball) {
	n = math.MaxInt64
	var twos, tens int64
	for i, power := range []float64{1, 10, 100} {
		shift := max(math.Ceil(math.Log2(least/power)), -float64(i))
		if candidate := int64(power * math.Exp2(shift)); candidate < n {
			n, twos, tens = candidate, int64(shift), int64(i)
		}
	}
	if log = a.Mul(a.Int(twos), a.Const(series.Ln2)); tens > 0 {
		log = a.Add(log, a.Mul(a.Int(tens), a.Const(series.Ln10)))
	}
	return n, log
}
