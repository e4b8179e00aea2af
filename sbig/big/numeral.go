package big

import (
	"math/bits"
	"strconv"
	"strings"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/encoding/codec"
)

// A numeral is number text in the syntax of math/big. Its value is ±digits × 2^twos × 5^fives.
type numeral struct {
	negative    bool
	base        int
	digits      string // without underscores or leading zeros
	places      string // more digits, which followed a point
	twos, fives int64
}

// maxExponent is beyond every limit, and leaves room for the places after a point.
const maxExponent = 1 << 61

func cutSign(s string) (negative bool, rest string) {
	if s != "" && (s[0] == '-' || s[0] == '+') {
		return s[0] == '-', s[1:]
	}
	return false, s
}

// prefixBase returns the base that a letter names after a 0, or 0.
func prefixBase(letter byte) int {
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
func (n *numeral) start(s string, base int) (rest string, prefixed bool) {
	n.negative, s = cutSign(s)
	switch {
	case base != 0:
		n.base = base
	case len(s) > 1 && s[0] == '0' && prefixBase(s[1]) != 0:
		n.base = prefixBase(s[1])
		return s[2:], true
	default:
		n.base = 10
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

// scanInteger reads all of s, in a base from 2 to MaxBase, or for base 0 as Go would.
func (n *numeral) scanInteger(s string, base int) (ok bool) {
	s, prefixed := n.start(s, base)
	if base == 0 && !prefixed && len(s) > 1 && s[0] == '0' {
		n.base = 8
	}
	run, rest := cutDigits(s, n.base, base == 0, prefixed)
	n.digits = digits.TrimZeros(run)
	return run != "" && rest == ""
}

// scanReal reads all of s with any point and exponent, in base 2, 8, 10 or 16, or 0 for a prefix.
func (n *numeral) scanReal(s string, base int) (ok bool) {
	s, prefixed := n.start(s, base)
	whole, s := cutDigits(s, n.base, base == 0, prefixed)
	var places string
	if s != "" && s[0] == '.' {
		places, s = cutDigits(s[1:], n.base, base == 0, false)
	}
	n.digits, n.places = digits.TrimZeros(whole), places
	if n.digits == "" {
		n.digits, n.places = digits.TrimZeros(places), ""
	}
	if n.base == 10 {
		n.twos, n.fives = -int64(len(places)), -int64(len(places))
	} else {
		n.twos = -int64(len(places)) * int64(bits.TrailingZeros(uint(n.base)))
	}
	return len(whole)+len(places) > 0 && (s == "" || n.scanExponent(s, base == 0))
}

// scanExponent reads a power of ten after e, or of two after p.
func (n *numeral) scanExponent(s string, separated bool) (ok bool) {
	negative, unsigned := cutSign(s[1:])
	run, rest := cutDigits(unsigned, 10, separated, false)
	size, err := strconv.ParseUint(run, 10, 64)
	if err != nil || rest != "" || size > 1<<63 || size == 1<<63 && !negative {
		return false
	}
	exp := int64(min(size, maxExponent))
	if negative {
		exp = -exp
	}
	n.twos += exp
	if s[0] == 'e' || s[0] == 'E' {
		n.fives += exp
		return true
	}
	return s[0] == 'p' || s[0] == 'P'
}

// hollowed returns the text of a number with zeros for all the leading digits that are valid in the base, but the last. math/big
// finds the same fault in that as in the text itself, and does so in linear time.
func hollowed(s string, base int) string {
	var n numeral
	rest, _ := n.start(s, base)
	text, last, nonzero := []byte(s), 0, false
	for i := len(s) - len(rest); i < len(s) && (s[i] == '_' || s[i] == '.' || digits.IsDigit(s[i], n.base)); i++ {
		if digits.IsDigit(s[i], n.base) {
			text[i], last, nonzero = '0', i, nonzero || s[i] != '0'
		}
	}
	if nonzero {
		text[last] = '1'
	}
	return asString(text)
}

// tooLong reports whether the digits may pass maxWords.
func (n *numeral) tooLong() bool { return len(n.digits)+len(n.places) > maxWords*(wordBits/8) }

// setDigits sets z to the digits of n, with its sign.
func (z *Int) setDigits(n *numeral) *Int {
	text := n.digits
	if n.places != "" {
		text = codec.Borrow(append(append(make([]byte, 0, 64), text...), n.places...))
	}
	switch abs, fits := digits.ParseShort(text, n.base); {
	case text == "":
		return z.SetInt64(0)
	case fits:
		return z.setPair(abs, n.negative)
	}
	return z.keep(digits.ParseIn(z.room(digits.ParsedLen[word](text, n.base)), text, n.base), n.negative)
}
