package theory

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/limb"
)

// IsPrime is the Baillie-PSW test: trial division, a strong probable-prime test
// to base 2, and an extra strong Lucas test.
func IsPrime[L limb.Type](x []L) bool {
	if nat.BitLen(x) <= 16 || nat.BitLen(x) <= 64 && !limb.Debug {
		return IsPrime64(nat.Word(x, 0))
	}
	composite := x[0]%2 == 0
	if !composite {
		eachResidue(x, trialPrimes(nat.BitLen(x)), func(_, r uint64) bool {
			composite = r == 0
			return !composite
		})
	}
	return !composite && bailliePSW(x)
}

// bailliePSW tests an odd x of more than 16 bits.
func bailliePSW[L limb.Type](x []L) bool {
	var s nat.Stack
	defer s.Free()
	r := oddRing(&s, x)
	return strongProbablePrime(&s, &r, nat.OfWord[L](&s, 2)) && lucasProbablePrime(&s, &r)
}

// MillerRabin reports whether an odd x is a strong probable prime to so many bases, each from 2 to x − 2.
func MillerRabin[L limb.Type](x []L, rounds int, nextBase func() []L) bool {
	var s nat.Stack
	defer s.Free()
	r := oddRing(&s, x)
	for range rounds {
		if !strongProbablePrime(&s, &r, nextBase()) {
			return false
		}
	}
	return true
}

// squarePlus returns (y² + c) mod m in the limbs of y, if it has room.
func squarePlus[L limb.Type](s *nat.Stack, y, c, m []L) []L {
	defer s.Release(s.Mark())
	z := nat.Remainder(s, nat.Sum(s, nat.Product(s, y, y), c), m)
	return append(y[:0], z...)
}

// strongProbablePrime checks, for m − 1 = d·2^twos, that base^d is 1 or that one of its
// first `twos` squarings starts from −1.
func strongProbablePrime[L limb.Type](s *nat.Stack, r *ring[L], base []L) bool {
	defer s.Release(s.Mark())
	m := r.m
	minusOne := nat.Difference(s, m, []L{1})
	twos := nat.TrailingZeros(minusOne)
	y := r.power(s, base, nat.ShiftedDown(s, minusOne, uint(twos)))
	if nat.BitLen(y) == 1 {
		return true
	}
	for ; twos > 1 && nat.Cmp(y, minusOne) != 0; twos-- {
		y = squarePlus(s, y, nil, m)
	}
	return nat.Cmp(y, minusOne) == 0
}

// lucasProbablePrime takes the least p ≥ 3 for which p² − 4 is a non-residue, and
// m + 1 = d·2^twos. A prime has V(d) = ±2 and U(d) = 0, which is 2·V(d+1) = p·V(d); or
// else V(d·2^i) = 0 for some i < twos − 1.
func lucasProbablePrime[L limb.Type](s *nat.Stack, r *ring[L]) bool {
	defer s.Release(s.Mark())
	m, p := r.m, uint64(3)
	for ; ; p++ {
		symbol := Jacobi(nat.OfWord[L](s, p*p-4), m)
		if symbol == -1 {
			break
		}
		if symbol == 0 { // m first shares a factor with p + 2
			return nat.Cmp(m, nat.OfWord[L](s, p+2)) == 0
		}
		// The search never ends for a square, and soon does for anything else.
		if p == 20 && nat.SqrtTo(s, nat.Take[L](s, (len(m)+1)/2), m) {
			return false
		}
	}
	two, parameter, plusOne := []L{2}, nat.OfWord[L](s, p), nat.Sum(s, m, []L{1})
	minusTwo, twos := nat.Difference(s, m, two), nat.TrailingZeros(plusOne)
	v, next := lucasV(s, r, parameter, nat.ShiftedDown(s, plusOne, uint(twos)))
	if nat.Cmp(v, two) == 0 || nat.Cmp(v, minusTwo) == 0 {
		return nat.Cmp(nat.Remainder(s, nat.Sum(s, next, next), m), nat.Remainder(s, nat.Product(s, v, parameter), m)) == 0
	}
	for ; twos > 2 && len(v) > 0; twos-- {
		v = squarePlus(s, v, minusTwo, m)
	}
	return twos > 1 && len(v) == 0
}

// IsPrime64 is exact: no composite below 2^64 is a strong probable prime to all of
// the seven bases that Jim Sinclair found.
func IsPrime64(n uint64) bool {
	for _, p := range [...]uint64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37} {
		if n%p == 0 || n < p*p {
			return n == p || n%p != 0 && n > 1
		}
	}
	s := bits.TrailingZeros64(n - 1)
	for _, base := range [...]uint64{2, 325, 9375, 28178, 450775, 9780504, 1795265022} {
		y := ModExp64(base, (n-1)>>s, n)
		if y == 1 || base%n == 0 {
			continue
		}
		for i := 1; i < s && y != n-1; i++ {
			y = mulMod64(y, y, n)
		}
		if y != n-1 {
			return false
		}
	}
	return true
}
