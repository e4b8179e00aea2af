// Package special has the special functions, and the rest of the operations that IEEE 754 recommends, for the floats of
// package bfloat.
//
// Each function takes a context first, and behaves as the context's own methods do. It rounds its exact result once, in
// either base. A NaN operand gives NaN. An exact result does not raise [bfloat.Inexact], and is found even at Prec 0.
// [bfloat.Context.Watch] can cancel the work.
//
// A name that package math has is the same function here. Poles, infinities and signed zeros follow IEEE 754. Where
// that standard is silent, they follow MPFR. An argument beyond a stated limit gives NaN, and raises [bfloat.Invalid].
package special

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	core "github.com/bignum/bignum/internal/approx/special"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// Euler returns the constant γ = 0.5772… of Euler and Mascheroni. It is cached, as π is.
func Euler[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](core.Euler(sibling.Evaluator(c)))
}

// Catalan returns Catalan's constant, 0.9159….
func Catalan[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](core.Catalan(sibling.Evaluator(c)))
}

// Zeta returns Riemann's ζ(x). It has a pole at 1, and is invalid at −Inf.
func Zeta[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](core.Zeta(sibling.Evaluator(c), sibling.Number(x)))
}

// Ei returns the exponential integral, which is −Inf at 0. For x > 0, the integral E₁(x) is −Ei(−x).
func Ei[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](core.Ei(sibling.Evaluator(c), sibling.Number(x)))
}

// Li2 returns the dilogarithm x + x²/4 + x³/9 + ···, and for x > 1 its real part.
func Li2[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](core.Li2(sibling.Evaluator(c), sibling.Number(x)))
}

// AGM returns the arithmetic-geometric mean. It is 0 if x or y is 0, and otherwise invalid if either is negative.
func AGM[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x, y bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](core.AGM(sibling.Evaluator(c), sibling.Number(x), sibling.Number(y)))
}
