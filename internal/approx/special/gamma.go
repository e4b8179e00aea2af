package special

import (
	"math"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/sums"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Exact: Gamma of a whole number, and Lgamma of 1 and 2. Negligibly near: Gamma and Digamma of a tiny x, to ±1/x.

// stirlingReach is the argument from which the series is used, as a share of the precision.
const stirlingReach = 0.3

var (
	stirlingTerms = bernoulliTable(stirlingReach, func(n uint64) integer.Nat { return integer.Word(n * (n - 1)) })
	digammaTerms  = bernoulliTable(stirlingReach, integer.Word)
)

// shifted returns x + n for the least even n from which Stirling's series is the cheaper way on. Its least
// term is about e^(−2π·x), so it needs an x above 0.11 of the bits.
func shifted(a *ball.Arithmetic, x *ball.Ball) (y *ball.Ball, n int) {
	start := stirlingReach*float64(a.Bits) + 2
	n = 2 * int(max(start-x.Rough(), 0)/2)
	return a.AddInt(x, int64(n)), n
}

// asymptoticSum returns a series in 1/y² from the table, with an absolute error. For y > 0 the rest of Stirling's series or of its
// derivative is less than its first term (DLMF 5.11(ii)), and the j-th of either is below 4·(2j − 1)!·y/(2πy)^2j.
func asymptoticSum(a *ball.Arithmetic, terms *table, y, overSquare *ball.Ball) *ball.Ball {
	gain := 2 * (y.Log2() + math.Log2(2*math.Pi) - 0.012) // y may be 1/128 below its mid
	n := 1
	for size := 5 + y.Log2() - 2*gain; size > -float64(a.Bits); n++ {
		size += log2Above(float64(2*n+2)*float64(2*n+3)) - gain
	}
	return terms.polynomial(a, n, overSquare)
}

// gammaParts are Γ(x) as e^log·factor.
type gammaParts struct{ log, factor *ball.Ball }

// positiveGamma is for x > 0. The error of the logarithm is absolute, and grows with its size.
func positiveGamma(a *ball.Arithmetic, x *ball.Ball) (g gammaParts) {
	if x.Vague() {
		return g
	}
	if g, ok := gammaBesideFraction(a, x); ok {
		return g
	}
	y, n := shifted(a, x)
	if g.factor = a.Int(1); n > 0 {
		product, _ := sums.Rising(a, x, n, false)
		g.factor = a.Div(g.factor, product)
	}
	inverse := a.Inv(y)
	// The terms left out are far below the radius of the logarithm times y, which hides them from any test.
	rest := a.Mul(asymptoticSum(a, stirlingTerms, y, a.Mul(inverse, inverse)), inverse).Widen(-int64(a.Bits))
	main := a.Sub(a.Mul(a.Add(y, a.Int(-1).Scale(-1)), a.Log(y)), y)
	g.log = a.Add(main, a.Add(logRootTwoPi.value(a), rest))
	return g
}

// gammaOf is for any x but a pole, by Γ(x)·Γ(1 − x) = π/sin πx.
func gammaOf(c ziv.Evaluator, a *ball.Arithmetic, x number) gammaParts {
	if !x.Negative() {
		return positiveGamma(a, c.Enclose(a, x))
	}
	g := positiveGamma(a, a.AddInt(c.Enclose(a, x.Abs()), 1))
	return gammaParts{g.log.Negate(), a.Div(a.Pi(), a.Mul(elementary.HalfTurns(c, x).Sin(c, a), g.factor))}
}

func (g gammaParts) value(c ziv.Evaluator, a *ball.Arithmetic) *ball.Ball {
	return expTimes(c, a, g.log, g.factor)
}

// stirlingLoss returns the bits before the point of log Γ(x), for an x below 2^top, or once it is shifted.
func stirlingLoss(c ziv.Evaluator, top int64) int64 {
	top = max(top, bitsOf(precisionBits(c)))
	return top + bitsOf(float64(top))
}

// factorial returns n!, and may lose 32 bits.
func factorial(a *ball.Arithmetic, n int64) *ball.Ball {
	if n <= 100+int64(a.Bits)/2 {
		return a.Exact(false, exactFactorial(uint64(n)), 0)
	}
	g := positiveGamma(a, a.Int(n+1))
	return a.Mul(a.Exp(g.log), g.factor)
}

// shortFactorial returns Γ(x) for a whole x > 0, unless it is certainly longer than the precision even without its zeros. Those are
// never half of it.
func shortFactorial(c ziv.Evaluator, x number) (z number, ok bool) {
	n, whole := c.Base.MachineInt(x).Int64()
	if !whole || n <= 0 {
		return z, false
	}
	size, _ := math.Lgamma(float64(n))
	limit := 2*precisionBits(c) + 64
	if c.ExactOnly() {
		limit = digits.MaxGap * c.BitsPerDigit()
	}
	if size/math.Ln2 > limit {
		return z, false
	}
	return c.Base.New(scaled.Plus, exactFactorial(uint64(n-1)), 0), true
}

func isPole(c ziv.Evaluator, x number) bool { return x.Sign() <= 0 && c.Base.IsInt(x) }

// Gamma returns Γ(x).
func Gamma(c ziv.Evaluator, x number) number {
	if z, done := c.TryShort(x, tryFor(c).gamma); done {
		return z
	}
	return gamma(c, "Gamma", x)
}

// atGammaPole settles NaN, the infinities and the poles, for a function that next to 0 is about 1/x with this sign.
func atGammaPole(c ziv.Evaluator, op string, x number, sign scaled.Form) (z number, done bool) {
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN(), true
	case x.Form() == scaled.Infinite:
		return x, true
	case x.IsZero():
		return c.Pole(op, x.SignBit()^sign), true
	case x.IsInf() || isPole(c, x):
		return c.Invalid(op, "the argument is a negative whole number"), true
	case c.Negligible(x, 1, scaled.One()): // Γ(x) is 1/x − γ + ···, and ψ(x) is −1/x − γ + ···
		return c.NudgedQuotient(op, scaled.One().WithSign(sign), x, x.SignBit() != sign)
	}
	return z, false
}

