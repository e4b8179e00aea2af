package main

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/bignum/bignum/cmd/bigcalc/internal/calc"
)

// errReported stands for faults in the input, each of which has had its own message.
var errReported = errors.New("some lines failed")

// A batch evaluates arguments, a file or a pipe. It goes on after a bad line.
type batch struct {
	session *calc.Session
	meter   *meter
	stderr  io.Writer
	out     *bufio.Writer
	failed  bool
}

func (b *batch) run(c config, stdin io.Reader, stdout io.Writer) error {
	// Results for a file wait in memory, so that an interruption leaves nothing behind.
	var held bytes.Buffer
	b.out = bufio.NewWriter(stdout)
	if c.output != "" {
		if err := checkWritable(c.output, c.inputs); err != nil {
			return err
		}
		b.out.Reset(&held)
	}
	var err error
	if c.readsStdinOnly() {
		c.inputs = []string{"-"}
	}
	for i := 0; i < len(c.inputs) && err == nil; i++ {
		if c.inputs[i] == "-" {
			err = b.readAll(stdin, "")
		} else {
			err = b.readFile(c.inputs[i])
		}
	}
	for i := 0; i < len(c.expressions) && err == nil; i++ {
		expression, number := c.expressions[i], i+1
		// Without quotes, the shell makes an argument of each line that bc printed.
		for part, goesOn := continued(expression); goesOn && i+1 < len(c.expressions); part, goesOn = continued(expression) {
			i++
			expression = part + c.expressions[i]
		}
		if strings.ContainsAny(expression, "\r\n") { // the shell takes off a last line feed
			err = b.readAll(strings.NewReader(expression+"\n"), fmt.Sprintf("argument %d: ", number))
		} else {
			err = b.evaluate("", number, expression)
		}
	}
	err = cmp.Or(err, b.out.Flush())
	switch {
	case err != nil:
		return err
	case b.failed && c.output != "":
		return fmt.Errorf("%s was not written", c.output)
	case b.failed:
		return errReported
	case c.output != "":
		return replaceFile(c.output, held.Bytes())
	}
	return nil
}

func (b *batch) readFile(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	return cmp.Or(b.readAll(file, path+": "), file.Close())
}

func (b *batch) readAll(r io.Reader, source string) error {
	// Flushing before each read answers a program at the other end of a pipe at once.
	lines := newLineReader(readerFunc(func(p []byte) (int, error) {
		if err := b.out.Flush(); err != nil {
			return 0, err
		}
		return r.Read(p)
	}))
	for {
		line, number, err := lines.next()
		if errors.Is(err, io.EOF) || isQuit(line) {
			return nil
		} else if err != nil {
			return err
		}
		if err := b.evaluate(source, number, line); err != nil {
			return err
		}
	}
}

// evaluate returns an error only if it cannot write.
func (b *batch) evaluate(source string, number int, line string) error {
	stop := b.meter.start()
	results, fault := b.session.Evaluate(context.Background(), line)
	stop()
	err := printLines(b.out, results)
	if fault != nil {
		b.failed = true
		b.session.Invalidate(line)
		err = cmp.Or(err, b.out.Flush(), printLines(b.stderr, []string{fmt.Sprintf("bigcalc: %sline %d, %v", source, number, fault)}))
	} else if b.meter.visible {
		err = cmp.Or(err, b.out.Flush())
	}
	return err
}

func printLines(w io.Writer, lines []string) error {
	for _, line := range lines {
		for _, text := range []string{line, "\n"} { // a line may be too long to copy lightly
			if _, err := io.WriteString(w, text); err != nil {
				return err
			}
		}
	}
	return nil
}

type readerFunc func(p []byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }
