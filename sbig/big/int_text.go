package big

import (
	"fmt"

	"github.com/bignum/bignum/internal/core/inplace"
	"github.com/bignum/bignum/internal/encoding/codec"
)

// String returns x in decimal, or "<nil>".
func (x *Int) String() string { return x.Text(10) }

// Text returns x in a base from 2 to [MaxBase], or "<nil>". The digits past 9 are a to z and then A to Z.
func (x *Int) Text(base int) string {
	if x != nil {
		if text, ok := inplace.Text(x.words(), x.negative(), base); ok {
			return text
		}
	}
	return x.Std().Text(base)
}

// Append appends the [Int.Text] of x to buf.
func (x *Int) Append(buf []byte, base int) []byte {
	if x != nil {
		if text, ok := inplace.Append(buf, x.words(), x.negative(), base); ok {
			return text
		}
	}
	return x.Std().Append(buf, base)
}

// Format implements [fmt.Formatter] for the verbs b, o, O, d, x, X, s and v, with their flags, width and precision.
func (x *Int) Format(s fmt.State, ch rune) {
	if base := codec.VerbBase(ch); base != 0 && x != nil {
		codec.FormatDigits(s, ch, x.Text(base))
		return
	}
	x.Std().Format(s, ch)
}

// SetString sets z to the value of all of s, and returns z and true. If s is no integer it returns nil and false,
// and z is undefined.
//
// The base is from 2 to [MaxBase]; up to 36, the case of letters does not matter. Base 0 reads Go's
// literals, with their prefixes and underscores, so a leading 0 means octal. Any other base panics.
func (z *Int) SetString(s string, base int) (*Int, bool) {
	if base == 0 || 2 <= base && base <= MaxBase {
		var n inplace.Numeral
		if !n.ScanInteger(s, base) {
			return nil, false
		}
		if !n.TooLong() {
			return z.setDigits(&n), true
		}
	}
	result, ok := z.Std().SetString(s, base)
	return IntFromStd(result), ok
}

// Scan implements [fmt.Scanner] for the verbs b, o, d, x and X, and for s and v, under which a prefix gives the base.
func (z *Int) Scan(s fmt.ScanState, ch rune) error {
	base := codec.VerbBase(ch)
	switch {
	case base == 0 || ch == 'O':
		return z.Std().Scan(s, ch)
	case ch == 's' || ch == 'v':
		base = 0
	}
	w := borrow()
	defer w.release()
	t := w.start(s)
	t.acceptInteger(base)
	if _, ok := z.SetString(t.taken(), base); ok {
		return nil
	}
	t.text = []byte(inplace.Hollowed(codec.Borrow(t.text), base))
	return new(Int).Std().Scan(t, ch)
}

// AppendText appends x in decimal.
func (x *Int) AppendText(b []byte) (text []byte, err error) { return x.Append(b, 10), nil }

// MarshalText returns x in decimal.
func (x *Int) MarshalText() (text []byte, err error) { return x.Append(nil, 10), nil }

// UnmarshalText reads what [Int.SetString] does for base 0.
func (z *Int) UnmarshalText(text []byte) error {
	if _, ok := z.SetString(codec.Borrow(text), 0); !ok {
		return errUnmarshal(text, "Int")
	}
	return nil
}

// errUnmarshal has the words of math/big, which callers may match.
func errUnmarshal(text []byte, typeName string) error {
	return fmt.Errorf("math/big: cannot unmarshal %q into a *big.%s", text, typeName)
}

// MarshalJSON returns x as a bare number, or null.
func (x *Int) MarshalJSON() ([]byte, error) {
	if x == nil {
		return x.Std().MarshalJSON()
	}
	return x.Append(nil, 10), nil
}

// UnmarshalJSON is [Int.UnmarshalText], but null changes nothing.
func (z *Int) UnmarshalJSON(text []byte) error {
	if string(text) == "null" {
		return nil
	}
	return z.UnmarshalText(text)
}
