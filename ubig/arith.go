package ubig

import "github.com/bignum/bignum/internal/core/integer"

// Add returns x + y.
func (x UBig[L]) Add(y UBig[L]) UBig[L] {
	return UBig[L](naturals[L]().Add(integer.Nat(x), integer.Nat(y)))
}

// Sub returns x − y. It panics with [ErrNegative] if y > x.
func (x UBig[L]) Sub(y UBig[L]) UBig[L] {
	return UBig[L](naturals[L]().Sub(integer.Nat(x), integer.Nat(y)))
}

// CheckedSub returns x − y and true, or 0 and false if y > x.
func (x UBig[L]) CheckedSub(y UBig[L]) (z UBig[L], ok bool) {
	difference, ok := naturals[L]().CheckedSub(integer.Nat(x), integer.Nat(y))
	return UBig[L](difference), ok
}

// Mul returns x·y, in time M(n). Large products use up to GOMAXPROCS goroutines.
func (x UBig[L]) Mul(y UBig[L]) UBig[L] {
	return UBig[L](naturals[L]().Mul(integer.Nat(x), integer.Nat(y)))
}

// Sqr returns x², in about two thirds of the time of a product when x is large.
func (x UBig[L]) Sqr() UBig[L] { return UBig[L](naturals[L]().Mul(integer.Nat(x), integer.Nat(x))) }

// Pow returns x^n, with 0^0 = 1, in the time of two squarings of the result's size.
func (x UBig[L]) Pow(n uint64) UBig[L] { return UBig[L](naturals[L]().Pow(integer.Nat(x), n)) }

// AddUint64 returns x + y.
func (x UBig[L]) AddUint64(y uint64) UBig[L] {
	return UBig[L](naturals[L]().AddWord(integer.Nat(x), y))
}

// SubUint64 returns x − y. It panics with [ErrNegative] if y > x.
func (x UBig[L]) SubUint64(y uint64) UBig[L] {
	return UBig[L](naturals[L]().SubWord(integer.Nat(x), y))
}

// MulUint64 returns x·y.
func (x UBig[L]) MulUint64(y uint64) UBig[L] {
	return UBig[L](naturals[L]().MulWord(integer.Nat(x), y))
}
