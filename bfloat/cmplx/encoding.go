package cmplx

import (
	"database/sql/driver"

	"github.com/bignum/bignum/bfloat/internal/sibling"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/encoding/codec"
	"github.com/bignum/bignum/internal/encoding/floatcodec"
)

// Every decoder leaves its receiver as it was when it fails, ignores white space around text, and reads a real number too.

func (z Complex[L, B]) appendText(b []byte) []byte {
	base := sibling.Base[B]()
	return codec.AppendComplexText(b, base.AppendExact(nil, sibling.Number(z.re)), base.AppendExact(nil, sibling.Number(z.im)))
}

// AppendText appends text that reads back exactly: the String form of a decimal, and hexadecimal parts for a binary number.
func (z Complex[L, B]) AppendText(b []byte) ([]byte, error) { return z.appendText(b), nil }

// MarshalText implements [encoding.TextMarshaler].
func (z Complex[L, B]) MarshalText() ([]byte, error) { return z.appendText(nil), nil }

// UnmarshalText reads what [Parse] does, so it never rounds.
func (z *Complex[L, B]) UnmarshalText(text []byte) error {
	return codec.UnmarshalText(text, func(s string) error { return z.store(Parse[L, B](s)) })
}

func (z *Complex[L, B]) store(w Complex[L, B], err error) error {
	if err == nil {
		*z = w
	}
	return err
}

// MarshalJSON writes the text form as a JSON string.
func (z Complex[L, B]) MarshalJSON() ([]byte, error) {
	return append(z.appendText([]byte{'"'}), '"'), nil
}

// UnmarshalJSON reads a JSON string or a bare number. A null changes nothing.
func (z *Complex[L, B]) UnmarshalJSON(data []byte) error {
	return codec.UnmarshalJSON(data, z.UnmarshalText)
}

// UnmarshalTOML is as [bfloat.BFloat.UnmarshalTOML].
func (z *Complex[L, B]) UnmarshalTOML(value any) error {
	return codec.UnmarshalTOML(value, z.UnmarshalText)
}

// UnmarshalYAML reads a YAML scalar. It keeps every digit, even of a number without quotes.
func (z *Complex[L, B]) UnmarshalYAML(decode func(any) error) error {
	return codec.UnmarshalYAML(decode, z.UnmarshalText)
}

// Value implements [driver.Valuer] with the text form, which needs a text column.
func (z Complex[L, B]) Value() (driver.Value, error) { return string(z.appendText(nil)), nil }

// Scan implements sql.Scanner, as [bfloat.BFloat.Scan] does.
func (z *Complex[L, B]) Scan(src any) error {
	return codec.ScanSQL(src, sibling.Base[B]() == scaled.Binary, z.UnmarshalText)
}

// AppendBinary appends the binary form, which is versioned and the same at every limb width.
func (z Complex[L, B]) AppendBinary(b []byte) ([]byte, error) {
	base := sibling.Base[B]()
	return codec.AppendPair(b, codec.Complex, floatcodec.Append(nil, base, sibling.Number(z.re)), floatcodec.Append(nil, base, sibling.Number(z.im))), nil
}

// MarshalBinary implements [encoding.BinaryMarshaler].
func (z Complex[L, B]) MarshalBinary() ([]byte, error) { return z.AppendBinary(nil) }

// UnmarshalBinary reads the binary form of a complex number or a float of the same base.
func (z *Complex[L, B]) UnmarshalBinary(data []byte) error {
	var w Complex[L, B]
	re, im, err := codec.CutPair(data, codec.Complex)
	if err == nil {
		err = w.re.UnmarshalBinary(re)
	}
	if err == nil && im != nil {
		err = w.im.UnmarshalBinary(im)
	}
	return z.store(w, err)
}

// GobEncode writes the binary form.
func (z Complex[L, B]) GobEncode() ([]byte, error) { return z.AppendBinary(nil) }

// GobDecode reads the binary form.
func (z *Complex[L, B]) GobDecode(data []byte) error { return z.UnmarshalBinary(data) }

// MarshalBSONValue stores the number for version 2 of mongo-driver, as the text form.
func (z Complex[L, B]) MarshalBSONValue() (kind byte, data []byte, err error) {
	return codec.BSONString(z.appendText(nil))
}

// UnmarshalBSONValue reads a string or a number, as Scan would. For null, use a pointer.
func (z *Complex[L, B]) UnmarshalBSONValue(kind byte, data []byte) error {
	return codec.UnmarshalBSON(kind, data, z.Scan)
}

// MarshalBSON always fails, so that version 1 of mongo-driver does not write an empty document.
func (Complex[L, B]) MarshalBSON() ([]byte, error) { return nil, codec.ErrBSONDocument }

// UnmarshalCBOR reads the binary form, which is what CBOR libraries write for this type. It also reads CBOR's own
// integers and floats, and the numbers with the tags 2, 3, 4, 5 and 30. It does not round, except
// that a decimal or a fraction reads a float by its shortest digits. A null changes nothing.
func (z *Complex[L, B]) UnmarshalCBOR(data []byte) error {
	return codec.UnmarshalCBOR(data, z.UnmarshalBinary, z.Scan)
}
