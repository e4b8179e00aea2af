package binfloat

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// SumOfProducts sets z = x·y + u·v, as Add does. A nil v stands for 1, which makes that the fused product and sum.
//
// The products are exact. They are added at their own length, which suits the kernel. That sum is truncated, and is longer than z, so
// with a sticky bit it rounds as the exact sum does.
func SumOfProducts[L limb.Type](z, x, y, u, v *Number[L], prec int, mode Mode) Side {
	firstLen, secondLen := len(x.Mant)+len(y.Mant), 0
	if v != nil {
		secondLen = len(u.Mant) + len(v.Mant)
	}
	n := max(firstLen, secondLen, len(u.Mant), len(z.Mant)+1)
	if size := firstLen + secondLen + n; size > fewLimbs {
		var s nat.Stack
		defer s.Free()
		return sumOfProductsIn(nat.Take[L](&s, size), z, x, y, u, v, prec, mode)
	}
	var room [fewLimbs]L
	return sumOfProductsIn(room[:firstLen+secondLen+n], z, x, y, u, v, prec, mode)
}

// fewLimbs is the scratch that is quicker to clear than a Stack.
const fewLimbs = 24

func sumOfProductsIn[L limb.Type](room []L, z, x, y, u, v *Number[L], prec int, mode Mode) Side {
	var first, second, sum Number[L]
	first.Mant, room = room[:len(x.Mant)+len(y.Mant)], room[len(x.Mant)+len(y.Mant):]
	setProduct(&first, x, y)
	if v != nil {
		second.Mant, room = room[:len(u.Mant)+len(v.Mant)], room[len(u.Mant)+len(v.Mant):]
		setProduct(&second, u, v)
		u = &second
	}
	sum.Mant = room
	side := Add(&sum, &first, u, int(bitsIn[L](len(sum.Mant))), ToZero)
	if len(sum.Mant) == 0 {
		z.Mant = z.Mant[:0]
		return Exact
	}
	cut := len(sum.Mant) - len(z.Mant)
	z.Exp, z.Neg = sum.Exp, sum.Neg
	vec.Copy(z.Mant, sum.Mant[cut:])
	return roundLast(z, sum.Mant[cut-1], side != Exact || anySet(sum.Mant[:cut-1]), prec, mode)
}

// setProduct sets z = x·y, for a z with all the limbs of that.
func setProduct[L limb.Type](z, x, y *Number[L]) {
	if len(x.Mant) == len(y.Mant) && len(z.Mant) <= nat.MaxDirectLen {
		vec.Mul(z.Mant, x.Mant, y.Mant)
	} else {
		nat.MulInto(z.Mant, x.Mant, y.Mant)
	}
	zeros := limb.LeadingZeros(z.Mant[len(z.Mant)-1])
	shiftUp(z.Mant, z.Mant, 0, uint(zeros))
	z.Exp, z.Neg = x.Exp+y.Exp-int64(zeros), x.Neg != y.Neg
}
