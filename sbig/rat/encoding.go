package rat

import (
	"database/sql/driver"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/encoding/codec"
	"github.com/bignum/bignum/sbig"
)

// Every decoder leaves its receiver as it was when it fails, and ignores white space around text.

// AppendText appends the String form.
func (x Rat) AppendText(b []byte) ([]byte, error) { return x.appendText(b), nil }

// MarshalText implements [encoding.TextMarshaler].
func (x Rat) MarshalText() ([]byte, error) { return x.appendText(nil), nil }

// UnmarshalText reads what [Parse] does.
func (x *Rat) UnmarshalText(text []byte) error {
	return codec.UnmarshalText(text, func(s string) error { return x.store(Parse(s)) })
}

func (x *Rat) store(z Rat, err error) error {
	if err == nil {
		*x = z
	}
	return err
}

// MarshalJSON writes the String form as a JSON string.
func (x Rat) MarshalJSON() ([]byte, error) { return append(x.appendText([]byte{'"'}), '"'), nil }

// UnmarshalJSON reads a JSON string or a bare number. A null changes nothing.
func (x *Rat) UnmarshalJSON(data []byte) error { return codec.UnmarshalJSON(data, x.UnmarshalText) }

// UnmarshalTOML reads a value for github.com/BurntSushi/toml. It refuses a float without quotes, because that package
// may have rounded it.
func (x *Rat) UnmarshalTOML(value any) error { return codec.UnmarshalExactTOML(value, x.UnmarshalText) }

// UnmarshalYAML reads a YAML scalar. It keeps every digit, even of a number without quotes.
func (x *Rat) UnmarshalYAML(decode func(any) error) error {
	return codec.UnmarshalYAML(decode, x.UnmarshalText)
}

// Value implements [driver.Valuer] with the String form, which needs a text column.
func (x Rat) Value() (driver.Value, error) { return x.String(), nil }

// Scan implements sql.Scanner for text and numbers. It reads a float by its shortest digits. For a column
// that may be NULL, use sql.Null.
func (x *Rat) Scan(src any) error { return codec.ScanSQL(src, false, x.UnmarshalText) }

// AppendBinary appends the binary form, which is versioned.
func (x Rat) AppendBinary(b []byte) ([]byte, error) {
	return codec.Record{
		Kind: codec.Fraction, Class: codec.Class(scaled.SignOf(x.Sign() < 0)),
		Mant: integer.Nat(x.num.Magnitude()), Denom: integer.Nat(x.Denom().Magnitude()),
	}.Append(b), nil
}

// MarshalBinary implements [encoding.BinaryMarshaler].
func (x Rat) MarshalBinary() ([]byte, error) { return x.AppendBinary(nil) }

// UnmarshalBinary reads the binary form of any finite number, with the limit of [Parse] on an exponent.
func (x *Rat) UnmarshalBinary(data []byte) error {
	r, err := codec.Decode(data, codec.Fraction, codec.Integer, codec.Binary, codec.Decimal)
	num, base := sbig.Int(integer.Signed(r.Mant, r.Class == codec.Negative)), scaled.Decimal
	switch {
	case err != nil:
		return err
	case !r.Class.IsFinite():
		return errNotFinite
	case r.Kind == codec.Fraction:
		return x.store(Ratio(num, sbig.Int(r.Denom.Int())), nil)
	case r.Kind == codec.Binary:
		base = scaled.Binary
	}
	limit := int64(digits.MaxExpansion)
	if r.Exp < 0 { // a fixed.Decimal pays for its places with zero bytes
		limit += codec.PlacesPerByte * int64(r.MinLen-r.Mant.ByteLen())
	}
	return x.store(expanded(num, base, max(r.Exp, -scaled.MaxExp), limit))
}

// GobEncode writes the binary form.
func (x Rat) GobEncode() ([]byte, error) { return x.AppendBinary(nil) }

// GobDecode reads the binary form.
func (x *Rat) GobDecode(data []byte) error { return x.UnmarshalBinary(data) }

// MarshalBSONValue stores the number for version 2 of mongo-driver, as the String form.
func (x Rat) MarshalBSONValue() (kind byte, data []byte, err error) {
	return codec.BSONString(x.appendText(nil))
}

// UnmarshalBSONValue reads a Decimal128, a string, an integer or a double, as Scan would. For null, use a pointer.
func (x *Rat) UnmarshalBSONValue(kind byte, data []byte) error {
	return codec.UnmarshalBSON(kind, data, x.Scan)
}

// MarshalBSON always fails, so that version 1 of mongo-driver does not write an empty document.
func (Rat) MarshalBSON() ([]byte, error) { return nil, codec.ErrBSONDocument }

// UnmarshalCBOR reads the binary form, which is what CBOR libraries write for this type. It also reads CBOR's own
// integers and floats, and the numbers with the tags 2, 3, 4, 5 and 30. It does not round, except
// that a decimal or a fraction reads a float by its shortest digits. A null changes nothing.
func (x *Rat) UnmarshalCBOR(data []byte) error {
	return codec.UnmarshalCBOR(data, x.UnmarshalBinary, x.Scan)
}
