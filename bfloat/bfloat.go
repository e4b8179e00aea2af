// Package bfloat provides correctly rounded floating-point numbers of any length,
// in base 2 or base 10, with the signed zeros, infinities and NaN of IEEE 754.
//
// A [BFloat] is an immutable value, safe to copy and share, and does not know its precision. Its own Add, Sub and Mul
// are exact. Everything that may round is a method of a [Context]. A context holds the precision, the rounding mode and
// the exponent range. It also has flags that record what has happened.
//
// A [Decimal] keeps its trailing zeros, as in General Decimal Arithmetic. So 1.50 + 1 prints as 2.50. The number of its
// places is called its scale, and [BFloat.Equal] ignores that. A float does not allocate while its mantissa fits 128
// bits.
//
// The widest exponent range, within which every float lies, is ±[MaxExp]. Where a comment gives a time, M(n) stands for
// the time of a product of n digits.
//
// Panics and errors match the Err values of package [ubig].
package bfloat

import (
	"unsafe"

	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ufloat"
)

// A BFloat is ±mantissa × B^exponent, an infinity, or NaN. The zero value is +0.
type BFloat[L limb.Type, B ufloat.Base] struct{ v scaled.Float }

// Every package that can see a BFloat or a Context compiles all its methods again. So each is a
// single call of a function that takes the base as an argument.

type (
	// Binary is the base-2 float with the default limb.
	Binary = BFloat[limb.Default, ufloat.Base2]
	// Decimal is the base-10 float with the default limb.
	Decimal = BFloat[limb.Default, ufloat.Base10]
)

type (
	// Base2 selects binary numbers.
	Base2 = ufloat.Base2
	// Base10 selects decimal numbers.
	Base10 = ufloat.Base10
)

// MaxExp is 10^18 − 1. It bounds the exponent of a leading digit, so the widest range is ±MaxExp.
const MaxExp = rounding.MaxExp

func baseOf[B ufloat.Base]() scaled.Base { return scaled.Base(unsafe.Sizeof(*new(B))) }

// Inf returns +Inf if sign ≥ 0, and otherwise −Inf.
func Inf[L limb.Type, B ufloat.Base](sign int) BFloat[L, B] {
	return BFloat[L, B]{scaled.Inf(scaled.SignOf(sign < 0))}
}

// NaN returns the one quiet NaN.
func NaN[L limb.Type, B ufloat.Base]() BFloat[L, B] { return BFloat[L, B]{scaled.NaN()} }

// IsNaN reports whether x is NaN.
func (x BFloat[L, B]) IsNaN() bool { return x.v.IsNaN() }

// IsInf reports whether x is +Inf or −Inf.
func (x BFloat[L, B]) IsInf() bool { return x.v.IsInf() }

// IsFinite reports whether x is neither an infinity nor NaN.
func (x BFloat[L, B]) IsFinite() bool { return x.v.IsFinite() }

// IsZero reports whether x is +0 or −0.
func (x BFloat[L, B]) IsZero() bool { return x.v.IsZero() }

// IsInt reports whether x is a whole number.
func (x BFloat[L, B]) IsInt() bool { return baseOf[B]().IsInt(x.v) }

// Signbit reports whether x is negative or −0.
func (x BFloat[L, B]) Signbit() bool { return x.v.Negative() }

// Sign returns −1 if x < 0, +1 if x > 0, and 0 for either zero and for NaN.
func (x BFloat[L, B]) Sign() int { return x.v.Sign() }

// Neg returns x with the opposite sign.
func (x BFloat[L, B]) Neg() BFloat[L, B] { return BFloat[L, B]{x.v.Neg()} }

// Abs returns x with a positive sign.
func (x BFloat[L, B]) Abs() BFloat[L, B] { return BFloat[L, B]{x.v.Abs()} }

// CopySign returns x with the sign of y. If y is NaN, the result is positive.
func (x BFloat[L, B]) CopySign(y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{rounding.CopySign(x.v, y.v)}
}

// Magnitude returns |x| as an unsigned float. It panics with [ubig.ErrDomain] if x is not finite.
func (x BFloat[L, B]) Magnitude() ufloat.UFloat[L, B] {
	return ufloat.UFloat[L, B](rounding.Magnitude(x.v))
}

// Unsigned returns x as an unsigned float and true, or 0 and false if x < 0 or is not finite.
func (x BFloat[L, B]) Unsigned() (v ufloat.UFloat[L, B], ok bool) {
	if !x.v.IsFinite() || x.v.Sign() < 0 {
		return v, false
	}
	return ufloat.UFloat[L, B](x.v.Abs()), true
}

// MantExp returns the integer mantissa and the exponent of its last digit, or zeros
// if x is not finite. A binary mantissa is odd or zero.
func (x BFloat[L, B]) MantExp() (mant sbig.SBig[L], exp int64) {
	return sbig.SBig[L](integer.Signed(x.v.Mant(), x.v.Negative())), x.v.OrZero().Exp()
}

// Digits returns the number of digits of base B in the mantissa; 0 has none.
func (x BFloat[L, B]) Digits() int { return baseOf[B]().Digits(x.v) }

// LeadingExp returns the exponent of the leading digit, which is ⌊log_B |x|⌋ for a
// finite x other than zero, and otherwise the exponent of [BFloat.MantExp].
func (x BFloat[L, B]) LeadingExp() int64 { return baseOf[B]().LeadingExp(x.v) }

// Reduce returns x with no trailing zeros in its mantissa: 2.50 becomes 2.5.
func (x BFloat[L, B]) Reduce() BFloat[L, B] { return BFloat[L, B]{baseOf[B]().Reduce(x.v)} }

// Scale returns x × B^n exactly. It panics with [ubig.ErrTooLarge] if the result is beyond the widest exponent range.
func (x BFloat[L, B]) Scale(n int64) BFloat[L, B] {
	return BFloat[L, B]{rounding.Scale(baseOf[B](), x.v, n)}
}

// Floor returns the greatest whole number that is at most x.
func (x BFloat[L, B]) Floor() BFloat[L, B] {
	return BFloat[L, B]{rounding.Whole(baseOf[B](), x.v, scaled.ToNegativeInf)}
}

// Ceil returns the least whole number that is at least x.
func (x BFloat[L, B]) Ceil() BFloat[L, B] {
	return BFloat[L, B]{rounding.Whole(baseOf[B](), x.v, scaled.ToPositiveInf)}
}

// Trunc returns x without its fraction.
func (x BFloat[L, B]) Trunc() BFloat[L, B] {
	return BFloat[L, B]{rounding.Whole(baseOf[B](), x.v, scaled.ToZero)}
}
