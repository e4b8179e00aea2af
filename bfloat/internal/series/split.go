package series

import (
	"math"
	"math/bits"

	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
)

type bigInt = sbig.SBig[uint64]

// A hypergeometric series is the sum over k ≥ 0 of a(k)·r(0)·r(1)···r(k), where r(k) is
// p(k)/q(k), and for k > 0 also over 2^shift.
type hypergeometric struct {
	name  string
	term  func(k int64) (p, q, a bigInt)
	shift uint
	// powers, if not nil, says that p(k) is the same for all k > 0, and keeps its powers.
	powers map[int64]bigInt
}

// sum returns the first n terms as t/(q·2^(shift·(n−1))), exactly.
func (h hypergeometric) sum(w *Work, n int64, places int) (t, q bigInt) {
	_, q, t = h.split(w, 0, n, n, places)
	return t, q
}

// split is binary splitting. It returns the products of p and q over [lo, hi), and the
// numerator of those terms' sum, so that all the large products are balanced.
func (h hypergeometric) split(w *Work, lo, hi, n int64, places int) (p, q, t bigInt) {
	if hi-lo == 1 {
		p, q, a := h.term(lo)
		return p, q, p.Mul(a)
	}
	mid := lo + (hi-lo)/2
	p1, q1, t1 := h.split(w, lo, mid, n, places)
	p2, q2, t2 := h.split(w, mid, hi, n, places)
	if t2.BitLen() >= MinTickPlaces {
		w.Progress(h.name, places, int(hi-1), int(n))
	}
	if p = h.powers[hi-lo]; hi < n && (lo == 0 || p.IsZero()) { // nothing follows the last term
		if p = p1.Mul(p2); lo > 0 && h.powers != nil {
			h.powers[hi-lo] = p
		}
	}
	return p, q1.Mul(q2), t1.Mul(q2).Lsh(h.shift * uint(hi-mid)).Add(p1.Mul(t2))
}

// wordsOf is Words for a v ≥ 0.
func (w *Work) wordsOf(v bigInt) []uint64 { return w.Words(integer.Int(v).Magnitude()) }

// quotient returns x/(y·2^shift) with n words after the point, for positive x and y, to within 2 units.
func (w *Work) quotient(n int, x, y bigInt, shift int) Fixed {
	// Bits of y far below the quotient's last cannot move it, nor then can those of x that the shift drops.
	excess := y.BitLen() - 64*(n+2)
	return w.ratio(n, w.wordsOf(shifted(x, -shift-excess)), w.wordsOf(shifted(y, -excess)))
}

// shifted returns ⌊x·2^n⌋.
func shifted(x bigInt, n int) bigInt {
	if n < 0 {
		return x.Rsh(uint(-n))
	}
	return x.Lsh(uint(n))
}

// arcOfReciprocal returns atanh(1/x), or atan(1/x) if alternating, with n words after the point, for x ≥ 2.
// The terms left out are below a unit, so it is within 3.
func (w *Work) arcOfReciprocal(n int, x int64, alternating bool) Fixed {
	square, one, sign := sbig.From[uint64](x).Sqr(), sbig.From[uint64](1), int64(1)
	if alternating {
		sign = -1
	}
	h := hypergeometric{name: "constants", term: func(k int64) (p, q, a bigInt) {
		if k == 0 {
			return one, sbig.From[uint64](x), one
		}
		return sbig.From[uint64](sign * (2*k - 1)), square.MulInt64(2*k + 1), one
	}}
	t, q := h.sum(w, int64(float64(32*n)/math.Log2(float64(x)))+2, 64*n)
	return w.quotient(n, t, q, 0)
}

// A burst is above/2^shift, which is less than 2^−(shift/2).
type burst struct {
	above bigInt
	shift int
}

// maxTaylorTerms is about the most terms for which rectangular splitting beats one more burst.
var maxTaylorTerms = func() int {
	if limb.Debug {
		return 8
	}
	return 1000
}()

// takeBursts takes leading bits off x for as long as it is too large for a short Taylor series. A piece with
// twice the zeros needs half the terms, each twice as long, so all cost the same: O(M(n) log n) for each of O(log n).
func takeBursts(x Fixed) (pieces []burst) {
	for x.zeros() < x.Places()/(2*maxTaylorTerms) {
		shift := 2 * x.zeros()
		cut := x.Places() - shift
		pieces = append(pieces, burst{sbig.FromUnsigned(ubig.FromLimbs(x[cut/64:]).Rsh(uint(cut % 64))), shift})
		x[cut/64] &= 1<<(cut%64) - 1
		vec.Clear(x[cut/64+1:])
	}
	return pieces
}

// burstSeries returns the sum of a series of factorials for x = p/2^shift, where p carries the sign and |x| ≤ 1/2,
// with n words after the point. The terms left out are below a unit, so it is within 3.
func (w *Work) burstSeries(s *series, n int, p bigInt, shift int) Fixed {
	one := sbig.From[uint64](1)
	h := hypergeometric{"series", func(k int64) (_, _, _ bigInt) {
		if k == 0 {
			return one, one, one
		}
		return p, sbig.From[uint64](s.divisor(uint64(k))), one
	}, uint(shift), map[int64]bigInt{}}
	terms := s.countTerms(shift-p.BitLen(), 64*n)
	t, q := h.sum(w, int64(terms), 64*n)
	return w.quotient(n, t, q, shift*(terms-1))
}

// countTerms returns how many terms of a series of factorials leave a tail below 2^−places, for
// x < 2^−zeros ≤ 1. The tail is at most twice its first term.
func (s *series) countTerms(zeros, places int) (terms int) {
	for gained := 0; gained <= places; gained += zeros + bits.Len64(s.divisor(uint64(terms))) - 1 {
		terms++
	}
	return terms
}
