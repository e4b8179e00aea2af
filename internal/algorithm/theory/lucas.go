package theory

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/limb"
)

// lucasV returns V(k) and V(k+1) modulo the odd m > 2 of the ring, where V(0) = 2,
// V(1) = p and V(j+1) = p·V(j) − V(j−1). It climbs the bits of k with
// V(2j) = V(j)² − 2 and V(2j+1) = V(j)·V(j+1) − p.
func lucasV[L limb.Type](s *nat.Stack, r *ring[L], p, k []L) (v, next []L) {
	element := func(x []L) []L {
		z := nat.Take[L](s, r.size)
		r.enter(s, z, x)
		return z
	}
	m, two := r.m, nat.OfWord[L](s, 2)
	minusTwo, minusP := element(nat.Difference(s, m, two)), element(nat.Difference(s, m, nat.Remainder(s, p, m)))
	pair := [2][]L{element(two), element(p)}
	for i := nat.BitLen(k) - 1; i >= 0; i-- {
		doubled, odd := pair[nat.Bit(k, uint(i))], pair[1-nat.Bit(k, uint(i))]
		r.mul(s, odd, odd, doubled)
		r.add(odd, minusP)
		r.mul(s, doubled, doubled, doubled)
		r.add(doubled, minusTwo)
	}
	return r.leave(s, pair[0]), r.leave(s, pair[1])
}

// ModSqrt returns the lesser square root of x modulo p, and false if p is not
// prime or x has no root.
func ModSqrt[L limb.Type](x, p []L) (root []L, ok bool) {
	if !IsPrime(p) {
		return nil, false
	}
	var s nat.Stack
	defer s.Free()
	square := nat.Remainder(&s, x, p)
	if nat.BitLen(square) <= 1 {
		return nat.Clone(square), true
	}
	if Jacobi(square, p) != 1 {
		return nil, false
	}
	r := oddRing(&s, p)
	var found []L
	if p[0]%4 == 3 {
		found = r.power(&s, square, nat.Sum(&s, nat.ShiftedDown(&s, p, 2), []L{1}))
	} else {
		found = lucasRoot(&s, &r, square)
	}
	if other := nat.Difference(&s, p, found); nat.Cmp(other, found) < 0 {
		found = other
	}
	return nat.Clone(found), true
}

// lucasRoot is Müller's root for p ≡ 1 (mod 4), whose time does not grow with the
// power of two in p − 1. If x·t² − 4 is a non-residue, V((p−1)/4) for the parameter
// x·t² − 2 is a root of x·t².
func lucasRoot[L limb.Type](s *nat.Stack, r *ring[L], x []L) []L {
	p := r.m
	minusTwo := nat.Difference(s, p, []L{2})
	for t, mark := uint64(1), s.Mark(); ; t++ {
		parameter := nat.Sum(s, nat.Product(s, x, nat.OfWord[L](s, t*t)), minusTwo)
		if Jacobi(nat.Sum(s, parameter, minusTwo), p) == -1 {
			v, _ := lucasV(s, r, parameter, nat.ShiftedDown(s, p, 2))
			_, inverse, _ := Cofactor(s, nat.OfWord[L](s, t), p)
			return nat.Remainder(s, nat.Product(s, v, inverse), p)
		}
		s.Release(mark)
	}
}
