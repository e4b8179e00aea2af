package nat

import (
	"math/bits"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/vec"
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

// Lsh returns x·2^n.
func Lsh[L limb.Type](x []L, n uint) []L {
	if len(x) == 0 {
		return nil
	}
	if Repacks[L]() {
		return Narrow[L](Lsh(vec.Words(x), n))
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

// Rsh returns ⌊x/2^n⌋.
func Rsh[L limb.Type](x []L, n uint) []L {
	if Repacks[L]() {
		return Narrow[L](Rsh(vec.Words(x), n))
	}
	size := uint(BitLen(x))
	if n >= size {
		return nil
	}
	z := Make[L](LimbsFor[L](uint64(size - n)))
	whole, rest := SplitBits[L](n)
	vec.Rsh(z, x[whole:], rest)
	return z
}

// LowBits returns x mod 2^n.
func LowBits[L limb.Type](x []L, n uint) []L {
	whole, rest := SplitBits[L](n)
	if whole >= len(x) {
		return Clone(x)
	}
	z := Clone(x[:whole+1])
	z[whole] &= 1<<rest - 1
	return Norm(z)
}

// Bitwise returns x op y, not normalised, where x and y continue for ever with
// the limbs xFill and yFill, each all zeros or all ones. The result continues
// with xFill op yFill.
func Bitwise[L limb.Type](op vec.BitOp, x, y []L, xFill, yFill L) []L {
	// Past the shorter operand, the result is the longer one under two masks.
	common, tail := min(len(x), len(y)), x
	onZeros, onOnes := vec.Apply(op, 0, yFill), vec.Apply(op, ^L(0), yFill)
	if len(x) < len(y) {
		tail, onZeros, onOnes = y, vec.Apply(op, xFill, 0), vec.Apply(op, xFill, ^L(0))
	}
	if onZeros == onOnes {
		tail = tail[:common]
	}
	z := Make[L](len(tail))
	vec.Bitwise(op, z[:common], x, y)
	if copy(z[common:], tail[common:]); onZeros != 0 {
		vec.Not(z[common:], z[common:])
	}
	return z
}

// FlipBit returns x, continued with the limb fill, with bit i inverted. The
// result is not normalised, and continues with fill too.
func FlipBit[L limb.Type](x []L, i uint, fill L) []L {
	fault.CheckBits(uint64(i) + 1)
	at, shift := SplitBits[L](i)
	z := Make[L](max(len(x), at+1))
	if n := copy(z, x); fill != 0 {
		fillOnes(z[n:])
	}
	z[at] ^= 1 << shift
	return z
}
