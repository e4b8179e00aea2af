package theory

import (
	"math"
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// sievingPrimes are each one more than a multiple of a small degree, and their product fits a word.
var sievingPrimes = [...]uint64{7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 61, 71}

// maxSievedDegree is the greatest prime degree of which they tell anything.
const maxSievedDegree = 11

const sievingProduct = 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31 * 37 * 41 * 43 * 61 * 71

// MayBePower reports false if a small prime shows that x is no k-th power. Modulo p, those that
// are have an order that divides (p − 1)/gcd(k, p − 1).
func MayBePower(x []uint64, k uint64) bool {
	r := nat.ModWord(x, sievingProduct)
	for _, p := range sievingPrimes {
		if g := GCD64(k, p-1); g > 1 && ModExp64(r, (p-1)/g, p) > 1 {
			return false
		}
	}
	return true
}

// PerfectPower returns the least root with root^k = x, for x ≥ 2, and its k, which may be 1. It tries the prime degrees in turn.
//
// A small prime factor of x leaves only the degrees that divide its count. If there is none, the root is large, and so the degree small.
func PerfectPower[L limb.Type](s *nat.Stack, x []L) (root []L, k uint64) {
	count, rootBits := uint64(nat.TrailingZeros(x)), 1
	if count == 0 {
		primes := trialPrimes(min(nat.BitLen(x), 1<<10))
		rootBits = bits.Len(uint(len(primes))) + 1
		eachResidue(x, primes, func(p, r uint64) bool {
			if r == 0 {
				_, n := RemoveFactor(s, x, nat.OfWord[L](s, p))
				count, rootBits = uint64(n), 1
			}
			return r != 0
		})
	}
	root, k = x, 1
	try := func(degree uint64) bool {
		for count%degree == 0 {
			lesser, exact := exactRoot(s, root, degree)
			if !exact {
				break
			}
			root, k, count = lesser, k*degree, count/degree
		}
		return count != 1 && degree < uint64(nat.BitLen(root)/rootBits)
	}
	if try(2) {
		oddPrimes(uint64(nat.BitLen(root) / rootBits))(try)
	}
	return root, k
}

// exactRoot reports whether x has a k-th root, for a prime k. The guard bits of an estimate turn away nearly all others.
func exactRoot[L limb.Type](s *nat.Stack, x []L, k uint64) (root []L, exact bool) {
	const guardBits = 12
	if k >= uint64(nat.BitLen(x)) || k <= maxSievedDegree && !MayBePower(vec.Words(x), k) {
		return nil, false
	}
	// A float64 has a root of up to 32 bits to within 2^−14.
	if uint64(nat.BitLen(x)) <= 32*k {
		if rough := math.Exp2(nat.Log2(x) / float64(k)); math.Abs(rough-math.Round(rough)) > 0x1p-8 {
			return nil, false
		}
	}
	mark := s.Mark()
	if estimate := nat.EstimateRoot(s, x, uint(k), guardBits); nat.Word(estimate, 0)%(1<<guardBits) < 2 {
		if root = nat.ShiftedDown(s, estimate, guardBits); nat.Cmp(nat.Power(s, root, k), x) == 0 {
			return root, true
		}
	}
	s.Release(mark)
	return nil, false
}
