package bfloat

import (
	"cmp"
	"math/bits"
)

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y. The two
// zeros are equal. As in cmp.Compare, NaN is less than any number and equal to itself.
func (x BFloat[L, B]) Cmp(y BFloat[L, B]) int {
	// Equal exponents and forms are one comparison.
	a, aSmall := x.packed.Small()
	b, bSmall := y.packed.Small()
	if packed := x.packed.Exp(); packed == y.packed.Exp() && aSmall && bSmall {
		_, less := bits.Sub64(a, b, 0)
		_, greater := bits.Sub64(b, a, 0)
		return int(greater-less) * (1 - 2*int(packed&int64(minus)))
	}
	return x.cmpUnlike(y)
}

func (x BFloat[L, B]) cmpUnlike(y BFloat[L, B]) int {
	if f := x.form(); f == y.form() && f <= minus {
		a, aExp, aSmall := x.word()
		b, bExp, bSmall := y.word()
		if a, b, ok := alignWords(a, aExp, b, bExp); ok && aSmall && bSmall && !isBinary[B]() {
			return cmp.Compare(a, b) * (1 - 2*int(f))
		}
		return x.mag().Cmp(y.mag()) * (1 - 2*int(f))
	}
	return cmp.Compare(x.rank(), y.rank())
}

// rank orders the classes NaN, −Inf, negative, zero, positive and +Inf.
func (x BFloat[L, B]) rank() int {
	switch {
	case x.IsNaN():
		return -3
	case x.IsInf():
		return 2 * x.Sign()
	}
	return x.Sign()
}

// Equal reports whether x and y have the same value, whatever their scales. As in
// IEEE 754, the two zeros are equal and NaN equals nothing.
func (x BFloat[L, B]) Equal(y BFloat[L, B]) bool { return !x.IsNaN() && x.Cmp(y) == 0 }

// CmpAbs compares |x| with |y|.
func (x BFloat[L, B]) CmpAbs(y BFloat[L, B]) int { return x.Abs().Cmp(y.Abs()) }

// CmpTotal is IEEE 754's total order, for sorting. It is 0 only for identical
// numbers: −0 comes before +0, 1.00 before 1.0, and NaN after +Inf.
func (x BFloat[L, B]) CmpTotal(y BFloat[L, B]) int {
	if x.IsNaN() || y.IsNaN() {
		return -x.Cmp(y)
	}
	_, xExp := x.mag().MantExp()
	_, yExp := y.mag().MantExp()
	return cmp.Or(x.Cmp(y), cmp.Compare(y.form(), x.form()), cmp.Compare(xExp, yExp)*(1-2*int(x.form()&minus)))
}

// Min returns the lesser of x and y by [BFloat.CmpTotal], or NaN if either is.
func (x BFloat[L, B]) Min(y BFloat[L, B]) BFloat[L, B] { return x.Neg().Max(y.Neg()).Neg() }

// Max returns the greater of x and y by [BFloat.CmpTotal], or NaN if either is.
func (x BFloat[L, B]) Max(y BFloat[L, B]) BFloat[L, B] {
	if x.CmpTotal(y) < 0 {
		return y
	}
	return x
}
