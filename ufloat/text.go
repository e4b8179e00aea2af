package ufloat

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/rebase"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

// String returns x as text.
//
// A decimal shows all its digits, and reads back with the same scale: 1.50, 1.5e+3,
// 0.000001, 1e-7. A binary number prints as fmt prints a float64, with the fewest
// digits that read back at max(53, x.Digits()) bits.
func (x UFloat[L, B]) String() string {
	d := x.allDigits()
	if isBinary[B]() {
		return string(d.general('e', d.point < -3 || d.point > 21))
	}
	if exp := d.point - int64(len(d.digits)); exp > 0 || d.point < -5 {
		return string(d.appendScientific(nil, 'e', len(d.digits)-1, 1))
	}
	return string(d.general('e', false))
}

// Text formats x as strconv.FormatFloat does, rounding to nearest even. The formats
// are e, E, f, g, G, x and X. A negative prec gives the digits of [UFloat.String].
// It panics with the error that [UFloat.TextMode] would return.
func (x UFloat[L, B]) Text(format byte, prec int) string {
	text, err := x.TextMode(format, prec, ToNearestEven)
	if err != nil {
		panic(err)
	}
	return text
}

var errLongText = fault.With(fault.ErrTooLarge, "the text would have more than 10,000,000 digits beyond the number's own")

// TextMode is [UFloat.Text] under any rounding mode. The error matches
// [ubig.ErrDomain] for an unknown format or mode, and [ubig.ErrTooLarge] if the text
// would have more than 10,000,000 digits beyond the mantissa's.
func (x UFloat[L, B]) TextMode(format byte, prec int, mode Mode) (string, error) {
	limit := int64(x.Digits()) + digits.MaxGap
	if mode > ToPositiveInf {
		return "", errMode
	}
	if int64(prec) > limit {
		return "", errLongText
	}
	if !isBinary[B]() && x.LeadingExp() >= MaxExp { // rounding could take the exponent out of range
		return "", errExponent
	}
	var text []byte
	switch format {
	case 'e', 'E':
		d := x.significant(prec+1, mode)
		text = d.appendScientific(nil, format, cmp.Or(max(prec+1, 0), len(d.digits))-1, 2)
	case 'g', 'G':
		text = x.generalText(format-'g'+'e', prec, mode)
	case 'f':
		if lead := x.decimalLead(); lead+int64(max(prec, 0)) > limit || prec < 0 && -lead > limit {
			return "", errLongText
		}
		if prec < 0 {
			text = x.allDigits().general('e', false)
		} else {
			text = x.toPlaces(prec, mode).appendFixed(nil, prec)
		}
	case 'x', 'X':
		return x.hexText(format, prec, mode)
	default:
		return "", fault.With(fault.ErrDomain, fmt.Sprintf("unknown format %q", format))
	}
	return string(text), nil
}

// decimalLead returns ⌊log10 x⌋, give or take two.
func (x UFloat[L, B]) decimalLead() int64 {
	switch lead := x.LeadingExp(); {
	case x.IsZero():
		return min(lead, 0)
	case isBinary[B]():
		return digits.Log10Of2(lead)
	default:
		return lead
	}
}

func digitsOf[L limb.Type](m ubig.UBig[L], exp int64) digitString {
	text := m.Append(nil, 10)
	return digitString{text, exp + int64(len(text))}
}

// allDigits returns a decimal's own digits, or the shortest for a binary number.
func (x UFloat[L, B]) allDigits() digitString {
	if m, exp := x.MantExp(); isBinary[B]() && !m.IsZero() {
		return digitsOf(rebase.Shortest(m, exp, max(53, m.BitLen()), math.MinInt64))
	}
	return digitsOf(x.MantExp())
}

// significant returns x rounded to n digits, or all of them if n < 1.
func (x UFloat[L, B]) significant(n int, mode Mode) digitString {
	if n < 1 {
		return x.allDigits()
	}
	if x.IsZero() {
		return digitString{[]byte{'0'}, 1}
	}
	z, _ := Convert[Base10](x, n, mode)
	return digitsOf(z.MantExp())
}

// toPlaces returns x rounded to a number of decimal places.
func (x UFloat[L, B]) toPlaces(places int, mode Mode) digitString {
	z := UFloat[L, Base10](x)
	if m, exp := x.MantExp(); isBinary[B]() {
		// Scale to one more place, and add another that says whether more follow.
		n := int64(places) + 1
		m, exact := rebase.Floor(m, exp+n, n, 4*int(n))
		if m = m.MulUint64(10); !exact {
			m = m.AddUint64(1)
		}
		z = New[Base10](m, -n-1)
	}
	z, _ = z.RoundAt(-int64(places), mode)
	return digitsOf(z.MantExp())
}

func (x UFloat[L, B]) generalText(letter byte, prec int, mode Mode) []byte {
	if prec < 0 {
		d := x.allDigits()
		return d.general(letter, d.point < -3 || d.point > 6)
	}
	d := x.significant(max(prec, 1), mode)
	for len(d.digits) > 1 && d.digits[len(d.digits)-1] == '0' {
		d.digits = d.digits[:len(d.digits)-1]
	}
	return d.general(letter, d.point < -3 || d.point > int64(max(prec, 1)))
}

func (x UFloat[L, B]) hexText(format byte, prec int, mode Mode) (string, error) {
	var z UFloat[L, Base2]
	if !isBinary[B]() && rep.Abs(x.decimalLead()) > MaxExp/4 {
		return "", errExponent
	}
	if prec >= 0 {
		z, _ = Convert[Base2](x, 4*prec+1, mode)
	} else {
		var err error
		if z, err = ConvertExact[Base2](x); err != nil {
			return "", err
		}
		prec = (z.Digits() + 2) / 4
	}
	m, _ := z.MantExp()
	if !m.IsZero() {
		m = m.Lsh(uint(4*prec + 1 - m.BitLen()))
	}
	d := digitString{m.Append(nil, 16), z.LeadingExp() + 1}
	text := string(d.appendScientific([]byte("0x"), 'p', prec, 2))
	if format == 'X' {
		text = strings.ToUpper(text)
	}
	return text, nil
}
