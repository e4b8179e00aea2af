package big

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/inplace"
)

// Add sets z to x + y, rounded. It panics with [ErrNaN] for infinities that cancel.
func (z *Float) Add(x, y *Float) *Float { return z.setSum(x, y, false) }

// Sub sets z to x − y, rounded. It panics with [ErrNaN] for infinities that cancel. If x is zero, math/big rounds y
// before it negates it, and so can round the wrong way or report the wrong side.
func (z *Float) Sub(x, y *Float) *Float { return z.setSum(x, y, true) }

//go:noinline
func (z *Float) setSum(x, y *Float, subtract bool) *Float {
	if layoutKnown && z.unchecked().SetSum(x.unchecked(), y.unchecked(), subtract) {
		return z
	}
	return z.sumByStd(x, y, subtract)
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
	if layoutKnown && z.unchecked().SetProduct(x.unchecked(), y.unchecked()) {
		return z
	}
	return FloatFromStd(z.Std().Mul(x.Std(), y.Std()))
}

// Quo sets z to x/y, rounded. It panics with [ErrNaN] if both are zeros, or both infinities.
func (z *Float) Quo(x, y *Float) *Float {
	if layoutKnown && z.unchecked().SetQuotient(x.unchecked(), y.unchecked()) {
		return z
	}
	return FloatFromStd(z.Std().Quo(x.Std(), y.Std()))
}

// Sqrt sets z to √x, rounded, and sets its accuracy too. It panics with [ErrNaN] if x < 0.
//
// math/big can be off in the last place, and replaces the mode of z with that of x, against its documentation.
func (z *Float) Sqrt(x *Float) *Float {
	if root := z.fields(); root.SetRoot(x.fields()) {
		return z.setFields(root)
	}
	return FloatFromStd(z.Std().Sqrt(x.Std()))
}

// defaultPrec gives z a precision if it has none.
func (z *Float) defaultPrec(prec uint) {
	if z.Prec() == 0 {
		z.SetPrec(prec)
	}
}

// SetRat sets z to x, rounded. A precision of 0 becomes the length of the longer part of x, and at least 64.
func (z *Float) SetRat(x *Rat) *Float {
	num, den := x.parts()
	size, c := max(nat.BitLen(num), nat.BitLen(den), 64), z.fields()
	if x.IsInt() || len(num) == 0 || uint(size) > min(MaxExp, inplace.MaxMantissaWords*wordBits) || !c.Takes(uint32(size)) {
		return FloatFromStd(z.Std().SetRat(x.Std()))
	}
	c.SetRatio(num, den, x.Sign() < 0, 0)
	return z.setFields(c)
}

// significand returns the mantissa of an ordinary x as an integer, for reading only, and the exponent of its lowest bit.
func significand(x *inplace.Float) (m Int, exp int64) {
	zeros := nat.TrailingZeros(x.Mant) / wordBits
	m.keep(x.Mant[zeros:], x.Neg)
	return m, x.LowExp() + int64(zeros)*wordBits
}

// Rat returns x exactly. It stores the result in z, or in a new Rat if z is nil. For an infinity it returns nil, and
// the accuracy says on which side of x the finite numbers lie.
func (x *Float) Rat(z *Rat) (*Rat, Accuracy) {
	// If the mantissa has any places after the point, math/big takes a GCD, even if they are zeros.
	a := x.fields()
	if !a.IsOrdinary() || a.LowExp() >= 0 || int64(a.Exp) < -inplace.MaxMantissaWords*wordBits {
		result, accuracy := x.Std().Rat(z.Std())
		return RatFromStd(result), accuracy
	}
	if z == nil {
		z = new(Rat)
	}
	m, exp := significand(a)
	return z.setScaled(&m, exp, 0), Exact
}
