package scaled

import (
	"cmp"
	"fmt"
	"math"
	"strings"
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rebase"
	"github.com/bignum/bignum/internal/fault"
)

// Prefix returns the sign of a finite number, or all the text of any other.
func (f Form) Prefix() string { return [...]string{"", "-", "+Inf", "-Inf", "NaN"}[f] }

// String returns any x as text: all the digits of a decimal, or the shortest for a binary number.
func (b Base) String(x Float) string {
	if b == Decimal && x.Exp() <= 0 && b.LeadingExp(x) >= -6 {
		return x.PlainString()
	}
	var buf [64]byte
	if x.IsShort() {
		return string(b.appendUsual(buf[:0], x))
	}
	text := b.appendUsual(nil, x)
	return unsafe.String(&text[0], len(text)) // nothing else refers to text
}

func (b Base) appendUsual(text []byte, x Float) []byte {
	text = append(text, x.Form().Prefix()...)
	if !x.IsFinite() {
		return text
	}
	var buf digitBuffer
	d := b.allDigits(&buf, x)
	switch {
	case b == Binary:
		return d.appendAll(text, 'e', d.point < -3 || d.point > 21)
	case x.Exp() > 0 || d.point < -5:
		return d.appendScientific(text, 'e', len(d.digits)-1, 1)
	}
	return d.appendFixed(text, int(-x.Exp()))
}

// AppendExact appends text that reads back exactly, for any x: the String form of a decimal, and
// hexadecimal for a binary number.
func (b Base) AppendExact(text []byte, x Float) []byte {
	if b == Binary {
		return append(text, b.MustText(x, 'x', -1)...)
	}
	return b.appendUsual(text, x)
}

// MustText is Text under ToNearestEven, and panics with its error.
//
//go:noinline
func (b Base) MustText(x Float, format byte, prec int) string {
	return fault.Must(b.Text(x, format, prec, ToNearestEven))
}

var errLongText = fault.With(fault.ErrTooLarge, "the text would have more than 10,000,000 digits beyond the number's own")

// Text formats any x as strconv.FormatFloat does.
func (b Base) Text(x Float, format byte, prec int, mode Mode) (string, error) {
	limit := int64(b.Digits(x)) + digits.MaxGap
	switch {
	case !x.IsFinite():
		return x.Form().Prefix(), nil
	case mode > ToPositiveInf:
		return "", ErrMode
	case int64(prec) > limit:
		return "", errLongText
	case b == Decimal && b.LeadingExp(x) >= MaxExp: // rounding could take the exponent out of range
		return "", ErrExponent
	}
	var buf digitBuffer
	text := append(make([]byte, 0, 64), x.Form().Prefix()...)
	switch format {
	case 'e', 'E':
		d := b.significant(&buf, x, prec+1, mode)
		text = d.appendScientific(text, format, cmp.Or(max(prec+1, 0), len(d.digits))-1, 2)
	case 'g', 'G':
		text = b.appendGeneral(text, x, format-'g'+'e', prec, mode)
	case 'f':
		if lead := b.decimalLead(x); lead+int64(max(prec, 0)) > limit || prec < 0 && -lead > limit {
			return "", errLongText
		}
		if prec < 0 {
			text = b.allDigits(&buf, x).appendAll(text, 'e', false)
		} else {
			text = b.toPlaces(&buf, x, prec, mode).appendFixed(text, prec)
		}
	case 'x', 'X':
		return b.hexText(x, format, prec, mode)
	default:
		return "", fault.With(fault.ErrDomain, fmt.Sprintf("unknown format %q", format))
	}
	return string(text), nil
}

// decimalLead returns ⌊log10 |x|⌋, give or take two.
func (b Base) decimalLead(x Float) int64 {
	switch lead := b.LeadingExp(x); {
	case x.IsZero():
		return min(lead, 0)
	case b == Binary:
		return digits.Log10Of2(lead)
	default:
		return lead
	}
}

// A digitBuffer has room for the digits of 512 bits.
type digitBuffer [160]byte

// digitsOf returns the digits of m × 10^exp, in buf if they fit.
func digitsOf(buf *digitBuffer, m integer.Nat, exp int64) digitString {
	var text []byte
	if v, short := m.Short(); short && tryShort {
		text = digits.FormatShort((*digits.ShortBuffer)(buf[:]), v)
	} else {
		text = m.Append(buf[:0], 10)
	}
	return digitString{text, exp + int64(len(text))}
}

// allDigits returns a decimal's own digits, or the shortest for a binary number.
func (b Base) allDigits(buf *digitBuffer, x Float) digitString {
	m, exp := x.Mant(), x.Exp()
	if b == Binary && !m.IsZero() {
		m, exp = rebase.Shortest(m, exp, max(53, m.BitLen()), math.MinInt64)
	}
	return digitsOf(buf, m, exp)
}

// significant returns x rounded to n digits, or all of them if n < 1.
func (b Base) significant(buf *digitBuffer, x Float, n int, mode Mode) digitString {
	if n < 1 {
		return b.allDigits(buf, x)
	}
	if x.IsZero() {
		return digitsOf(buf, x.Mant(), 0)
	}
	z, _ := Decimal.Convert(b, x, n, mode)
	return digitsOf(buf, z.Mant(), z.Exp())
}

// toPlaces returns x rounded to a number of decimal places.
func (b Base) toPlaces(buf *digitBuffer, x Float, places int, mode Mode) digitString {
	if m, exp := x.Stored(); b == Binary {
		// Scale to one more place, and add another that says whether more follow.
		n := int64(places) + 1
		m, exact := rebase.Floor(m, exp+n, n, 4*int(n))
		m = m.MulWord(10)
		if !exact {
			m = m.AddWord(1)
		}
		x = Decimal.New(x.SignBit(), m, -n-1)
	}
	x, _ = Decimal.RoundAt(x, -int64(places), mode)
	return digitsOf(buf, x.Mant(), x.Exp())
}

func (b Base) appendGeneral(text []byte, x Float, letter byte, prec int, mode Mode) []byte {
	var buf digitBuffer
	if prec < 0 {
		d := b.allDigits(&buf, x)
		return d.appendAll(text, letter, d.point < -3 || d.point > 6)
	}
	d := b.significant(&buf, x, max(prec, 1), mode)
	for len(d.digits) > 1 && d.digits[len(d.digits)-1] == '0' {
		d.digits = d.digits[:len(d.digits)-1]
	}
	return d.appendAll(text, letter, d.point < -3 || d.point > int64(max(prec, 1)))
}

func (b Base) hexText(x Float, format byte, prec int, mode Mode) (string, error) {
	var z Float
	if b == Decimal && integer.Abs(b.decimalLead(x)) > MaxExp/4 {
		return "", ErrExponent
	}
	if prec >= 0 {
		z, _ = Binary.Convert(b, x, 4*prec+1, mode)
	} else {
		var err error
		if z, err = Binary.ConvertExact(b, x, digits.MaxGap); err != nil {
			return "", err
		}
		prec = (Binary.Digits(z) + 2) / 4
	}
	m := z.Mant()
	if !m.IsZero() {
		m = m.Lsh(uint(4*prec + 1 - m.BitLen()))
	}
	d := digitString{m.Append(nil, 16), Binary.LeadingExp(z) + 1}
	text := string(d.appendScientific([]byte(x.Form().Prefix()+"0x"), 'p', prec, 2))
	if format == 'X' {
		text = strings.ToUpper(text)
	}
	return text, nil
}
