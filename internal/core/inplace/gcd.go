package inplace

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/theory"
)

// GCD sets *z to the greatest common divisor of a and b. Where x and y are not nil, it sets them to the magnitudes of the cofactors of
// Euclid's algorithm. Those have opposite signs, and it says which is negative. It is not ok if a or b is 0.
func GCD(z, x, y *[]Word, a, b []Word) (firstNegative, ok bool) {
	switch longer := max(len(a), len(b)); {
	case len(a) == 0 || len(b) == 0 || GCDIsTheirs(longer):
		return false, false
	case x == nil && y == nil && longer <= PairWords:
		*z = SetPair(*z, theory.GCD128(nat.Pair(a), nat.Pair(b)))
		return false, true
	}
	var s nat.Stack
	defer s.Free()
	var divisor, first, second []Word
	switch {
	case x == nil && y == nil:
		divisor = theory.GCD(&s, a, b)
	case y == nil:
		divisor, first, firstNegative = theory.LeastCofactor(&s, a, b)
	default:
		divisor, first, second, firstNegative = theory.Bezout(&s, a, b)
		if cap(*y) < len(a)+len(first) { // math/big finds this cofactor from the product of those
			*y = nil
		}
		*y = Set(apart(*y, a, b), second)
	}
	if x != nil {
		*x = Set(*x, first)
	}
	*z = Set(*z, divisor)
	return firstNegative, true
}

// ModInverse returns the number below m whose product with ±x is 1 modulo m, if that exists. It is not ok if m is 0.
func ModInverse(z, x []Word, negative bool, m []Word) (inverse []Word, exists, ok bool) {
	if len(m) == 0 || GCDIsTheirs(max(len(x), len(m))) {
		return nil, false, false
	}
	var s nat.Stack
	defer s.Free()
	divisor, cofactor, _ := theory.Cofactor(&s, x, m)
	if nat.BitLen(divisor) != 1 {
		return nil, false, true
	}
	if negative && len(cofactor) > 0 {
		cofactor = nat.Difference(&s, m, cofactor)
	}
	if 0 < cap(z) && cap(z) < len(m) { // math/big may add m to a negative cofactor
		z = Fresh(len(m))
	}
	return Set(z, cofactor), true, true
}

// Jacobi returns the Jacobi symbol of ±x and ±y. It is not ok if y is even.
func Jacobi(x, y []Word, xNegative, yNegative bool) (symbol int, ok bool) {
	if len(y) == 0 || y[0]%2 == 0 || max(len(x), len(y)) > MaxWords {
		return 0, false
	}
	// (−1/|y|) is −1 if |y| ≡ 3 (mod 4), and a negative y inverts that.
	if symbol = theory.Jacobi(x, y); xNegative && (y[0]%4 == 3) != yNegative {
		return -symbol, true
	}
	return symbol, true
}
