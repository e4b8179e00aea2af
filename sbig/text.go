package sbig

import (
	"strconv"
	"unsafe"

	"github.com/bignum/bignum/internal/codec"
	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
)

// Parse is [ubig.Parse] with an optional sign, + or -.
func Parse[L limb.Type](s string, base int) (SBig[L], error) {
	syntax, err := digits.IntegerSyntax(base)
	if err != nil {
		return SBig[L]{}, err
	}
	return parse[L](s, syntax)
}

func parse[L limb.Type](s string, syntax digits.Syntax) (SBig[L], error) {
	m, negative, err := codec.ParseInteger[L](s, syntax)
	return SBig[L](rep.FromMagnitude(m, negative)), err
}

// Text is [ubig.UBig.Text], with a minus sign if x < 0.
func (x SBig[L]) Text(base int) string {
	if v, ok := x.small(); ok && 2 <= base && base <= 36 {
		return strconv.FormatInt(v, base)
	}
	text := x.Append(nil, base)
	return unsafe.String(&text[0], len(text)) // nothing else refers to text
}

// Append appends x.Text(base) to dst.
func (x SBig[L]) Append(dst []byte, base int) []byte {
	if x.negative() {
		dst = append(dst, '-')
	}
	return x.Magnitude().Append(dst, base)
}

// String returns x in decimal.
func (x SBig[L]) String() string { return x.Text(10) }
