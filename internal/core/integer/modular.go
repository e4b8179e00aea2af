package integer

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/fault"
)

// ModExp returns x^e mod m.
//
//go:noinline
func (w Naturals) ModExp(x, e, m Nat) Nat {
	checkDivisor(m.IsZero())
	return long(Width(w)).modExp(x, e, m)
}

func (longhand[L]) modExp(x, e, m Nat) Nat {
	var xBuf, eBuf, mBuf Buffer
	var s nat.Stack
	defer s.Free()
	return copyLimbs(theory.ModExp(&s, limbsOf[L](x, &xBuf), limbsOf[L](e, &eBuf), limbsOf[L](m, &mBuf)))
}

// ModInverse returns the inverse of x modulo m, or 0 and false if there is none.
//
//go:noinline
func (w Naturals) ModInverse(x, m Nat) (Nat, bool) {
	checkDivisor(m.IsZero())
	return long(Width(w)).modInverse(x, m)
}

func (longhand[L]) modInverse(x, m Nat) (Nat, bool) {
	var xBuf, mBuf Buffer
	var s nat.Stack
	defer s.Free()
	g, inverse, _ := theory.Cofactor(&s, limbsOf[L](x, &xBuf), limbsOf[L](m, &mBuf))
	if nat.BitLen(g) > 1 {
		return Nat{}, false
	}
	return copyLimbs(inverse), true
}

// ModSqrt returns the lesser root of x modulo p, or 0 and false if there is none or p is not prime.
//
//go:noinline
func (w Naturals) ModSqrt(x, p Nat) (Nat, bool) {
	checkDivisor(p.IsZero())
	return long(Width(w)).modSqrt(x, p)
}

func (longhand[L]) modSqrt(x, p Nat) (Nat, bool) {
	var xBuf, pBuf Buffer
	root, ok := theory.ModSqrt(limbsOf[L](x, &xBuf), limbsOf[L](p, &pBuf))
	return ownLimbs(root), ok
}

// residue returns x reduced into [0, m), and m. It panics unless m > 0.
func (w Integers) residue(x, m Int) (r, modulus Nat) {
	modulus = m.mustUnsigned("modulus")
	return w.Mod(x, m, twos.Euclidean).nat(), modulus
}

// ModExp returns x^e mod m. A negative e raises the inverse of x.
func (w Integers) ModExp(x, e, m Int) Int {
	base, modulus := w.residue(x, m)
	if e.Negative() {
		var ok bool
		if base, ok = Naturals(w).ModInverse(base, modulus); !ok {
			panic(fault.With(fault.ErrDivByZero, "negative power of a number with no modular inverse"))
		}
	}
	return Naturals(w).ModExp(base, e.Magnitude(), modulus).Int()
}

// ModInverse is Naturals.ModInverse for x reduced into [0, m).
func (w Integers) ModInverse(x, m Int) (Int, bool) {
	z, ok := Naturals(w).ModInverse(w.residue(x, m))
	return z.Int(), ok
}

// ModSqrt is Naturals.ModSqrt for x reduced into [0, p).
func (w Integers) ModSqrt(x, p Int) (Int, bool) {
	z, ok := Naturals(w).ModSqrt(w.residue(x, p))
	return z.Int(), ok
}
