package big

import (
	std "math/big"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/theory"
)

// GCD sets z to the greatest common divisor of a and b, which is never negative, and is 0 only if both are. Where
// x and y are not nil it sets them to the cofactors of Euclid's algorithm, so that z = a·x + b·y.
func (z *Int) GCD(x, y, a, b *Int) *Int {
	u, v := a.words(), b.words()
	switch longer := max(len(u), len(v)); {
	case len(u) == 0 || len(v) == 0 || gcdIsTheirs(longer):
		if z.Std().GCD(x.Std(), y.Std(), a.Std(), b.Std()); x != nil && x.Sign() == 0 {
			x.SetInt64(0) // math/big may have given it a minus sign
		}
		return z
	case x == nil && y == nil && longer <= pairWords:
		return z.setPair(theory.GCD128(nat.Pair(u), nat.Pair(v)), false)
	}
	var s nat.Stack
	defer s.Free()
	if x == nil && y == nil {
		return z.assign(theory.GCD(&s, u, v), false)
	}
	var g, first, second []word
	var firstNegative bool
	aNegative := a.negative()
	if y == nil {
		g, first, firstNegative = theory.LeastCofactor(&s, u, v)
	} else {
		g, first, second, firstNegative = theory.Bezout(&s, u, v)
		secondNegative := firstNegative == b.negative()
		if y.shares(a, b) {
			y.vacate(neverInPlace)
		}
		y.assign(second, secondNegative)
	}
	if x != nil {
		x.assign(first, firstNegative != aNegative)
	}
	return z.assign(g, false)
}

// ModInverse sets z to the number below |n| whose product with g is 1 modulo n. If there is none, it leaves z
// alone and returns nil.
func (z *Int) ModInverse(g, n *Int) *Int {
	x, m := g.words(), n.words()
	if len(m) == 0 || gcdIsTheirs(max(len(x), len(m))) {
		return IntFromStd(z.Std().ModInverse(g.Std(), n.Std()))
	}
	var s nat.Stack
	defer s.Free()
	inverse, ok := modInverse(&s, x, m)
	if !ok {
		return nil
	}
	inverse = negatedIf(&s, g.negative(), inverse, m)
	if cap(z.words()) < len(m) && z.shares(g, n) {
		z.vacate(len(m))
	}
	return z.assign(inverse, false)
}

func modInverse(s *nat.Stack, x, m []word) (inverse []word, ok bool) {
	divisor, inverse, _ := theory.Cofactor(s, x, m)
	return inverse, nat.BitLen(divisor) == 1
}

// negatedIf returns x or −x modulo m, for x < m.
func negatedIf(s *nat.Stack, negate bool, x, m []word) []word {
	if negate && len(x) > 0 {
		return nat.Difference(s, m, x)
	}
	return x
}

// Jacobi returns the Jacobi symbol (x/y), which is −1, 0 or +1. It panics if y is even.
func Jacobi(x, y *Int) int {
	if y.Bit(0) == 0 || max(len(x.words()), len(y.words())) > maxWords {
		return std.Jacobi(x.Std(), y.Std())
	}
	// (−1/|y|) is −1 if |y| ≡ 3 (mod 4), and a negative y inverts that.
	symbol := theory.Jacobi(x.words(), y.words())
	if x.negative() && (y.words()[0]%4 == 3) != y.negative() {
		return -symbol
	}
	return symbol
}
