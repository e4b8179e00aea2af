package scaled

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

func excessBits(m []uint64, prec int) uint { return uint(max(nat.BitLen(m)-prec, 0)) }

// wordFrom returns the 64 bits of m from bit i up. Unlike nat.Word, it is short enough to be inlined.
func wordFrom(m []uint64, i uint) (w uint64) {
	if at := i / 64; at+1 < uint(len(m)) {
		w = m[at]>>(i%64) | m[at+1]<<1<<(^i%64)
	} else if at < uint(len(m)) {
		w = m[at] >> (i % 64)
	}
	return w
}

// roundBinary is roundOff in base 2, where n may be 0, and no scratch is needed.
//
// Adding one clears a run of ones and sets the bit above it. So whichever way it rounds, the odd mantissa is
// a single shift of m, with its last bit set.
func roundBinary(sign Form, m []uint64, exp int64, n uint, sticky bool, mode Mode) (z Float, exact bool) {
	size, t := uint(nat.BitLen(m)), nothing.with(sticky)
	if n > 0 && size > 0 {
		t |= tail(wordFrom(m, n-1) % 2 * 2).with(uint(nat.TrailingZeros(m)) < n-1)
	}
	last := wordFrom(m, n)
	up := mode.increment(sign, t, last)
	if n >= size && up == 0 {
		return Special(sign), t == nothing
	}
	start := n
	for ; last == -up; last = wordFrom(m, start) {
		start += 64
	}
	start += uint(bits.TrailingZeros64(last ^ -up))
	exp = checkExp(exp + int64(start))
	if size <= start+u128.Bits {
		return assemble(sign, integer.ShortCompact(u128.Uint{Lo: wordFrom(m, start) | 1, Hi: wordFrom(m, start+64)}), exp), t == nothing
	}

	// Most results fill the words that the precision takes. Asking for those, and not for a length that is
	// still being worked out, lets the processor start on the allocation.
	count := (size - n + 63) / 64
	for size <= start+64*(count-1) {
		count--
	}
	mant, words := integer.NewCompact(int(count))
	if kept := m[start/64:]; len(kept) > mediumLen {
		vec.Rsh(words, kept, start%64)
	} else {
		shiftDown(words, kept, start%64)
	}
	words[0] |= 1
	return assemble(sign, mant, exp), t == nothing
}

// shiftDown is vec.Rsh without the call.
func shiftDown(z, x []uint64, shift uint) {
	var above uint64
	if len(x) > len(z) {
		above = x[len(z)]
	}
	for i := len(z) - 1; i >= 0; i-- {
		z[i], above = x[i]>>(shift%64)|above<<1<<(^shift%64), x[i]
	}
}
