package big

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/inplace"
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
}

// start skips white space, and returns the workspace's token, with no text.
func (w *workspace) start(s fmt.ScanState) *token {
	s.SkipSpace()
	w.token = token{ScanState: s, text: w.token.text[:0]}
	return &w.token
}

// look returns the next character without taking it, or 0 if there is none that could be part of a number.
func (t *token) look() byte {
	if !t.peeked && t.err == nil {
		t.see(t.ScanState.ReadRune())
	}
	if !t.peeked || t.peek >= utf8.RuneSelf {
		return 0
	}
	return byte(t.peek)
}

func (t *token) see(c rune, size int, err error) {
	t.peek, t.peeked, t.err = c, err == nil, err
	if size > 1 { // math/big takes it, and fails
		t.text, t.peeked, t.err = utf8.AppendRune(t.text, c), false, io.EOF
	}
}

func (t *token) take() { t.text, t.peeked = append(t.text, byte(t.peek)), false }

// putBack returns to the input a character that was not wanted.
func (t *token) putBack() {
	if t.peeked {
		t.peeked, t.err = false, t.ScanState.UnreadRune()
	}
}

func (t *token) acceptOneOf(set string) bool {
	found := strings.IndexByte(set, t.look()) >= 0
	if found {
		t.take()
	}
	return found
}

func (t *token) acceptDigits(base int, separated bool) {
	for c := t.look(); digits.IsDigit(c, base) || separated && c == '_'; c = t.look() {
		t.take()
		// The rest of a plain run takes a shorter loop.
		next, size, err := t.ScanState.ReadRune()
		for ; err == nil && next < utf8.RuneSelf && digits.IsDigit(byte(next), base); next, size, err = t.ScanState.ReadRune() {
			t.text = append(t.text, byte(next))
		}
		t.see(next, size, err)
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
		return inplace.PrefixBase(t.text[len(t.text)-1])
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
	if strings.IndexByte("eEpP", t.look()) >= 0 && new(inplace.Numeral).ScanReal(t.taken(), 0) {
		t.take()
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
