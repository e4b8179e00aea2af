package sbig

import "github.com/bignum/bignum/internal/core/integer"

// Add returns x + y.
func (x SBig[L]) Add(y SBig[L]) SBig[L] {
	return SBig[L](integers[L]().Add(integer.Int(x), integer.Int(y)))
}

// Sub returns x − y.
func (x SBig[L]) Sub(y SBig[L]) SBig[L] {
	return SBig[L](integers[L]().Sub(integer.Int(x), integer.Int(y)))
}

// Neg returns −x.
func (x SBig[L]) Neg() SBig[L] { return SBig[L](integers[L]().Neg(integer.Int(x))) }

// Abs returns |x|.
func (x SBig[L]) Abs() SBig[L] { return SBig[L](integer.Int(x).Abs()) }

// Mul returns x·y, in time M(n). Large products use up to GOMAXPROCS goroutines.
func (x SBig[L]) Mul(y SBig[L]) SBig[L] {
	return SBig[L](integers[L]().Mul(integer.Int(x), integer.Int(y)))
}

// Sqr returns x², in about two thirds of the time of a product when x is large.
func (x SBig[L]) Sqr() SBig[L] { return SBig[L](integers[L]().Mul(integer.Int(x), integer.Int(x))) }

// Pow returns x^n, with 0^0 = 1, in the time of two squarings of the result's size.
func (x SBig[L]) Pow(n uint64) SBig[L] { return SBig[L](integers[L]().Pow(integer.Int(x), n)) }

// AddInt64 returns x + y.
func (x SBig[L]) AddInt64(y int64) SBig[L] { return SBig[L](integers[L]().AddWord(integer.Int(x), y)) }

// SubInt64 returns x − y.
func (x SBig[L]) SubInt64(y int64) SBig[L] { return SBig[L](integers[L]().SubWord(integer.Int(x), y)) }

// MulInt64 returns x·y.
func (x SBig[L]) MulInt64(y int64) SBig[L] { return SBig[L](integers[L]().MulWord(integer.Int(x), y)) }

// Sqrt returns ⌊√x⌋, in time O(M(n)). It panics with [ubig.ErrNegative] if x < 0.
func (x SBig[L]) Sqrt() SBig[L] { return SBig[L](integers[L]().Sqrt(integer.Int(x))) }

// SqrtRem returns root = ⌊√x⌋ and rem = x − root², and panics as [SBig.Sqrt] does.
func (x SBig[L]) SqrtRem() (root, rem SBig[L]) {
	s, r := integers[L]().SqrtRem(integer.Int(x))
	return SBig[L](s), SBig[L](r)
}

// Root returns the k-th root of x, rounded towards zero, in time O(M(n)). It
// panics with [ubig.ErrDomain] if k is 0, and with [ubig.ErrNegative] if x < 0 and
// k is even.
func (x SBig[L]) Root(k uint) SBig[L] { return SBig[L](integers[L]().Root(integer.Int(x), k)) }

// Log is [ubig.UBig.Log]. It panics with [ubig.ErrNegative] for a negative argument.
func (x SBig[L]) Log(base SBig[L]) int { return integers[L]().Log(integer.Int(x), integer.Int(base)) }
