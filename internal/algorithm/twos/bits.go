package twos

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// Lsh returns x·2^n. z needs room for one limb more than x and n, and may be x.
func Lsh[L limb.Type](z []L, x Int[L], n uint) Int[L] {
	whole, rest := nat.SplitBits[L](n)
	top := whole + len(x.Limbs)
	z = z[:top+1]
	z[top] = x.Fill<<rest | vec.Lsh(z[whole:top], x.Limbs, rest)
	vec.Clear(z[:whole])
	return Norm(z, x.Fill)
}

// LshLen returns the room that Lsh needs, and panics if the result is too large.
func LshLen[L limb.Type](x Int[L], n uint) int {
	fault.CheckBits(uint64(n))
	fault.CheckBits(uint64(n) + uint64(SignedLen(x)))
	whole, _ := nat.SplitBits[L](n)
	return len(x.Limbs) + whole + 1
}

// Rsh returns ⌊x/2^n⌋. z needs the limbs that are left, and may be x.
func Rsh[L limb.Type](z []L, x Int[L], n uint) Int[L] {
	whole, rest := nat.SplitBits[L](n)
	if whole >= len(x.Limbs) {
		return Int[L]{z[:0], x.Fill}
	}
	z = z[:len(x.Limbs)-whole]
	vec.Rsh(z, x.Limbs[whole:], rest)
	z[len(z)-1] |= x.Fill << (uint(limb.Bits[L]()) - rest)
	return Norm(z, x.Fill)
}

// SignedLen returns the number of bits below the sign extension.
func SignedLen[L limb.Type](x Int[L]) int {
	n := len(x.Limbs) - 1
	if n < 0 {
		return 0
	}
	return n*limb.Bits[L]() + limb.Len(x.Limbs[n]^x.Fill)
}

// CheckLen panics if n limbs pass fault.MaxBits.
func CheckLen[L limb.Type](n int) { fault.CheckBits(uint64(n) * uint64(limb.Bits[L]())) }

// Word returns the 64 bits of x from bit i up.
func Word[L limb.Type](x Int[L], i uint) uint64 {
	stored := uint(len(x.Limbs) * limb.Bits[L]())
	return nat.Word(x.Limbs, i) | -uint64(x.Fill&1)<<(stored-min(i, stored))
}

// Wrap returns the low n bits of x followed by fill. z needs room for n bits and one limb.
func Wrap[L limb.Type](z []L, x Int[L], n uint, fill L) Int[L] {
	whole, rest := nat.SplitBits[L](n)
	z = z[:whole+1]
	extend(z, x)
	z[whole] = z[whole]&(1<<rest-1) | fill<<rest
	return Norm(z, fill)
}

// extend sets z to the low limbs of x.
func extend[L limb.Type](z []L, x Int[L]) {
	for i := vec.Copy(z, x.Limbs); i < len(z); i++ {
		z[i] = x.Fill
	}
}

// FlipBit returns x with bit i inverted. z needs room for x and for that bit.
func FlipBit[L limb.Type](z []L, x Int[L], i uint) Int[L] {
	at, shift := nat.SplitBits[L](i)
	z = z[:max(len(x.Limbs), at+1)]
	extend(z, x)
	z[at] ^= 1 << shift
	return Norm(z, x.Fill)
}

// tailOf returns the limbs of x op y past the shorter operand: those of the longer one, inverted
// or not, or none if the shorter one's fill decides them.
func tailOf[L limb.Type](op vec.BitOp, x, y Int[L]) (tail []L, inverted bool) {
	common, longer := len(y.Limbs), x.Limbs
	onZeros, onOnes := vec.Apply(op, 0, y.Fill), vec.Apply(op, ^L(0), y.Fill)
	if len(x.Limbs) < len(y.Limbs) {
		common, longer = len(x.Limbs), y.Limbs
		onZeros, onOnes = vec.Apply(op, x.Fill, 0), vec.Apply(op, x.Fill, ^L(0))
	}
	if onZeros == onOnes {
		return nil, false
	}
	return longer[common:], onZeros != 0
}

// BitwiseLen returns the room that Bitwise needs.
func BitwiseLen[L limb.Type](op vec.BitOp, x, y Int[L]) int {
	if len(x.Limbs) == len(y.Limbs) {
		return len(x.Limbs)
	}
	tail, _ := tailOf(op, x, y)
	return min(len(x.Limbs), len(y.Limbs)) + len(tail)
}

// Bitwise returns x op y.
func Bitwise[L limb.Type](z []L, op vec.BitOp, x, y Int[L]) Int[L] {
	common := min(len(x.Limbs), len(y.Limbs))
	vec.Bitwise(op, z[:common], x.Limbs, y.Limbs)
	if len(x.Limbs) == len(y.Limbs) {
		return Norm(z[:common], vec.Apply(op, x.Fill, y.Fill))
	}
	tail, inverted := tailOf(op, x, y)
	z = z[:common+len(tail)]
	if inverted {
		vec.Not(z[common:], tail)
	} else {
		vec.Copy(z[common:], tail)
	}
	return Norm(z, vec.Apply(op, x.Fill, y.Fill))
}

// BitLen returns the number of bits in |x|.
func BitLen[L limb.Type](x Int[L]) int {
	n := SignedLen(x)
	if x.Fill != 0 && TrailingZeros(x) == n {
		return n + 1 // −2^n
	}
	return n
}

// TrailingZeros returns the number of zero bits below the lowest one, or 0 for 0.
func TrailingZeros[L limb.Type](x Int[L]) int {
	if len(nat.Norm(x.Limbs)) == 0 {
		return len(x.Limbs) * limb.Bits[L]()
	}
	return nat.TrailingZeros(x.Limbs)
}
