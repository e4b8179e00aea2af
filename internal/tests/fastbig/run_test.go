// Package application tests fastbig as its users meet it: from a module of their own. GOTOOLCHAIN chooses the release of Go.
package application

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

const module = "github.com/bignum/bignum"

// A shell runs commands in a folder, with some more variables in their environment.
type shell struct {
	*testing.T
	folder   string
	settings []string
}

func (s shell) with(settings ...string) shell {
	s.settings = append(settings, s.settings...)
	return s
}

// try returns what a command prints on both streams, and its exit code.
func (s shell) try(command ...string) (printed string, exitCode int) {
	s.Helper()
	var out bytes.Buffer
	child := exec.Command(command[0], command[1:]...)
	child.Dir, child.Stdout, child.Stderr = s.folder, &out, &out
	child.Env = append(child.Environ(), s.settings...)
	if err := child.Run(); err != nil && !errors.As(err, new(*exec.ExitError)) {
		s.Fatal(err)
	}
	return out.String(), child.ProcessState.ExitCode()
}

func (s shell) run(command ...string) string {
	s.Helper()
	printed, exitCode := s.try(command...)
	if exitCode != 0 {
		s.Fatalf("%v ended with %d:\n%s", command, exitCode, printed)
	}
	return printed
}

func fastbig(arguments ...string) []string {
	return append([]string{"go", "tool", "fastbig"}, arguments...)
}

func (s shell) fails(exitCode int, message string, command ...string) {
	s.Helper()
	if printed, got := s.try(command...); got != exitCode || !strings.Contains(printed, message) {
		s.Errorf("%v should end with %d and say %q, but ended with %d:\n%s", command, exitCode, message, got, printed)
	}
}

func (s shell) write(name, content string) {
	s.Helper()
	path := filepath.Join(s.folder, name)
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(content), 0o777)); err != nil {
		s.Fatal(err)
	}
}
