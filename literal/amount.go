package literal

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/algorithm/digits"
)

// Amount reads a sum of money or a percentage as people and spreadsheets write it: $1,234.50, 1.234,50 €, CHF 12,
// 12.5%, and for a negative one -$12, $-12, ($12.00) or 12.00-. The number is as for [Normalize], and keeps its places.
//
// The unit is one word of letters, currency signs or percent signs, before or after the number. It comes back as it is
// written, or empty, and the caller must check it: Amount never scales, so 12.5% is 12.5 and "%", and 5k is 5 and "k".
//
// It refuses two units, two signs, and 12.- or 12,-, which may mean twelve or minus twelve. The errors are those of
// [Normalize] and [fixed.Parse].
func Amount(s string, marks Separators) (x fixed.Decimal, unit string, err error) {
	r, err := newReader(s, marks)
	if err != nil {
		return x, "", err
	}
	a := amountReader{reader: r}
	if err = a.read(); err == nil {
		x, err = fixed.Parse(string(r.plain))
	}
	if err != nil {
		return fixed.Decimal{}, "", err
	}
	if a.negative {
		x = x.Neg()
	}
	return x, a.unit, nil
}

// An amountReader keeps what stands around the number.
type amountReader struct {
	*reader
	unit                     string
	signed, negative, inside bool // inside is within brackets
}

func (a *amountReader) read() error {
	if err := a.affixes(true); err != nil {
		return err
	}
	n, err := a.number()
	if err != nil {
		return err
	}
	if c, _ := a.peek(); c == '-' && n.hasPoint && n.places == 0 {
		return digits.SyntaxError(a.text, a.at, "a dash after the decimal separator may stand for no cents or for a minus sign")
	}
	if err := a.affixes(false); err != nil {
		return err
	}
	switch {
	case a.at < a.end:
		return digits.SyntaxError(a.text, a.at, a.restFollows())
	case a.inside:
		return digits.SyntaxError(a.text, a.at, "the closing bracket is missing")
	}
	return a.checkPoint(n)
}

// affixes reads the signs, brackets and units before the number, or after it.
func (a *amountReader) affixes(before bool) error {
	for {
		start := a.at
		a.skipPadding()
		switch c, size := a.peek(); {
		case c == '-' || before && (c == '+' || c == '('):
			if a.signed {
				return digits.SyntaxError(a.text, a.at, "an amount has only one sign, and brackets count as one")
			}
			a.at, a.signed, a.negative, a.inside = a.at+size, true, c != '+', c == '('
		case c == ')' && a.inside && !before:
			a.at, a.inside = a.at+size, false
		case size > 0 && isUnit(c):
			if err := a.readUnit(before); err != nil {
				return err
			}
		case !before && a.at == start && a.at < a.end && strings.ContainsRune(",.'", c):
			return a.unexpected()
		default:
			return nil
		}
	}
}

func isUnit(c rune) bool {
	return unicode.In(c, unicode.L, unicode.M, unicode.Sc) || strings.ContainsRune("%‰‱٪﹪", c)
}

// readUnit takes the points of an abbreviation too, as in kr. and د.إ.
func (a *amountReader) readUnit(before bool) error {
	start, afterLetter := a.at, false
	for c, size := a.peek(); size > 0 && (isUnit(c) || c == '.' && afterLetter); c, size = a.peek() {
		next, _ := utf8.DecodeRuneInString(a.text[a.at+size : a.end])
		if c == '.' && before && isDigit(usual(next)) && cmp.Or(a.marks.Decimal, '.') == '.' {
			return digits.SyntaxError(a.text, a.at, "'.' may end the unit or start the number; put a space after it, or a 0 before it")
		}
		a.at, afterLetter = a.at+size, unicode.In(c, unicode.L, unicode.M)
	}
	if a.unit != "" {
		return digits.SyntaxError(a.text, start, fmt.Sprintf("%s is a second unit, after %s", quoted(a.text[start:a.at]), quoted(a.unit)))
	}
	a.unit = a.text[start:a.at]
	return nil
}
