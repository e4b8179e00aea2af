package theory

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A pair is two numbers padded to one length.
type pair[L limb.Type] struct{ a, b []L }

// trim drops the high limbs that are zero in both.
func (p *pair[L]) trim() {
	n := len(p.a)
	for n > 1 && p.a[n-1]|p.b[n-1] == 0 {
		n--
	}
	p.resize(n)
}

// resize sets the length of both, within their capacity.
func (p *pair[L]) resize(n int) {
	p.a = p.a[:n]
	p.b = p.b[:n]
}

// newPair returns a copy of x and y with room for n limbs each, on the stack.
func newPair[L limb.Type](s *nat.Stack, n int, x, y []L) pair[L] {
	a, b := nat.Take[L](s, n), nat.Take[L](s, n)
	nat.Assign(a, x)
	nat.Assign(b, y)
	n = max(len(nat.Norm(x)), len(nat.Norm(y)), 1)
	return pair[L]{a[:n], b[:n]}
}

// A reduction shrinks a pair in place by taking multiples of one number from the
// other, which keeps their GCD. The steps so far form a matrix M, of determinant
// 1 and with no negative entry, such that the first pair is M·(a, b). The
// reduction maintains as many of M's rows, from the bottom, as its caller needs.
// Limbs past the length of any pair, within its capacity, are zero.
type reduction[L limb.Type] struct {
	pair[L]
	rows     [2]pair[L]
	tracked  int
	observer observer[L] // may be zero
}

func newReduction[L limb.Type](s *nat.Stack, p pair[L], tracked, entryLen int) reduction[L] {
	r := reduction[L]{pair: p, tracked: tracked}
	one := [1]L{1}
	if tracked > 0 {
		r.rows[0] = newPair(s, entryLen+2, nil, one[:])
	}
	if tracked > 1 {
		r.rows[1] = newPair(s, entryLen+2, one[:], nil)
	}
	return r
}

// GCD returns the greatest common divisor of x and y; gcd(0, 0) is 0.
func GCD[L limb.Type](s *nat.Stack, x, y []L) []L {
	if len(x) < len(y) {
		x, y = y, x
	}
	if len(x) > len(y) && len(y) > 0 {
		x = nat.Remainder(s, x, y)
	}
	r := newReduction(s, newPair(s, max(len(x), len(y), 1), x, y), 0, 0)
	for len(r.a) > 2 && r.advance(s) {
	}
	if len(r.a) > 2 {
		return r.survivor()
	}
	return nat.OfPair[L](s, GCD128(nat.Pair(r.a), nat.Pair(r.b)))
}

// Cofactor returns g = gcd(x, y), period = y/g, and the u below period with
// u·x ≡ g (mod y), for y ≠ 0.
func Cofactor[L limb.Type](s *nat.Stack, x, y []L) (g, u, period []L) {
	if len(y) == 1 {
		return limbCofactor(s, L(nat.ModWord(vec.Words(x), uint64(y[0]))), y[0])
	}
	r := newReduction(s, newPair(s, max(len(x), len(y)), x, y), 1, len(y))
	for r.advance(s) {
	}
	// With (m10, m11) the bottom row: y = m10·a + m11·b, a ≡ m11·x and b ≡ −m10·x.
	m10, m11 := nat.Norm(r.rows[0].a), nat.Norm(r.rows[0].b)
	if len(nat.Norm(r.b)) == 0 {
		return r.a, nat.Remainder(s, m11, m10), m10
	}
	u = nat.Remainder(s, m10, m11)
	if len(u) > 0 {
		u = nat.Difference(s, m11, u)
	}
	return r.b, u, m11
}

// limbCofactor is Cofactor for x < y. Then the cofactor that Euclid's algorithm leaves is below the period.
func limbCofactor[L limb.Type](s *nat.Stack, x, y L) (g, u, period []L) {
	a, b, m := limbSteps(x, y)
	z := nat.Take[L](s, 3)
	if b == 0 {
		z[0], z[1], z[2] = a, m.M11, m.M10
	} else {
		z[0], z[1], z[2] = b, (m.M11-m.M10)%m.M11, m.M11
	}
	return z[:1:1], nat.Norm(z[1:2:2]), z[2:]
}

// LeastCofactor is Cofactor for the u nearest to zero, and of two the positive one. A u of zero counts as negative.
func LeastCofactor[L limb.Type](s *nat.Stack, x, y []L) (g, u []L, negative bool) {
	g, u, period := Cofactor(s, x, y)
	if other := nat.Difference(s, period, u); nat.Cmp(other, u) < 0 {
		return g, other, true
	}
	return g, u, len(u) == 0
}

// Bezout is LeastCofactor with the cofactor v of y too: g is u·x − v·y, or v·y − u·x if u is negative.
func Bezout[L limb.Type](s *nat.Stack, x, y []L) (g, u, v []L, negative bool) {
	g, u, negative = LeastCofactor(s, x, y)
	multiple := nat.Product(s, u, x)
	if negative {
		multiple = nat.Sum(s, multiple, g)
	} else {
		multiple = nat.Difference(s, multiple, g)
	}
	return g, u, nat.Quotient(s, multiple, y), negative
}

// survivor returns the number that is left once the other is zero.
func (r *reduction[L]) survivor() []L {
	if r.a[len(r.a)-1] == 0 {
		return r.b
	}
	return r.a
}

// advance makes the best step there is, and reports false once one number is zero.
func (r *reduction[L]) advance(s *nat.Stack) bool {
	n := len(r.a)
	if n == 1 && limb.LeadingZeros(r.a[0]|r.b[0]) > 0 {
		return r.lastSteps()
	}
	return n >= nat.Limits.HalfGCD && r.reduceTop(s, n/2) || r.lehmerStep() || r.divisionStep(s, 0)
}

// divisionStep takes the smaller number from the larger as often as leaves it
// longer than `keep` limbs, or as often as it can if keep is 0, and reports
// whether that was at least once.
func (r *reduction[L]) divisionStep(s *nat.Stack, keep int) bool {
	defer s.Release(s.Mark())
	reduceB := vec.Cmp(r.a, r.b) < 0
	large, small := r.a, nat.Norm(r.b)
	if reduceB {
		large, small = r.b, nat.Norm(r.a)
	}
	if len(small) <= keep {
		return false
	}
	q := nat.Take[L](s, len(large)-len(small)+1)
	nat.DivModTo(s, q, large[:len(small)], large, small)
	vec.Clear(large[len(small):])
	if keep > 0 && len(nat.Norm(large)) <= keep {
		vec.AddInto(large, small)
		vec.Dec(q, 1)
	}
	r.trim()
	q = nat.Norm(q)
	if len(q) == 0 {
		return false
	}
	r.observer.seeQuotient(reduceB, q)
	for i := range r.tracked {
		row := &r.rows[i]
		from, to := row.a, row.b
		if reduceB {
			from, to = to, from
		}
		from = nat.Norm(from)
		if len(from) > 0 {
			product := nat.Take[L](s, len(from)+len(q))
			nat.MulTo(s, product, from, q)
			n := max(len(to), len(nat.Norm(product))) + 1
			vec.AddInto(to[:n], nat.Norm(product))
			row.resize(n)
			row.trim()
		}
	}
	return true
}
