package ubig

import (
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/limb"
)

// ModExp returns x^e mod m, in time O(e.BitLen()·M(n)). It panics with
// [ErrDivByZero] if m is 0. It is not constant-time.
func (x UBig[L]) ModExp(e, m UBig[L]) UBig[L] {
	return UBig[L](naturals[L]().ModExp(integer.Nat(x), integer.Nat(e), integer.Nat(m)))
}

// ModInverse returns the z in [0, m) with x·z ≡ 1 (mod m), or 0 and false if x and
// m share a factor. It takes time O(M(n) log n), and panics with [ErrDivByZero] if
// m is 0.
func (x UBig[L]) ModInverse(m UBig[L]) (z UBig[L], ok bool) {
	inverse, ok := naturals[L]().ModInverse(integer.Nat(x), integer.Nat(m))
	return UBig[L](inverse), ok
}

// ModSqrt returns the lesser z in [0, p) with z² ≡ x (mod p), or 0 and false if
// there is none or p is not prime. It takes time O(n·M(n)), and panics with
// [ErrDivByZero] if p is 0.
func (x UBig[L]) ModSqrt(p UBig[L]) (z UBig[L], ok bool) {
	root, ok := naturals[L]().ModSqrt(integer.Nat(x), integer.Nat(p))
	return UBig[L](root), ok
}

// A Modulus is a number prepared for repeated modular arithmetic. Its methods
// take operands of any size and return results in [0, m). It is safe for
// concurrent use.
type Modulus[L limb.Type] struct{ prepared integer.Divisor }

// NewModulus prepares m, in the time of a few products. It panics with
// [ErrDivByZero] if m is 0.
func NewModulus[L limb.Type](m UBig[L]) *Modulus[L] {
	return &Modulus[L]{*naturals[L]().NewDivisor(integer.Nat(m))}
}

// Value returns the modulus itself.
func (m *Modulus[L]) Value() UBig[L] { return UBig[L](m.prepared.Value()) }

// Reduce returns x mod m.
func (m *Modulus[L]) Reduce(x UBig[L]) UBig[L] {
	return UBig[L](m.prepared.Mod(integer.Nat(x)))
}

// Add returns (x + y) mod m.
func (m *Modulus[L]) Add(x, y UBig[L]) UBig[L] {
	return UBig[L](m.prepared.Add(integer.Nat(x), integer.Nat(y)))
}

// Sub returns (x − y) mod m.
func (m *Modulus[L]) Sub(x, y UBig[L]) UBig[L] {
	return UBig[L](m.prepared.Sub(integer.Nat(x), integer.Nat(y)))
}

// Mul returns x·y mod m, in time O(M(n)).
func (m *Modulus[L]) Mul(x, y UBig[L]) UBig[L] {
	return UBig[L](m.prepared.Mul(integer.Nat(x), integer.Nat(y)))
}

// Exp returns x^e mod m, at the cost of [UBig.ModExp].
func (m *Modulus[L]) Exp(x, e UBig[L]) UBig[L] {
	return x.ModExp(e, m.Value())
}
