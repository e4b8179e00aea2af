package big

import (
	"github.com/bignum/bignum/internal/algorithm/binfloat"
	"github.com/bignum/bignum/internal/algorithm/nat"
)

// Add sets z to x + y, rounded. It panics with [ErrNaN] for infinities that cancel.
func (z *Float) Add(x, y *Float) *Float { return z.setSum(x, y, false) }

// Sub sets z to x − y, rounded. It panics with [ErrNaN] for infinities that cancel. If x is zero, math/big rounds y
// before it negates it, and so can round the wrong way or report the wrong side.
func (z *Float) Sub(x, y *Float) *Float { return z.setSum(x, y, true) }

// inPlace reports whether we can work straight in the fields of z, x and y. It gives z the precision of the operands if it has none.
func inPlace(z, x, y *fields) bool {
	return layoutKnown && x.isOrdinary() && y.isOrdinary() && z.takes(max(x.prec, y.prec))
}

//go:noinline
func (z *Float) setSum(x, y *Float, subtract bool) *Float {
	c, a, b := z.unchecked(), x.unchecked(), y.unchecked()
	if !inPlace(c, a, b) {
		return z.sumByStd(x, y, subtract)
	}
	var first, second, sum number
	load(&first, a)
	load(&second, b)
	second.Neg = b.neg != subtract
	if c != a && c != b && (c.shares(a) || c.shares(b)) {
		c.vacate(neverInPlace)
	}
	n := c.fullLen()
	if len(first.Mant) < n { // the exact sum may be shorter
		n = int(min(int64(n), (max(first.Exp, second.Exp)-min(first.LowExp(), second.LowExp()))/wordBits+1))
	}
	sum.Mant = c.room(n)
	side := binfloat.Add(&sum, &first, &second, int(c.prec), modes[c.mode%8])
	switch {
	case len(sum.Mant) == 0:
		c.form, c.neg, c.acc, c.mant = zeroForm, c.mode == ToNegativeInf, Exact, c.mant[:0]
		return z
	case sum.LowExp()+wordBits <= min(first.LowExp(), second.LowExp()):
		c.trim(sum.Exp, min(first.LowExp(), second.LowExp()))
	}
	if !finish(c, &sum, side) {
		c.leaveRange(sum.Exp)
	}
	return z
}

func (z *Float) sumByStd(x, y *Float, subtract bool) *Float {
	switch {
	case !subtract:
		return FloatFromStd(z.Std().Add(x.Std(), y.Std()))
	case x.Sign() == 0 && y.Sign() != 0 && z.Prec() != 0 && z.Prec() < y.Prec():
		return z.Set(new(Float).Neg(y))
	}
	return FloatFromStd(z.Std().Sub(x.Std(), y.Std()))
}

// Mul sets z to x·y, rounded. It panics with [ErrNaN] for a zero times an infinity.
func (z *Float) Mul(x, y *Float) *Float {
	c, a, b := z.unchecked(), x.unchecked(), y.unchecked()
	if !inPlace(c, a, b) || theirs.floatProduct.holds(min(len(a.mant), len(b.mant))) {
		return FloatFromStd(z.Std().Mul(x.Std(), y.Std()))
	}
	var first, second, product number
	load(&first, a)
	load(&second, b)
	if c.shares(a) || c.shares(b) {
		if needed := productNeeds(a.mant, b.mant); cap(c.mant) < needed {
			c.vacate(needed)
		}
	}
	product.Mant = c.room(min(c.fullLen(), len(first.Mant)+len(second.Mant)))
	side := binfloat.Mul(&product, &first, &second, int(c.prec), modes[c.mode%8])
	if !finish(c, &product, side) {
		c.leaveRange(product.Exp)
	}
	return z
}

// Quo sets z to x/y, rounded. It panics with [ErrNaN] if both are zeros, or both infinities.
func (z *Float) Quo(x, y *Float) *Float {
	c, a, b := z.unchecked(), x.unchecked(), y.unchecked()
	if !inPlace(c, a, b) || theirs.floatQuotient.holds(len(b.mant)) {
		return FloatFromStd(z.Std().Quo(x.Std(), y.Std()))
	}
	var dividend, divisor, quotient number
	load(&dividend, a)
	load(&divisor, b)
	if needed := max(int(c.prec/wordBits)+1, len(a.mant)-len(b.mant)) + 1; cap(c.mant) < needed && (c.shares(a) || c.shares(b)) {
		c.vacate(needed)
	}
	quotient.Mant = c.room(c.fullLen())
	side := binfloat.Div(&quotient, &dividend, &divisor, int(c.prec), modes[c.mode%8])
	if !finish(c, &quotient, side) {
		c.leaveRange(quotient.Exp)
	}
	return z
}

// Sqrt sets z to √x, rounded, and sets its accuracy too. It panics with [ErrNaN] if x < 0.
//
// math/big can be off in the last place, and replaces the mode of z with that of x, against its documentation.
func (z *Float) Sqrt(x *Float) *Float {
	c, a := z.fields(), x.fields()
	if a.neg || !a.isOrdinary() || !c.takes(a.prec) {
		return FloatFromStd(z.Std().Sqrt(x.Std()))
	}
	var square, root number
	load(&square, a)
	if c.shares(a) {
		c.vacate(neverInPlace)
	}
	root.Mant = c.room(c.fullLen())
	side := binfloat.Sqrt(&root, &square, int(c.prec), modes[c.mode%8])
	finish(c, &root, side) // a root is never out of range
	return z.setFields(c)
}

// SetRat sets z to x, rounded. A precision of 0 becomes the length of the longer part of x, and at least 64.
func (z *Float) SetRat(x *Rat) *Float {
	num, den := x.parts()
	size, c := max(nat.BitLen(num), nat.BitLen(den), 64), z.fields()
	if x.IsInt() || len(num) == 0 || uint(size) > min(MaxExp, maxMantissaWords*wordBits) || !c.takes(uint32(size)) {
		return FloatFromStd(z.Std().SetRat(x.Std()))
	}
	setQuotient(c, num, den, x.Sign() < 0, 0)
	return z.setFields(c)
}

// significand returns the mantissa of an ordinary x as an integer, for reading only, and the exponent of its lowest bit.
func (x *fields) significand() (m Int, exp int64) {
	zeros := nat.TrailingZeros(x.mant) / wordBits
	m.keep(x.mant[zeros:], x.neg)
	return m, x.lowExp() + int64(zeros)*wordBits
}

// Rat returns x exactly, in z or else in a new Rat. For an infinity it returns nil, and on which side of x any
// fraction lies.
func (x *Float) Rat(z *Rat) (*Rat, Accuracy) {
	// If the mantissa has any places after the point, math/big takes a GCD, even if they are zeros.
	a := x.fields()
	if !a.isOrdinary() || a.lowExp() >= 0 || int64(a.exp) < -maxMantissaWords*wordBits {
		result, accuracy := x.Std().Rat(z.Std())
		return RatFromStd(result), accuracy
	}
	if z == nil {
		z = new(Rat)
	}
	m, exp := a.significand()
	return z.setScaled(&m, exp, 0), Exact
}
