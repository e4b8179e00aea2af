package big

import (
	"github.com/bignum/bignum/internal/encoding/codec"
)

// MongoDB's driver would write these types as empty documents. The marshallers have value receivers, or it would
// pass over a field that it cannot address.

// MarshalBSONValue stores x for version 2 of mongo-driver. It writes an int64 if x fits that, or else a Decimal128 if x
// fits that, or else a string.
func (x Int) MarshalBSONValue() (kind byte, data []byte, err error) {
	return codec.BSONInteger(signedOf(&x))
}

// UnmarshalBSONValue reads a whole number from a Decimal128, a string, an integer or a double.
func (z *Int) UnmarshalBSONValue(kind byte, data []byte) error {
	return codec.UnmarshalBSON(kind, data, z.scanStored)
}

// MarshalBSONValue stores the number for version 2 of mongo-driver, as the [Rat.RatString] of x.
func (x Rat) MarshalBSONValue() (kind byte, data []byte, err error) {
	return codec.BSONString([]byte(x.RatString()))
}

// UnmarshalBSONValue reads a Decimal128, a string or an integer, or a double by its shortest digits.
func (z *Rat) UnmarshalBSONValue(kind byte, data []byte) error {
	return codec.UnmarshalBSON(kind, data, z.scanStored)
}

// MarshalBSONValue stores the number for version 2 of mongo-driver, as a double if that holds x, and otherwise as
// hexadecimal text.
func (x Float) MarshalBSONValue() (kind byte, data []byte, err error) {
	if f, accuracy := x.Float64(); accuracy == Exact {
		return codec.BSONDouble(f)
	}
	return codec.BSONString(x.Append(nil, 'x', -1))
}

// UnmarshalBSONValue reads a Decimal128, a string, an integer or a double, rounded to the precision of z. If that
// precision is 0, it becomes at least 64, and large enough to hold exactly any number that [Float.MarshalBSONValue]
// wrote.
func (z *Float) UnmarshalBSONValue(kind byte, data []byte) error {
	return codec.UnmarshalBSON(kind, data, func(src any) error { return z.scanStored(src, precisionFor(4, data)) })
}

// MarshalBSON always fails, so that version 1 of mongo-driver does not write an empty document.
func (Int) MarshalBSON() ([]byte, error) { return nil, codec.ErrBSONDocument }

// MarshalBSON always fails, so that version 1 of mongo-driver does not write an empty document.
func (Rat) MarshalBSON() ([]byte, error) { return nil, codec.ErrBSONDocument }

// MarshalBSON always fails, so that version 1 of mongo-driver does not write an empty document.
func (Float) MarshalBSON() ([]byte, error) { return nil, codec.ErrBSONDocument }
