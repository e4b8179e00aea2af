package nat

import (
	"github.com/bignum/bignum/limb"
)

// lucasV returns V(k) and V(k+1) modulo the odd m > 2 of the ring, where V(0) = 2,
// V(1) = p and V(j+1) = p·V(j) − V(j−1). It climbs the bits of k with
// V(2j) = V(j)² − 2 and V(2j+1) = V(j)·V(j+1) − p.
func lucasV[L limb.Type](r ring[L], m, p, k []L) (v, next []L) {
	s := new(Stack)
	defer s.Free()
	n, workLen := r.lengths()
	element := func(x []L) []L {
		z := Take[L](s, n)
		r.enter(z, Mod(x, m))
		return z
	}
	two, work := FromUint64[L](2), Take[L](s, workLen)
	minusTwo, minusP := element(Sub(m, two)), element(Sub(m, Mod(p, m)))
	pair := [2][]L{element(two), element(p)}
	for i := BitLen(k) - 1; i >= 0; i-- {
		doubled, odd := pair[Bit(k, uint(i))], pair[1-Bit(k, uint(i))]
		r.mul(s, odd, odd, doubled, work)
		r.add(odd, minusP)
		r.mul(s, doubled, doubled, doubled, work)
		r.add(doubled, minusTwo)
	}
	return r.leave(pair[0]), r.leave(pair[1])
}

// modSqrt returns the lesser square root of x modulo p, and false if p is not
// prime or x has no root.
func modSqrt[L limb.Type](x, p []L) (root []L, ok bool) {
	if !isPrime(p) {
		return nil, false
	}
	if x = Mod(x, p); BitLen(x) <= 1 {
		return x, true
	}
	if jacobi(x, p) != 1 {
		return nil, false
	}
	if r := newOddRing(Clone(p)); p[0]%4 == 3 {
		root = ringPow(r, x, Add(Rsh(p, 2), FromUint64[L](1)))
	} else {
		root = lucasRoot(r, x, p)
	}
	if other := Sub(p, root); Cmp(other, root) < 0 {
		return other, true
	}
	return root, true
}

// lucasRoot is Müller's root for p ≡ 1 (mod 4), whose time does not grow with the
// power of two in p − 1. If x·t² − 4 is a non-residue, V((p−1)/4) for the parameter
// x·t² − 2 is a root of x·t².
func lucasRoot[L limb.Type](r ring[L], x, p []L) []L {
	minusTwo := Sub(p, FromUint64[L](2))
	for t := uint64(1); ; t++ {
		parameter := Add(Mul(x, FromUint64[L](t*t)), minusTwo)
		if jacobi(Add(parameter, minusTwo), p) == -1 {
			v, _ := lucasV(r, p, parameter, Rsh(p, 2))
			_, inverse, _ := cofactor(FromUint64[L](t), p)
			return Mod(Mul(v, inverse), p)
		}
	}
}
