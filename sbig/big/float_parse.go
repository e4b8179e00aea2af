package big

import (
	"errors"
	"fmt"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/inplace"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rebase"
	"github.com/bignum/bignum/internal/encoding/codec"
)

// ParseFloat is [Float.Parse] into a new Float with this precision and mode.
func ParseFloat(s string, base int, prec uint, mode RoundingMode) (f *Float, b int, err error) {
	return new(Float).SetPrec(prec).SetMode(mode).Parse(s, base)
}

// SetString is [Float.Parse] for base 0. It returns z and true, or nil and false.
func (z *Float) SetString(s string) (*Float, bool) {
	if _, _, err := z.Parse(s, 0); err != nil {
		return nil, false
	}
	return z, true
}

// Parse sets z to the value of all of s, rounded, and returns z and the base of its digits. A precision of 0 becomes 64.
// After an error z is undefined.
//
// The text may start with a sign. Then comes Inf, inf, or digits that may have a point. An exponent in decimal digits
// may follow. It is a power of ten after e, and a power of two after p. The base is 2, 8, 10 or 16. Base 0 means 10
// unless there is a prefix 0b, 0o or 0x, and allows Go's underscores.
//
// The result is rounded once. math/big rounds a long power of ten first, and can be off in the last place or the accuracy.
func (z *Float) Parse(s string, base int) (f *Float, b int, err error) {
	var n inplace.Numeral
	switch {
	case base != 0 && base != 2 && base != 8 && base != 10 && base != 16:
		return z.parseNoNumeral(s, base)
	case !n.ScanReal(s, base):
		return z.parseNoNumeral(inplace.Hollowed(s, base), base)
	}
	switch err := z.setNumeral(&n); {
	case err == nil:
		return z, n.Base, nil
	case errors.Is(err, errOverflow):
		return nil, n.Base, err
	}
	result, b, err := z.Std().Parse(s, base)
	return FloatFromStd(result), b, err
}

// parseNoNumeral is Parse for an infinity, or for text in which math/big will name the fault.
func (z *Float) parseNoNumeral(s string, base int) (f *Float, b int, err error) {
	result, b, err := new(Float).Std().Parse(s, base)
	switch {
	case err == nil:
		return z.SetInf(result.Signbit()), b, nil
	case result == nil:
		return nil, b, err
	}
	return z, b, err
}

var (
	errOverflow = errors.New("exponent overflow") // the words of math/big
	errNotOurs  = errors.New("this is left to math/big")
)

// maxWordFives is the greatest power of five that fits 64 bits.
const maxWordFives = 27

// setNumeral sets z to n, rounded, unless that is beyond the range that math/big reads or is too long for us.
func (z *Float) setNumeral(n *inplace.Numeral) error {
	if n.Digits == "" {
		z.defaultPrec(64)
		if z.SetInt64(0); n.Negative {
			z.Neg(z)
		}
		return nil
	}
	if wordBits == 64 && n.Twos == 0 && n.Fives == 0 && n.Places == "" && len(n.Digits) < 16 {
		whole := int64(digits.ParseWord(n.Digits, n.Base))
		if n.Negative {
			whole = -whole
		}
		z.SetInt64(whole)
		return nil
	}
	if len(n.Digits)+len(n.Places) >= inplace.MaxMantissaWords*(wordBits/8) {
		return errNotOurs
	}
	w := borrow()
	defer w.release()
	m, c := w.x.setDigits(n), z.fields()
	switch top := n.Twos + int64(m.BitLen()); {
	case top < MinExp || top > MaxExp:
		return errOverflow
	case !c.Takes(64):
		return errNotOurs
	}
	powerOfFive := func() *Int { return w.y.pow(NewInt(5), w.z.SetUint64(integer.Abs(n.Fives))) }
	switch {
	case n.Fives == 0:
		c.SetRounded(m.words(), n.Negative, n.Twos, true, len(m.words()))
	case n.Fives > 0 && n.Fives <= max(maxWordFives, int64(c.Prec)/4): // so short a power may leave most of the precision unused
		power := powerOfFive()
		c.SetRounded(w.z.Mul(m, power).words(), n.Negative, n.Twos, true, len(m.words())+len(power.words()))
	case n.Fives < 0 && n.Fives >= -maxWordFives:
		c.SetRatio(m.words(), powerOfFive().words(), n.Negative, n.Twos)
	default:
		// Scale to a few bits more than the precision.
		size := int(c.Prec/wordBits+2) * wordBits
		shift := int64(size-m.BitLen()) - (digits.Log2Of10(n.Fives) - n.Fives)
		floor, exact := rebase.Floor(natOf(m), shift, n.Fives, size)
		c.SetRounded(setNat(&w.y, floor, false).words(), n.Negative, n.Twos-shift, exact, c.FullLen())
	}
	z.setFields(c)
	return nil
}

// UnmarshalText is [Float.Parse] for base 0.
func (z *Float) UnmarshalText(text []byte) error {
	if _, _, err := z.Parse(codec.Borrow(text), 0); err != nil {
		return fmt.Errorf("%v (%v)", errUnmarshal(text, "Float"), err) //nolint:errorlint // nor does math/big wrap it
	}
	return nil
}

// Scan implements [fmt.Scanner] under any verb. It reads what [Float.Parse] does for base 0, other than an infinity.
func (z *Float) Scan(s fmt.ScanState, ch rune) error {
	w := borrow()
	defer w.release()
	t := w.start(s)
	t.acceptReal()
	var n inplace.Numeral
	if !n.ScanReal(t.taken(), 0) {
		t.text = []byte(inplace.Hollowed(codec.Borrow(t.text), 0))
		return new(Float).Std().Scan(t, ch)
	}
	if err := z.setNumeral(&n); !errors.Is(err, errNotOurs) {
		return err
	}
	return z.Std().Scan(t, ch)
}
