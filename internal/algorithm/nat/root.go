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
	defer s.Release(s.Mark())
	estimate := EstimateRoot(s, x, k, rootGuardBits)
	Assign(root, ShiftedDown(s, estimate, rootGuardBits))
	if Word(estimate, 0)%(1<<rootGuardBits) < 2 && Cmp(Power(s, Norm(root), uint64(k)), x) > 0 {
		vec.Dec(root, 1)
	}
}

// rootGuardBits leave one root in 2,000 for its power to decide, and all that are exact.
const rootGuardBits = 12

// EstimateRoot returns a whole number from r to below r + 2, where r ≥ 1 is the real k-th root of x, times 2^scale.
//
// It takes one step of Newton's, y − (y^k − x)/(k·y^(k−1)), from a y = a·2^low that is less than 2·2^low too great. The step
// never falls below r, and stays above it by less than k·(2·2^low)²/2r, which is under an eighth. Cutting the power short raises it
// by another eighth at most, and flooring adds little more than 1.
func EstimateRoot[L limb.Type](s *Stack, x []L, k uint, scale int64) []L {
	z := Take[L](s, LimbsFor[L](uint64(int64(uint(BitLen(x))/k)+scale+2)))
	estimateRoot(s, z, x, k, scale)
	return Norm(z)
}

// estimateRoot returns no limbs, or the Stack would have to be on the heap.
func estimateRoot[L limb.Type](s *Stack, z, x []L, k uint, scale int64) {
	defer s.Release(s.Mark())
	rootBits := int64(uint(BitLen(x))/k) + scale
	if rootBits < 40 {
		// The margin covers the error of the logarithm, below 2^−44 of the root.
		dropped := max(BitLen(x)-64, 0)
		size := math.Log2(float64(Word(x, uint(dropped)))) + float64(int64(dropped)+int64(k)*scale)
		Assign(z, OfWord[L](s, uint64(math.Exp2(size/float64(k))*(1+0x1p-42))+1))
		return
	}
	low := (rootBits - int64(bits.Len(k)) - 5) / 2
	a := Take[L](s, LimbsFor[L](uint64(rootBits-low+2)))
	estimateRoot(s, a, x, k, scale-low)
	a = Norm(a)
	slope, dropped := topOfPower(s, a, k-1, LimbsFor[L](uint64(rootBits)+5)+1)

	// Both sides of the fraction are divided by 2^(low·(k−1)) and by what the power dropped, with x rounded up.
	var target []L
	if shift := int64(k)*scale - low*int64(k-1) - dropped; shift >= 0 {
		target = ShiftedUp(s, x, uint(shift))
	} else {
		target = Sum(s, ShiftedDown(s, x, uint(-shift)), []L{1})
	}
	y, power := ShiftedUp(s, a, uint(low)), ShiftedUp(s, Product(s, slope, a), uint(low))
	if Cmp(power, target) > 0 {
		y = Difference(s, y, Quotient(s, Difference(s, power, target), Product(s, slope, OfWord[L](s, uint64(k)))))
	}
	Assign(z, y)
}

// topOfPower returns x^n/2^dropped in at most `keep` limbs, for n ≥ 1. Each cut loses a share of less than B^(1 − keep), and
// later squarings raise those to powers that sum to less than 2n.
func topOfPower[L limb.Type](s *Stack, x []L, n uint, keep int) (z []L, dropped int64) {
	z = x
	times := func(y []L) {
		z = Product(s, z, y)
		cut := max(len(z)-keep, 0)
		z, dropped = z[cut:], dropped+int64(cut)*int64(limb.Bits[L]())
	}
	for bit := bits.Len(n) - 2; bit >= 0; bit-- {
		dropped *= 2
		if times(z); n>>bit&1 == 1 {
			times(x)
		}
	}
	return z, dropped
}
