package nat

import (
	"math/bits"

	"github.com/bignum/bignum/limb"
)

// isPrime is the Baillie-PSW test: trial division, a strong probable-prime test
// to base 2, and an extra strong Lucas test.
func isPrime[L limb.Type](x []L) bool {
	if BitLen(x) <= 16 || BitLen(x) <= 64 && !limb.Debug {
		return IsPrime64(Word(x, 0))
	}
	composite := x[0]%2 == 0
	if !composite {
		eachResidue(x, trialPrimes(BitLen(x)), func(_, r uint64) bool {
			composite = r == 0
			return !composite
		})
	}
	return !composite && bailliePSW(x)
}

// bailliePSW tests an odd x of more than 16 bits.
func bailliePSW[L limb.Type](x []L) bool {
	m := Clone(x)
	r := newOddRing(m)
	return strongProbablePrime(r, m) && lucasProbablePrime(r, m)
}

// strongProbablePrime checks, for m − 1 = d·2^s, that 2^d is 1 or that one of its
// first s squarings starts from −1.
func strongProbablePrime[L limb.Type](r ring[L], m []L) bool {
	minusOne := Sub(m, FromUint64[L](1))
	s := TrailingZeros(minusOne)
	y := ringPow(r, FromUint64[L](2), Rsh(minusOne, uint(s)))
	if BitLen(y) == 1 {
		return true
	}
	for ; s > 1 && Cmp(y, minusOne) != 0; s-- {
		y = Mod(Mul(y, y), m)
	}
	return Cmp(y, minusOne) == 0
}

// lucasProbablePrime takes the least p ≥ 3 for which p² − 4 is a non-residue, and
// m + 1 = d·2^s. A prime has V(d) = ±2 and U(d) = 0, which is 2·V(d+1) = p·V(d); or
// else V(d·2^i) = 0 for some i < s − 1.
func lucasProbablePrime[L limb.Type](r ring[L], m []L) bool {
	p := uint64(3)
	for ; ; p++ {
		symbol := jacobi(FromUint64[L](p*p-4), m)
		if symbol == -1 {
			break
		}
		if symbol == 0 { // m first shares a factor with p + 2
			return Cmp(m, FromUint64[L](p+2)) == 0
		}
		// The search never ends for a square, and soon does for anything else.
		if p == 20 {
			if _, rem := rootAndRem(m); len(rem) == 0 {
				return false
			}
		}
	}
	two, plusOne := FromUint64[L](2), Add(m, FromUint64[L](1))
	minusTwo, s := Sub(m, two), TrailingZeros(plusOne)
	v, next := lucasV(r, m, FromUint64[L](p), Rsh(plusOne, uint(s)))
	if Cmp(v, two) == 0 || Cmp(v, minusTwo) == 0 {
		return Cmp(Mod(Lsh(next, 1), m), Mod(Mul(v, FromUint64[L](p)), m)) == 0
	}
	for ; s > 2 && len(v) > 0; s-- {
		v = Mod(Add(Mul(v, v), minusTwo), m)
	}
	return s > 1 && len(v) == 0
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

// nextPrime returns the least prime above x. It sieves a window of odd candidates
// by small primes, and tests the rest.
func nextPrime[L limb.Type](x []L) []L {
	if BitLen(x) < 32 {
		n := Word(x, 0) + 1
		for !IsPrime64(n) {
			n++
		}
		return FromUint64[L](n)
	}
	start := Add(x, FromUint64[L](1+uint64(Bit(x, 0))))
	for window := uint64(2 * BitLen(x)); ; start = Add(start, FromUint64[L](2*window)) {
		composite := make([]bool, window)
		eachResidue(start, trialPrimes(16*min(BitLen(x), 1<<16)), func(p, r uint64) bool {
			// start + 2i ≡ 0 when i ≡ −r/2.
			for i := (p - r) * ((p + 1) / 2) % p; i < window; i += p {
				composite[i] = true
			}
			return true
		})
		for i, skip := range composite {
			if skip {
				continue
			}
			if candidate := Add(start, FromUint64[L](2*uint64(i))); bailliePSW(candidate) {
				return candidate
			}
		}
	}
}
