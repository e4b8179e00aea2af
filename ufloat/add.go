package ufloat

import (
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Add returns x + y exactly. It panics with [ubig.ErrTooLarge] if more than
// 10,000,000 digits lie between the two.
func (x UFloat[L, B]) Add(y UFloat[L, B]) UFloat[L, B] {
	z, _ := baseOf[B]().Add(scaled.Float(x), scaled.Float(y), scaled.Unlimited, scaled.ToZero)
	return UFloat[L, B](z)
}

// Sub returns x − y exactly. It panics as [UFloat.Add] does, and with
// [ubig.ErrNegative] if y > x.
func (x UFloat[L, B]) Sub(y UFloat[L, B]) UFloat[L, B] {
	z, _ := difference(baseOf[B](), scaled.Float(x), scaled.Float(y), scaled.Unlimited, ToZero)
	return UFloat[L, B](z)
}

// AddRound returns x + y to prec digits, however far apart they are.
func (x UFloat[L, B]) AddRound(y UFloat[L, B], prec int, mode Mode) (z UFloat[L, B], exact bool) {
	checkRounding(prec, mode)
	f, exact := baseOf[B]().Add(scaled.Float(x), scaled.Float(y), prec, scaled.Mode(mode))
	return UFloat[L, B](f), exact
}

// SubRound returns x − y to prec digits. It panics with [ubig.ErrNegative] if y > x.
func (x UFloat[L, B]) SubRound(y UFloat[L, B], prec int, mode Mode) (z UFloat[L, B], exact bool) {
	checkRounding(prec, mode)
	f, exact := difference(baseOf[B](), scaled.Float(x), scaled.Float(y), prec, mode)
	return UFloat[L, B](f), exact
}

func difference(b scaled.Base, x, y scaled.Float, prec int, mode Mode) (scaled.Float, bool) {
	const farApart = 1000 // then a comparison costs far less than the difference
	if integer.Abs(x.Exp()-y.Exp()) > farApart && b.Cmp(x, y) < 0 {
		panic(integer.ErrNegativeDifference)
	}
	z, exact := b.Add(x, y.Neg(), prec, scaled.Mode(mode))
	if z.Sign() < 0 {
		panic(integer.ErrNegativeDifference)
	}
	return z.Abs(), exact
}
