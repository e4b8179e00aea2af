package interval

import (
	"database/sql/driver"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	"github.com/bignum/bignum/internal/approx/intervalmath"
	"github.com/bignum/bignum/internal/encoding/codec"
	"github.com/bignum/bignum/internal/encoding/floatcodec"
)

// Every decoder leaves its receiver as it was when it fails. It ignores white space around text, and reads a single number as a point.

func (x Interval[L, B]) appendText(b []byte) []byte {
	return append(b, intervalmath.Exact(sibling.Base[B](), x.v)...)
}

// AppendText appends text that reads back exactly: the String form of a decimal interval, and hexadecimal ends for a binary one.
func (x Interval[L, B]) AppendText(b []byte) ([]byte, error) { return x.appendText(b), nil }

// MarshalText implements [encoding.TextMarshaler].
func (x Interval[L, B]) MarshalText() ([]byte, error) { return x.appendText(nil), nil }

// UnmarshalText reads what [Parse] does at Prec 0, so it never rounds. In base 2 it refuses "0.1".
func (x *Interval[L, B]) UnmarshalText(text []byte) error {
	return codec.UnmarshalText(text, func(s string) error {
		return x.store(intervalmath.Parse(sibling.Evaluator(new(bfloat.Context[L, B])), s))
	})
}

func (x *Interval[L, B]) store(v intervalmath.Interval, err error) error {
	if err == nil {
		*x = Interval[L, B]{v}
	}
	return err
}

// MarshalJSON writes the text form as a JSON string.
func (x Interval[L, B]) MarshalJSON() ([]byte, error) {
	return append(x.appendText([]byte{'"'}), '"'), nil
}

// UnmarshalJSON reads a JSON string or a bare number. A null changes nothing.
func (x *Interval[L, B]) UnmarshalJSON(data []byte) error {
	return codec.UnmarshalJSON(data, x.UnmarshalText)
}

// UnmarshalTOML is as [bfloat.BFloat.UnmarshalTOML].
func (x *Interval[L, B]) UnmarshalTOML(value any) error {
	return codec.UnmarshalTOML(value, x.UnmarshalText)
}

// UnmarshalYAML reads a YAML scalar. It keeps every digit, even of a number without quotes.
func (x *Interval[L, B]) UnmarshalYAML(decode func(any) error) error {
	return codec.UnmarshalYAML(decode, x.UnmarshalText)
}

// Value implements [driver.Valuer] with the text form, which needs a text column.
func (x Interval[L, B]) Value() (driver.Value, error) { return string(x.appendText(nil)), nil }

// Scan implements sql.Scanner for text and numbers. It reads a Go float by its exact value, in either base. For a column that may be NULL, use sql.Null.
func (x *Interval[L, B]) Scan(src any) error {
	return codec.ScanSQL(src, true, x.UnmarshalText)
}

// AppendBinary appends the binary form, which is versioned and the same at every limb width.
func (x Interval[L, B]) AppendBinary(b []byte) ([]byte, error) {
	return codec.AppendPair(b, codec.Interval, floatcodec.Append(nil, sibling.Base[B](), x.v.Lo), floatcodec.Append(nil, sibling.Base[B](), x.v.Hi)), nil
}

// MarshalBinary implements [encoding.BinaryMarshaler].
func (x Interval[L, B]) MarshalBinary() ([]byte, error) { return x.AppendBinary(nil) }

// UnmarshalBinary reads the binary form of an interval or a finite float of the same base.
func (x *Interval[L, B]) UnmarshalBinary(data []byte) error {
	var lo, hi bfloat.BFloat[L, B]
	low, high, err := codec.CutPair(data, codec.Interval)
	if err == nil {
		err = lo.UnmarshalBinary(low)
	}
	if hi = lo; err == nil && high != nil {
		err = hi.UnmarshalBinary(high)
	}
	if err != nil {
		return err
	}
	return x.store(intervalmath.FromStored(sibling.Base[B](), sibling.Number(lo), sibling.Number(hi)))
}

// GobEncode writes the binary form.
func (x Interval[L, B]) GobEncode() ([]byte, error) { return x.AppendBinary(nil) }

// GobDecode reads the binary form.
func (x *Interval[L, B]) GobDecode(data []byte) error { return x.UnmarshalBinary(data) }

// MarshalBSONValue stores the number for version 2 of mongo-driver, as the text form.
func (x Interval[L, B]) MarshalBSONValue() (kind byte, data []byte, err error) {
	return codec.BSONString(x.appendText(nil))
}

// UnmarshalBSONValue reads a string or a number, as Scan would. For null, use a pointer.
func (x *Interval[L, B]) UnmarshalBSONValue(kind byte, data []byte) error {
	return codec.UnmarshalBSON(kind, data, x.Scan)
}

// MarshalBSON always fails, so that version 1 of mongo-driver does not write an empty document.
func (Interval[L, B]) MarshalBSON() ([]byte, error) { return nil, codec.ErrBSONDocument }

// UnmarshalCBOR reads the binary form, which is what CBOR libraries write for this type. It also reads CBOR's own
// integers and floats, and the numbers with the tags 2, 3, 4, 5 and 30. It never rounds. A null changes nothing.
func (x *Interval[L, B]) UnmarshalCBOR(data []byte) error {
	return codec.UnmarshalCBOR(data, x.UnmarshalBinary, x.Scan)
}
