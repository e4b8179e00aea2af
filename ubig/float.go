package ubig

import (
	"math"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
)

// Float64 returns the float64 nearest to x, with ties to even and +Inf on
// overflow, and whether it equals x.
func (x UBig[L]) Float64() (f float64, exact bool) {
	mantissa, exponent, exact := x.roundToBits(53)
	f = math.Ldexp(float64(mantissa), exponent)
	return f, exact && f <= math.MaxFloat64
}

// Float32 is [UBig.Float64] for float32. It rounds once.
func (x UBig[L]) Float32() (f float32, exact bool) {
	mantissa, exponent, exact := x.roundToBits(24)
	if wide := math.Ldexp(float64(mantissa), exponent); wide <= math.MaxFloat32 {
		return float32(wide), exact
	}
	return float32(math.Inf(1)), false
}

// roundToBits rounds x to mantissa·2^exponent with prec bits, ties to even.
func (x UBig[L]) roundToBits(prec int) (mantissa uint64, exponent int, exact bool) {
	var buf rep.Buffer
	limbs := x.limbs(&buf)
	exponent = max(nat.BitLen(limbs)-prec, 0)
	mantissa = nat.Word(limbs, uint(exponent))
	zeros := int(x.TrailingZeroBits())
	if zeros >= exponent {
		return mantissa, exponent, true
	}
	if tie := zeros == exponent-1; nat.Bit(limbs, uint(exponent-1)) == 1 && (!tie || mantissa%2 == 1) {
		mantissa++
	}
	return mantissa, exponent, false
}

// FromFloat64 returns f, truncated towards zero. The error matches [ErrDomain]
// for an infinity or NaN, and [ErrNegative] for f ≤ −1. Every float32 converts
// to a float64 exactly.
func FromFloat64[L limb.Type](f float64) (UBig[L], error) {
	switch {
	case math.IsNaN(f) || math.IsInf(f, 0):
		return UBig[L]{}, fault.With(ErrDomain, "an infinity or NaN is no integer")
	case f <= -1:
		return UBig[L]{}, ErrNegative
	case f < 1<<53:
		return word[L](uint64(int64(f))), nil
	}
	fraction, exponent := math.Frexp(f)
	return word[L](uint64(fraction * (1 << 53))).Lsh(uint(exponent - 53)), nil
}
