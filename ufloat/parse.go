package ufloat

import (
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/limb"
)

// Parse returns the exact value of decimal text, such as 12.5 or 1e-3, or of
// hexadecimal text, such as 0x1.8p3. Leading zeros do not mean octal.
//
// The error matches [ubig.ErrSyntax] for malformed text, [ubig.ErrDomain] if B is Base2 and the value has no binary
// form, and [ubig.ErrTooLarge] if the exponent is out of range. If the text is not in the base B, its exponent may
// stand for at most 1,000,000 digits. To round instead, use a Context of package bfloat.
func Parse[L limb.Type, B Base](s string) (UFloat[L, B], error) {
	z, err := parse(baseOf[B](), s)
	return UFloat[L, B](z), err
}

func parse(b scaled.Base, s string) (scaled.Float, error) {
	if z, ok := scaled.ParsePlain(s); ok && b == scaled.Decimal && !z.Negative() {
		return z, nil
	}
	n, err := digits.Scan(s, digits.FloatSyntax)
	if err != nil {
		return scaled.Float{}, err
	}
	if n.Negative {
		return scaled.Float{}, digits.SignError(s, 0)
	}
	return b.Exactly(s, n)
}
