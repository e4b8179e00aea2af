package complexmath

import (
	"math"
	"math/cmplx"

	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/scaled"
)

var (
	logFormula   = formula{log[short], log[long], log[expansion]}
	log10Formula = formula{log10[short], log10[long], func(x, y expansion) (re, im expansion) {
		return norm(x, y).Log10().Scale(-1), y.Atan2(x).DivConst(series.Ln10)
	}}
	asinFormula  = formula{asin[short], asin[long], asin[expansion]}
	acosFormula  = formula{acos[short], acos[long], acos[expansion]}
	acoshFormula = formula{acosh[short], acosh[long], acosh[expansion]}
	atanhFormula = formula{atanh[short], atanh[long], atanh[expansion]}
)

// Log returns the logarithm whose imaginary part is from −π to π.
func Log(c ziv.Evaluator, z Complex) Complex {
	const op = "Log"
	switch w, done := atInfinity(c, op, z, cmplx.Log); {
	case done:
		return w
	case z.onAxis():
		return Complex{logOnAxis(c, op, z, elementary.Log), elementary.Atan2(c, z.Im, z.Re)}
	}
	return logFormula.round(c, op, z, 0)
}

// Log10 returns Log over log 10.
func Log10(c ziv.Evaluator, z Complex) Complex {
	const op = "Log10"
	switch {
	case c.Rejects(op, 0):
		return NaN()
	case z.IsFinite() && !z.onAxis():
		return log10Formula.round(c, op, z, 0)
	}
	v := cmplx.Log(standIn(c, z))
	w := Complex{c.Base.FromFloat64(real(v)), c.Base.FromFloat64(imag(v))}
	if z.IsFinite() {
		w.Re = logOnAxis(c, op, z, elementary.Log10)
	}
	if w.Im.Sign() != 0 {
		w.Im = eighthTurns(c, op, int64(math.Round(imag(v)/(math.Pi/4))), true)
	}
	return w
}

func logOnAxis(c ziv.Evaluator, op string, z Complex, log func(c ziv.Evaluator, x number) number) number {
	switch {
	case z.IsZero():
		return c.Pole(op, scaled.Minus)
	case z.Im.IsZero():
		return log(c, z.Re.Abs())
	}
	return log(c, z.Im.Abs())
}

func beyondOne(c ziv.Evaluator, x number) bool { return c.Base.CmpAbs(x, scaled.One()) > 0 }

// rightAngle returns ±π/2.
func rightAngle(c ziv.Evaluator, op string, sign scaled.Form) number {
	return eighthTurns(c, op, 2-4*int64(sign), false)
}

// Asin returns the inverse sine.
func Asin(c ziv.Evaluator, z Complex) Complex { return anyAsin(c, "Asin", z) }

// Asinh returns the inverse hyperbolic sine.
func Asinh(c ziv.Evaluator, z Complex) Complex { return anyAsin(c, "Asinh", z.swapped()).swapped() }

func anyAsin(c ziv.Evaluator, op string, z Complex) Complex {
	switch w, done := atInfinity(c, op, z, cmplx.Asin); {
	case done:
		return w
	case z.Re.IsZero():
		return Complex{c.Round(op, z.Re), elementary.Asinh(c, z.Im)}
	case z.Im.IsZero() && beyondOne(c, z.Re):
		return Complex{rightAngle(c, op, z.Re.SignBit()), withSign(c, z.Im.SignBit(), elementary.Acosh, z.Re.Abs())}
	case z.Im.IsZero():
		return Complex{elementary.Asin(c, z.Re), c.Round(op, z.Im)}
	}
	return asinFormula.round(c, op, z, 0)
}

// Acos returns the inverse cosine.
func Acos(c ziv.Evaluator, z Complex) Complex {
	const op = "Acos"
	switch w, done := atInfinity(c, op, z, cmplx.Acos); {
	case done:
		return w
	case z.onAxis():
		return Complex{angleOnAxis(c, z), withSign(c, z.Im.Neg().SignBit(), heightOnAxis, z)}
	}
	return acosFormula.round(c, op, z, 0)
}

// Acosh returns the inverse hyperbolic cosine, which is ±i·acos z.
func Acosh(c ziv.Evaluator, z Complex) Complex {
	const op = "Acosh"
	switch w, done := atInfinity(c, op, z, cmplx.Acosh); {
	case done:
		return w
	case z.onAxis():
		return Complex{heightOnAxis(c, z), withSign(c, z.Im.SignBit(), angleOnAxis, z)}
	}
	return acoshFormula.round(c, op, z, 0)
}

// angleOnAxis returns the real part of acos z.
func angleOnAxis(c ziv.Evaluator, z Complex) number {
	if beyondOne(c, z.Re) {
		return elementary.Acos(c, scaled.One().WithSign(z.Re.SignBit()))
	}
	return elementary.Acos(c, z.Re)
}

// heightOnAxis returns the size of its imaginary part.
func heightOnAxis(c ziv.Evaluator, z Complex) number {
	if beyondOne(c, z.Re) {
		return elementary.Acosh(c, z.Re.Abs())
	}
	return elementary.Asinh(c, z.Im.Abs())
}

// Atanh returns the inverse hyperbolic tangent.
func Atanh(c ziv.Evaluator, z Complex) Complex { return anyAtanh(c, "Atanh", z) }

// Atan returns the inverse tangent.
func Atan(c ziv.Evaluator, z Complex) Complex { return anyAtanh(c, "Atan", z.swapped()).swapped() }

func anyAtanh(c ziv.Evaluator, op string, z Complex) Complex {
	switch w, done := atInfinity(c, op, z, cmplx.Atanh); {
	case done:
		return w
	case z.Re.IsZero():
		return Complex{c.Round(op, z.Re), elementary.Atan(c, z.Im)}
	case z.Im.IsZero() && beyondOne(c, z.Re):
		return Complex{atanhFormula.round(c, op, z, 0).Re, rightAngle(c, op, z.Im.SignBit())}
	case z.Im.IsZero():
		return Complex{elementary.Atanh(c, z.Re), c.Round(op, z.Im)}
	}
	return atanhFormula.round(c, op, z, 0)
}
