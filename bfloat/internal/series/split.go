package series

import (
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/internal/nat"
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

// setRatio sets z = x/(y·2^shift), for positive x and y, to within 2 units.
func (w *Work) setRatio(z Fixed, x, y bigInt, shift int64) {
	defer w.Release(w.Mark())
	// Bits of y far below the quotient's last cannot move it.
	excess := max(y.BitLen()-z.Places()-128, 0)
	y = y.Rsh(uint(excess))
	shift = int64(z.Places()-excess) - shift
	u := nat.Take[uint64](&w.Stack, int(max(int64(x.BitLen())+shift, 0)/64+1))
	var xBuf, yBuf integer.Buffer
	SetScaled(u, integer.View(integer.Int(x), &xBuf).Limbs, shift)
	w.quotient(z, u, integer.View(integer.Int(y), &yBuf).Limbs)
}

// minBurstPlaces is the precision from which the bit-burst method beats Taylor's series.
const minBurstPlaces = 60_000

// burstPlaces is minBurstPlaces, or less in a build that hunts bugs.
func burstPlaces() int {
	if limb.Debug {
		return 600
	}
	return minBurstPlaces
}

// bursts takes leading bits off x for as long as it is too large for a short Taylor series.
// Each piece is u/2^shift < 2^−(shift/2). A piece with twice the zeros needs half the terms,
// each twice as long, so all cost the same: O(M(n) log n) for each of O(log n).
func bursts(x Fixed, yield func(u bigInt, shift int)) {
	for x.Places() >= burstPlaces() && x.zeros() < x.Places()/32 {
		shift := 2 * x.zeros()
		cut := x.Places() - shift
		yield(sbig.FromUnsigned(ubig.FromLimbs(x).Rsh(uint(cut))), shift)
		x[cut/64] &= 1<<(cut%64) - 1
		vec.Clear(x[cut/64+1:])
	}
}

// burstSeries sets z to taylor's sum for x = p/2^shift, where p carries the sign, to
// within 3 units.
func (w *Work) burstSeries(z Fixed, p bigInt, shift int, d func(k uint64) uint64) {
	one := sbig.From[uint64](1)
	h := hypergeometric{"series", func(k int64) (_, _, _ bigInt) {
		if k == 0 {
			return one, one, one
		}
		return p, sbig.From[uint64](d(uint64(k))), one
	}, uint(shift), map[int64]bigInt{}}
	n := int64(termsFor(shift-p.BitLen(), d, z.Places()))
	t, q := h.sum(w, n, z.Places())
	w.setRatio(z, t, q, int64(shift)*(n-1))
}
