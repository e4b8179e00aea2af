package rat

import (
	"fmt"
	"strings"

	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rebase"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/encoding/codec"
	"github.com/bignum/bignum/internal/encoding/floatcodec"
	"github.com/bignum/bignum/ubig"
)

// String returns x as 22/7, or as an integer if it is one.
func (x Rat) String() string { return string(x.appendText(make([]byte, 0, 48))) }

func (x Rat) appendText(b []byte) []byte {
	b = x.num.Append(b, 10)
	if x.IsInt() {
		return b
	}
	return x.den.Append(append(b, '/'), 10)
}

// Repeating returns x as a decimal, and writes any repeating digits once, in brackets. For example, 1/6 is 0.1(6). The
// digits of 1/q may repeat only after nearly q places. So it returns an error that matches [ubig.ErrTooLarge] if more
// than maxPlaces digits would follow the point. It never writes more than 10,000,000 places.
func (x Rat) Repeating(maxPlaces int) (string, error) {
	den := x.Denom().Magnitude()
	whole, rest := x.num.Magnitude().DivMod(den)
	places, period, err := rebase.Expand(integer.Nat(rest), integer.Nat(den), 10, maxPlaces, func(n integer.Nat, count int) string {
		text := ubig.Uint(n).String()
		return strings.Repeat("0", count-len(text)) + text
	})
	if err != nil {
		return "", err
	}
	if period != "" {
		places += "(" + period + ")"
	}
	text := scaled.SignOf(x.Sign() < 0).Prefix() + whole.String()
	return strings.TrimSuffix(text+"."+places, "."), nil
}

// Format implements [fmt.Formatter]. With no precision, s and v give the String form, and q quotes it. The verbs of a
// float64 round x once, with ties to even. Where such a verb would show all the digits of a float64, it shows x rounded
// to 53 bits.
func (x Rat) Format(s fmt.State, verb rune) {
	if verb == 'q' {
		codec.FormatQuoted(s, x.String())
		return
	}
	class, magnitude := codec.Class(scaled.SignOf(x.Sign() < 0)), x.Abs()
	codec.FormatFloat(s, verb, "rat.Rat", class, magnitude.String, magnitude.floatText)
}

// floatText formats x as strconv.FormatFloat does.
func (x Rat) floatText(format byte, prec int) (string, error) {
	if format == 'f' {
		return x.Fixed(prec, fixed.ToNearestEven).String(), nil
	}
	base, count := scaled.Decimal, prec+1
	switch {
	case prec < 0 || format == 'b':
		base, count = scaled.Binary, 53
	case format == 'x' || format == 'X':
		base, count = scaled.Binary, 4*prec+1
	case format == 'g' || format == 'G':
		count = max(prec, 1)
	}
	z, _ := x.toDigits(base, count, scaled.ToNearestEven)
	return floatcodec.Text(base, z, format, prec)
}

// FmtScanner returns a [fmt.Scanner] that stores into x, as in fmt.Sscan(text, x.FmtScanner()). The
// method name Scan is taken by database/sql.
func (x *Rat) FmtScanner() fmt.Scanner { return codec.FractionScanner(x.UnmarshalText) }
