package nat

import "math/bits"

// ModWord returns x mod y, for 64-bit limbs.
//
// Long operands are folded from the top, two limbs at a time, by the residues of
// B², B³ and B⁴. Those products do not wait for each other as quotients do.
func ModWord(x []uint64, y uint64) (r uint64) {
	if len(x) >= minFoldLen {
		_, b1 := bits.Div64(1%y, 0, y)
		_, b2 := bits.Div64(b1, 0, y)
		_, b3 := bits.Div64(b2, 0, y)
		_, b4 := bits.Div64(b3, 0, y)
		// The sum is below 3B² + 4B, so its top limb stays below 4.
		var s2, s1, s0 uint64
		if len(x)%2 == 1 {
			s0, x = x[len(x)-1], x[:len(x)-1]
		}
		for i := len(x) - 2; i >= 0; i -= 2 {
			t2, t1, t0 := addProduct(0, x[i+1], x[i], s0, b2)
			t2, t1, t0 = addProduct(t2, t1, t0, s1, b3)
			s2, s1, s0 = addProduct(t2, t1, t0, s2, b4)
		}
		x = []uint64{s0, s1, s2}
	}
	for i := len(x) - 1; i >= 0; i-- {
		_, r = bits.Div64(r, x[i], y)
	}
	return r
}

const minFoldLen = 16

// addProduct returns the three limbs of (z2, z1, z0) + x·y.
func addProduct(z2, z1, z0, x, y uint64) (uint64, uint64, uint64) {
	hi, lo := bits.Mul64(x, y)
	lo, c := bits.Add64(lo, z0, 0)
	hi, c = bits.Add64(hi, z1, c)
	return z2 + c, hi, lo
}
