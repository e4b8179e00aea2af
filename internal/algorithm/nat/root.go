package nat

import (
	"math"
	"math/bits"

	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// RootLen returns the room for the k-th root of x.
func RootLen[L limb.Type](x []L, k uint) int { return LimbsFor[L](uint64(uint(BitLen(x))/k) + 2) }

// RootTo sets root, of at least RootLen limbs, to the k-th root of x, rounded down, for k ≥ 1.
//
// Newton's step y ← ((k−1)·y + x/y^(k−1))/k never takes an overestimate below
// the floor of the root, and lowers it until y^k ≤ x. Starting from the root of
// the top half makes that a step or two.
func RootTo[L limb.Type](s *Stack, root, x []L, k uint) {
	switch size := uint(BitLen(x)); {
	case k == 1 || size == 0:
		Assign(root, x)
		return
	case k == 2:
		vec.Clear(root)
		SqrtTo(s, root[:(len(x)+1)/2], x)
		return
	case k >= size:
		Assign(root, []L{1})
		return
	}
	mark := s.Mark()
	defer s.Release(mark)
	for estimateRoot(s, root, x, k); ; s.Release(mark) {
		y := Norm(root)
		q := Quotient(s, x, Power(s, y, uint64(k-1)))
		if Cmp(q, y) >= 0 {
			return
		}
		weighted := Sum(s, Product(s, y, OfWord[L](s, uint64(k-1))), q)
		Assign(root, Quotient(s, weighted, OfWord[L](s, uint64(k))))
	}
}

// estimateRoot sets root near to the k-th root, and not below its floor.
func estimateRoot[L limb.Type](s *Stack, root, x []L, k uint) {
	defer s.Release(s.Mark())
	rootBits := uint(BitLen(x)) / k
	if rootBits < 40 {
		// The margin covers the error of the logarithm, below 2^−44 of the root.
		Assign(root, OfWord[L](s, uint64(math.Exp2(Log2(x)/float64(k))*(1+0x1p-42))))
		return
	}
	low := (rootBits - uint(bits.Len(k))) / 2
	RootTo(s, root, ShiftedDown(s, x, low*k), k)
	vec.Inc(root, 1)
	Assign(root, ShiftedUp(s, Norm(root), low))
}
