package nat

import (
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// A Divisor is a number prepared for many divisions. It never changes.
type Divisor[L limb.Type] struct {
	wide    *Divisor[uint64] // stands in for the rest when L repacks
	d       []L              // shifted until the top bit is set
	shift   uint
	barrett *barrett[L] // nil when d is too short to gain from it
}

// NewDivisor prepares y ≠ 0.
func NewDivisor[L limb.Type](y []L) *Divisor[L] {
	if Repacks[L]() {
		return &Divisor[L]{wide: NewDivisor(vec.Words(y))}
	}
	shift := uint(limb.LeadingZeros(y[len(y)-1]))
	v := &Divisor[L]{d: Make[L](len(y)), shift: shift}
	vec.Lsh(v.d, y, shift)
	if len(y) >= Limits.StoredDiv {
		var s Stack
		defer s.Free()
		// One step then reduces a product of two remainders.
		b := newBarrett(&s, Make[L](len(y)+2), v.d)
		b.byReciprocal.storeOnHeap(&s, b.reciprocal)
		b.byD.storeOnHeap(&s, v.d)
		v.barrett = &b
	}
	return v
}

// DivMod returns the quotient and remainder of x by the divisor.
func (v *Divisor[L]) DivMod(x []L) (q, r []L) {
	if Repacks[L]() {
		wideQ, wideR := v.wide.DivMod(vec.Words(x))
		return Narrow[L](wideQ), Narrow[L](wideR)
	}
	if len(x) < len(v.d) {
		return nil, Clone(x)
	}
	var s Stack
	defer s.Free()
	q, r = Make[L](len(x)-len(v.d)+1), Make[L](len(v.d))
	v.divModTo(&s, q, r, x)
	return Norm(q), Norm(r)
}

// divModTo is DivModTo for this divisor.
func (v *Divisor[L]) divModTo(s *Stack, q, r, x []L) {
	defer s.Release(s.Mark())
	u := Take[L](s, len(x)+1)
	u[len(x)] = vec.Lsh(u[:len(x)], x, v.shift)
	if limb.Debug {
		defer verifyDivision(Clone(u), v.d, q, u[:len(v.d)])
	}
	if v.barrett != nil && len(q) >= Limits.StoredDiv/2 {
		v.barrett.divide(s, q, u, v.d, true)
	} else {
		divide(s, q, u, v.d)
	}
	vec.Rsh(r, u[:len(v.d)], v.shift)
}
