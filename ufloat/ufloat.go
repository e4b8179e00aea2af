// Package ufloat provides finite, unsigned floating-point numbers of any length,
// in base 2 or base 10, and the rounding that package bfloat is built on.
//
// A [UFloat] is an immutable mantissa × base^exponent. It carries no precision:
// Add, Sub, Mul and Pow are exact, and the other operations take a precision, in
// digits of the base, and a [Mode]. They round the exact result once, report
// whether it was exact, and take time that follows the precision and the lengths
// of the operands, never their exponents.
//
// A decimal keeps its scale, so 1.50 + 1 is 2.50. A binary number has one form,
// with an odd mantissa.
//
// Panics and errors match the Err values of package [ubig]. A precision outside
// [1, MaxPrec] or an unknown mode panics with [ubig.ErrDomain], and an exponent
// beyond ±MaxExp with [ubig.ErrTooLarge].
package ufloat

import (
	"cmp"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

const (
	// MaxExp bounds the magnitude of an exponent.
	MaxExp = 4_500_000_000_000_000_000

	// MaxPrec bounds a precision: 2^32 digits, or 2^27 on 32-bit platforms.
	MaxPrec = fault.MaxBits / 8
)

// A UFloat is a mantissa, with limbs of type L, times a power of the base B. The
// zero value is 0.
type UFloat[L limb.Type, B Base] rep.Scaled[L]

type (
	// Binary is the base-2 number with the default limb.
	Binary = UFloat[limb.Default, Base2]
	// Decimal is the base-10 number with the default limb.
	Decimal = UFloat[limb.Default, Base10]
)

var (
	errExponent = fault.With(fault.ErrTooLarge, "exponent out of range")
	errGap      = fault.With(fault.ErrTooLarge, "an exact result would span more than 10,000,000 extra digits")
)

// New returns mant × B^exp.
func New[B Base, L limb.Type](mant ubig.UBig[L], exp int64) UFloat[L, B] {
	if isBinary[B]() {
		if mant.IsZero() {
			return UFloat[L, B]{}
		}
		zeros := mant.TrailingZeroBits()
		mant, exp = mant.Rsh(zeros), min(exp, MaxExp+1)+int64(zeros)
	}
	return UFloat[L, B](rep.Scale(rep.Natural[L](mant), checkExp(exp)))
}

// fits reports whether New would accept these parts.
func fits[B Base, L limb.Type](mant ubig.UBig[L], exp int64) bool {
	if rep.Abs(exp) > MaxExp+fault.MaxBits {
		return false
	}
	if isBinary[B]() {
		exp += int64(mant.TrailingZeroBits())
	}
	return rep.Abs(exp) <= MaxExp
}

func checkExp(exp int64) int64 {
	if exp > MaxExp || exp < -MaxExp {
		panic(errExponent)
	}
	return exp
}

// MantExp returns the integer mantissa and the exponent of its last digit.
func (x UFloat[L, B]) MantExp() (mant ubig.UBig[L], exp int64) {
	return ubig.UBig[L](rep.Scaled[L](x).Mant()), rep.Scaled[L](x).Exp()
}

// parts returns the mantissa's limbs, for reading only, and the exponent.
func (x UFloat[L, B]) parts(buf *rep.Buffer) (mant []L, exp int64) {
	return rep.Scaled[L](x).Limbs(buf), rep.Scaled[L](x).Exp()
}

// IsZero reports whether x is 0.
func (x UFloat[L, B]) IsZero() bool {
	v, small := rep.Scaled[L](x).Small()
	return small && v == 0
}

// Digits returns the number of digits of base B in the mantissa; 0 has none.
func (x UFloat[L, B]) Digits() int {
	if isBinary[B]() {
		return rep.Scaled[L](x).BitLen()
	}
	if v, small := rep.Scaled[L](x).Small(); small {
		return digits.CountWord(v)
	}
	return digits.Count(rep.Scaled[L](x).Limbs(nil))
}

// LeadingExp returns the exponent of the leading digit, which is ⌊log_B x⌋. For 0
// it is the exponent of [UFloat.MantExp].
func (x UFloat[L, B]) LeadingExp() int64 {
	return rep.Scaled[L](x).Exp() + int64(max(x.Digits(), 1)) - 1
}

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y.
func (x UFloat[L, B]) Cmp(y UFloat[L, B]) int {
	var xBuf, yBuf rep.Buffer
	a, aExp := x.parts(&xBuf)
	b, bExp := y.parts(&yBuf)
	if aExp == bExp || len(a) == 0 || len(b) == 0 {
		return nat.Cmp(a, b)
	}
	if order := cmp.Compare(aExp+int64(digitCount[B](a)), bExp+int64(digitCount[B](b))); order != 0 {
		return order
	}
	var w workspace[L, B]
	defer w.Free()
	exp := min(aExp, bExp)
	return nat.Cmp(w.scaled(a, aExp-exp), w.scaled(b, bExp-exp))
}

// Equal reports whether x and y have the same value, whatever their scales.
func (x UFloat[L, B]) Equal(y UFloat[L, B]) bool { return x.Cmp(y) == 0 }

// Scale returns x × B^n.
func (x UFloat[L, B]) Scale(n int64) UFloat[L, B] {
	m, exp := x.MantExp()
	if n > 0 && exp > MaxExp-n || n < 0 && exp < -MaxExp-n {
		panic(errExponent)
	}
	return New[B](m, exp+n)
}

// Reduce returns x with no trailing zeros in its mantissa: 2.50 becomes 2.5.
func (x UFloat[L, B]) Reduce() UFloat[L, B] {
	if x.IsZero() {
		return UFloat[L, B]{}
	}
	return x.reduceTo(MaxExp)
}

// IsInt reports whether x is a whole number.
func (x UFloat[L, B]) IsInt() bool {
	_, exact := x.RoundAt(0, ToZero)
	return exact
}
