package theory

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/limb"
)

// RemoveFactor returns x/f^n for the greatest n that leaves a whole number, for x ≠ 0 and f ≥ 2.
//
// With one f gone, the rest is some power of f² and at most one more f. So the divisors double in length, and
// there are two divisions for each bit of n.
func RemoveFactor[L limb.Type](s *nat.Stack, x, f []L) (rest []L, n int) {
	rest, divides := exactQuotient(s, x, f)
	if !divides {
		return x, 0
	}
	if nat.BitLen(rest) >= 2*nat.BitLen(f)-1 {
		rest, n = RemoveFactor(s, rest, nat.Product(s, f, f))
	}
	if less, divides := exactQuotient(s, rest, f); divides {
		return less, 2*n + 2
	}
	return rest, 2*n + 1
}

func exactQuotient[L limb.Type](s *nat.Stack, x, y []L) (q []L, exact bool) {
	if len(x) < len(y) {
		return nil, false
	}
	q = nat.Take[L](s, len(x)-len(y)+1)
	exact = nat.DivTo(s, q, x, y)
	return nat.Norm(q), exact
}
