package nat

import (
	"math/bits"

	"github.com/bignum/bignum/internal/kernel/ntt"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// MulInBase sets z = x·y for numbers whose words are digits of any base, with
// len(z) = len(x) + len(y). It multiplies them as polynomials, and carries afterwards.
func MulInBase(z, x, y []uint64, base uint64) {
	if len(x) < len(y) {
		x, y = y, x
	}
	var s Stack
	defer s.Free()
	sums := carrier{base: base}
	switch {
	case len(y) < minBaseTransformLen:
		for i := range z {
			for j := max(i-len(x)+1, 0); j <= min(i, len(y)-1); j++ {
				sums.high, sums.middle, sums.low = addProduct(sums.high, sums.middle, sums.low, x[i-j], y[j])
			}
			z[i] = sums.next()
		}
	default:
		// A shorter operand too long for whole-word coefficients goes in pieces.
		vec.Clear(z)
		for at := 0; at < len(y); at += ntt.MaxWholeWords {
			piece, mark := y[at:min(at+ntt.MaxWholeWords, len(y))], s.Mark()
			plan := ntt.Linear(len(x), len(piece))
			low, middle, high := ntt.Multiply(plan, s.words(plan.WorkLen()), x, piece).Coefficients()
			for i := range z[at:] {
				sums.add(0, 0, z[at+i])
				if i < len(low) {
					sums.add(high[i], middle[i], low[i])
				}
				z[at+i] = sums.next()
			}
			s.Release(mark)
		}
	}
}

const minBaseTransformLen = 24

// A carrier holds a running sum of three words, the highest of them below the base.
type carrier struct{ base, high, middle, low uint64 }

func (c *carrier) add(high, middle, low uint64) {
	var carry uint64
	c.low, carry = bits.Add64(c.low, low, 0)
	c.middle, carry = bits.Add64(c.middle, middle, carry)
	c.high += high + carry
}

// next takes off the lowest digit.
func (c *carrier) next() (digit uint64) {
	c.middle, digit = bits.Div64(c.high, c.middle, c.base)
	c.low, digit = bits.Div64(digit, c.low, c.base)
	c.high = 0
	return digit
}
