package literal

import (
	"encoding"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// Separators names the marks in a person's numbers. A field that is zero names no mark.
//
// A space as Group stands for any kind of space, and an apostrophe for either kind.
// Naming one of ',' and '.' as Group makes the other the default Decimal.
type Separators struct {
	Group, Decimal rune
}

// Normalize rewrites a decimal number as a person might type or paste it into the plain
// form that every Parse function reads, such as -1234.5e3.
//
// It accepts spaces, byte-order marks and direction marks around the number, a Unicode
// minus or dash, full-width forms, and an exponent. Leading zeros do not mean octal.
// The digits may be those of any one script, such as ١٢٫٥٠. Groups must have three digits, or two before the last three as in India.
//
// It never guesses. With no separator named, a comma is an error, and so is a point that
// could be a group mark, as in 1.234. The error matches [ubig.ErrSyntax], or
// [ubig.ErrDomain] for unusable separators.
func Normalize(s string, marks Separators) (string, error) {
	r, err := newReader(s, marks)
	if err != nil {
		return "", err
	}
	r.sign()
	n, err := r.number()
	switch {
	case err != nil:
		return "", err
	case r.at < r.end:
		return "", r.unexpected()
	}
	if err := r.checkPoint(n); err != nil {
		return "", err
	}
	return string(r.plain), nil
}

// LenientUint returns the value of [Normalize]'s text as an unsigned integer.
func LenientUint[L limb.Type](s string, marks Separators) (ubig.UBig[L], error) {
	return lenient[ubig.UBig[L]](s, marks)
}

// LenientInt returns the value of [Normalize]'s text as a signed integer.
func LenientInt[L limb.Type](s string, marks Separators) (sbig.SBig[L], error) {
	return lenient[sbig.SBig[L]](s, marks)
}

// LenientFloat returns the value of [Normalize]'s text as a float, exactly. To round it,
// pass that text to [bfloat.Context.Parse].
func LenientFloat[L limb.Type, B ufloat.Base](s string, marks Separators) (bfloat.BFloat[L, B], error) {
	return lenient[bfloat.BFloat[L, B]](s, marks)
}

func lenient[N any, P interface {
	*N
	encoding.TextUnmarshaler
}](s string, marks Separators) (number N, err error) {
	text, err := Normalize(s, marks)
	if err == nil {
		err = P(&number).UnmarshalText([]byte(text))
	}
	return number, err
}
