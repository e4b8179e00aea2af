package integer

import (
	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// Factorial returns n!.
func (w Naturals) Factorial(n uint64) Nat {
	const maxShortFactorial = 34
	if !tryShort || n > maxShortFactorial {
		return long(Width(w)).factorial(n)
	}
	z := u128.Word(1)
	for ; n > 1; n-- {
		z, _ = z.MulWord(n)
	}
	return Nat{short: z}
}

func (longhand[L]) factorial(n uint64) Nat { return ownLimbs(theory.Factorial[L](n)) }

// DoubleFactorial returns n·(n − 2)·(n − 4)···.
//
//go:noinline
func (w Naturals) DoubleFactorial(n uint64) Nat {
	const maxShortDoubleFactorial = 56
	if !tryShort || n > maxShortDoubleFactorial {
		return long(Width(w)).doubleFactorial(n)
	}
	z := u128.Word(1)
	for k := 2 + n%2; k <= n; k += 2 {
		z, _ = z.MulWord(k)
	}
	return Short(z)
}

func (longhand[L]) doubleFactorial(n uint64) Nat { return ownLimbs(theory.DoubleFactorial[L](n)) }

// Primorial returns the product of the primes up to n.
//
//go:noinline
func (w Naturals) Primorial(n uint64) Nat {
	if !tryShort || n > 102 {
		return long(Width(w)).primorial(n)
	}
	z := u128.Word(1)
	for _, p := range shortPrimorialFactors {
		if uint64(p) > n {
			break
		}
		z, _ = z.MulWord(uint64(p))
	}
	return Short(z)
}

var shortPrimorialFactors = [...]uint8{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97, 101}

func (longhand[L]) primorial(n uint64) Nat { return ownLimbs(theory.Primorial[L](n)) }

// Binomial returns the number of ways to choose k of n things.
func (w Naturals) Binomial(n, k uint64) Nat {
	if k > n {
		return Nat{}
	}
	// Up to the middle, the k-th of a row is at least 2^k, so this takes in all that are short.
	if k = min(k, n-k); k < u128.Bits && tryShort {
		return Copy(theory.RunningBinomial(make([]uint64, 0, 8), n, k))
	}
	return long(Width(w)).binomial(n, k)
}

func (longhand[L]) binomial(n, k uint64) Nat { return ownLimbs(theory.Binomial[L](n, k)) }

// Fibonacci returns F(n), with F(0) = 0 and F(1) = 1.
func (w Naturals) Fibonacci(n uint64) Nat {
	if tryShort && n < uint64(len(theory.ShortFibonacci)) {
		return Short(theory.ShortFibonacci[n])
	}
	return long(Width(w)).fibonacci(n)
}

func (longhand[L]) fibonacci(n uint64) Nat { return ownLimbs(theory.Fibonacci[L](n)) }

// Lucas returns L(n), with L(0) = 2 and L(1) = 1.
//
//go:noinline
func (w Naturals) Lucas(n uint64) Nat {
	if tryShort && n > 0 && n < uint64(len(theory.ShortFibonacci))-1 {
		return w.Add(Short(theory.ShortFibonacci[n-1]), Short(theory.ShortFibonacci[n+1]))
	}
	return long(Width(w)).lucas(n)
}

func (longhand[L]) lucas(n uint64) Nat { return ownLimbs(theory.Lucas[L](n)) }
