package sbig

import (
	"database/sql/driver"
	"fmt"

	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/encoding/codec"
)

// Every decoder leaves its receiver as it was when it fails, and ignores white space around text.

// Format implements [fmt.Formatter] as big.Int does, for the verbs b, o, O, d, x, X, s
// and v.
func (x SBig[L]) Format(s fmt.State, verb rune) {
	codec.FormatInteger(s, verb, "sbig.SBig", integers[L](), integer.Int(x))
}

// FmtScanner returns a [fmt.Scanner] that stores into x, as in
// fmt.Sscan(text, x.FmtScanner()). The method name Scan is taken by database/sql.
func (x *SBig[L]) FmtScanner() fmt.Scanner {
	return codec.IntoInt((*integer.Int)(x), integer.WidthOf[L]()).FmtScanner()
}

// AppendText appends x in decimal.
func (x SBig[L]) AppendText(b []byte) ([]byte, error) {
	return integers[L]().Append(b, integer.Int(x), 10), nil
}

// UnmarshalText is [ubig.UBig.UnmarshalText] with an optional sign.
func (x *SBig[L]) UnmarshalText(text []byte) error {
	return codec.IntoInt((*integer.Int)(x), integer.WidthOf[L]()).Text(text)
}

// AppendBinary appends the binary form, which is versioned and the same at every limb
// width.
func (x SBig[L]) AppendBinary(b []byte) ([]byte, error) {
	return codec.AppendInteger(b, integer.Int(x)), nil
}

// UnmarshalBinary reads the binary form of an unsigned or signed integer.
func (x *SBig[L]) UnmarshalBinary(data []byte) error {
	return codec.IntoInt((*integer.Int)(x), integer.WidthOf[L]()).Binary(data)
}

// Value implements [driver.Valuer] with decimal text, which suits a NUMERIC column.
func (x SBig[L]) Value() (driver.Value, error) { return x.String(), nil }

// Scan implements sql.Scanner for text and numbers that are whole. For a column that
// may be NULL, use sql.Null.
func (x *SBig[L]) Scan(src any) error {
	return codec.IntoInt((*integer.Int)(x), integer.WidthOf[L]()).SQL(src)
}

// MarshalText implements [encoding.TextMarshaler].
func (x SBig[L]) MarshalText() ([]byte, error) {
	return integers[L]().Append(nil, integer.Int(x), 10), nil
}

// MarshalJSON writes the text form as a JSON string, so that no reader loses digits.
func (x SBig[L]) MarshalJSON() ([]byte, error) {
	return codec.QuoteInteger(integers[L](), integer.Int(x)), nil
}

// UnmarshalJSON reads the text form from a JSON string or a bare number. A null
// changes nothing.
func (x *SBig[L]) UnmarshalJSON(data []byte) error {
	return codec.IntoInt((*integer.Int)(x), integer.WidthOf[L]()).JSON(data)
}

// UnmarshalTOML reads a value for github.com/BurntSushi/toml. Without this method, that package would cut a float
// without quotes to six places. Such a float is an error if it has more than 15 digits, so put long numbers in quotes.
func (x *SBig[L]) UnmarshalTOML(value any) error {
	return codec.IntoInt((*integer.Int)(x), integer.WidthOf[L]()).TOML(value)
}

// UnmarshalYAML reads the text form from a YAML scalar. It keeps every digit, even of a number without quotes.
func (x *SBig[L]) UnmarshalYAML(decode func(any) error) error {
	return codec.IntoInt((*integer.Int)(x), integer.WidthOf[L]()).YAML(decode)
}

// MarshalBinary implements [encoding.BinaryMarshaler].
func (x SBig[L]) MarshalBinary() ([]byte, error) {
	return codec.AppendInteger(nil, integer.Int(x)), nil
}

// GobEncode writes the binary form.
func (x SBig[L]) GobEncode() ([]byte, error) { return codec.AppendInteger(nil, integer.Int(x)), nil }

// GobDecode reads the binary form.
func (x *SBig[L]) GobDecode(data []byte) error {
	return codec.IntoInt((*integer.Int)(x), integer.WidthOf[L]()).Binary(data)
}

// MarshalBSONValue stores x for version 2 of mongo-driver. It writes an int64 if x fits that, or else a Decimal128 if x
// fits that, or else a string.
func (x SBig[L]) MarshalBSONValue() (kind byte, data []byte, err error) {
	return codec.BSONInteger(integer.Int(x))
}

// UnmarshalBSONValue reads a Decimal128, a string, an integer or a double, as Scan would. For null, use a pointer.
func (x *SBig[L]) UnmarshalBSONValue(kind byte, data []byte) error {
	return codec.IntoInt((*integer.Int)(x), integer.WidthOf[L]()).BSON(kind, data)
}

// MarshalBSON always fails, so that version 1 of mongo-driver does not write an empty document.
func (SBig[L]) MarshalBSON() ([]byte, error) { return nil, codec.ErrBSONDocument }

// UnmarshalCBOR reads the binary form, which is what CBOR libraries write for this type. It also reads CBOR's own
// integers and floats, and the numbers with the tags 2, 3, 4, 5 and 30. It never rounds. A null changes nothing.
func (x *SBig[L]) UnmarshalCBOR(data []byte) error {
	return codec.IntoInt((*integer.Int)(x), integer.WidthOf[L]()).CBOR(data)
}
