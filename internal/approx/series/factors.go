package series

import "math/bits"

// Short arguments are reduced by one factor from each of four levels: 1 + t for exp and log, and 1 + it
// for the circular functions, where t = j/2^(bits·level). The product of the factors fits a word, and a table
// holds the logarithm or angle of each. The choices here read only top words, and never take too much.
const (
	levels    = 4
	logBits   = 6
	angleBits = 5
)

// expIndex returns the j for the greatest t up to x + x²/2 + x³/6, which is below e^x − 1. From x ≤ log 2 the first
// level leaves less than 1/64 + 1/170, so j < 128. Each later one leaves hardly more than its step, the last below 2^−23.
func expIndex(x uint64, level int) uint64 {
	square, _ := bits.Mul64(x, x)
	cube, _ := bits.Mul64(square, x/6)
	return (x + square/2 + cube) >> (64 - logBits*level)
}

// chooseLogFactors returns 2^62 times the greatest product that is at most 1 + fraction, which leaves a ratio below
// 1 + 2^−24. The product has 60 bits after its point, so each step is exact.
func chooseLogFactors(chosen *[levels]uint64, fraction uint64) (product uint64) {
	x, product := 1<<62|fraction>>2, uint64(1<<62)
	for i := range chosen {
		step := product >> (logBits * (i + 1))
		chosen[i] = (x - product) / step
		product += chosen[i] * step
	}
	return product
}

// turnIndex returns the j for the greatest t up to x/2, whose angle is smaller still. From x ≤ π/4 the first level
// leaves less than 2·(1/32 + t³/3), so j < 64. The third leaves less than 2^−13.
func turnIndex(x uint64, level int) uint64 { return x >> (65 - angleBits*level) }

// chooseAngleFactors returns a product, in parts below 2^51, whose angle is less than 2^−19 below that of x + iy, for
// y ≤ x and x ≥ 2^62. It works in float64, from a slope that is lowered by more than all the rounding raises it.
func chooseAngleFactors(chosen *[levels]uint64, y, x uint64) (re, im uint64) {
	slope, re := float64(int64(y))/float64(int64(x))-0x1p-48, uint64(1)
	for i := range chosen {
		scale := float64(int(1) << (angleBits * (i + 1)))
		j := max(int(slope*scale), 0)
		slope = (slope*scale - float64(j)) / (scale + slope*float64(j))
		chosen[i] = uint64(j)
		re, im = timesFactor(re, im, i+1, chosen[i])
	}
	return re, im
}

// timesFactor returns (re + i·im)·(1 + it) for the t of j, scaled to be whole.
func timesFactor(re, im uint64, level int, j uint64) (_, _ uint64) {
	shift := angleBits * level
	return re<<shift - im*j, im<<shift + re*j
}
