package ubig

import (
	"math/bits"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
)

var errNegativeDifference = fault.With(ErrNegative, "unsigned subtraction of a larger number")

// Add returns x + y.
func (x UBig[L]) Add(y UBig[L]) UBig[L] {
	if a, b, ok := bothSmall(x, y); ok {
		if sum := a + b; sum >= a {
			return word[L](sum)
		}
		return pair[L](1, a+b)
	}
	var xBuf, yBuf rep.Buffer
	return own(nat.Add(x.limbs(&xBuf), y.limbs(&yBuf)))
}

// Sub returns x − y. It panics with [ErrNegative] if y > x.
func (x UBig[L]) Sub(y UBig[L]) UBig[L] {
	if a, b, ok := bothSmall(x, y); ok && a >= b {
		return word[L](a - b)
	}
	if x.BitLen() > max(y.BitLen(), 128) {
		var xBuf, yBuf rep.Buffer
		return own(nat.Sub(x.limbs(&xBuf), y.limbs(&yBuf)))
	}
	z, ok := x.CheckedSub(y)
	if !ok {
		panic(errNegativeDifference)
	}
	return z
}

// CheckedSub returns x − y and true, or 0 and false if y > x.
func (x UBig[L]) CheckedSub(y UBig[L]) (z UBig[L], ok bool) {
	var xBuf, yBuf rep.Buffer
	a, b := x.limbs(&xBuf), y.limbs(&yBuf)
	// High limbs that cancel need no room in the result.
	for len(a) == len(b) && len(a) > 0 && a[len(a)-1] == b[len(a)-1] {
		a, b = nat.Norm(a[:len(a)-1]), nat.Norm(b[:len(a)-1])
	}
	if nat.Cmp(a, b) < 0 {
		return z, false
	}
	if len(a)*limb.Bits[L]() <= 128 && !limb.Debug {
		lo, borrow := bits.Sub64(nat.Word(a, 0), nat.Word(b, 0), 0)
		return pair[L](nat.Word(a, 64)-nat.Word(b, 64)-borrow, lo), true
	}
	return own(nat.Sub(a, b)), true
}

// Mul returns x·y, in time M(n). Large products use up to GOMAXPROCS goroutines.
func (x UBig[L]) Mul(y UBig[L]) UBig[L] {
	if a, b, ok := bothSmall(x, y); ok {
		hi, lo := bits.Mul64(a, b)
		if hi == 0 {
			return word[L](lo)
		}
		return pair[L](hi, lo)
	}
	var xBuf, yBuf rep.Buffer
	return own(nat.Mul(x.limbs(&xBuf), y.limbs(&yBuf)))
}

// Sqr returns x², in about two thirds of the time of a product when x is large.
func (x UBig[L]) Sqr() UBig[L] { return x.Mul(x) }

// Pow returns x^n, with 0^0 = 1, in the time of two squarings of the result's size.
func (x UBig[L]) Pow(n uint64) UBig[L] {
	if base, ok := x.small(); ok {
		if z, fits := pow64(base, n); fits {
			return word[L](z)
		}
	}
	var buf rep.Buffer
	return own(nat.Pow(x.limbs(&buf), n))
}

// pow64 returns base^n and whether it fits a word.
func pow64(base, n uint64) (z uint64, fits bool) {
	var overflow, hi uint64
	for z = 1; n > 0 && overflow == 0; n /= 2 {
		if n%2 == 1 {
			overflow, z = bits.Mul64(z, base)
		}
		if n > 1 {
			hi, base = bits.Mul64(base, base)
			overflow |= hi
		}
	}
	return z, overflow == 0
}

// AddUint64 returns x + y.
func (x UBig[L]) AddUint64(y uint64) UBig[L] { return x.Add(word[L](y)) }

// SubUint64 returns x − y. It panics with [ErrNegative] if y > x.
func (x UBig[L]) SubUint64(y uint64) UBig[L] { return x.Sub(word[L](y)) }

// MulUint64 returns x·y.
func (x UBig[L]) MulUint64(y uint64) UBig[L] { return x.Mul(word[L](y)) }
