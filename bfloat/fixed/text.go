package fixed

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/encoding/codec"
	"github.com/bignum/bignum/internal/encoding/floatcodec"
	"github.com/bignum/bignum/internal/fault"
)

// maxExponent bounds the zeros that an exponent in stored data may stand for.
const maxExponent = 1000

const notFinite = " is not a finite number"

var errExponent = fault.With(fault.ErrTooLarge, "the exponent is beyond ±1,000")

// Parse returns the exact value of decimal text, with its places: 19.90, -5, .5 or 1.5e3. The base
// is always ten, so 0100 is a hundred.
//
// The error matches [ubig.ErrTooLarge] for an exponent beyond ±1,000, and otherwise
// [ubig.ErrSyntax]. For an infinity or NaN it matches [ubig.ErrDomain] too.
func Parse(s string) (Decimal, error) {
	if v, ok := scaled.ParsePlain(s); ok {
		return Decimal{v.PlusZero()}, nil
	}
	return parseAny(s)
}

func parseAny(s string) (Decimal, error) {
	n, err := digits.Scan(s, digits.Syntax{Base: 10, Float: true})
	if err != nil {
		return Decimal{}, named(err, s)
	}
	if integer.Abs(n.Exponent) > maxExponent {
		return Decimal{}, fmt.Errorf("%w: %s", errExponent, digits.Excerpt(s, len(s)))
	}
	if int64(len(n.Fraction)) > scaled.MaxPrec-maxExponent {
		return Decimal{}, errManyPlaces
	}
	_, mant, exp := scaled.Scanned(n)
	return of(ten.New(scaled.SignOf(n.Negative), mant, exp)), nil
}

// named returns a better error than the scanner's for text that other parsers take for a number.
func named(err error, s string) error {
	body := strings.TrimLeft(s, "+-")
	start := len(s) - len(body)
	is := func(word string) bool { return strings.EqualFold(strings.TrimPrefix(body, "."), word) } // YAML writes .inf
	switch {
	case s == "":
		return digits.SyntaxError(s, 0, "the text is empty")
	case is("nan"):
		return fmt.Errorf("%w (%w)", digits.SyntaxError(s, start, "NaN"+notFinite), fault.ErrDomain)
	case is("inf") || is("infinity"):
		return fmt.Errorf("%w (%w)", digits.SyntaxError(s, start, "infinity"+notFinite), fault.ErrDomain)
	case strings.HasPrefix(body, "0x") || strings.HasPrefix(body, "0X"):
		return digits.SyntaxError(s, start+1, "hexadecimal is not accepted")
	}
	return err
}

// MustParse is [Parse] for constants. It panics if the literal is not valid.
func MustParse(s string) Decimal { return fault.Must(Parse(s)) }

// String returns x with all its places, and no exponent.
func (x Decimal) String() string { return x.v.PlainString() }

// Grouped is [Decimal.String] with the given point, and a separator between groups of digits before it. The sizes are
// the lengths of the groups, starting at the point. The last size repeats. If you give no size, each group has three
// digits:
//
//	x.Grouped(",", ".")       // 1,234,567.00
//	x.Grouped(".", ",")       // 1.234.567,00
//	x.Grouped(",", ".", 3, 2) // 12,34,567.00
//
// It panics with [ubig.ErrDomain] for a size below 1.
func (x Decimal) Grouped(separator, point string, sizes ...int) string {
	if len(sizes) == 0 {
		sizes = []int{3}
	}
	if slices.Min(sizes) < 1 {
		panic(fault.With(fault.ErrDomain, "a group needs at least one digit"))
	}
	whole, places, hasPlaces := strings.Cut(x.Abs().String(), ".")
	var groups []string
	for whole != "" {
		size := sizes[min(len(groups), len(sizes)-1)]
		start := max(len(whole)-size, 0)
		groups, whole = append(groups, whole[start:]), whole[:start]
	}
	slices.Reverse(groups)
	text := x.v.Form().Prefix() + strings.Join(groups, separator)
	if hasPlaces {
		return text + point + places
	}
	return text
}

// Format implements [fmt.Formatter]. Without a precision, the verbs f, F, g, s and v print every place. With a
// precision, f, F, s and v round to that many places, with ties to even. The verb e works as it does for a float64, and
// so does g with a precision. The width and the flags work as for a float64 too. The verb q quotes the String form.
func (x Decimal) Format(s fmt.State, verb rune) {
	if verb == 'q' {
		codec.FormatQuoted(s, x.String())
		return
	}
	places, given := s.Precision()
	switch {
	case strings.ContainsRune("fFsv", verb) || strings.ContainsRune("gG", verb) && !given:
		if given {
			x = x.Round(places, ToNearestEven)
		}
		codec.FormatPlain(s, verb, x.Sign() < 0, x.Abs().String())
	case strings.ContainsRune("eEgG", verb):
		floatcodec.Format(s, verb, "fixed.Decimal", ten, x.v)
	default:
		codec.BadVerb(s, verb, "fixed.Decimal="+x.String())
	}
}

// FmtScanner returns a [fmt.Scanner] that stores into x, as in fmt.Sscan(text, x.FmtScanner()). The
// method name Scan is taken by database/sql.
func (x *Decimal) FmtScanner() fmt.Scanner { return codec.FloatScanner(x.UnmarshalText) }
