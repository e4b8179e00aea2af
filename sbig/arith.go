package sbig

import (
	"math/bits"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/internal/twos"
)

// Add returns x + y.
func (x SBig[L]) Add(y SBig[L]) SBig[L] {
	if a, b, ok := bothSmall(x, y); ok && (a+b > a) == (b > 0) {
		return word[L](a + b)
	}
	var xBuf, yBuf rep.Buffer
	a, b := x.view(&xBuf), y.view(&yBuf)
	return own(twos.Add(nat.Make[L](max(len(a.Limbs), len(b.Limbs))+1), a, b))
}

// Sub returns x − y.
func (x SBig[L]) Sub(y SBig[L]) SBig[L] {
	if a, b, ok := bothSmall(x, y); ok && (a-b < a) == (b > 0) {
		return word[L](a - b)
	}
	var xBuf, yBuf rep.Buffer
	a, b := x.view(&xBuf), y.view(&yBuf)
	return own(twos.Sub(nat.Make[L](max(len(a.Limbs), len(b.Limbs))+1), a, b))
}

// Neg returns −x.
func (x SBig[L]) Neg() SBig[L] { return SBig[L]{}.Sub(x) }

// Abs returns |x|.
func (x SBig[L]) Abs() SBig[L] {
	if x.negative() {
		return x.Neg()
	}
	return x
}

// Mul returns x·y, in time M(n). Large products use up to GOMAXPROCS goroutines.
func (x SBig[L]) Mul(y SBig[L]) SBig[L] {
	if a, b, ok := bothSmall(x, y); ok {
		hi, lo := bits.Mul64(uint64(a), uint64(b))
		if int64(hi)-a>>63&b-b>>63&a == int64(lo)>>63 {
			return word[L](int64(lo))
		}
	}
	var xBuf, yBuf rep.Buffer
	a, b := x.view(&xBuf), y.view(&yBuf)
	if n := len(a.Limbs) + len(b.Limbs); n > fault.MaxBits/64 && !x.IsZero() && !y.IsZero() {
		fault.CheckBits(uint64(x.BitLen()) + uint64(y.BitLen()) - 1)
	}
	return own(twos.Mul(nat.Make[L](len(a.Limbs)+len(b.Limbs)+1), a, b))
}

// Sqr returns x², in about two thirds of the time of a product when x is large.
func (x SBig[L]) Sqr() SBig[L] { return x.Mul(x) }

// Pow returns x^n, with 0^0 = 1, in the time of two squarings of the result's size.
func (x SBig[L]) Pow(n uint64) SBig[L] { return signed(x.Magnitude().Pow(n), x.negative() && n%2 == 1) }

// AddInt64 returns x + y.
func (x SBig[L]) AddInt64(y int64) SBig[L] { return x.Add(word[L](y)) }

// SubInt64 returns x − y.
func (x SBig[L]) SubInt64(y int64) SBig[L] { return x.Sub(word[L](y)) }

// MulInt64 returns x·y.
func (x SBig[L]) MulInt64(y int64) SBig[L] { return x.Mul(word[L](y)) }

// Sqrt returns ⌊√x⌋, in time O(M(n)). It panics with [ubig.ErrNegative] if x < 0.
func (x SBig[L]) Sqrt() SBig[L] { return FromUnsigned(x.unsigned("square root").Sqrt()) }

// SqrtRem returns root = ⌊√x⌋ and rem = x − root², and panics as [SBig.Sqrt] does.
func (x SBig[L]) SqrtRem() (root, rem SBig[L]) {
	s, r := x.unsigned("square root").SqrtRem()
	return FromUnsigned(s), FromUnsigned(r)
}

// Root returns the k-th root of x, rounded towards zero, in time O(M(n)). It
// panics with [ubig.ErrDomain] if k is 0, and with [ubig.ErrNegative] if x < 0 and
// k is even.
func (x SBig[L]) Root(k uint) SBig[L] {
	if k%2 == 0 && k > 0 {
		return FromUnsigned(x.unsigned("even root").Root(k))
	}
	return signed(x.Magnitude().Root(k), x.negative())
}

// Log is [ubig.UBig.Log]. It panics with [ubig.ErrNegative] for a negative argument.
func (x SBig[L]) Log(base SBig[L]) int {
	return x.unsigned("logarithm").Log(base.unsigned("logarithm"))
}
