package nat

import (
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A barrett divides by one d through its reciprocal, k quotient limbs a step.
type barrett[L limb.Type] struct {
	reciprocal        []L // k + 1 limbs
	byReciprocal, byD multiplier[L]
}

// divNewton is divide by way of a Newton reciprocal. Without `exact` it skips
// the last remainder, and leaves u undefined and q up to 7 too small.
func divNewton[L limb.Type](s *Stack, q, u, d []L, exact bool) {
	defer s.Release(s.Mark())
	// Two steps with half the precision beat one, and share their transforms.
	steps := max((len(q)+len(d)-1)/len(d), 2)
	b := newBarrett(s, TakePooled[L](s, (len(q)+steps-1)/steps+1), d)
	b.byReciprocal.storeOnStack(s, b.reciprocal)
	if exact || steps > 2 {
		b.byD.storeOnStack(s, d)
	}
	b.divide(s, q, u, d, exact)
}

// newBarrett fills in the reciprocal of d and plans the products.
func newBarrett[L limb.Type](s *Stack, reciprocal, d []L) barrett[L] {
	Reciprocal(s, reciprocal, d)
	k := len(reciprocal) - 1
	return barrett[L]{reciprocal, newMultiplier[L](k, k+1, 2*k+1), newMultiplier[L](k, len(d), len(d)+1)}
}

func (b *barrett[L]) divide(s *Stack, q, u, d []L, exact bool) {
	for end, k := len(q), len(b.reciprocal)-1; end > 0; end -= k {
		at := max(end-k, 0)
		b.estimate(s, q[at:end], u[at+len(d):end+len(d)])
		if exact || at > 0 {
			b.settle(s, q[at:end], u[at:end+len(d)], d)
		}
	}
}

// estimate sets q to the high part of top·v, where top = ⌊u/B^n⌋ has len(q) ≤ k
// limbs and v is the reciprocal. Every factor is an underestimate, so q is never
// too large. Flooring top loses less than B^n/d ≤ 2, the error in v less than 4,
// and taking the high part less than 2, so q is at most 7 too small.
func (b *barrett[L]) estimate(s *Stack, q, top []L) {
	defer s.Release(s.Mark())
	k := len(b.reciprocal) - 1
	if !b.byReciprocal.suits(top) {
		// A short step needs only the top of v, whose error stays below 4.
		vec.Copy(q, window(s, top, b.reciprocal[k-len(q):], len(q), 2*len(q)))
		return
	}
	product := Take[L](s, len(top)+k+1)
	b.byReciprocal.mul(s, product, top, b.reciprocal)
	vec.Copy(q, product[k:])
}

// settle finds the remainder for an estimate, which is below 8d, and corrects both.
func (b *barrett[L]) settle(s *Stack, q, u, d []L) {
	n := len(d)
	b.byD.residual(s, u, n+1, q, d)
	for r := u[:n]; u[n] != 0 || vec.Cmp(r, d) >= 0; u[n] -= vec.Sub(r, r, d) {
		vec.Inc(q, 1)
		if limb.Debug && u[n] >= 8 {
			panic(brokenInvariant("quotient estimate is outside its bound", q, u, d))
		}
	}
}
