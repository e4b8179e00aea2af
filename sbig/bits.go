package sbig

import (
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/ubig"
)

// BitLen returns the number of bits needed to write |x|; that is 0 for 0.
func (x SBig[L]) BitLen() int { return integer.Int(x).BitLen() }

// Not returns ^x, which is −x − 1.
func (x SBig[L]) Not() SBig[L] {
	return SBig[L](integers[L]().Sub(integer.SignedWord(-1), integer.Int(x)))
}

// And returns x & y.
func (x SBig[L]) And(y SBig[L]) SBig[L] {
	return SBig[L](integers[L]().Bitwise(integer.Int(x), integer.Int(y), vec.And))
}

// Or returns x | y.
func (x SBig[L]) Or(y SBig[L]) SBig[L] {
	return SBig[L](integers[L]().Bitwise(integer.Int(x), integer.Int(y), vec.Or))
}

// Xor returns x ^ y.
func (x SBig[L]) Xor(y SBig[L]) SBig[L] {
	return SBig[L](integers[L]().Bitwise(integer.Int(x), integer.Int(y), vec.Xor))
}

// AndNot returns x &^ y.
func (x SBig[L]) AndNot(y SBig[L]) SBig[L] {
	return SBig[L](integers[L]().Bitwise(integer.Int(x), integer.Int(y), vec.AndNot))
}

// Lsh returns x·2^n.
func (x SBig[L]) Lsh(n uint) SBig[L] { return SBig[L](integers[L]().Lsh(integer.Int(x), n)) }

// Rsh returns ⌊x/2^n⌋, which rounds down. So a negative x never becomes more than −1.
func (x SBig[L]) Rsh(n uint) SBig[L] { return SBig[L](integers[L]().Rsh(integer.Int(x), n)) }

// Bit returns bit i of x in two's complement, as 0 or 1. It panics with
// [ubig.ErrNegative] if i < 0.
func (x SBig[L]) Bit(i int) uint { return integer.Int(x).Bit(i) }

// SetBit returns x with bit i set to b. It panics with [ubig.ErrNegative] if i < 0,
// and with [ubig.ErrDomain] unless b is 0 or 1.
func (x SBig[L]) SetBit(i int, b uint) SBig[L] {
	return SBig[L](integers[L]().SetBit(integer.Int(x), i, b))
}

// OnesCount returns the number of one bits in |x|.
func (x SBig[L]) OnesCount() int { return integer.Int(x).OnesCount() }

// TrailingZeroBits returns the number of zero bits below the lowest one; that is
// 0 for 0.
func (x SBig[L]) TrailingZeroBits() uint { return integer.Int(x).TrailingZeros() }

// LowBits returns x mod 2^n: x wrapped into an unsigned integer of n bits.
func (x SBig[L]) LowBits(n uint) ubig.UBig[L] {
	return ubig.UBig[L](integers[L]().LowBits(integer.Int(x), n))
}

// Wrap returns x wrapped into a signed integer of n bits, as a conversion to int8
// or int64 does for 8 or 64. Wrapping into no bits gives 0.
func (x SBig[L]) Wrap(n uint) SBig[L] { return SBig[L](integers[L]().Wrap(integer.Int(x), n)) }
