package fixed

import (
	"database/sql/driver"

	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/encoding/codec"
	"github.com/bignum/bignum/internal/fault"
)

// Every decoder refuses what Parse does, leaves its receiver as it was when it fails, and ignores
// white space around text.

// AppendText appends the String form.
func (x Decimal) AppendText(b []byte) ([]byte, error) { return x.v.AppendPlain(b), nil }

// MarshalText implements [encoding.TextMarshaler].
func (x Decimal) MarshalText() ([]byte, error) { return x.v.AppendPlain(nil), nil }

// UnmarshalText reads what [Parse] does.
func (x *Decimal) UnmarshalText(text []byte) error {
	return codec.UnmarshalText(text, func(s string) error {
		z, err := Parse(s)
		if err == nil {
			*x = z
		}
		return err
	})
}

// MarshalJSON writes a JSON string, so that no reader loses digits. For a bare number, use [JSONNumber].
func (x Decimal) MarshalJSON() ([]byte, error) {
	return append(x.v.AppendPlain(append(make([]byte, 0, 32), '"')), '"'), nil
}

// UnmarshalJSON reads a JSON string or a bare number. A null changes nothing.
func (x *Decimal) UnmarshalJSON(data []byte) error { return codec.UnmarshalJSON(data, x.UnmarshalText) }

// A JSONNumber is a [Decimal] that is a bare number in JSON. Many readers round those to a float64.
type JSONNumber struct{ Decimal }

// MarshalJSON writes a bare number, with all its places.
func (x JSONNumber) MarshalJSON() ([]byte, error) { return x.MarshalText() }

// UnmarshalTOML reads a value for github.com/BurntSushi/toml. It refuses a float without quotes, because that package
// has lost its trailing zeros and perhaps some digits.
func (x *Decimal) UnmarshalTOML(value any) error {
	return codec.UnmarshalExactTOML(value, x.UnmarshalText)
}

// UnmarshalYAML reads a scalar, with every digit and place of a bare number.
func (x *Decimal) UnmarshalYAML(decode func(any) error) error {
	return codec.UnmarshalYAML(decode, x.UnmarshalText)
}

// Value implements [driver.Valuer] with the String form.
func (x Decimal) Value() (driver.Value, error) { return x.String(), nil }

// Scan implements sql.Scanner. It reads a float by its shortest digits. For a column that may be NULL,
// use sql.Null.
func (x *Decimal) Scan(src any) error { return codec.ScanSQL(src, false, x.UnmarshalText) }

// AppendBinary appends the binary form of a decimal float.
func (x Decimal) AppendBinary(b []byte) ([]byte, error) {
	r := codec.Record{Kind: codec.Decimal, Class: codec.Class(x.v.Form()), Exp: x.v.Exp(), Mant: x.v.Mant()}
	// Each place beyond maxExponent is paid for, as it is in text.
	r.MinLen = (x.Places() - maxExponent + codec.PlacesPerByte - 1) / codec.PlacesPerByte
	return r.Append(b), nil
}

// MarshalBinary implements [encoding.BinaryMarshaler].
func (x Decimal) MarshalBinary() ([]byte, error) { return x.AppendBinary(nil) }

// UnmarshalBinary reads the binary form of a Decimal, a decimal float or an integer.
func (x *Decimal) UnmarshalBinary(data []byte) error {
	r, err := codec.Decode(data, codec.Decimal, codec.Integer)
	switch {
	case err != nil:
		return err
	case r.Class == codec.NaN:
		return fault.With(fault.ErrDomain, "NaN"+notFinite)
	case !r.Class.IsFinite():
		return fault.With(fault.ErrDomain, "infinity"+notFinite)
	case r.Exp > maxExponent || r.Exp < -maxExponent-codec.PlacesPerByte*int64(r.MinLen):
		return errExponent
	case r.Exp < -scaled.MaxPrec:
		return errManyPlaces
	}
	*x = of(ten.New(scaled.Form(r.Class), r.Mant, r.Exp))
	return nil
}

// GobEncode writes the binary form.
func (x Decimal) GobEncode() ([]byte, error) { return x.AppendBinary(nil) }

// GobDecode reads the binary form.
func (x *Decimal) GobDecode(data []byte) error { return x.UnmarshalBinary(data) }

// MarshalBSONValue stores the number for version 2 of mongo-driver, as a Decimal128 if that holds x with all its
// places, and otherwise as a string.
func (x Decimal) MarshalBSONValue() (kind byte, data []byte, err error) {
	return codec.BSONDecimal(codec.Record{Class: codec.Class(x.v.Form()), Exp: x.v.Exp(), Mant: x.v.Mant()}, func() []byte { return x.v.AppendPlain(nil) })
}

// UnmarshalBSONValue reads a Decimal128, a string, an integer or a double, as Scan would. For null, use a pointer.
func (x *Decimal) UnmarshalBSONValue(kind byte, data []byte) error {
	return codec.UnmarshalBSON(kind, data, x.Scan)
}

// MarshalBSON always fails, so that version 1 of mongo-driver does not write an empty document.
func (Decimal) MarshalBSON() ([]byte, error) { return nil, codec.ErrBSONDocument }

// UnmarshalCBOR reads the binary form, which is what CBOR libraries write for this type. It also reads CBOR's own
// integers and floats, and the numbers with the tags 2, 3, 4, 5 and 30. It does not round, except
// that a decimal or a fraction reads a float by its shortest digits. A null changes nothing.
func (x *Decimal) UnmarshalCBOR(data []byte) error {
	return codec.UnmarshalCBOR(data, x.UnmarshalBinary, x.Scan)
}
