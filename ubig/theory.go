package ubig

import (
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
)

// GCD returns the greatest common divisor of x and y, in time O(M(n) log n). The
// GCD of x and 0 is x. For Bézout's coefficients, see ExtendedGCD in package sbig.
func (x UBig[L]) GCD(y UBig[L]) UBig[L] {
	if a, b, ok := bothSmall(x, y); ok {
		return word[L](nat.GCD64(a, b))
	}
	var xBuf, yBuf rep.Buffer
	return own(nat.GCD(x.limbs(&xBuf), y.limbs(&yBuf)))
}

// LCM returns the least common multiple of x and y, which is 0 if either is, at
// the cost of [UBig.GCD].
func (x UBig[L]) LCM(y UBig[L]) UBig[L] {
	if x.IsZero() {
		return x
	}
	return x.Div(x.GCD(y)).Mul(y)
}

// Jacobi returns the Jacobi symbol (x/m): −1, 0 or +1. It takes quadratic time in
// the shorter operand, and panics with [ErrDomain] if m is even.
func (x UBig[L]) Jacobi(m UBig[L]) int {
	if m.Bit(0) == 0 {
		panic(fault.With(ErrDomain, "Jacobi symbol with an even modulus"))
	}
	var xBuf, mBuf rep.Buffer
	return nat.Jacobi(x.limbs(&xBuf), m.limbs(&mBuf))
}

// IsPrime reports whether x is prime, by the Baillie-PSW test, in time O(n·M(n)).
// The answer is proved below 2^64, and no composite is known to pass above it.
func (x UBig[L]) IsPrime() bool {
	if v, ok := x.small(); ok {
		return nat.IsPrime64(v)
	}
	var buf rep.Buffer
	return nat.IsPrime(x.limbs(&buf))
}

// NextPrime returns the least number above x that passes [UBig.IsPrime], in
// expected time O(n²·M(n)).
func (x UBig[L]) NextPrime() UBig[L] {
	var buf rep.Buffer
	return own(nat.NextPrime(x.limbs(&buf)))
}

// Factorial returns n!, in the time of a few products of the result's size.
func Factorial[L limb.Type](n uint64) UBig[L] { return own(nat.Factorial[L](n)) }

// Binomial returns the number of ways to choose k of n things, which is 0 for
// k > n. For a result of b bits it takes time O(M(b) log b).
func Binomial[L limb.Type](n, k uint64) UBig[L] { return own(nat.Binomial[L](n, k)) }

// Fibonacci returns the n-th Fibonacci number, counting 0, 1, 1, 2, ... from n = 0,
// in the time of a few products of the result's size.
func Fibonacci[L limb.Type](n uint64) UBig[L] { return own(nat.Fibonacci[L](n)) }
