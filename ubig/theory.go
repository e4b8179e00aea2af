package ubig

import (
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/limb"
)

// GCD returns the greatest common divisor of x and y, in time O(M(n) log n). The
// GCD of x and 0 is x. For Bézout's coefficients, see ExtendedGCD in package sbig.
func (x UBig[L]) GCD(y UBig[L]) UBig[L] {
	return UBig[L](naturals[L]().GCD(integer.Nat(x), integer.Nat(y)))
}

// LCM returns the least common multiple of x and y, which is 0 if either is, at
// the cost of [UBig.GCD].
func (x UBig[L]) LCM(y UBig[L]) UBig[L] {
	return UBig[L](integers[L]().LCM(integer.Nat(x).Int(), integer.Nat(y).Int()))
}

// Jacobi returns the Jacobi symbol (x/m): −1, 0 or +1. It takes the time of a GCD,
// and panics with [ErrDomain] if m is even.
func (x UBig[L]) Jacobi(m UBig[L]) int {
	return integers[L]().Jacobi(integer.Nat(x).Int(), integer.Nat(m).Int())
}

// IsPrime reports whether x is prime, by the Baillie-PSW test, in time O(n·M(n)).
// The answer is proved below 2^64, and no composite is known to pass above it.
func (x UBig[L]) IsPrime() bool { return integers[L]().IsPrime(integer.Nat(x).Int()) }

// NextPrime returns the least number above x that passes [UBig.IsPrime], in
// expected time O(n²·M(n)).
func (x UBig[L]) NextPrime() UBig[L] { return UBig[L](integers[L]().NextPrime(integer.Nat(x).Int())) }

// Factorial returns n!, in the time of a few products of the result's size.
func Factorial[L limb.Type](n uint64) UBig[L] { return UBig[L](naturals[L]().Factorial(n)) }

// Binomial returns the number of ways to choose k of n things, which is 0 for
// k > n. For a result of b bits it takes time O(M(b) log b).
func Binomial[L limb.Type](n, k uint64) UBig[L] { return UBig[L](naturals[L]().Binomial(n, k)) }

// Fibonacci returns the n-th Fibonacci number, counting 0, 1, 1, 2, ... from n = 0,
// in the time of a few products of the result's size.
func Fibonacci[L limb.Type](n uint64) UBig[L] { return UBig[L](naturals[L]().Fibonacci(n)) }
