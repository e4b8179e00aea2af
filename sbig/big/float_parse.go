package big

import (
	"fmt"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rebase"
	"github.com/bignum/bignum/internal/encoding/codec"
	"github.com/bignum/bignum/internal/kernel/u128"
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
	validBase := base == 0 || base == 2 || base == 8 || base == 10 || base == 16
	if validBase && n.scanReal(s, base) && z.setNumeral(&n) {
		return z, n.base, nil
	}
	result, b, err := z.Std().Parse(s, base)
	return FloatFromStd(result), b, err
}

// maxWordFives is the greatest power of five that fits 64 bits.
const maxWordFives = 27

// setNumeral sets z to n, rounded, unless that is beyond the range that math/big reads or is too long for us.
func (z *Float) setNumeral(n *numeral) (done bool) {
	if len(n.digits)+len(n.places) >= maxMantissaWords*(wordBits/8) || z.Prec()/wordBits >= maxMantissaWords {
		return false
	}
	if n.digits == "" {
		z.defaultPrec(64)
		if z.SetInt64(0); n.negative {
			z.Neg(z)
		}
		return true
	}
	if wordBits == 64 && n.twos == 0 && n.fives == 0 && n.places == "" && len(n.digits) < 16 {
		whole := int64(digits.ParseWord(n.digits, n.base))
		if n.negative {
			whole = -whole
		}
		z.SetInt64(whole)
		return true
	}
	w := borrow()
	defer w.release()
	m := w.x.setDigits(n)
	if top := n.twos + int64(m.BitLen()); top < MinExp || top > MaxExp {
		return false
	}
	z.defaultPrec(64)
	if n.fives > maxWordFives && n.fives < int64(z.Prec())/4 { // so short a power may leave most of the precision unused
		w.join(z, m.Mul(m, w.y.pow(w.y.SetInt64(5), w.z.SetInt64(n.fives))), n.twos)
		return true
	}
	if integer.Abs(n.fives) > maxWordFives {
		// Scale to a few bits more than the precision.
		size := (z.workingWords() + 1) * wordBits
		shift := int64(size-m.BitLen()) - (digits.Log2Of10(n.fives) - n.fives)
		floor, exact := rebase.Floor(natOf(m), shift, n.fives, size)
		w.joinTruncated(z, setNat(&w.y, floor, false).words(), n.negative, exact, n.twos-shift)
		return true
	}
	power, _ := u128.Word(5).Pow(integer.Abs(n.fives))
	switch {
	case n.fives < 0:
		w.quotient(z, m.words(), w.y.SetUint64(power.Lo).words(), n.negative, n.twos)
	case n.fives > 0:
		z.Mul(w.g.SetMantExp(w.g.SetPrec(0).SetInt(m), int(n.twos)), w.f.SetPrec(0).SetUint64(power.Lo))
	default:
		w.join(z, m, n.twos)
	}
	return true
}

// UnmarshalText is [Float.Parse] for base 0.
func (z *Float) UnmarshalText(text []byte) error {
	var n numeral
	if n.scanReal(codec.Borrow(text), 0) && z.setNumeral(&n) {
		return nil
	}
	return z.Std().UnmarshalText(text)
}

// Scan implements [fmt.Scanner] under any verb. It reads what [Float.Parse] does for base 0, other than an infinity.
func (z *Float) Scan(s fmt.ScanState, ch rune) error {
	w := borrow()
	defer w.release()
	t := w.start(s)
	t.acceptReal()
	var n numeral
	if n.scanReal(t.taken(), 0) && z.setNumeral(&n) {
		return nil
	}
	return z.Std().Scan(t, ch)
}
