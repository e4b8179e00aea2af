package ufloat

import (
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
)

var errPrec = fault.With(fault.ErrDomain, "precision is not between 1 and MaxPrec")

//go:noinline
func checkRounding(prec int, mode Mode) {
	if prec < 1 || prec > MaxPrec {
		panic(errPrec)
	}
	if mode > ToPositiveInf {
		panic(scaled.ErrMode)
	}
}

// Round returns x with at most prec digits.
func (x UFloat[L, B]) Round(prec int, mode Mode) (z UFloat[L, B], exact bool) {
	checkRounding(prec, mode)
	f, exact := baseOf[B]().Round(scaled.Float(x), prec, scaled.Mode(mode))
	return UFloat[L, B](f), exact
}

// RoundAt returns x rounded to a multiple of B^exp, so RoundAt(−2, mode) gives
// whole cents. It drops digits and never adds any.
func (x UFloat[L, B]) RoundAt(exp int64, mode Mode) (z UFloat[L, B], exact bool) {
	f, exact := baseOf[B]().RoundAt(scaled.Float(x), exp, scaled.Mode(mode))
	return UFloat[L, B](f), exact
}
