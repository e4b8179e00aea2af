package nat

import "math/bits"

// ModWord returns x mod y, for 64-bit limbs.
//
// Long operands are folded from the top, four limbs at a time, by the residues of
// B² to B⁶. Those products do not wait for each other as quotients do.
func ModWord(x []uint64, y uint64) (r uint64) {
	if len(x) >= minFoldLen {
		var b [7]uint64
		b[0] = 1 % y
		for i := range b[1:] {
			_, b[i+1] = bits.Div64(b[i], 0, y)
		}
		// The sum is below 5B² + 8B, so its top limb stays below 6.
		var top [3]uint64
		whole := len(x) &^ 3
		copy(top[:], x[whole:])
		s0, s1, s2 := top[0], top[1], top[2]
		for i := whole; i >= 4; i -= 4 {
			four := (*[4]uint64)(x[i-4 : i])
			t2, t1, t0 := addProduct(0, four[1], four[0], four[2], b[2])
			t2, t1, t0 = addProduct(t2, t1, t0, four[3], b[3])
			t2, t1, t0 = addProduct(t2, t1, t0, s0, b[4])
			t2, t1, t0 = addProduct(t2, t1, t0, s1, b[5])
			s2, s1, s0 = addProduct(t2, t1, t0, s2, b[6])
		}
		x = []uint64{s0, s1, s2}
	}
	for i := len(x) - 1; i >= 0; i-- {
		_, r = bits.Div64(r, x[i], y)
	}
	return r
}

const minFoldLen = 18

// addProduct returns the three limbs of (z2, z1, z0) + x·y.
func addProduct(z2, z1, z0, x, y uint64) (uint64, uint64, uint64) {
	hi, lo := bits.Mul64(x, y)
	lo, c := bits.Add64(lo, z0, 0)
	hi, c = bits.Add64(hi, z1, c)
	z2, _ = bits.Add64(z2, 0, c)
	return z2, hi, lo
}
