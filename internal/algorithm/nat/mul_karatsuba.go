package nat

import (
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// mulKaratsuba sets z = x·y, for len(x) ≥ len(y) > ⌈len(x)/2⌉, with three
// products of half the length. Writing x = x1·B^h + x0 and y likewise,
//
//	x1·y0 + x0·y1 = x0·y0 + x1·y1 − (x0 − x1)(y0 − y1).
//
// Differences, unlike sums, fit in h limbs. When x is y, all three products
// are squares.
func mulKaratsuba[L limb.Type](s *Stack, z, x, y []L) {
	defer s.Release(s.Mark())
	h := (len(x) + 1) / 2
	low, high, cross := z[:2*h], z[2*h:], Take[L](s, 2*h)

	// The differences borrow the space of the low product.
	dx, dy, crossNegative := low[:h], low[:h], false
	xNegative := distance(dx, x[:h], x[h:])
	if !isSquare(x, y) {
		dy = low[h:]
		crossNegative = xNegative != distance(dy, y[:h], y[h:])
	}
	MulTo(s, cross, dx, dy)
	MulTo(s, low, x[:h], y[:h])
	MulTo(s, high, x[h:], y[h:])

	// The middle term is below 2·B^2h, so its top limb ends as 0 or 1, though it
	// may pass through −1.
	var top L
	if crossNegative {
		top = vec.Add(cross, low, cross)
	} else {
		top = -vec.Sub(cross, low, cross)
	}
	top += vec.AddInto(cross, high)
	top += vec.Add(z[h:3*h], z[h:], cross)
	vec.Inc(z[3*h:], top)
}
