package nat

import (
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// A divisor is a number prepared for many divisions. It never changes.
type divisor[L limb.Type] struct {
	d       []L // shifted until the top bit is set
	shift   uint
	barrett *barrett[L] // nil when d is too short to gain from it
}

// newDivisor prepares y ≠ 0.
func newDivisor[L limb.Type](y []L) *divisor[L] {
	shift := uint(limb.LeadingZeros(y[len(y)-1]))
	v := &divisor[L]{d: Make[L](len(y)), shift: shift}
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

// divMod returns the quotient and remainder of x by the divisor.
func (v *divisor[L]) divMod(x []L) (q, r []L) {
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
func (v *divisor[L]) divModTo(s *Stack, q, r, x []L) {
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
