package nat

import (
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// divRecursive is the division of Burnikel and Ziegler: long division whose
// digits are half as long as the divisor, so that most of the work is in
// products.
func divRecursive[L limb.Type](s *Stack, q, u, d []L) {
	if len(q) < len(d) {
		divShortQuotient(s, q, u, d)
		return
	}
	step := (len(d) + 1) / 2
	if len(q) <= len(d)+2 {
		step = (len(q) + 1) / 2 // spares a third, tiny step
	}
	for end := len(q); end > 0; end -= step {
		at := max(end-step, 0)
		divide(s, q[at:end], u[at:end+len(d)], d)
	}
}

// divShortQuotient divides by only the top len(q) limbs of d, then takes the
// rest of d into account. The quotient so far is never too small. It is at most
// 2 too large, as the neglected product is below B^len(d) ≤ 2d.
func divShortQuotient[L limb.Type](s *Stack, q, u, d []L) {
	defer s.Release(s.Mark())
	cut, r := len(d)-len(q), u[:len(d)]
	top := divideClamped(s, q, u[cut:], d[cut:])
	neglected := Take[L](s, len(d))
	MulTo(s, neglected, q, d[:cut])
	for top -= vec.Sub(r, r, neglected); top != 0; top += vec.Add(r, r, d) {
		vec.Dec(q, 1)
	}
}
