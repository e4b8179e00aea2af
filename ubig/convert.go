package ubig

import (
	"math/big"

	"golang.org/x/exp/constraints"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/limb"
)

// From returns v. It panics with [ErrNegative] if v < 0.
func From[L limb.Type, T constraints.Integer](v T) UBig[L] {
	if v < 0 {
		panic(ErrNegative)
	}
	return UBig[L](integer.Word(uint64(v)))
}

// To returns x as a machine integer and true, or 0 and false if it does not fit.
func To[T constraints.Integer, L limb.Type](x UBig[L]) (v T, ok bool) {
	return integer.To[T](integer.Nat(x).Int())
}

// Uint64 returns x and true, or 0 and false if it does not fit.
func (x UBig[L]) Uint64() (v uint64, ok bool) { return integer.Nat(x).Uint64() }

// Int64 returns x and true, or 0 and false if it does not fit.
func (x UBig[L]) Int64() (v int64, ok bool) { return integer.Nat(x).Int().Int64() }

// Convert returns x with limbs of another width.
func Convert[To, From limb.Type](x UBig[From]) UBig[To] { return UBig[To](x) }

// FromLimbs returns the number with these limbs, least significant first.
func FromLimbs[L limb.Type](limbs []L) UBig[L] {
	return UBig[L](integer.FromLimbs(limbs, false).Magnitude())
}

// Limbs returns a copy of the limbs of x, least significant first, with no high zeros.
func (x UBig[L]) Limbs() []L { return integer.Limbs[L](integer.Nat(x).Int(), false) }

// FromBytes returns the number that the bytes b represent, in big-endian order.
func FromBytes[L limb.Type](b []byte) UBig[L] { return UBig[L](integer.FromBytes(b, nat.BigEndian)) }

// FromBytesLE returns the number that the bytes b represent, in little-endian order.
func FromBytesLE[L limb.Type](b []byte) UBig[L] {
	return UBig[L](integer.FromBytes(b, nat.LittleEndian))
}

// Bytes returns x in big-endian order, with no leading zeros; 0 has no bytes.
func (x UBig[L]) Bytes() []byte { return integer.Nat(x).Bytes(nat.BigEndian) }

// BytesLE is [UBig.Bytes] in little-endian order.
func (x UBig[L]) BytesLE() []byte { return integer.Nat(x).Bytes(nat.LittleEndian) }

// FillBytes writes x to all of buf in big-endian order. If x does not fit, it
// leaves buf alone and returns an error that matches [ErrTooLarge].
func (x UBig[L]) FillBytes(buf []byte) error { return integer.Nat(x).FillBytes(buf, nat.BigEndian) }

// FillBytesLE is [UBig.FillBytes] in little-endian order.
func (x UBig[L]) FillBytesLE(buf []byte) error {
	return integer.Nat(x).FillBytes(buf, nat.LittleEndian)
}

// FromBig returns v. It panics with [ErrNegative] if v < 0.
func FromBig[L limb.Type](v *big.Int) UBig[L] { return UBig[L](integer.NatFromBig(v)) }

// UintFromBig is [FromBig] for a [Uint].
func UintFromBig(v *big.Int) Uint { return FromBig[limb.Default](v) }

// Big returns x as a new big.Int.
func (x UBig[L]) Big() *big.Int { return integer.Nat(x).Int().Big() }
