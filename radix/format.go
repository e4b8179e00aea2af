package radix

import (
	"io"
	"strings"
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

// Format returns x in the alphabet and its style.
func Format[L limb.Type](x sbig.SBig[L], a *Alphabet) string {
	if fault.NotNil(a).standard {
		return x.Text(a.Base())
	}
	return a.text(numeralOf(integer.Int(x), a.Base()), x.Sign() < 0, 0)
}

// FormatUint is [Format] for an unsigned integer.
func FormatUint[L limb.Type](x ubig.UBig[L], a *Alphabet) string {
	return Format(sbig.FromUnsigned(x), a)
}

// Write writes Format(x, a) to w, and returns the number of bytes written. If the base
// is a power of two it needs only a small, fixed buffer.
func Write[L limb.Type](w io.Writer, x sbig.SBig[L], a *Alphabet) (int64, error) {
	return a.write(w, numeralOf(integer.Int(x), a.Base()), x.Sign() < 0, 0)
}

// WriteUint is [Write] for an unsigned integer.
func WriteUint[L limb.Type](w io.Writer, x ubig.UBig[L], a *Alphabet) (int64, error) {
	return a.write(w, numeralOf(integer.Nat(x).Int(), a.Base()), false, 0)
}

// FormatFloat returns x with a fixed number of places after the point, rounded once.
// There is no exponent, since any letter may be a digit. The error matches
// [ubig.ErrDomain] for an infinity, NaN, negative places or an unknown mode, and
// [ubig.ErrTooLarge] if places or the exponent is above 10,000,000. For an unsigned
// float, pass [bfloat.FromUnsigned].
func FormatFloat[L limb.Type, B ufloat.Base](x bfloat.BFloat[L, B], a *Alphabet, places int, mode bfloat.Mode) (string, error) {
	switch {
	case !x.IsFinite() || places < 0 || mode > bfloat.ToPositiveInf:
		return "", fault.With(fault.ErrDomain, "FormatFloat needs a finite number, places from 0 up, and a known mode")
	case places > digits.MaxGap || !x.IsZero() && x.LeadingExp()-int64(x.Digits()) >= digits.MaxGap:
		return "", errLongText
	}
	scale := bfloat.New[B](sbig.From[L](a.Base()).Pow(uint64(places)), 0)
	product := roundedToWhole(x.Mul(scale), mode)
	return a.text(numeralOf(integer.Int(product), a.Base()), x.Signbit(), places), nil
}

// roundedToWhole has no limit on the exponent, as BFloat.Int does: a power of the alphabet's base
// may well have more than that many zeros in base B.
func roundedToWhole[L limb.Type, B ufloat.Base](x bfloat.BFloat[L, B], mode bfloat.Mode) sbig.SBig[L] {
	mant, exp := x.MantExp()
	if exp < 0 {
		c := bfloat.Context[L, B]{Mode: mode}
		mant, exp = c.Quantize(x, 0).MantExp()
	}
	if mant.IsZero() {
		return mant
	}
	base, _ := bfloat.From[L, B](1).Scale(1).Int64()
	return mant.Mul(sbig.From[L](base).Pow(uint64(exp)))
}

var errLongText = fault.With(fault.ErrTooLarge, "the text would have more than 10,000,000 digits beyond the number's own")

func (a *Alphabet) text(n numeral, negative bool, places int) string {
	var b strings.Builder
	b.Grow(n.count + 2)
	fault.Must(a.write(&b, n, negative, places)) // a Builder does not fail
	return b.String()
}

const bufferLen = 4096

// write lays out a numeral whose last digits, as many as places, follow the point.
func (a *Alphabet) write(w io.Writer, n numeral, negative bool, places int) (written int64, err error) {
	s := a.style
	whole := max(n.count-places, s.MinDigits, 1)
	buffer := make([]byte, 0, min(whole+places, bufferLen)+32)
	flush := func() {
		if err == nil {
			var size int
			size, err = w.Write(buffer)
			written += int64(size)
		}
		buffer = buffer[:0]
	}
	put := func(c rune) {
		buffer = utf8.AppendRune(buffer, c)
		if len(buffer) >= bufferLen {
			flush()
		}
	}

	lead := a.prefix
	if negative {
		lead = string(s.Minus) + lead
	}
	length := utf8.RuneCountInString(lead) + whole + min(places, 1) + places + len(a.suffix)
	if s.Group > 0 {
		length += (whole - 1) / s.Group
	}
	for range s.Width - length {
		put(' ')
	}
	buffer = append(buffer, lead...)
	left := whole
	for digit := range n.all(whole + places) {
		if left == 0 {
			put(s.Point)
		} else if s.Group > 0 && 0 < left && left < whole && left%s.Group == 0 {
			put(s.Separator)
		}
		put(a.written[digit])
		if err != nil {
			break
		}
		left--
	}
	buffer = append(buffer, a.suffix...)
	flush()
	return written, err
}
