package binfloat

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// Round sets z to m × 2^exp, rounded, with the sign that z has. m is in normal form, not zero, and apart from z. With `sticky`, the
// true mantissa lies strictly between m and m + 1, and m must have more than prec bits unless the mode is ToZero.
func Round[L limb.Type](z *Number[L], m []L, exp int64, sticky bool, prec int, mode Mode) Side {
	mant, zeros := z.Mant, uint(limb.LeadingZeros(m[len(m)-1]))
	z.Exp = exp + bitsIn[L](len(m)) - int64(zeros)
	var guard L
	if cut := len(m) - len(mant); cut > 0 {
		shiftUp(mant, m[cut:], m[cut-1], zeros)
		guard, sticky = m[cut-1]<<(zeros%64), sticky || anySet(m[:cut-1])
	} else {
		vec.Clear(mant[:-cut])
		shiftUp(mant[-cut:], m, 0, zeros)
	}
	return roundLast(z, guard, sticky, prec, mode)
}

// roundLast is the one rounding routine. z is complete, but truncated. The guard is the limb below it, and sticky says whether any lower bit is set.
func roundLast[L limb.Type](z *Number[L], guard L, sticky bool, prec int, mode Mode) Side {
	// The tail starts with the bits of the lowest limb that are beyond the precision, if it has any.
	mant, spare := z.Mant, uint(0)
	last, tail := uint64(mant[0]), uint64(guard)<<(64-limb.Bits[L]())
	if excess := bitsIn[L](len(mant)) - int64(prec); excess > 0 {
		spare = uint(excess) % 64
		last, tail = last>>spare, last<<(-spare%64)|bit(guard != 0)
	}
	tail |= bit(sticky)
	up := mode.Increment(bit(z.Neg), last, tail)
	mant[0] = L((last + up) << (spare % 64))
	if uint64(mant[0]) < up && vec.Inc(mant[1:], 1) != 0 { // all ones became a power of two
		mant[len(mant)-1] = 1 << (limb.Bits[L]() - 1)
		z.Exp++
	}
	return Side(bit(tail != 0)) * (2*Side(up^bit(z.Neg)) - 1)
}

// roundPair is roundLast for a z of one or two words, whose truncated mantissa is the top of m.
func roundPair[L limb.Type](z *Number[L], m u128.Uint, sticky bool, prec int, mode Mode) Side {
	if len(z.Mant) == 1 {
		z.Mant[0] = L(m.Hi)
		return roundLast(z, L(m.Lo), sticky, prec, mode)
	}
	z.Mant[0], z.Mant[1] = L(m.Lo), L(m.Hi)
	return roundLast(z, 0, sticky, prec, mode)
}

// topPair returns a mantissa of one or two words as the top of a pair.
func topPair[L limb.Type](x []L) u128.Uint {
	if len(x) == 1 {
		return u128.Uint{Hi: uint64(x[0])}
	}
	return u128.Uint{Lo: uint64(x[0]), Hi: uint64(x[1])}
}

// maxLoopLen is the length up to which a loop beats the call of a kernel.
const maxLoopLen = 8

// shiftUp sets z = x << shift, with the top bits of `below` shifted in.
func shiftUp[L limb.Type](z, x []L, below L, shift uint) {
	factor := L(1) << (shift % 64) // one product gives the bits for two limbs
	carried, _ := limb.Mul(below, factor)
	if len(z) > maxLoopLen {
		vec.Lsh(z, x, shift)
		z[0] |= carried
		return
	}
	for i, w := range x[:len(z)] {
		hi, lo := limb.Mul(w, factor)
		z[i], carried = lo|carried, hi
	}
}

// decides reports whether every number within 2^errorBits of m rounds as m does, and is inexact. The results and the ties between them are
// all multiples of half the last place. So that holds if the bits of m between the half and the error are neither all zeros nor all ones.
func decides[L limb.Type](m []L, errorBits int64, prec int) bool {
	end := int64(nat.BitLen(m)) - int64(prec) - 1
	count := min(end-errorBits, 63)
	if count < 2 {
		return false
	}
	ones := uint64(1)<<count - 1
	field := nat.Word(m, uint(end-count)) & ones
	return field != 0 && field != ones
}
