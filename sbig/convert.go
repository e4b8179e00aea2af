package sbig

import (
	"math"
	"math/big"
	"unsafe"

	"golang.org/x/exp/constraints"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/internal/twos"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

// From returns v.
func From[L limb.Type, T constraints.Integer](v T) SBig[L] {
	if v < 0 {
		return word[L](int64(v))
	}
	return FromUnsigned(ubig.From[L](v))
}

// FromUnsigned returns x as a signed integer.
func FromUnsigned[L limb.Type](x ubig.UBig[L]) SBig[L] { return signed(x, false) }

// Unsigned returns x as an unsigned integer and true, or 0 and false if x < 0.
func (x SBig[L]) Unsigned() (v ubig.UBig[L], ok bool) {
	if x.negative() {
		return v, false
	}
	return x.Magnitude(), true
}

// To returns x as a machine integer and true, or 0 and false if it does not fit.
func To[T constraints.Integer, L limb.Type](x SBig[L]) (v T, ok bool) {
	if !x.negative() {
		return ubig.To[T](x.Magnitude())
	}
	w, ok := x.Int64()
	if v = T(w); !ok || v >= 0 || int64(v) != w {
		return 0, false
	}
	return v, true
}

// Int64 returns x and true, or 0 and false if it does not fit.
func (x SBig[L]) Int64() (v int64, ok bool) {
	var buf rep.Buffer
	if limb.Debug && twos.SignedLen(x.view(&buf)) < 64 {
		return int64(twos.Word(x.view(&buf), 0)), true
	}
	return x.small()
}

// Uint64 returns x and true, or 0 and false if it does not fit.
func (x SBig[L]) Uint64() (v uint64, ok bool) { return To[uint64](x) }

// Convert returns x with limbs of another width.
func Convert[To, From limb.Type](x SBig[From]) SBig[To] {
	if limb.Bits[To]() == limb.Bits[From]() { // the limbs never change, so they can be shared
		return *(*SBig[To])(unsafe.Pointer(&x))
	}
	return signed(ubig.Convert[To](x.Magnitude()), x.negative())
}

// FromLimbs returns the number with these two's-complement limbs, least
// significant first. The top bit of the last is the sign.
func FromLimbs[L limb.Type](limbs []L) SBig[L] {
	if len(limbs) == 0 {
		return SBig[L]{}
	}
	v := twos.Norm(limbs, twos.FillOf(limbs[len(limbs)-1]))
	twos.CheckLen[L](len(v.Limbs))
	return SBig[L](rep.CopySigned(v))
}

// Limbs returns the fewest two's-complement limbs that hold x and its sign, least
// significant first; 0 has none.
func (x SBig[L]) Limbs() []L {
	var buf rep.Buffer
	v := x.view(&buf)
	z := append(make([]L, 0, len(v.Limbs)+1), v.Limbs...)
	return append(z, v.Fill)[:nat.LimbsFor[L](x.signedBits())]
}

// signedBits returns the bits that hold x and its sign; 0 needs none.
func (x SBig[L]) signedBits() uint64 {
	if x.IsZero() {
		return 0
	}
	var buf rep.Buffer
	return uint64(twos.SignedLen(x.view(&buf))) + 1
}

// FromBytes returns the number that b spells in big-endian two's complement. No
// bytes spell 0.
func FromBytes[L limb.Type](b []byte) SBig[L] { return fromBytes[L](b, nat.BigEndian) }

// FromBytesLE is [FromBytes] in little-endian order.
func FromBytesLE[L limb.Type](b []byte) SBig[L] { return fromBytes[L](b, nat.LittleEndian) }

func fromBytes[L limb.Type](b []byte, order nat.ByteOrder) SBig[L] {
	if len(b) == 0 {
		return SBig[L]{}
	}
	fill := twos.FillOf(b[order.Index(len(b)-1, len(b))])
	if len(b) <= 8 {
		return word[L](int64(nat.WordFromBytes(b, order, fill)))
	}
	return own(twos.Norm(nat.FromBytes[L](b, order, fill), L(int8(fill))))
}

// Bytes returns the shortest big-endian two's-complement form of x: 128 is 00 80,
// −128 is 80, and 0 is 00. For the bytes that math/big gives, use
// x.Magnitude().Bytes().
func (x SBig[L]) Bytes() []byte { return x.putBytes(make([]byte, max(x.byteLen(), 1)), nat.BigEndian) }

// BytesLE is [SBig.Bytes] in little-endian order.
func (x SBig[L]) BytesLE() []byte {
	return x.putBytes(make([]byte, max(x.byteLen(), 1)), nat.LittleEndian)
}

// FillBytes writes x to all of buf in big-endian two's complement. If x and its
// sign do not fit, it leaves buf alone and returns an error that matches
// [ubig.ErrTooLarge]. Only 0 fits in no bytes.
func (x SBig[L]) FillBytes(buf []byte) error { return x.fillBytes(buf, nat.BigEndian) }

// FillBytesLE is [SBig.FillBytes] in little-endian order.
func (x SBig[L]) FillBytesLE(buf []byte) error { return x.fillBytes(buf, nat.LittleEndian) }

func (x SBig[L]) byteLen() int { return nat.LimbsFor[byte](x.signedBits()) }

func (x SBig[L]) fillBytes(b []byte, order nat.ByteOrder) error {
	err := fault.CheckFit(x.byteLen(), len(b))
	if err == nil {
		x.putBytes(b, order)
	}
	return err
}

func (x SBig[L]) putBytes(b []byte, order nat.ByteOrder) []byte {
	var buf rep.Buffer
	v := x.view(&buf)
	nat.PutBytes(b, v.Limbs, order, byte(v.Fill))
	return b
}

// FromBig returns v.
func FromBig[L limb.Type](v *big.Int) SBig[L] {
	return SBig[L](rep.FromMagnitude(rep.FromBigWords[L](v.Bits()), v.Sign() < 0))
}

// Big returns x as a new big.Int.
func (x SBig[L]) Big() *big.Int {
	v := x.Magnitude().Big()
	if x.negative() {
		v.Neg(v)
	}
	return v
}

// Float64 returns the float64 nearest to x, with ties to even and ±Inf on overflow,
// and whether it equals x.
func (x SBig[L]) Float64() (f float64, exact bool) {
	f, exact = x.Magnitude().Float64()
	return f * float64(x.Sign()), exact
}

// Float32 is [SBig.Float64] for float32. It rounds once.
func (x SBig[L]) Float32() (f float32, exact bool) {
	f, exact = x.Magnitude().Float32()
	return f * float32(x.Sign()), exact
}

// FromFloat64 returns f, truncated towards zero. The error matches [ubig.ErrDomain]
// for an infinity or NaN.
func FromFloat64[L limb.Type](f float64) (SBig[L], error) {
	m, err := ubig.FromFloat64[L](math.Abs(f))
	return signed(m, f < 0), err
}
