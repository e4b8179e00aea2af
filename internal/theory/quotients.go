package theory

import (
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/limb"
)

// A stepFunc is told of each step of a reduction: that q times a was taken from b, or the reverse. It
// may keep q.
type stepFunc[L limb.Type] func(fromB bool, q []L)

// Steps runs the GCD of x and y, and reports its steps in order. One quotient of Euclid's algorithm may
// come as several steps on the same side.
func Steps[L limb.Type](x, y []L, report func(fromB bool, q []L)) {
	var s nat.Stack
	defer s.Free()
	r := newReduction(&s, newPair(&s, max(len(x), len(y), 1), x, y), 0, 0)
	for r.report = report; r.advance(&s); {
	}
}

// all reports the steps whose product is m. The first stands on the left, where taking q·b from a adds q
// times the bottom row to the top. So the larger row loses the other as often as it can.
func (report stepFunc[L]) all(m limbMatrix[L]) {
	for m[1]|m[2] != 0 {
		fromB := m[2] >= m[0] && m[3] >= m[1]
		large, small := m[:2], m[2:]
		if fromB {
			large, small = small, large
		}
		q := ^L(0)
		for i, entry := range small {
			if entry != 0 {
				q = min(q, large[i]/entry)
			}
		}
		large[0] -= q * small[0]
		large[1] -= q * small[1]
		report(fromB, []L{q})
	}
}
