// Package floatcodec is package codec for the float types. It stands apart so that a program with
// only integers compiles no float code.
package floatcodec

import (
	"database/sql/driver"
	"fmt"
	"strconv"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/encoding/codec"
)

func kindOf(b scaled.Base) codec.Kind {
	if b == scaled.Binary {
		return codec.Binary
	}
	return codec.Decimal
}

// Append appends the binary form of x.
//
//go:noinline
func Append(data []byte, b scaled.Base, x scaled.Float) []byte {
	return codec.Record{Kind: kindOf(b), Class: codec.Class(x.Form()), Exp: x.Exp(), Mant: x.Mant()}.Append(data)
}

// Quote returns x as a JSON string. Number text never needs escapes.
//
//go:noinline
func Quote(b scaled.Base, x scaled.Float) []byte {
	return append(b.AppendExact(append(make([]byte, 0, 32), '"'), x), '"')
}

// BSON returns x as a Decimal128 or a double, by its base, if that holds it exactly, and otherwise as a string.
//
//go:noinline
func BSON(b scaled.Base, x scaled.Float) (kind byte, data []byte, err error) {
	text := func() []byte { return b.AppendExact(nil, x) }
	if b == scaled.Decimal {
		return codec.BSONDecimal(codec.Record{Class: codec.Class(x.Form()), Exp: x.Exp(), Mant: x.Mant()}, text)
	}
	if f, exact := b.Float64(x); exact {
		return codec.BSONDouble(f)
	}
	return codec.BSONString(text())
}

// PostgreSQL's NUMERIC holds this many digits before the point, and after it.
const numericWhole, numericPlaces = 131_072, 16_383

// Value returns x as a driver.Value: exact decimal text, or PostgreSQL's name for it. Not every
// driver reads an exponent, so there is one only beyond the range of NUMERIC.
func Value(b scaled.Base, x scaled.Float) (driver.Value, error) {
	if !x.IsFinite() {
		return [...]string{codec.PositiveInf: "Infinity", codec.NegativeInf: "-Infinity", codec.NaN: "NaN"}[x.Form()], nil
	}
	z, err := scaled.Decimal.ConvertExact(b, x, digits.MaxGap)
	if err != nil {
		return nil, err
	}
	if z.Exp() < -numericPlaces || scaled.Decimal.LeadingExp(z) >= numericWhole && !z.IsZero() {
		return scaled.Decimal.String(z), nil
	}
	return scaled.Decimal.Text(z, 'f', -1, scaled.ToZero)
}

// Format implements fmt.Formatter.
//
//go:noinline
func Format(s fmt.State, verb rune, typeName string, b scaled.Base, x scaled.Float) {
	usual := func() string { return b.String(x.Abs()) }
	text := func(format byte, prec int) (string, error) { return Text(b, x.Abs(), format, prec) }
	codec.FormatFloat(s, verb, typeName, codec.Class(x.Form()), usual, text)
}

// Text returns x ≥ 0 in any format of strconv.
func Text(b scaled.Base, x scaled.Float, format byte, prec int) (string, error) {
	if format == 'b' {
		return withBinaryExponent(b, x)
	}
	return b.Text(x, format, prec, scaled.ToNearestEven)
}

// withBinaryExponent returns the %b form of x ≥ 0: a whole mantissa of at least 53 bits, and an exponent.
func withBinaryExponent(b scaled.Base, x scaled.Float) (string, error) {
	if f, exact := b.Float64(x); exact { // zero and the subnormals have an exponent of their own
		return strconv.FormatFloat(f, 'b', -1, 64), nil
	}
	z, err := scaled.Binary.ConvertExact(b, x, digits.MaxGap)
	if err != nil {
		return "", err
	}
	pad := max(53-z.BitLen(), 0)
	return fmt.Sprintf("%sp%+d", z.Mant().Lsh(uint(pad)).Append(nil, 10), z.Exp()-int64(pad)), nil
}

// Rules says what one float type accepts.
type Rules struct {
	FromText   func(b scaled.Base, s string) (scaled.Float, error)
	FromRecord func(b scaled.Base, r codec.Record) (scaled.Float, error)
}

// A Decoder reads the stored forms into a variable, which it leaves alone if it fails.
type Decoder struct {
	Into  *scaled.Float
	Base  scaled.Base
	Rules *Rules
}

func (d Decoder) store(x scaled.Float, err error) error {
	if err == nil {
		*d.Into = x
	}
	return err
}

// Text reads a number exactly.
//
//go:noinline
func (d Decoder) Text(text []byte) error {
	return codec.UnmarshalText(text, func(s string) error { return d.store(d.Rules.FromText(d.Base, s)) })
}

// TOML reads a value from BurntSushi/toml.
//
//go:noinline
func (d Decoder) TOML(value any) error { return codec.UnmarshalTOML(value, d.Text) }

// YAML reads a scalar.
//
//go:noinline
func (d Decoder) YAML(decode func(any) error) error { return codec.UnmarshalYAML(decode, d.Text) }

// JSON reads a string or a bare number.
//
//go:noinline
func (d Decoder) JSON(data []byte) error { return codec.UnmarshalJSON(data, d.Text) }

// SQL reads a column's value. A binary float takes a float64 exactly, and a decimal takes its
// shortest digits.
//
//go:noinline
func (d Decoder) SQL(src any) error { return codec.ScanSQL(src, d.Base == scaled.Binary, d.Text) }

// BSON reads a value as SQL does.
//
//go:noinline
func (d Decoder) BSON(kind byte, data []byte) error { return codec.UnmarshalBSON(kind, data, d.SQL) }

// CBOR reads an item exactly.
//
//go:noinline
func (d Decoder) CBOR(data []byte) error { return codec.UnmarshalCBOR(data, d.Binary, d.SQL) }

// FmtScanner returns the decoder as a fmt.Scanner.
//
//go:noinline
func (d Decoder) FmtScanner() fmt.Scanner { return codec.FloatScanner(d.Text) }

// Binary reads the binary form.
func (d Decoder) Binary(data []byte) error {
	r, err := codec.Decode(data, kindOf(d.Base))
	if err != nil {
		return err
	}
	return d.store(d.Rules.FromRecord(d.Base, r))
}
