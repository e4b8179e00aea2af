package big

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/encoding/codec"
)

// A token takes from a fmt.ScanState just the characters that math/big would. If they are no number, it stands
// in for that state and gives them again, so that math/big can report its own error.
type token struct {
	fmt.ScanState
	peek   rune
	peeked bool
	text   []byte
	next   int   // how much of text has been given again
	err    error // what ended the input

	short [48]byte
}

func newToken(s fmt.ScanState) *token {
	t := &token{ScanState: s}
	t.text = t.short[:0]
	return t
}

// accept takes one character if it is wanted.
func (t *token) accept(wanted func(c byte) bool) bool {
	if !t.peeked && t.err == nil {
		var size int
		t.peek, size, t.err = t.ScanState.ReadRune()
		if t.peeked = t.err == nil; size > 1 { // math/big takes it, and fails
			t.text, t.peeked, t.err = utf8.AppendRune(t.text, t.peek), false, io.EOF
		}
	}
	if !t.peeked || t.peek >= utf8.RuneSelf || !wanted(byte(t.peek)) {
		return false
	}
	t.text, t.peeked = append(t.text, byte(t.peek)), false
	return true
}

// putBack returns to the input a character that was not wanted.
func (t *token) putBack() {
	if t.peeked {
		t.peeked, t.err = false, t.ScanState.UnreadRune()
	}
}

func (t *token) acceptOneOf(set string) bool {
	return t.accept(func(c byte) bool { return strings.IndexByte(set, c) >= 0 })
}

func (t *token) acceptDigits(base int, separated bool) {
	for t.accept(func(c byte) bool { return digits.IsDigit(c, base) || separated && c == '_' }) {
	}
}

// acceptStart takes a sign, and for base 0 a prefix. It returns the base, which is afterZero for a bare 0.
func (t *token) acceptStart(base, afterZero int) int {
	t.acceptOneOf("+-")
	t.putBack()
	switch {
	case base != 0:
		return base
	case !t.acceptOneOf("0"):
		return 10
	case t.acceptOneOf("bBoOxX"):
		return prefixBase(t.text[len(t.text)-1])
	}
	return afterZero
}

func (t *token) acceptInteger(base int) {
	t.acceptDigits(t.acceptStart(base, 8), base == 0)
	t.putBack()
}

func (t *token) acceptReal() {
	base := t.acceptStart(0, 10)
	if t.acceptDigits(base, true); t.acceptOneOf(".") {
		t.acceptDigits(base, true)
	}
	t.putBack()
	var mantissa numeral
	if mantissa.scanReal(t.taken(), 0) && t.acceptOneOf("eEpP") {
		t.acceptOneOf("+-")
		t.acceptDigits(10, true)
	}
	t.putBack()
}

// taken returns the text, or none if the input failed.
func (t *token) taken() string {
	if t.err != nil && t.err != io.EOF { //nolint:errorlint // a wrapped io.EOF is a failure
		return ""
	}
	return codec.Borrow(t.text)
}

func (t *token) SkipSpace() {}

func (t *token) ReadRune() (c rune, size int, err error) {
	switch {
	case t.next < len(t.text):
		c, size = utf8.DecodeRune(t.text[t.next:])
	case t.err != nil:
		return 0, 0, t.err
	default: // stands for the character that ended the token
		c, size = ' ', 1
	}
	t.next += size
	return c, size, nil
}

func (t *token) UnreadRune() error {
	t.next--
	return nil
}
