package theory

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// halve reduces a pair of n limbs to about half that, keeping both longer than
// n/2 + 1 limbs, as the lemma in gcd_lehmer.go asks. Two recursive calls on
// half-length tops each remove a quarter.
func (r *reduction[L]) halve(s *nat.Stack) {
	n := len(r.a)
	keep := n/2 + 1
	if min(len(nat.Norm(r.a)), len(nat.Norm(r.b))) <= keep {
		return
	}
	if n >= max(nat.Limits.HalfGCD/3, 6) {
		r.reduceTop(s, n/2)
		if !r.stepDownTo(s, max(3*n/4+2, keep+1), keep) {
			return
		}
		// The top has 2·(len − keep) − 1 limbs, whose reduction keeps `keep` here.
		r.reduceTop(s, 2*keep-len(r.a)+1)
	}
	r.stepDownTo(s, keep+1, keep)
}

// stepDownTo takes single steps until the pair has at most n > keep limbs, and
// reports false if both cannot stay longer than keep on the way.
func (r *reduction[L]) stepDownTo(s *nat.Stack, n, keep int) bool {
	for len(r.a) > n {
		if !r.lehmerStep() && !r.divisionStep(s, keep) {
			return false
		}
	}
	return true
}

// reduceTop halves the limbs from p up, carries those steps through to the low
// limbs and the rows, and reports whether there were any.
func (r *reduction[L]) reduceTop(s *nat.Stack, p int) bool {
	defer s.Release(s.Mark())
	top := newReduction(s, pair[L]{r.a[p:], r.b[p:]}, 2, (len(r.a)-p)/2)
	top.observer = r.observer
	top.halve(s)
	m00, m01, m10, m11 := top.rows[1].a, top.rows[1].b, top.rows[0].a, top.rows[0].b
	if len(nat.Norm(m01)) == 0 && len(nat.Norm(m10)) == 0 {
		return false
	}

	// The low limbs become (m11·a − m01·b, m00·b − m10·a), modulo the length.
	byA, byB := products(s, r.a[:p], m11, m10), products(s, r.b[:p], m01, m00)
	vec.Clear(r.a[:p])
	vec.Clear(r.b[:p])
	vec.AddInto(r.a, byA.a)
	vec.SubFrom(r.a, byB.a)
	vec.AddInto(r.b, byB.b)
	vec.SubFrom(r.b, byA.b)
	r.trim()

	for i := range r.tracked {
		row := &r.rows[i]
		byA, byB = products(s, row.a, m00, m01), products(s, row.b, m10, m11)
		n := max(len(byA.a), len(byA.b), len(byB.a), len(byB.b), len(row.a)) + 1
		row.resize(n)
		nat.Assign(row.a, byA.a)
		nat.Assign(row.b, byA.b)
		vec.AddInto(row.a, byB.a)
		vec.AddInto(row.b, byB.b)
		row.trim()
	}
	return true
}

// products returns y·x1 and y·x2, on the stack.
func products[L limb.Type](s *nat.Stack, y, x1, x2 []L) pair[L] {
	a, b := nat.Products(s, nat.Norm(y), nat.Norm(x1), nat.Norm(x2))
	return pair[L]{a, b}
}
