package codec

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/bignum/bignum/internal/fault"
)

// Some decoders of configuration files make a float64 of a bare number before they call
// UnmarshalText. This file takes their other hooks, to get at the digits or to refuse.

// A float64 keeps any 15 digits, down to the least normal number.
const sureDigits, leastNormal = 15, 0x1p-1022

// UnmarshalTOML passes a value from BurntSushi/toml to unmarshalText. That package has made a
// float64 of a bare float, and would cut it to six places. Here those are the least that it gets.
func UnmarshalTOML(value any, unmarshalText func([]byte) error) error {
	switch v := value.(type) {
	case string:
		return unmarshalText([]byte(v))
	case int64:
		return unmarshalText(strconv.AppendInt(nil, v, 10))
	case float64:
		if math.IsInf(v, 0) || math.IsNaN(v) {
			return unmarshalText(strconv.AppendFloat(nil, v, 'f', -1, 64))
		}
		whole, places, _ := strings.Cut(strconv.FormatFloat(v, 'f', -1, 64), ".")
		if len(strings.Trim(whole+places, "-0")) > sureDigits || v != 0 && math.Abs(v) < leastNormal {
			return bareTOMLFloat(v)
		}
		return unmarshalText([]byte(whole + "." + places + "000000"[min(len(places), 6):]))
	}
	return fault.With(fault.ErrDomain, fmt.Sprintf("cannot read a TOML %T as a number", value))
}

// UnmarshalExactTOML is UnmarshalTOML, but trusts no finite float.
func UnmarshalExactTOML(value any, unmarshalText func([]byte) error) error {
	if f, bare := value.(float64); bare && !math.IsNaN(f) && !math.IsInf(f, 0) {
		return bareTOMLFloat(f)
	}
	return UnmarshalTOML(value, unmarshalText)
}

func bareTOMLFloat(v float64) error {
	return fault.With(fault.ErrDomain, fmt.Sprintf("the TOML decoder may have rounded the bare number %v; quote it", v))
}

// UnmarshalYAML passes a scalar to unmarshalText, as it is written.
func UnmarshalYAML(decode func(into any) error, unmarshalText func([]byte) error) error {
	var text yamlText
	if err := decode(&text); err != nil {
		return err
	}
	// The source may also hold a tag, an anchor and a comment. Only a word that rounds to
	// the decoder's own value can be the number.
	var source yamlSource
	if rounded, err := strconv.ParseFloat(string(text), 64); err == nil && decode(&source) == nil {
		written, _, _ := strings.Cut(string(source), "#")
		for word := range strings.FieldsSeq(written) {
			word := withoutUnderscores([]byte(word))
			if v, err := strconv.ParseFloat(string(word), 64); err == nil && v == rounded {
				return unmarshalText(word)
			}
		}
	}
	return unmarshalText([]byte(text))
}

// A yamlText is what any YAML decoder gives a TextUnmarshaler.
type yamlText string

func (t *yamlText) UnmarshalText(text []byte) error {
	*t = yamlText(text)
	return nil
}

// A yamlSource is a node's source, which goccy/go-yaml gives through this method. Other decoders
// give the string that it is.
type yamlSource string

func (s *yamlSource) UnmarshalYAML(source []byte) error {
	*s = yamlSource(source)
	return nil
}
