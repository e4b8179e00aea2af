package nat

import (
	"math"
	"math/bits"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// Log2 returns log2(x), for x ≠ 0, to about 50 bits.
func Log2[L limb.Type](x []L) float64 {
	dropped := max(BitLen(x)-64, 0)
	return math.Log2(float64(Word(x, uint(dropped)))) + float64(dropped)
}

// CheckLog2 panics if a result of about 2^size is too large.
func CheckLog2(size float64) { fault.CheckBits(uint64(min(size, 2*fault.MaxBits)) + 1) }

// Pow returns x^n, with 0^0 = 1. It raises only the odd part of x.
func Pow[L limb.Type](x []L, n uint64) []L {
	switch {
	case n == 0 || len(x) == 1 && x[0] == 1:
		return FromUint64[L](1)
	case len(x) == 0:
		return nil
	}
	if float64(BitLen(x))*float64(n) >= fault.MaxBits {
		CheckLog2(Log2(x) * float64(n))
	}
	var s Stack
	defer s.Free()
	twos := uint(TrailingZeros(x))
	if twos > 0 {
		x = ShiftedDown(&s, x, twos)
	}
	return Lsh(Power(&s, x, n), twos*uint(n))
}

// Power returns x^n, for x ≥ 1 and n ≥ 1. It squares from the top bit of n down, so that the
// other products are by x itself.
func Power[L limb.Type](s *Stack, x []L, n uint64) []L {
	size := uint64(BitLen(x)) * n
	if size > 1<<12 || n > 1<<12 { // a logarithm is then worth its time
		size = uint64(Log2(x)*float64(n)) + 2
	}
	room := LimbsFor[L](size) + 2
	space := Take[L](s, 2*room)
	z, spare, bit := space[:vec.Copy(space, x)], space[room:], bits.Len64(n)-2
	for ; bit >= 0 && len(z) == 1 && 2*limb.Len(z[0])+limb.Len(x[0]) <= limb.Bits[L](); bit-- {
		if z[0] *= z[0]; n>>bit&1 == 1 {
			z[0] *= x[0]
		}
	}
	multiply := func(y []L) {
		product := spare[:len(z)+len(y)]
		MulTo(s, product, z, y)
		z, spare = Norm(product), z
	}
	for ; bit >= 0; bit-- {
		multiply(z)
		if n>>bit&1 == 1 {
			multiply(x)
		}
	}
	return z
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
	if twos := TrailingZeros(base); twos == BitLen(base)-1 {
		return (BitLen(x) - 1) / twos
	}
	// base^nearest itself may be too large.
	var s Stack
	defer s.Free()
	below := []L{1}
	if nearest > 1 {
		below = Power(&s, base, uint64(nearest)-1)
	}
	if nearest > 0 && Cmp(below, Quotient(&s, x, base)) > 0 {
		return int(nearest) - 1
	}
	return int(nearest)
}
