package big

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/inplace"
)

// Exp sets z = x^y modulo |m|, from 0 to |m| − 1. A negative y raises the inverse of x; if there is none, Exp leaves
// z alone and returns nil. If m is nil or 0, z is x^y itself, or 1 for y ≤ 0.
//
// For a negative x and an odd negative y, math/big gives the negated result, against its documentation.
func (z *Int) Exp(x, y, m *Int) *Int {
	switch base := x.words(); {
	case (len(base) == 0 || len(base) == 1 && base[0] == 1) && !y.negative(): // math/big knows these powers at once
		return IntFromStd(z.Std().Exp(x.Std(), y.Std(), m.Std()))
	case z.shares(x, y, m):
		return z.adopt(new(Int).Exp(x, y, m))
	case m != nil && m.Sign() != 0:
		return z.modExp(x, y, m)
	case y.negative():
		return z.SetInt64(1)
	}
	return z.pow(x, y)
}

func (z *Int) modExp(x, y, m *Int) *Int {
	if y.negative() {
		w := borrow()
		defer w.release()
		if w.x.ModInverse(x, m) == nil {
			return nil
		}
		return z.modExp(&w.x, w.y.Neg(y), m)
	}
	modulus, negative := m.words(), x.negative() && y.Bit(0) == 1
	power, ok := inplace.ModExp(z.words(), x.words(), y.words(), modulus)
	if !ok {
		return IntFromStd(z.Std().Exp(x.Std(), y.Std(), m.Std()))
	}
	if negative && len(power) > 0 {
		power = nat.DifferenceIn(inplace.Room(power, len(modulus)), modulus, power)
	}
	return z.keepPositive(power)
}

// mulMod sets z = x·y mod m, for operands that are not negative.
func (z *Int) mulMod(x, y, m *Int) *Int {
	var s nat.Stack
	defer s.Free()
	return z.assign(nat.Remainder(&s, nat.Product(&s, x.words(), y.words()), m.words()), false)
}

// ModSqrt sets z to a square root of x modulo the odd prime p: the same one of the two as math/big finds. If there
// is none, it leaves z alone and returns nil. It panics if p is even, and is undefined for any other composite.
func (z *Int) ModSqrt(x, p *Int) *Int {
	if z.shares(x, p) {
		return z.adopt(new(Int).ModSqrt(x, p))
	}
	switch symbol := Jacobi(x, p); {
	case symbol == -1:
		return nil
	case symbol == 0:
		return z.SetInt64(0)
	case p.negative() || p.BitLen() == 1 || len(p.words()) > maxWords:
		return IntFromStd(z.Std().ModSqrt(x.Std(), p.Std()))
	}
	w := borrow()
	defer w.release()
	square := w.x.Mod(x, p)
	switch p.words()[0] % 8 {
	case 1:
		return z.Set(shanksRoot(square, p))
	case 5: // Atkin: with a = (2x)^((p − 5)/8), i = 2x·a² is a root of −1, and x·a·(i − 1) one of x
		double := w.y.Lsh(square, 1)
		a := w.z.Exp(double, w.z.Rsh(p, 3), p)
		i := double.mulMod(double.mulMod(double, a, p), a, p)
		return z.Set(i.mulMod(i.Sub(i, NewInt(1)), a.mulMod(a, square, p), p))
	}
	quarter := w.y.Rsh(p, 2)
	return z.Exp(square, quarter.Add(quarter, NewInt(1)), p)
}

// shanksRoot is the method of Tonelli and Shanks, from the least non-residue.
//
// For p − 1 = odd·2^n, root² = x·excess throughout, where the order of excess is a power of two. That of
// unit is 2^n. Each round finds the power of unit that has twice the order of excess, and so lowers the latter.
func shanksRoot(x, p *Int) *Int {
	var odd, unit, excess, root, probe Int
	n := odd.Sub(p, NewInt(1)).TrailingZeroBits()
	odd.Rsh(&odd, n)
	for candidate := int64(2); Jacobi(unit.SetInt64(candidate), p) != -1; candidate++ {
	}
	unit.Exp(&unit, &odd, p)
	half := probe.Exp(x, odd.Rsh(&odd, 1), p)
	root.mulMod(half, x, p)
	for excess.mulMod(&root, half, p); excess.BitLen() > 1; {
		order := uint(0)
		for probe.Set(&excess); probe.BitLen() > 1 && order < n; order++ {
			probe.mulMod(&probe, &probe, p)
		}
		if order == n { // p is no prime
			break
		}
		for ; n > order+1; n-- {
			unit.mulMod(&unit, &unit, p)
		}
		root.mulMod(&root, &unit, p)
		excess.mulMod(&excess, unit.mulMod(&unit, &unit, p), p)
		n = order
	}
	return &root
}

// ProbablyPrime reports whether x passes the Baillie-PSW test, and n rounds of Miller-Rabin with the bases that
// math/big would draw. Every prime passes, and below 2^64 no other number does. The test is not meant for numbers that
// were built to deceive it. It panics if n < 0.
func (x *Int) ProbablyPrime(n int) bool {
	if n >= 0 && !x.negative() {
		if prime, ok := inplace.ProbablyPrime(x.words(), n); ok {
			return prime
		}
	}
	return x.Std().ProbablyPrime(n)
}
