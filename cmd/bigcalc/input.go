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
	held    []string // lines that were read ahead
	count   int      // of lines read
	filled  bool     // the last read filled the buffer, so more is likely to be waiting
}

func newLineReader(r io.Reader) *lineReader {
	lines := new(lineReader)
	lines.source = bufio.NewReaderSize(readerFunc(func(p []byte) (int, error) {
		n, err := r.Read(p)
		lines.filled = n == len(p)
		return n, err
	}), 1<<16)
	return lines
}

// detect knows UTF-16 by its byte-order mark, or by the zero in a first character that is ASCII.
// The mark itself is blank to the language.
func (r *lineReader) detect() error {
	r.started = true
	switch start, err := r.source.Peek(2); {
	case errors.Is(err, io.EOF):
	case err != nil:
		return err
	case start[0] == 0xFF && start[1] == 0xFE, start[0] != 0 && start[1] == 0:
		r.utf16 = binary.LittleEndian
	case start[0] == 0xFE && start[1] == 0xFF, start[0] == 0 && start[1] != 0:
		r.utf16 = binary.BigEndian
	}
	return nil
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

// next returns the next line without its ending, and its number, or io.EOF after the last. A line that ends with
// a backslash goes on in the one after it.
func (r *lineReader) next() (line string, number int, err error) {
	var whole strings.Builder
	for number = r.count + 1; ; {
		part, err := r.joined()
		if errors.Is(err, io.EOF) && number <= r.count {
			return whole.String() + `\`, number, nil // which is then reported
		} else if err != nil {
			return "", number, err
		}
		r.count++
		part, goesOn := continued(part)
		if !goesOn && whole.Len() == 0 {
			return part, number, nil
		}
		whole.WriteString(part)
		if !goesOn {
			return whole.String(), number, nil
		}
	}
}

// continued returns a line without the backslash that ends it, as bc prints a long number, unless that is in a comment.
func continued(line string) (part string, goesOn bool) {
	part, goesOn = strings.CutSuffix(line, `\`)
	if goesOn && !strings.Contains(line, "#") {
		return part, true
	}
	return line, false
}

// joined returns the next line. A carriage return ends one, as in old Mac files, except where a script put values
// from a Windows file into an expression: there an operator follows each, and a line feed ends the whole.
func (r *lineReader) joined() (line string, err error) {
	if len(r.held) == 0 {
		if err := r.readAhead(); err != nil {
			return "", err
		}
	}
	line, r.held = r.held[0], r.held[1:]
	return line, nil
}

func (r *lineReader) readAhead() error {
	for {
		line, ending, err := r.physical()
		if err != nil {
			return err
		}
		r.held = append(r.held, line)
		after := r.peekPastBlanks()
		operatorFollows := strings.ContainsRune("+-*/%^&|<>=!,)", after) && !strings.Contains(line, "#")
		if ending == '\r' && operatorFollows {
			continue
		}
		if ending == '\n' || ending == '\r' && after == '\n' {
			r.held = []string{strings.Join(r.held, "\r")}
		}
		return nil
	}
}

// peekPastBlanks returns the first unit after a carriage return that is no space or tab. It returns 0 if there is none,
// or if it would have to wait: a program at the other end of a pipe may be waiting for its answer.
func (r *lineReader) peekPastBlanks() rune {
	size := 1
	if r.utf16 != nil {
		size = 2
	}
	mayWait := r.filled || len(r.held) > 1
	for end := size; r.afterCR && (mayWait || end <= r.source.Buffered()); end += size {
		ahead, err := r.source.Peek(end)
		if err != nil { // which a later read meets again
			break
		}
		next := rune(ahead[end-1])
		if r.utf16 != nil {
			next = rune(r.utf16.Uint16(ahead[end-size:]))
		}
		if next != ' ' && next != '\t' {
			return next
		}
	}
	return 0
}

// physical returns the text up to the next line ending, and the first unit of that, which is 0 at the end of the input.
func (r *lineReader) physical() (line string, ending uint16, err error) {
	if !r.started {
		if err := r.detect(); err != nil {
			return "", 0, err
		}
	}
	var narrow []byte
	var wide []uint16
	for {
		u, err := r.unit()
		last := errors.Is(err, io.EOF) && len(narrow)+len(wide) > 0 // which needs no ending
		if err != nil && !last {
			return "", 0, err
		}
		finishesCRLF := u == '\n' && r.afterCR
		r.afterCR = u == '\r'
		switch {
		case finishesCRLF:
		case u == '\n' || u == '\r' || last:
			return strings.TrimPrefix(string(narrow)+string(utf16.Decode(wide)), "\uFEFF"), u, nil
		case r.utf16 == nil:
			narrow = append(narrow, byte(u))
		default:
			wide = append(wide, u)
		}
	}
}
