package special

import (
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/ziv"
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
		g, h, both := gammaOf(c, a, x), gammaOf(c, a, y), gammaOf(c, a, sum)
		return expTimes(c, a, a.Sub(a.Add(g.log, h.log), both.log), a.Div(a.Mul(g.factor, h.factor), both.factor)).NegateIf(sign == scaled.Minus)
	})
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
