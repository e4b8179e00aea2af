package literal

import (
	"cmp"
	"encoding"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// Separators names the marks in a person's numbers. A zero field names none.
//
// A space as Group stands for any kind of space, and an apostrophe for either kind.
// Naming one of ',' and '.' as Group makes the other the default Decimal.
type Separators struct {
	Group, Decimal rune
}

// Normalize rewrites a decimal number as a person might type or paste it into the plain
// form that every Parse function reads, such as -1234.5e3.
//
// It accepts spaces, byte-order marks and direction marks around the number, a Unicode
// minus or dash, full-width forms, and an exponent. Leading zeros do not mean octal.
// Groups must have three digits, or two before the last three as in India.
//
// It never guesses. With no separator named, a comma is an error, and so is a point that
// could be a group mark, as in 1.234. The error matches [ubig.ErrSyntax], or
// [ubig.ErrDomain] for unusable separators.
func Normalize(s string, marks Separators) (string, error) {
	r, err := newReader(s, marks)
	if err != nil {
		return "", err
	}
	r.sign()
	whole, err := r.groupedDigits()
	if err != nil {
		return "", err
	}
	places, pointAt := 0, r.at
	if r.accept(cmp.Or(r.marks.Decimal, '.'), '.') {
		places = r.digits()
	}
	if whole+places == 0 {
		return "", r.unexpected()
	}
	hasExponent := r.accept('e', 'e') || r.accept('E', 'e')
	if hasExponent {
		r.sign()
		if r.digits() == 0 {
			return "", r.unexpected()
		}
	}
	if r.at < r.end {
		return "", r.unexpected()
	}
	text := string(r.plain)
	looksGrouped := places == 3 && 1 <= whole && whole <= 3 && !hasExponent && strings.TrimLeft(text, "+-")[0] != '0'
	if looksGrouped && r.marks == (Separators{}) {
		return "", digits.SyntaxError(s, pointAt, ambiguous('.'))
	}
	return text, nil
}

// LenientUint returns the value of [Normalize]'s text as an unsigned integer.
func LenientUint[L limb.Type](s string, marks Separators) (ubig.UBig[L], error) {
	return lenient[ubig.UBig[L]](s, marks)
}

// LenientInt returns the value of [Normalize]'s text as a signed integer.
func LenientInt[L limb.Type](s string, marks Separators) (sbig.SBig[L], error) {
	return lenient[sbig.SBig[L]](s, marks)
}

// LenientFloat returns the value of [Normalize]'s text as a float, exactly. To round it,
// pass that text to [bfloat.Context.Parse].
func LenientFloat[L limb.Type, B ufloat.Base](s string, marks Separators) (bfloat.BFloat[L, B], error) {
	return lenient[bfloat.BFloat[L, B]](s, marks)
}

func lenient[N any, P interface {
	*N
	encoding.TextUnmarshaler
}](s string, marks Separators) (number N, err error) {
	text, err := Normalize(s, marks)
	if err == nil {
		err = P(&number).UnmarshalText([]byte(text))
	}
	return number, err
}

func ambiguous(c rune) string {
	return fmt.Sprintf("%q is ambiguous: name it as the group or the decimal separator", c)
}

// A reader copies the text between at and end to plain, in plain characters.
type reader struct {
	text    string
	at, end int
	marks   Separators
	plain   []byte
}

func newReader(s string, marks Separators) (*reader, error) {
	marks = Separators{usual(marks.Group), usual(marks.Decimal)}
	marks.Decimal = cmp.Or(marks.Decimal, map[rune]rune{',': '.', '.': ','}[marks.Group])
	if marks.Group != 0 && marks.Group == marks.Decimal || marks.Decimal == ' ' ||
		strings.ContainsAny(string([]rune{marks.Group, marks.Decimal}), "0123456789+-eE\uFFFD") {
		return nil, fault.With(fault.ErrDomain, "the separators must differ from each other, and from digits, signs and e")
	}
	padding := func(c rune) bool {
		return unicode.IsSpace(c) || strings.ContainsRune("\uFEFF\u200B\u200E\u200F\u202A\u202C\u202D", c)
	}
	rest := strings.TrimLeftFunc(s, padding)
	at := len(s) - len(rest)
	return &reader{s, at, at + len(strings.TrimRightFunc(rest, padding)), marks, make([]byte, 0, len(rest))}, nil
}

// usual maps the look-alikes of an ASCII character to it.
func usual(c rune) rune {
	switch {
	case '！' <= c && c <= '～':
		return c - '！' + '!'
	case c == '−' || c == '–' || c == '﹣' || c == '‐' || c == '‑':
		return '-'
	case c == '’':
		return '\''
	case unicode.Is(unicode.Zs, c):
		return ' '
	}
	return c
}

func (r *reader) peek() (c rune, size int) {
	c, size = utf8.DecodeRuneInString(r.text[r.at:r.end])
	return usual(c), size
}

// accept passes over want, if that is next, and writes `as` unless it is 0.
func (r *reader) accept(want rune, as byte) bool {
	c, size := r.peek()
	if c != want || want == 0 {
		return false
	}
	r.at += size
	if as != 0 {
		r.plain = append(r.plain, as)
	}
	return true
}

func (r *reader) sign() {
	if !r.accept('-', '-') {
		r.accept('+', 0)
	}
}

func (r *reader) digits() (n int) {
	for c, size := r.peek(); '0' <= c && c <= '9'; c, size = r.peek() {
		r.plain, r.at, n = append(r.plain, byte(c)), r.at+size, n+1
	}
	return n
}

// groupedDigits reads the digits before the point, and returns their number.
func (r *reader) groupedDigits() (total int, err error) {
	first, markAt := r.digits(), r.at
	leadingZero := first > 0 && r.plain[len(r.plain)-first] == '0'
	var groups []int
	for total = first; first > 0 && r.accept(r.marks.Group, 0); total += groups[len(groups)-1] {
		groups = append(groups, r.digits())
	}
	if n := len(groups) - 1; n >= 0 {
		size := groups[0]
		alike := !slices.ContainsFunc(groups[:n], func(g int) bool { return g != size })
		proper := alike && groups[n] == 3 && (size == 2 || size == 3) && first <= size
		if leadingZero || !proper {
			return 0, digits.SyntaxError(r.text, markAt, "the digits are not in proper groups; is the group separator the right one?")
		}
	}
	return total, nil
}

func (r *reader) unexpected() error {
	c, size := r.peek()
	reason := fmt.Sprintf("%q is not part of a number", c)
	if size == 0 {
		reason = "a digit is missing"
	} else if strings.ContainsRune(",.' ", c) && c != r.marks.Group && c != r.marks.Decimal {
		reason = ambiguous(c)
	}
	return digits.SyntaxError(r.text, r.at, reason)
}
