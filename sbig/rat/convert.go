package rat

import (
	"math/big"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// FromInt returns the integer n.
func FromInt[L limb.Type](n sbig.SBig[L]) Rat { return Rat{num: sbig.Convert[limb.Default](n)} }

// FromUint returns the unsigned integer n.
func FromUint[L limb.Type](n ubig.UBig[L]) Rat { return FromInt(sbig.FromUnsigned(n)) }

// FromBig returns v.
func FromBig(v *big.Rat) Rat {
	// A big.Rat is not in lowest terms if its parts were set through Num or Denom.
	return Ratio(sbig.IntFromBig(fault.NotNil(v).Num()), sbig.IntFromBig(v.Denom()))
}

// Big returns x as a new big.Rat.
func (x Rat) Big() *big.Rat {
	// Setting the parts spares math/big's quadratic GCD.
	z := new(big.Rat).SetInt(x.num.Big())
	z.Denom().Set(x.Denom().Big())
	return z
}

// FromFixed returns x exactly.
func FromFixed(x fixed.Decimal) Rat {
	units, _ := fixed.ToBigUnits(x, x.Places())
	return scaledBy(units, scaled.Decimal, -int64(x.Places()))
}

// FromFloat64 returns f exactly, so 0.1 is 3602879701896397/36028797018963968. The error matches
// [ubig.ErrDomain] for an infinity or NaN.
func FromFloat64(f float64) (Rat, error) { return FromFloat(bfloat.BinaryFromFloat64(f)) }

// FromFloat returns x exactly. The error matches [ubig.ErrDomain] for an infinity or NaN, and
// [ubig.ErrTooLarge] if the exponent stands for more than 10,000,000 decimal digits.
func FromFloat[L limb.Type, B ufloat.Base](x bfloat.BFloat[L, B]) (Rat, error) {
	if !x.IsFinite() {
		return Rat{}, errNotFinite
	}
	z, err := FromUFloat(x.Magnitude())
	if x.Signbit() {
		return z.Neg(), err
	}
	return z, err
}

var errNotFinite = fault.With(fault.ErrDomain, "an infinity or NaN is no fraction")

// FromUFloat is [FromFloat] for an unsigned float.
func FromUFloat[L limb.Type, B ufloat.Base](x ufloat.UFloat[L, B]) (Rat, error) {
	base := scaled.Decimal
	if _, binary := any(*new(B)).(ufloat.Base2); binary {
		base = scaled.Binary
	}
	mant, exp := x.MantExp()
	return expanded(sbig.Int(integer.Nat(mant).Int()), base, exp, digits.MaxGap)
}

// expanded is scaledBy, unless the exponent stands for more than maxDigits decimal digits beyond those
// of mant.
func expanded(mant sbig.Int, b scaled.Base, exp, maxDigits int64) (Rat, error) {
	added := exp
	if exp < 0 {
		added = -exp - int64(b.Digits(b.FromInt(integer.Int(mant), 0)))
	}
	if decimalDigits(b, added) > maxDigits && !mant.IsZero() {
		return Rat{}, digits.LongExponent(maxDigits)
	}
	return scaledBy(mant, b, exp), nil
}

// decimalDigits returns what n digits of the base come to.
func decimalDigits(b scaled.Base, n int64) int64 {
	if b == scaled.Binary {
		return digits.Log10Of2(n)
	}
	return n
}

// scaledBy returns mant × b^exp.
func scaledBy(mant sbig.Int, b scaled.Base, exp int64) Rat {
	if mant.IsZero() {
		return Rat{}
	}
	power := sbig.New(b.Radix()).Pow(integer.Abs(exp))
	if exp >= 0 {
		return Rat{num: times(mant, power)}
	}
	// Shifting the twos out first leaves a binary number no work for the GCD.
	twos := min(mant.TrailingZeroBits(), uint(-exp))
	mant, power = mant.Rsh(twos), power.Rsh(twos)
	if b == scaled.Binary || mant.ModInt64(5) != 0 {
		return lowest(mant, power)
	}
	return Ratio(mant, power)
}
