package literal

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/fault"
)

func ambiguous(c rune) string {
	return fmt.Sprintf("%q is ambiguous: name it as the group or the decimal separator", c)
}

// A reader copies the text between at and end to plain, in plain characters.
type reader struct {
	text    string
	at, end int
	marks   Separators
	plain   []byte
	zero    rune // of the script that the digits so far are in
}

func newReader(s string, marks Separators) (*reader, error) {
	marks = Separators{usual(marks.Group), usual(marks.Decimal)}
	marks.Decimal = cmp.Or(marks.Decimal, map[rune]rune{',': '.', '.': ','}[marks.Group])
	if marks.Group != 0 && marks.Group == marks.Decimal || marks.Decimal == ' ' ||
		strings.ContainsAny(string([]rune{marks.Group, marks.Decimal}), "0123456789+-eE\uFFFD") {
		return nil, fault.With(fault.ErrDomain, "the separators must differ from each other, and from digits, signs and e")
	}
	rest := strings.TrimLeftFunc(s, isPadding)
	at := len(s) - len(rest)
	return &reader{text: s, at: at, end: at + len(strings.TrimRightFunc(rest, isPadding)), marks: marks, plain: make([]byte, 0, len(rest))}, nil
}

// invisible holds the marks that have no width. It lacks U+202E, which shows the digits after it in reverse.
const invisible = "\uFEFF\u200B\u2060\u061C\u200E\u200F\u202A\u202B\u202C\u202D\u2066\u2067\u2068\u2069"

func isPadding(c rune) bool { return unicode.IsSpace(c) || strings.ContainsRune(invisible, c) }

func isSpace(c rune) bool { return usual(c) == ' ' }

// zeroOf returns the digit 0 of the script that has the digit c. Unicode lists each script's ten digits together.
func zeroOf(c rune) rune {
	first := c
	for unicode.IsDigit(first - 1) {
		first--
	}
	return c - (c-first)%10
}

// The Arabic script has separators of its own. They mean only one thing, so they need not be named.
const arabicDecimal, arabicGroup = '\u066B', '\u066C'

func (r *reader) inArabicDigits() bool { return r.zero == '\u0660' || r.zero == '\u06F0' }

func (r *reader) skipPadding() {
	r.at = r.end - len(strings.TrimLeftFunc(r.text[r.at:r.end], isPadding))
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

// digits copies a run of digits, and returns its length. A digit of a second script ends the run.
func (r *reader) digits() (n int) {
	for c, size := r.peek(); unicode.IsDigit(c); c, size = r.peek() {
		if r.zero = cmp.Or(r.zero, zeroOf(c)); r.atSecondScript() {
			break
		}
		r.plain, r.at, n = append(r.plain, byte('0'+c-r.zero)), r.at+size, n+1
	}
	return n
}

func (r *reader) atSecondScript() bool {
	c, _ := r.peek()
	return r.zero != 0 && unicode.IsDigit(c) && (c < r.zero || c > r.zero+9)
}

func (r *reader) errSecondScript() error {
	return digits.SyntaxError(r.text, r.at, "the digits of a number must all be of one script")
}

// groupedDigits reads the digits before the point, and returns their number.
func (r *reader) groupedDigits() (total int, err error) {
	first, markAt := r.digits(), r.at
	leadingZero := first > 0 && r.plain[len(r.plain)-first] == '0'
	var groups []int
	for total = first; first > 0 && r.acceptGroupMark(); total += groups[len(groups)-1] {
		groups = append(groups, r.digits())
	}
	if r.atSecondScript() {
		return 0, r.errSecondScript()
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

// acceptGroupMark passes over a group separator. A space is one only before digits, and not before those of a fraction.
func (r *reader) acceptGroupMark() bool {
	if r.inArabicDigits() && r.accept(arabicGroup, 0) {
		return true
	}
	ahead := *r
	ahead.plain = nil
	if !ahead.accept(r.marks.Group, 0) {
		return false
	}
	if n := ahead.digits(); r.marks.Group == ' ' && (n == 0 || n != 3 && ahead.beforeSlash()) {
		return false
	}
	return r.accept(r.marks.Group, 0)
}

func (r reader) beforeSlash() bool {
	r.skipPadding()
	c, _ := r.peek()
	return strings.ContainsRune(slashes, c)
}

// A shape is what number has read.
type shape struct {
	hasPoint, hasExponent bool
	pointAt, places       int
	looksGrouped          bool // its point could be a group separator
}

// number copies the digits, any point and any exponent that come next.
func (r *reader) number() (n shape, err error) {
	start := len(r.plain)
	whole, err := r.groupedDigits()
	if err != nil {
		return n, err
	}
	n.pointAt = r.at
	arabicPoint := r.inArabicDigits() && r.accept(arabicDecimal, '.')
	if n.hasPoint = arabicPoint || r.accept(r.point(), '.'); n.hasPoint {
		n.places = r.digits()
	}
	if whole+n.places == 0 {
		return n, r.unexpected()
	}
	if n.hasExponent = !r.atWord() && (r.accept('e', 'e') || r.accept('E', 'e')); n.hasExponent {
		if r.sign(); r.digits() == 0 {
			return n, r.unexpected()
		}
	}
	if r.atSecondScript() {
		return n, r.errSecondScript()
	}
	n.looksGrouped = n.places == 3 && 1 <= whole && whole <= 3 && !n.hasExponent && r.plain[start] != '0' && !arabicPoint
	return n, nil
}

// point returns the decimal separator.
func (r *reader) point() rune { return cmp.Or(r.marks.Decimal, '.') }

// atWord reports whether two letters come next, as in EUR, which is no exponent.
func (r reader) atWord() bool {
	first, size := r.peek()
	r.at += size
	second, _ := r.peek()
	return unicode.IsLetter(first) && unicode.IsLetter(second)
}

// checkPoint refuses to guess what the point in 1.234 is.
func (r *reader) checkPoint(n shape) error {
	if n.looksGrouped && r.marks == (Separators{}) {
		return digits.SyntaxError(r.text, n.pointAt, ambiguous('.'))
	}
	return nil
}

func (r *reader) unexpected() error {
	c, size := r.peek()
	reason := fmt.Sprintf("%q is not part of a number", c)
	after := *r
	after.skipPadding()
	switch next, _ := after.peek(); {
	case r.atSecondScript():
		return r.errSecondScript()
	case size == 0:
		reason = "a digit is missing"
	case after.at > r.at && !unicode.IsDigit(next) && strings.ContainsFunc(r.text[:r.at], unicode.IsNumber):
		return digits.SyntaxError(r.text, after.at, after.restFollows())
	case c == r.point() && r.marks != (Separators{}):
		reason = "a number has only one decimal separator, before any exponent"
	case c == r.marks.Group:
		reason = "a group separator must stand between digits before the point"
	case c == '+' || c == '-':
		reason = "a number has only one sign, at its start"
	case strings.ContainsRune(slashes, c) && strings.ContainsAny(r.text[:r.at], slashes):
		reason = "a fraction has only one slash"
	case strings.ContainsRune(",.' ", c):
		reason = ambiguous(c)
	}
	return digits.SyntaxError(r.text, r.at, reason)
}

func (r *reader) restFollows() string { return quoted(r.text[r.at:r.end]) + " follows the number" }

func quoted(text string) string { return digits.Excerpt(text, 0) }
