package sbig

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
func (x SBig[L]) Format(s fmt.State, verb rune) {
	codec.FormatInteger(s, verb, "sbig.SBig", x.negative(), x.Magnitude().Text)
}

// FmtScanner returns a [fmt.Scanner] that stores into x, as in
// fmt.Sscan(text, x.FmtScanner()). The method name Scan is taken by database/sql.
func (x *SBig[L]) FmtScanner() fmt.Scanner { return codec.IntegerScanner(x.decode) }

func (x *SBig[L]) decode(text string, syntax digits.Syntax) error {
	z, err := parse[L](text, syntax)
	if err == nil {
		*x = z
	}
	return err
}

// AppendText appends x in decimal.
func (x SBig[L]) AppendText(b []byte) ([]byte, error) { return x.Append(b, 10), nil }

// UnmarshalText is [ubig.UBig.UnmarshalText] with an optional sign.
func (x *SBig[L]) UnmarshalText(text []byte) error { return x.decode(string(text), digits.FloatSyntax) }

// AppendBinary appends the binary form, which is versioned and the same at every limb
// width.
func (x SBig[L]) AppendBinary(b []byte) ([]byte, error) {
	r := codec.Record[L]{Kind: codec.Integer, Mant: rep.Natural[L](x.Magnitude())}
	if x.negative() {
		r.Class = codec.Negative
	}
	return r.Append(b), nil
}

// UnmarshalBinary reads the binary form of an unsigned or signed integer.
func (x *SBig[L]) UnmarshalBinary(data []byte) error {
	r, err := codec.Decode[L](data, codec.Integer)
	if err == nil {
		*x = SBig[L](rep.FromMagnitude(r.Mant, r.Class == codec.Negative))
	}
	return err
}

// Value implements [driver.Valuer] with decimal text, which suits a NUMERIC column.
func (x SBig[L]) Value() (driver.Value, error) { return x.String(), nil }

// Scan implements sql.Scanner for text and numbers that are whole. For a column that
// may be NULL, use sql.Null.
func (x *SBig[L]) Scan(src any) error { return codec.ScanSQL(src, 'x', x.UnmarshalText) }

// MarshalText implements [encoding.TextMarshaler].
func (x SBig[L]) MarshalText() ([]byte, error) { return x.AppendText(nil) }

// MarshalJSON writes the text form as a JSON string, so that no reader loses digits.
func (x SBig[L]) MarshalJSON() ([]byte, error) { return codec.Quote(x.MarshalText()) }

// UnmarshalJSON reads the text form from a JSON string or a bare number. A null
// changes nothing.
func (x *SBig[L]) UnmarshalJSON(data []byte) error { return codec.UnmarshalJSON(data, x.UnmarshalText) }

// MarshalBinary implements [encoding.BinaryMarshaler].
func (x SBig[L]) MarshalBinary() ([]byte, error) { return x.AppendBinary(nil) }

// GobEncode writes the binary form.
func (x SBig[L]) GobEncode() ([]byte, error) { return x.AppendBinary(nil) }

// GobDecode reads the binary form.
func (x *SBig[L]) GobDecode(data []byte) error { return x.UnmarshalBinary(data) }
