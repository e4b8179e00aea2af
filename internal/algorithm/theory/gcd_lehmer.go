package theory

import (
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// Lehmer's method and the half-GCD rest on one lemma (see Möller, "On Schönhage's
// algorithm and subquadratic integer gcd computation", 2008). Suppose steps M
// take the top n bits of a pair to numbers that are both at least 2^s, with
// 2s > n. Then M's entries are below 2^(n−s), so the p bits underneath shift the
// outcome by less than 2^(p+n−s): the same steps leave both whole numbers above
// 2^(p+s−1).

// lehmerStep removes nearly a limb, by the steps that the top two limbs allow.
// Both numbers stay above 2^(BitLen − W), where W is the limb width. It reports
// false if the first quotient is too large for that.
func (r *reduction[L]) lehmerStep() bool {
	n := len(r.a)
	shift := uint(limb.LeadingZeros(r.a[n-1] | r.b[n-1]))
	a1, a0 := topPair(r.a, shift)
	b1, b0 := topPair(r.b, shift)
	m := halfLimbSteps(a1, b1)
	if m.M01|m.M10 == 0 {
		return false
	}
	// Both are still above 2^(3W/2), so a second round has a whole limb to read.
	a1, b1 = renormalise(m, a1, a0, b1, b0)
	k := halfLimbSteps(a1, b1)
	m = vec.Matrix[L]{
		M00: m.M00*k.M00 + m.M01*k.M10, M01: m.M00*k.M01 + m.M01*k.M11,
		M10: m.M10*k.M00 + m.M11*k.M10, M11: m.M10*k.M01 + m.M11*k.M11,
	}

	vec.Mix(r.a, r.b, vec.Matrix[L]{M00: m.M11, M01: m.M01, M10: m.M10, M11: m.M00}, true)
	r.trim()
	r.record(m)
	return true
}

// lastSteps takes two limbs below B/2 all the way, and reports false, since one is then zero.
func (r *reduction[L]) lastSteps() bool {
	var m vec.Matrix[L]
	r.a[0], r.b[0], m = limbSteps(r.a[0], r.b[0])
	r.record(m)
	return false
}

// limbSteps runs Euclid's algorithm until a or b is zero. No entry then exceeds the greater of the two.
func limbSteps[L limb.Type](a, b L) (_, _ L, _ vec.Matrix[L]) {
	var m00, m01, m10, m11 L = 1, 0, 0, 1
	for a != 0 && b != 0 {
		q := a / b
		a %= b
		m01, m11 = m01+q*m00, m11+q*m10
		if a != 0 {
			q = b / a
			b %= a
			m00, m10 = m00+q*m01, m10+q*m11
		}
	}
	return a, b, vec.Matrix[L]{M00: m00, M01: m01, M10: m10, M11: m11}
}

// record takes steps that the pair has made to the observer and the rows.
func (r *reduction[L]) record(m vec.Matrix[L]) {
	if r.observer.short != nil {
		r.observer.seeMatrix(m)
	}
	for i := range r.tracked {
		row := &r.rows[i]
		if a, b := vec.Mix(row.a, row.b, vec.Matrix[L]{M00: m.M00, M01: m.M10, M10: m.M01, M11: m.M11}, false); a|b != 0 {
			top := len(row.a)
			row.resize(top + 1)
			row.a[top], row.b[top] = a, b
		}
	}
}

// topPair returns the top two limbs of x << shift, padded with zeros below.
func topPair[L limb.Type](x []L, shift uint) (hi, lo L) {
	var below L
	hi = x[len(x)-1]
	if len(x) > 1 {
		lo = x[len(x)-2]
	}
	if len(x) > 2 {
		below = x[len(x)-3]
	}
	back := uint(limb.Bits[L]()) - shift
	return hi<<shift | lo>>back, lo<<shift | below>>back
}

// halfLimbSteps runs Euclid's algorithm while both stay at least 2^(W/2+1).
func halfLimbSteps[L limb.Type](a, b L) vec.Matrix[L] {
	floor := L(2) << (limb.Bits[L]() / 2)
	var m00, m01, m10, m11 L = 1, 0, 0, 1
	for a >= floor && b >= floor {
		q := a / b
		a %= b
		if a < floor {
			break
		}
		m01, m11 = m01+q*m00, m11+q*m10
		q = b / a
		b %= a
		if b < floor {
			break
		}
		m00, m10 = m00+q*m01, m10+q*m11
	}
	return vec.Matrix[L]{M00: m00, M01: m01, M10: m10, M11: m11}
}

// renormalise applies m to two-limb numbers, and returns their new top limbs.
func renormalise[L limb.Type](m vec.Matrix[L], a1, a0, b1, b0 L) (a, b L) {
	difference := func(p, x1, x0, q, y1, y0 L) (hi, lo L) {
		hi, lo = limb.Mul(p, x0)
		h, l := limb.Mul(q, y0)
		lo, borrow := limb.Sub(lo, l, 0)
		return hi + p*x1 - h - q*y1 - borrow, lo
	}
	a, aLow := difference(m.M11, a1, a0, m.M01, b1, b0)
	b, bLow := difference(m.M00, b1, b0, m.M10, a1, a0)
	shift := uint(limb.LeadingZeros(a | b))
	back := uint(limb.Bits[L]()) - shift
	return a<<shift | aLow>>back, b<<shift | bLow>>back
}
