package binfloat

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/limb"
)

// Mul sets z = x·y. Passing one mantissa twice squares it, which is faster.
func Mul[L limb.Type](z, x, y *Number[L], prec int, mode Mode) Side {
	if hasKernels[L]() {
		if side := mulAsm(address(z), address(x), address(y), prec, mode); side != declined {
			return side
		}
	}
	return mulGo(z, x, y, prec, mode)
}

// mulGo finds a limb more than the result has. At most one bit of that is lost to the shift.
func mulGo[L limb.Type](z, x, y *Number[L], prec int, mode Mode) Side {
	a, b := significant(x.Mant), significant(y.Mant)
	dropped := max(len(a)+len(b)-len(z.Mant)-1, 0)
	exp := x.Exp + y.Exp - bitsIn[L](len(a)+len(b)-dropped)
	z.Neg = x.Neg != y.Neg
	var s nat.Stack
	top, exact := nat.TopOfProduct(&s, a, b, dropped)
	side := Round(z, top, exp, !exact, prec, mode)
	s.Free()
	return side
}
