package nat

import (
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// maxShortModulus is the length up to which two more products beat the rows of long division, each
// of which must wait for the one before.
const maxShortModulus = 8

// A ShortModulus multiplies modulo a few limbs by Barrett's method, with no shifts and no scratch.
type ShortModulus[L limb.Type] struct {
	m       []L
	inverse []L // ⌊(B^2n − 1)/m⌋, of n + 1 limbs
}

// NewShortModulus prepares m ≠ 0, which it keeps. It returns nil if m is too long.
func NewShortModulus[L limb.Type](m []L) *ShortModulus[L] {
	if len(m) > maxShortModulus {
		return nil
	}
	var s Stack
	defer s.Free()
	ones, inverse := Take[L](&s, 2*len(m)), Make[L](len(m)+1)
	fillOnes(ones)
	DivTo(&s, inverse, ones, m)
	return &ShortModulus[L]{m, inverse}
}

// MulTo sets z = x·y mod m, for 1 ≤ len(y) ≤ len(x) ≤ len(z) = len(m) = n.
//
// With t = x·y < B^2n, the estimate is q = ⌊⌊t/B^(n−1)⌋·inverse/B^(n+1)⌋. The inner floor loses less
// than B^(n−1)/m ≤ 1, the inverse at most t/B^2n < 1, and the outer floor less than 1. So
// t − q·m < 3m, and n + 1 limbs hold it.
func (v *ShortModulus[L]) MulTo(z, x, y []L) {
	var t, estimate, multiple [2*maxShortModulus + 2]L
	m, n := v.m, len(v.m)
	vec.Mul(t[:len(x)+len(y)], x, y)
	vec.Mul(estimate[:2*n+2], t[n-1:2*n], v.inverse)
	if q := estimate[n+1 : 2*n+2]; q[n] == 0 { // as it is for two residues
		vec.Mul(multiple[:2*n], q[:n], m)
	} else {
		vec.Mul(multiple[:2*n+1], q, m)
	}
	for top := t[n] - multiple[n] - vec.Sub(z, t[:], multiple[:]); top != 0 || vec.Cmp(z, m) >= 0; {
		top -= vec.Sub(z, z, m)
	}
	if limb.Debug {
		var s Stack
		defer s.Free()
		if Cmp(Norm(z), Remainder(&s, Product(&s, Norm(x), Norm(y)), m)) != 0 {
			panic(brokenInvariant("modular product differs from the remainder", z, x, y, m))
		}
	}
}
