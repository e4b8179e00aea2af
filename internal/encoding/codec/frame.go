package codec

import (
	"bytes"
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/fault"
)

// blanks are the white space of JSON and XML.
const blanks = " \t\r\n"

// UnmarshalText passes text to parse without the white space around it, as in <v> 1.50 </v>.
func UnmarshalText(text []byte, parse func(s string) error) error {
	s := Borrow(text)
	start, end := 0, len(s)
	for start < end && isBlank(s[start]) {
		start++
	}
	for start < end && isBlank(s[end-1]) {
		end--
	}
	if err := parse(s[start:end]); err != nil {
		return placed(err, s, start)
	}
	return nil
}

func isBlank(c byte) bool { return c <= ' ' && strings.IndexByte(blanks, c) >= 0 }

// placed returns the error for all of s, given that for the part from start on.
func placed(err error, s string, start int) error {
	err = digits.Within(err, s, start)
	// Some TOML and YAML decoders hand over a bare 1_000 as it stands.
	if syntax, ok := errors.AsType[*digits.Error](err); ok && strings.HasPrefix(s[syntax.Offset:], "_") {
		syntax.Reason += "; quote the number, without underscores"
	}
	return err
}

// UnmarshalJSON passes a JSON string or bare number to unmarshalText. As is the
// convention, null changes nothing.
func UnmarshalJSON(data []byte, unmarshalText func([]byte) error) error {
	data = bytes.Trim(data, blanks)
	if string(data) == "null" {
		return nil
	}
	if len(data) < 2 || data[0] != '"' || data[len(data)-1] != '"' {
		return unmarshalText(data)
	}
	data = data[1 : len(data)-1]
	if bytes.IndexByte(data, '\\') >= 0 { // some encoders write + as \u002B, and / as \/, which Go lacks
		text, err := strconv.Unquote(`"` + strings.ReplaceAll(string(data), `\/`, "/") + `"`)
		if err != nil {
			return digits.SyntaxError(string(data), bytes.IndexByte(data, '\\'), "bad escape in a JSON string")
		}
		data = []byte(text)
	}
	return unmarshalText(data)
}

// ScanSQL passes a column's value to unmarshalText. A float goes by its exact value if `exactly`,
// and otherwise by its shortest digits.
func ScanSQL(src any, exactly bool, unmarshalText func([]byte) error) error {
	switch v := reflect.ValueOf(src); {
	case src == nil:
		return fault.With(fault.ErrDomain, "cannot scan NULL into a number; use sql.Null")
	case v.Kind() == reflect.String:
		return unmarshalText([]byte(v.String()))
	case v.Kind() == reflect.Slice && v.Type().Elem().Kind() == reflect.Uint8:
		return unmarshalText(v.Bytes())
	case v.CanInt():
		return unmarshalText(strconv.AppendInt(nil, v.Int(), 10))
	case v.CanUint():
		return unmarshalText(strconv.AppendUint(nil, v.Uint(), 10))
	case v.CanFloat():
		if exactly && unmarshalText(strconv.AppendFloat(nil, v.Float(), 'x', -1, 64)) == nil {
			return nil
		}
		// What fails exactly, for a sign or a fraction, fails this way too, and reads better.
		return unmarshalText(strconv.AppendFloat(nil, v.Float(), 'g', -1, v.Type().Bits()))
	}
	return fault.With(fault.ErrDomain, fmt.Sprintf("cannot scan a %T into a number", src))
}

// Borrow returns text as a string, for a parser that keeps no part of it.
func Borrow(text []byte) string { return unsafe.String(unsafe.SliceData(text), len(text)) }
