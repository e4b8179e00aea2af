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

func (w *wordProduct) times(factor uint64) {
	if n := len(*w) - 1; n >= 0 {
		if overflow, product := bits.Mul64((*w)[n], factor); overflow == 0 {
			(*w)[n] = product
			return
		}
	}
	*w = append(*w, factor)
}

// productTree multiplies halves, so that the large products are balanced.
func productTree[L limb.Type](words wordProduct) []L {
	switch {
	case len(words) == 0:
		return nat.FromUint64[L](1)
	case len(words) == 1:
		return nat.FromUint64[L](words[0])
	case len(words) <= 16 && !limb.Debug:
		z := append(make([]uint64, 0, len(words)), words[0])
		for _, w := range words[1:] {
			z = append(z, vec.MulLimb(z, z, w, 0))
		}
		return nat.Narrow[L](z)
	}
	return nat.Mul(productTree[L](words[:len(words)/2]), productTree[L](words[len(words)/2:]))
}

// FallingProduct returns n·(n − 1)···(n − k + 1), for k ≤ n.
func FallingProduct[L limb.Type](n, k uint64) []L {
	var factors wordProduct
	for i := range k {
		factors.times(n - i)
	}
	return productTree[L](factors)
}

// FromExponents returns the product of p^exponent(p) over the primes up to n, which it asks for in order, 2
// last. No odd prime's exponent may exceed n. It groups them by the bits of their exponents, so most of the work is squaring.
func FromExponents[L limb.Type](n uint64, exponent func(p uint64) uint64) []L {
	groups := make([]wordProduct, bits.Len64(n))
	for p := range oddPrimes(n) {
		for e := exponent(p); e != 0; e &= e - 1 {
			groups[bits.TrailingZeros64(e)].times(p)
		}
	}
	z := nat.FromUint64[L](1)
	for _, group := range slices.Backward(groups) {
		z = nat.Mul(z, z)
		if len(group) > 0 {
			z = nat.Mul(z, productTree[L](group))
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

// Factorial returns n!.
func Factorial[L limb.Type](n uint64) []L {
	if n < 400 {
		return FallingProduct[L](n, n)
	}
	size, _ := math.Lgamma(float64(n) + 1)
	nat.CheckLog2(size / math.Ln2)
	return FromExponents[L](n, func(p uint64) uint64 { return Legendre(n, p) })
}

const maxFallingLen = 1 << 12

// Binomial returns the number of ways to choose k of n things.
func Binomial[L limb.Type](n, k uint64) []L {
	if k > n {
		return nil
	}
	k = min(k, n-k)
	if k < 200 {
		return nat.Div(FallingProduct[L](n, k), Factorial[L](k))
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

// Fibonacci returns F(n), with F(0) = 0 and F(1) = 1.
func Fibonacci[L limb.Type](n uint64) []L {
	nat.CheckLog2(float64(n) * math.Log2(math.Phi))
	if n <= maxWordFibonacci {
		_, f := fibonacci64(n)
		return nat.FromUint64[L](f)
	}
	before, f := fibonacciPair[L](n / 2)
	if n%2 == 0 {
		return nat.Mul(f, nat.Add(f, nat.Lsh(before, 1)))
	}
	double := nat.Lsh(f, 1)
	return withCassini(nat.Mul(nat.Add(double, before), nat.Sub(double, before)), n/2)
}

const maxWordFibonacci = 93

func fibonacci64(n uint64) (before, f uint64) {
	for before = 1; n > 0; n-- {
		before, f = f, before+f
	}
	return before, f
}

// fibonacciPair returns F(n−1) and F(n) with two squarings for each bit of n:
// F(2k−1) = F(k)² + F(k−1)², and F(2k+1) = 4·F(k)² − F(k−1)² + 2·(−1)^k.
func fibonacciPair[L limb.Type](n uint64) (before, f []L) {
	if n <= maxWordFibonacci {
		a, b := fibonacci64(n)
		return nat.FromUint64[L](a), nat.FromUint64[L](b)
	}
	before, f = fibonacciPair[L](n / 2)
	before, f = nat.Mul(before, before), nat.Mul(f, f)
	below, above := nat.Add(f, before), withCassini(nat.Sub(nat.Lsh(f, 2), before), n/2)
	if n%2 == 0 {
		return below, nat.Sub(above, below)
	}
	return nat.Sub(above, below), above
}

// withCassini returns x + 2·(−1)^k.
func withCassini[L limb.Type](x []L, k uint64) []L {
	if k%2 == 0 {
		return nat.Add(x, []L{2})
	}
	return nat.Sub(x, []L{2})
}
