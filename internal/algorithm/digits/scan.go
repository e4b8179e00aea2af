package digits

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/bignum/bignum/internal/fault"
)

// A Syntax says which forms Scan accepts, beyond a sign and digits.
type Syntax struct {
	Base        int  // of text without a prefix
	Prefixes    bool // 0b, 0o and 0x, in either case
	LegacyOctal bool // a leading 0 makes a whole number octal
	Underscores bool // one may separate two digits, or a prefix from a digit
	Float       bool // a point; an exponent after e in base 10, after p in base 16

	HexNeedsExponent bool // a point in base 16 needs one, as in Go
}

// IntegerSyntax returns the syntax for integers in a base, where base 0 stands
// for Go's literals.
func IntegerSyntax(base int) (Syntax, error) {
	if base == 0 {
		return Syntax{Base: 10, Prefixes: true, LegacyOctal: true, Underscores: true}, nil
	}
	return Syntax{Base: base}, CheckBase(base)
}

// FloatSyntax is the syntax of the float types' Parse functions.
var FloatSyntax = Syntax{Base: 10, Prefixes: true, Float: true}

const (
	// MaxExpansion bounds the digits that an exponent in text may stand for.
	MaxExpansion = 1_000_000
	// MaxGap bounds the digits that any other exact operation may add to its operands'.
	MaxGap = 10_000_000
)

// MaxExponent is where a scanned exponent saturates, far past any valid one.
const MaxExponent = 1 << 62

// A Number is the parts of a number's text. Its value is Whole.Fraction, times
// 10^Exponent in base 10 and 2^Exponent otherwise.
type Number struct {
	Negative        bool
	Base            int
	Whole, Fraction string // digits only
	Exponent        int64
	HasPoint        bool
	HasExponent     bool
}

// Scan splits s, all of which must be one number, in linear time.
func Scan(s string, syntax Syntax) (n Number, err error) {
	sc := scanner{text: s, underscores: syntax.Underscores}
	n.Negative, n.Base = sc.sign(), syntax.Base
	start := sc.at
	if syntax.Prefixes {
		n.Base = sc.prefix(n.Base)
	}
	prefixed := sc.at > start
	n.Whole = sc.digits(n.Base, prefixed)
	if syntax.Float && (n.Base == 10 || n.Base == 16) {
		n.HasPoint = sc.accept('.', '.')
		if n.HasPoint {
			n.Fraction = sc.digits(n.Base, false)
		}
	}
	if n.Whole == "" && n.Fraction == "" {
		return Number{}, sc.unexpected(n.Base)
	}
	if syntax.Float && (n.Base == 10 && sc.accept('e', 'E') || n.Base == 16 && sc.accept('p', 'P')) {
		n.Exponent, n.HasExponent = sc.exponent()
		if !n.HasExponent {
			return Number{}, SyntaxError(s, sc.at, "the exponent has no digits")
		}
	}
	if sc.at < len(s) {
		if rule := brokenRule(s[sc.at], &n, syntax); rule != "" {
			return Number{}, SyntaxError(s, sc.at, rule)
		}
		return Number{}, sc.unexpected(n.Base)
	}
	if syntax.HexNeedsExponent && n.Base == 16 && n.HasPoint && !n.HasExponent {
		return Number{}, SyntaxError(s, len(s), "a hexadecimal float needs a p exponent")
	}
	if syntax.LegacyOctal && !prefixed && !n.HasPoint && !n.HasExponent && s[start] == '0' {
		sc.at = strings.IndexAny(s, "89")
		if sc.at >= 0 {
			return Number{}, SyntaxError(s, sc.at, "a leading 0 means octal, which has no such digit")
		}
		n.Base = 8
	}
	if size := len(n.Whole) + len(n.Fraction); size > fault.MaxBits/32 {
		return n, CheckLen(size-len(n.Whole)+len(TrimZeros(n.Whole)), n.Base)
	}
	return n, nil
}

// brokenRule says why c cannot follow n, if the syntax allows it in other places.
func brokenRule(c byte, n *Number, syntax Syntax) string {
	switch {
	case !syntax.Float:
		return ""
	case c == '.' && n.HasExponent:
		return "an exponent must be a whole number"
	case c == '.' && n.HasPoint:
		return "a number has only one point; take out any group separators"
	case c == '.':
		return "only a decimal or hexadecimal number can have a point"
	case n.HasExponent && (c|' ' == 'e' && n.Base == 10 || c|' ' == 'p' && n.Base == 16):
		return "a number has only one exponent"
	}
	return ""
}

type scanner struct {
	text        string
	at          int
	underscores bool
}

func (sc *scanner) accept(a, b byte) bool {
	found := sc.at < len(sc.text) && (sc.text[sc.at] == a || sc.text[sc.at] == b)
	if found {
		sc.at++
	}
	return found
}

func (sc *scanner) sign() (negative bool) { return sc.accept('+', '-') && sc.text[sc.at-1] == '-' }

// prefix returns the base that a prefix names, or the fallback.
func (sc *scanner) prefix(fallback int) int {
	if sc.accept('0', '0') {
		switch {
		case sc.accept('b', 'B'):
			return 2
		case sc.accept('o', 'O'):
			return 8
		case sc.accept('x', 'X'):
			return 16
		}
		sc.at--
	}
	return fallback
}

// IsDigit reports whether c is a digit of the base.
func IsDigit(c byte, base int) bool { return int(valuesFor(base)[c]) < base }

// Run returns how many digits of the base s starts with.
func Run(s string, base int) (n int) {
	for base == 10 && n+8 <= len(s) && allDecimal(load8(s[n:])) {
		n += 8
	}
	for values := valuesFor(base); n < len(s) && int(values[s[n]]) < base; {
		n++
	}
	return n
}

// digits reads a run of digits, and stops before a misplaced underscore.
func (sc *scanner) digits(base int, afterPrefix bool) string {
	s, start, i := sc.text, sc.at, sc.at
	separated := false
	for {
		i += Run(s[i:], base)
		beforeDigit := i+1 < len(s) && s[i] == '_' && IsDigit(s[i+1], base)
		afterDigit := i > start || afterPrefix
		if !sc.underscores || !beforeDigit || !afterDigit {
			break
		}
		separated, i = true, i+1
	}
	sc.at = i
	if separated {
		return strings.ReplaceAll(s[start:i], "_", "")
	}
	return s[start:i]
}

func (sc *scanner) exponent() (value int64, ok bool) {
	negative := sc.sign()
	text := sc.digits(10, false)
	value = MaxExponent
	if len(TrimZeros(text)) <= 19 {
		value = int64(min(readDecimal(TrimZeros(text)), MaxExponent))
	}
	if negative {
		value = -value
	}
	return value, text != ""
}

func (sc *scanner) unexpected(base int) error {
	if sc.at == len(sc.text) {
		return SyntaxError(sc.text, sc.at, "a digit is missing")
	}
	c, _ := utf8.DecodeRuneInString(sc.text[sc.at:])
	if c == '+' || c == '-' {
		return SyntaxError(sc.text, sc.at, "a number has only one sign, at its start")
	}
	if c == '_' && sc.underscores {
		return SyntaxError(sc.text, sc.at, "'_' must stand between digits")
	}
	return SyntaxError(sc.text, sc.at, fmt.Sprintf("%q is not a digit in base %d", c, base))
}

// AllDigits reports whether text is one or more digits of the base, and nothing else.
func AllDigits(text string, base int) bool {
	return text != "" && Run(text, base) == len(text)
}
