package theory

import (
	"iter"
	"slices"
	"sync"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// oddPrimes yields the odd primes up to n.
func oddPrimes(n uint64) iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		if n < minSievedLimit {
			for _, p := range smallPrimes() {
				if p > n || !yield(p) {
					return
				}
			}
			return
		}
		sieve(n, yield)
	}
}

// minSievedLimit is the end of smallPrimes.
const minSievedLimit = 1 << 16

// sieve is that of Eratosthenes.
func sieve(n uint64, yield func(uint64) bool) {
	composite := make([]uint64, n/128+1) // bit i stands for 2i + 1
	for p := uint64(3); p <= n; p += 2 {
		if composite[p/128]>>(p/2%64)&1 == 1 {
			continue
		}
		if !yield(p) {
			return
		}
		for i := p * p / 2; p < 1<<32 && i <= n/2; i += p {
			composite[i/64] |= 1 << (i % 64)
		}
	}
}

// smallPrimes holds the odd primes below 2^16.
var smallPrimes = sync.OnceValue(func() []uint64 { return slices.Collect(func(yield func(uint64) bool) { sieve(minSievedLimit, yield) }) })

// trialPrimes returns the small primes worth trying on a number of this length.
func trialPrimes(bitLen int) []uint64 { return smallPrimes()[:min(bitLen/4, len(smallPrimes()))] }

// eachResidue yields each prime with x modulo it. Four primes share a pass over x.
func eachResidue[L limb.Type](x []L, primes []uint64, yield func(p, r uint64) bool) {
	words := vec.Words(x)
	for group := range slices.Chunk(primes, 4) {
		product := uint64(1)
		for _, p := range group {
			product *= p
		}
		r := nat.ModWord(words, product)
		for _, p := range group {
			if !yield(p, r%p) {
				return
			}
		}
	}
}
