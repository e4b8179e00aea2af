package big

import (
	"errors"
	"fmt"

	"github.com/bignum/bignum/internal/algorithm/digits"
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
// It reads a sign and then Inf, inf, or digits with any point, and any decimal exponent: of ten after e, or of two after
// p. The base is 2, 8, 10 or 16. Base 0 means 10 unless there is a prefix 0b, 0o or 0x, and allows Go's underscores.
//
// The result is rounded once. math/big rounds a long power of ten first, and can be off in the last place or the accuracy.
func (z *Float) Parse(s string, base int) (f *Float, b int, err error) {
	var n numeral
	switch {
	case base != 0 && base != 2 && base != 8 && base != 10 && base != 16:
		return z.parseNoNumeral(s, base)
	case !n.scanReal(s, base):
		return z.parseNoNumeral(hollowed(s, base), base)
	}
	switch err := z.setNumeral(&n); err { //nolint:errorlint // they are not wrapped
	case nil:
		return z, n.base, nil
	case errOverflow:
		return nil, n.base, err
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
func (z *Float) setNumeral(n *numeral) error {
	if n.digits == "" {
		z.defaultPrec(64)
		if z.SetInt64(0); n.negative {
			z.Neg(z)
		}
		return nil
	}
	if wordBits == 64 && n.twos == 0 && n.fives == 0 && n.places == "" && len(n.digits) < 16 {
		whole := int64(digits.ParseWord(n.digits, n.base))
		if n.negative {
			whole = -whole
		}
		z.SetInt64(whole)
		return nil
	}
	if len(n.digits)+len(n.places) >= maxMantissaWords*(wordBits/8) {
		return errNotOurs
	}
	w := borrow()
	defer w.release()
	m, c := w.x.setDigits(n), z.fields()
	switch top := n.twos + int64(m.BitLen()); {
	case top < MinExp || top > MaxExp:
		return errOverflow
	case !c.takes(64):
		return errNotOurs
	}
	powerOfFive := func() *Int { return w.y.pow(NewInt(5), w.z.SetUint64(integer.Abs(n.fives))) }
	switch {
	case n.fives == 0:
		setRounded(c, m, n.twos, true, len(m.words()))
	case n.fives > 0 && n.fives <= max(maxWordFives, int64(c.prec)/4): // so short a power may leave most of the precision unused
		power := powerOfFive()
		setRounded(c, w.z.Mul(m, power), n.twos, true, len(m.words())+len(power.words()))
	case n.fives < 0 && n.fives >= -maxWordFives:
		setQuotient(c, m.words(), powerOfFive().words(), n.negative, n.twos)
	default:
		// Scale to a few bits more than the precision.
		size := int(c.prec/wordBits+2) * wordBits
		shift := int64(size-m.BitLen()) - (digits.Log2Of10(n.fives) - n.fives)
		floor, exact := rebase.Floor(natOf(m), shift, n.fives, size)
		setRounded(c, setNat(&w.y, floor, n.negative), n.twos-shift, exact, c.fullLen())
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
	var n numeral
	if !n.scanReal(t.taken(), 0) {
		t.text = []byte(hollowed(codec.Borrow(t.text), 0))
		return new(Float).Std().Scan(t, ch)
	}
	if err := z.setNumeral(&n); err != errNotOurs { //nolint:errorlint // it is not wrapped
		return err
	}
	return z.Std().Scan(t, ch)
}
