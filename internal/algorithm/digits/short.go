package digits

import (
	"encoding/binary"
	"math/bits"

	"github.com/bignum/bignum/internal/kernel/u128"
)

// Decimal text that fits two words goes both ways in one pass, without chunks or the scanner.

// A ShortBuffer holds the digits of a u128.Uint, in whole groups of eight.
type ShortBuffer [40]byte

// FormatShort returns the decimal digits of v, at the end of buf.
func FormatShort(buf *ShortBuffer, v u128.Uint) []byte {
	end := len(buf)
	for v.Hi != 0 || v.Lo >= 1e16 {
		var low u128.Uint
		v, low = u128.ByPow10(16).DivMod(u128.Wide{Lo: v})
		binary.LittleEndian.PutUint64(buf[end-8:], write8(uint32(low.Lo%1e8)))
		binary.LittleEndian.PutUint64(buf[end-16:], write8(uint32(low.Lo/1e8)))
		end -= 16
	}
	top := v.Lo
	if top >= 1e8 {
		binary.LittleEndian.PutUint64(buf[end-8:], write8(uint32(top%1e8)))
		top, end = top/1e8, end-8
	}
	group := write8(uint32(top))
	binary.LittleEndian.PutUint64(buf[end-8:], group)
	const lastDigit = 1 << 56 // stays even if it is a zero
	zeros := bits.TrailingZeros64(group^zeroDigits|lastDigit) / 8
	return buf[end-8+zeros:]
}

// AppendWord appends the digits of v ≠ 0 in a base above 32.
func AppendWord(dst []byte, v uint64, base int) []byte {
	var text [13]byte
	start := len(text)
	for ; v != 0; v /= uint64(base) {
		start--
		text[start] = symbols[v%uint64(base)]
	}
	return append(dst, text[start:]...)
}

// ScanShort reads the plainest text: an optional minus sign, and up to 38 decimal digits with an
// optional point among them. places is −1 without a point. For anything else it is not ok, and
// Scan has the answer.
func ScanShort(s string) (mant u128.Uint, places int, negative, ok bool) {
	negative = s != "" && s[0] == '-'
	if negative {
		s = s[1:]
	}
	if len(s) == 0 || len(s) > u128.MaxDigits+1 || s == "." {
		return mant, 0, false, false
	}
	// The first 19 bytes fit one word.
	head := s[:min(len(s), 19)]
	places = -1
	for i := range len(head) {
		if digit := head[i] - '0'; digit <= 9 {
			mant.Lo = mant.Lo*10 + uint64(digit)
		} else if head[i] == '.' && places < 0 {
			places = len(s) - i - 1
		} else {
			return mant, 0, false, false
		}
	}
	for i := len(head); i < len(s); i++ {
		scale, value := uint64(10), uint64(s[i]-'0')
		switch {
		case i+8 <= len(s) && allDecimal(load8(s[i:])):
			scale, value = 1e8, read8(load8(s[i:]))
			i += 7
		case s[i] == '.' && places < 0:
			places = len(s) - i - 1
			continue
		case value > 9:
			return mant, 0, false, false
		}
		mant, _ = mant.MulWord(scale)
		mant, _ = mant.Add(u128.Word(value))
	}
	return mant, places, negative, places >= 0 || len(s) <= u128.MaxDigits
}

// ParseShort is Parse for text without leading zeros, and reports whether the value fits.
func ParseShort(text string, base int) (z u128.Uint, fits bool) {
	if len(text) > u128.Bits || (len(text)-1)*(bits.Len(uint(base))-1) >= u128.Bits {
		return z, false
	}
	inWord := min(len(text), 64/bits.Len(uint(base-1)))
	z = u128.Word(ParseWord(text[:inWord], base))
	values := valuesFor(base)
	for _, c := range []byte(text[inWord:]) {
		shifted, overflow := z.MulWord(uint64(base))
		sum, carry := shifted.Add(u128.Word(uint64(values[c])))
		z = sum
		if overflow|carry != 0 {
			return z, false
		}
	}
	return z, true
}
