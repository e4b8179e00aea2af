package ubig

import (
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/limb"
)

// DivMod returns the quotient ⌊x/y⌋ and the remainder x mod y, in time O(M(n)).
// It panics with [ErrDivByZero] if y is 0.
func (x UBig[L]) DivMod(y UBig[L]) (q, r UBig[L]) {
	quotient, rest := naturals[L]().DivMod(integer.Nat(x), integer.Nat(y))
	return UBig[L](quotient), UBig[L](rest)
}

// Div returns ⌊x/y⌋, faster than [UBig.DivMod]. It panics with [ErrDivByZero] if y is 0.
func (x UBig[L]) Div(y UBig[L]) UBig[L] {
	return UBig[L](naturals[L]().Div(integer.Nat(x), integer.Nat(y)))
}

// Mod returns x mod y, in time O(M(n)). It panics with [ErrDivByZero] if y is 0.
func (x UBig[L]) Mod(y UBig[L]) UBig[L] {
	return UBig[L](naturals[L]().Mod(integer.Nat(x), integer.Nat(y)))
}

// DivModUint64 returns ⌊x/y⌋ and x mod y. It panics with [ErrDivByZero] if y is 0.
func (x UBig[L]) DivModUint64(y uint64) (q UBig[L], r uint64) {
	quotient, r := naturals[L]().DivModWord(integer.Nat(x), y)
	return UBig[L](quotient), r
}

// ModUint64 returns x mod y, without allocating. It panics with [ErrDivByZero] if y is 0.
func (x UBig[L]) ModUint64(y uint64) uint64 { return naturals[L]().ModWord(integer.Nat(x), y) }

// A Divisor is a number prepared for dividing many others. A long divisor stores its reciprocal, which makes each
// division up to twice as fast. It is safe for concurrent use.
type Divisor[L limb.Type] integer.Divisor

// NewDivisor prepares y, in the time of one division. It panics with
// [ErrDivByZero] if y is 0.
func NewDivisor[L limb.Type](y UBig[L]) *Divisor[L] {
	return (*Divisor[L])(naturals[L]().NewDivisor(integer.Nat(y)))
}

// Value returns the number that d divides by.
func (d *Divisor[L]) Value() UBig[L] { return UBig[L]((*integer.Divisor)(d).Value()) }

// DivMod returns x.DivMod(d.Value()).
func (d *Divisor[L]) DivMod(x UBig[L]) (q, r UBig[L]) {
	quotient, rest := (*integer.Divisor)(d).DivMod(integer.Nat(x), true, true)
	return UBig[L](quotient), UBig[L](rest)
}

// Div returns x.Div(d.Value()).
func (d *Divisor[L]) Div(x UBig[L]) UBig[L] {
	return UBig[L]((*integer.Divisor)(d).Div(integer.Nat(x)))
}

// Mod returns x.Mod(d.Value()).
func (d *Divisor[L]) Mod(x UBig[L]) UBig[L] {
	return UBig[L]((*integer.Divisor)(d).Mod(integer.Nat(x)))
}
