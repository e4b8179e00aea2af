package ubig

import (
	"strconv"
	"unsafe"

	"github.com/bignum/bignum/internal/codec"
	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
)

// Parse reads s in a base from 2 to 62. Digits are 0-9, a-z, A-Z in that order,
// and up to base 36 letter case does not matter. Base 0 reads a Go literal: a
// prefix 0b, 0o, 0x or 0 chooses the base, and underscores may separate digits.
// A leading + is allowed.
//
// The error matches [ErrSyntax] for malformed text, and [ErrNegative] too for a
// minus sign; [ErrDomain] for a bad base. The time is linear in a power-of-two
// base, and O(M(n) log n) otherwise.
func Parse[L limb.Type](s string, base int) (UBig[L], error) {
	syntax, err := digits.IntegerSyntax(base)
	if err != nil {
		return UBig[L]{}, err
	}
	m, err := codec.ParseUnsigned[L](s, syntax)
	return UBig[L](m), err
}

// Text returns x in a base from 2 to 62, with the digits of [Parse] and at its
// cost. It panics with [ErrDomain] for any other base.
func (x UBig[L]) Text(base int) string {
	if v, ok := x.small(); ok && 2 <= base && base <= 36 {
		return strconv.FormatUint(v, base)
	}
	text := x.Append(nil, base)
	return unsafe.String(&text[0], len(text)) // nothing else refers to text
}

// Append appends x.Text(base) to dst.
func (x UBig[L]) Append(dst []byte, base int) []byte {
	if err := digits.CheckBase(base); err != nil {
		panic(err)
	}
	if v, ok := x.small(); ok && (base <= 36 || v == 0) {
		return strconv.AppendUint(dst, v, min(base, 36))
	}
	var buf rep.Buffer
	return digits.Append(dst, x.limbs(&buf), base)
}

// String returns x in decimal.
func (x UBig[L]) String() string { return x.Text(10) }
