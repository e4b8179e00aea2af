package inplace

import (
	"math/bits"
	"strconv"
	"strings"
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/algorithm/nat"
)

// A Numeral is number text in the syntax of math/big. Its value is ±Digits × 2^Twos × 5^Fives.
type Numeral struct {
	Negative    bool
	Base        int
	Digits      string // without underscores or leading zeros
	Places      string // more digits, which followed a point
	Twos, Fives int64
}

// maxExponent is beyond every limit, and leaves room for the places after a point.
const maxExponent = 1 << 61

// CutSign takes a + or − from the start of s.
func CutSign(s string) (negative bool, rest string) {
	if s != "" && (s[0] == '-' || s[0] == '+') {
		return s[0] == '-', s[1:]
	}
	return false, s
}

// PrefixBase returns the base that a letter names after a 0, or 0.
func PrefixBase(letter byte) int {
	switch letter {
	case 'b', 'B':
		return 2
	case 'o', 'O':
		return 8
	case 'x', 'X':
		return 16
	}
	return 0
}

// start reads the sign, and for base 0 any prefix.
func (n *Numeral) start(s string, base int) (rest string, prefixed bool) {
	n.Negative, s = CutSign(s)
	switch {
	case base != 0:
		n.Base = base
	case len(s) > 1 && s[0] == '0' && PrefixBase(s[1]) != 0:
		n.Base = PrefixBase(s[1])
		return s[2:], true
	default:
		n.Base = 10
	}
	return s, false
}

// cutDigits returns the digits that s starts with. If `separated`, an underscore may stand between two, or
// before the first if that is `prefixed`.
func cutDigits(s string, base int, separated, prefixed bool) (run, rest string) {
	end := digits.Run(s, base)
	if !separated || end == len(s) || s[end] != '_' || end == 0 && !prefixed {
		return s[:end], s[end:]
	}
	for end < len(s) && s[end] == '_' {
		more := digits.Run(s[end+1:], base)
		if more == 0 {
			break
		}
		end += 1 + more
	}
	return strings.ReplaceAll(s[:end], "_", ""), s[end:]
}

// ScanInteger reads all of s, in a base from 2 to digits.MaxBase, or for base 0 as Go would.
func (n *Numeral) ScanInteger(s string, base int) (ok bool) {
	s, prefixed := n.start(s, base)
	if base == 0 && !prefixed && len(s) > 1 && s[0] == '0' {
		n.Base = 8
	}
	run, rest := cutDigits(s, n.Base, base == 0, prefixed)
	n.Digits = digits.TrimZeros(run)
	return run != "" && rest == ""
}

// ScanReal reads all of s with any point and exponent, in base 2, 8, 10 or 16, or 0 for a prefix.
func (n *Numeral) ScanReal(s string, base int) (ok bool) {
	s, prefixed := n.start(s, base)
	whole, s := cutDigits(s, n.Base, base == 0, prefixed)
	var places string
	if s != "" && s[0] == '.' {
		places, s = cutDigits(s[1:], n.Base, base == 0, false)
	}
	n.Digits, n.Places = digits.TrimZeros(whole), places
	if n.Digits == "" {
		n.Digits, n.Places = digits.TrimZeros(places), ""
	}
	if n.Base == 10 {
		n.Twos, n.Fives = -int64(len(places)), -int64(len(places))
	} else {
		n.Twos = -int64(len(places)) * int64(bits.TrailingZeros(uint(n.Base)))
	}
	return len(whole)+len(places) > 0 && (s == "" || n.scanExponent(s, base == 0))
}

// scanExponent reads a power of ten after e, or of two after p.
func (n *Numeral) scanExponent(s string, separated bool) (ok bool) {
	negative, unsigned := CutSign(s[1:])
	run, rest := cutDigits(unsigned, 10, separated, false)
	size, err := strconv.ParseUint(run, 10, 64)
	if err != nil || rest != "" || size > 1<<63 || size == 1<<63 && !negative {
		return false
	}
	exp := int64(min(size, maxExponent))
	if negative {
		exp = -exp
	}
	n.Twos += exp
	if s[0] == 'e' || s[0] == 'E' {
		n.Fives += exp
		return true
	}
	return s[0] == 'p' || s[0] == 'P'
}

// Hollowed returns the text of a number with zeros for all the leading digits that are valid in the base, but the last. math/big
// finds the same fault in that as in the text itself, and does so in linear time.
func Hollowed(s string, base int) string {
	var n Numeral
	rest, _ := n.start(s, base)
	text, last, nonzero := []byte(s), 0, false
	for i := len(s) - len(rest); i < len(s) && (s[i] == '_' || s[i] == '.' || digits.IsDigit(s[i], n.Base)); i++ {
		if digits.IsDigit(s[i], n.Base) {
			text[i], last, nonzero = '0', i, nonzero || s[i] != '0'
		}
	}
	if nonzero {
		text[last] = '1'
	}
	return string(text)
}

// TooLong reports whether the digits may pass MaxWords.
func (n *Numeral) TooLong() bool { return len(n.Digits)+len(n.Places) > MaxWords*(WordBits/8) }

// Magnitude returns the value of the digits and places of n, as a whole number.
func (n *Numeral) Magnitude(z []Word) []Word {
	text := n.Digits
	if n.Places != "" {
		joined := append(append(make([]byte, 0, 64), text...), n.Places...)
		text = unsafe.String(unsafe.SliceData(joined), len(joined))
	}
	if v, fits := digits.ParseShort(text, n.Base); fits || text == "" {
		return SetPair(z, v)
	}
	return nat.Norm(digits.ParseIn(Room(z, digits.ParsedLen[Word](text, n.Base)), text, n.Base))
}
