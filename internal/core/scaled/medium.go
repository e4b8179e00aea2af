package scaled

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// Binary sums and products of up to 15 words are made in an array on the stack. At that
// length, setting up scratch and calling the shift kernels would cost more than the work.

// mediumLen is the room for a medium result before it is rounded.
const mediumLen = 16

// isMedium reports whether results of n words take this way.
func (b Base) isMedium(n int64) bool { return b == Binary && n < mediumLen && tryShort }

// mediumSumLen returns the n for addMedium, or 0 if that does not apply.
func (b Base) mediumSumLen(high, low []uint64, gap int64) int {
	if n := max(int64(len(high))+gap/64, int64(len(low))) + 1; b.isMedium(n) && len(high) > 0 {
		return int(n)
	}
	return 0
}

// A medium is a result's words, lowest first.
type medium [mediumLen]uint64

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
	return roundBinary(sign, sum, exp, excessBits(sum, prec), false, mode)
}

func mulMedium(sign Form, x, y []uint64, exp int64, prec int, mode Mode) (z Float, exact bool) {
	var m medium
	if len(x) < len(y) {
		x, y = y, x
	}
	product := m[:len(x)+len(y)]
	vec.Mul(product, x, y)
	product = nat.Norm(product)
	return roundBinary(sign, product, exp, excessBits(product, prec), false, mode)
}
