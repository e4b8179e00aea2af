package interval

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	"github.com/bignum/bignum/internal/approx/intervalmath"
	"github.com/bignum/bignum/internal/approx/special"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// Euler returns Euler's constant γ.
func Euler[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Constant(sibling.Evaluator(c), "Euler", special.Euler)}
}

// Catalan returns Catalan's constant.
func Catalan[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Constant(sibling.Evaluator(c), "Catalan", special.Catalan)}
}

// Erf returns the error function of x.
func Erf[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Erf(sibling.Evaluator(c), x.v)}
}

// Erfc returns 1 − Erf(x).
func Erfc[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Erfc(sibling.Evaluator(c), x.v)}
}

// Gamma returns Γ(x). Zero and the negative whole numbers are outside the domain, and the result is [Entire] if one lies strictly inside x.
// If Γ turns inside x, the result may be a little wider than the tightest.
func Gamma[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Gamma(sibling.Evaluator(c), x.v)}
}

// Lgamma returns log |Γ(x)|, under the rules of [Gamma].
func Lgamma[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Lgamma(sibling.Evaluator(c), x.v)}
}

// Zeta returns Riemann's ζ(x), for x ≠ 1. Below −2.6875 the result is wider than the tightest, but it shrinks with x.
func Zeta[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Zeta(sibling.Evaluator(c), x.v)}
}

// Jn returns the Bessel function of the first kind, within the limits of [special.Jn].
// If |x| exceeds |n|, the result may be twice as wide as x.
func Jn[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], n int, x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Jn(sibling.Evaluator(c), int64(n), x.v)}
}
