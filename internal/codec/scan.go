package codec

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/fault"
)

// A scanFunc is a fmt.Scanner.
type scanFunc func(s fmt.ScanState, verb rune) error

// Scan calls f.
func (f scanFunc) Scan(s fmt.ScanState, verb rune) error { return f(s, verb) }

// integerScanner reads an integer's text, in the base of the verb, and passes it to
// set. Under %v and %s a prefix chooses the base.
func integerScanner(set func(text string, syntax digits.Syntax) error) fmt.Scanner {
	return scanFunc(func(s fmt.ScanState, verb rune) error {
		syntax := digits.Syntax{Base: verbBase(verb), Prefixes: verb == 'v' || verb == 's'}
		if syntax.Underscores = syntax.Prefixes; syntax.Base == 0 {
			return fault.With(fault.ErrDomain, fmt.Sprintf("cannot scan an integer with %%%c", verb))
		}
		text, err := token(s, syntax)
		if err != nil {
			return err
		}
		return set(string(text), syntax)
	})
}

// FloatScanner reads a float's text and passes it to unmarshalText.
func FloatScanner(unmarshalText func([]byte) error) fmt.Scanner {
	return scanFunc(func(s fmt.ScanState, verb rune) error {
		if !strings.ContainsRune("eEfFgGxXvs", verb) {
			return fault.With(fault.ErrDomain, fmt.Sprintf("cannot scan a float with %%%c", verb))
		}
		text, err := token(s, digits.FloatSyntax)
		if err != nil {
			return err
		}
		return unmarshalText(text)
	})
}

func startsSpecial(word string) bool {
	return slices.ContainsFunc([]string{"infinity", "nan"}, func(name string) bool { return strings.HasPrefix(name, word) })
}

// token reads for as long as the text may be a number, and leaves it to the scanner
// to say whether it is one.
func token(s fmt.ScanState, syntax digits.Syntax) ([]byte, error) {
	var body []byte // what follows the sign, in lower case, as far as it matters
	var previous rune
	text, err := s.Token(true, func(c rune) bool {
		c = unicode.ToLower(c)
		exponent := 'e'
		if bytes.HasPrefix(body, []byte("0x")) {
			syntax.Base, exponent = 16, 'p'
		}
		word := string(body) + string(c)
		var ok bool
		switch {
		case c == '+' || c == '-':
			ok = previous == 0 || syntax.Float && previous == exponent
		case syntax.Prefixes && (word == "0x" || word == "0b" || word == "0o"), syntax.Underscores && c == '_':
			ok = true
		case syntax.Float && (c == '.' || c == exponent || startsSpecial(word)):
			ok = true
		default:
			ok = strings.ContainsRune("0123456789abcdef"[:syntax.Base], c)
		}
		if len(body) < len("infinity") && c != '+' && c != '-' {
			body = append(body, byte(c))
		}
		previous = c
		return ok
	})
	if err == nil && len(text) == 0 && previous == 0 {
		return nil, io.ErrUnexpectedEOF
	}
	return text, err
}
