// Package radix writes and reads numbers in any base, with any digits.
//
// An [Alphabet] names the digits, and through its [Style] the signs, point, prefix, grouping and padding. This package
// writes numbers, and does not encode bytes. So leading zeros have no meaning.
//
// Conversion takes linear time if the base is a power of two, and otherwise O(M(n) log n), where M(n) is the time of a
// product. A [Packed] number needs no conversion.
//
// Errors match the Err values of package [ubig].
package radix

import (
	"fmt"
	"strings"
	"sync/atomic"
	"unicode/utf8"

	"github.com/bignum/bignum/internal/fault"
)

// An Alphabet is the digits of a base, with a style. It never changes.
type Alphabet struct {
	digits   []rune          // as given
	aliases  map[rune]rune   // other ways to write a digit
	ignored  rune            // may stand between digits, if not 0
	style    Style           // with its defaults filled in
	written  []rune          // the digits in the style's letter case
	values   map[rune]uint32 // of every rune that reads as a digit
	ascii    [utf8.RuneSelf]int32
	prefix   string
	suffix   string
	standard bool // it writes and reads plain digits just as ubig does
}

// NewAlphabet returns the alphabet with these digits, lowest first: two or more
// distinct Unicode characters. The error matches [ubig.ErrDomain].
func NewAlphabet(digits string) (*Alphabet, error) {
	if !utf8.ValidString(digits) || strings.ContainsAny(digits, "\x00\uFFFD") {
		return nil, invalid("the digits are not valid UTF-8, or include NUL or U+FFFD")
	}
	if utf8.RuneCountInString(digits) < 2 {
		return nil, invalid("there must be at least two digits")
	}
	return (&Alphabet{digits: []rune(digits)}).With(Style{})
}

func invalid(format string, args ...any) error {
	return fault.With(fault.ErrDomain, "alphabet: "+fmt.Sprintf(format, args...))
}

// Base returns the number of digits.
func (a *Alphabet) Base() int {
	if len(fault.NotNil(a).digits) == 0 {
		panic(invalid("the zero Alphabet has no digits; use NewAlphabet or a preset"))
	}
	return len(a.digits)
}

// String returns the digits, lowest first.
func (a *Alphabet) String() string { return string(a.written) }

// value returns the value of a digit, or −1.
func (a *Alphabet) value(c rune) int32 {
	if c < utf8.RuneSelf {
		return a.ascii[c]
	}
	if v, ok := a.values[c]; ok {
		return int32(v)
	}
	return -1
}

const standardDigits = "0123456789abcdefghijklmnopqrstuvwxyz"

// presets holds the bases 2 to 36 in their places, and the named alphabets after them.
var presets [len(standardDigits) + 4]atomic.Pointer[Alphabet]

func preset(slot int, a Alphabet, style Style) *Alphabet {
	built := presets[slot].Load()
	if built == nil {
		built = fault.Must(a.With(style))
		presets[slot].Store(built)
	}
	return built
}

// Base returns the digits 0-9, a-z of a base from 2 to 36, which read in either letter
// case. It panics with [ubig.ErrDomain] for any other base.
func Base(base int) *Alphabet {
	if base < 2 || base > len(standardDigits) {
		panic(invalid("base %d is not between 2 and 36", base))
	}
	return preset(base, Alphabet{digits: []rune(standardDigits[:base])}, Style{FoldCase: true})
}

// Base58 returns Bitcoin's digits, which leave out 0, I, O and l.
func Base58() *Alphabet {
	return preset(37, Alphabet{digits: []rune("123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz")}, Style{})
}

// Base62 returns the digits 0-9, A-Z, a-z. That is the usual order; the Text methods
// follow math/big, which puts the small letters first.
func Base62() *Alphabet {
	return preset(38, Alphabet{digits: []rune(strings.ToUpper(standardDigits) + standardDigits[10:])}, Style{})
}

// Crockford32 returns Crockford's Base32. It reads either letter case, I and L as 1, and
// O as 0, and skips hyphens between digits.
func Crockford32() *Alphabet {
	a := Alphabet{digits: []rune("0123456789ABCDEFGHJKMNPQRSTVWXYZ"), aliases: map[rune]rune{'I': '1', 'L': '1', 'O': '0'}, ignored: '-'}
	return preset(39, a, Style{FoldCase: true})
}
