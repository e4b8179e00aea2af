package ubig

import (
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// BitLen returns the number of bits needed to write x; that is 0 for 0.
func (x UBig[L]) BitLen() int { return integer.Nat(x).BitLen() }

// Lsh returns x·2^n.
func (x UBig[L]) Lsh(n uint) UBig[L] { return UBig[L](naturals[L]().Lsh(integer.Nat(x), n)) }

// Rsh returns ⌊x/2^n⌋.
func (x UBig[L]) Rsh(n uint) UBig[L] { return UBig[L](naturals[L]().Rsh(integer.Nat(x), n)) }

// And returns x & y.
func (x UBig[L]) And(y UBig[L]) UBig[L] {
	return UBig[L](naturals[L]().Bitwise(integer.Nat(x), integer.Nat(y), vec.And))
}

// Or returns x | y.
func (x UBig[L]) Or(y UBig[L]) UBig[L] {
	return UBig[L](naturals[L]().Bitwise(integer.Nat(x), integer.Nat(y), vec.Or))
}

// Xor returns x ^ y.
func (x UBig[L]) Xor(y UBig[L]) UBig[L] {
	return UBig[L](naturals[L]().Bitwise(integer.Nat(x), integer.Nat(y), vec.Xor))
}

// AndNot returns x &^ y.
func (x UBig[L]) AndNot(y UBig[L]) UBig[L] {
	return UBig[L](naturals[L]().Bitwise(integer.Nat(x), integer.Nat(y), vec.AndNot))
}

// Bit returns bit i of x, as 0 or 1. It panics with [ErrNegative] if i < 0.
func (x UBig[L]) Bit(i int) uint { return integer.Nat(x).Int().Bit(i) }

// SetBit returns x with bit i set to b. It panics with [ErrNegative] if i < 0,
// and with [ErrDomain] unless b is 0 or 1.
func (x UBig[L]) SetBit(i int, b uint) UBig[L] {
	return UBig[L](naturals[L]().SetBit(integer.Nat(x), i, b))
}

// OnesCount returns the number of one bits in x.
func (x UBig[L]) OnesCount() (n int) { return integer.Nat(x).Int().OnesCount() }

// TrailingZeroBits returns the number of zero bits below the lowest one; that
// is 0 for 0.
func (x UBig[L]) TrailingZeroBits() uint { return integer.Nat(x).Int().TrailingZeros() }

// LowBits returns x mod 2^n.
func (x UBig[L]) LowBits(n uint) UBig[L] {
	return UBig[L](integers[L]().LowBits(integer.Nat(x).Int(), n))
}
