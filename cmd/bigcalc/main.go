// Command bigcalc is a calculator for integers of any size and correctly rounded real numbers.
// Run bigcalc -help for its language and options.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/bignum/bignum/cmd/bigcalc/internal/calc"
)

// Exit statuses.
const (
	exitOK = iota
	exitBadInput
	exitUsage
)

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	report := func(status int, err error) int {
		_, _ = fmt.Fprintln(stderr, "bigcalc:", err) //nolint:errcheck // there is nowhere else to say it
		return status
	}
	config, err := parseArguments(args)
	if err != nil {
		return report(exitUsage, fmt.Errorf("%w (see bigcalc -help)", err))
	}
	if config.help || config.version {
		text := "bigcalc " + version() + "\n"
		if config.help {
			text = usage()
		}
		if _, err := io.WriteString(stdout, text); err != nil {
			return report(exitBadInput, err)
		}
		return exitOK
	}
	meter := newMeter(stderr)
	config.options.Progress = meter.update
	session, err := calc.NewSession(config.options)
	if err != nil {
		return report(exitUsage, err)
	}

	if config.readsStdinOnly() && config.output == "" && isTerminal(stdin) && isTerminal(stdout) {
		err = prompt(session, meter, stdin.(*os.File), stdout, stderr)
	} else {
		err = (&batch{session: session, meter: meter, stderr: stderr}).run(config, stdin, stdout)
	}
	if errors.Is(err, errReported) {
		return exitBadInput
	} else if err != nil {
		return report(exitBadInput, err)
	}
	return exitOK
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version + " " + info.GoVersion
	}
	return "(devel)"
}
