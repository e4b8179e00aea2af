package nat

import (
	"slices"

	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A cyclic transform of N limbs gives a product modulo B^N − 1 for half the
// cost of the whole. That is enough when the high half is known, as in a
// remainder, or when it lands on limbs that nobody reads.

// words returns x as the transform's 64-bit coefficients, reduced to m.wrap limbs
// if it is longer.
func (m *multiplier[L]) words(s *Stack, x []L) []uint64 {
	if m.wrap > 0 && len(x) > m.wrap {
		folded := Take[L](s, m.wrap)
		fold(folded, x)
		x = folded
	}
	return vec.Words(x)
}

// fold sets z = x modulo B^len(z) − 1. Zero may come as all ones.
func fold[L limb.Type](z, x []L) {
	Assign(z, x)
	for at := len(z); at < len(x); at += len(z) {
		vec.Inc(z, vec.AddInto(z, x[at:min(at+len(z), len(x))]))
	}
}

// unwrap recovers a number below (B^n − 1)·B^e from its residues W modulo
// B^n − 1, in z[:n], and V modulo B^e, in the e ≤ n limbs z[n:]. The number is
// W + t·(B^n − 1) for some t < B^e, so t ≡ W − V.
func unwrap[L limb.Type](z []L, n int) {
	w, t := z[:n], z[n:]
	if !slices.ContainsFunc(w, func(v L) bool { return v != ^L(0) }) {
		vec.Clear(w)
	}
	vec.Sub(t, w, t)
	vec.Dec(z[len(t):], vec.Sub(z[:len(t)], z, t))
}

// residual sets u[:n] = u − x·y, for a multiplier that needs n limbs, given that
// the difference lies in [0, B^n/2). It leaves u[n:] undefined.
func (m *multiplier[L]) residual(s *Stack, u []L, n int, x, y []L) {
	defer s.Release(s.Mark())
	if !m.suits(x) {
		vec.Sub(u[:n], u, window(s, x, y, 0, n))
		return
	}
	if m.wrap == 0 {
		low := Take[L](s, n)
		m.product(s, low, x, y)
		vec.Sub(u[:n], u, low)
		return
	}
	r := Take[L](s, max(n, m.wrap))
	w, low := r[:m.wrap], r[m.wrap:]
	if len(low) > 0 {
		MulWindow(s, low, x, y, 0)
		vec.Sub(low, u, low)
	}
	product := Take[L](s, m.wrap)
	m.product(s, product, x, y)
	fold(w, u)
	vec.Dec(w, vec.Sub(w, w, product))
	unwrap(r, m.wrap)
	vec.Copy(u[:n], r)
}
