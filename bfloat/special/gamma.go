package special

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	core "github.com/bignum/bignum/internal/approx/special"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ufloat"
)

// Gamma returns Γ(x), which for a whole x > 0 is (x − 1)!. It is ±Inf at ±0, and invalid at the negative whole numbers.
func Gamma[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](core.Gamma(sibling.Evaluator(c), sibling.Number(x)))
}

// Lgamma returns log |Γ(x)|, and the sign of Γ(x) as −1 or +1. It is +Inf at the poles and at either infinity.
func Lgamma[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) (z bfloat.BFloat[L, B], sign int) {
	v, sign := core.Lgamma(sibling.Evaluator(c), sibling.Number(x))
	return sibling.Float[L, B](v), sign
}

// Digamma returns ψ(x), the derivative of log |Γ(x)|. It is ∓Inf at ±0, and invalid at the negative whole numbers.
func Digamma[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](core.Digamma(sibling.Evaluator(c), sibling.Number(x)))
}

// Beta returns Γ(x)·Γ(y)/Γ(x + y), or its limit where two poles cancel. Unless an argument is 0 or infinite, its size
// must be from 10^−1,000 to 10^1,000. If the range from B^−Prec to B^Prec is wider, that range applies.
func Beta[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x, y bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](core.Beta(sibling.Evaluator(c), sibling.Number(x), sibling.Number(y)))
}

// UpperGamma returns the upper incomplete gamma function Γ(s, x): the integral of t^(s−1)·e^−t from x ≥ 0 up. It is not
// divided by Γ(s), and at x = 0 it is [Gamma](s). A finite s must be from −10,000 to 10^9. Unless an argument is 0, its
// size must be at least 10^−1,000, or at least B^−Prec if that is smaller.
func UpperGamma[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], s, x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](core.UpperGamma(sibling.Evaluator(c), sibling.Number(s), sibling.Number(x)))
}

// maxBernoulli takes a few seconds.
const maxBernoulli = 100_000

// Bernoulli returns the n-th Bernoulli number exactly: 1, −1/2, 1/6, 0, −1/30 and so on from n = 0. It computes about
// n/17 powers that are as long as the result. It panics with [ubig.ErrTooLarge] for an even n above 100,000.
func Bernoulli(n uint64) rat.Rat {
	switch {
	case n == 0:
		return rat.New(1, 1)
	case n == 1:
		return rat.New(-1, 2)
	case n%2 == 1:
		return rat.Rat{}
	case n > maxBernoulli:
		panic(fault.With(fault.ErrTooLarge, "the index of a Bernoulli number is above 100,000"))
	}
	num, den := core.Bernoulli(int(n))
	return rat.Ratio(sbig.Int(num), sbig.Int(den.Int()))
}
