package codec

import (
	"bytes"
	"fmt"
	"strconv"
	"unsafe"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/fault"
)

// UnmarshalJSON passes a JSON string or bare number to unmarshalText. As is the
// convention, null changes nothing.
func UnmarshalJSON(data []byte, unmarshalText func([]byte) error) error {
	data = bytes.Trim(data, " \t\r\n")
	if string(data) == "null" {
		return nil
	}
	if len(data) < 2 || data[0] != '"' || data[len(data)-1] != '"' {
		return unmarshalText(data)
	}
	data = data[1 : len(data)-1]
	if bytes.IndexByte(data, '\\') >= 0 { // some encoders write + as \u002B
		text, err := strconv.Unquote(`"` + string(data) + `"`)
		if err != nil {
			return digits.SyntaxError(string(data), bytes.IndexByte(data, '\\'), "bad escape in a JSON string")
		}
		data = []byte(text)
	}
	return unmarshalText(data)
}

// ScanSQL passes a column's value to unmarshalText. A float64 goes in floatFormat,
// as strconv.FormatFloat knows it.
func ScanSQL(src any, floatFormat byte, unmarshalText func([]byte) error) error {
	switch v := src.(type) {
	case []byte:
		return unmarshalText(v)
	case string:
		return unmarshalText([]byte(v))
	case int64:
		return unmarshalText(strconv.AppendInt(nil, v, 10))
	case uint64:
		return unmarshalText(strconv.AppendUint(nil, v, 10))
	case float64:
		return unmarshalText(strconv.AppendFloat(nil, v, floatFormat, -1, 64))
	case float32:
		return unmarshalText(strconv.AppendFloat(nil, float64(v), floatFormat, -1, 32))
	case nil:
		return fault.With(fault.ErrDomain, "cannot scan NULL into a number; use sql.Null")
	}
	return fault.With(fault.ErrDomain, fmt.Sprintf("cannot scan a %T into a number", src))
}

// Borrow returns text as a string, for a parser that keeps no part of it.
func Borrow(text []byte) string { return unsafe.String(unsafe.SliceData(text), len(text)) }
