package nat

import (
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// sqrtByRows is sqrtRem for a root of more than two limbs. Like long division it finds one limb at a time, and
// needs only one reciprocal.
//
// When the root a gains a limb q, its square gains 2q·(a·B + q/2). So if the remainder is kept halved, each
// step is one row: it subtracts q times the limbs of a, followed by q/2. Both have one limb below the point.
func sqrtByRows[L limb.Type](s *Stack, root, u []L) (top L) {
	n, mark := len(root), s.Mark()
	topBit := uint(limb.Bits[L]() - 1)
	top = sqrtRem(s, root[n-2:], u[2*n-4:])
	a1, a0 := root[n-1], root[n-2]
	reciprocal := vec.PairReciprocal(a1, a0)

	space := Take[L](s, 3*n)
	a, half := space[:n+1], space[n+1:]
	a[n], a[n-1] = a1, a0
	for i := 2*n - 3; i >= 0; i-- {
		half[i+1], top = top<<topBit|u[i]>>1, u[i]
	}
	half[0] = top << topBit

	for i := n - 3; i >= 0; i-- {
		// The remainder is below 2a + 1, so its top limbs can equal those of a but not exceed them.
		row, q := half[2*i:n+i+1], ^L(0)
		if top = half[n+i+1]; top != a1 || half[n+i] != a0 {
			q, _, _ = vec.DivTriple(top, half[n+i], half[n+i-1], a1, a0, reciprocal)
		}
		a[i+1], a[i] = q>>1, q<<topBit
		top -= vec.SubMulLimb(row, a[i:], q)
		for top != 0 { // q was too large, and (b + 1)² − b² = 2·(b + 1/2)
			q--
			a[i+1], a[i] = q, 1<<topBit
			top += vec.Add(row, row, a[i:])
		}
		a[i+1], root[i] = q, q
	}

	for i := range n {
		u[i] = half[i+1]<<1 | half[i]>>topBit
	}
	top = half[n] >> topBit
	s.Release(mark)
	return top
}
