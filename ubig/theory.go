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

// Lucas returns the n-th Lucas number, counting 2, 1, 3, 4, ... from n = 0, at the cost of [Fibonacci].
func Lucas[L limb.Type](n uint64) UBig[L] { return UBig[L](naturals[L]().Lucas(n)) }

// DoubleFactorial returns n·(n − 2)·(n − 4)···, down to 1 or 2, and 1 for n = 0.
func DoubleFactorial[L limb.Type](n uint64) UBig[L] { return UBig[L](naturals[L]().DoubleFactorial(n)) }

// Primorial returns the product of the primes up to n, which is 1 if there are none.
func Primorial[L limb.Type](n uint64) UBig[L] { return UBig[L](naturals[L]().Primorial(n)) }

// PrevPrime returns the greatest number below x that passes [UBig.IsPrime], at the cost of [UBig.NextPrime]. For x ≤ 2 it returns 0 and false.
func PrevPrime[L limb.Type](x UBig[L]) (p UBig[L], ok bool) {
	prime, ok := naturals[L]().PrevPrime(integer.Nat(x))
	return UBig[L](prime), ok
}

// PerfectPower returns the least root for which root^k = x, and that k. So k is above 1 if x is a square, a cube or a
// higher power of a number above 1. For any other x, k is 1.
func PerfectPower[L limb.Type](x UBig[L]) (root UBig[L], k uint64) {
	least, k := naturals[L]().PerfectPower(integer.Nat(x))
	return UBig[L](least), k
}

// RemoveFactor divides x by f as often as that leaves no remainder, and returns what is left and the count, in time O(M(n) log n). For
// x = 0 both are 0. It panics with [ErrDomain] if f < 2.
func RemoveFactor[L limb.Type](x, f UBig[L]) (rest UBig[L], n uint64) {
	left, n := naturals[L]().RemoveFactor(integer.Nat(x), integer.Nat(f))
	return UBig[L](left), n
}
