package bfloat

import (
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// Parse returns the exact value of s. It reads what [ufloat.Parse] reads, and returns the same errors. It also reads a
// sign, and the words Inf, Infinity and NaN in any letter case. To round instead of failing, use [Context.Parse].
func Parse[L limb.Type, B ufloat.Base](s string) (BFloat[L, B], error) {
	z, err := rounding.Parse(baseOf[B](), s)
	return BFloat[L, B]{z}, err
}

// ParseDecimal is [Parse] for a [Decimal].
func ParseDecimal(s string) (Decimal, error) { return Parse[limb.Default, Base10](s) }

// ParseBinary is [Parse] for a [Binary].
func ParseBinary(s string) (Binary, error) { return Parse[limb.Default, Base2](s) }

// Parse returns s, in the syntax of the function [Parse], rounded once to the context. An exponent that is out of range
// overflows or underflows, however many digits it has. Malformed text gives NaN and an error that matches
// [ubig.ErrSyntax], and raises no flag. At Prec 0, text in the other base raises [Invalid] if its exponent stands for
// more than 1,000,000 digits.
func (c *Context[L, B]) Parse(s string) (BFloat[L, B], error) {
	z, err := c.rounder().Parse(s)
	return BFloat[L, B]{z}, err
}
