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

// ExtendedGCD returns g = x.GCD(y), and a and b with a·x + b·y = g, in time O(M(n) log n). Of all such pairs, it gives
// the one with the least |a|. If two have the same |a|, then a has the sign of x. If y is 0, b is 0.
func (x SBig[L]) ExtendedGCD(y SBig[L]) (g, a, b SBig[L]) {
	divisor, first, second := integers[L]().ExtendedGCD(integer.Int(x), integer.Int(y))
	return SBig[L](divisor), SBig[L](first), SBig[L](second)
}

// ModExp returns x^e mod m, in [0, m), in time O(e.BitLen()·M(n)). If e is negative, it takes a power of the inverse of
// x, and panics with [ubig.ErrDivByZero] if there is no inverse. Like all modular methods it panics with
// [ubig.ErrDivByZero] if m is 0, and with [ubig.ErrNegative] if m < 0. It is not constant-time.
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

// Kronecker returns the Kronecker symbol (x/m), which equals [SBig.Jacobi] for an odd m, but is defined for every m.
func Kronecker[L limb.Type](x, m SBig[L]) int {
	return integers[L]().Kronecker(integer.Int(x), integer.Int(m))
}

// ChineseRemainder returns the least x ≥ 0 that is congruent to each residue modulo the matching modulus. It also
// returns the least common multiple m of the moduli. All solutions differ by multiples of m. The moduli need not be
// coprime. If there is no solution, it returns 0, 0 and false.
//
// For n moduli, it takes about as long as log n GCDs of the size of m. A modulus that is not positive panics as in
// [SBig.ModExp]. Slices of different lengths panic with [ubig.ErrDomain].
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
