package big

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/core/inplace"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/encoding/codec"
)

// String returns x as a/b, even if b is 1.
func (x *Rat) String() string { return string(x.appendFraction(make([]byte, 0, 96))) }

// RatString returns x as a/b, or as a if b is 1.
func (x *Rat) RatString() string {
	if x.IsInt() {
		return x.Num().String()
	}
	return x.String()
}

func (x *Rat) appendFraction(b []byte) []byte {
	return x.Denom().Append(append(x.Num().Append(b, 10), '/'), 10)
}

// AppendText appends the [Rat.RatString] of x.
func (x *Rat) AppendText(b []byte) ([]byte, error) {
	if x.IsInt() {
		return x.Num().Append(b, 10), nil
	}
	return x.appendFraction(b), nil
}

// MarshalText returns the [Rat.RatString] of x.
func (x *Rat) MarshalText() (text []byte, err error) { return x.AppendText(nil) }

// FloatString returns x in decimal with prec places, or none if prec ≤ 0. Ties go away from zero.
func (x *Rat) FloatString(prec int) string {
	point := "."
	if prec <= 0 {
		prec, point = 0, ""
	}
	if x.IsInt() {
		return x.Num().String() + point + strings.Repeat("0", prec)
	}
	w := borrow()
	defer w.release()
	_, den := x.parts()
	units := w.x.pow(w.x.SetInt64(10), w.y.SetInt64(int64(prec)))
	units.QuoRem(w.y.Mul(x.Num(), units), x.Denom(), &w.z)
	units.Abs(units)
	if cmpDouble(w.z.words(), den) >= 0 {
		units.Add(units, NewInt(1))
	}
	text := units.Append(make([]byte, 0, 64), 10)
	if missing := prec + 1 - len(text); missing > 0 {
		text = append(bytes.Repeat([]byte{'0'}, missing), text...)
	}
	sign, whole := "", len(text)-prec
	if x.Sign() < 0 {
		sign = "-"
	}
	return sign + string(text[:whole]) + point + string(text[whole:])
}

// FloatPrec returns how many decimal places x has before its digits start to repeat. It also reports whether the digits
// end there.
func (x *Rat) FloatPrec() (n int, exact bool) {
	_, den := x.parts()
	if len(den) > maxWords {
		return x.Std().FloatPrec()
	}
	var s nat.Stack
	defer s.Free()
	twos := nat.TrailingZeros(den)
	rest, fives := theory.RemoveFactor(&s, nat.ShiftedDown(&s, den, uint(twos)), []word{5})
	return max(twos, fives), nat.BitLen(rest) == 1
}

// The powers beyond which math/big refuses text.
const maxFives, maxTwos = 1e6, 1e7

// SetString sets z to the value of all of s, and returns z and true. If s is no number it returns nil and false, and z
// is undefined.
//
// It reads a fraction a/b, where a and b are integer literals of Go and only a may have a sign. It also reads any
// finite number that [Float.Parse] reads for base 0. It refuses a power of ten beyond 1,000,000, or of two beyond
// 10,000,000.
func (z *Rat) SetString(s string) (*Rat, bool) {
	var above, below inplace.Numeral
	before, after, isFraction := strings.Cut(s, "/")
	if isFraction {
		if !above.ScanInteger(before, 0) || !below.ScanInteger(after, 0) || after[0] < '0' || below.Digits == "" {
			return nil, false
		}
	} else if !above.ScanReal(s, 0) {
		return nil, false
	}
	switch {
	case above.Digits == "":
		return z.SetInt64(0), true
	case integer.Abs(above.Fives) > maxFives || integer.Abs(above.Twos) > maxTwos:
		return nil, false
	case above.TooLong() || below.TooLong():
		result, ok := z.Std().SetString(s)
		return RatFromStd(result), ok
	}
	w := borrow()
	defer w.release()
	if isFraction {
		return z.SetFrac(w.x.setDigits(&above), w.y.setDigits(&below)), true
	}
	return z.setScaled(w.x.setDigits(&above), above.Twos, above.Fives), true
}

// setScaled sets z = m × 2^twos × 5^fives, for m ≠ 0. Only those two primes can cancel, so it takes no GCD.
func (z *Rat) setScaled(m *Int, twos, fives int64) *Rat {
	var s nat.Stack
	defer s.Free()
	zeros := m.TrailingZeroBits()
	num, den, five := nat.ShiftedDown(&s, m.words(), zeros), wordOne, []word{5}
	if twos += int64(zeros); fives < 0 {
		var found int
		num, found = theory.RemoveFactor(&s, num, five)
		fives += int64(found)
	}
	if fives > 0 {
		num = nat.Product(&s, num, nat.Power(&s, five, uint64(fives)))
	} else if fives < 0 {
		den = nat.Power(&s, five, uint64(-fives))
	}
	z.Num().assign(nat.ShiftedUp(&s, num, uint(max(twos, 0))), m.negative())
	z.ownDenom().assign(nat.ShiftedUp(&s, den, uint(max(-twos, 0))), false)
	return z
}

// UnmarshalText reads what [Rat.SetString] does.
func (z *Rat) UnmarshalText(text []byte) error {
	if _, ok := z.SetString(codec.Borrow(text)); !ok {
		return errUnmarshal(text, "Rat")
	}
	return nil
}

// Scan implements [fmt.Scanner] for decimal text, under any of the verbs e, E, f, F, g, G and v.
func (z *Rat) Scan(s fmt.ScanState, ch rune) error {
	if !strings.ContainsRune("eEfFgGv", ch) {
		return z.Std().Scan(s, ch)
	}
	text, err := s.Token(true, func(c rune) bool { return '-' <= c && c <= '9' || c == '+' || c == 'e' || c == 'E' })
	if err != nil {
		return err
	}
	if _, ok := z.SetString(codec.Borrow(text)); !ok {
		return errors.New("Rat.Scan: invalid syntax")
	}
	return nil
}
