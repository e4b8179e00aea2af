package nat

import (
	"math"
	"math/bits"

	"github.com/bignum/bignum/limb"
)

// kthRoot returns the k-th root of x, rounded down, for k ≥ 1.
//
// Newton's step y ← ((k−1)·y + x/y^(k−1))/k never takes an overestimate below
// the floor of the root, and lowers it until y^k ≤ x. Starting from the root of
// the top half makes that a step or two.
func kthRoot[L limb.Type](x []L, k uint) []L {
	size := uint(BitLen(x))
	switch {
	case k == 1 || size == 0:
		return Clone(x)
	case k == 2:
		root, _ := Sqrt(x)
		return root
	case k >= size:
		return FromUint64[L](1)
	}
	var y []L
	if rootBits := size / k; rootBits < 40 {
		// The margin covers the error of the logarithm, below 2^−44 of the root.
		y = FromUint64[L](uint64(math.Exp2(Log2(x)/float64(k)) * (1 + 0x1p-42)))
	} else {
		low := (rootBits - uint(bits.Len(k))) / 2
		y = Lsh(Add(kthRoot(Rsh(x, low*k), k), FromUint64[L](1)), low)
	}
	for {
		q := Div(x, pow(y, uint64(k-1)))
		if Cmp(q, y) >= 0 {
			return y
		}
		y = Div(Add(Mul(y, FromUint64[L](uint64(k-1))), q), FromUint64[L](uint64(k)))
	}
}
