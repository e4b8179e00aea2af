package integer

import (
	"math/bits"
	"strconv"
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// Text returns x in a base from 2 to 62.
func (w Integers) Text(x Int, base int) string {
	if x.isShort() {
		var buf [u128.Bits + 1]byte
		return string(w.Append(buf[:0], x, base))
	}
	text := w.Append(nil, x, base)
	return unsafe.String(&text[0], len(text)) // nothing else refers to text
}

// Append appends the Text of x to dst.
func (w Integers) Append(dst []byte, x Int, base int) []byte {
	if err := digits.CheckBase(base); err != nil {
		panic(err)
	}
	switch {
	case x.IsZero():
		return append(dst, '0')
	case bothShortSigned(x, x) && base == 10:
		var buf digits.ShortBuffer
		return append(append(dst, x.long...), digits.FormatShort(&buf, x.abs)...)
	case bothShortSigned(x, x) && x.abs.Hi == 0 && base <= 36:
		return strconv.AppendUint(append(dst, x.long...), x.abs.Lo, base)
	case bothShortSigned(x, x) && x.abs.Hi == 0:
		return digits.AppendWord(append(dst, x.long...), x.abs.Lo, base)
	}
	return long(Width(w)).appendText(dst, x, base)
}

func (longhand[L]) appendText(dst []byte, x Int, base int) []byte {
	var buf Buffer
	var s nat.Stack
	defer s.Free()
	return digits.Append(&s, dst, magnitudeOf[L](&s, x, &buf), x.Negative(), base)
}

// FromDigits returns the value of text that is all digits of the base.
func (w Naturals) FromDigits(text string, base int) Nat {
	text = digits.TrimZeros(text)
	if z, fits := digits.ParseShort(text, base); fits && tryShort {
		return Nat{short: z}
	}
	return long(Width(w)).parse(text, base)
}

func (longhand[L]) parse(text string, base int) Nat { return ownLimbs(digits.Parse[L](text, base)) }

// FromNumber returns the mantissa and exponent of scanned text. The exponent is of
// ten if the text is decimal, and otherwise of two.
func (w Naturals) FromNumber(n digits.Number) (mant Nat, exp int64) {
	perDigit := int64(1)
	if n.Base != 10 {
		perDigit = int64(bits.TrailingZeros(uint(n.Base)))
	}
	text := n.Whole
	if n.Fraction != "" {
		joined := append(append(make([]byte, 0, 160), n.Whole...), n.Fraction...) // 512 bits stay on the stack
		text = unsafe.String(&joined[0], len(joined))
	}
	return w.FromDigits(text, n.Base), n.Exponent - perDigit*int64(len(n.Fraction))
}

// whole returns the magnitude of scanned text that must be a whole number, though it
// may be written as 12.00 or 1e3.
func (w Naturals) whole(s string, n digits.Number) (Nat, error) {
	mant, exp := w.FromNumber(n)
	base, expansion := Word(10), exp
	if n.Base != 10 {
		base, expansion = Word(2), digits.Log10Of2(exp)
	}
	switch {
	case exp == 0 || mant.IsZero():
		return mant, nil
	case expansion > digits.MaxExpansion:
		return Nat{}, fault.With(fault.ErrTooLarge, "the exponent stands for more than 1,000,000 digits: "+digits.Excerpt(s, len(s)))
	case exp > 0:
		return w.Mul(mant, w.Pow(base, uint64(exp))), nil
	case -exp <= int64(mant.Int().TrailingZeros()):
		if q, r := w.DivMod(mant, w.Pow(base, uint64(-exp))); r.IsZero() {
			return q, nil
		}
	}
	return Nat{}, fault.With(fault.ErrDomain, digits.Excerpt(s, 0)+" is not a whole number")
}

// scan returns the magnitude and sign of text in the given syntax.
func (w Naturals) scan(s string, syntax digits.Syntax) (m Nat, negative bool, err error) {
	if tryShort && syntax.Base == 10 && !syntax.LegacyOctal {
		if v, places, negative, ok := digits.ScanShort(s); ok && places < 0 {
			return Nat{short: v}, negative, nil
		}
	}
	n, err := digits.Scan(s, syntax)
	if err != nil {
		return m, false, err
	}
	m, err = w.whole(s, n)
	return m, n.Negative, err
}

// Read returns the value of text in the given syntax, which may have no minus sign.
func (w Naturals) Read(s string, syntax digits.Syntax) (Nat, error) {
	m, negative, err := w.scan(s, syntax)
	if negative {
		return Nat{}, digits.SignError(s, 0)
	}
	return m, err
}

// Read returns the value of text in the given syntax.
func (w Integers) Read(s string, syntax digits.Syntax) (Int, error) {
	m, negative, err := Naturals(w).scan(s, syntax)
	if negative && m.long != "" { // the words are new, so they can be negated where they are
		return ownSigned(twos.Signed(asWords(m.long), true)), err
	}
	return Signed(m, negative), err
}

// Parse is Read in a base, where base 0 stands for Go's literals.
func (w Naturals) Parse(s string, base int) (Nat, error) {
	syntax, err := digits.IntegerSyntax(base)
	if err != nil {
		return Nat{}, err
	}
	return w.Read(s, syntax)
}

// Parse is Read in a base, where base 0 stands for Go's literals.
func (w Integers) Parse(s string, base int) (Int, error) {
	syntax, err := digits.IntegerSyntax(base)
	if err != nil {
		return Int{}, err
	}
	return w.Read(s, syntax)
}
