// Package floatcodec is package codec for the float types. It stands apart so that a program with
// only integers compiles no float code.
package floatcodec

import (
	"database/sql/driver"
	"fmt"

	"github.com/bignum/bignum/internal/codec"
	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/scaled"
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

// Value returns x as a driver.Value: exact decimal text, or PostgreSQL's name for it.
func Value(b scaled.Base, x scaled.Float) (driver.Value, error) {
	if !x.IsFinite() {
		return [...]string{codec.PositiveInf: "Infinity", codec.NegativeInf: "-Infinity", codec.NaN: "NaN"}[x.Form()], nil
	}
	z, err := scaled.Decimal.ConvertExact(b, x, digits.MaxGap)
	if err != nil {
		return nil, err
	}
	return scaled.Decimal.String(z), nil
}

// Format implements fmt.Formatter.
//
//go:noinline
func Format(s fmt.State, verb rune, typeName string, b scaled.Base, x scaled.Float) {
	usual := func() string { return b.String(x.Abs()) }
	text := func(format byte, prec int) (string, error) {
		return b.Text(x.Abs(), format, prec, scaled.ToNearestEven)
	}
	codec.FormatFloat(s, verb, typeName, codec.Class(x.Form()), usual, text)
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
	return d.store(d.Rules.FromText(d.Base, codec.Borrow(text)))
}

// JSON reads a string or a bare number.
//
//go:noinline
func (d Decoder) JSON(data []byte) error { return codec.UnmarshalJSON(data, d.Text) }

// SQL reads a column's value. A binary float takes a float64 exactly, and a decimal takes its
// shortest digits.
func (d Decoder) SQL(src any) error {
	if d.Base == scaled.Binary {
		return codec.ScanSQL(src, 'x', d.Text)
	}
	return codec.ScanSQL(src, 'g', d.Text)
}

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
