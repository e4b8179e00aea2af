package special

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// SinPi returns sin πx, for any finite x. At a whole number it is a zero with the sign of x.
func SinPi[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](elementary.SinPi(sibling.Evaluator(c), sibling.Number(x)))
}

// CosPi returns cos πx. Its zeros are positive.
func CosPi[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](elementary.CosPi(sibling.Evaluator(c), sibling.Number(x)))
}

// TanPi returns tan πx. Its zeros and poles have the sign of SinPi(x)/CosPi(x).
func TanPi[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](elementary.TanPi(sibling.Evaluator(c), sibling.Number(x)))
}

// AsinPi returns asin(x)/π, for x in [−1, 1].
func AsinPi[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](elementary.AsinPi(sibling.Evaluator(c), sibling.Number(x)))
}

// AcosPi returns acos(x)/π, for x in [−1, 1].
func AcosPi[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](elementary.AcosPi(sibling.Evaluator(c), sibling.Number(x)))
}

// AtanPi returns atan(x)/π.
func AtanPi[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](elementary.AtanPi(sibling.Evaluator(c), sibling.Number(x)))
}

// Atan2Pi returns the angle of the point (x, y) over π, from −1 to 1.
func Atan2Pi[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], y, x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](elementary.Atan2Pi(sibling.Evaluator(c), sibling.Number(y), sibling.Number(x)))
}

// Exp10 returns 10^x.
func Exp10[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](elementary.Exp10(sibling.Evaluator(c), sibling.Number(x)))
}

// Exp2m1 returns 2^x − 1, which is accurate even for x near 0.
func Exp2m1[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](elementary.Exp2m1(sibling.Evaluator(c), sibling.Number(x)))
}

// Exp10m1 returns 10^x − 1, which is accurate even for x near 0.
func Exp10m1[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](elementary.Exp10m1(sibling.Evaluator(c), sibling.Number(x)))
}

// Log2p1 returns the binary logarithm of 1 + x. It has a pole at −1.
func Log2p1[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](elementary.Log2p1(sibling.Evaluator(c), sibling.Number(x)))
}

// Log10p1 returns the decimal logarithm of 1 + x. It has a pole at −1.
func Log10p1[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](elementary.Log10p1(sibling.Evaluator(c), sibling.Number(x)))
}

// Compound returns (1 + x)^n, for x ≥ −1. That is what 1 grows to in n periods at the interest rate x. For n = 0 it is
// 1, even if x is NaN.
func Compound[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x bfloat.BFloat[L, B], n int64) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](elementary.Compound(sibling.Evaluator(c), sibling.Number(x), n))
}
