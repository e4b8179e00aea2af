package special

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// Sum returns the exact sum of the terms, rounded once, however far apart their exponents are. So the order of the
// terms does not matter. The sum of no terms is +0. The sign of a zero, infinities, and the places of an exact decimal
// are the same as if you added the terms one by one without rounding.
func Sum[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], terms ...bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](sibling.Evaluator(c).Sum("Sum", sibling.Numbers(terms)))
}

// Dot returns x[0]·y[0] + x[1]·y[1] + ···, rounded once as by [Sum]. It is invalid if the lengths differ.
func Dot[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x, y []bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](sibling.Evaluator(c).Dot(sibling.Numbers(x), sibling.Numbers(y)))
}
