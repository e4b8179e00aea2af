package ufloat

import (
	"math"

	"golang.org/x/exp/constraints"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

// Convert returns x in the base To, to prec digits of that base. An exact decimal
// has no zeros after its last nonzero place.
func Convert[To Base, L limb.Type, From Base](x UFloat[L, From], prec int, mode Mode) (z UFloat[L, To], exact bool) {
	checkRounding(prec, mode)
	f, exact := baseOf[To]().Convert(baseOf[From](), scaled.Float(x), prec, scaled.Mode(mode))
	return UFloat[L, To](f), exact
}

// ConvertExact returns x in the base To. The error matches [ubig.ErrDomain] for a
// decimal such as 0.1 that has no binary form, and [ubig.ErrTooLarge] if the
// exponent stands for more than 10,000,000 digits.
func ConvertExact[To Base, L limb.Type, From Base](x UFloat[L, From]) (UFloat[L, To], error) {
	z, err := baseOf[To]().ConvertExact(baseOf[From](), scaled.Float(x), digits.MaxGap)
	return UFloat[L, To](z), err
}

var errNotFinite = fault.With(fault.ErrDomain, "an unsigned float cannot be infinite or NaN")

// Uint returns x truncated to an integer. The error matches [ubig.ErrTooLarge] if
// the exponent is above 10,000,000.
func (x UFloat[L, B]) Uint() (ubig.UBig[L], error) {
	n, err := baseOf[B]().Int(scaled.Float(x))
	return ubig.UBig[L](n.Magnitude()), err
}

// From returns the machine integer v. It panics with [ubig.ErrNegative] if v < 0.
func From[L limb.Type, B Base, T constraints.Integer](v T) UFloat[L, B] {
	return New[B](ubig.From[L](v), 0)
}

// To returns x as a machine integer and true, or 0 and false if x is not a whole number or does not fit.
func To[T constraints.Integer, L limb.Type, B Base](x UFloat[L, B]) (v T, ok bool) {
	return integer.To[T](baseOf[B]().MachineInt(scaled.Float(x)))
}

// Int64 returns x and true, or 0 and false if x is not a whole number or does not fit.
func (x UFloat[L, B]) Int64() (v int64, ok bool) {
	return baseOf[B]().MachineInt(scaled.Float(x)).Int64()
}

// Uint64 returns x and true, or 0 and false if x is not a whole number or does not fit.
func (x UFloat[L, B]) Uint64() (v uint64, ok bool) {
	return baseOf[B]().MachineInt(scaled.Float(x)).Uint64()
}

// FromFloat64 returns f exactly. The error matches [ubig.ErrDomain] for an infinity
// or NaN, and [ubig.ErrNegative] for f < 0.
func FromFloat64[L limb.Type, B Base](f float64) (UFloat[L, B], error) {
	if math.IsNaN(f) || math.IsInf(f, 0) {
		return UFloat[L, B]{}, errNotFinite
	}
	if f < 0 {
		return UFloat[L, B]{}, fault.ErrNegative
	}
	return UFloat[L, B](baseOf[B]().FromFloat64(f).Abs()), nil
}

// Float64 returns the float64 nearest to x, with ties to even and +Inf on overflow,
// and whether it equals x.
func (x UFloat[L, B]) Float64() (f float64, exact bool) { return baseOf[B]().Float64(scaled.Float(x)) }

// Float32 is [UFloat.Float64] for float32. It rounds once.
func (x UFloat[L, B]) Float32() (f float32, exact bool) { return baseOf[B]().Float32(scaled.Float(x)) }
