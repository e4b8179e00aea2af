package inplace

import (
	"github.com/bignum/bignum/internal/algorithm/binfloat"
	"github.com/bignum/bignum/internal/algorithm/nat"
)

// Accepts reports whether we can do arithmetic on x and y. It gives z their precision if it has none.
func (z *Float) Accepts(x, y *Float) bool {
	return x.IsOrdinary() && y.IsOrdinary() && z.Takes(max(x.Prec, y.Prec))
}

// SetSum sets z = x ± y. If z is an operand, it works in place even where math/big would not.
func (z *Float) SetSum(x, y *Float, subtract bool) (ok bool) {
	if !z.Accepts(x, y) {
		return false
	}
	var first, second, sum number
	load(&first, x)
	load(&second, y)
	second.Neg = y.Neg != subtract
	if z != x && z != y && z.Shares(x, y) {
		z.Mant = nil
	}
	n := z.FullLen()
	if len(first.Mant) < n { // the exact sum may be shorter
		n = int(min(int64(n), (max(first.Exp, second.Exp)-min(first.LowExp(), second.LowExp()))/WordBits+1))
	}
	sum.Mant = z.room(n)
	side := binfloat.Add(&sum, &first, &second, int(z.Prec), modes[z.Mode%8])
	switch {
	case len(sum.Mant) == 0:
		z.Form, z.Neg, z.Acc, z.Mant = Zero, modes[z.Mode%8] == binfloat.ToNegativeInf, 0, z.Mant[:0]
		return true
	case sum.LowExp()+WordBits <= min(first.LowExp(), second.LowExp()):
		trim(z, sum.Exp, min(first.LowExp(), second.LowExp()))
	}
	if !finish(z, &sum, side) {
		leaveRange(z, sum.Exp)
	}
	return true
}

// SetProduct sets z = x·y.
func (z *Float) SetProduct(x, y *Float) (ok bool) {
	if !z.Accepts(x, y) || Theirs.FloatProduct.Holds(min(len(x.Mant), len(y.Mant))) {
		return false
	}
	var first, second, product number
	load(&first, x)
	load(&second, y)
	if z.Shares(x, y) {
		if needed := ProductNeeds(x.Mant, y.Mant); cap(z.Mant) < needed {
			z.Mant = Fresh(needed)
		}
	}
	product.Mant = z.room(min(z.FullLen(), len(first.Mant)+len(second.Mant)))
	side := binfloat.Mul(&product, &first, &second, int(z.Prec), modes[z.Mode%8])
	if !finish(z, &product, side) {
		leaveRange(z, product.Exp)
	}
	return true
}

// QuotientNeeds returns the capacity with which math/big puts x/y in the storage of z.
func (z *Float) QuotientNeeds(x, y *Float) int {
	return max(int(z.Prec/WordBits)+1, len(x.Mant)-len(y.Mant)) + 1
}

// SetQuotient sets z = x/y.
func (z *Float) SetQuotient(x, y *Float) (ok bool) {
	if !z.Accepts(x, y) || Theirs.FloatQuotient.Holds(len(y.Mant)) {
		return false
	}
	var dividend, divisor number
	load(&dividend, x)
	load(&divisor, y)
	if needed := z.QuotientNeeds(x, y); cap(z.Mant) < needed && z.Shares(x, y) {
		z.Mant = Fresh(needed)
	}
	divide(z, &dividend, &divisor)
	return true
}

func divide(z *Float, x, y *number) {
	var quotient number
	quotient.Mant = z.room(z.FullLen())
	if side := binfloat.Div(&quotient, x, y, int(z.Prec), modes[z.Mode%8]); !finish(z, &quotient, side) {
		leaveRange(z, quotient.Exp)
	}
}

// SetRatio sets a z that Takes to ±num/den × 2^exp, for integers that are not zero.
func (z *Float) SetRatio(num, den []Word, negative bool, exp int64) {
	var s nat.Stack
	x, y := binfloat.Normalized(&s, num, exp, negative), binfloat.Normalized(&s, den, 0, false)
	divide(z, &x, &y)
	s.Free()
}

// SetRoot sets z = √x, correctly rounded, as that of math/big is not.
func (z *Float) SetRoot(x *Float) (ok bool) {
	if x.Neg || !z.Accepts(x, x) {
		return false
	}
	var square, root number
	if load(&square, x); z.Shares(x, x) {
		z.Mant = nil
	}
	root.Mant = z.room(z.FullLen())
	return finish(z, &root, binfloat.Sqrt(&root, &square, int(z.Prec), modes[z.Mode%8])) // a root is never out of range
}

// SetRounded sets a z that Takes to ±m × 2^exp, for m ≠ 0, in at most maxLen words. Unless it is exact, m has lost a fraction, and is longer than the precision.
func (z *Float) SetRounded(m []Word, negative bool, exp int64, exact bool, maxLen int) {
	result := number{Mant: z.room(min(z.FullLen(), maxLen)), Neg: negative}
	if side := binfloat.Round(&result, m, exp, !exact, int(z.Prec), modes[z.Mode%8]); !finish(z, &result, side) {
		leaveRange(z, result.Exp)
	}
}
