package ubig

import (
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/limb"
)

// Parse reads s in a base from 2 to 62. Digits are 0-9, a-z, A-Z in that order,
// and up to base 36 letter case does not matter. Base 0 reads a Go literal: a
// prefix 0b, 0o, 0x or 0 chooses the base, and underscores may separate digits.
// A leading + is allowed.
//
// For malformed text, the error matches [ErrSyntax]. For a minus sign it also matches [ErrNegative]. For a bad base it
// matches [ErrDomain]. The time is linear in a power-of-two base, and O(M(n) log n) otherwise.
func Parse[L limb.Type](s string, base int) (UBig[L], error) {
	x, err := naturals[L]().Parse(s, base)
	return UBig[L](x), err
}

// ParseUint is [Parse] for a [Uint].
func ParseUint(s string, base int) (Uint, error) { return Parse[limb.Default](s, base) }

// Text returns x in a base from 2 to 62, with the digits of [Parse] and at its
// cost. It panics with [ErrDomain] for any other base.
func (x UBig[L]) Text(base int) string { return integers[L]().Text(integer.Nat(x).Int(), base) }

// Append appends x.Text(base) to dst.
func (x UBig[L]) Append(dst []byte, base int) []byte {
	return integers[L]().Append(dst, integer.Nat(x).Int(), base)
}

// String returns x in decimal.
func (x UBig[L]) String() string { return integers[L]().Text(integer.Nat(x).Int(), 10) }
