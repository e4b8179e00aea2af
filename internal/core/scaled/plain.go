package scaled

import (
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// Plain text has all the places of a decimal whose exponent is not positive, and no exponent.

// A plainBuffer has room for short digits after a sign, a zero and a point.
type plainBuffer [8 + len(digits.ShortBuffer{})]byte

// shortPlain returns the plain text of x in buf, or nil if it may not fit.
func (x Float) shortPlain(buf *plainBuffer) []byte {
	m, short := x.mant.Short()
	if !short || !tryShort || uint64(-x.Exp()) > u128.MaxDigits {
		return nil
	}
	start := len(buf) - len(digits.FormatShort((*digits.ShortBuffer)(buf[8:]), m))
	if point := len(buf) + int(x.Exp()) - 1; x.Exp() < 0 {
		for ; start > point; start-- {
			buf[start-1] = '0'
		}
		for i := start; i <= point; i++ { // the whole part makes way
			buf[i-1] = buf[i]
		}
		buf[point], start = '.', start-1
	}
	buf[start-1] = '-'
	return buf[start-int(x.SignBit()):]
}

// AppendPlain appends the plain text of x.
func (x Float) AppendPlain(text []byte) []byte {
	var short plainBuffer
	if plain := x.shortPlain(&short); plain != nil {
		return append(text, plain...)
	}
	var buf digitBuffer
	return digitsOf(&buf, x.Mant(), x.Exp()).appendFixed(append(text, x.Form().Prefix()...), int(-x.Exp()))
}

// PlainString returns the plain text of x.
func (x Float) PlainString() string {
	var short plainBuffer
	if plain := x.shortPlain(&short); plain != nil {
		return string(plain)
	}
	text := x.AppendPlain(nil)
	return unsafe.String(&text[0], len(text)) // nothing else refers to text
}
