package codec

import (
	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
)

// whole returns the magnitude of scanned text that must be a whole number, though it
// may be written as 12.00 or 1e3.
func whole[L limb.Type](s string, n digits.Number) (rep.Natural[L], error) {
	if n.Fraction == "" && n.Exponent == 0 {
		return rep.FromDigits[L](n.Whole, n.Base), nil
	}
	mant, exp := rep.FromNumber[L](n)
	var buf rep.Buffer
	m, base, expansion := mant.Limbs(&buf), L(10), exp
	if n.Base != 10 {
		base, expansion = 2, digits.Log10Of2(exp)
	}
	switch {
	case len(m) == 0:
		return mant, nil
	case expansion > digits.MaxExpansion:
		return rep.Natural[L]{}, fault.With(fault.ErrTooLarge, "the exponent stands for more than 1,000,000 digits: "+digits.Excerpt(s, len(s)))
	case exp >= 0:
		return rep.Own(nat.Mul(m, nat.Pow([]L{base}, uint64(exp)))), nil
	case -exp <= int64(nat.TrailingZeros(m)):
		if q, r := nat.DivMod(m, nat.Pow([]L{base}, uint64(-exp))); len(r) == 0 {
			return rep.Own(q), nil
		}
	}
	return rep.Natural[L]{}, fault.With(fault.ErrDomain, digits.Excerpt(s, 0)+" is not a whole number")
}

// ParseInteger returns the magnitude and sign of text in the given syntax.
func ParseInteger[L limb.Type](s string, syntax digits.Syntax) (m rep.Natural[L], negative bool, err error) {
	n, err := digits.Scan(s, syntax)
	if err != nil {
		return m, false, err
	}
	m, err = whole[L](s, n)
	return m, n.Negative, err
}

// ParseUnsigned is ParseInteger for a number that may have no minus sign.
func ParseUnsigned[L limb.Type](s string, syntax digits.Syntax) (rep.Natural[L], error) {
	m, negative, err := ParseInteger[L](s, syntax)
	if negative {
		return rep.Natural[L]{}, digits.SignError(s, 0)
	}
	return m, err
}
