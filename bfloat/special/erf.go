package special

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	core "github.com/bignum/bignum/internal/approx/special"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// Erf returns the error function of x.
func Erf[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](core.Erf(sibling.Evaluator(c), sibling.Number(x)))
}

// Erfc returns 1 − Erf(x), which is accurate even where that is tiny.
func Erfc[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](core.Erfc(sibling.Evaluator(c), sibling.Number(x)))
}

// Erfinv returns the inverse of [Erf], for x in [−1, 1]. The ends are poles.
func Erfinv[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](core.Erfinv(sibling.Evaluator(c), sibling.Number(x)))
}

// Erfcinv returns the inverse of [Erfc], for x in [0, 2]. The ends are poles.
func Erfcinv[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](core.Erfcinv(sibling.Evaluator(c), sibling.Number(x)))
}
