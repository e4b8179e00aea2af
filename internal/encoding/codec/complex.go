package codec

import (
	"fmt"
	"io"
	"strings"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/fault"
)

// ParseComplex reads what strconv.ParseComplex does: N, Ni or N±Ni, perhaps in parentheses. It passes on the text of each part that is there.
func ParseComplex(s string, re, im func(text string) error) error {
	start, end := 0, len(s)
	if strings.HasPrefix(s, "(") {
		if !strings.HasSuffix(s, ")") {
			return digits.SyntaxError(s, end, "no closing parenthesis")
		}
		start, end = 1, end-1
	}
	part := func(parse func(string) error, from, to int) error {
		if err := parse(s[from:to]); err != nil {
			return digits.Within(err, s, from)
		}
		return nil
	}
	middle, imaginary := start+secondSign(s[start:end]), strings.HasSuffix(s[start:end], "i")
	switch {
	case middle == end && !imaginary:
		return part(re, start, end)
	case middle == end:
		return part(im, start, end-1)
	case !imaginary:
		return digits.SyntaxError(s, end, "no i after the second part")
	}
	if err := part(re, start, middle); err != nil {
		return err
	}
	if strings.HasPrefix(s[middle:], "+-") {
		middle++
	}
	return part(im, middle, end-1)
}

// secondSign returns where a second number starts, or the length of s.
func secondSign(s string) int {
	exponent := "eE"
	if unsigned := strings.TrimLeft(s, "+-"); strings.HasPrefix(unsigned, "0x") || strings.HasPrefix(unsigned, "0X") {
		exponent = "pP"
	}
	for i := 1; i < len(s); i++ {
		if (s[i] == '+' || s[i] == '-') && strings.IndexByte(exponent, s[i-1]) < 0 {
			return i
		}
	}
	return len(s)
}

// AppendComplexText appends (re±imi).
func AppendComplexText[Text string | []byte](b []byte, re, im Text) []byte {
	if b = append(append(b, '('), re...); im[0] != '-' && im[0] != '+' {
		b = append(b, '+')
	}
	return append(append(b, im...), "i)"...)
}

// FormatComplex implements fmt.Formatter as fmt does for a complex128: each part has the flags, width and precision, and the second has a sign.
func FormatComplex(s fmt.State, verb rune, z fmt.Stringer, re, im fmt.Formatter) {
	if !IsFloatVerb(verb) {
		BadVerb(s, verb, "cmplx.Complex="+z.String())
		return
	}
	write := func(text string) { _, _ = io.WriteString(s, text) } //nolint:errcheck // a Formatter has no way to report an error
	write("(")
	re.Format(s, verb)
	signed := withSign{s, s.Flag('#') && verb != 'v'}
	if verb == 'v' { // which takes + for something else
		verb = 's'
	}
	im.Format(signed, verb)
	write("i)")
}

type withSign struct {
	fmt.State
	sharp bool
}

func (s withSign) Flag(c int) bool {
	if c == '#' {
		return s.sharp
	}
	return c == '+' || s.State.Flag(c)
}

// ComplexScanner is FloatScanner for what ParseComplex reads.
func ComplexScanner(unmarshalText func([]byte) error) fmt.Scanner {
	return scanFunc(func(s fmt.ScanState, verb rune) error {
		if !IsFloatVerb(verb) {
			return fault.With(fault.ErrDomain, fmt.Sprintf("cannot scan a complex number with %%%c", verb))
		}
		t := startToken(s)
		open := len(t.text) == 0 && t.accept("(")
		if open {
			t.accept("+-")
		}
		if t.float(); t.accept("+-") {
			t.float()
		}
		if t.accept("i"); open {
			t.accept(")")
		}
		if err := t.failure(); err != nil {
			return err
		}
		return unmarshalText(t.text)
	})
}
