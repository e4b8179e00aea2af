package nat

import (
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// jacobi returns the Jacobi symbol (x/m), for odd m, by Euclid's algorithm and
// quadratic reciprocity.
func jacobi[L limb.Type](x, m []L) int {
	var s Stack
	defer s.Free()
	n := max(len(x), len(m))
	p, q, symbol := newPair(&s, n, x, m), Take[L](&s, n), 1
	for a, b := Norm(p.a), Norm(p.b); ; a, b = b, a {
		if len(a) >= len(b) {
			divModTo(&s, q[:len(a)-len(b)+1], a[:len(b)], a, b)
			a = Norm(a[:len(b)])
		}
		if len(a) == 0 {
			if BitLen(b) > 1 {
				return 0
			}
			return symbol
		}
		twos := uint(TrailingZeros(a))
		whole, rest := SplitBits[L](twos)
		vec.Rsh(a[whole:], a[whole:], rest)
		a = Norm(a[whole:])
		if twos%2 == 1 && (b[0]%8 == 3 || b[0]%8 == 5) {
			symbol = -symbol
		}
		if a[0]%4 == 3 && b[0]%4 == 3 {
			symbol = -symbol
		}
	}
}
