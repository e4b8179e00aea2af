package inplace

import (
	"strconv"
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// Append appends ±x in a base. It is not ok for a base that does not exist.
func Append(buf []byte, x []Word, negative bool, base int) (text []byte, ok bool) {
	if base < 2 || base > digits.MaxBase || Theirs.Text.Holds(len(x)) || len(x) > MaxWords {
		return nil, false
	}
	if len(x) > PairWords || len(x) > PairWords/2 && base != 10 {
		var s nat.Stack
		buf = digits.Append(&s, buf, x, negative, base)
		s.Free()
		return buf, true
	}
	if negative && len(x) > 0 {
		buf = append(buf, '-')
	}
	switch v := nat.Pair(x); {
	case base == 10 && !v.IsZero():
		var short digits.ShortBuffer
		return append(buf, digits.FormatShort(&short, v)...), true
	case base <= 36 || v.IsZero():
		return strconv.AppendUint(buf, v.Lo, min(base, 36)), true
	default:
		return digits.AppendWord(buf, v.Lo, base), true
	}
}

// Text is Append for a string, which takes one allocation.
func Text(x []Word, negative bool, base int) (s string, ok bool) {
	if len(x) <= PairWords {
		var buf [u128.Bits + 1]byte
		text, ok := Append(buf[:0], x, negative, base)
		return string(text), ok
	}
	text, ok := Append(nil, x, negative, base)
	return unsafe.String(unsafe.SliceData(text), len(text)), ok // nothing else refers to text
}
