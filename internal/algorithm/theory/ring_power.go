package theory

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// power returns the least residue of x^e, for e ≠ 0, by sliding windows.
func (r *ring[L]) power(s *nat.Stack, x, e []L) []L {
	n, width := r.size, windowWidth(e)

	// The table holds x, x³, x⁵, ...
	z, table := nat.Take[L](s, n), nat.Take[L](s, n<<(width-1))
	entry := func(power uint64) []L { return table[int(power/2)*n:][:n] }
	r.enter(s, entry(1), x)
	if width > 1 {
		r.mul(s, z, entry(1), entry(1))
	}
	for power := uint64(3); power < 1<<width; power += 2 {
		r.mul(s, entry(power), entry(power-2), z)
	}

	left := nat.BitLen(e)
	window, size := nextWindow(e, left, width)
	vec.Copy(z, entry(window))
	for left -= size; left > 0; left -= size {
		window, size = nextWindow(e, left, width)
		r.square(s, z, size)
		if window != 0 {
			r.mul(s, z, z, entry(window))
		}
	}
	return r.leave(s, z)
}

// nextWindow returns the value and the count of the next of the low `left` bits of e: some zeros, and then
// an odd number of up to `width` bits, if one comes soon enough.
func nextWindow[L limb.Type](e []L, left, width int) (window uint64, size int) {
	size = min(left, 32)
	window = nat.Word(e, uint(left-size)) & (1<<size - 1)
	if window == 0 {
		return 0, size
	}
	unused := max(bits.Len64(window)-width, 0)
	unused += bits.TrailingZeros64(window >> unused)
	return window >> unused, size - unused
}

// windowWidth minimises the products: 2^(w−1) for the table, and one for every w + 1 bits of the exponent. An
// exponent with few ones, such as 65537, counts as a shorter one.
func windowWidth[L limb.Type](e []L) int {
	size := nat.BitLen(e)
	if size <= 64 {
		size = min(size, 2*bits.OnesCount64(nat.Word(e, 0)))
	}
	w := 1
	for w < 8 && size > (w+1)*(w+2)<<(w-1) {
		w++
	}
	return w
}
