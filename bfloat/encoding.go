package bfloat

import (
	"database/sql/driver"
	"fmt"

	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/encoding/codec"
	"github.com/bignum/bignum/internal/encoding/floatcodec"
)

// Every decoder leaves its receiver as it was when it fails, and ignores white space around text.

// Format implements [fmt.Formatter] as fmt does for a float64, for the verbs b, e, E, f, F,
// g, G, x and X. With no precision, s and v give the String form.
func (x BFloat[L, B]) Format(s fmt.State, verb rune) {
	floatcodec.Format(s, verb, "bfloat.BFloat", baseOf[B](), x.v)
}

// FmtScanner returns a [fmt.Scanner] that stores into x, as in
// fmt.Sscan(text, x.FmtScanner()). The method name Scan is taken by database/sql.
func (x *BFloat[L, B]) FmtScanner() fmt.Scanner { return decoder(baseOf[B](), &x.v).FmtScanner() }

// AppendText appends text that reads back exactly: the String form of a decimal, and
// hexadecimal for a binary number.
func (x BFloat[L, B]) AppendText(b []byte) ([]byte, error) {
	return baseOf[B]().AppendExact(b, x.v), nil
}

// UnmarshalText reads what [Parse] does, so it never rounds.
func (x *BFloat[L, B]) UnmarshalText(text []byte) error { return decoder(baseOf[B](), &x.v).Text(text) }

// AppendBinary appends the binary form, which is versioned and the same at every limb
// width.
func (x BFloat[L, B]) AppendBinary(b []byte) ([]byte, error) {
	return floatcodec.Append(b, baseOf[B](), x.v), nil
}

// UnmarshalBinary reads the binary form of a float of the same base.
func (x *BFloat[L, B]) UnmarshalBinary(data []byte) error {
	return decoder(baseOf[B](), &x.v).Binary(data)
}

// Value implements [driver.Valuer] with exact decimal text, or Infinity, -Infinity or NaN. Within the range of
// PostgreSQL's NUMERIC it has no exponent. It fails if the exponent of a binary number stands for more than 10,000,000
// digits.
func (x BFloat[L, B]) Value() (driver.Value, error) { return floatcodec.Value(baseOf[B](), x.v) }

// Scan implements sql.Scanner. A decimal reads a float64 by its shortest digits. For a
// column that may be NULL, use sql.Null.
func (x *BFloat[L, B]) Scan(src any) error { return decoder(baseOf[B](), &x.v).SQL(src) }

// MarshalText implements [encoding.TextMarshaler].
func (x BFloat[L, B]) MarshalText() ([]byte, error) { return baseOf[B]().AppendExact(nil, x.v), nil }

// MarshalJSON writes the text form as a JSON string, so that no reader loses digits.
func (x BFloat[L, B]) MarshalJSON() ([]byte, error) { return floatcodec.Quote(baseOf[B](), x.v), nil }

// UnmarshalJSON reads the text form from a JSON string or a bare number. A null
// changes nothing.
func (x *BFloat[L, B]) UnmarshalJSON(data []byte) error { return decoder(baseOf[B](), &x.v).JSON(data) }

// UnmarshalTOML reads a value for github.com/BurntSushi/toml. Without this method, that package would cut a float
// without quotes to six places. Such a float is an error if it has more than 15 digits, so put long numbers in quotes.
func (x *BFloat[L, B]) UnmarshalTOML(value any) error {
	return decoder(baseOf[B](), &x.v).TOML(value)
}

// UnmarshalYAML reads the text form from a YAML scalar. It keeps every digit, even of a number without quotes.
func (x *BFloat[L, B]) UnmarshalYAML(decode func(any) error) error {
	return decoder(baseOf[B](), &x.v).YAML(decode)
}

// MarshalBinary implements [encoding.BinaryMarshaler].
func (x BFloat[L, B]) MarshalBinary() ([]byte, error) {
	return floatcodec.Append(nil, baseOf[B](), x.v), nil
}

// GobEncode writes the binary form.
func (x BFloat[L, B]) GobEncode() ([]byte, error) {
	return floatcodec.Append(nil, baseOf[B](), x.v), nil
}

// GobDecode reads the binary form.
func (x *BFloat[L, B]) GobDecode(data []byte) error { return decoder(baseOf[B](), &x.v).Binary(data) }

var rules = floatcodec.Rules{FromText: rounding.Parse, FromRecord: fromRecord}

func decoder(b scaled.Base, into *scaled.Float) floatcodec.Decoder {
	return floatcodec.Decoder{Into: into, Base: b, Rules: &rules}
}

func fromRecord(b scaled.Base, r codec.Record) (z scaled.Float, err error) {
	if f := scaled.Form(r.Class); f&(scaled.Infinite|scaled.NotANumber) != 0 {
		return scaled.Special(f), nil
	}
	if integer.Abs(r.Exp) > 2*MaxExp {
		return z, rounding.ErrRange
	}
	z = b.New(scaled.Form(r.Class), r.Mant, r.Exp)
	if !rounding.InRange(b, z) {
		return scaled.Float{}, rounding.ErrRange
	}
	return z, nil
}

// MarshalBSONValue stores x for version 2 of mongo-driver. It writes a decimal as a Decimal128, and a binary number as
// a double, if that holds x exactly with any trailing zeros. Otherwise it writes the text form as a string.
func (x BFloat[L, B]) MarshalBSONValue() (kind byte, data []byte, err error) {
	return floatcodec.BSON(baseOf[B](), x.v)
}

// UnmarshalBSONValue reads a Decimal128, a string, an integer or a double, as Scan would. For null, use a pointer.
func (x *BFloat[L, B]) UnmarshalBSONValue(kind byte, data []byte) error {
	return decoder(baseOf[B](), &x.v).BSON(kind, data)
}

// MarshalBSON always fails, so that version 1 of mongo-driver does not write an empty document.
func (BFloat[L, B]) MarshalBSON() ([]byte, error) { return nil, codec.ErrBSONDocument }

// UnmarshalCBOR reads the binary form, which is what CBOR libraries write for this type. It also reads CBOR's own
// integers and floats, and the numbers with the tags 2, 3, 4, 5 and 30. It does not round, except
// that a decimal or a fraction reads a float by its shortest digits. A null changes nothing.
func (x *BFloat[L, B]) UnmarshalCBOR(data []byte) error {
	return decoder(baseOf[B](), &x.v).CBOR(data)
}
