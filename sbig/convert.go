package sbig

import (
	"math/big"

	"golang.org/x/exp/constraints"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

// From returns v.
func From[L limb.Type, T constraints.Integer](v T) SBig[L] { return SBig[L](integer.From(v)) }

// FromUnsigned returns x as a signed integer.
func FromUnsigned[L limb.Type](x ubig.UBig[L]) SBig[L] { return SBig[L](integer.Nat(x).Int()) }

// Unsigned returns x as an unsigned integer and true, or 0 and false if x < 0.
func (x SBig[L]) Unsigned() (v ubig.UBig[L], ok bool) {
	m, ok := integer.Int(x).Unsigned()
	return ubig.UBig[L](m), ok
}

// To returns x as a machine integer and true, or 0 and false if it does not fit.
func To[T constraints.Integer, L limb.Type](x SBig[L]) (v T, ok bool) {
	return integer.To[T](integer.Int(x))
}

// Int64 returns x and true, or 0 and false if it does not fit.
func (x SBig[L]) Int64() (v int64, ok bool) { return integer.Int(x).Int64() }

// Uint64 returns x and true, or 0 and false if it does not fit.
func (x SBig[L]) Uint64() (v uint64, ok bool) { return integer.Int(x).Uint64() }

// Convert returns x with limbs of another width.
func Convert[To, From limb.Type](x SBig[From]) SBig[To] { return SBig[To](x) }

// FromLimbs returns the number with these two's-complement limbs, least
// significant first. The top bit of the last is the sign.
func FromLimbs[L limb.Type](limbs []L) SBig[L] { return SBig[L](integer.FromLimbs(limbs, true)) }

// Limbs returns the fewest two's-complement limbs that hold x and its sign, least
// significant first; 0 has none.
func (x SBig[L]) Limbs() []L { return integer.Limbs[L](integer.Int(x), true) }

// FromBytes returns the number that the bytes b represent, in big-endian two's complement. An empty slice gives 0.
func FromBytes[L limb.Type](b []byte) SBig[L] {
	return SBig[L](integer.FromSignedBytes(b, nat.BigEndian))
}

// FromBytesLE is [FromBytes] in little-endian order.
func FromBytesLE[L limb.Type](b []byte) SBig[L] {
	return SBig[L](integer.FromSignedBytes(b, nat.LittleEndian))
}

// Bytes returns the shortest big-endian two's-complement form of x: 128 is 00 80,
// −128 is 80, and 0 is 00. For the bytes that math/big gives, use
// x.Magnitude().Bytes().
func (x SBig[L]) Bytes() []byte { return integer.Int(x).Bytes(nat.BigEndian) }

// BytesLE is [SBig.Bytes] in little-endian order.
func (x SBig[L]) BytesLE() []byte { return integer.Int(x).Bytes(nat.LittleEndian) }

// FillBytes writes x to all of buf in big-endian two's complement. If x and its sign do not fit, it leaves buf alone
// and returns an error that matches [ubig.ErrTooLarge]. Only 0 fits an empty buffer.
func (x SBig[L]) FillBytes(buf []byte) error { return integer.Int(x).FillBytes(buf, nat.BigEndian) }

// FillBytesLE is [SBig.FillBytes] in little-endian order.
func (x SBig[L]) FillBytesLE(buf []byte) error {
	return integer.Int(x).FillBytes(buf, nat.LittleEndian)
}

// FromBig returns v.
func FromBig[L limb.Type](v *big.Int) SBig[L] { return SBig[L](integer.FromBig(v)) }

// IntFromBig is [FromBig] for an [Int].
func IntFromBig(v *big.Int) Int { return FromBig[limb.Default](v) }

// Big returns x as a new big.Int.
func (x SBig[L]) Big() *big.Int { return integer.Int(x).Big() }

// Float64 returns the float64 nearest to x, with ties to even and ±Inf on overflow,
// and whether it equals x.
func (x SBig[L]) Float64() (f float64, exact bool) { return integer.Int(x).Float64() }

// Float32 is [SBig.Float64] for float32. It rounds once.
func (x SBig[L]) Float32() (f float32, exact bool) { return integer.Int(x).Float32() }

// FromFloat64 returns f, truncated towards zero. The error matches [ubig.ErrDomain]
// for an infinity or NaN.
func FromFloat64[L limb.Type](f float64) (SBig[L], error) {
	x, err := integers[L]().FromFloat64(f)
	return SBig[L](x), err
}

// IntFromFloat64 is [FromFloat64] for an [Int].
func IntFromFloat64(f float64) (Int, error) { return FromFloat64[limb.Default](f) }
