package theory

import (
	"math"
	"math/bits"
	"slices"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A wordProduct gathers factors, several to a word.
type wordProduct []uint64

func (w wordProduct) times(factor uint64) wordProduct {
	if n := len(w) - 1; n >= 0 {
		if overflow, product := bits.Mul64(w[n], factor); overflow == 0 {
			w[n] = product
			return w
		}
	}
	return append(w, factor)
}

// productTree returns the product, on the stack.
func productTree[L limb.Type](s *nat.Stack, words wordProduct) []L {
	z := nat.Take[uint64](s, len(words)+1)
	return nat.Narrow[L](z[:words.productIn(s, z)])
}

// productIn puts the product in z, and returns its length. It multiplies halves, so that the large products are balanced.
func (w wordProduct) productIn(s *nat.Stack, z []uint64) (n int) {
	const maxRunning = 24
	if len(w) <= maxRunning {
		z[0], n = 1, 1
		for _, factor := range w {
			z[n] = vec.MulLimb(z[:n], z, factor, 0)
			n += int(min(z[n], 1))
		}
		return n
	}
	defer s.Release(s.Mark())
	half := len(w) / 2
	left, right := nat.Take[uint64](s, half+1), nat.Take[uint64](s, len(w)-half+1)
	left, right = left[:w[:half].productIn(s, left)], right[:w[half:].productIn(s, right)]
	nat.MulTo(s, z[:len(left)+len(right)], left, right)
	return len(nat.Norm(z[:len(left)+len(right)]))
}

// FallingProduct returns n·(n − 1)···(n − k + 1), for k ≤ n.
func FallingProduct[L limb.Type](n, k uint64) []L {
	var s nat.Stack
	defer s.Free()
	factors, twos := make(wordProduct, 0, 64), 0
	for i := range k {
		zeros := bits.TrailingZeros64(n - i)
		factors, twos = factors.times((n-i)>>(zeros%64)), twos+zeros
	}
	return nat.Lsh(productTree[L](&s, factors), uint(twos))
}

// FromExponents returns the product of p^exponent(p) over the primes up to n, which it asks for in order, 2
// last. No odd prime's exponent may exceed n. It groups them by the bits of their exponents, so most of the work is squaring.
func FromExponents[L limb.Type](n uint64, exponent func(p uint64) uint64) []L {
	groups := make([]wordProduct, bits.Len64(n))
	for p := range oddPrimes(n) {
		for e := exponent(p); e != 0; e &= e - 1 {
			group := &groups[bits.TrailingZeros64(e)]
			*group = group.times(p)
		}
	}
	var s nat.Stack
	defer s.Free()
	z := nat.OfWord[L](&s, 1)
	for _, group := range slices.Backward(groups) {
		if len(group) > 0 || nat.BitLen(z) > 1 {
			z = nat.Product(&s, nat.Product(&s, z, z), productTree[L](&s, group))
		}
	}
	return nat.Lsh(z, uint(exponent(2)))
}

// Legendre returns the exponent of the prime p in n!.
func Legendre(n, p uint64) (e uint64) {
	for n >= p {
		n /= p
		e += n
	}
	return e
}

// minFactoredFactorial is the n from which powers of primes beat the product of all factors.
const minFactoredFactorial = 600

// Factorial returns n!.
func Factorial[L limb.Type](n uint64) []L {
	if n < minFactoredFactorial {
		return FallingProduct[L](n, n)
	}
	size, _ := math.Lgamma(float64(n) + 1)
	nat.CheckLog2(size / math.Ln2)
	return FromExponents[L](n, func(p uint64) uint64 { return Legendre(n, p) })
}

const maxFallingLen = 1 << 12

const maxRunningBinomial = 150

// RunningBinomial appends to z, which is empty, the words of the binomial coefficient, for k ≤ n/2. It moves along
// the row as far at a time as the factors fit a word, and so takes time k².
func RunningBinomial(z []uint64, n, k uint64) []uint64 {
	z = append(z, 1)
	for i := uint64(0); i < k; {
		above, below := n-i, i+1 // below stays the lesser
		for i++; i < k; i++ {
			overflow, product := bits.Mul64(above, n-i)
			if overflow != 0 {
				break
			}
			above, below = product, below*(i+1)
		}
		z = append(z, vec.MulLimb(z, z, above, 0))
		vec.DivLimb(z, z, below, 0)
		z = nat.Norm(z)
	}
	return z
}

// Binomial returns the number of ways to choose k of n things.
func Binomial[L limb.Type](n, k uint64) []L {
	if k > n {
		return nil
	}
	k = min(k, n-k)
	if k < maxRunningBinomial {
		return nat.Narrow[L](RunningBinomial(nil, n, k))
	}
	// The entropy bound exceeds the true length by less than log2(n) bits.
	share := float64(k) / float64(n)
	nat.CheckLog2(-float64(k)*math.Log2(share) - float64(n-k)*math.Log1p(-share)/math.Ln2)
	switch {
	case n/k <= 64: // beyond that, a sieve up to n costs more than it saves
		return FromExponents[L](n, func(p uint64) uint64 { return Legendre(n, p) - Legendre(k, p) - Legendre(n-k, p) })
	case k > maxFallingLen: // choosing in two halves keeps the numerator near the result's size
		return nat.Div(nat.Mul(Binomial[L](n, k/2), Binomial[L](n-k/2, k-k/2)), Binomial[L](k, k/2))
	}
	return nat.Div(FallingProduct[L](n, k), Factorial[L](k))
}

// Primorial returns the product of the primes up to n. Its natural logarithm is near n.
func Primorial[L limb.Type](n uint64) []L {
	nat.CheckLog2(float64(n) * math.Log2E)
	var s nat.Stack
	defer s.Free()
	factors := make(wordProduct, 0, 64).times(min(max(n, 1), 2))
	for p := range oddPrimes(n) {
		factors = factors.times(p)
	}
	return nat.Clone(productTree[L](&s, factors))
}

// DoubleFactorial returns n·(n − 2)·(n − 4)···, down to 1 or 2. For n = 2k that is 2^k·k!, and for n = 2k + 1 it is n! over that.
func DoubleFactorial[L limb.Type](n uint64) []L {
	size, _ := math.Lgamma(float64(n) + 1)
	nat.CheckLog2(size / math.Ln2 / 2)
	switch {
	case n%2 == 0:
		return nat.Lsh(Factorial[L](n/2), uint(n/2))
	case n >= 2*minFactoredFactorial:
		return FromExponents[L](n, func(p uint64) uint64 { return (Legendre(n, p) - Legendre(n/2, p)) * (p % 2) })
	}
	var s nat.Stack
	defer s.Free()
	factors := make(wordProduct, 0, 64)
	for k := uint64(3); k <= n; k += 2 {
		factors = factors.times(k)
	}
	return nat.Clone(productTree[L](&s, factors))
}
