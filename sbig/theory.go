package sbig

import (
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/internal/twos"
	"github.com/bignum/bignum/ubig"
)

// GCD returns the greatest common divisor of x and y, which is never negative, in
// time O(M(n) log n).
func (x SBig[L]) GCD(y SBig[L]) SBig[L] { return FromUnsigned(x.Magnitude().GCD(y.Magnitude())) }

// LCM returns the least common multiple of x and y, which is never negative.
func (x SBig[L]) LCM(y SBig[L]) SBig[L] { return FromUnsigned(x.Magnitude().LCM(y.Magnitude())) }

// ExtendedGCD returns g = x.GCD(y), and a and b with a·x + b·y = g, in time
// O(M(n) log n). Of all such pairs it gives the one with the least |a|, with the
// sign of x on a tie. If y is 0, so is b.
func (x SBig[L]) ExtendedGCD(y SBig[L]) (g, a, b SBig[L]) {
	if y.IsZero() {
		return x.Abs(), word[L](int64(x.Sign())), y
	}
	var xBuf, yBuf rep.Buffer
	divisor, cofactor, period := nat.Cofactor(rep.Natural[L](x.Magnitude()).Limbs(&xBuf), rep.Natural[L](y.Magnitude()).Limbs(&yBuf))
	from := func(limbs []L) SBig[L] { return own(twos.Int[L]{Limbs: limbs}) }
	g, a = from(divisor), from(cofactor)
	if other := a.Sub(from(period)); other.CmpAbs(a) < 0 {
		a = other
	}
	a = a.MulInt64(int64(x.Sign()))
	return g, a, g.Sub(a.Mul(x)).Quo(y)
}

// residue returns x reduced into [0, m), and m. It panics unless m > 0.
func (x SBig[L]) residue(m SBig[L]) (r, modulus ubig.UBig[L]) {
	modulus = m.unsigned("modulus")
	return x.Mod(m).Magnitude(), modulus
}

// ModExp returns x^e mod m, in [0, m), in time O(e.BitLen()·M(n)). A negative e
// raises the inverse of x, and panics with [ubig.ErrDivByZero] if there is none.
// Like all modular methods it panics with [ubig.ErrDivByZero] if m is 0, and with
// [ubig.ErrNegative] if m < 0. It is not constant-time.
func (x SBig[L]) ModExp(e, m SBig[L]) SBig[L] {
	base, modulus := x.residue(m)
	if e.negative() {
		var ok bool
		if base, ok = base.ModInverse(modulus); !ok {
			panic(fault.With(fault.ErrDivByZero, "negative power of a number with no modular inverse"))
		}
	}
	return FromUnsigned(base.ModExp(e.Magnitude(), modulus))
}

// ModInverse is [ubig.UBig.ModInverse] for x reduced into [0, m).
func (x SBig[L]) ModInverse(m SBig[L]) (z SBig[L], ok bool) {
	r, modulus := x.residue(m)
	r, ok = r.ModInverse(modulus)
	return FromUnsigned(r), ok
}

// ModSqrt is [ubig.UBig.ModSqrt] for x reduced into [0, p).
func (x SBig[L]) ModSqrt(p SBig[L]) (z SBig[L], ok bool) {
	r, modulus := x.residue(p)
	r, ok = r.ModSqrt(modulus)
	return FromUnsigned(r), ok
}

// Jacobi is [ubig.UBig.Jacobi], extended to negative m as big.Jacobi is.
func (x SBig[L]) Jacobi(m SBig[L]) int {
	modulus := m.Magnitude()
	symbol := x.Magnitude().Jacobi(modulus)
	if x.negative() && (modulus.Bit(1) == 1) != m.negative() {
		return -symbol
	}
	return symbol
}

// IsPrime is [ubig.UBig.IsPrime]. No negative number is prime.
func (x SBig[L]) IsPrime() bool { return !x.negative() && x.Magnitude().IsPrime() }

// NextPrime is [ubig.UBig.NextPrime]; it is 2 for every negative x.
func (x SBig[L]) NextPrime() SBig[L] {
	m, _ := x.Unsigned()
	return FromUnsigned(m.NextPrime())
}
