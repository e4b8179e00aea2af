package ufloat

import "github.com/bignum/bignum/internal/core/scaled"

// Mul returns x·y exactly, in time M(n).
func (x UFloat[L, B]) Mul(y UFloat[L, B]) UFloat[L, B] {
	z, _ := baseOf[B]().Mul(scaled.Float(x), scaled.Float(y), scaled.Unlimited, scaled.ToZero)
	return UFloat[L, B](z)
}

// MulRound returns x·y to prec digits.
func (x UFloat[L, B]) MulRound(y UFloat[L, B], prec int, mode Mode) (z UFloat[L, B], exact bool) {
	checkRounding(prec, mode)
	f, exact := baseOf[B]().Mul(scaled.Float(x), scaled.Float(y), prec, scaled.Mode(mode))
	return UFloat[L, B](f), exact
}

// Pow returns x^n exactly, with 0^0 = 1, at the cost of [ubig.UBig.Pow].
func (x UFloat[L, B]) Pow(n uint64) UFloat[L, B] {
	return UFloat[L, B](baseOf[B]().Pow(scaled.Float(x), n))
}

// Div returns x/y to prec digits, in time O(M(n)). An exact decimal quotient has, as nearly as possible, the places of
// x minus the places of y. It panics with [ubig.ErrDivByZero] if y is 0.
func (x UFloat[L, B]) Div(y UFloat[L, B], prec int, mode Mode) (z UFloat[L, B], exact bool) {
	checkRounding(prec, mode)
	f, exact := baseOf[B]().Div(scaled.Float(x), scaled.Float(y), prec, scaled.Mode(mode))
	return UFloat[L, B](f), exact
}

// Inv returns the reciprocal 1/x, as [UFloat.Div] does.
func (x UFloat[L, B]) Inv(prec int, mode Mode) (z UFloat[L, B], exact bool) {
	checkRounding(prec, mode)
	f, exact := baseOf[B]().Div(scaled.One(), scaled.Float(x), prec, scaled.Mode(mode))
	return UFloat[L, B](f), exact
}

// Sqrt returns √x to prec digits, in time O(M(n)). An exact decimal root has, as nearly as possible, half the places of
// x.
func (x UFloat[L, B]) Sqrt(prec int, mode Mode) (z UFloat[L, B], exact bool) {
	checkRounding(prec, mode)
	f, exact := baseOf[B]().Sqrt(scaled.Float(x), prec, scaled.Mode(mode))
	return UFloat[L, B](f), exact
}
