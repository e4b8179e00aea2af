package intervalmath

import (
	"strings"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
)

// EmptyText is the text of the empty interval, in every format.
const EmptyText = "[empty]"

// bracketed returns "[lo, hi]", given the way to write an end in a rounding mode.
func bracketed(x Interval, end func(v number, mode scaled.Mode) string) string {
	if x.IsEmpty() {
		return EmptyText
	}
	return "[" + end(x.Lo, scaled.ToNegativeInf) + ", " + end(x.Hi, scaled.ToPositiveInf) + "]"
}

// Exact returns text that reads back as x.
func Exact(b scaled.Base, x Interval) string {
	return bracketed(x, func(v number, _ scaled.Mode) string { return string(b.AppendExact(nil, v)) })
}

// String returns all the digits of a decimal interval, and enough of a binary one to tell each end from its neighbours.
func String(b scaled.Base, x Interval) string {
	return bracketed(x, func(v number, mode scaled.Mode) string { return EndString(b, x, v, mode) })
}

// EndString writes v, which has the size of an end of x, as String does.
func EndString(b scaled.Base, x Interval, v number, mode scaled.Mode) string {
	if b == scaled.Decimal {
		return b.String(v)
	}
	format := byte('f')
	if lead := b.LeadingExp(v); lead < -13 || lead >= 70 { // about where a float takes an exponent
		format = 'e'
	}
	return fault.Must(EndText(b, x, v, format, -1, mode))
}

// Text formats the ends, and rounds them outwards. It panics if they cannot be formatted.
func Text(b scaled.Base, x Interval, format byte, prec int) string {
	return bracketed(x, func(v number, mode scaled.Mode) string { return fault.Must(EndText(b, x, v, format, prec, mode)) })
}

// EndText formats v, which has the size of an end of x. With a negative prec a binary number does not get its shortest digits, since those may lie on either side of it.
func EndText(b scaled.Base, x Interval, v number, format byte, prec int, mode scaled.Mode) (string, error) {
	if prec >= 0 || b == scaled.Decimal || format == 'x' || format == 'X' || !v.IsFinite() {
		return b.Text(v, format, prec, mode)
	}
	decimal, _ := scaled.Decimal.Convert(b, v, shownDigits(b, x), mode)
	return scaled.Decimal.Text(scaled.Decimal.Reduce(decimal), format, prec, mode)
}

// shownDigits returns the decimal digits that tell the ends from their neighbours, which for a binary number have at least 53 bits.
func shownDigits(b scaled.Base, x Interval) int {
	n := max(b.Digits(x.Lo), b.Digits(x.Hi))
	if b == scaled.Decimal {
		return n
	}
	return int(digits.Log10Of2(int64(max(n, 53)))) + 2
}

// Brief returns x with two digits for each end.
func Brief(b scaled.Base, x Interval) string {
	return bracketed(x, func(v number, mode scaled.Mode) string {
		if v.IsFinite() {
			v, _ = scaled.Decimal.Convert(b, v, 2, mode)
		}
		return scaled.Decimal.String(v)
	})
}

// Certain returns the longest decimal to which all of x rounds, and marks it with "?" unless it is x itself. If there is none, it returns Brief.
func Certain(b scaled.Base, x Interval) string {
	if x.isZero() {
		return "0"
	}
	if x.Lo.IsInf() || x.Hi.IsInf() || x.holdsZero() {
		return Brief(b, x)
	}
	decimal := func(v number, n int) (number, bool) { return scaled.Decimal.Convert(b, v, n, scaled.ToNearestEven) }
	n := shownDigits(b, x)
	if x.IsPoint(b) {
		if z, exact := decimal(x.Lo, n); exact {
			return scaled.Decimal.String(z)
		}
	} else { // no place below that of the width can be certain
		width, _ := b.Add(x.Hi, x.Lo.Neg(), 8, scaled.ToZero)
		width, _ = decimal(width, 1)
		size, _ := decimal(Abs(b, x).Hi, 1)
		n = int(scaled.Decimal.LeadingExp(size)-scaled.Decimal.LeadingExp(width)) + 2
	}
	for ; n > 0; n-- {
		lo, _ := decimal(x.Lo, n)
		if hi, _ := decimal(x.Hi, n); scaled.Decimal.Cmp(lo, hi) == 0 {
			return uncertain(lo, n)
		}
	}
	return Brief(b, x)
}

// uncertain writes the n digits of a decimal, and then a "?" before any exponent.
func uncertain(x number, n int) string {
	lead := scaled.Decimal.LeadingExp(x)
	x = scaled.Decimal.Padded(scaled.Decimal.Reduce(x), lead+1-int64(n))
	if mantissa, exponent, found := strings.Cut(scaled.Decimal.String(x), "e"); found {
		return mantissa + "?e" + exponent
	}
	return scaled.Decimal.String(x) + "?"
}
