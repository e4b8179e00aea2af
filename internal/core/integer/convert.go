package integer

import (
	"math"
	"math/big"
	"math/bits"

	"golang.org/x/exp/constraints"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/fault"
)

// FromBig returns v.
func FromBig(v *big.Int) Int {
	const perWord = 64 / bits.UintSize
	fault.CheckBits(uint64(len(fault.NotNil(v).Bits())) * bits.UintSize)
	var z result
	words := room[uint64](&z, (len(v.Bits())+perWord-1)/perWord)
	for i, part := range v.Bits() {
		words[i/perWord] |= uint64(part) << (i % perWord * bits.UintSize)
	}
	return intIn(&z, twos.Signed(words, v.Sign() < 0))
}

// NatFromBig returns v, and panics if it is negative.
func NatFromBig(v *big.Int) Nat {
	if fault.NotNil(v).Sign() < 0 {
		panic(fault.ErrNegative)
	}
	return FromBig(v).nat()
}

// Big returns x as a new big.Int.
func (x Int) Big() *big.Int {
	const perWord = 64 / bits.UintSize
	var buf Buffer
	var s nat.Stack
	defer s.Free()
	words := twos.Magnitude(&s, View(x, &buf))
	parts := make([]big.Word, len(words)*perWord)
	for i := range parts {
		parts[i] = big.Word(words[i/perWord] >> (i % perWord * bits.UintSize))
	}
	v := new(big.Int).SetBits(parts)
	if x.Negative() {
		v.Neg(v)
	}
	return v
}

// Float64 returns the float64 nearest to x, with ties to even, and whether it equals x.
func (x Int) Float64() (f float64, exact bool) {
	top, size := x.Top()
	return Double.Round(x.Negative(), top, int64(size))
}

// Float32 is Float64 for float32. It rounds once.
func (x Int) Float32() (f float32, exact bool) {
	top, size := x.Top()
	wide, exact := Single.Round(x.Negative(), top, int64(size))
	return float32(wide), exact
}

// ErrNotFinite is the error for a float that has no whole part.
var ErrNotFinite = fault.With(fault.ErrDomain, "an infinity or NaN is no integer")

// FromFloat64 returns f, truncated towards zero.
func (w Integers) FromFloat64(f float64) (Int, error) {
	switch {
	case math.IsNaN(f) || math.IsInf(f, 0):
		return Int{}, ErrNotFinite
	case math.Abs(f) < 1<<53:
		return SignedWord(int64(f)), nil
	}
	fraction, exponent := math.Frexp(f)
	return w.Lsh(SignedWord(int64(fraction*(1<<53))), uint(exponent-53)), nil
}

// FromFloat64 returns f, truncated towards zero, for f > −1.
func (w Naturals) FromFloat64(f float64) (Nat, error) {
	x, err := Integers(w).FromFloat64(f)
	if x.Negative() {
		return Nat{}, fault.ErrNegative
	}
	return x.nat(), err
}

// To returns x as a machine integer and true, or 0 and false if it does not fit.
func To[T constraints.Integer](x Int) (T, bool) {
	if v, ok := x.Uint64(); ok && T(v) >= 0 && uint64(T(v)) == v {
		return T(v), true
	}
	if v, ok := x.Int64(); ok && T(v) < 0 && int64(T(v)) == v {
		return T(v), true
	}
	return 0, false
}

// From returns the machine integer v.
func From[T constraints.Integer](v T) Int {
	if v < 0 {
		return SignedWord(int64(v))
	}
	return Word(uint64(v)).Int()
}
