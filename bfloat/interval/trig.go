package interval

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	"github.com/bignum/bignum/internal/approx/intervalmath"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// Sin returns the sine of x radians. Sin, Cos and Tan are invalid if all of x is beyond the limit of [bfloat.Context.Sin].
func Sin[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Sin(sibling.Evaluator(c), x.v)}
}

// Cos returns the cosine of x radians.
func Cos[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Cos(sibling.Evaluator(c), x.v)}
}

// Tan returns the tangent of x radians. If x holds a pole, the result is [Entire], and [bfloat.Invalid] is raised.
func Tan[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Tan(sibling.Evaluator(c), x.v)}
}

// Asin returns the angle from −π/2 to π/2 whose sine is x, for x from −1 to 1.
func Asin[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Asin(sibling.Evaluator(c), x.v)}
}

// Acos returns the angle from 0 to π whose cosine is x, for x from −1 to 1.
func Acos[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Acos(sibling.Evaluator(c), x.v)}
}

// Atan returns the angle from −π/2 to π/2 whose tangent is x.
func Atan[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Atan(sibling.Evaluator(c), x.v)}
}

// Atan2 returns the angle of the point (x, y), which is above −π and at most π. The origin is outside the domain.
// If the points lie both on and below the negative x axis, the result runs from −π to π, and no flag says that the angle jumps there.
func Atan2[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], y, x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Atan2(sibling.Evaluator(c), y.v, x.v)}
}

// Sinh returns the hyperbolic sine of x.
func Sinh[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Sinh(sibling.Evaluator(c), x.v)}
}

// Cosh returns the hyperbolic cosine of x.
func Cosh[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Cosh(sibling.Evaluator(c), x.v)}
}

// Tanh returns the hyperbolic tangent of x.
func Tanh[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Tanh(sibling.Evaluator(c), x.v)}
}

// Asinh returns the inverse hyperbolic sine of x.
func Asinh[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Asinh(sibling.Evaluator(c), x.v)}
}

// Acosh returns the inverse hyperbolic cosine of x ≥ 1.
func Acosh[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Acosh(sibling.Evaluator(c), x.v)}
}

// Atanh returns the inverse hyperbolic tangent of x, for x strictly between −1 and 1.
func Atanh[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Atanh(sibling.Evaluator(c), x.v)}
}
