package nat

import (
	"math"
	"math/bits"

	"github.com/bignum/bignum/limb"
)

// Log2 returns log2(x), for x ≠ 0, to about 50 bits.
func Log2[L limb.Type](x []L) float64 {
	dropped := max(BitLen(x)-64, 0)
	return math.Log2(float64(Word(x, uint(dropped)))) + float64(dropped)
}

// pow returns x^n, with 0^0 = 1. It raises only the odd part of x, squaring from
// the top bit of n down, so that the other products are by x itself.
func pow[L limb.Type](x []L, n uint64) []L {
	switch {
	case n == 0 || len(x) == 1 && x[0] == 1:
		return FromUint64[L](1)
	case len(x) == 0:
		return nil
	}
	size := Log2(x) * float64(n)
	checkLog2(size)
	twos := uint(TrailingZeros(x))
	if twos > 0 {
		x = Rsh(x, twos)
	}
	shift := twos * uint(n)

	var s Stack
	defer s.Free()
	room := LimbsFor[L](uint64(size)-uint64(shift)+2) + 2
	space := Take[L](&s, 2*room)
	z, spare := space[:copy(space, x)], space[room:]
	multiply := func(y []L) {
		product := spare[:len(z)+len(y)]
		mulTo(&s, product, z, y)
		z, spare = Norm(product), z
	}
	for bit := bits.Len64(n) - 2; bit >= 0; bit-- {
		if multiply(z); n>>bit&1 == 1 {
			multiply(x)
		}
	}
	return Lsh(z, shift)
}

// Log returns the greatest n with base^n ≤ x, for x ≥ 1 and base ≥ 2.
func Log[L limb.Type](x, base []L) int {
	// The estimate is off by far less than the margin, so only a near power of
	// the base costs a real one.
	estimate := Log2(x) / Log2(base)
	nearest := math.Round(estimate)
	if math.Abs(estimate-nearest) > 1e-12*(estimate+1) {
		return int(estimate)
	}
	// base^nearest itself may be too large.
	if nearest > 0 && Cmp(Pow(base, uint64(nearest)-1), Div(x, base)) > 0 {
		return int(nearest) - 1
	}
	return int(nearest)
}
