package literal

import (
	"strings"

	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/algorithm/digits"
)

// Amount reads a sum of money or a percentage as people and spreadsheets write it: $1,234.50, 1.234,50 €, CHF 12,
// 12.5%, and for a negative one -$12, $-12, ($12.00) or 12.00-. The number is as for [Normalize], and keeps its places.
//
// The unit stands before or after the number, and consists of letters, currency signs or percent signs. It may have two
// words if one of them is a single character, as in $ US or F CFA. It comes back as it is written, or empty, and the
// caller must check it: Amount never scales, so 12.5% is 12.5 and "%", and 5k is 5 and "k".
//
// Amount never guesses a sign. It refuses a dash that may stand for zero, as in 12.-, 12, - or Fr. -.80, although -.80
// and $-.80 are negative. It also refuses two units and two signs. It does not take the ending of Rs. 500/- for a sign.
// The errors are those of [Normalize] and [fixed.Parse].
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
	dashAt, dashEnd          int  // where the minus sign starts and ends, if there is one
}

func (a *amountReader) read() error {
	if err := a.affixes(true); err != nil {
		return err
	}
	if a.dashEnd > 0 && a.at == a.end {
		return a.errDash("a digit is missing; a dash alone may be a spreadsheet's zero, or stand for no value")
	}
	next, _ := a.peek()
	dashForUnits := next == a.point() && a.followsDash()
	n, err := a.number()
	if err != nil {
		return err
	}
	if n.hasPoint && n.places == 0 && a.beforeDash() {
		return digits.SyntaxError(a.text, a.at, "a dash after the decimal separator may stand for no cents or for a minus sign")
	}
	if err := a.affixes(false); err != nil {
		return err
	}
	switch {
	case a.at < a.end:
		a.at = len(strings.TrimSuffix(strings.TrimSuffix(a.text[:a.at], "+"), "/-")) // these end an amount, or are no part of it
		return digits.SyntaxError(a.text, a.at, a.restFollows())
	case a.inside:
		return digits.SyntaxError(a.text, a.at, "the closing bracket is missing")
	case dashForUnits && !a.omitsLeadingZero():
		return a.errDash("a dash before the decimal separator may stand for zero or for a minus sign; write the 0")
	}
	return a.checkPoint(n)
}

func (a *amountReader) errDash(reason string) error {
	return digits.SyntaxError(a.text, a.dashAt, reason)
}

// followsDash reports whether only padding has been read since the minus sign.
func (a *amountReader) followsDash() bool {
	return a.dashEnd > 0 && strings.TrimFunc(a.text[a.dashEnd:a.at], isPadding) == ""
}

func (r reader) beforeDash() bool {
	r.skipPadding()
	return r.accept('-', 0)
}

// omitsLeadingZero reports whether the amount is written in the English way, where .80 is usual and a dash before it
// is a minus sign. Swiss, German and Dutch prices have a dash for the zero, and in print that is an en dash.
func (a *amountReader) omitsLeadingZero() bool {
	if a.unit == "" {
		return a.point() == '.' && a.text[a.dashAt:a.dashEnd] != "–"
	}
	return a.point() == '.' && strings.ContainsAny(a.unit, "$£%")
}

// affixes reads the signs, brackets and units before the number, or after it.
func (a *amountReader) affixes(before bool) error {
	for {
		start := a.at
		a.skipPadding()
		switch c, size := a.peek(); {
		case !before && a.acceptClosingStroke():
		case c == '-' && !before && strings.HasSuffix(a.unit, ".") && strings.HasSuffix(a.text[:start], a.unit):
			return digits.SyntaxError(a.text, a.at, "a dash after the point of a unit may stand for no cents or for a minus sign")
		case c == '-' || c == '+' || before && c == '(':
			if a.signed {
				return digits.SyntaxError(a.text, a.at, "an amount has only one sign, and brackets count as one")
			}
			if c == '-' {
				a.dashAt, a.dashEnd = a.at, a.at+size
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

// acceptClosingStroke passes over /- or /=, with which amounts end in South Asia and East Africa.
func (r *reader) acceptClosingStroke() bool {
	ahead := *r
	found := ahead.accept('/', 0) && (ahead.accept('-', 0) || ahead.accept('=', 0))
	if found {
		r.at = ahead.at
	}
	return found
}
