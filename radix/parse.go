package radix

import (
	"fmt"
	"io"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/integer"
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
func (a *Alphabet) scan(s string, float bool) (n scan, err error) {
	n.a = a
	at, style := 0, a.style
	if style.Width > 0 {
		at = len(s) - len(strings.TrimLeft(s, " "))
	}
	if c, size := utf8.DecodeRuneInString(s[at:]); c == style.Minus || c == style.Plus {
		n.negative, at = c == style.Minus, at+size
	}
	digitAt := func(i int) bool {
		c, _ := utf8.DecodeRuneInString(s[i:])
		return a.value(c) >= 0
	}
	if end := at + len(a.prefix); end < len(s) && strings.EqualFold(s[at:end], a.prefix) && digitAt(end) {
		at = end
	}
	start, pastPoint := at, false
	for at < len(s) {
		c, size := utf8.DecodeRuneInString(s[at:])
		if a.value(c) >= 0 {
			if n.count++; pastPoint {
				n.places++
			}
		} else if c == style.Point && float && !pastPoint {
			pastPoint = true
		} else if c == 0 || c != style.Separator && c != a.ignored || n.count == 0 || pastPoint && n.places == 0 || !digitAt(at+size) {
			break
		}
		at += size
	}
	if n.count == 0 {
		return n, a.unexpected(s, at)
	}
	if n.body, n.end = s[start:at], at; a.suffix != "" && strings.HasPrefix(s[at:], a.suffix) {
		// _16 is no suffix if it is the start of _160.
		if rest := s[at+len(a.suffix):]; rest == "" || rest[0] < '0' || rest[0] > '9' {
			n.end += len(a.suffix)
		}
	}
	return n, nil
}

// scanAll is scan for text that must be one number.
func (a *Alphabet) scanAll(s string, float bool) (scan, error) {
	n, err := a.scan(s, float)
	if err == nil && n.end < len(s) {
		err = a.unexpected(s, n.end)
	}
	return n, err
}

func (a *Alphabet) unexpected(s string, at int) error {
	if at == len(s) {
		return digits.SyntaxError(s, at, "a digit is missing")
	}
	c, _ := utf8.DecodeRuneInString(s[at:])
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

// Parse returns the integer that s spells in the alphabet. The error matches
// [ubig.ErrSyntax] for anything else.
func Parse[L limb.Type](s string, a *Alphabet) (sbig.SBig[L], error) {
	if a.standard && digits.AllDigits(s, a.Base()) {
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
	sign := int64(1)
	if n.negative {
		sign = -1
	}
	mant := sbig.SBig[L](m.Int())
	if a.Base() == 10 { // a decimal keeps its scale
		return bfloat.Convert(c, bfloat.New[ufloat.Base10](mant, -int64(n.places)).Mul(bfloat.From[L, ufloat.Base10](sign))), nil
	}
	return c.Div(bfloat.New[B](mant, 0), bfloat.New[B](sbig.From[L](a.Base()).Pow(uint64(n.places)).MulInt64(sign), 0)), nil
}

// Read reads r to its end as one integer, with any white space or byte-order mark around
// it. It reads no more than limit + 1 bytes, and if there are more than limit the error
// matches [ubig.ErrTooLarge].
func Read[L limb.Type](r io.Reader, a *Alphabet, limit int64) (sbig.SBig[L], error) {
	var text strings.Builder
	n, err := io.Copy(&text, io.LimitReader(r, min(max(limit, 0), math.MaxInt64-1)+1))
	if err == nil && n > limit {
		err = fault.With(fault.ErrTooLarge, fmt.Sprintf("the number is longer than the limit of %d bytes", limit))
	}
	if err != nil {
		return sbig.SBig[L]{}, err
	}
	padding := func(c rune) bool { return blank(c) && a.value(c) < 0 && c != a.style.Minus }
	return Parse[L](strings.TrimFunc(text.String(), padding), a)
}

func blank(c rune) bool { return unicode.IsSpace(c) || c == '\uFEFF' }
