package series

import (
	"math/bits"
	"sync"

	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A burst is above/2^shift, which is less than 2^−(shift/2).
type burst struct {
	above integer.Int
	shift int
}

// maxTaylorTerms is about the most terms for which rectangular splitting beats one more burst.
var maxTaylorTerms = func() int {
	if limb.Debug {
		return 8
	}
	return 350
}()

// takeBursts takes leading bits off x for as long as it is too large for a short Taylor series. A piece with
// twice the zeros needs half the terms, each twice as long, so all cost the same: O(M(n) log n) for each of O(log n).
func takeBursts(x Fixed) (pieces []burst) {
	for x.zeros() < x.Places()/(2*maxTaylorTerms) {
		shift := 2 * x.zeros()
		cut := x.Places() - shift
		pieces = append(pieces, burst{integer.Copy(x[cut/64:]).Rsh(uint(cut % 64)).Int(), shift})
		x[cut/64] &= 1<<(cut%64) - 1
		vec.Clear(x[cut/64+1:])
	}
	return pieces
}

// burstSeries returns the sum of a series of factorials for x = p/2^shift, where p carries the sign and |x| ≤ 1/2,
// with n words after the point. The terms left out are below a unit, so it is within 3.
func (w *Work) burstSeries(s *series, n int, p integer.Int, shift int) Fixed {
	one := integer.SignedWord(1)
	h := hypergeometric{name: "series", terms: s.countTerms(shift-p.BitLen(), 64*n), shift: shift, powers: new(sync.Map)}
	h.term = func(k int64) (_, _, _ integer.Int) {
		if k == 0 {
			return one, one, one
		}
		return p, integer.Word(s.divisor(uint64(k))).Int(), one
	}
	return h.sum(w, n)
}

// countTerms returns how many terms of a series of factorials leave a tail below 2^−places, for
// x < 2^−zeros ≤ 1. The tail is at most twice its first term.
func (s *series) countTerms(zeros, places int) (terms int64) {
	for gained := 0; gained <= places; gained += zeros + bits.Len64(s.divisor(uint64(terms))) - 1 {
		terms++
	}
	return terms
}
