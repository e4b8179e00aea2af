package integer

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// A Modulus is a Divisor that is prepared for powers too. It never changes.
type Modulus struct {
	Divisor
	power func(x, e Nat) Nat // nil if the value is short
}

// NewModulus prepares m.
func (w Naturals) NewModulus(m Nat) Modulus {
	prepared := Modulus{Divisor: w.divisor(m)}
	if !bothShort(m, m) {
		prepared.power = long(Width(w)).power(m)
	}
	return prepared
}

func (longhand[L]) power(m Nat) func(x, e Nat) Nat {
	var buf Buffer
	prepared := theory.NewModulus(limbsOf[L](m, &buf))
	return func(x, e Nat) Nat {
		var xBuf, eBuf Buffer
		return ownLimbs(prepared.Exp(limbsOf[L](x, &xBuf), limbsOf[L](e, &eBuf)))
	}
}

// Exp returns x^e mod m.
func (m *Modulus) Exp(x, e Nat) Nat {
	if m.power != nil {
		return m.power(x, e)
	}
	return shortPower(&m.short, m.Mod(x), e)
}

func shortPower(m *u128.Modulus, x, e Nat) Nat {
	var buf Buffer
	return Nat{short: m.Exp(x.short, e.Words(&buf))}
}

// ModExp returns x^e mod m.
func (w Naturals) ModExp(x, e, m Nat) Nat {
	checkDivisor(m.IsZero())
	if bothShort(m, m) {
		prepared := u128.NewModulus(m.short)
		return shortPower(&prepared, w.Mod(x, m), e)
	}
	return long(Width(w)).power(m)(x, e)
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
