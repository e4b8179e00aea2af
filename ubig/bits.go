package ubig

import (
	"math/bits"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/internal/vec"
)

// BitLen returns the number of bits needed to write x; that is 0 for 0.
func (x UBig[L]) BitLen() int { return rep.Natural[L](x).BitLen() }

// Lsh returns x·2^n.
func (x UBig[L]) Lsh(n uint) UBig[L] {
	if v, ok := x.small(); ok && n <= 64 {
		return pair[L](v>>(64-n), v<<n)
	}
	if n == 0 {
		return x
	}
	var buf rep.Buffer
	return own(nat.Lsh(x.limbs(&buf), n))
}

// Rsh returns ⌊x/2^n⌋.
func (x UBig[L]) Rsh(n uint) UBig[L] {
	if v, ok := x.small(); ok {
		return word[L](v >> n)
	}
	var buf rep.Buffer
	limbs := x.limbs(&buf)
	switch {
	case n >= uint(max(nat.BitLen(limbs)-64, 0)):
		return word[L](nat.Word(limbs, n))
	case n == 0:
		return x
	}
	return own(nat.Rsh(limbs, n))
}

// And returns x & y.
func (x UBig[L]) And(y UBig[L]) UBig[L] { return x.bitwise(vec.And, y) }

// Or returns x | y.
func (x UBig[L]) Or(y UBig[L]) UBig[L] { return x.bitwise(vec.Or, y) }

// Xor returns x ^ y.
func (x UBig[L]) Xor(y UBig[L]) UBig[L] { return x.bitwise(vec.Xor, y) }

// AndNot returns x &^ y.
func (x UBig[L]) AndNot(y UBig[L]) UBig[L] { return x.bitwise(vec.AndNot, y) }

func (x UBig[L]) bitwise(op vec.BitOp, y UBig[L]) UBig[L] {
	a, xSmall := x.small()
	b, ySmall := y.small()
	if xSmall && ySmall {
		return word[L](vec.Apply(op, a, b))
	}
	var xBuf, yBuf rep.Buffer
	xLimbs, yLimbs := x.limbs(&xBuf), y.limbs(&yBuf)
	if op == vec.And && (xSmall || ySmall) || op == vec.AndNot && xSmall {
		return word[L](vec.Apply(op, nat.Word(xLimbs, 0), nat.Word(yLimbs, 0)))
	}
	return own(nat.Norm(nat.Bitwise(op, xLimbs, yLimbs, 0, 0)))
}

// Bit returns bit i of x, as 0 or 1. It panics with [ErrNegative] if i < 0.
func (x UBig[L]) Bit(i int) uint {
	var buf rep.Buffer
	return nat.Bit(x.limbs(&buf), fault.BitIndex(i))
}

// SetBit returns x with bit i set to b. It panics with [ErrNegative] if i < 0,
// and with [ErrDomain] unless b is 0 or 1.
func (x UBig[L]) SetBit(i int, b uint) UBig[L] {
	if fault.CheckBit(b); x.Bit(i) == b {
		return x
	}
	if v, ok := x.small(); ok && i < 64 {
		return word[L](v ^ 1<<i)
	}
	var buf rep.Buffer
	return own(nat.Norm(nat.FlipBit(x.limbs(&buf), uint(i), 0)))
}

// OnesCount returns the number of one bits in x.
func (x UBig[L]) OnesCount() (n int) {
	var buf rep.Buffer
	for _, v := range x.limbs(&buf) {
		n += bits.OnesCount64(uint64(v))
	}
	return n
}

// TrailingZeroBits returns the number of zero bits below the lowest one; that
// is 0 for 0.
func (x UBig[L]) TrailingZeroBits() uint {
	if v, ok := x.small(); ok {
		return uint(bits.TrailingZeros64(v)) % 64
	}
	var buf rep.Buffer
	return uint(nat.TrailingZeros(x.limbs(&buf)))
}

// LowBits returns x mod 2^n.
func (x UBig[L]) LowBits(n uint) UBig[L] {
	var buf rep.Buffer
	switch {
	case n >= uint(x.BitLen()):
		return x
	case n <= 64:
		return word[L](nat.Word(x.limbs(&buf), 0) & (1<<n - 1))
	}
	return own(nat.LowBits(x.limbs(&buf), n))
}
