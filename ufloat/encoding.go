package ufloat

import (
	"database/sql/driver"
	"fmt"

	"github.com/bignum/bignum/internal/codec"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/ubig"
)

// Every decoder leaves its receiver as it was when it fails.

// Format implements [fmt.Formatter] as fmt does for a float64, for the verbs e, E, f, F,
// g, G, x and X. With no precision, s and v give the String form.
func (x UFloat[L, B]) Format(s fmt.State, verb rune) {
	codec.FormatFloat(s, verb, "ufloat.UFloat", codec.Positive, x.String, func(format byte, prec int) (string, error) {
		return x.TextMode(format, prec, ToNearestEven)
	})
}

// FmtScanner returns a [fmt.Scanner] that stores into x, as in
// fmt.Sscan(text, x.FmtScanner()). The method name Scan is taken by database/sql.
func (x *UFloat[L, B]) FmtScanner() fmt.Scanner { return codec.FloatScanner(x.UnmarshalText) }

// AppendText appends text that reads back exactly: the String form of a decimal, and
// hexadecimal for a binary number.
func (x UFloat[L, B]) AppendText(b []byte) ([]byte, error) {
	if isBinary[B]() {
		return append(b, x.Text('x', -1)...), nil
	}
	return append(b, x.String()...), nil
}

// UnmarshalText reads what [Parse] does, so it never rounds.
func (x *UFloat[L, B]) UnmarshalText(text []byte) error {
	z, err := Parse[L, B](string(text))
	if err == nil {
		*x = z
	}
	return err
}

// AppendBinary appends the binary form, which is versioned and the same at every limb
// width.
func (x UFloat[L, B]) AppendBinary(b []byte) ([]byte, error) {
	return codec.Record[L]{Kind: kind[B](), Exp: rep.Scaled[L](x).Exp(), Mant: rep.Scaled[L](x).Mant()}.Append(b), nil
}

// UnmarshalBinary reads the binary form of a float of the same base.
func (x *UFloat[L, B]) UnmarshalBinary(data []byte) error {
	r, err := codec.Decode[L](data, kind[B]())
	m := ubig.UBig[L](r.Mant)
	switch {
	case err != nil:
		return err
	case r.Class == codec.Negative:
		return fault.ErrNegative
	case r.Class != codec.Positive:
		return errNotFinite
	case !fits[B](m, r.Exp):
		return errExponent
	}
	*x = New[B](m, r.Exp)
	return nil
}

// Value implements [driver.Valuer] with exact decimal text, which suits a NUMERIC column.
// It fails as [ConvertExact] does.
func (x UFloat[L, B]) Value() (driver.Value, error) {
	z, err := ConvertExact[Base10](x)
	if err != nil {
		return nil, err
	}
	return z.String(), nil
}

// Scan implements sql.Scanner. A decimal reads a float64 by its shortest digits. For a
// column that may be NULL, use sql.Null.
func (x *UFloat[L, B]) Scan(src any) error {
	return codec.ScanSQL(src, kind[B]().FloatFormat(), x.UnmarshalText)
}

func kind[B Base]() codec.Kind {
	if isBinary[B]() {
		return codec.Binary
	}
	return codec.Decimal
}

// MarshalText implements [encoding.TextMarshaler].
func (x UFloat[L, B]) MarshalText() ([]byte, error) { return x.AppendText(nil) }

// MarshalJSON writes the text form as a JSON string, so that no reader loses digits.
func (x UFloat[L, B]) MarshalJSON() ([]byte, error) { return codec.Quote(x.MarshalText()) }

// UnmarshalJSON reads the text form from a JSON string or a bare number. A null
// changes nothing.
func (x *UFloat[L, B]) UnmarshalJSON(data []byte) error {
	return codec.UnmarshalJSON(data, x.UnmarshalText)
}

// MarshalBinary implements [encoding.BinaryMarshaler].
func (x UFloat[L, B]) MarshalBinary() ([]byte, error) { return x.AppendBinary(nil) }

// GobEncode writes the binary form.
func (x UFloat[L, B]) GobEncode() ([]byte, error) { return x.AppendBinary(nil) }

// GobDecode reads the binary form.
func (x *UFloat[L, B]) GobDecode(data []byte) error { return x.UnmarshalBinary(data) }