func gamma(c ziv.Evaluator, op string, x number) number {
	if z, done := atGammaPole(c, op, x, scaled.Plus); done {
		return z
	}
	if z, ok := shortFactorial(c, x); ok {
		return c.RoundFinite(op, z)
	}
	return c.Approximate(op, ziv.FormulaBits+stirlingLoss(c, exponentLoss(c.Top(x))), func(a *ball.Arithmetic) *ball.Ball {
		return gammaOf(c, a, x).value(c, a)
	})
}

// Lgamma returns log |Γ(x)| and the sign of Γ(x), which is +1 where that has none.
func Lgamma(c ziv.Evaluator, x number) (z number, sign int) {
	const op = "Lgamma"
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN(), 1
	case x.IsInf():
		return x.Abs(), 1
	case x.IsZero():
		return c.Pole(op, scaled.Plus), 1 - 2*int(x.SignBit())
	case isPole(c, x):
		return c.Pole(op, scaled.Plus), 1
	}
	loss := ziv.FormulaBits + stirlingLoss(c, 0)
	if lead := c.Base.LeadingExp(x); !x.Negative() && -1 <= lead && lead <= 1 {
		gap := c.UnroundedProduct(plusInt(c, x, -1), plusInt(c, x, -2))
		if gap.IsZero() {
			return c.Round(op, number{}), 1
		}
		loss += max(-c.Top(gap), 0)
	}
	if sign = 1; x.Negative() && elementary.HalfTurns(c, x).SineIsNegative() {
		sign = -1
	}
	if z, done := c.TryShort(x, func(x short) short { return tryFor(c).gamma(x).WithSign(false).Log() }); done {
		return z, sign
	}
	return c.Approximate(op, loss, func(a *ball.Arithmetic) *ball.Ball {
		g := gammaOf(c, a, x)
		return a.Add(g.log, a.Log(g.factor.WithSign(false)))
	}), sign
}

// positiveDigamma returns ψ(x), for x > 0, with an error that is absolute, or relative to 1/x.
func positiveDigamma(a *ball.Arithmetic, x *ball.Ball) *ball.Ball {
	if x.Vague() {
		return nil
	}
	if x.Top() < -64 { // ψ(x) is ψ(1 + x) − 1/x, and few places of the first part count
		before := a.Raise(x.Top())
		rest := positiveDigamma(a, a.AddInt(x, 1))
		a.Restore(before)
		return a.Sub(rest, a.Inv(x))
	}
	if f, ok := fractionAt(a, x); ok && f.hasGamma(a) {
		return f.digamma(a).Widen(f.rest.MaxTop() + 2*max(2-x.Top(), 0) + 1) // the slope is below 1/x + 1/x²
	}
	y, n := shifted(a, x)
	inverse := a.Inv(y)
	square := a.Mul(inverse, inverse)
	rest := a.Add(a.Mul(asymptoticSum(a, digammaTerms, y, square), square), inverse.Scale(-1))
	z := a.Sub(a.Log(y), rest).Widen(-int64(a.Bits))
	if n > 0 {
		_, slope := sums.Rising(a, x, n, true)
		return a.Sub(z, slope)
	}
	return z
}

// Digamma returns ψ(x), the derivative of log Γ(x).
func Digamma(c ziv.Evaluator, x number) number {
	const op = "Digamma"
	if z, done := atGammaPole(c, op, x, scaled.Minus); done {
		return z
	}
	return c.Approximate(op, ziv.FormulaBits+8, func(a *ball.Arithmetic) *ball.Ball { return digammaOf(c, a, x) })
}

// digammaOf is for any x but a pole, by ψ(x) = ψ(1 − x) − π·cot πx.
func digammaOf(c ziv.Evaluator, a *ball.Arithmetic, x number) *ball.Ball {
	if !x.Negative() {
		return positiveDigamma(a, c.Enclose(a, x))
	}
	angle := elementary.HalfTurns(c, x)
	before := a.Bits
	if angle.Count%2 == 0 { // next to a pole, the cotangent is so large that few places of the rest count
		a.Raise(c.Top(angle.Rest) + 8)
	}
	z := positiveDigamma(a, a.AddInt(c.Enclose(a, x.Abs()), 1))
	if a.Restore(before); angle.Rest.IsZero() {
		return z
	}
	return a.Sub(z, a.Div(a.Pi(), angle.Tan(c, a)))
}
