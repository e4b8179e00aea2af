package ubig

import (
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/limb"
)

// Float64 returns the float64 nearest to x, with ties to even and +Inf on
// overflow, and whether it equals x.
func (x UBig[L]) Float64() (f float64, exact bool) { return integer.Nat(x).Int().Float64() }

// Float32 is [UBig.Float64] for float32. It rounds once.
func (x UBig[L]) Float32() (f float32, exact bool) { return integer.Nat(x).Int().Float32() }

// FromFloat64 returns f, truncated towards zero. The error matches [ErrDomain]
// for an infinity or NaN, and [ErrNegative] for f ≤ −1. Every float32 converts
// to a float64 exactly.
func FromFloat64[L limb.Type](f float64) (UBig[L], error) {
	x, err := naturals[L]().FromFloat64(f)
	return UBig[L](x), err
}

// UintFromFloat64 is [FromFloat64] for a [Uint].
func UintFromFloat64(f float64) (Uint, error) { return FromFloat64[limb.Default](f) }
