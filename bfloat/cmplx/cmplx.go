// Package cmplx provides complex numbers whose parts are the floats of package bfloat, in base 2 or 10.
//
// A [Complex] is an immutable value, safe to copy and share. A function that may round takes a [bfloat.Context] first.
// It rounds each part of the exact result once, even a part that is tiny beside the other. It raises [bfloat.Inexact]
// only if a part is inexact, and it finds an exact result even at Prec 0. [bfloat.Context.Watch] can cancel every
// function except the basic arithmetic.
//
// A name that math/cmplx has means the same here. Branch cuts, signed zeros, infinities and NaN follow Annex G of C, as
// they do there. A function raises [bfloat.Invalid] if it gives a NaN although no operand had one. A pole raises
// [bfloat.DivByZero].
//
// The time depends on the precision, even if the parts differ greatly in size. An angle above 10^10,000 is invalid.
// Outside the basic arithmetic, so is a part whose exponent is beyond ±10^15.
package cmplx

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	"github.com/bignum/bignum/internal/approx/complexmath"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// A Complex is a real part and an imaginary one. The zero value is 0.
type Complex[L limb.Type, B ufloat.Base] struct{ re, im bfloat.BFloat[L, B] }

type (
	// Binary is the base-2 complex number with the default limb.
	Binary = Complex[limb.Default, ufloat.Base2]
	// Decimal is the base-10 complex number with the default limb.
	Decimal = Complex[limb.Default, ufloat.Base10]
)

func (z Complex[L, B]) core() complexmath.Complex {
	return complexmath.Complex{Re: sibling.Number(z.re), Im: sibling.Number(z.im)}
}

func shell[L limb.Type, B ufloat.Base](z complexmath.Complex) Complex[L, B] {
	return Complex[L, B]{sibling.Float[L, B](z.Re), sibling.Float[L, B](z.Im)}
}

// New returns re + i·im.
func New[L limb.Type, B ufloat.Base](re, im bfloat.BFloat[L, B]) Complex[L, B] {
	return Complex[L, B]{re, im}
}

// FromComplex128 returns v exactly.
func FromComplex128[L limb.Type, B ufloat.Base](v complex128) Complex[L, B] {
	return Complex[L, B]{bfloat.FromFloat64[L, B](real(v)), bfloat.FromFloat64[L, B](imag(v))}
}

// BinaryFromComplex128 is [FromComplex128] for a [Binary].
func BinaryFromComplex128(v complex128) Binary { return FromComplex128[limb.Default, ufloat.Base2](v) }

// DecimalFromComplex128 is [FromComplex128] for a [Decimal], so it is exact too.
func DecimalFromComplex128(v complex128) Decimal {
	return FromComplex128[limb.Default, ufloat.Base10](v)
}

// Inf returns the number whose parts are both +Inf.
func Inf[L limb.Type, B ufloat.Base]() Complex[L, B] {
	return New(bfloat.Inf[L, B](1), bfloat.Inf[L, B](1))
}

// NaN returns the number whose parts are both NaN.
func NaN[L limb.Type, B ufloat.Base]() Complex[L, B] { return shell[L, B](complexmath.NaN()) }

// Real returns the real part.
func (z Complex[L, B]) Real() bfloat.BFloat[L, B] { return z.re }

// Imag returns the imaginary part.
func (z Complex[L, B]) Imag() bfloat.BFloat[L, B] { return z.im }

// Complex128 rounds each part as [bfloat.BFloat.Float64] does, and reports whether both are exact.
func (z Complex[L, B]) Complex128() (v complex128, exact bool) {
	re, reExact := z.re.Float64()
	im, imExact := z.im.Float64()
	return complex(re, im), reExact && imExact
}

// Equal reports whether the parts are equal, each by [bfloat.BFloat.Equal].
func (z Complex[L, B]) Equal(w Complex[L, B]) bool { return z.re.Equal(w.re) && z.im.Equal(w.im) }

// IsZero reports whether both parts are zeros.
func (z Complex[L, B]) IsZero() bool { return z.re.IsZero() && z.im.IsZero() }

// IsInf reports whether a part of z is infinite, even if the other is NaN.
func IsInf[L limb.Type, B ufloat.Base](z Complex[L, B]) bool { return z.core().IsInf() }

// IsNaN reports whether a part of z is NaN, and the other is not infinite.
func IsNaN[L limb.Type, B ufloat.Base](z Complex[L, B]) bool { return z.core().IsNaN() }

// Neg returns −z, exactly.
func Neg[L limb.Type, B ufloat.Base](z Complex[L, B]) Complex[L, B] {
	return shell[L, B](z.core().Neg())
}

// Conj returns z with the opposite imaginary part, exactly.
func Conj[L limb.Type, B ufloat.Base](z Complex[L, B]) Complex[L, B] {
	return shell[L, B](z.core().Conj())
}
