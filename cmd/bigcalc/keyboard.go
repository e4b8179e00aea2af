package main

import (
	"bufio"
	"io"
	"strings"
	"unicode/utf8"
)

const (
	escape, interrupt                   = '\x1b', '\x03'
	toStart, toEnd, eraseToStart, enter = "\x01", "\x05", "\x15", "\r"
)

// editorKeys gives the editor's form of the sequences that follow an escape. It ignores the other keys, and the
// marks around pasted text.
var editorKeys = map[string]string{
	"[A": "\x1b[A", "OA": "\x1b[A", "[B": "\x1b[B", "OB": "\x1b[B", "[C": "\x1b[C", "OC": "\x1b[C", "[D": "\x1b[D", "OD": "\x1b[D",
	"[H": toStart, "OH": toStart, "[1~": toStart, "[7~": toStart, "[F": toEnd, "OF": toEnd, "[4~": toEnd, "[8~": toEnd,
	"[3~": "\x1b[3~", "[1;3C": "\x1b[1;3C", "[1;5C": "\x1b[1;3C", "[1;3D": "\x1b[1;3D", "[1;5D": "\x1b[1;3D",
}

// A keyboard gives the editor one key at a time, and only those that it takes well. It would drop a tab, take all
// after an escape up to the next letter for one key, stall on a bad byte, and quit at Ctrl-C.
type keyboard struct {
	source    *bufio.Reader
	pending   string
	afterCR   bool
	discarded bool // the last key was Ctrl-C
}

func newKeyboard(source io.Reader) *keyboard { return &keyboard{source: bufio.NewReader(source)} }

func (k *keyboard) Read(p []byte) (n int, err error) {
	for k.pending == "" {
		if k.pending, err = k.key(); err != nil {
			return 0, err
		}
	}
	n = copy(p, k.pending)
	k.pending = k.pending[n:]
	return n, nil
}

func (k *keyboard) key() (string, error) {
	c, _, err := k.source.ReadRune()
	finishesCRLF := c == '\n' && k.afterCR
	k.afterCR, k.discarded = c == '\r', c == interrupt
	switch {
	case err != nil || finishesCRLF:
		return "", err
	case c == escape:
		return k.sequence()
	case c == interrupt:
		return toEnd + eraseToStart + enter, nil
	case c == '\n': // as typed during work
		return enter, nil
	case c == '\t':
		return " ", nil
	case c == utf8.RuneError:
		return "?", nil
	}
	return string(c), nil
}

// maxSequenceLen is more than any key's sequence has after its escape.
const maxSequenceLen = 8

// sequence reads what follows an escape. If that is no key's sequence, it is left to be read as text.
func (k *keyboard) sequence() (string, error) {
	for n := 1; n <= maxSequenceLen; n++ {
		ahead, err := k.source.Peek(n)
		if err != nil {
			return "", err
		}
		switch c := ahead[n-1]; {
		case n == 1 && (c == '[' || c == 'O'):
		case n > 1 && ahead[0] == '[' && strings.IndexByte("0123456789;", c) >= 0:
		case n > 1 && (c == '~' || 'A' <= c && c <= 'Z'):
			key := editorKeys[string(ahead)]
			_, err := k.source.Discard(n)
			return key, err
		default:
			return "", nil
		}
	}
	return "", nil
}
