package special

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/sums"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Exact: the values at 0 and the infinities. Negligibly near: Erf to ±1 and Erfc to 2 for a large |x|, and Erfc to 1 for a tiny one.

// tailBits returns about −log2 erfc x, for x ≥ 0.
func tailBits(x float64) float64 { return min(x*x*math.Log2E, 1<<62) }

var positiveErfSeries = sums.Series{Below: []sums.Factor{linear(2, 3)}}

// erfSeries returns erf x. For a small x that is Taylor's series, whose terms cancel. Otherwise it is
// e^−x² times one whose terms are all positive.
func erfSeries(a *ball.Arithmetic, arg argument, tail float64) *ball.Ball {
	cancels := tail < 8+float64(a.Bits)/16
	if cancels {
		defer a.Restore(a.Raise(int64(tail)))
	}
	x := arg(a)
	square, first := a.Mul(x, x), a.Mul(x, overRootPi.value(a)).Scale(1)
	if cancels {
		return a.Mul(first, sums.Series{Z: square.Negate(), Above: []sums.Factor{linear(2, 1)}, Below: []sums.Factor{linear(2, 3), linear(1, 1)}}.Sum(a))
	}
	sum := positiveErfSeries.At(a.Copy(square).Scale(1)).Sum(a)
	return a.Mul(a.Mul(first, sum), a.Exp(square.Negate()))
}

// asymptoticMargin is how many bits the least term of an asymptotic series must be below the precision.
const asymptoticMargin = 12

// erfc is for x > 0. Its asymptotic series is e^−x²/(x·√π) times 1 − 1/(2x²) + 1·3/(2x²)² − ···, whose least term is
// about e^−x², and whose rest is less than its next term (DLMF 7.12(i)).
func erfc(c ziv.Evaluator, a *ball.Arithmetic, arg argument, tail float64) *ball.Ball {
	if tail < float64(a.Bits+asymptoticMargin) {
		defer a.Restore(a.Raise(int64(tail) + bitsOf(tail)))
		return a.AddInt(erfSeries(a, arg, tail).Negate(), 1)
	}
	inverse := a.Inv(arg(a))
	sum := sums.Series{Z: a.Mul(inverse, inverse).Scale(-1).Negate(), Above: []sums.Factor{linear(2, 1)}, Asymptotic: true}.Sum(a)
	factor := a.Mul(a.Mul(sum, inverse), overRootPi.value(a))
	defer a.Restore(a.Raise(bitsOf(tail)))
	x := arg(a)
	return expTimes(c, a, a.Mul(x, x).Negate(), factor)
}

// erf is for x > 0. Where erfc x is small, few of its bits count.
func erf(c ziv.Evaluator, a *ball.Arithmetic, arg argument, tail float64) *ball.Ball {
	if tail < max(float64(a.Bits)-tail, ball.MinBits)+asymptoticMargin+1 {
		return erfSeries(a, arg, tail)
	}
	before := a.Raise(-int64(tail))
	rest := erfc(c, a, arg, tail)
	a.Restore(before)
	return a.AddInt(rest.Negate(), 1)
}

// Erf returns the error function.
func Erf(c ziv.Evaluator, x number) number {
	const op = "Erf"
	if z, done := c.TryShort(x, func(x short) short { return tryFor(c).erf(x, 0) }); done {
		return z
	}
	limit := scaled.One().WithSign(x.SignBit())
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case x.IsZero():
		return c.Round(op, x)
	case x.IsInf():
		return c.Round(op, limit)
	}
	tail := tailBits(roughly(c, x))
	if tail > precisionBits(c) {
		return c.Nudged(op, limit, false)
	}
	return c.Approximate(op, ziv.FormulaBits, func(a *ball.Arithmetic) *ball.Ball {
		return erf(c, a, argumentOf(c, x.Abs()), tail).WithSign(x.Negative())
	})
}

// Erfc returns 1 − erf x.
func Erfc(c ziv.Evaluator, x number) number {
	const op = "Erfc"
	if z, done := c.TryShort(x, tryFor(c).erfc); done {
		return z
	}
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case !x.IsFinite() || x.IsZero():
		return c.Round(op, c.Base.FromInt64(int64(1-x.Sign())))
	case c.Negligible(x, 1, scaled.One()):
		return c.Nudged(op, scaled.One(), x.Negative())
	}
	tail := tailBits(roughly(c, x))
	if x.Negative() && tail > precisionBits(c) {
		return c.Nudged(op, c.Base.FromInt64(2), false)
	}
	return c.Approximate(op, ziv.FormulaBits, func(a *ball.Arithmetic) *ball.Ball {
		if x.Negative() {
			return a.AddInt(erf(c, a, argumentOf(c, x.Abs()), tail), 1)
		}
		return erfc(c, a, argumentOf(c, x), tail)
	})
}
