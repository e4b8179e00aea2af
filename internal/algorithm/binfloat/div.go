package binfloat

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// lenWithRoundingBit returns the limbs that hold the bits of z and one more.
func lenWithRoundingBit[L limb.Type](z *Number[L], prec int) int {
	return len(z.Mant) + int(bit(bitsIn[L](len(z.Mant)) <= int64(prec)))
}

// Div sets z = x/y.
func Div[L limb.Type](z, x, y *Number[L], prec int, mode Mode) Side {
	dividend, divisor := x.Mant, significant(y.Mant)
	z.Exp, z.Neg = x.Exp-y.Exp, x.Neg != y.Neg
	switch {
	case len(divisor) == 1 && len(dividend) <= len(z.Mant):
		return divByLimb(z, dividend, divisor[0], prec, mode)
	case limb.Bits[L]() == 64 && prec < u128.Bits && max(len(dividend), len(divisor)) <= 2:
		q, shift, exact := topPair(dividend).FullQuotient(topPair(divisor))
		z.Exp += int64(u128.Bits - shift)
		return roundPair(z, q, !exact, prec, mode)
	}
	return divLong(z, dividend, divisor, prec, mode)
}

// maxStepLen is the quotient up to which the processor's division for each limb beats finding a reciprocal.
const maxStepLen = 4

// divByLimb works straight in z. If the quotient would reach 1, it halves the dividend on the way there.
func divByLimb[L limb.Type](z *Number[L], x []L, y L, prec int, mode Mode) Side {
	q, top := z.Mant, len(x)-1
	halve := uint(bit(x[top] >= y)) % 2
	z.Exp += int64(halve)

	// The top limb is the first remainder, so the others move up by one.
	r, topBit, low := x[top]>>halve, L(halve)<<(limb.Bits[L]()-1), len(q)-len(x)
	for i := top; i > 0; i-- {
		q[low+i] = x[i]*topBit | x[i-1]>>halve
	}
	if q[low] = x[0] * topBit; low > 0 {
		vec.Clear(q[:low])
	}
	if len(q) > maxStepLen {
		r = vec.DivLimb(q, q, y, r)
	} else {
		for i := len(q) - 1; i >= 0; i-- {
			q[i], r = limb.Div(r, q[i], y)
		}
	}
	// Rounding needs only the top bit of the next limb.
	return roundLast(z, L(bit(r >= y-r))<<(limb.Bits[L]()-1), r != 0 && r != y-r, prec, mode)
}

// divLong finds n limbs after the point. The quotient of the mantissas is above 1/2, so all are significant. Limbs of x that lie
// below those of y·B^−n cannot change them, and only make the quotient inexact.
func divLong[L limb.Type](z *Number[L], x, y []L, prec int, mode Mode) Side {
	n := lenWithRoundingBit(z, prec)
	var s nat.Stack
	room := nat.Take[L](&s, 2*n+len(y)+1)
	dividend, q := room[:n+len(y)], room[n+len(y):]
	sticky := topOf(dividend, x)
	exact := nat.DivNormalized(&s, q, dividend, y)
	side := Round(z, q[:n+int(q[n])], z.Exp-bitsIn[L](n), sticky || !exact, prec, mode)
	s.Free()
	return side
}
