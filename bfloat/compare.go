package bfloat

import (
	"github.com/bignum/bignum/internal/core/rounding"
)

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y. The two
// zeros are equal. As in cmp.Compare, NaN is less than any number and equal to itself.
func (x BFloat[L, B]) Cmp(y BFloat[L, B]) int { return baseOf[B]().Cmp(x.v, y.v) }

// Equal reports whether x and y have the same value, whatever their scales. As in
// IEEE 754, the two zeros are equal and NaN equals nothing.
func (x BFloat[L, B]) Equal(y BFloat[L, B]) bool {
	return !x.v.IsNaN() && baseOf[B]().Cmp(x.v, y.v) == 0
}

// CmpAbs compares |x| with |y|.
func (x BFloat[L, B]) CmpAbs(y BFloat[L, B]) int { return baseOf[B]().CmpAbs(x.v, y.v) }

// CmpTotal is IEEE 754's total order, for sorting. It is 0 only for identical
// numbers: −0 comes before +0, 1.00 before 1.0, and NaN after +Inf.
func (x BFloat[L, B]) CmpTotal(y BFloat[L, B]) int { return rounding.CmpTotal(baseOf[B](), x.v, y.v) }

// Min returns the lesser of x and y by [BFloat.CmpTotal], or NaN if either is.
func (x BFloat[L, B]) Min(y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{rounding.Lesser(baseOf[B](), x.v, y.v)}
}

// Max returns the greater of x and y by [BFloat.CmpTotal], or NaN if either is.
func (x BFloat[L, B]) Max(y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{rounding.Greater(baseOf[B](), x.v, y.v)}
}
