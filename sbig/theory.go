package sbig

import (
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/limb"
)

// GCD returns the greatest common divisor of x and y, which is never negative, in
// time O(M(n) log n).
func (x SBig[L]) GCD(y SBig[L]) SBig[L] {
	return SBig[L](integers[L]().GCD(integer.Int(x), integer.Int(y)))
}

// LCM returns the least common multiple of x and y, which is never negative.
func (x SBig[L]) LCM(y SBig[L]) SBig[L] {
	return SBig[L](integers[L]().LCM(integer.Int(x), integer.Int(y)).Int())
}

// ExtendedGCD returns g = x.GCD(y), and a and b with a·x + b·y = g, in time
// O(M(n) log n). Of all such pairs it gives the one with the least |a|, with the
// sign of x on a tie. If y is 0, so is b.
func (x SBig[L]) ExtendedGCD(y SBig[L]) (g, a, b SBig[L]) {
	divisor, first, second := integers[L]().ExtendedGCD(integer.Int(x), integer.Int(y))
	return SBig[L](divisor), SBig[L](first), SBig[L](second)
}

// ModExp returns x^e mod m, in [0, m), in time O(e.BitLen()·M(n)). A negative e
// raises the inverse of x, and panics with [ubig.ErrDivByZero] if there is none.
// Like all modular methods it panics with [ubig.ErrDivByZero] if m is 0, and with
// [ubig.ErrNegative] if m < 0. It is not constant-time.
func (x SBig[L]) ModExp(e, m SBig[L]) SBig[L] {
	return SBig[L](integers[L]().ModExp(integer.Int(x), integer.Int(e), integer.Int(m)))
}

// ModInverse is [ubig.UBig.ModInverse] for x reduced into [0, m).
func (x SBig[L]) ModInverse(m SBig[L]) (z SBig[L], ok bool) {
	inverse, ok := integers[L]().ModInverse(integer.Int(x), integer.Int(m))
	return SBig[L](inverse), ok
}

// ModSqrt is [ubig.UBig.ModSqrt] for x reduced into [0, p).
func (x SBig[L]) ModSqrt(p SBig[L]) (z SBig[L], ok bool) {
	root, ok := integers[L]().ModSqrt(integer.Int(x), integer.Int(p))
	return SBig[L](root), ok
}

// Jacobi is [ubig.UBig.Jacobi], extended to negative m as big.Jacobi is.
func (x SBig[L]) Jacobi(m SBig[L]) int { return integers[L]().Jacobi(integer.Int(x), integer.Int(m)) }

// IsPrime is [ubig.UBig.IsPrime]. No negative number is prime.
func (x SBig[L]) IsPrime() bool { return integers[L]().IsPrime(integer.Int(x)) }

// NextPrime is [ubig.UBig.NextPrime]; it is 2 for every negative x.
func (x SBig[L]) NextPrime() SBig[L] { return SBig[L](integers[L]().NextPrime(integer.Int(x)).Int()) }

// Kronecker returns the Kronecker symbol (x/m), which is [SBig.Jacobi] for an odd m, and is defined for any other too.
func Kronecker[L limb.Type](x, m SBig[L]) int {
	return integers[L]().Kronecker(integer.Int(x), integer.Int(m))
}

// ChineseRemainder returns the least x ≥ 0 that leaves each residue modulo its modulus, and the least common multiple m of
// those, by which all solutions differ. The moduli need not be coprime; if there is then no solution, it returns 0, 0 and false.
// It takes the time of log n GCDs as long as m. It panics as [SBig.ModExp] does for a modulus, and with [ubig.ErrDomain] if the lengths differ.
func ChineseRemainder[L limb.Type](residues, moduli []SBig[L]) (x, m SBig[L], ok bool) {
	if len(residues) != len(moduli) {
		panic(fault.With(fault.ErrDomain, "each residue needs one modulus"))
	}
	all := make([]integer.Congruence, len(moduli))
	for i := range all {
		all[i] = integer.Congruence{Residue: integer.Int(residues[i]), Modulus: integer.Int(moduli[i])}
	}
	joined, ok := integers[L]().Solve(all)
	return SBig[L](joined.Residue), SBig[L](joined.Modulus), ok
}
