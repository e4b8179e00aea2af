package vec

import "github.com/bignum/bignum/limb"

const (
	// MaxMulLen bounds both operands of Mul: the IFMA kernel keeps its columns
	// in a frame of fixed size, and no call may run long.
	MaxMulLen = 384

	// The IFMA kernel wins once the shorter operand has minIFMALen limbs and
	// the product takes minIFMAArea limb products.
	minIFMALen, minIFMAArea = 5, 130

	// minIFMASqrLen is the length from which the IFMA square beats the scalar one.
	minIFMASqrLen = 15

	// minSqrLen is the length from which, row by row, skipping the mirrored half of a
	// square pays for doubling the rest.
	minSqrLen = 24
)

// SkipsColumns reports whether MulWindow is faster than Mul for these lengths.
func SkipsColumns[L limb.Type](xLen, yLen int) bool { return ifmaWins[L](xLen, yLen) }

func ifmaWins[L limb.Type](xLen, yLen int) bool {
	return hasIFMA[L]() && yLen >= minIFMALen && xLen*yLen >= minIFMAArea
}

// Mul sets z = x·y by the schoolbook method. It needs len(z) = len(x) + len(y),
// MaxMulLen ≥ len(x) ≥ len(y) ≥ 1, and z apart from both.
func Mul[L limb.Type](z, x, y []L) {
	z = z[:len(x)+len(y)]
	switch {
	case !hasAsm[L]():
		mulGo(z, x, y)
	case ifmaWins[L](len(x), len(y)):
		_ = x[:min(len(x), MaxMulLen)][len(x)-1] // guards the kernel's frame
		mulIFMA(first(z), len(z), first(x), len(x), first(y), len(y), 0)
	default:
		mulAsm(first(z), first(y), len(y), first(x), len(x))
	}
}

func mulGo[L limb.Type](z, x, y []L) {
	z[len(x)] = mulLimbGo(z[:len(x)], x, y[0], 0)
	for i := 1; i < len(y); i++ {
		z[len(x)+i] = addMulLimbGo(z[i:len(x)+i], x, y[i], 0)
	}
}

// MulWindow is Mul for a caller that reads only z[lo:hi], and so lets the
// kernel skip the columns outside. The window is that of some number in
// (x·y − B^lo, x·y] that is not negative, where B is the limb base.
func MulWindow[L limb.Type](z, x, y []L, lo, hi int) {
	if !ifmaWins[L](len(x), len(y)) {
		Mul(z, x, y)
		return
	}
	// The kernel counts in vectors of eight 52-bit columns. A column is below
	// 2^63, so those skipped sum to less than 2^(416·skip + 12) ≤ 2^(64·lo).
	skip := max(64*lo-12, 0) / 416
	_ = x[:min(len(x), MaxMulLen)][len(x)-1]
	mulIFMA(first(z), len(z[:hi]), first(x), len(x), first(y), len(y), skip)
}

// Sqr sets z = x², under the conditions of Mul.
func Sqr[L limb.Type](z, x []L) {
	switch n := len(x); {
	case hasIFMA[L]() && n >= minIFMASqrLen:
		_ = x[:min(n, MaxMulLen)][n-1] // guards the kernel's frame
		sqrIFMA(first(z[:2*n]), 2*n, first(x), n)
	case hasADX[L]():
		sqrAsm(first(z[:2*n]), first(x), n)
	case n < 4 || hasAsm[L]() && n < minSqrLen:
		Mul(z, x, x)
	default:
		sqrByRows(z[:2*n], x)
	}
}

// sqrByRows sums the products x[i]·x[j] for i < j, doubles them, and adds the
// squares on the diagonal.
func sqrByRows[L limb.Type](z, x []L) {
	n := len(x)
	z[0], z[2*n-1] = 0, 0
	z[n] = MulLimb(z[1:n], x[1:], x[0], 0)
	for i := 1; i < n-1; i++ {
		z[n+i] = AddMulLimb(z[2*i+1:n+i], x[i+1:], x[i])
	}
	Add(z, z, z)
	var carry L
	for i, xi := range x {
		hi, lo := limb.Mul(xi, xi)
		z[2*i], carry = limb.Add(z[2*i], lo, carry)
		z[2*i+1], carry = limb.Add(z[2*i+1], hi, carry)
	}
}
