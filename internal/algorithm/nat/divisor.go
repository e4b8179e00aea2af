package nat

import (
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A Divisor is a number prepared for many divisions. It never changes.
type Divisor[L limb.Type] struct {
	d       []L // shifted until the top bit is set
	shift   uint
	pair    L           // the reciprocal of its top two limbs, if it has two
	barrett *barrett[L] // nil when d is too short to gain from it
}

// NewDivisor prepares y ≠ 0.
func NewDivisor[L limb.Type](y []L) *Divisor[L] {
	shift := uint(limb.LeadingZeros(y[len(y)-1]))
	v := &Divisor[L]{d: Make[L](len(y)), shift: shift}
	vec.Lsh(v.d, y, shift)
	if n := len(y); n > 1 {
		v.pair = vec.PairReciprocal(v.d[n-1], v.d[n-2])
	}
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

// DivModTo is DivModTo for this divisor.
func (v *Divisor[L]) DivModTo(s *Stack, q, r, x []L) {
	defer s.Release(s.Mark())
	u := Take[L](s, len(x)+1)
	u[len(x)] = vec.Lsh(u[:len(x)], x, v.shift)
	if limb.Debug {
		defer verifyDivision(Clone(u), v.d, q, u[:len(v.d)])
	}
	switch {
	case v.barrett != nil && len(q) >= Limits.StoredDiv/2:
		v.barrett.divide(s, q, u, v.d, true)
	case 1 < len(v.d) && len(v.d) < Limits.RecursiveDiv:
		divRows(q, u, v.d, v.pair)
	default:
		divide(s, q, u, v.d)
	}
	vec.Rsh(r, u[:len(v.d)], v.shift)
}
