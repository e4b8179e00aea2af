// Package scaled is the core of the float types: a signed mantissa times a power of 2 or 10, and
// correctly rounded arithmetic on it. Nothing here is generic, so it is compiled once. The base
// is an argument.
//
// Each operation tries two words, with package u128. Otherwise a binary number goes to package binfloat, and a decimal
// is worked on as limbs of limb.Default. Operands are finite unless a function says otherwise.
package scaled

import (
	"math"

	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
)

const (
	// MaxExp bounds the magnitude of an exponent.
	MaxExp = 4_500_000_000_000_000_000

	// MaxPrec bounds a precision.
	MaxPrec = fault.MaxBits / 8

	// Unlimited is a precision that no mantissa reaches.
	Unlimited = math.MaxInt
)

// The errors of results out of range.
var (
	ErrExponent = fault.With(fault.ErrTooLarge, "exponent out of range")
	errGap      = fault.With(fault.ErrTooLarge, "an exact result would span more than 10,000,000 extra digits")
)

// A Float is ±mantissa × base^exponent, an infinity, or NaN. A binary one has an odd mantissa, or
// is zero with the exponent 0; a long one is padded. A Float has four words, the most that the compiler keeps in registers.
type Float struct {
	_      [0]func() // == must not compile
	mant   integer.Compact
	packed int64 // twice the exponent, plus the sign; from infinity up, the form
}

// infinity is the packed field of +Inf. Those of −Inf and NaN follow.
const infinity = 2 * (MaxExp + 1)

// A Form is a set of these bits. NaN has no sign. The values are those of codec.Class.
type Form uint8

// The forms. That of a finite number is also its sign.
const (
	Plus       Form = 0
	Minus      Form = 1
	Infinite   Form = 2
	NotANumber Form = 4
)

// SignOf returns Minus if negative, and otherwise Plus.
func SignOf(negative bool) Form {
	if negative {
		return Minus
	}
	return Plus
}

// Special returns a zero, an infinity or NaN.
func Special(f Form) Float {
	if f == Plus || f == Minus {
		return Float{packed: int64(f)}
	}
	return Float{packed: infinity + int64(f-Infinite)}
}

// NaN returns the one quiet NaN.
func NaN() Float { return Special(NotANumber) }

// Inf returns the infinity with the sign Plus or Minus.
func Inf(sign Form) Float { return Special(Infinite | sign) }

// assemble returns a number whose mantissa is already in its form.
func assemble(sign Form, mant integer.Compact, exp int64) Float {
	return Float{mant: mant, packed: checkExp(exp)<<1 | int64(sign)}
}

func checkExp(exp int64) int64 {
	if uint64(exp+MaxExp) > 2*MaxExp {
		panic(ErrExponent)
	}
	return exp
}

// IsFinite reports whether x is neither an infinity nor NaN.
func (x Float) IsFinite() bool { return x.packed < infinity }

// IsInf reports whether x is +Inf or −Inf.
func (x Float) IsInf() bool { return x.packed&^1 == infinity }

// IsNaN reports whether x is NaN.
func (x Float) IsNaN() bool { return x.packed == infinity+2 }

// IsZero reports whether x is +0 or −0.
func (x Float) IsZero() bool {
	return x.mant.IsZero() && x.IsFinite()
}

// Form returns the form of any x.
func (x Float) Form() Form {
	if x.IsFinite() {
		return x.SignBit()
	}
	return Form(x.packed-infinity) + Infinite
}

// SignBit returns Minus or Plus, for any x.
func (x Float) SignBit() Form { return Form(x.packed & 1) }

// Negative reports whether the sign bit is set.
func (x Float) Negative() bool { return x.packed&1 != 0 }

// Sign returns −1 if x < 0, +1 if x > 0, and 0 for either zero and for NaN.
func (x Float) Sign() int {
	if x.IsZero() || x.IsNaN() {
		return 0
	}
	return 1 - 2*int(x.SignBit())
}

// Neg returns any x with the opposite sign.
func (x Float) Neg() Float {
	if !x.IsNaN() {
		x.packed ^= 1
	}
	return x
}

// NegIf returns a finite x, negated if sign is Minus.
func (x Float) NegIf(sign Form) Float {
	x.packed ^= int64(sign)
	return x
}

// Abs returns any x with a positive sign.
func (x Float) Abs() Float { return x.WithSign(Plus) }

// WithSign returns x with the sign Plus or Minus. NaN can only have Plus.
func (x Float) WithSign(sign Form) Float {
	x.packed = x.packed&^1 | int64(sign)
	return x
}

// PlusZero returns a finite x, but +0 for −0.
func (x Float) PlusZero() Float {
	if x.mant.IsZero() {
		x.packed &^= 1
	}
	return x
}

// OrZero returns a finite x, and in place of any other a zero of its sign.
func (x Float) OrZero() Float {
	if !x.IsFinite() {
		x.packed &= 1
	}
	return x
}

// Mant returns the magnitude of the mantissa. For a long binary number that is a shifted copy.
func (x Float) Mant() integer.Nat { return x.mant.Nat() }

// Compact returns the mantissa as it is stored.
func (x Float) Compact() integer.Compact { return x.mant }

// Stored returns the magnitude of x as m × base^exp, without a copy. A long binary m has zeros below the mantissa.
func (x Float) Stored() (m integer.Nat, exp int64) {
	return x.mant.Stored(), x.Exp() - int64(x.mant.Padding())
}

// BitLen returns the number of bits in the mantissa, in either base.
func (x Float) BitLen() int { return x.mant.Stored().BitLen() - int(x.mant.Padding()) }

// Exp returns the exponent of the last digit.
func (x Float) Exp() int64 { return x.packed >> 1 }

// IsShort reports whether the mantissa fits two words, and so has at most 128 digits in any base.
func (x Float) IsShort() bool {
	return x.mant.IsShort()
}

// HasShortDigits reports whether x is short, and is a decimal of at most prec digits.
func (x Float) HasShortDigits(prec int) bool {
	m, short := x.mant.Short()
	return short && holdsDigits(m, prec)
}

// Reach returns a bound on the digits of x and y together, in any base, without counting them.
func Reach(x, y Float) int64 {
	if x.IsShort() && y.IsShort() {
		return 2 * u128.Bits
	}
	return 2 * fault.MaxBits
}
