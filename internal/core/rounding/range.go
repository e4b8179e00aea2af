package rounding

import (
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
)

// MaxExp bounds the exponent of a leading digit.
const MaxExp = 999_999_999_999_999_999

// minExp is the exponent of the last digit of the least subnormal of any context.
const minExp = -MaxExp - MaxPrec

// ErrRange is the error for a number beyond the widest range.
var ErrRange = fault.With(fault.ErrTooLarge, "exponent out of range")

// InRange reports whether a finite number is one that a BFloat can hold.
func InRange(b scaled.Base, x number) bool {
	return x.Exp() >= minExp && b.LeadingExp(x) <= MaxExp
}

// wellInside reports whether the exponent of x is so far from both ends of the widest range that
// the length of its mantissa cannot matter.
func wellInside(x number) bool {
	const reach = MaxExp - fault.MaxBits
	return uint64(x.Exp()+reach) < 2*reach
}

// Checked returns x, and panics if that is out of range.
//
//go:noinline
func Checked(b scaled.Base, x number) number {
	if !wellInside(x) && !InRange(b, x) {
		panic(ErrRange)
	}
	return x
}

// Scale returns x × b^n, and panics if that is out of range.
func Scale(b scaled.Base, x number, n int64) number {
	if !x.IsFinite() {
		return x
	}
	return Checked(b, b.Scale(x, n))
}
