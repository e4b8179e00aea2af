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

// maxEditedLine is where keys begin to be dropped without a word: by the terminal while work is going on, and
// one later by the editor.
const maxEditedLine = 4095

func isQuit(line string) bool {
	line = strings.TrimSpace(line)
	return strings.EqualFold(line, "quit") || strings.EqualFold(line, "exit")
}

// prompt reads lines with editing and history until Ctrl-D or quit.
func prompt(session *calc.Session, meter *meter, stdin *os.File, stdout, stderr io.Writer) error {
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt)
	defer signal.Stop(interrupts)
	keys := newKeyboard(stdin)
	editor := term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{keys, stdout}, "")

	for {
		line, err := readContinued(editor, keys, int(stdin.Fd()))
		switch {
		case errors.Is(err, io.EOF):
			return printLines(stdout, []string{""})
		case errors.Is(err, errLongLine):
			err = printLines(stderr, []string{err.Error()})
		case err != nil:
			return err
		case isQuit(line):
			return nil
		case strings.EqualFold(strings.TrimSpace(line), "help"):
			_, err = io.WriteString(stdout, usage())
		default:
			stop := meter.start()
			results, fault := evaluateUntil(interrupts, session, line)
			stop()
			err = printLines(stdout, results)
			if fault != nil {
				err = cmp.Or(err, printLines(stderr, []string{fault.Error()}))
			}
		}
		if err != nil {
			return err
		}
	}
}

var errLongLine = errors.New("the line is too long for the prompt; use -f or a pipe")

// readContinued joins the lines that end with a backslash to the next. Ctrl-C discards them all.
func readContinued(editor *term.Terminal, keys *keyboard, fd int) (string, error) {
	var whole strings.Builder
	editor.SetPrompt("> ")
	for {
		line, err := readLine(editor, fd)
		switch {
		case err != nil || keys.discarded:
			return "", err
		case utf8.RuneCountInString(line) >= maxEditedLine:
			return "", errLongLine
		}
		part, goesOn := continued(line)
		whole.WriteString(part)
		if !goesOn {
			return whole.String(), nil
		}
		editor.SetPrompt("  ")
	}
}

// readLine holds the terminal in raw mode only while it edits, so that during work Ctrl-C is a signal.
func readLine(editor *term.Terminal, fd int) (string, error) {
	saved, err := term.MakeRaw(fd)
	if err != nil {
		return "", err
	}
	if width, height, err := term.GetSize(fd); err == nil && width > 0 {
		if err := editor.SetSize(width, height); err != nil {
			return "", cmp.Or(term.Restore(fd, saved), err)
		}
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
