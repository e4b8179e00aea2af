package cmplx

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	"github.com/bignum/bignum/internal/approx/complexmath"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// On a cut, the sign of the zero part says from which side z comes.

// Sqrt returns the root whose real part is not negative. Its branch cut is the negative real axis.
func Sqrt[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Sqrt(sibling.Evaluator(c), z.core()))
}

// Pow returns e^(w·[Log](z)). Neither part of w may be above 10^10,000, unless z, w and the result are all real.
func Pow[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z, w Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Pow(sibling.Evaluator(c), "Pow", z.core(), w.core()))
}

// PowInt is [Pow] for a whole exponent.
func PowInt[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B], n int64) Complex[L, B] {
	return shell[L, B](complexmath.PowInt(sibling.Evaluator(c), z.core(), n))
}

// Exp returns e^z.
func Exp[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Exp(sibling.Evaluator(c), z.core()))
}

// Log returns the logarithm whose imaginary part is from −π to π. Its branch cut is the negative real axis.
func Log[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Log(sibling.Evaluator(c), z.core()))
}

// Log10 returns [Log](z)/log 10.
func Log10[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Log10(sibling.Evaluator(c), z.core()))
}

// Sin returns the sine.
func Sin[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Sin(sibling.Evaluator(c), z.core()))
}

// Cos returns the cosine.
func Cos[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Cos(sibling.Evaluator(c), z.core()))
}

// Tan returns the tangent.
func Tan[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Tan(sibling.Evaluator(c), z.core()))
}

// Cot returns the cotangent, which is [Inf] at 0.
func Cot[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Cot(sibling.Evaluator(c), z.core()))
}

// Sinh returns the hyperbolic sine.
func Sinh[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Sinh(sibling.Evaluator(c), z.core()))
}

// Cosh returns the hyperbolic cosine.
func Cosh[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Cosh(sibling.Evaluator(c), z.core()))
}

// Tanh returns the hyperbolic tangent.
func Tanh[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Tanh(sibling.Evaluator(c), z.core()))
}

// Asin returns the inverse sine. Its branch cuts are the real axis beyond ±1.
func Asin[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Asin(sibling.Evaluator(c), z.core()))
}

// Acos returns the inverse cosine. Its branch cuts are the real axis beyond ±1.
func Acos[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Acos(sibling.Evaluator(c), z.core()))
}

// Atan returns the inverse tangent. Its branch cuts are the imaginary axis beyond ±i.
func Atan[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Atan(sibling.Evaluator(c), z.core()))
}

// Asinh returns the inverse hyperbolic sine. Its branch cuts are the imaginary axis beyond ±i.
func Asinh[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Asinh(sibling.Evaluator(c), z.core()))
}

// Acosh returns the inverse hyperbolic cosine. Its branch cut is the real axis below 1.
func Acosh[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Acosh(sibling.Evaluator(c), z.core()))
}

// Atanh returns the inverse hyperbolic tangent. Its branch cuts are the real axis beyond ±1.
func Atanh[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Atanh(sibling.Evaluator(c), z.core()))
}
