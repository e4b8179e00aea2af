package vec

import "github.com/bignum/bignum/limb"

// minVectorShiftLen is the length from which the AVX-512 shifts win.
const minVectorShiftLen = 15

// Lsh sets z = x << s, for s below the limb width, and returns the bits shifted
// out. z may overlap x from above.
func Lsh[L limb.Type](z, x []L, s uint) L {
	x = x[:len(z)]
	if s == 0 || len(z) == 0 {
		Copy(z, x)
		return 0
	}
	out := x[len(x)-1] >> (uint(limb.Bits[L]()) - s)
	if !hasAsm[L]() {
		lshGo(z[1:], x, s)
	} else {
		for end := len(z) - 1; end > 0; end -= maxRun {
			i := max(end-maxRun, 0)
			if hasAVX512[L]() && end >= minVectorShiftLen {
				lshAVX512(first(z[i+1:]), first(x[i:]), end-i, s)
			} else {
				lshAsm(first(z[i+1:]), first(x[i:]), end-i, s)
			}
			pauseIn(end)
		}
	}
	z[0] = x[0] << s
	return out
}

// lshGo sets z[i] to the high limb of (x[i+1], x[i]) << s, from the top down.
func lshGo[L limb.Type](z, x []L, s uint) {
	x, back := x[:len(z)+1], uint(limb.Bits[L]())-s
	for i := len(z) - 1; i >= 0; i-- {
		z[i] = x[i+1]<<(s%64) | x[i]>>(back%64)
	}
}

// Rsh sets z = x >> s, for s below the limb width. If x is longer than z, its
// next limb supplies the bits shifted in. z may overlap x from below.
func Rsh[L limb.Type](z, x []L, s uint) {
	if s == 0 || len(z) == 0 {
		Copy(z, x[:len(z)])
		return
	}
	n := min(len(z), len(x)-1)
	if !hasAsm[L]() {
		rshGo(z[:n], x, s)
	} else {
		for i := 0; i < n; i += maxRun {
			if hasAVX512[L]() && n >= minVectorShiftLen {
				rshAVX512(first(z[i:]), first(x[i:]), min(n-i, maxRun), s)
			} else {
				rshAsm(first(z[i:]), first(x[i:]), min(n-i, maxRun), s)
			}
			pauseIn(n)
		}
	}
	if n < len(z) {
		z[len(z)-1] = x[len(z)-1] >> s
	}
}

// rshGo sets z[i] to the low limb of (x[i+1], x[i]) >> s, from the bottom up.
func rshGo[L limb.Type](z, x []L, s uint) {
	x, back := x[:len(z)+1], uint(limb.Bits[L]())-s
	for i := range z {
		z[i] = x[i]>>(s%64) | x[i+1]<<(back%64)
	}
}
