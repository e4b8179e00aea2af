package rounding

import (
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
)

// CopySign returns x with the sign of y.
//
//go:noinline
func CopySign(x, y number) number {
	if x.IsNaN() {
		return x
	}
	return x.WithSign(y.SignBit())
}

// Magnitude returns |x|, and panics if that is not finite.
//
//go:noinline
func Magnitude(x number) number {
	if !x.IsFinite() {
		panic(fault.With(fault.ErrDomain, "an infinity or NaN has no finite magnitude"))
	}
	return x.Abs()
}

// Whole returns x rounded to a whole number.
//
//go:noinline
func Whole(b scaled.Base, x number, mode scaled.Mode) number {
	x, _ = b.RoundAt(x, 0, mode)
	return x
}

// ExactSum returns x + y, and panics if that is too long or out of range.
func ExactSum(b scaled.Base, x, y number) number {
	if !x.IsFinite() || !y.IsFinite() {
		return new(Settings).In(b).sum("Add", x, y)
	}
	z, _ := b.Add(x, y, scaled.Unlimited, scaled.ToZero)
	if wellInside(z) {
		return z
	}
	return Checked(b, z)
}

// ExactProduct returns x·y, and panics if that is out of range.
func ExactProduct(b scaled.Base, x, y number) number {
	if !x.IsFinite() || !y.IsFinite() {
		return new(Settings).In(b).product(x, y)
	}
	z, _ := b.Mul(x, y, scaled.Unlimited, scaled.ToZero)
	if wellInside(z) {
		return z
	}
	return Checked(b, z)
}
