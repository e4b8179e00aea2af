package bfloat

import (
	"github.com/bignum/bignum/internal/approx/elementary"
)

// Sinh returns the hyperbolic sine of x.
func (c *Context[L, B]) Sinh(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Sinh(c.evaluator(), x.v)}
}

// Cosh returns the hyperbolic cosine of x.
func (c *Context[L, B]) Cosh(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Cosh(c.evaluator(), x.v)}
}

// Tanh returns the hyperbolic tangent of x.
func (c *Context[L, B]) Tanh(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Tanh(c.evaluator(), x.v)}
}

// Asinh returns the inverse hyperbolic sine of x.
func (c *Context[L, B]) Asinh(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Asinh(c.evaluator(), x.v)}
}

// Acosh returns the inverse hyperbolic cosine of x ≥ 1.
func (c *Context[L, B]) Acosh(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Acosh(c.evaluator(), x.v)}
}

// Atanh returns the inverse hyperbolic tangent of x, for x from −1 to 1.
func (c *Context[L, B]) Atanh(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Atanh(c.evaluator(), x.v)}
}

// Sin returns the sine of x radians. Sin, Cos and Tan are invalid if the exponent of x's leading
// digit is above 1,000,000 in base 10, or 4,000,000 in base 2.
func (c *Context[L, B]) Sin(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Sin(c.evaluator(), x.v)}
}

// Cos returns the cosine of x radians.
func (c *Context[L, B]) Cos(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Cos(c.evaluator(), x.v)}
}

// Tan returns the tangent of x radians.
func (c *Context[L, B]) Tan(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Tan(c.evaluator(), x.v)}
}

// Asin returns the angle in [−π/2, π/2] whose sine is x.
func (c *Context[L, B]) Asin(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Asin(c.evaluator(), x.v)}
}

// Acos returns the angle in [0, π] whose cosine is x.
func (c *Context[L, B]) Acos(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Acos(c.evaluator(), x.v)}
}

// Atan returns the angle in [−π/2, π/2] whose tangent is x.
func (c *Context[L, B]) Atan(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Atan(c.evaluator(), x.v)}
}

// Atan2 returns the angle in [−π, π] of the point (x, y), with the special cases of math.Atan2.
func (c *Context[L, B]) Atan2(y, x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Atan2(c.evaluator(), y.v, x.v)}
}
