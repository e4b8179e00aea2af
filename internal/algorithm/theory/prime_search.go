package theory

import (
	"iter"
	"slices"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/limb"
)

// NextPrime returns the least prime above x.
func NextPrime[L limb.Type](x []L) []L {
	if nat.BitLen(x) < minSievedBits {
		n := nat.Word(x, 0) + 1
		for !IsPrime64(n) {
			n++
		}
		return nat.FromUint64[L](n)
	}
	start := nat.Add(x, nat.FromUint64[L](1+uint64(nat.Bit(x, 0))))
	for window := 2 * nat.BitLen(x); ; start = nat.Add(start, nat.FromUint64[L](2*uint64(window))) {
		if p := firstPrime(start, slices.All(sieveFrom(start, window))); p != nil {
			return p
		}
	}
}

// PrevPrime returns the greatest prime below x > 2.
func PrevPrime[L limb.Type](x []L) []L {
	if nat.BitLen(x) < minSievedBits {
		n := nat.Word(x, 0) - 1
		for !IsPrime64(n) {
			n--
		}
		return nat.FromUint64[L](n)
	}
	start := nat.Add(x, nat.FromUint64[L](1-uint64(nat.Bit(x, 0))))
	for window := 2 * nat.BitLen(x); ; {
		start = nat.Sub(start, nat.FromUint64[L](2*uint64(window)))
		if p := firstPrime(start, slices.Backward(sieveFrom(start, window))); p != nil {
			return p
		}
	}
}

// minSievedBits keeps the candidates above the primes of the sieve.
const minSievedBits = 32

// sieveFrom reports for so many odd numbers from start on whether each has a small factor.
func sieveFrom[L limb.Type](start []L, count int) (composite []bool) {
	composite = make([]bool, count)
	eachResidue(start, trialPrimes(16*min(nat.BitLen(start), 1<<16)), func(p, r uint64) bool {
		// start + 2i ≡ 0 when i ≡ −r/2.
		for i := (p - r) * ((p + 1) / 2) % p; i < uint64(count); i += p {
			composite[i] = true
		}
		return true
	})
	return composite
}

// firstPrime tests what the sieve has left.
func firstPrime[L limb.Type](start []L, sieved iter.Seq2[int, bool]) []L {
	for i, composite := range sieved {
		if composite {
			continue
		}
		if candidate := nat.Add(start, nat.FromUint64[L](2*uint64(i))); bailliePSW(candidate) {
			return candidate
		}
	}
	return nil
}
