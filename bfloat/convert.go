package bfloat

import (
	"golang.org/x/exp/constraints"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ufloat"
)

// New returns mant × B^exp. It panics with [ubig.ErrTooLarge] if the result is beyond the widest exponent range.
func New[B ufloat.Base, L limb.Type](mant sbig.SBig[L], exp int64) BFloat[L, B] {
	return BFloat[L, B]{rounding.Checked(baseOf[B](), baseOf[B]().FromInt(integer.Int(mant), exp))}
}

// NewDecimal returns mant × 10^exp, so NewDecimal(150, −2) is 1.50. It panics as [New] does.
func NewDecimal(mant, exp int64) Decimal { return New[ufloat.Base10](sbig.New(mant), exp) }

// NewBinary returns mant × 2^exp. It panics as [New] does.
func NewBinary(mant, exp int64) Binary { return New[ufloat.Base2](sbig.New(mant), exp) }

// From returns the machine integer v.
func From[L limb.Type, B ufloat.Base, T constraints.Integer](v T) BFloat[L, B] {
	return BFloat[L, B]{baseOf[B]().FromInt(integer.From(v), 0)}
}

// FromUnsigned returns x with a positive sign. It panics as [New] does.
func FromUnsigned[L limb.Type, B ufloat.Base](x ufloat.UFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{rounding.Checked(baseOf[B](), scaled.Float(x))}
}

// FromFloat64 returns f exactly, so in base 10 the float64 0.1 has 55 digits. Every
// float32 converts to a float64 exactly.
func FromFloat64[L limb.Type, B ufloat.Base](f float64) BFloat[L, B] {
	return BFloat[L, B]{baseOf[B]().FromFloat64(f)}
}

// BinaryFromFloat64 is [FromFloat64] for a [Binary].
func BinaryFromFloat64(f float64) Binary { return FromFloat64[limb.Default, Base2](f) }

// DecimalFromFloat64 is [FromFloat64] for a [Decimal], so it is exact too.
func DecimalFromFloat64(f float64) Decimal { return FromFloat64[limb.Default, Base10](f) }

// Float64 returns the float64 nearest to x, with ties to even, and whether it equals
// x. An infinity or NaN converts exactly.
func (x BFloat[L, B]) Float64() (f float64, exact bool) { return baseOf[B]().Float64(x.v) }

// Float32 is [BFloat.Float64] for float32. It rounds once.
func (x BFloat[L, B]) Float32() (f float32, exact bool) { return baseOf[B]().Float32(x.v) }

// Int returns x truncated to an integer. The error matches [ubig.ErrDomain] for an
// infinity or NaN, and [ubig.ErrTooLarge] if the exponent is above 10,000,000.
func (x BFloat[L, B]) Int() (sbig.SBig[L], error) {
	n, err := baseOf[B]().Int(x.v)
	return sbig.SBig[L](n), err
}

// Int64 returns x and true, or 0 and false if x is not a whole number or does not fit.
func (x BFloat[L, B]) Int64() (v int64, ok bool) { return baseOf[B]().MachineInt(x.v).Int64() }

// Uint64 returns x and true, or 0 and false if x is not a whole number or does not fit.
func (x BFloat[L, B]) Uint64() (v uint64, ok bool) { return baseOf[B]().MachineInt(x.v).Uint64() }

// To returns x as a machine integer and true, or 0 and false if x is not a whole number or does not fit.
func To[T constraints.Integer, L limb.Type, B ufloat.Base](x BFloat[L, B]) (v T, ok bool) {
	return integer.To[T](baseOf[B]().MachineInt(x.v))
}

// Convert returns x, of any base and limb width, rounded once to the context.
func Convert[L limb.Type, B ufloat.Base, FromL limb.Type, FromB ufloat.Base](c *Context[L, B], x BFloat[FromL, FromB]) BFloat[L, B] {
	return BFloat[L, B]{c.rounder().Convert("Convert", baseOf[FromB](), x.v, digits.MaxGap)}
}
