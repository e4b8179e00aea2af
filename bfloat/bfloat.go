// Package bfloat provides correctly rounded floating-point numbers of any length,
// in base 2 or base 10, with the signed zeros, infinities and NaN of IEEE 754.
//
// A [BFloat] is an immutable value, safe to copy and share, and carries no
// precision. Its own Add, Sub and Mul are exact. Everything that may round is a
// method of a [Context], which holds the precision, rounding mode, exponent range
// and sticky flags.
//
// A [Decimal] keeps its scale as General Decimal Arithmetic does, so 1.50 + 1 prints
// as 2.50; [BFloat.Equal] compares values. Mantissas that fit 64 bits are stored
// inline and do not allocate.
//
// Panics and errors match the Err values of package [ubig].
package bfloat

import (
	"unsafe"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// A BFloat is ±mantissa × B^exponent, an infinity, or NaN. The zero value is +0.
type BFloat[L limb.Type, B ufloat.Base] struct {
	// The form shares a word with the exponent, so that the value stays in registers.
	// The magnitude is zero unless the number is finite.
	packed rep.Scaled[L]
}

const formBits = 3

func pack[L limb.Type, B ufloat.Base](mag ufloat.UFloat[L, B], f form) BFloat[L, B] {
	return BFloat[L, B]{rep.Scaled[L](mag).WithExp(rep.Scaled[L](mag).Exp()<<formBits | int64(f))}
}

// special returns a zero, an infinity or NaN.
func special[L limb.Type, B ufloat.Base](f form) BFloat[L, B] {
	return BFloat[L, B]{rep.Scaled[L]{}.WithExp(int64(f))}
}

func (x BFloat[L, B]) form() form { return form(x.packed.Exp() & (1<<formBits - 1)) }

func (x BFloat[L, B]) mag() ufloat.UFloat[L, B] {
	return ufloat.UFloat[L, B](x.packed.WithExp(x.packed.Exp() >> formBits))
}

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

// A form is a set of these bits. NaN has no sign. The values are those of codec.Class.
type form uint8

const (
	minus form = 1 << iota
	infinite
	notANumber
)

// MaxExp bounds the exponent of a leading digit: the widest range is ±MaxExp.
const MaxExp = 999_999_999_999_999_999

// minExp is the exponent of the last digit of the least subnormal of any context.
const minExp = -MaxExp - MaxPrec

var errRange = fault.With(fault.ErrTooLarge, "exponent out of range")

// inRange reports whether a magnitude is one that a BFloat can have.
func inRange[L limb.Type, B ufloat.Base](mag ufloat.UFloat[L, B]) bool {
	_, exp := mag.MantExp()
	return exp >= minExp && (exp < MaxExp-fault.MaxBits || mag.LeadingExp() <= MaxExp)
}

// checked returns ±mag, and panics if that is out of range.
func checked[L limb.Type, B ufloat.Base](mag ufloat.UFloat[L, B], sign form) BFloat[L, B] {
	if !inRange(mag) {
		panic(errRange)
	}
	return pack(mag, sign)
}

func signOf(negative bool) form {
	if negative {
		return minus
	}
	return 0
}

func isBinary[B ufloat.Base]() bool {
	var base B
	return unsafe.Sizeof(base) == unsafe.Sizeof(ufloat.Base2{})
}

// radixOf returns B.
func radixOf[B ufloat.Base]() int64 {
	if isBinary[B]() {
		return 2
	}
	return 10
}

func radix[L limb.Type, B ufloat.Base]() ubig.UBig[L] { return ubig.From[L](radixOf[B]()) }

// unit returns B^exp.
func unit[L limb.Type, B ufloat.Base](exp int64) ufloat.UFloat[L, B] {
	return ufloat.New[B](ubig.From[L](1), exp)
}

// Inf returns +Inf if sign ≥ 0, and otherwise −Inf.
func Inf[L limb.Type, B ufloat.Base](sign int) BFloat[L, B] {
	return special[L, B](infinite | signOf(sign < 0))
}

// NaN returns the one quiet NaN.
func NaN[L limb.Type, B ufloat.Base]() BFloat[L, B] { return special[L, B](notANumber) }

// IsNaN reports whether x is NaN.
func (x BFloat[L, B]) IsNaN() bool { return x.form() == notANumber }

// IsInf reports whether x is +Inf or −Inf.
func (x BFloat[L, B]) IsInf() bool { return x.form()&infinite != 0 }

// IsFinite reports whether x is neither an infinity nor NaN.
func (x BFloat[L, B]) IsFinite() bool { return x.form() <= minus }

// IsZero reports whether x is +0 or −0.
func (x BFloat[L, B]) IsZero() bool { return x.form() <= minus && x.mag().IsZero() }

// IsInt reports whether x is a whole number.
func (x BFloat[L, B]) IsInt() bool { return x.IsFinite() && x.mag().IsInt() }

// Signbit reports whether x is negative or −0.
func (x BFloat[L, B]) Signbit() bool { return x.form()&minus != 0 }

// Sign returns −1 if x < 0, +1 if x > 0, and 0 for either zero and for NaN.
func (x BFloat[L, B]) Sign() int {
	if x.IsZero() || x.IsNaN() {
		return 0
	}
	return 1 - 2*int(x.form()&minus)
}

// Neg returns x with the opposite sign.
func (x BFloat[L, B]) Neg() BFloat[L, B] {
	if x.form() == notANumber {
		return x
	}
	return BFloat[L, B]{x.packed.WithExp(x.packed.Exp() ^ int64(minus))}
}

// Abs returns x with a positive sign.
func (x BFloat[L, B]) Abs() BFloat[L, B] { return pack(x.mag(), x.form()&^minus) }

// Magnitude returns |x| as an unsigned float. It panics with [ubig.ErrDomain] if x is not finite.
func (x BFloat[L, B]) Magnitude() ufloat.UFloat[L, B] {
	if !x.IsFinite() {
		panic(fault.With(fault.ErrDomain, "an infinity or NaN has no finite magnitude"))
	}
	return x.mag()
}

// Unsigned returns x as an unsigned float and true, or 0 and false if x < 0 or is not finite.
func (x BFloat[L, B]) Unsigned() (v ufloat.UFloat[L, B], ok bool) {
	if !x.IsFinite() || x.Sign() < 0 {
		return v, false
	}
	return x.mag(), true
}

// MantExp returns the integer mantissa and the exponent of its last digit, or zeros
// if x is not finite. A binary mantissa is odd or zero.
func (x BFloat[L, B]) MantExp() (mant sbig.SBig[L], exp int64) {
	m, exp := x.mag().MantExp()
	return sbig.SBig[L](rep.FromMagnitude(rep.Natural[L](m), x.Signbit())), exp
}

// Digits returns the number of digits of base B in the mantissa; 0 has none.
func (x BFloat[L, B]) Digits() int { return x.mag().Digits() }

// LeadingExp returns the exponent of the leading digit, which is ⌊log_B |x|⌋ for a
// finite x other than zero, and otherwise the exponent of [BFloat.MantExp].
func (x BFloat[L, B]) LeadingExp() int64 { return x.mag().LeadingExp() }

// Reduce returns x with no trailing zeros in its mantissa: 2.50 becomes 2.5.
func (x BFloat[L, B]) Reduce() BFloat[L, B] { return pack(x.mag().Reduce(), x.form()) }

// Scale returns x × B^n exactly. It panics with [ubig.ErrTooLarge] beyond the widest range.
func (x BFloat[L, B]) Scale(n int64) BFloat[L, B] {
	if !x.IsFinite() {
		return x
	}
	return checked(x.mag().Scale(n), x.form())
}

// Floor returns the greatest whole number that is at most x.
func (x BFloat[L, B]) Floor() BFloat[L, B] { return x.whole(ToNegativeInf) }

// Ceil returns the least whole number that is at least x.
func (x BFloat[L, B]) Ceil() BFloat[L, B] { return x.whole(ToPositiveInf) }

// Trunc returns x without its fraction.
func (x BFloat[L, B]) Trunc() BFloat[L, B] { return x.whole(ToZero) }

func (x BFloat[L, B]) whole(mode Mode) BFloat[L, B] {
	mag, _ := x.mag().RoundAt(0, magnitudeMode(mode, x.form()))
	return pack(mag, x.form())
}
