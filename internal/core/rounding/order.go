package rounding

import (
	"cmp"

	"github.com/bignum/bignum/internal/core/scaled"
)

// CmpTotal is IEEE 754's total order.
func CmpTotal(b scaled.Base, x, y number) int {
	if x.IsNaN() || y.IsNaN() {
		return -b.Cmp(x, y)
	}
	if order := b.Cmp(x, y); order != 0 {
		return order
	}
	direction := 1 - 2*int(x.SignBit())
	return cmp.Or(cmp.Compare(y.SignBit(), x.SignBit()), direction*cmp.Compare(x.Exp(), y.Exp()))
}

// Lesser returns the first of x and y in the total order, or NaN if either is.
func Lesser(b scaled.Base, x, y number) number { return Greater(b, x.Neg(), y.Neg()).Neg() }

// Greater returns the last of x and y in the total order.
func Greater(b scaled.Base, x, y number) number {
	if CmpTotal(b, x, y) < 0 {
		return y
	}
	return x
}
