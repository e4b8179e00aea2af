package u128

import "math/bits"

// Powers modulo an odd m hold x as x·R mod m, for R = 2^64. With q = t/m mod R, the low halves of t and q·m
// are equal, so t/R is the difference of their high halves, modulo m. Each bit of the exponent costs a product, whose result
// is kept or not without a branch. That is free, since only the squares have to wait for each other.

// Inverse returns 1/x mod 2^64, for odd x. It starts with five good bits, and each Newton step doubles those.
func Inverse(x uint64) uint64 {
	inverse := 3*x ^ 2
	for range 4 {
		inverse *= 2 - x*inverse
	}
	return inverse
}

// bitsOf returns how many bits of word i of e count, where e is in normal form.
func bitsOf(e []uint64, i int) int {
	if i == len(e)-1 {
		return bits.Len64(e[i])
	}
	return 64
}

// OddExpWord returns x^e mod m, for an odd m.
func OddExpWord(x uint64, e []uint64, m uint64) uint64 {
	inverse := Inverse(m)
	mul := func(x, y uint64) uint64 {
		hi, lo := bits.Mul64(x, y)
		multiple, _ := bits.Mul64(lo*inverse, m)
		z, borrow := bits.Sub64(hi, multiple, 0)
		return z + m&-borrow
	}
	z := 1 % m // without the factor R, which each product then cancels
	_, x = bits.Div64(x%m, 0, m)
	for i, word := range e {
		for range bitsOf(e, i) {
			z ^= (z ^ mul(z, x)) & -(word % 2)
			x, word = mul(x, x), word/2
		}
	}
	return z
}
