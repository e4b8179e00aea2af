package codec

import (
	"bytes"
	"errors"
	"strconv"
	"strings"
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/digits"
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

// Borrow returns text as a string, for a parser that keeps no part of it.
func Borrow(text []byte) string { return unsafe.String(unsafe.SliceData(text), len(text)) }
