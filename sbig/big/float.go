package big

import (
	"math"
	std "math/big"
)

// A Float is a binary number with a precision, a rounding mode and the accuracy of its last result. It may be a
// zero of either sign or an infinity, but not NaN. The zero value is +0, with precision 0 and [ToNearestEven]. Pass it by
// pointer, and copy it with [Float.Set] or [Float.Copy].
//
// A method that has a result rounds it once, by the precision and mode of the receiver z, and returns z. If the
// precision of z is 0, it first becomes the greatest precision among the operands. Operands may be z itself.
type Float std.Float

// This file hands math/big the methods that only copy, compare or convert.

// NewFloat returns a new Float with the value x and 53 bits. It panics with [ErrNaN] for NaN.
func NewFloat(x float64) *Float { return (*Float)(std.NewFloat(x)) }

// Prec returns the precision in bits.
func (x *Float) Prec() uint { return (*std.Float)(x).Prec() }

// MinPrec returns the least precision that holds x, or 0 for a zero or an infinity.
func (x *Float) MinPrec() uint { return (*std.Float)(x).MinPrec() }

// SetPrec changes the precision of z, up to [MaxPrec], and rounds to it. At 0 a finite z becomes a zero.
func (z *Float) SetPrec(prec uint) *Float { return (*Float)((*std.Float)(z).SetPrec(prec)) }

// Mode returns the rounding mode.
func (x *Float) Mode() RoundingMode { return (*std.Float)(x).Mode() }

// SetMode changes the rounding mode of z, and makes its accuracy [Exact].
func (z *Float) SetMode(mode RoundingMode) *Float { return (*Float)((*std.Float)(z).SetMode(mode)) }

// Acc returns on which side of the true value the last result lies.
func (x *Float) Acc() Accuracy { return (*std.Float)(x).Acc() }

// Sign returns −1 if x < 0, +1 if x > 0, and 0 for either zero.
func (x *Float) Sign() int { return (*std.Float)(x).Sign() }

// Signbit reports whether x is negative or −0.
func (x *Float) Signbit() bool { return (*std.Float)(x).Signbit() }

// IsInf reports whether x is +Inf or −Inf.
func (x *Float) IsInf() bool { return (*std.Float)(x).IsInf() }

// IsInt reports whether x is a whole number.
func (x *Float) IsInt() bool { return (*std.Float)(x).IsInt() }

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y. The two zeros are equal.
func (x *Float) Cmp(y *Float) int { return (*std.Float)(x).Cmp((*std.Float)(y)) }

// MantExp returns the exp for which |x|/2^exp is at least 1/2 and below 1, or 0 for a zero or an infinity. If mant is
// not nil, MantExp sets it to x/2^exp, with the precision and mode of x.
func (x *Float) MantExp(mant *Float) (exp int) { return (*std.Float)(x).MantExp((*std.Float)(mant)) }

// SetMantExp sets z = mant × 2^exp, with the precision and mode of mant.
func (z *Float) SetMantExp(mant *Float, exp int) *Float {
	return (*Float)((*std.Float)(z).SetMantExp((*std.Float)(mant), exp))
}

// Set sets z to x, rounded.
func (z *Float) Set(x *Float) *Float { return (*Float)((*std.Float)(z).Set((*std.Float)(x))) }

// Copy sets z = x, with the precision, mode and accuracy of x.
func (z *Float) Copy(x *Float) *Float { return (*Float)((*std.Float)(z).Copy((*std.Float)(x))) }

// SetInf sets z to −Inf if signbit, and otherwise to +Inf.
func (z *Float) SetInf(signbit bool) *Float { return (*Float)((*std.Float)(z).SetInf(signbit)) }

// SetInt64 sets z to x, rounded. A precision of 0 becomes 64.
func (z *Float) SetInt64(x int64) *Float { return (*Float)((*std.Float)(z).SetInt64(x)) }

// SetUint64 sets z to x, rounded. A precision of 0 becomes 64.
func (z *Float) SetUint64(x uint64) *Float { return (*Float)((*std.Float)(z).SetUint64(x)) }

// SetFloat64 sets z to x, rounded. A precision of 0 becomes 53. It panics with [ErrNaN] for NaN.
func (z *Float) SetFloat64(x float64) *Float { return (*Float)((*std.Float)(z).SetFloat64(x)) }

// SetInt sets z to x, rounded. A precision of 0 becomes the length of x, and at least 64.
func (z *Float) SetInt(x *Int) *Float { return (*Float)((*std.Float)(z).SetInt((*std.Int)(x))) }

// Int64 returns x without its fraction, or the nearest int64 if that does not fit. The accuracy says on which side of x
// the result lies.
func (x *Float) Int64() (int64, Accuracy) { return (*std.Float)(x).Int64() }

// Uint64 is [Float.Int64] for uint64. Dropping a fraction gives [Below], though math/big calls some such
// results exact.
func (x *Float) Uint64() (uint64, Accuracy) {
	if v, accuracy := (*std.Float)(x).Int64(); uint64(v) < math.MaxInt64 {
		return uint64(v), accuracy
	}
	v, accuracy := (*std.Float)(x).Uint64()
	if accuracy == Exact && !x.IsInt() {
		return v, Below
	}
	return v, accuracy
}

// Float64 returns the float64 nearest to x, and on which side of x it lies.
func (x *Float) Float64() (float64, Accuracy) { return (*std.Float)(x).Float64() }

// Float32 is [Float.Float64] for float32. It rounds once.
func (x *Float) Float32() (float32, Accuracy) { return (*std.Float)(x).Float32() }

// Int returns x without its fraction. It stores the result in z, or in a new Int if z is nil. The accuracy says on
// which side of x the result lies. For an infinity it returns nil.
func (x *Float) Int(z *Int) (*Int, Accuracy) {
	result, accuracy := (*std.Float)(x).Int((*std.Int)(z))
	return (*Int)(result), accuracy
}

// Abs sets z to x, rounded, and then clears its sign.
func (z *Float) Abs(x *Float) *Float { return (*Float)((*std.Float)(z).Abs((*std.Float)(x))) }

// Neg sets z to x, rounded, and then inverts its sign.
func (z *Float) Neg(x *Float) *Float { return (*Float)((*std.Float)(z).Neg((*std.Float)(x))) }

// GobEncode writes the gob form of math/big, which holds the precision, mode and accuracy too.
func (x *Float) GobEncode() ([]byte, error) {
	form, err := (*std.Float)(x).GobEncode()
	if len(form) == gobHeaderLen && layoutKnown { // math/big leaves out the mantissa if the precision is within a word of MaxPrec
		form = append(form, new(Int).keepPositive(x.unchecked().Mant).Bytes()...)
	}
	return form, err
}

// GobDecode reads the gob form of math/big. If the precision of z is not 0, z keeps its precision and mode, and the
// value is rounded to them.
func (z *Float) GobDecode(buf []byte) error { return (*std.Float)(z).GobDecode(buf) }
