package special

import (
	"cmp"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Exact: 0 where x + y is a pole, and some of B(x, n) = (n − 1)!/(x·(x + 1)···(x + n − 1)). What is negligibly near to one of
// those, or to 1/x + 1/y, costs no more bits than beyondExtent allows.

// maxExactBeta is an n beyond which B(x, n) never ends, unless x is a lesser whole number. Each prime that does not divide
// the base divides n such factors as often as it does n!, and their product is too large for 2 and 5 to make up the rest.
const maxExactBeta = 64

// Beta returns Γ(x)·Γ(y)/Γ(x + y).
func Beta(c ziv.Evaluator, x, y number) number {
	const op = "Beta"
	if z, done := c.TryShortPair(x, y, tryFor(c).beta); done {
		return z
	}
	if c.Base.Cmp(x, y) > 0 {
		x, y = y, x
	}
	switch {
	case c.Rejects(op, x.Form()|y.Form()):
		return scaled.NaN()
	case x.IsInf() || y.IsInf():
		return betaOfInfinity(c, op, x, y)
	case x.IsZero() && y.IsZero() && x.SignBit() == y.SignBit(), x.IsZero() && !y.IsZero():
		return c.Pole(op, x.SignBit())
	case y.IsZero() && !isPole(c, x):
		return c.Pole(op, y.SignBit())
	case beyondExtent(c, x) || beyondExtent(c, y):
		return c.Invalid(op, "an argument is beyond 10^±1,000, and the precision")
	}
	sum, sign := c.UnroundedSum(x, y), scaled.Plus
	if isPole(c, x) && y.Sign() > 0 && isPole(c, sum) { // two poles cancel: B(x, n) = (−1)^n·B(1 − x − n, n)
		x, sign = plusInt(c, sum.Neg(), 1), scaled.SignOf(elementary.HalfTurns(c, y).Count == 2)
		if sum = c.UnroundedSum(x, y); c.Base.Cmp(x, y) > 0 {
			x, y = y, x
		}
	}
	switch {
	case isPole(c, x) || isPole(c, y):
		return c.Invalid(op, "an argument is a pole of Gamma")
	case isPole(c, sum):
		return c.Round(op, number{})
	}
	for _, pair := range [2][2]number{{x, y}, {y, x}} {
		if n, whole := c.Base.MachineInt(pair[0]).Int64(); whole && n <= maxExactBeta {
			return rationalBeta(c, op, sign, pair[1], n)
		}
	}
	return c.Approximate(op, ziv.FormulaBits+stirlingLoss(c, max(c.Top(x), c.Top(y))+1), func(a *ball.Arithmetic) *ball.Ball {
		if z := cmp.Or(betaBesideWhole(c, a, x, y), betaBesideWhole(c, a, y, x)); z != nil {
			return z.NegateIf(sign == scaled.Minus)
		}
		g, h, both := gammaOf(c, a, x), gammaOf(c, a, y), gammaOf(c, a, sum)
		return expTimes(c, a, a.Sub(a.Add(g.log, h.log), both.log), a.Div(a.Mul(g.factor, h.factor), both.factor)).NegateIf(sign == scaled.Minus)
	})
}

// betaBesideWhole returns B(n + ε, y) if ε² does not count, and otherwise nil. That may lie so near to a fraction that it takes all the digits
// of ε to round, but it needs no Γ(y) to so many. Γ(y)/Γ(y + n) is a short product, and log Γ(y + n + ε) is ε·ψ(y + n) more, to within ε² times the slope of ψ.
// At a distance d ≤ 1/2 from the poles, that slope is below 4/d².
func betaBesideWhole(c ziv.Evaluator, a *ball.Arithmetic, x, y number) *ball.Ball {
	whole, _ := c.Base.RoundAt(x, 0, scaled.ToNearestEven)
	n, fits := c.Base.MachineInt(whole).Int64()
	if a.Bits < minFractionBits || !fits || integer.Abs(n) > maxExactBeta {
		return nil
	}
	gap, sum, distance := c.UnroundedSum(x, whole.Neg()), plusInt(c, y, n), -1.0
	if roughly(c, sum) < 0.5 {
		pole, _ := c.Base.RoundAt(sum, 0, scaled.ToNearestEven)
		if isPole(c, sum) {
			return nil
		}
		distance = c.Log2(c.UnroundedSum(sum, pole.Neg()))
	}
	if gap.IsZero() || c.Log2(gap)-distance > -float64(a.Bits/2+4) {
		return nil
	}
	z := gammaOf(c, a, x).value(c, a)
	for k := min(n, 0); k < max(n, 0); k++ {
		if factor := c.Enclose(a, plusInt(c, y, k)); n > 0 {
			z = a.Div(z, factor)
		} else {
			z = a.Mul(z, factor)
		}
	}
	// A round of Ziv's loop may have far more bits than it needs, so ψ gets only a part of those beyond ε.
	before := a.Raise(int64(precisionBits(c)) + (int64(a.Bits)+c.Top(gap))/8 - int64(a.Bits))
	slope := digammaOf(c, a, sum)
	a.Restore(before)
	return a.Mul(z, a.Exp(a.Mul(c.Enclose(a, gap), slope).Negate().Widen(-int64(a.Bits))))
}

func rationalBeta(c ziv.Evaluator, op string, sign scaled.Form, x number, n int64) number {
	product := x
	for k := int64(1); k < n; k++ {
		product = c.UnroundedProduct(product, plusInt(c, x, k))
	}
	return c.Quotient(op, c.Base.New(sign, exactFactorial(uint64(n-1)), 0), c.Base.Reduce(product))
}

// betaOfInfinity follows B(x, y) ≈ Γ(x)·y^−x for a large y, and B(x, n) ≈ (n − 1)!/x^n, for x ≤ y.
func betaOfInfinity(c ziv.Evaluator, op string, x, y number) number {
	switch {
	case x.Sign() > 0:
		return c.Round(op, number{})
	case x.IsFinite() && !isPole(c, x):
		return scaled.Inf(scaled.SignOf(elementary.HalfTurns(c, x).SineIsNegative()))
	case x.IsInf() && y.Sign() > 0 && c.Base.IsInt(y):
		return c.Round(op, scaled.Special(scaled.SignOf(elementary.HalfTurns(c, y).Count == 2)))
	}
	return c.Invalid(op, "there is no limit at this infinity")
}
