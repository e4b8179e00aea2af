package cmplx

import (
	"fmt"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/encoding/codec"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// Parse returns the exact value of s, which is N, Ni or N±Ni, perhaps in parentheses, as for strconv.ParseComplex. Each N is
// read by [bfloat.Parse], and fails as that does, so underscores are an error. To round instead, use [ParseRounded].
func Parse[L limb.Type, B ufloat.Base](s string) (Complex[L, B], error) {
	return parse(s, bfloat.Parse[L, B])
}

// ParseBinary is [Parse] for a [Binary].
func ParseBinary(s string) (Binary, error) { return Parse[limb.Default, ufloat.Base2](s) }

// ParseDecimal is [Parse] for a [Decimal].
func ParseDecimal(s string) (Decimal, error) { return Parse[limb.Default, ufloat.Base10](s) }

// ParseRounded is [Parse], with each part read by [bfloat.Context.Parse]. Malformed text raises no flag.
func ParseRounded[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], s string) (Complex[L, B], error) {
	trial := *c
	z, err := parse(s, trial.Parse)
	if err == nil {
		*c = trial
	}
	return z, err
}

func parse[L limb.Type, B ufloat.Base](s string, parsePart func(string) (bfloat.BFloat[L, B], error)) (z Complex[L, B], err error) {
	into := func(part *bfloat.BFloat[L, B]) func(string) error {
		return func(text string) (err error) {
			*part, err = parsePart(text)
			return err
		}
	}
	if err = codec.ParseComplex(s, into(&z.re), into(&z.im)); err != nil {
		return Complex[L, B]{}, err
	}
	return z, nil
}

// String returns text such as (1.5-2i), with the [bfloat.BFloat.String] of each part.
func (z Complex[L, B]) String() string {
	return string(codec.AppendComplexText(nil, z.re.String(), z.im.String()))
}

// Text formats z as strconv.FormatComplex does, with the [bfloat.BFloat.Text] of each part.
func (z Complex[L, B]) Text(format byte, prec int) string {
	return string(codec.AppendComplexText(nil, z.re.Text(format, prec), z.im.Text(format, prec)))
}

// Format implements [fmt.Formatter] as fmt does for a complex128.
func (z Complex[L, B]) Format(s fmt.State, verb rune) { codec.FormatComplex(s, verb, z, z.re, z.im) }

// FmtScanner returns a [fmt.Scanner] that stores into z. The method name Scan is taken by database/sql.
func (z *Complex[L, B]) FmtScanner() fmt.Scanner { return codec.ComplexScanner(z.UnmarshalText) }
