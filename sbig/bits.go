package sbig

import (
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/internal/twos"
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/ubig"
)

// BitLen returns the number of bits needed to write |x|; that is 0 for 0.
func (x SBig[L]) BitLen() int {
	var buf rep.Buffer
	return twos.BitLen(x.view(&buf))
}

// Not returns ^x, which is −x − 1.
func (x SBig[L]) Not() SBig[L] { return word[L](-1).Sub(x) }

// And returns x & y.
func (x SBig[L]) And(y SBig[L]) SBig[L] { return x.bitwise(vec.And, y) }

// Or returns x | y.
func (x SBig[L]) Or(y SBig[L]) SBig[L] { return x.bitwise(vec.Or, y) }

// Xor returns x ^ y.
func (x SBig[L]) Xor(y SBig[L]) SBig[L] { return x.bitwise(vec.Xor, y) }

// AndNot returns x &^ y.
func (x SBig[L]) AndNot(y SBig[L]) SBig[L] { return x.bitwise(vec.AndNot, y) }

func (x SBig[L]) bitwise(op vec.BitOp, y SBig[L]) SBig[L] {
	if a, b, ok := bothSmall(x, y); ok {
		return word[L](int64(vec.Apply(op, uint64(a), uint64(b))))
	}
	var xBuf, yBuf rep.Buffer
	a, b := x.view(&xBuf), y.view(&yBuf)
	return own(twos.Norm(nat.Bitwise(op, a.Limbs, b.Limbs, a.Fill, b.Fill), vec.Apply(op, a.Fill, b.Fill)))
}

// Lsh returns x·2^n.
func (x SBig[L]) Lsh(n uint) SBig[L] {
	if v, ok := x.small(); ok && v<<n>>n == v {
		return word[L](v << n)
	}
	var buf rep.Buffer
	v := x.view(&buf)
	return own(twos.Lsh(nat.Make[L](twos.LshLen(v, n)+1), v, n))
}

// Rsh returns ⌊x/2^n⌋, so a negative x ends at −1.
func (x SBig[L]) Rsh(n uint) SBig[L] {
	if v, ok := x.small(); ok {
		return word[L](v >> n)
	}
	var buf rep.Buffer
	v := x.view(&buf)
	if n >= uint(max(twos.SignedLen(v)-63, 0)) {
		return word[L](int64(twos.Word(v, n)))
	}
	whole, _ := nat.SplitBits[L](n)
	return own(twos.Rsh(nat.Make[L](len(v.Limbs)-whole+1), v, n))
}

// Bit returns bit i of x in two's complement, as 0 or 1. It panics with
// [ubig.ErrNegative] if i < 0.
func (x SBig[L]) Bit(i int) uint {
	var buf rep.Buffer
	return uint(twos.Word(x.view(&buf), fault.BitIndex(i)) & 1)
}

// SetBit returns x with bit i set to b. It panics with [ubig.ErrNegative] if i < 0,
// and with [ubig.ErrDomain] unless b is 0 or 1.
func (x SBig[L]) SetBit(i int, b uint) SBig[L] {
	if fault.CheckBit(b); x.Bit(i) == b {
		return x
	}
	if v, ok := x.small(); ok && i < 63 {
		return word[L](v ^ 1<<i)
	}
	var buf rep.Buffer
	v := x.view(&buf)
	return own(twos.Norm(nat.FlipBit(v.Limbs, uint(i), v.Fill), v.Fill))
}

// OnesCount returns the number of one bits in |x|.
func (x SBig[L]) OnesCount() int { return x.Magnitude().OnesCount() }

// TrailingZeroBits returns the number of zero bits below the lowest one; that is
// 0 for 0.
func (x SBig[L]) TrailingZeroBits() uint {
	var buf rep.Buffer
	return uint(twos.TrailingZeros(x.view(&buf)))
}

// LowBits returns x mod 2^n: x wrapped into an unsigned integer of n bits.
func (x SBig[L]) LowBits(n uint) ubig.UBig[L] {
	if !x.negative() {
		return x.Magnitude().LowBits(n)
	}
	var buf rep.Buffer
	v := x.view(&buf)
	if n <= 64 {
		return ubig.From[L](twos.Word(v, 0) & (1<<n - 1))
	}
	return ubig.UBig[L](rep.Own(twos.Wrap(v, n, 0).Limbs))
}

// Wrap returns x wrapped into a signed integer of n bits, as a conversion to int8
// or int64 does for 8 or 64. Wrapping into no bits gives 0.
func (x SBig[L]) Wrap(n uint) SBig[L] {
	var buf rep.Buffer
	v := x.view(&buf)
	switch {
	case n <= 64:
		return word[L](int64(twos.Word(v, 0)) << (64 - n) >> (64 - n))
	case n > uint(twos.SignedLen(v)):
		return x
	}
	return own(twos.Wrap(v, n, -L(twos.Word(v, n-1)&1)))
}
