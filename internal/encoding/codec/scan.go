package codec

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bignum/bignum/internal/algorithm/digits"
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
		syntax := digits.Syntax{Base: VerbBase(verb), Prefixes: verb == 'v' || verb == 's'}
		syntax.Underscores = syntax.Prefixes
		if syntax.Base == 0 {
			return fault.With(fault.ErrDomain, fmt.Sprintf("cannot scan an integer with %%%c", verb))
		}
		t := startToken(s)
		if syntax.Prefixes {
			t.acceptAll(digitsOf(max(t.prefix(), 10)) + "_")
		} else {
			t.acceptAll(digitsOf(syntax.Base))
		}
		if err := t.failure(); err != nil {
			return err
		}
		return set(string(t.text), syntax)
	})
}

// FloatScanner reads a float's text and passes it to unmarshalText, without its underscores.
func FloatScanner(unmarshalText func([]byte) error) fmt.Scanner {
	return scannerOf((*token).float, unmarshalText)
}

// FractionScanner is FloatScanner for text that may have a denominator or repeating digits.
func FractionScanner(unmarshalText func([]byte) error) fmt.Scanner {
	return scannerOf((*token).fraction, unmarshalText)
}

func scannerOf(read func(*token), unmarshalText func([]byte) error) fmt.Scanner {
	return scanFunc(func(s fmt.ScanState, verb rune) error {
		if !IsFloatVerb(verb) {
			return fault.With(fault.ErrDomain, fmt.Sprintf("cannot scan a float with %%%c", verb))
		}
		t := startToken(s)
		read(t)
		if err := t.failure(); err != nil {
			return err
		}
		// Each part of a fraction has the syntax of a float.
		if end := bytes.IndexAny(t.text, "/("); end >= 0 {
			return unmarshalText(slices.Concat(withoutUnderscores(t.text[:end]), t.text[end:end+1], withoutUnderscores(t.text[end+1:])))
		}
		return unmarshalText(withoutUnderscores(t.text))
	})
}

// IntervalScanner is FloatScanner for an interval, which may have spaces inside its brackets.
func IntervalScanner(unmarshalText func([]byte) error) fmt.Scanner {
	return scannerOf((*token).interval, unmarshalText)
}

// A token is as much of the input as may be a number. The parser says whether it is one.
type token struct {
	input fmt.ScanState
	text  []byte
	err   error // what ended the input
}

// startToken reads up to the sign.
func startToken(s fmt.ScanState) *token {
	s.SkipSpace()
	t := &token{input: s}
	t.accept("+-")
	return t
}

// accept reads one character, if in lower case it is one of the set.
func (t *token) accept(set string) bool {
	var c rune
	if c, _, t.err = t.input.ReadRune(); t.err != nil {
		return false
	}
	if c >= utf8.RuneSelf || !strings.ContainsRune(set, unicode.ToLower(c)) {
		t.err = t.input.UnreadRune()
		return false
	}
	t.text = append(t.text, byte(c))
	return true
}

func (t *token) acceptAll(set string) {
	for t.accept(set) {
	}
}

// acceptWord reads as much of a word as is there, and reports whether that was any.
func (t *token) acceptWord(word string) bool {
	n := 0
	for n < len(word) && t.accept(word[n:n+1]) {
		n++
	}
	return n > 0
}

// prefix reads a prefix, if there is one, and returns the base.
func (t *token) prefix() int {
	switch {
	case !t.accept("0"):
	case t.accept("b"):
		return 2
	case t.accept("o"):
		return 8
	case t.accept("x"):
		return 16
	}
	return 10
}

// float reads on through a second point or a misplaced p, so that 1.2.3 and 1.5p3 are errors.
func (t *token) float() {
	if t.acceptWord("infinity") || t.acceptWord("nan") {
		return
	}
	mantissa := digitsOf(max(t.prefix(), 10)) + "_."
	for t.acceptAll(mantissa); t.accept("ep"); t.acceptAll(mantissa) {
		t.accept("+-")
	}
}

func (t *token) fraction() {
	t.float()
	switch {
	case t.accept("/"):
		t.float()
	case t.accept("("):
		t.acceptAll(digitsOf(10))
		if t.accept(")") && t.accept("e") {
			t.accept("+-")
			t.acceptAll(digitsOf(10))
		}
	}
}

func (t *token) interval() {
	const inWord = "0123456789abcdefghijklmnopqrstuvwxyz+-./?"
	if len(t.text) == 0 && t.accept("[") {
		t.acceptAll(inWord + ", ")
		t.accept("]")
	} else {
		t.acceptAll(inWord)
	}
}

// failure returns the reader's error. The end of the input is one only before the token.
func (t *token) failure() error {
	switch {
	case !errors.Is(t.err, io.EOF):
		return t.err
	case len(t.text) == 0:
		return io.ErrUnexpectedEOF
	}
	return nil
}

func digitsOf(base int) string { return "0123456789abcdef"[:base] }

// withoutUnderscores returns a float's text without underscores, if all stand between digits.
func withoutUnderscores(text []byte) []byte {
	if bytes.IndexByte(text, '_') < 0 {
		return text
	}
	syntax := digits.FloatSyntax
	syntax.Underscores = true
	if _, err := digits.Scan(Borrow(text), syntax); err != nil {
		return text
	}
	return bytes.ReplaceAll(text, []byte("_"), nil)
}
