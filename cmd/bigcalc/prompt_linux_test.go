package main

import (
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"github.com/bignum/bignum/internal/tests/testkit"
)

const asCalculator = "BIGCALC_TEST_PROMPT"

func TestMain(m *testing.M) {
	if os.Getenv(asCalculator) != "" {
		os.Exit(run([]string{"-prec", "10"}, os.Stdin, os.Stdout, os.Stderr))
	}
	os.Exit(m.Run())
}

// A screen is the far side of a pseudo-terminal on which the calculator runs.
type screen struct {
	t        *testing.T
	terminal *os.File
	child    *exec.Cmd
	unread   string
}

func startPrompt(t *testing.T) *screen {
	terminal, err := os.OpenFile("/dev/ptmx", os.O_RDWR|syscall.O_NOCTTY, 0)
	if err != nil {
		t.Skip("no pseudo-terminal:", err)
	}
	var number int
	err = testkit.Must(terminal.SyscallConn()).Control(func(fd uintptr) {
		testkit.Is(t, "unlocking", unix.IoctlSetPointerInt(int(fd), unix.TIOCSPTLCK, 0), nil)
		number = int(testkit.Must(unix.IoctlGetUint32(int(fd), unix.TIOCGPTN)))
	})
	testkit.Is(t, "setting up", err, nil)
	near := testkit.Must(os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_RDWR|syscall.O_NOCTTY, 0))
	child := exec.CommandContext(t.Context(), testkit.Must(os.Executable()))
	child.Env, child.SysProcAttr = append(os.Environ(), asCalculator+"=1"), &syscall.SysProcAttr{Setsid: true, Setctty: true}
	child.Stdin, child.Stdout, child.Stderr = near, near, near
	testkit.Is(t, "starting", child.Start(), nil)
	testkit.Is(t, "closing", near.Close(), nil)
	t.Cleanup(func() { testkit.Is(t, "closing", terminal.Close(), nil) })
	s := &screen{t: t, terminal: terminal, child: child}
	s.await("> ")
	return s
}

// await reads up to the end of a pattern, and returns its groups.
func (s *screen) await(pattern string) []string {
	s.t.Helper()
	wanted, buf := regexp.MustCompile(pattern), make([]byte, 1<<16)
	testkit.Is(s.t, "deadline", s.terminal.SetReadDeadline(time.Now().Add(time.Minute)), nil)
	for !wanted.MatchString(s.unread) {
		n, err := s.terminal.Read(buf)
		if s.unread += string(buf[:n]); err != nil {
			s.t.Fatalf("waiting for %q after %.300q: %v", pattern, s.unread, err)
		}
	}
	groups := wanted.FindStringSubmatch(s.unread)
	s.unread = s.unread[wanted.FindStringIndex(s.unread)[1]:]
	return groups
}

func (s *screen) press(keys string) { testkit.Must(s.terminal.WriteString(keys)) }

// answer types a line, and returns what stands above the next prompt.
func (s *screen) answer(keys string) string {
	s.t.Helper()
	s.press(keys + "\r")
	return s.await(`([^\r\n]*)\r\n> `)[1]
}

func TestPromptLosesNoKey(t *testing.T) {
	s, digits := startPrompt(t), strings.Repeat("7", 300)
	for _, row := range [][2]string{
		{"1\t2", "column 3: found '2' where an operator should be"},
		{"2\x1b*1e3", "2000"},
		{"\x1b" + digits, digits},
		{"\x1b[" + digits, "column 1: unexpected character '['"},
		{"\x1b[200~6 × 7\x1b[201~", "42"},
		{"1\xff2", "column 2: unexpected character '?'"},
		{"+\x1b[1~2\x1bOF3\x1b[15~", "5"}, // Home, End and F5
		{"\x1b[A\x1b[D1", "15"},           // the line before, and left
		{"12\\\r34", "1234"},
		{strings.Repeat("1", 5000), errLongLine.Error()},
	} {
		testkit.Equal(t, fmt.Sprintf("%.30q", row[0]), s.answer(row[0]), row[1])
	}
	s.press("\x04")
	testkit.Is(t, "Ctrl-D", s.child.Wait(), nil)
}

func TestPromptKeepsItsValuesThroughFaults(t *testing.T) {
	s := startPrompt(t)
	testkit.Equal(t, "result", s.answer("x = 5; x + 1"), "6")
	testkit.Equal(t, "bad line", s.answer("x = 1/0"), "column 6: division by zero")
	s.press("x = 9\\\rjunk\x03")
	s.await("\r\n> ")
	s.press("prec = 30000000; x = exp(pi)\r")
	s.await(` s\)`) // the meter
	s.press("\x03")
	s.await("interrupted\r\n> ")
	testkit.Equal(t, "afterwards", s.answer("10*x + ans"), "56")
	s.press("quit\r")
	testkit.Is(t, "quit", s.child.Wait(), nil)
}
