package nat

import (
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// MaxDirectLen is the longest product for which choosing a method costs more
// than it can save.
const MaxDirectLen = 24

// Mul returns x·y. Passing one slice twice squares it, which is faster.
func Mul[L limb.Type](x, y []L) []L {
	if len(x) == 0 || len(y) == 0 {
		return nil
	}
	CheckProduct(x, y)
	z := Make[L](len(x) + len(y))
	MulInto(z, x, y)
	return Norm(z)
}

// CheckProduct panics if x·y is certainly longer than fault.MaxBits.
func CheckProduct[L limb.Type](x, y []L) {
	if len(x)+len(y) > fault.MaxBits/64 {
		checkLongProduct(x, y)
	}
}

//go:noinline
func checkLongProduct[L limb.Type](x, y []L) {
	fault.CheckBits(uint64(BitLen(x)) + uint64(BitLen(y)) - 1)
}

// MulInto is MulTo for a caller that has no stack.
func MulInto[L limb.Type](z, x, y []L) {
	if len(x) < len(y) {
		x, y = y, x
	}
	// The schoolbook needs no scratch, so there is no Stack to clear.
	isPlain := len(x) < Limits.Karatsuba && x[0] != 0 && y[0] != 0 && len(y) > 1
	if (len(z) <= MaxDirectLen || isPlain) && !limb.Debug {
		MulDirectly(z, x, y)
		return
	}
	// Low zero limbs, as in a power of two or of ten, need no multiplying.
	i, j := lowZeros(x), lowZeros(y)
	if i+j > 0 {
		vec.Clear(z[:i+j])
	}
	var s Stack
	MulTo(&s, z[i+j:], x[i:], y[j:])
	s.Free()
}

// MulDirectly is vec.Mul, or vec.Sqr if x is y.
func MulDirectly[L limb.Type](z, x, y []L) {
	if isSquare(x, y) {
		vec.Sqr(z, x)
	} else {
		vec.Mul(z, x, y)
	}
}

// MulTo sets z = x·y. It needs len(z) = len(x) + len(y), operands that are not
// empty, and z apart from both. High zeros are allowed.
//
// There is no Toom-Cook. With vector kernels, Karatsuba covers only a factor of two to four in length before the
// transform wins, which leaves little room for a method between them.
func MulTo[L limb.Type](s *Stack, z, x, y []L) {
	if len(x) < len(y) {
		x, y = y, x
	}
	square := isSquare(x, y)
	switch {
	case len(y) == 1:
		z[len(x)] = vec.MulLimb(z[:len(x)], x, y[0], 0)
	case transformWins(len(x), len(y)) && (!square || len(x) >= Limits.TransformSqr):
		mulTransform(s, z, x, y)
	case square && len(x) < Limits.KaratsubaSqr:
		vec.Sqr(z, x)
	case !square && len(y) < Limits.Karatsuba && len(x) <= vec.MaxMulLen:
		vec.Mul(z, x, y)
	case len(y) <= maxRowsLen && !square:
		mulByRows(z, x, y)
	case len(y) < Limits.Karatsuba && !square:
		mulUnbalanced(s, z, x, y, vec.MaxMulLen, &multiplier[L]{})
	case len(y) <= (len(x)+1)/2:
		mulUnbalanced(s, z, x, y, len(y), &multiplier[L]{})
	default:
		mulKaratsuba(s, z, x, y)
	}
	if limb.Debug {
		verify("multiplication", z, x, y, nil)
	}
}

func isSquare[L limb.Type](x, y []L) bool { return len(x) == len(y) && &x[0] == &y[0] }

// transformWins compares the harmonic mean of the lengths with the threshold,
// since a transform's cost follows their sum and the others' their product.
func transformWins(xLen, yLen int) bool {
	return 2*uint64(xLen)*uint64(yLen) >= uint64(Limits.Transform)*uint64(xLen+yLen)
}

// MulWindow sets z to the limbs from lo up of some number in (x·y − B^lo, x·y]
// that is not negative. z lies within len(x) + len(y), and may overlap x or y.
func MulWindow[L limb.Type](s *Stack, z, x, y []L, lo int) {
	mark := s.Mark()
	product := Take[L](s, windowRoom(x, y, lo+len(z)))
	mulColumns(s, product, x, y, lo, lo+len(z))
	vec.Copy(z, product[lo:])
	s.Release(mark)
}

// minLowSquareLen is the length from which the low half of a square is quicker to find in two parts.
const minLowSquareLen = 12

// MulLow sets z = x·y modulo B^len(z), for operands of that length. z is apart from both.
func MulLow[L limb.Type](s *Stack, z, x, y []L) {
	n := len(z)
	if n > min(vec.MaxMulLen, 4*Limits.Karatsuba) {
		MulWindow(s, z, x, y, 0)
		return
	}
	if n < minLowSquareLen || !isSquare(x, y) {
		vec.MulLow(z, x, y)
		return
	}
	// With x = x1·B^h + x0, only x0² and 2·x0·x1·B^h reach the low half.
	mark, h := s.Mark(), (n+1)/2
	square := Take[L](s, 2*h)
	MulTo(s, square, x[:h], x[:h])
	vec.MulLow(z[:n-h], x, x[h:])
	vec.AddMulLimb(square[h:n], z, 2)
	vec.Copy(z, square)
	s.Release(mark)
}

// TopOfProduct returns ⌊x·y/B^lo⌋ on the stack, and whether that drops nothing, for lo below the product's
// length and operands whose lowest limbs are not zero.
//
// It tries a window with one more limb below. Unless that is all ones, what the window lacks cannot carry.
func TopOfProduct[L limb.Type](s *Stack, x, y []L, lo int) (top []L, exact bool) {
	z := Take[L](s, len(x)+len(y))
	if lo > 2 { // then something is dropped, since the lowest limbs multiply to less than B²
		if mulColumns(s, z, x, y, lo-1, len(z)); z[lo-1] != ^L(0) {
			return Norm(z[lo:]), false
		}
	}
	MulTo(s, z, x, y)
	return Norm(z[lo:]), len(Norm(z[:lo])) == 0
}

// HighProduct returns on the stack the top n limbs of x·y, of its len(x) + len(y). They are less than 3 units too small: one for the limbs
// below them, one for the columns that are skipped, and 2/B for the limbs of the factors below their top n + 1.
func HighProduct[L limb.Type](s *Stack, x, y []L, n int) []L {
	x, y = x[max(len(x)-n-1, 0):], y[max(len(y)-n-1, 0):]
	z := Take[L](s, len(x)+len(y))
	mulColumns(s, z, x, y, len(z)-n, len(z))
	return z[len(z)-n:]
}

// window is MulWindow for the limbs in [lo, hi), which it leaves on the stack. MulWindow does not
// call it, since a Stack escapes to the heap if a recursive function returns any of its limbs.
func window[L limb.Type](s *Stack, x, y []L, lo, hi int) []L {
	product := Take[L](s, windowRoom(x, y, hi))
	mulColumns(s, product, x, y, lo, hi)
	return product[lo:hi]
}

func windowRoom[L limb.Type](x, y []L, hi int) int { return min(len(x), hi) + min(len(y), hi) }

// mulColumns sets product[lo:hi] as MulWindow does z, and leaves the rest undefined.
func mulColumns[L limb.Type](s *Stack, product, x, y []L, lo, hi int) {
	x, y = x[:min(len(x), hi)], y[:min(len(y), hi)]
	if len(x) < len(y) {
		x, y = y, x
	}
	if len(x) <= vec.MaxMulLen && vec.SkipsColumns[L](len(x), len(y)) && !isSquare(x, y) { // a square saves as much by its symmetry
		vec.MulWindow(product, x, y, lo, hi)
	} else {
		MulTo(s, product, x, y)
	}
}
