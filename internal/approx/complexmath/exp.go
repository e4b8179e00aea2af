package complexmath

import (
	"math"
	"math/cmplx"

	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/scaled"
)

var (
	expFormula  = formula{exp[short], exp[long], exp[expansion]}
	rectFormula = formula{rect[short], rect[long], rect[expansion]}
	sinhFormula = formula{sinh[short], sinh[long], sinh[expansion]}
	coshFormula = formula{cosh[short], cosh[long], cosh[expansion]}
	tanhFormula = formula{tanh[short], tanh[long], tanh[expansion]}
	cotFormula  = formula{cot[short], cot[long], cot[expansion]}
)

// Exp returns e^z.
func Exp(c ziv.Evaluator, z Complex) Complex {
	const op = "Exp"
	switch w, done := atInfiniteAngle(c, op, z, cmplx.Exp); {
	case done:
		return w
	case z.Im.IsZero():
		return Complex{elementary.Exp(c, z.Re), c.Round(op, z.Im)}
	case z.Re.IsZero():
		return Complex{elementary.Cos(c, z.Im), elementary.Sin(c, z.Im)}
	}
	return expFormula.round(c, op, z, angleLoss(c, z))
}

// Rect returns radius·e^(i·angle).
func Rect(c ziv.Evaluator, radius, angle number) Complex {
	const op = "Rect"
	z := Complex{radius, angle}
	switch w, done := atInfiniteAngle(c, op, z, func(v complex128) complex128 { return cmplx.Rect(real(v), imag(v)) }); {
	case done:
		return w
	case angle.IsZero():
		return Round(c, op, Complex{radius, angle.NegIf(radius.SignBit())})
	case radius.IsZero():
		sin, cos := quadrant(c, angle)
		return Round(c, op, Complex{radius.NegIf(cos), radius.NegIf(sin)})
	}
	return rectFormula.round(c, op, z, max(c.Top(angle), 0))
}

// Sinh returns the hyperbolic sine.
func Sinh(c ziv.Evaluator, z Complex) Complex { return anySinh(c, "Sinh", z) }

// Sin returns the sine.
func Sin(c ziv.Evaluator, z Complex) Complex { return anySinh(c, "Sin", z.swapped()).swapped() }

func anySinh(c ziv.Evaluator, op string, z Complex) Complex {
	switch w, done := atInfiniteAngle(c, op, z, cmplx.Sinh); {
	case done:
		return w
	case z.Im.IsZero():
		return Complex{elementary.Sinh(c, z.Re), c.Round(op, z.Im)}
	case z.Re.IsZero():
		_, cos := quadrant(c, z.Im)
		return Complex{c.Round(op, z.Re.NegIf(cos)), elementary.Sin(c, z.Im)}
	}
	return sinhFormula.round(c, op, z, angleLoss(c, z))
}

// Cosh returns the hyperbolic cosine.
func Cosh(c ziv.Evaluator, z Complex) Complex { return anyCosh(c, "Cosh", z) }

// Cos returns the cosine, which is cosh iz.
func Cos(c ziv.Evaluator, z Complex) Complex { return anyCosh(c, "Cos", z.Conj().swapped()) }

func anyCosh(c ziv.Evaluator, op string, z Complex) Complex {
	switch w, done := atInfiniteAngle(c, op, z, cmplx.Cosh); {
	case done:
		return w
	case z.Im.IsZero():
		return Complex{elementary.Cosh(c, z.Re), c.Round(op, z.Im.NegIf(z.Re.SignBit()))}
	case z.Re.IsZero():
		sin, _ := quadrant(c, z.Im)
		return Complex{elementary.Cos(c, z.Im), c.Round(op, z.Re.NegIf(sin))}
	}
	return coshFormula.round(c, op, z, angleLoss(c, z))
}

// Tanh returns the hyperbolic tangent.
func Tanh(c ziv.Evaluator, z Complex) Complex { return anyTanh(c, "Tanh", z) }

// Tan returns the tangent.
func Tan(c ziv.Evaluator, z Complex) Complex { return anyTanh(c, "Tan", z.swapped()).swapped() }

// tanhAtLimit follows C17, which keeps a real part of zero. math/cmplx follows C11, which does not.
func tanhAtLimit(v complex128) complex128 {
	if real(v) == 0 {
		return complex(real(v), math.NaN())
	}
	return cmplx.Tanh(v)
}

func anyTanh(c ziv.Evaluator, op string, z Complex) Complex {
	switch w, done := atInfiniteAngle(c, op, z, tanhAtLimit); {
	case done:
		return w
	case z.Im.IsZero():
		return Complex{elementary.Tanh(c, z.Re), c.Round(op, z.Im)}
	case z.Re.IsZero():
		return Complex{c.Round(op, z.Re), elementary.Tan(c, z.Im)}
	}
	return tanhFormula.round(c, op, z, angleLoss(c, z))
}

// Cot returns the cotangent. Where the tangent's size is 1, it is the conjugate of that.
func Cot(c ziv.Evaluator, z Complex) Complex {
	const op = "Cot"
	switch w, done := atInfiniteAngle(c, op, z.swapped(), tanhAtLimit); {
	case done:
		return w.swapped().Conj()
	case z.IsZero():
		return Complex{c.Pole(op, scaled.Plus), scaled.Inf(scaled.Plus)}
	}
	w := cotFormula.round(c, op, z, angleLoss(c, z.swapped()))
	switch {
	case w.IsNaN():
	case z.Re.IsZero():
		w.Re = w.Re.WithSign(z.Re.SignBit())
	case z.Im.IsZero():
		w.Im = w.Im.WithSign(z.Im.Neg().SignBit())
	}
	return w
}
