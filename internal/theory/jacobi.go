package theory

import (
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// Jacobi returns the Jacobi symbol (x/m), for odd m, by Euclid's algorithm and
// quadratic reciprocity.
func Jacobi[L limb.Type](x, m []L) int {
	var s nat.Stack
	defer s.Free()
	n := max(len(x), len(m))
	p, q, symbol := newPair(&s, n, x, m), nat.Take[L](&s, n), 1
	for a, b := nat.Norm(p.a), nat.Norm(p.b); ; a, b = b, a {
		if len(a) >= len(b) {
			nat.DivModTo(&s, q[:len(a)-len(b)+1], a[:len(b)], a, b)
			a = nat.Norm(a[:len(b)])
		}
		if len(a) == 0 {
			if nat.BitLen(b) > 1 {
				return 0
			}
			return symbol
		}
		twos := uint(nat.TrailingZeros(a))
		whole, rest := nat.SplitBits[L](twos)
		vec.Rsh(a[whole:], a[whole:], rest)
		a = nat.Norm(a[whole:])
		if twos%2 == 1 && (b[0]%8 == 3 || b[0]%8 == 5) {
			symbol = -symbol
		}
		if a[0]%4 == 3 && b[0]%4 == 3 {
			symbol = -symbol
		}
	}
}
