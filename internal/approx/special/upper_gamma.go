package special

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/sums"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Exact: Γ(s, 0), where Γ(s) is. Negligibly near: Γ(n, x) to (n − 1)!, if x^n is small beside that. Others cost no more bits than
// beyondExtent allows.

// Where x is near |s|, a series takes about √s terms, or −3s.
const minUpperGammaOrder, maxUpperGammaOrder = -10_000, 1e9

// UpperGamma returns Γ(s, x), the integral of t^(s−1)·e^−t from x up.
func UpperGamma(c ziv.Evaluator, s, x number) number {
	const op = "UpperGamma"
	if z, done := c.TryShortPair(s, x, tryFor(c).upperGamma); done {
		return z
	}
	switch {
	case c.Rejects(op, s.Form()|x.Form()):
		return scaled.NaN()
	case s.Form() == scaled.Infinite && x.IsInf():
		return c.Invalid(op, "both arguments are infinite")
	case s.Form() == scaled.Infinite:
		return s
	case x.IsZero():
		return gamma(c, op, s)
	case x.Negative():
		return c.Invalid(op, "negative x")
	case s.IsInf() && cmpInt(c, x, 1) < 0:
		return s.Abs()
	case s.IsInf() || x.IsInf():
		return c.Round(op, number{})
	case cmpInt(c, s, minUpperGammaOrder) < 0 || cmpInt(c, s, maxUpperGammaOrder) > 0:
		return c.Invalid(op, "s is outside [-10,000, 10^9]")
	case beyondExtent(c, s) || beyondExtent(c, x) && c.Top(x) < 0:
		return c.Invalid(op, "an argument is below 10^-1,000, and the precision")
	}
	g := upperGamma{c, s, x, roughly(c, s), c.Log2(x) * math.Ln2}
	logGamma, _ := math.Lgamma(g.order + 1)
	if (g.order*g.logX-logGamma)/math.Ln2 < -precisionBits(c)-8 && !c.ExactOnly() { // Γ(s) − Γ(s, x) is below x^s/s
		if z, ok := shortFactorial(c, s); ok && c.Base.Digits(c.Base.Reduce(z)) <= c.Precision()+3 {
			return c.Nudged(op, z, false)
		}
	}
	loss := ziv.FormulaBits + exponentLoss(c.Top(x)) + stirlingLoss(c, c.Top(s)+exponentLoss(bitsOf(math.Abs(g.logX))))
	return c.Approximate(op, loss, g.formula)
}

type upperGamma struct {
	ziv.Evaluator
	s, x        number
	order, logX float64 // roughly
}

func (g upperGamma) formula(a *ball.Arithmetic) *ball.Ball {
	// Γ(s, x) is about x^(s−1)·e^−x for a large x. Its share of Γ(s), times x^−2s, is about the least term of the asymptotic series.
	x := math.Exp(min(g.logX, 700))
	logGamma, _ := math.Lgamma(max(g.order, 1))
	if g.order < 0 {
		logGamma, _ = math.Lgamma(1 - g.order)
		logGamma = -logGamma
	}
	if g.wholeOrder(a) > 0 || x > math.Abs(g.order)+2 && (x+g.order*g.logX-logGamma)/math.Ln2 > float64(a.Bits)+2*math.Log2(x)+16 {
		return g.asymptotic(a)
	}
	if x > g.order {
		a.Raise(int64(max(x-(g.order-1)*g.logX+logGamma, 0) / math.Ln2))
	}
	if whole, _ := g.Base.RoundAt(g.s, 0, scaled.ToNearestEven); whole.Sign() <= 0 {
		// The derivative of log Γ(s, x) in s is a mean of log t, where t exceeds x by a number whose mean is below 2. So it is below 2·|log x| + 4.
		n, gap := int64(math.Round(-roughly(g.Evaluator, whole))), g.UnroundedSum(g.s, whole.Neg())
		if gap.IsZero() {
			return g.atPole(a, n)
		}
		if share := g.Top(gap) + bitsOf(2*math.Abs(g.logX)+4) + 1; share < -int64(a.Bits) {
			return a.Mul(g.atPole(a, n), a.Int(1).Widen(share)) // the other roundings hide this radius from any test
		}
		a.Raise(max(-g.Top(gap), 0)) // the two parts below each have a pole there
	}
	// The part below x is x^s·e^−x/s times 1 + x/(s + 1) + x²/((s + 1)(s + 2)) + ···.
	s := g.Enclose(a, g.s)
	sum := g.sum(a, g.Enclose(a, g.x), plusInt(g.Evaluator, g.s, 1), false)
	return a.Sub(gammaOf(g.Evaluator, a, g.s).value(g.Evaluator, a), g.timesKernel(a, a.Div(sum, s)))
}

