package special

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/sums"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Exact: 0 at the infinities.

var (
	airySeries = [2]sums.Series{{Below: []sums.Factor{linear(3, 2), linear(3, 3)}}, {Below: []sums.Factor{linear(3, 3), linear(3, 4)}}}

	// airySlope is −Ai′(0), and airyAtZero is Ai(0).
	airySlope = newConstant(func(a *ball.Arithmetic) *ball.Ball {
		// Γ(1/3)³ is 2^(4/3)·π²/3^(1/4), over the mean of 1 and cos 15°. The slope is 1/(3^(1/3)·Γ(1/3)).
		rootThree := a.Sqrt(a.Int(3))
		mean := agm(a, a.Int(1), a.Sqrt(a.AddInt(rootThree, 2)).Scale(-1))
		below := a.Mul(a.Mul(a.Pi(), a.Pi()), a.Root(a.Int(16*27), 3))
		return a.Root(a.Div(a.Mul(mean, a.Sqrt(rootThree)), below), 3)
	})
	airyAtZero = newConstant(func(a *ball.Arithmetic) *ball.Ball {
		return a.Inv(a.Mul(a.Mul(a.Pi(), a.Sqrt(a.Int(12))), airySlope.value(a)))
	})
)

// Ai returns Airy's function of the first kind.
func Ai(c ziv.Evaluator, x number) number {
	const op = "Ai"
	if z, done := c.TryShort(x, tryFor(c).airy); done {
		return z
	}
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case x.IsInf():
		return c.Round(op, number{})
	case x.Sign() < 0 && c.Log2(x) > 10_000*math.Ln10/math.Ln2+1e-6:
		return c.Invalid(op, "the argument is below -10^10,000")
	}
	return c.Approximate(op, ziv.FormulaBits, func(a *ball.Arithmetic) *ball.Ball { return airy(c, a, x) })
}

// airy falls as e^−ζ for ζ = 2/3·|x|^(3/2), or else turns through the angle ζ. The least term of its asymptotic series is about e^−2ζ.
func airy(c ziv.Evaluator, a *ball.Arithmetic, x number) *ball.Ball {
	size := math.Abs(roughly(c, x))
	zetaBits := 2.0 / 3 * size * math.Sqrt(size) * math.Log2E
	switch {
	case x.IsZero() || c.Top(x) < -int64(a.Bits):
		return airyAtZero.value(a).Widen(-int64(a.Bits))
	case 2*zetaBits > float64(a.Bits+2*asymptoticMargin):
		return asymptoticAiry(c, a, x)
	case x.Negative():
		a.Raise(int64(zetaBits))
	default:
		a.Raise(int64(2 * zetaBits))
	}
	v := c.Enclose(a, x)
	cube := a.Mul(v, a.Mul(v, v))
	f, g := airySeries[0].At(cube).Sum(a), airySeries[1].At(cube).Sum(a)
	return a.Sub(a.Mul(f, airyAtZero.value(a)), a.Mul(a.Mul(g, v), airySlope.value(a)))
}

// asymptoticAiry is Hankel's series for the order 1/3 if x < 0. For x > 0 it is that of K with this order, which is an integral over t of
// e^−t·t^(−1/6)·(1 + t/2ζ)^(−1/6). The rest of the binomial series is below its next term for every t > 0, and so is that of the result.
func asymptoticAiry(c ziv.Evaluator, a *ball.Arithmetic, x number) *ball.Ball {
	whole := c.Top(x) + c.Top(x)/2
	if !x.Negative() {
		whole = exponentLoss(whole)
	}
	before := a.Raise(whole)
	v := c.Enclose(a, x.Abs())
	root := a.Sqrt(v)
	zeta := a.Div(a.Mul(v, root).Scale(1), a.Int(3))
	a.Restore(before)
	if x.Negative() {
		return a.Div(a.Mul(hankel(a, 1, 3, zeta, 0), overRootPi.value(a)), a.Sqrt(root.Scale(1)))
	}
	z := a.Div(a.Int(-1), a.Mul(zeta, a.Int(72)))
	sum := sums.Series{Z: z, Above: []sums.Factor{linear(6, 1), linear(6, 5)}, Below: []sums.Factor{linear(1, 1)}, Asymptotic: true}.Sum(a)
	return expTimes(c, a, zeta.Negate(), a.Div(a.Mul(sum, overRootPi.value(a)), a.Sqrt(root).Scale(1)))
}
