package main

import (
	"bufio"
	"encoding/binary"
	"errors"
	"io"
	"strings"
	"unicode/utf16"
)

// A lineReader gives lines of any length in UTF-8, from UTF-8 or UTF-16 with any line ending.
type lineReader struct {
	source  *bufio.Reader
	started bool
	utf16   binary.ByteOrder // nil for UTF-8
	afterCR bool
}

func newLineReader(r io.Reader) *lineReader {
	return &lineReader{source: bufio.NewReaderSize(r, 1<<16)}
}

// detect knows UTF-16 by its byte-order mark, or by the zero in a first character that is ASCII.
// The mark itself is blank to the language.
func (r *lineReader) detect() {
	r.started = true
	switch start, _ := r.source.Peek(2); { // the next read reports any error
	case len(start) < 2:
	case start[0] == 0xFF && start[1] == 0xFE, start[0] != 0 && start[1] == 0:
		r.utf16 = binary.LittleEndian
	case start[0] == 0xFE && start[1] == 0xFF, start[0] == 0 && start[1] != 0:
		r.utf16 = binary.BigEndian
	}
}

// unit returns the next byte, or the next 16-bit unit.
func (r *lineReader) unit() (uint16, error) {
	first, err := r.source.ReadByte()
	if err != nil || r.utf16 == nil {
		return uint16(first), err
	}
	second, err := r.source.ReadByte()
	if errors.Is(err, io.EOF) {
		err = errors.New("the UTF-16 input ends in the middle of a character")
	}
	return r.utf16.Uint16([]byte{first, second}), err
}

// next returns the next line without its ending, or io.EOF after the last.
func (r *lineReader) next() (string, error) {
	if !r.started {
		r.detect()
	}
	var narrow []byte
	var wide []uint16
	for {
		u, err := r.unit()
		if errors.Is(err, io.EOF) && len(narrow)+len(wide) > 0 {
			u = '\r' // the last line needs no ending
		} else if err != nil {
			return "", err
		}
		finishesCRLF := u == '\n' && r.afterCR
		switch r.afterCR = u == '\r'; {
		case finishesCRLF:
		case u == '\n' || u == '\r':
			return strings.TrimPrefix(string(narrow)+string(utf16.Decode(wide)), "\uFEFF"), nil
		case r.utf16 == nil:
			narrow = append(narrow, byte(u))
		default:
			wide = append(wide, u)
		}
	}
}
