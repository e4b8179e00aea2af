package nat

import (
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// Reciprocal sets v, of k + 1 limbs, so that T − 4 < v ≤ T for T = B^(n+k)/d,
// where d has n limbs and its top bit set. T lies in (B^k, 2·B^k].
func Reciprocal[L limb.Type](s *Stack, v, d []L) {
	// Limbs below the top k + 1 lower T by less than 4/B, so they cost one unit.
	cut := max(len(d)-len(v), 0)
	if len(v) <= max(Limits.Reciprocal, 3) {
		reciprocalByDivision(s, v, d[cut:])
	} else {
		newtonStep(s, v, d[cut:])
	}
	if cut > 0 {
		vec.Dec(v, 1)
	}
}

// reciprocalByDivision sets v = ⌊(B^(n+k) − 1)/d⌋, which is at least T − 1.
func reciprocalByDivision[L limb.Type](s *Stack, v, d []L) {
	defer s.Release(s.Mark())
	u := Take[L](s, len(v)+len(d))
	fillOnes(u)
	u[len(u)-1] = 0
	divide(s, v, u, d)
}

// newtonStep sets v in (T − 3, T] from a reciprocal w of precision h > k/2.
//
// If w falls short by δ < 4, the residual ρ = B^(n+h) − d·w is d·δ, which fits
// n + 1 limbs. Newton's value w·B^(k−h) + w·ρ/B^(n+2h−k) falls short of T by
// less than δ²·B^(k−2h) ≤ 16/B. Dropping low limbs of ρ loses less than 2/B, and
// taking the high part of the product less than 2.
func newtonStep[L limb.Type](s *Stack, v, d []L) {
	defer s.Release(s.Mark())
	n, k := len(d), len(v)-1
	h := k/2 + 1
	w := v[k-h:]
	Reciprocal(s, w, d)

	rho := Take[L](s, n+h+1)
	vec.Clear(rho)
	rho[n+h] = 1
	m := newMultiplier[L](len(w), n, n+1)
	m.residual(s, rho, n+1, w, d)
	rho = rho[max(n+h-k-1, 0) : n+1]

	correction := window(s, w, rho, len(w)+len(rho)-(k-h+2), len(w)+len(rho))
	vec.Clear(v[:k-h])
	vec.AddInto(v, correction)
}
