package big

import (
	std "math/big"

	"github.com/bignum/bignum/internal/core/inplace"
)

// GCD sets z to the greatest common divisor of a and b, which is never negative, and is 0 only if both are. Where
// x and y are not nil it sets them to the cofactors of Euclid's algorithm, so that z = a·x + b·y.
func (z *Int) GCD(x, y, a, b *Int) *Int {
	var first, second []word
	divisor, aNegative, bNegative := z.words(), a.negative(), b.negative()
	firstNegative, ok := inplace.GCD(&divisor, x.storage(&first), y.storage(&second), a.words(), b.words())
	if !ok {
		if z.Std().GCD(x.Std(), y.Std(), a.Std(), b.Std()); x != nil && x.Sign() == 0 {
			x.SetInt64(0) // math/big may have given it a minus sign
		}
		return z
	}
	if y != nil {
		y.keep(second, firstNegative == bNegative)
	}
	if x != nil {
		x.keep(first, firstNegative != aNegative)
	}
	return z.keepPositive(divisor)
}

// ModInverse sets z to the number below |n| whose product with g is 1 modulo n. If there is none, it leaves z
// alone and returns nil.
func (z *Int) ModInverse(g, n *Int) *Int {
	switch inverse, exists, ok := inplace.ModInverse(z.words(), g.words(), g.negative(), n.words()); {
	case !ok:
		return IntFromStd(z.Std().ModInverse(g.Std(), n.Std()))
	case exists:
		return z.keepPositive(inverse)
	}
	return nil
}

// Jacobi returns the Jacobi symbol (x/y), which is −1, 0 or +1. It panics if y is even.
func Jacobi(x, y *Int) int {
	if symbol, ok := inplace.Jacobi(x.words(), y.words(), x.negative(), y.negative()); ok {
		return symbol
	}
	return std.Jacobi(x.Std(), y.Std())
}
