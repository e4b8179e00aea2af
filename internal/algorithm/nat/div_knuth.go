package nat

import (
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// divKnuth is long division (Knuth's Algorithm D), for len(d) ≥ 2.
func divKnuth[L limb.Type](q, u, d []L) {
	divRows(q, u, d, vec.PairReciprocal(d[len(d)-1], d[len(d)-2]))
}

// divRows is divKnuth for a known reciprocal. It spares the top row if that limb of q is plainly zero.
func divRows[L limb.Type](q, u, d []L, reciprocal L) {
	if top := len(q) - 1; top > 0 && u[top+len(d)] == 0 && u[top+len(d)-1] < d[len(d)-1] {
		q[top], q = 0, q[:top]
	}
	vec.DivRows(q, u, d, reciprocal)
}
