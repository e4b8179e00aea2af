package nat

import (
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// divKnuth is long division (Knuth's Algorithm D), for len(d) ≥ 2.
func divKnuth[L limb.Type](q, u, d []L) {
	vec.DivRows(q, u, d, pairReciprocal(d[len(d)-1], d[len(d)-2]))
}
