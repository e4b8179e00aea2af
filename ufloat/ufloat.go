// Package ufloat provides finite, unsigned floating-point numbers of any length,
// in base 2 or base 10, and the rounding that package bfloat is built on.
//
// A [UFloat] is an immutable value of the form mantissa × base^exponent. It does not know its precision. Add, Sub, Mul
// and Pow are exact.
//
// The other operations take a [Mode], and a precision in digits of the base. They round the exact result once, and
// report whether it was exact. Their time depends on the precision and on the lengths of the operands, and not on their
// exponents. M(n) stands for the time of a product of n digits.
//
// A decimal keeps its trailing zeros, so 1.50 + 1 is 2.50. The number of its places is called its scale. A binary
// number has only one form, in which its mantissa is odd.
//
// Panics and errors match the Err values of package [ubig]. A precision outside
// [1, MaxPrec] or an unknown mode panics with [ubig.ErrDomain], and an exponent
// beyond ±MaxExp with [ubig.ErrTooLarge].
package ufloat

import (
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

const (
	// MaxExp bounds the magnitude of an exponent: 4.5 × 10^18.
	MaxExp = scaled.MaxExp

	// MaxPrec bounds a precision: 2^32 digits, or 2^27 on 32-bit platforms.
	MaxPrec = scaled.MaxPrec
)

// A UFloat is a mantissa, with limbs of type L, times a power of the base B. The
// zero value is 0.
type UFloat[L limb.Type, B Base] scaled.Float

type (
	// Binary is the base-2 number with the default limb.
	Binary = UFloat[limb.Default, Base2]
	// Decimal is the base-10 number with the default limb.
	Decimal = UFloat[limb.Default, Base10]
)

// Every package that can see a UFloat compiles all its methods again, so each is little more than
// a call into package scaled.

// New returns mant × B^exp.
func New[B Base, L limb.Type](mant ubig.UBig[L], exp int64) UFloat[L, B] {
	return UFloat[L, B](baseOf[B]().New(scaled.Plus, integer.Nat(mant), exp))
}

// MantExp returns the integer mantissa and the exponent of its last digit.
func (x UFloat[L, B]) MantExp() (mant ubig.UBig[L], exp int64) {
	return ubig.UBig[L](scaled.Float(x).Mant()), scaled.Float(x).Exp()
}

// IsZero reports whether x is 0.
func (x UFloat[L, B]) IsZero() bool { return scaled.Float(x).IsZero() }

// Digits returns the number of digits of base B in the mantissa; 0 has none.
func (x UFloat[L, B]) Digits() int { return baseOf[B]().Digits(scaled.Float(x)) }

// LeadingExp returns the exponent of the leading digit, which is ⌊log_B x⌋. For 0
// it is the exponent of [UFloat.MantExp].
func (x UFloat[L, B]) LeadingExp() int64 { return baseOf[B]().LeadingExp(scaled.Float(x)) }

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y.
func (x UFloat[L, B]) Cmp(y UFloat[L, B]) int {
	return baseOf[B]().Cmp(scaled.Float(x), scaled.Float(y))
}

// Equal reports whether x and y have the same value, whatever their scales.
func (x UFloat[L, B]) Equal(y UFloat[L, B]) bool {
	return baseOf[B]().Cmp(scaled.Float(x), scaled.Float(y)) == 0
}

// Scale returns x × B^n.
func (x UFloat[L, B]) Scale(n int64) UFloat[L, B] {
	return UFloat[L, B](baseOf[B]().Scale(scaled.Float(x), n))
}

// Reduce returns x with no trailing zeros in its mantissa: 2.50 becomes 2.5.
func (x UFloat[L, B]) Reduce() UFloat[L, B] { return UFloat[L, B](baseOf[B]().Reduce(scaled.Float(x))) }

// IsInt reports whether x is a whole number.
func (x UFloat[L, B]) IsInt() bool { return baseOf[B]().IsInt(scaled.Float(x)) }
