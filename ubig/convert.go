package ubig

import (
	"math/big"
	"math/bits"
	"unsafe"

	"golang.org/x/exp/constraints"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// From returns v. It panics with [ErrNegative] if v < 0.
func From[L limb.Type, T constraints.Integer](v T) UBig[L] {
	if v < 0 {
		panic(ErrNegative)
	}
	return word[L](uint64(v))
}

// To returns x as a machine integer and true, or 0 and false if it does not fit.
func To[T constraints.Integer, L limb.Type](x UBig[L]) (v T, ok bool) {
	w, ok := x.Uint64()
	if v = T(w); !ok || v < 0 || uint64(v) != w {
		return 0, false
	}
	return v, true
}

// Uint64 returns x and true, or 0 and false if it does not fit.
func (x UBig[L]) Uint64() (v uint64, ok bool) {
	if limb.Debug && x.BitLen() <= 64 {
		var buf rep.Buffer
		return nat.Word(x.limbs(&buf), 0), true
	}
	return x.small()
}

// Int64 returns x and true, or 0 and false if it does not fit.
func (x UBig[L]) Int64() (v int64, ok bool) { return To[int64](x) }

// Convert returns x with limbs of another width.
func Convert[To, From limb.Type](x UBig[From]) UBig[To] {
	if v, ok := x.small(); ok {
		return word[To](v)
	}
	var buf rep.Buffer
	if limb.Bits[To]() == limb.Bits[From]() { // the limbs never change, so they can be shared
		return *(*UBig[To])(unsafe.Pointer(&x))
	}
	return own(nat.Convert[To](x.limbs(&buf)))
}

// FromLimbs returns the number with these limbs, least significant first.
func FromLimbs[L limb.Type](limbs []L) UBig[L] {
	return UBig[L](rep.Copy(limbs))
}

// Limbs returns a copy of the limbs of x, least significant first, with no high zeros.
func (x UBig[L]) Limbs() []L {
	var buf rep.Buffer
	return nat.Clone(x.limbs(&buf))
}

// FromBytes returns the number that b spells in big-endian order.
func FromBytes[L limb.Type](b []byte) UBig[L] { return fromBytes[L](b, nat.BigEndian) }

// FromBytesLE returns the number that b spells in little-endian order.
func FromBytesLE[L limb.Type](b []byte) UBig[L] { return fromBytes[L](b, nat.LittleEndian) }

func fromBytes[L limb.Type](b []byte, order nat.ByteOrder) UBig[L] {
	if len(b) <= 8 {
		return word[L](nat.WordFromBytes(b, order, 0))
	}
	return own(nat.Norm(nat.FromBytes[L](b, order, 0)))
}

// Bytes returns x in big-endian order, with no leading zeros; 0 has no bytes.
func (x UBig[L]) Bytes() []byte { return x.putBytes(make([]byte, x.byteLen()), nat.BigEndian) }

// BytesLE is [UBig.Bytes] in little-endian order.
func (x UBig[L]) BytesLE() []byte { return x.putBytes(make([]byte, x.byteLen()), nat.LittleEndian) }

// FillBytes writes x to all of buf in big-endian order. If x does not fit, it
// leaves buf alone and returns an error that matches [ErrTooLarge].
func (x UBig[L]) FillBytes(buf []byte) error { return x.fillBytes(buf, nat.BigEndian) }

// FillBytesLE is [UBig.FillBytes] in little-endian order.
func (x UBig[L]) FillBytesLE(buf []byte) error { return x.fillBytes(buf, nat.LittleEndian) }

func (x UBig[L]) byteLen() int { return (x.BitLen() + 7) / 8 }

func (x UBig[L]) fillBytes(b []byte, order nat.ByteOrder) error {
	err := fault.CheckFit(x.byteLen(), len(b))
	if err == nil {
		x.putBytes(b, order)
	}
	return err
}

func (x UBig[L]) putBytes(b []byte, order nat.ByteOrder) []byte {
	var buf rep.Buffer
	nat.PutBytes(b, x.limbs(&buf), order, 0)
	return b
}

// FromBig returns v. It panics with [ErrNegative] if v < 0.
func FromBig[L limb.Type](v *big.Int) UBig[L] {
	if v.Sign() < 0 {
		panic(ErrNegative)
	}
	return UBig[L](rep.FromBigWords[L](v.Bits()))
}

// Big returns x as a new big.Int.
func (x UBig[L]) Big() *big.Int {
	var buf rep.Buffer
	if bits.UintSize == 32 {
		return bigFromLimbs(nat.Convert[uint32](x.limbs(&buf)))
	}
	return bigFromLimbs(vec.Words(x.limbs(&buf)))
}

func bigFromLimbs[W uint32 | uint64](limbs []W) *big.Int {
	words := make([]big.Word, len(limbs))
	for i, v := range limbs {
		words[i] = big.Word(v)
	}
	return new(big.Int).SetBits(words)
}
