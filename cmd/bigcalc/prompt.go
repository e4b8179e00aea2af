package main

import (
	"cmp"
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"strings"
	"unicode/utf8"

	"golang.org/x/term"

	"github.com/bignum/bignum/cmd/bigcalc/internal/calc"
)

func isTerminal[Stream any](stream Stream) bool {
	file, ok := any(stream).(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// maxEditedLine is where the editor stops taking keys, without a word.
const maxEditedLine = 4096

func isQuit(line string) bool {
	line = strings.TrimSpace(line)
	return strings.EqualFold(line, "quit") || strings.EqualFold(line, "exit")
}

// prompt reads lines with editing and history until Ctrl-D or quit.
func prompt(session *calc.Session, meter *meter, stdin *os.File, stdout, stderr io.Writer) error {
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt)
	defer signal.Stop(interrupts)
	editor := term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{&keyboard{source: stdin}, stdout}, "> ")

	for {
		line, err := readLine(editor, int(stdin.Fd()))
		switch {
		case errors.Is(err, io.EOF):
			return printLines(stdout, []string{""})
		case err != nil:
			return err
		case isQuit(line):
			return nil
		case strings.EqualFold(strings.TrimSpace(line), "help"):
			_, err = io.WriteString(stdout, usage())
		case utf8.RuneCountInString(line) >= maxEditedLine:
			err = printLines(stderr, []string{"the line is too long for the prompt; use -f or a pipe"})
		default:
			stop := meter.start()
			results, fault := evaluateUntil(interrupts, session, line)
			stop()
			if err = printLines(stdout, results); fault != nil {
				err = cmp.Or(err, printLines(stderr, []string{fault.Error()}))
			}
		}
		if err != nil {
			return err
		}
	}
}

// readLine holds the terminal in raw mode only while it edits, so that during work Ctrl-C is a signal.
func readLine(editor *term.Terminal, fd int) (string, error) {
	saved, err := term.MakeRaw(fd)
	if err != nil {
		return "", err
	}
	if width, height, err := term.GetSize(fd); err == nil && width > 0 {
		_ = editor.SetSize(width, height) // a failed write shows again in ReadLine
	}
	line, err := editor.ReadLine()
	return line, cmp.Or(term.Restore(fd, saved), err)
}

// evaluateUntil returns at once on an interrupt. An integer operation cannot be stopped half-way,
// so the abandoned work may run on to the end of its current step.
func evaluateUntil(interrupts chan os.Signal, session *calc.Session, line string) ([]string, error) {
	type outcome struct {
		results []string
		err     error
	}
	for len(interrupts) > 0 {
		<-interrupts
	}
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	done := make(chan outcome, 1)
	go func() {
		results, err := session.Evaluate(ctx, line)
		done <- outcome{results, err}
	}()
	select {
	case o := <-done:
		return o.results, o.err
	case <-interrupts:
		return nil, errors.New("interrupted")
	}
}

const toStart, toEnd, eraseToStart, enter = "\x01", "\x05", "\x15", "\r"

var keys = strings.NewReplacer(
	"\x03", toEnd+eraseToStart+enter, // at Ctrl-C the editor would quit
	"\r\n", enter, "\n", enter, // as typed during work
	"\x1b[1~", toStart, "\x1bOH", toStart, "\x1b[4~", toEnd, "\x1bOF", toEnd, // Home and End
)

// A keyboard translates the keys that the editor would take amiss.
type keyboard struct {
	source  io.Reader
	pending []byte
}

func (k *keyboard) Read(p []byte) (int, error) {
	if len(k.pending) == 0 {
		n, err := k.source.Read(p)
		if n == 0 {
			return 0, err
		}
		k.pending = []byte(keys.Replace(string(p[:n])))
	}
	n := copy(p, k.pending)
	k.pending = k.pending[n:]
	return n, nil
}
