package binfloat

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/limb"
)

// Sqrt sets z = √|x|, with the sign of x. It halves a mantissa whose exponent is odd, so the root has its top bit set.
func Sqrt[L limb.Type](z, x *Number[L], prec int, mode Mode) Side {
	mant, odd, n := x.Mant, x.Exp&1, lenWithRoundingBit(z, prec)
	z.Exp, z.Neg = (x.Exp+odd)/2, x.Neg
	if limb.Bits[L]() == 64 && n <= 2 && len(mant) <= 2 {
		m := topPair(mant)
		square := u128.Wide{Hi: m.Rsh(uint(odd)), Lo: u128.Uint{Hi: m.Lo & uint64(odd) << 63}}
		if n == 1 && len(mant) == 1 {
			root := square.Hi.Sqrt()
			return roundPair(z, u128.Uint{Hi: root}, u128.Product(root, root) != square.Hi, prec, mode)
		}
		root, exact := square.Sqrt()
		return roundPair(z, root, !exact, prec, mode)
	}
	var s nat.Stack
	square, root := nat.Take[L](&s, 2*n), nat.Take[L](&s, n)
	sticky := shiftDown(square, mant, odd)
	exact := nat.SqrtTo(&s, root, square)
	side := Round(z, root, z.Exp-bitsIn[L](n), sticky || !exact, prec, mode)
	s.Free()
	return side
}
