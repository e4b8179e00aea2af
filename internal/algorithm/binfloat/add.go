package binfloat

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// Add sets z = x + y. If they cancel, z has no limbs, and its sign is for the caller to choose.
func Add[L limb.Type](z, x, y *Number[L], prec int, mode Mode) Side {
	if hasKernels[L]() {
		if side := addAsm(address(z), address(x), address(y), prec, mode); side != declined {
			return side
		}
	}
	return addGo(z, x, y, prec, mode)
}

// addGo works in a window that starts where the greater operand does. The window holds all of that operand, and has a limb more
// than the result. If the exponents differ by two or more, at most one bit cancels, so it matters only whether y has bits below the window.
// Otherwise the window holds all of y too.
func addGo[L limb.Type](z, x, y *Number[L], prec int, mode Mode) Side {
	subtract := x.Neg != y.Neg
	if x.Exp < y.Exp || subtract && x.Exp == y.Exp && CmpAbs(x, y) < 0 {
		x, y = y, x
	}
	n, gap := max(len(x.Mant), len(z.Mant)+1), x.Exp-y.Exp
	if gap < 2 {
		n = max(n, len(y.Mant)+1)
	}
	var s nat.Stack
	sum := nat.Take[L](&s, n+1)
	sticky := shiftDown(sum[:n], y.Mant, gap)
	low, high := sum[:n-len(x.Mant)], sum[n-len(x.Mant):n]
	if subtract {
		// What lies below the window takes a unit from it, and leaves a fraction to add back.
		borrow := L(bit(sticky))
		for i, w := range low {
			low[i], borrow = limb.Sub(0, w, borrow)
		}
		vec.Sub(high, x.Mant, high)
		vec.Dec(high, borrow)
		sum[n] = 0
	} else {
		sum[n] = vec.Add(high, x.Mant, high)
	}
	side := Exact
	if sum = nat.Norm(sum); len(sum) == 0 {
		z.Mant = z.Mant[:0]
	} else {
		z.Neg = x.Neg
		side = Round(z, sum, x.Exp-bitsIn[L](n), sticky, prec, mode)
	}
	s.Free()
	return side
}

// shiftDown sets the fraction z to the fraction x over 2^shift, and reports whether that drops any bit that is set.
func shiftDown[L limb.Type](z, x []L, shift int64) (sticky bool) {
	if shift >= bitsIn[L](len(z)) {
		vec.Clear(z)
		return true
	}
	width := int64(limb.Bits[L]())
	end, bits := len(z)-int(shift/width), uint(shift%width)
	vec.Clear(z[end:])
	cut := len(x) - end
	if cut >= 0 {
		vec.Rsh(z[:end], x[cut:], bits)
		return x[cut]&(1<<bits-1) != 0 || anySet(x[:cut])
	}
	vec.Clear(z[:-cut-1])
	z[-cut-1] = x[0] << (uint(width) - bits)
	vec.Rsh(z[-cut:end], x, bits)
	return false
}
