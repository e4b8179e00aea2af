package vec

import (
	"unsafe"

	"github.com/bignum/bignum/limb"
)

// MaxMulLen bounds both operands of Mul: the vector kernels keep their digits
// in a frame of fixed size, and no call may run long.
const MaxMulLen = 384

// vectorFrom says where this tier's vector products beat its scalar ones: once the shorter operand has
// `length` limbs and the product takes `area` limb products. For a square and for the low half of a product, the operands need so many limbs.
var vectorFrom = [IFMA + 1]struct{ length, area, square, low int }{
	AVX2:   {8, 400, 34, 32},
	AVX512: {8, 300, 34, 28},
	IFMA:   {5, 130, 15, 14},
}[active]

// SkipsColumns reports whether these lengths take a vector kernel, with which MulWindow is faster than Mul.
func SkipsColumns[L limb.Type](xLen, yLen int) bool {
	return hasAVX2[L]() && yLen >= vectorFrom.length && xLen*yLen >= vectorFrom.area
}

// Mul sets z = x·y by the schoolbook method. It needs len(z) = len(x) + len(y),
// MaxMulLen ≥ len(x) ≥ len(y) ≥ 1, and z apart from both.
func Mul[L limb.Type](z, x, y []L) {
	z = z[:len(x)+len(y)]
	switch {
	case !hasAsm[L]():
		mulGo(z, x, y)
	case SkipsColumns[L](len(x), len(y)):
		mulVector(first(z), len(z), first(x), len(x), first(y), len(y), 0)
	default:
		mulAsm(first(z), first(y), len(y), first(x), len(x))
	}
}

// HasMulWords reports whether MulWords may be called.
func HasMulWords() bool { return asmBuilt && active != Generic }

// MulWords is Mul for short operands, without its checks. It is small enough to be inlined.
func MulWords(z, x, y []uint64) {
	mulAsm(unsafe.SliceData(z), unsafe.SliceData(y), len(y), unsafe.SliceData(x), len(x))
}

// SqrWords is to Sqr as MulWords is to Mul. It needs len(x) ≥ MinSqrLen.
func SqrWords(z, x []uint64) { sqrAsm(unsafe.SliceData(z), unsafe.SliceData(x), len(x)) }

// mulVector sets the low zLen words of z, but for columns that sum to less than B^lo.
//
// The kernels skip columns eight at a time. One of 52 bits is below 2^63, so with IFMA those skipped
// sum to less than 2^(416·skip + 12). One of 48 bits is below 2^105, which makes 2^(384·skip + 58).
func mulVector(z *uint64, zLen int, x *uint64, xLen int, y *uint64, yLen, lo int) {
	switch {
	case max(xLen, yLen) > MaxMulLen:
		panic(tooLongForFrame)
	case active == IFMA:
		mulIFMA(z, zLen, x, xLen, y, yLen, max(64*lo-12, 0)/416)
	case active == AVX512:
		mulAVX512(z, zLen, x, xLen, y, yLen, (lo-1)/6)
	default:
		mulAVX2(z, zLen, x, xLen, y, yLen, (lo-1)/6)
	}
}

const tooLongForFrame = "vec: an operand is too long for a kernel's frame"

func sqrVector(z, x *uint64, n int) {
	switch {
	case n > MaxMulLen:
		panic(tooLongForFrame)
	case active == IFMA:
		sqrIFMA(z, 2*n, x, n)
	case active == AVX512:
		sqrAVX512(z, 2*n, x, n)
	default:
		sqrAVX2(z, 2*n, x, n)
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
	if SkipsColumns[L](len(x), len(y)) {
		mulVector(first(z), len(z[:hi]), first(x), len(x), first(y), len(y), lo)
	} else {
		Mul(z, x, y)
	}
}

// MulLow sets z = x·y modulo B^len(z), for operands of that length, which is at most MaxMulLen. z is apart from both.
func MulLow[L limb.Type](z, x, y []L) {
	switch n := len(z); {
	case hasAVX2[L]() && n >= vectorFrom.low:
		mulVector(first(z), n, first(x[:n]), n, first(y[:n]), n, 0)
	case hasADX[L]():
		mulLowAsm(first(z), first(x[:n]), first(y[:n]), n)
	default:
		mulLowByRows(z, x, y)
	}
}

// MaxSqrLowLen is the longest operand for SqrLow.
const MaxSqrLowLen = 11

// SqrLow is MulLow of z by itself, in place, where HasFusedProducts. It squares at least once and up to maxRun times.
func SqrLow(z []uint64, times int) { sqrLowAsm(first(z), len(z), times) }

func mulLowByRows[L limb.Type](z, x, y []L) {
	MulLimb(z, x, y[0], 0)
	for i := 1; i < len(z); i++ {
		AddMulLimb(z[i:], x, y[i])
	}
}

// MinSqrLen is the length from which, row by row, skipping the mirrored half of a square pays for doubling the rest.
const MinSqrLen = 5

// Sqr sets z = x², under the conditions of Mul.
func Sqr[L limb.Type](z, x []L) {
	switch n := len(x); {
	case hasAVX2[L]() && n >= vectorFrom.square:
		sqrVector(first(z[:2*n]), first(x), n)
	case n < MinSqrLen && !hasADX[L]():
		Mul(z, x, x)
	case hasAsm[L]():
		sqrAsm(first(z[:2*n]), first(x), n)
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
