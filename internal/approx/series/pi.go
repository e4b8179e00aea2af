package series

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/core/integer"
)

// The Chudnovskys' series S has p(k) = −(6k − 5)(2k − 1)(6k − 1) and q(k) = k³·640320³/24. Its terms each gain
// more than 47.1 bits, and π/4 is 106720·√10005/S.
const (
	cubeTwos = 15
	oddCube  = 640320 * 640320 * 640320 / 24 >> cubeTwos
)

// quarterPi returns π/4 with n words after the point, to within 2 units. It works with one more word, in which each
// factor is between 1/2 and 2, and off by a few units.
func (w *Work) quarterPi(n int) Fixed {
	of, places := integer.SignedWord, 64*n
	h := hypergeometric{name: "pi", terms: int64(places)*10/471 + 3, shift: cubeTwos, gain: 47, cancel: cancelChudnovsky}
	h.term = func(k int64) (p, q, a integer.Int) {
		a = of(545_140_134*k + 13_591_409)
		if k == 0 {
			return of(1), of(1), a
		}
		return of(5 - 6*k).MulWord(2*k - 1).MulWord(6*k - 1), of(k * k).MulWord(k).MulWord(oddCube), a
	}
	all := h.all(w, places)
	var inverse Fixed // of S, times 2^23
	var root integer.Int
	both(places >= minForkedPlaces, // the root first, so that the quotient can have its scratch
		func() { root = of(10005 * 106720 * 106720).Lsh(2 * uint(places+64-23)).Sqrt() },
		func() { inverse = w.quotient(n+1, all.Q, all.T, -all.Shift-23) })
	w.Progress("pi", places, int(h.terms-1), int(h.terms))
	w.mulHigh(inverse, inverse, w.wordsOf(root), n+1)
	return inverse.top(n)
}

const minForkedPlaces = 1 << 17

// minCancelledTerms is the least span whose common factors repay their division.
const minCancelledTerms = 128

// cancelChudnovsky removes the odd primes up to the span's length, at every second level. A product of s terms'
// p, like one of their q, holds such a prime l about 3s/l times, so this takes 3·log2 s bits a term off both.
//
// The first k of the p multiply to (6k)!/((3k)!·24^k), so Legendre's formula counts the factors. A span
// keeps what it has lost already, for the odd primes in order.
func cancelChudnovsky(left, right *Span) {
	length := uint64(right.hi - left.lo)
	removed := make([]int32, max(len(left.removed), len(right.removed)))
	for _, side := range []*Span{left, right} {
		for i, n := range side.removed {
			removed[i] += n
		}
	}
	if length >= minCancelledTerms && bits.Len64(length)%2 == 1 {
		i := 0
		common := theory.FromExponents[uint64](length, func(prime uint64) uint64 {
			if prime == 2 {
				return 0
			}
			i++
			if i > len(removed) {
				removed = append(removed, 0)
			}
			n := min(left.count(factorsOfP, prime, i-1), right.count(factorsOfQ, prime, i-1))
			removed[i-1] += int32(n)
			return n
		})
		divisor := integer.Own(common).Int()
		left.P, right.Q = left.P.Quo(divisor), right.Q.Quo(divisor)
	}
	left.removed = removed
}

// count returns how often the i-th odd prime still divides a span's p or q, given how often it divides
// the product of those from 1 to k.
func (z *Span) count(upTo func(k, prime uint64) uint64, prime uint64, i int) uint64 {
	n := upTo(uint64(z.hi-1), prime) - upTo(uint64(max(z.lo-1, 0)), prime)
	if i < len(z.removed) {
		n -= uint64(z.removed[i])
	}
	return n
}

func factorsOfP(k, prime uint64) uint64 {
	n := theory.Legendre(6*k, prime) - theory.Legendre(3*k, prime)
	if prime == 3 {
		n -= k
	}
	return n
}

func factorsOfQ(k, prime uint64) uint64 {
	n := 3 * theory.Legendre(k, prime)
	for rest := uint64(oddCube); rest%prime == 0; rest /= prime {
		n += k
	}
	return n
}
