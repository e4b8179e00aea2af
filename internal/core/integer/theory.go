package integer

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// Jacobi returns the Jacobi symbol (x/m), extended to negative m as big.Jacobi is.
func (w Integers) Jacobi(x, m Int) int {
	if m.Bit(0) == 0 {
		panic(fault.With(fault.ErrDomain, "Jacobi symbol with an even modulus"))
	}
	var symbol int
	if bothShortSigned(x, m) {
		symbol = theory.Jacobi128(x.abs, m.abs)
	} else {
		symbol = long(Width(w)).jacobi(x, m)
	}
	// (−1/|m|) is −1 if |m| ≡ 3 (mod 4), and a negative m inverts that. Either way m ≡ 3.
	if x.Negative() && m.Bit(1) == 1 {
		return -symbol
	}
	return symbol
}

func (longhand[L]) jacobi(x, m Int) int {
	var xBuf, mBuf Buffer
	var s nat.Stack
	defer s.Free()
	return theory.Jacobi(magnitudeOf[L](&s, x, &xBuf), magnitudeOf[L](&s, m, &mBuf))
}

// IsPrime reports whether x passes the Baillie-PSW test.
func (w Integers) IsPrime(x Int) bool {
	if v, isWord := x.Uint64(); isWord && tryShort {
		return theory.IsPrime64(v)
	}
	return !x.Negative() && long(Width(w)).isPrime(x.nat())
}

func (longhand[L]) isPrime(x Nat) bool {
	var buf Buffer
	return theory.IsPrime(limbsOf[L](x, &buf))
}

// NextPrime returns the least number above x that passes IsPrime.
//
//go:noinline
func (w Integers) NextPrime(x Int) Nat {
	start, _ := x.Unsigned()
	return long(Width(w)).nextPrime(start)
}

func (longhand[L]) nextPrime(x Nat) Nat {
	var buf Buffer
	return ownLimbs(theory.NextPrime(limbsOf[L](x, &buf)))
}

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
