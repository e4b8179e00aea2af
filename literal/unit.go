package literal

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bignum/bignum/internal/algorithm/digits"
)

func isLetter(c rune) bool { return unicode.In(c, unicode.L, unicode.M) }

func isUnit(c rune) bool {
	return isLetter(c) || unicode.Is(unicode.Sc, c) || strings.ContainsRune("%‰‱٪﹪", c)
}

// readUnit reads a unit of one word or two, which stands before the number or after it.
func (a *amountReader) readUnit(before bool) error {
	start := a.at
	first, err := a.unitWord(before)
	if err != nil {
		return err
	}
	if ahead := *a.reader; ahead.accept(' ', 0) {
		if second, err := ahead.unitWord(before); err == nil && isOneUnit(first, second) {
			a.at = ahead.at
		}
	}
	if a.unit != "" {
		return digits.SyntaxError(a.text, start, fmt.Sprintf("%s is a second unit, after %s", quoted(a.text[start:a.at]), quoted(a.unit)))
	}
	a.unit = a.text[start:a.at]
	return nil
}

// isOneUnit reports whether two words belong together, as $ US and F CFA do, and EUR CR and $ € do not.
func isOneUnit(first, second string) bool {
	return min(utf8.RuneCountInString(first), utf8.RuneCountInString(second)) == 1 && strings.ContainsFunc(first+second, isLetter)
}

// unitWord reads one word of a unit. After a letter it takes the points and slashes of an abbreviation too, as in kr., د.إ. and S/.
func (r *reader) unitWord(before bool) (string, error) {
	start, last := r.at, rune(0)
	for {
		c, size := r.peek()
		switch {
		case size > 0 && isUnit(c):
		case c == '/' && isLetter(last) && r.slashEndsUnit(before):
		case c == '.' && (isLetter(last) || last == '/'):
			if before && r.mayStartFraction() {
				return "", digits.SyntaxError(r.text, r.at, "'.' may end the unit or start the number; put a space after it, or a 0 before it")
			}
		default:
			return r.text[start:r.at], nil
		}
		r.at, last = r.at+size, c
	}
}

// slashEndsUnit tells the slash of S/ 12 and S/-12 from that of 500 Rs/-, whose dash is no sign.
func (r reader) slashEndsUnit(before bool) bool {
	if !r.acceptClosingStroke() {
		return true
	}
	next, _ := r.peek()
	return before && unicode.IsDigit(next)
}

// mayStartFraction reports whether the point that comes next could be the number's, as in Rs.50. It cannot if the
// digits after it have a separator of their own, as in Rs.1660.25, or end as whole rupees do, as in Rs.50/-.
func (r reader) mayStartFraction() bool {
	r.plain = nil
	if !r.accept(r.point(), 0) || r.digits() == 0 || r.acceptClosingStroke() {
		return false
	}
	separated := r.accept('.', 0) || r.accept(',', 0) || r.accept(r.marks.Group, 0)
	return !separated || r.digits() == 0
}
