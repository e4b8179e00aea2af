package interval

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/intervalmath"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// Pi returns π.
func Pi[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Constant(sibling.Evaluator(c), "Pi", elementary.Pi)}
}

// E returns e, the base of natural logarithms.
func E[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Constant(sibling.Evaluator(c), "E", elementary.E)}
}

// Ln2 returns the natural logarithm of 2.
func Ln2[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Constant(sibling.Evaluator(c), "Ln2", elementary.Ln2)}
}

// Exp returns e^x.
func Exp[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Exp(sibling.Evaluator(c), x.v)}
}

// Exp2 returns 2^x.
func Exp2[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Exp2(sibling.Evaluator(c), x.v)}
}

// Exp10 returns 10^x.
func Exp10[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Exp10(sibling.Evaluator(c), x.v)}
}

// Expm1 returns e^x − 1.
func Expm1[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Expm1(sibling.Evaluator(c), x.v)}
}

// Log returns the natural logarithm of x > 0.
func Log[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Log(sibling.Evaluator(c), x.v)}
}

// Log2 returns the binary logarithm of x > 0.
func Log2[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Log2(sibling.Evaluator(c), x.v)}
}

// Log10 returns the decimal logarithm of x > 0.
func Log10[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Log10(sibling.Evaluator(c), x.v)}
}

// Log1p returns the natural logarithm of 1 + x, for x > −1.
func Log1p[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Log1p(sibling.Evaluator(c), x.v)}
}

// Pow returns x^y, for x > 0, and for x = 0 if y > 0. A negative x is outside the domain even if y is whole, so use [PowInt] for that.
func Pow[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x, y Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Pow(sibling.Evaluator(c), x.v, y.v)}
}

// PowInt returns x^n, with x^0 = 1. If n is negative, 0 is outside the domain.
func PowInt[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B], n int64) Interval[L, B] {
	return Interval[L, B]{intervalmath.PowInt(sibling.Evaluator(c), x.v, n)}
}

// Cbrt returns the cube root of x.
func Cbrt[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Cbrt(sibling.Evaluator(c), x.v)}
}

// Root returns x^(1/n), for n ≠ 0. If n is even, negative numbers are outside the domain. If n is negative, 0 is outside it.
func Root[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B], n int64) Interval[L, B] {
	return Interval[L, B]{intervalmath.Root(sibling.Evaluator(c), x.v, n)}
}

// Hypot returns √(x² + y²).
func Hypot[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x, y Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Hypot(sibling.Evaluator(c), x.v, y.v)}
}
