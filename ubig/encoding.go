package ubig

import (
	"database/sql/driver"
	"fmt"

	"github.com/bignum/bignum/internal/codec"
	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/rep"
)

// Every decoder leaves its receiver as it was when it fails.

// Format implements [fmt.Formatter] as big.Int does, for the verbs b, o, O, d, x, X, s
// and v.
func (x UBig[L]) Format(s fmt.State, verb rune) {
	codec.FormatInteger(s, verb, "ubig.UBig", false, x.Text)
}

// FmtScanner returns a [fmt.Scanner] that stores into x, as in
// fmt.Sscan(text, x.FmtScanner()). The method name Scan is taken by database/sql.
func (x *UBig[L]) FmtScanner() fmt.Scanner { return codec.IntegerScanner(x.decode) }

func (x *UBig[L]) decode(text string, syntax digits.Syntax) error {
	m, err := codec.ParseUnsigned[L](text, syntax)
	if err == nil {
		*x = UBig[L](m)
	}
	return err
}

// AppendText appends x in decimal.
func (x UBig[L]) AppendText(b []byte) ([]byte, error) { return x.Append(b, 10), nil }

// UnmarshalText reads a whole number in decimal, or after a prefix 0b, 0o or 0x. It
// reads 010 as ten, and accepts 12.00 and 1e3.
func (x *UBig[L]) UnmarshalText(text []byte) error { return x.decode(string(text), digits.FloatSyntax) }

// AppendBinary appends the binary form, which is versioned and the same at every limb
// width.
func (x UBig[L]) AppendBinary(b []byte) ([]byte, error) {
	return codec.Record[L]{Kind: codec.Integer, Mant: rep.Natural[L](x)}.Append(b), nil
}

// UnmarshalBinary reads the binary form of an unsigned or signed integer.
func (x *UBig[L]) UnmarshalBinary(data []byte) error {
	r, err := codec.Decode[L](data, codec.Integer)
	if err != nil {
		return err
	}
	if r.Class == codec.Negative {
		return ErrNegative
	}
	*x = UBig[L](r.Mant)
	return nil
}

// Value implements [driver.Valuer] with decimal text, which suits a NUMERIC column.
func (x UBig[L]) Value() (driver.Value, error) { return x.String(), nil }

// Scan implements sql.Scanner for text and numbers that are whole. For a column that
// may be NULL, use sql.Null.
func (x *UBig[L]) Scan(src any) error { return codec.ScanSQL(src, 'x', x.UnmarshalText) }

// MarshalText implements [encoding.TextMarshaler].
func (x UBig[L]) MarshalText() ([]byte, error) { return x.AppendText(nil) }

// MarshalJSON writes the text form as a JSON string, so that no reader loses digits.
func (x UBig[L]) MarshalJSON() ([]byte, error) { return codec.Quote(x.MarshalText()) }

// UnmarshalJSON reads the text form from a JSON string or a bare number. A null
// changes nothing.
func (x *UBig[L]) UnmarshalJSON(data []byte) error { return codec.UnmarshalJSON(data, x.UnmarshalText) }

// MarshalBinary implements [encoding.BinaryMarshaler].
func (x UBig[L]) MarshalBinary() ([]byte, error) { return x.AppendBinary(nil) }

// GobEncode writes the binary form.
func (x UBig[L]) GobEncode() ([]byte, error) { return x.AppendBinary(nil) }

// GobDecode reads the binary form.
func (x *UBig[L]) GobDecode(data []byte) error { return x.UnmarshalBinary(data) }
