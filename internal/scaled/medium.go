package scaled

import (
	"math/bits"

	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/vec"
)

// Binary sums and products of up to 15 words are made and rounded in an array on the stack. At that
// length, setting up scratch and calling the shift kernels would cost more than the work.

// mediumLen is the room for a medium result before it is rounded.
const mediumLen = 16

// isMedium reports whether results of n words take this way.
func (b Base) isMedium(n int64) bool { return b == Binary && n < mediumLen && tryShort }

// A medium is a result's words, lowest first. The top one stays zero.
type medium [mediumLen]uint64

// from returns the 64 bits from bit i up.
func (m *medium) from(i uint) uint64 {
	return m[i/64%mediumLen]>>(i%64) | m[(i/64+1)%mediumLen]<<1<<(^i%64)
}

// addMedium is Add for mantissas high ≠ 0 and low, of which the first moves up by gap bits to meet
// the second. The sum has n words.
func addMedium(sign, lowSign Form, high, low []uint64, gap uint, n int, exp int64, prec int, mode Mode) (z Float, exact bool) {
	var m medium
	at, shift, below := gap/64, gap%64, uint64(0)
	for _, w := range high {
		m[at%mediumLen] = w<<shift | below
		at, below = at+1, w>>1>>(63-shift)
	}
	m[at%mediumLen] = below

	sum := m[:n]
	if sign == lowSign {
		vec.Inc(sum[len(low):], vec.Add(sum[:len(low)], sum, low))
	} else if vec.Dec(sum[len(low):], vec.Sub(sum[:len(low)], sum, low)) != 0 {
		carry := uint64(1)
		for i, w := range sum {
			sum[i], carry = bits.Add64(^w, 0, carry)
		}
		sign ^= Minus
	}
	sum = nat.Norm(sum)
	if len(sum) == 0 {
		return Binary.cancelled(0, mode), true
	}
	return m.round(sign, len(sum), exp, prec, mode)
}

func mulMedium(sign Form, x, y []uint64, exp int64, prec int, mode Mode) (z Float, exact bool) {
	var m medium
	if len(x) < len(y) {
		x, y = y, x
	}
	product := m[:len(x)+len(y)]
	vec.Mul(product, x, y)
	return m.round(sign, len(nat.Norm(product)), exp, prec, mode)
}

// round is roundBinary for the n words of an m ≠ 0.
func (m *medium) round(sign Form, n int, exp int64, prec int, mode Mode) (z Float, exact bool) {
	size := uint(nat.BitLen(m[:n]))
	cut, t := uint(0), nothing
	if size > uint(prec) {
		cut = size - uint(prec)
		half := m[(cut-1)/64%mediumLen] >> ((cut - 1) % 64) & 1
		t = tail(2 * half).with(uint(nat.TrailingZeros(m[:n])) < cut-1)
	}
	last := m.from(cut)
	up := mode.increment(sign, t, last)
	start := cut + uint(bits.TrailingZeros64(last^-up))

	// Most results fill the precision's words. Asking for those, and not for a length that is
	// still being worked out, lets the processor start on the allocation.
	count := uint(prec-1)/64 + 1
	if last == -up || count <= 2 || size <= start+64*(count-1) {
		return buildBinary(sign, m[:n], exp, cut, up), t == nothing
	}
	mant, words := integer.NewCompact(int(count))
	at, shift := start/64, start%64
	w := m[at%mediumLen] | 1<<shift
	for i := range words {
		at++
		next := m[at%mediumLen]
		words[i], w = w>>shift|next<<1<<(63-shift), next
	}
	return assemble(sign, mant, exp+int64(start)), t == nothing
}
