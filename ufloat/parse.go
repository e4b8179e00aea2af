package ufloat

import (
	"fmt"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

// Parse returns the exact value of decimal text, such as 12.5 or 1e-3, or of
// hexadecimal text, such as 0x1.8p3. Leading zeros do not mean octal.
//
// The error matches [ubig.ErrSyntax] for malformed text, [ubig.ErrDomain] if B is
// Base2 and the value has no binary form, and [ubig.ErrTooLarge] if the exponent is
// out of range or, in a change of base, stands for more than 1,000,000 digits. To
// round instead, use a Context of package bfloat.
func Parse[L limb.Type, B Base](s string) (UFloat[L, B], error) {
	n, err := digits.Scan(s, digits.FloatSyntax)
	if err != nil {
		return UFloat[L, B]{}, err
	}
	if n.Negative {
		return UFloat[L, B]{}, digits.SignError(s, 0)
	}
	mant, exp := rep.FromNumber[L](n)
	m := ubig.UBig[L](mant)
	if m.IsZero() {
		exp = max(-MaxExp, min(exp, MaxExp))
	}
	var z UFloat[L, B]
	switch {
	case n.Base == 10 && !fits[Base10](m, exp) || n.Base != 10 && !fits[Base2](m, exp):
		err = errExponent
	case n.Base == 10:
		z, err = convertExactly[B](New[Base10](m, exp), digits.MaxExpansion)
	default:
		z, err = convertExactly[B](New[Base2](m, exp), digits.MaxExpansion)
	}
	if err != nil {
		return z, fmt.Errorf("%w: %s", err, digits.Excerpt(s, 0))
	}
	return z, nil
}
