package codec

import (
	"fmt"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
)

// AppendInteger appends the binary form of x.
func AppendInteger(b []byte, x integer.Int) []byte {
	r := Record{Kind: Integer, Mant: x.Magnitude()}
	if x.Negative() {
		r.Class = Negative
	}
	return r.Append(b)
}

// QuoteInteger returns x as a JSON string.
func QuoteInteger(w integer.Integers, x integer.Int) []byte {
	text := append(make([]byte, 0, x.BitLen()/3+4), '"')
	return append(w.Append(text, x, 10), '"')
}

// An IntegerDecoder reads the stored forms into a variable, which it leaves alone if it fails.
type IntegerDecoder struct {
	unsigned *integer.Nat
	signed   *integer.Int // if unsigned is nil
	width    integer.Width
}

// IntoNat returns the decoder for z.
func IntoNat(z *integer.Nat, w integer.Width) IntegerDecoder {
	return IntegerDecoder{unsigned: z, width: w}
}

// IntoInt returns the decoder for z.
func IntoInt(z *integer.Int, w integer.Width) IntegerDecoder {
	return IntegerDecoder{signed: z, width: w}
}

func (d IntegerDecoder) read(text string, syntax digits.Syntax) error {
	if d.unsigned != nil {
		x, err := integer.Naturals(d.width).Read(text, syntax)
		if err == nil {
			*d.unsigned = x
		}
		return err
	}
	x, err := integer.Integers(d.width).Read(text, syntax)
	if err == nil {
		*d.signed = x
	}
	return err
}

// Text reads a whole number, which may be written as a float.
//
//go:noinline
func (d IntegerDecoder) Text(text []byte) error {
	return UnmarshalText(text, func(s string) error { return d.read(s, digits.FloatSyntax) })
}

// TOML reads a value from BurntSushi/toml.
//
//go:noinline
func (d IntegerDecoder) TOML(value any) error { return UnmarshalTOML(value, d.Text) }

// YAML reads a scalar.
//
//go:noinline
func (d IntegerDecoder) YAML(decode func(any) error) error { return UnmarshalYAML(decode, d.Text) }

// JSON reads a string or a bare number.
//
//go:noinline
func (d IntegerDecoder) JSON(data []byte) error { return UnmarshalJSON(data, d.Text) }

// SQL reads a column's value.
//
//go:noinline
func (d IntegerDecoder) SQL(src any) error { return ScanSQL(src, true, d.Text) }

// BSON reads a value as SQL does.
//
//go:noinline
func (d IntegerDecoder) BSON(kind byte, data []byte) error { return UnmarshalBSON(kind, data, d.SQL) }

// CBOR reads an item whose value is whole.
//
//go:noinline
func (d IntegerDecoder) CBOR(data []byte) error {
	return CBORReaders{Bytes: d.Binary, Scan: d.SQL, Integer: d.store}.Read(data)
}

// FmtScanner returns the decoder as a fmt.Scanner.
//
//go:noinline
func (d IntegerDecoder) FmtScanner() fmt.Scanner { return integerScanner(d.read) }

// Binary reads the binary form.
func (d IntegerDecoder) Binary(data []byte) error {
	r, err := Decode(data, Integer)
	if err != nil {
		return err
	}
	return d.store(integer.Signed(r.Mant, r.Class == Negative))
}

func (d IntegerDecoder) store(x integer.Int) error {
	switch {
	case d.unsigned == nil:
		*d.signed = x
	case x.Negative():
		return fault.ErrNegative
	default:
		*d.unsigned = x.Magnitude()
	}
	return nil
}
