package nat

import (
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// DivLimb sets q = ⌊x/y⌋, for len(q) = len(x), and returns x mod y. q may be x.
func DivLimb[L limb.Type](q, x []L, y L) (r L) {
	if limb.Debug {
		original := Clone(x)
		defer func() { verifyDivision(original, []L{y}, q, []L{r}) }()
	}
	return vec.DivLimb(q[:len(x)], x, y, 0)
}
