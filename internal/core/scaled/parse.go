package scaled

import (
	"fmt"
	"strings"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
)

// ParsePlain returns the decimal for the plainest text, such as -12.50, and false for any other.
func ParsePlain(s string) (Float, bool) {
	m, places, negative, ok := digits.ScanShort(s)
	return Float{mant: integer.ShortCompact(m), packed: -2*int64(max(places, 0)) | int64(SignOf(negative))}, ok && tryShort
}

// Scanned returns the parts of scanned text, in the base that it is written in.
func Scanned(n digits.Number) (from Base, mant integer.Nat, exp int64) {
	mant, exp = integer.Naturals(integer.Default).FromNumber(n)
	if n.Base == 10 {
		return Decimal, mant, exp
	}
	return Binary, mant, exp
}

// Exactly returns the value of n, which was scanned from s.
func (b Base) Exactly(s string, n digits.Number) (z Float, err error) {
	from, mant, exp := Scanned(n)
	if mant.IsZero() {
		exp = max(-MaxExp, min(exp, MaxExp))
	}
	err = ErrExponent
	if from.Fits(mant, exp) {
		z, err = b.ConvertExact(from, from.New(SignOf(n.Negative), mant, exp), digits.MaxExpansion)
	}
	if err != nil {
		return z, fmt.Errorf("%w: %s", err, digits.Excerpt(strings.TrimPrefix(s, "-"), 0))
	}
	return z, nil
}
