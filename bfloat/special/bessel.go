package special

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	core "github.com/bignum/bignum/internal/approx/special"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// Jn returns the Bessel function of the first kind, of order n. |n| may be up to 1,000,000. At least one of |x| and
// n²/|x| must be at most 50,000. In addition, x has the limit of [bfloat.Context.Sin].
func Jn[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], n int, x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](core.Jn(sibling.Evaluator(c), int64(n), sibling.Number(x)))
}

// Yn returns the Bessel function of the second kind, for x ≥ 0, within the limits of [Jn]. It has a pole at 0.
func Yn[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], n int, x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](core.Yn(sibling.Evaluator(c), int64(n), sibling.Number(x)))
}

// Ai returns Airy's function of the first kind, for x down to −10^10,000.
func Ai[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](core.Ai(sibling.Evaluator(c), sibling.Number(x)))
}