// asymptotic is x^(s−1)·e^−x times 1 + (s − 1)/x + (s − 1)(s − 2)/x² + ···. What is left after k terms is the next times the same sum for s − k,
// which is below 1/(1 − r) for its first ratio r, or below 1 if that is negative.
func (g upperGamma) asymptotic(a *ball.Arithmetic) *ball.Ball {
	inverse := a.Inv(g.Enclose(a, g.x))
	return g.timesKernel(a, a.Mul(inverse, g.sum(a, a.Copy(inverse).Negate(), plusInt(g.Evaluator, g.s.Neg(), 1), true)))
}

// wholeOrder returns s if that is a whole number from 1 to about the precision, and otherwise 0. The asymptotic series then ends, and is exact for any x.
func (g upperGamma) wholeOrder(a *ball.Arithmetic) uint64 {
	if n, whole := g.Base.MachineInt(g.s).Uint64(); whole && n <= uint64(a.Bits/8) && math.Abs(g.logX) < 1<<20 {
		return n
	}
	return 0
}

// timesKernel returns x^s·e^−x·factor.
func (g upperGamma) timesKernel(a *ball.Arithmetic, factor *ball.Ball) *ball.Ball {
	x := g.Enclose(a, g.x)
	power := a.Copy(x).Negate()
	if n := g.wholeOrder(a); n > 0 {
		factor = a.Mul(factor, a.Pow(x, n))
	} else if !g.s.IsZero() {
		power = a.Add(power, a.Mul(g.Enclose(a, g.s), a.Log(x)))
	}
	return expTimes(g.Evaluator, a, power, factor)
}

// sum returns the series with the one factor k + offset, which is far quicker if that is a short fraction.
func (g upperGamma) sum(a *ball.Arithmetic, z *ball.Ball, offset number, asymptotic bool) *ball.Ball {
	const maxDenominator = 1 << 20
	short := g.Base.Reduce(offset)
	den := math.Pow(float64(g.Base.Radix()), float64(max(-short.Exp(), 0)))
	if den > maxDenominator {
		return sums.Series{Z: z, Real: g.Enclose(a, offset), Asymptotic: asymptotic}.Sum(a)
	}
	num, _ := g.Base.MachineInt(g.UnroundedProduct(short, g.Base.FromInt64(int64(den)))).Int64()
	factor := []sums.Factor{linear(int64(den), num)}
	if asymptotic {
		return sums.Series{Z: a.Div(z, a.Int(int64(den))), Above: factor, Asymptotic: true}.Sum(a)
	}
	return sums.Series{Z: a.Mul(z, a.Int(int64(den))), Below: factor}.Sum(a)
}

// atPole returns Γ(−n, x), which is (−1)^n/n! times −Ei(−x) − e^−x·(0!/x − 1!/x² + ··· ± (n − 1)!/x^n).
func (g upperGamma) atPole(a *ball.Arithmetic, n int64) *ball.Ball {
	z := ei(g.Evaluator, a, argumentOf(g.Evaluator, g.x.Neg()))
	if n > 0 {
		x := g.Enclose(a, g.x)
		sum := sums.Series{Z: a.Div(a.Int(-1), x), Above: []sums.Factor{linear(1, 1)}, Terms: int(n)}.Sum(a)
		z = a.Div(a.Add(z, a.Div(sum, a.Mul(x, a.Exp(x)))), factorial(a, n))
	}
	return z.NegateIf(n%2 == 0)
}
