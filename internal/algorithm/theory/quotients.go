package theory

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// An observer is told of each step of a reduction: that q times one number was taken from the other, which
// is a for side 0 and b for side 1. One quotient of Euclid's algorithm may come as several steps.
type observer[L limb.Type] struct {
	short func(side int, q L)
	long  func(side int, q []L) // may keep q; if it is nil, short gets the low limb
}

// follow reports the steps of the GCD of x and y in order, until the pair has `keep` limbs or one is zero.
func follow[L limb.Type](s *nat.Stack, x, y []L, keep int, o observer[L]) pair[L] {
	r := newReduction(s, newPair(s, max(len(x), len(y), 1), x, y), 0, 0)
	for r.observer = o; len(r.a) > keep && r.advance(s); {
	}
	return r.pair
}

// Steps reports the steps of the GCD of x and y, as to an observer.
func Steps[L limb.Type](x, y []L, report func(side int, q []L)) {
	var s nat.Stack
	defer s.Free()
	follow(&s, x, y, 0, observer[L]{func(side int, q L) { report(side, []L{q}) }, report})
}

func (o observer[L]) seeQuotient(fromB bool, q []L) {
	switch side := sideOf(fromB); {
	case o.long != nil:
		o.long(side, nat.Clone(q))
	case o.short != nil:
		o.short(side, q[0])
	}
}

func sideOf(isB bool) int {
	if isB {
		return 1
	}
	return 0
}

// seeMatrix reports the steps whose product is m. They take (1, 1) to m's row sums, which fit a limb, and
// Euclid's algorithm has only one way back from there.
func (o observer[L]) seeMatrix(m vec.Matrix[L]) {
	for a, b := m.M00+m.M01, m.M10+m.M11; a != b; {
		if a > b {
			q := (a - 1) / b
			a -= q * b
			o.short(0, q)
		}
		if b > a {
			q := (b - 1) / a
			b -= q * a
			o.short(1, q)
		}
	}
}
