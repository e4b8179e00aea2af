package radix

import (
	"fmt"
	"io"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// A scan is where the parts of a number lie in its text.
type scan struct {
	a             *Alphabet
	body          string // from the first digit to the last, with separators and point
	negative      bool
	count, places int
	end           int // of the number, in the text
}

// scan reads as much of s as is a number.
func (a *Alphabet) scan(s string, float bool) (scan, error) {
	n := scan{a: fault.NotNil(a)}
	start := n.readLead(s)
	end := n.readBody(s, start, float)
	if n.count == 0 {
		return n, a.unexpected(s, end)
	}
	n.body, n.end = s[start:end], end
	if rest, found := strings.CutPrefix(s[end:], a.suffix); found && !startsWithDecimal(rest) { // _16 may be the start of _160
		n.end += len(a.suffix)
	}
	return n, nil
}

func startsWithDecimal(s string) bool { return s != "" && '0' <= s[0] && s[0] <= '9' }

func (a *Alphabet) startsWithDigit(s string) bool {
	c, _ := utf8.DecodeRuneInString(s)
	return a.value(c) >= 0
}

// readLead reads the padding, the sign and the prefix, and returns where they end.
func (n *scan) readLead(s string) (at int) {
	a := n.a
	if a.style.Width > 0 {
		at = len(s) - len(strings.TrimLeft(s, " "))
	}
	if c, size := utf8.DecodeRuneInString(s[at:]); c == a.style.Minus || c == a.style.Plus {
		n.negative = c == a.style.Minus
		at += size
	}
	end := at + len(a.prefix)
	if end < len(s) && strings.EqualFold(s[at:end], a.prefix) && a.startsWithDigit(s[end:]) {
		return end
	}
	return at
}

// readBody counts the digits from s[at] on, among separators and a point, and returns where they end.
func (n *scan) readBody(s string, at int, float bool) int {
	a := n.a
	for pastPoint, afterDigit := false, false; at < len(s); {
		c, size := utf8.DecodeRuneInString(s[at:])
		isDigit := a.value(c) >= 0
		switch {
		case isDigit && pastPoint:
			n.count++
			n.places++
		case isDigit:
			n.count++
		case c == a.style.Point && float && !pastPoint:
			pastPoint = true
		case a.separates(c) && afterDigit && a.startsWithDigit(s[at+size:]):
		default:
			return at
		}
		afterDigit = isDigit
		at += size
	}
	return at
}

func (a *Alphabet) separates(c rune) bool {
	return c != 0 && (c == a.style.Separator || c == a.ignored)
}

// scanAll is scan for text that must be one number.
func (a *Alphabet) scanAll(s string, float bool) (scan, error) {
	n, err := a.scan(s, float)
	if err != nil || n.end == len(s) {
		return n, err
	}
	if c, _ := utf8.DecodeRuneInString(s[n.end:]); c == a.style.Point && float && strings.ContainsRune(n.body, c) {
		return n, digits.SyntaxError(s, n.end, "a number has only one point")
	}
	return n, a.unexpected(s, n.end)
}

func (a *Alphabet) unexpected(s string, at int) error {
	if at == len(s) {
		return digits.SyntaxError(s, at, "a digit is missing")
	}
	c, _ := utf8.DecodeRuneInString(s[at:])
	switch {
	case c == a.style.Minus || c == a.style.Plus:
		return digits.SyntaxError(s, at, "a number has only one sign, at its start")
	case a.separates(c):
		return digits.SyntaxError(s, at, fmt.Sprintf("%q must stand between digits", c))
	}
	return digits.SyntaxError(s, at, fmt.Sprintf("%q is not a digit of this base-%d alphabet", c, a.Base()))
}

// digits yields the digit values, most significant first.
func (n scan) digits(yield func(uint32) bool) {
	for _, c := range n.body {
		if v := n.a.value(c); v >= 0 && !yield(uint32(v)) {
			return
		}
	}
}

func integerOf[L limb.Type](n scan) (sbig.SBig[L], error) {
	m, err := valueOf(n.digits, n.count, n.a.Base())
	return sbig.SBig[L](integer.Signed(m, n.negative)), err
}

// Parse returns the integer that s represents in the alphabet. The error matches [ubig.ErrSyntax] for anything else.
func Parse[L limb.Type](s string, a *Alphabet) (sbig.SBig[L], error) {
	if fault.NotNil(a).standard && digits.AllDigits(s, a.Base()) {
		return sbig.Parse[L](s, a.Base())
	}
	n, err := a.scanAll(s, false)
	if err != nil {
		return sbig.SBig[L]{}, err
	}
	return integerOf[L](n)
}

// ParseUint is [Parse] for an unsigned integer. For a negative number the error matches
// [ubig.ErrNegative] too.
func ParseUint[L limb.Type](s string, a *Alphabet) (ubig.UBig[L], error) {
	x, err := Parse[L](s, a)
	if x.Sign() < 0 {
		return ubig.UBig[L]{}, digits.SignError(s, strings.IndexRune(s, a.style.Minus))
	}
	return x.Magnitude(), err
}

// ParsePrefix reads an integer from the start of s, stops at the first character that
// is no part of it, and returns the rest. If there is no digit, the error matches
// [ubig.ErrSyntax] and the rest is s.
func ParsePrefix[L limb.Type](s string, a *Alphabet) (x sbig.SBig[L], rest string, err error) {
	n, err := a.scan(s, false)
	if err == nil {
		x, err = integerOf[L](n)
	}
	if err != nil {
		return x, s, err
	}
	return x, s[n.end:], nil
}

// ParseFloat returns a number that may have a point, rounded once to the context, which
// records in its flags what happened. Malformed text gives NaN and an error that matches
// [ubig.ErrSyntax].
func ParseFloat[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], s string, a *Alphabet) (bfloat.BFloat[L, B], error) {
	n, err := a.scanAll(s, true)
	if err != nil {
		return bfloat.NaN[L, B](), err
	}
	m, err := valueOf(n.digits, n.count, a.Base())
	if err != nil {
		return bfloat.NaN[L, B](), err
	}
	mant := sbig.SBig[L](m.Int())
	if a.Base() == 10 { // a decimal keeps its scale
		x := bfloat.New[ufloat.Base10](mant, -int64(n.places))
		return bfloat.Convert(c, negatedIf(n.negative, x)), nil
	}
	scale := sbig.From[L](a.Base()).Pow(uint64(n.places))
	return c.Div(negatedIf(n.negative, bfloat.New[B](mant, 0)), bfloat.New[B](scale, 0)), nil
}

func negatedIf[L limb.Type, B ufloat.Base](negative bool, x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	if negative {
		return x.Neg()
	}
	return x
}

// Read reads r to its end as one integer, with any white space or byte-order mark around
// it. It reads no more than limit + 1 bytes, and if there are more than limit the error
// matches [ubig.ErrTooLarge].
func Read[L limb.Type](r io.Reader, a *Alphabet, limit int64) (sbig.SBig[L], error) {
	minus := fault.NotNil(a).style.Minus
	var text strings.Builder
	most := min(max(limit, 0), math.MaxInt64-1) + 1
	n, err := io.Copy(&text, io.LimitReader(r, most))
	if err == nil && n > limit {
		err = fault.With(fault.ErrTooLarge, fmt.Sprintf("the number is longer than the limit of %d bytes", limit))
	}
	if err != nil {
		return sbig.SBig[L]{}, err
	}
	padding := func(c rune) bool { return blank(c) && a.value(c) < 0 && c != minus }
	return Parse[L](strings.TrimFunc(text.String(), padding), a)
}

func blank(c rune) bool { return unicode.IsSpace(c) || c == '\uFEFF' }
