package bfloat

import (
	"database/sql/driver"
	"fmt"

	"github.com/bignum/bignum/internal/codec"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// Every decoder leaves its receiver as it was when it fails.

// Format implements [fmt.Formatter] as fmt does for a float64, for the verbs e, E, f, F,
// g, G, x and X. With no precision, s and v give the String form.
func (x BFloat[L, B]) Format(s fmt.State, verb rune) {
	codec.FormatFloat(s, verb, "bfloat.BFloat", codec.Class(x.form()), x.Abs().String, func(format byte, prec int) (string, error) {
		return x.mag().TextMode(format, prec, ToNearestEven)
	})
}

// FmtScanner returns a [fmt.Scanner] that stores into x, as in
// fmt.Sscan(text, x.FmtScanner()). The method name Scan is taken by database/sql.
func (x *BFloat[L, B]) FmtScanner() fmt.Scanner { return codec.FloatScanner(x.UnmarshalText) }

// AppendText appends text that reads back exactly: the String form of a decimal, and
// hexadecimal for a binary number.
func (x BFloat[L, B]) AppendText(b []byte) ([]byte, error) {
	if b = append(b, x.form().prefix()...); !x.IsFinite() {
		return b, nil
	}
	return x.mag().AppendText(b)
}

// UnmarshalText reads what [Parse] does, so it never rounds.
func (x *BFloat[L, B]) UnmarshalText(text []byte) error {
	z, err := Parse[L, B](string(text))
	if err == nil {
		*x = z
	}
	return err
}

// AppendBinary appends the binary form, which is versioned and the same at every limb
// width.
func (x BFloat[L, B]) AppendBinary(b []byte) ([]byte, error) {
	m, exp := x.mag().MantExp()
	return codec.Record[L]{Kind: kind[B](), Class: codec.Class(x.form()), Exp: exp, Mant: rep.Natural[L](m)}.Append(b), nil
}

// UnmarshalBinary reads the binary form of a float of the same base.
func (x *BFloat[L, B]) UnmarshalBinary(data []byte) error {
	r, err := codec.Decode[L](data, kind[B]())
	if err != nil {
		return err
	}
	if rep.Abs(r.Exp) > 2*MaxExp {
		return errRange
	}
	mag := ufloat.New[B](ubig.UBig[L](r.Mant), r.Exp)
	if !inRange(mag) {
		return errRange
	}
	*x = pack(mag, form(r.Class))
	return nil
}

// Value implements [driver.Valuer] with exact decimal text, or Infinity, -Infinity or
// NaN, which suits a NUMERIC column. It fails as [ufloat.ConvertExact] does.
func (x BFloat[L, B]) Value() (driver.Value, error) {
	if !x.IsFinite() {
		return [...]string{infinite: "Infinity", infinite | minus: "-Infinity", notANumber: "NaN"}[x.form()], nil
	}
	z, err := ufloat.ConvertExact[ufloat.Base10](x.mag())
	if err != nil {
		return nil, err
	}
	return x.form().prefix() + z.String(), nil
}

// Scan implements sql.Scanner. A decimal reads a float64 by its shortest digits. For a
// column that may be NULL, use sql.Null.
func (x *BFloat[L, B]) Scan(src any) error {
	return codec.ScanSQL(src, kind[B]().FloatFormat(), x.UnmarshalText)
}

func kind[B ufloat.Base]() codec.Kind {
	if isBinary[B]() {
		return codec.Binary
	}
	return codec.Decimal
}

// MarshalText implements [encoding.TextMarshaler].
func (x BFloat[L, B]) MarshalText() ([]byte, error) { return x.AppendText(nil) }

// MarshalJSON writes the text form as a JSON string, so that no reader loses digits.
func (x BFloat[L, B]) MarshalJSON() ([]byte, error) { return codec.Quote(x.MarshalText()) }

// UnmarshalJSON reads the text form from a JSON string or a bare number. A null
// changes nothing.
func (x *BFloat[L, B]) UnmarshalJSON(data []byte) error {
	return codec.UnmarshalJSON(data, x.UnmarshalText)
}

// MarshalBinary implements [encoding.BinaryMarshaler].
func (x BFloat[L, B]) MarshalBinary() ([]byte, error) { return x.AppendBinary(nil) }

// GobEncode writes the binary form.
func (x BFloat[L, B]) GobEncode() ([]byte, error) { return x.AppendBinary(nil) }

// GobDecode reads the binary form.
func (x *BFloat[L, B]) GobDecode(data []byte) error { return x.UnmarshalBinary(data) }
