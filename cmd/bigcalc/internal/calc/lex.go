package calc

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind uint8

const (
	endOfLine tokenKind = iota
	numeral
	name
	symbol
)

// A token's text is in plain ASCII, and for a name in lower case, where it can be.
type token struct {
	kind tokenKind
	text string
	at   int // byte offset in the line
}

type lexer struct {
	line string
	at   int
}

// plain maps the characters that word processors and other keyboards give to ASCII.
func plain(c rune) rune {
	switch {
	case c < utf8.RuneSelf:
		return c
	case '！' <= c && c <= '～':
		return c - '！' + '!'
	case strings.ContainsRune("−–‐‑", c):
		return '-'
	case strings.ContainsRune("×·⋅∗", c):
		return '*'
	case strings.ContainsRune("÷∕", c):
		return '/'
	}
	return c
}

func blank(c rune) bool {
	return unicode.IsSpace(c) || c == '\x1a' || c >= utf8.RuneSelf && unicode.Is(unicode.Cf, c)
}

func isDigit(c rune) bool { return '0' <= c && c <= '9' }

func inName(c rune) bool { return c == '_' || isDigit(c) || unicode.IsLetter(c) }

func (l *lexer) peek() (c rune, size int) {
	c, size = utf8.DecodeRuneInString(l.line[l.at:])
	return plain(c), size
}

// take passes over the characters that satisfy ok, and returns them in plain form.
func (l *lexer) take(ok func(c rune) bool) string {
	start := l.at
	for c, size := l.peek(); size > 0 && ok(c); c, size = l.peek() {
		l.at += size
	}
	return strings.Map(plain, l.line[start:l.at])
}

func (l *lexer) next() token {
	l.take(blank)
	at := l.at
	c, size := l.peek()
	switch {
	case size == 0 || c == '#':
		return token{endOfLine, "", at}
	case isDigit(c) || c == '.':
		return token{numeral, l.numeral(), at}
	case inName(c):
		text := l.take(inName)
		if hasBaseSuffix(text) {
			return token{numeral, text, at}
		}
		return token{name, strings.ToLower(text), at}
	case signs[c] != "":
		l.at += size
		return token{symbol, signs[c], at}
	case c == utf8.RuneError && size == 1:
		fail(at, "the text is not UTF-8 or UTF-16; save it as one of those")
	case c == '\\':
		fail(at, "a backslash continues a line, but only at its end and if another follows")
	case !strings.ContainsRune("+-*/%^!&|<>(),=;", c):
		fail(at, "unexpected character %q", c)
	}
	l.at += size
	second, size := l.peek()
	pair := string([]rune{c, second})
	// In 3!==6 the ! is a factorial.
	if ahead := (lexer{l.line, l.at + size}); slices.Contains(pairs, pair) && (pair != "!=" || ahead.take(isEquals) == "") {
		l.at += size
		return token{symbol, pair, at}
	}
	return token{symbol, string(c), at}
}

var pairs = []string{"**", "//", "<<", ">>", "==", "!=", "<=", ">="}

// signs holds the operators that one character stands for.
var signs = map[rune]string{'≠': "!=", '≤': "<=", '≥': ">="}

func isEquals(c rune) bool { return c == '=' }

// numeral takes all that could belong to a number, and leaves it to be checked.
func (l *lexer) numeral() string {
	inNumeral := func(c rune) bool { return inName(c) || c == '.' }
	text, exponent := l.take(inNumeral), "eE"
	if len(text) > 2 && strings.EqualFold(text[:2], "0x") {
		exponent = "pP"
	}
	if ahead := *l; strings.Contains(text, ".") && strings.Trim(text, "0123456789.") == "" {
		// Digits in brackets repeat, as in 0.1(6).
		period := ahead.take(func(c rune) bool { return c == '(' }) + ahead.take(isDigit)
		if c, size := ahead.peek(); c == ')' && len(period) > 1 && strings.LastIndexByte(period, '(') == 0 {
			l.at = ahead.at + size
			text += period + ")" + l.take(inNumeral)
		}
	}
	if c, size := l.peek(); (c == '+' || c == '-') && strings.Contains(exponent, text[len(text)-1:]) {
		l.at += size
		text += string(c) + l.take(inNumeral)
	}
	return text
}

// baseSuffix returns the base that ends text such as ff_16, or 0.
func baseSuffix(text string) int {
	at := strings.LastIndexByte(text, '_')
	if at <= 0 || len(text)-at > 3 || len(text)-at < 2 || text[at+1] == '0' {
		return 0
	}
	if base, err := strconv.Atoi(text[at+1:]); err == nil && 2 <= base && base <= len(allDigits) {
		return base
	}
	return 0
}

const allDigits = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// hasBaseSuffix tells the number ff_16 from the name x_2, whose x is no digit of base 2.
func hasBaseSuffix(text string) bool {
	base := baseSuffix(text)
	if base <= 36 {
		text = strings.ToLower(text)
	}
	return base > 0 && strings.Trim(text[:strings.LastIndexByte(text, '_')], allDigits[:base]+"_") == ""
}
