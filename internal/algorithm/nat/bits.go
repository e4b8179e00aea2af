package nat

import (
	"math/bits"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// BitLen returns the number of bits in x.
func BitLen[L limb.Type](x []L) int {
	if len(x) == 0 {
		return 0
	}
	return (len(x)-1)*limb.Bits[L]() + limb.Len(x[len(x)-1])
}

// TrailingZeros returns the number of zero bits below the lowest one of x ≠ 0.
func TrailingZeros[L limb.Type](x []L) int {
	n := lowZeros(x)
	return n*limb.Bits[L]() + bits.TrailingZeros64(uint64(x[n]))
}

// SplitBits returns n bits as whole limbs and the bits left over.
func SplitBits[L limb.Type](n uint) (limbs int, rest uint) {
	return int(n / uint(limb.Bits[L]())), n % uint(limb.Bits[L]())
}

// Bit returns bit i of x.
func Bit[L limb.Type](x []L, i uint) uint {
	at, shift := SplitBits[L](i)
	if at >= len(x) {
		return 0
	}
	return uint(x[at]>>shift) & 1
}

// Word returns the 64 bits of x from bit i up.
func Word[L limb.Type](x []L, i uint) uint64 {
	at, shift := SplitBits[L](i)
	if at >= len(x) {
		return 0
	}
	w, width := uint64(x[at])>>shift, uint(limb.Bits[L]())
	for filled := width - shift; filled < 64 && at+1 < len(x); filled += width {
		at++
		w |= uint64(x[at]) << filled
	}
	return w
}

// Leading returns x ≠ 0 rounded down to a normal Float.
func Leading(x []uint64) u128.Float {
	if len(x) <= 2 {
		return u128.Float{Mant: Pair(x)}.Normalized()
	}
	low := uint(BitLen(x) - u128.Bits)
	return u128.Float{Mant: u128.Uint{Lo: Word(x, low), Hi: Word(x, low+64)}, Exp: int64(low)}
}

// Pair returns the low 128 bits of x.
func Pair[L limb.Type](x []L) (v u128.Uint) {
	if limb.Bits[L]() < 64 {
		return u128.Uint{Lo: Word(x, 0), Hi: Word(x, 64)}
	}
	if len(x) > 0 {
		v.Lo = uint64(x[0])
	}
	if len(x) > 1 {
		v.Hi = uint64(x[1])
	}
	return v
}

// Lsh returns x·2^n.
func Lsh[L limb.Type](x []L, n uint) []L {
	if len(x) == 0 {
		return nil
	}
	fault.CheckBits(uint64(n))
	size := uint64(BitLen(x)) + uint64(n)
	fault.CheckBits(size)
	z := Make[L](LimbsFor[L](size))
	whole, rest := SplitBits[L](n)
	if out := vec.Lsh(z[whole:whole+len(x)], x, rest); out != 0 {
		z[len(z)-1] = out
	}
	return z
}
