package main

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
)

type outcome struct {
	Status         int
	Stdout, Stderr string
}

func bigcalc(stdin string, args ...string) outcome {
	var stdout, stderr strings.Builder
	return outcome{run(args, strings.NewReader(stdin), &stdout, &stderr), stdout.String(), stderr.String()}
}

func TestArguments(t *testing.T) {
	testkit.Equal(t, "-int", bigcalc("", "-int", "395081 / 9876"), outcome{0, "40\n41\n", ""})
	testkit.Equal(t, "minus signs", bigcalc("", "-5+2", "-e", "--prec=03", "-round", "floor", "--", "-(1)"), outcome{0, "-3\n-2.72\n-1\n", ""})
	testkit.Equal(t, "as for bc", bigcalc("19.90*3", "-q", "-lq", "-places", "2"), outcome{0, "59.70\n", ""})
	testkit.Equal(t, "answers have no places", bigcalc("", "-places", "2", "1 < 2", "isprime(9) | (1 > 2)", "(1 < 2) & 3", "(1 < 2) + 1").Stdout, "1\n0\n1.00\n2.00\n")
	testkit.Equal(t, "variables named as flags", bigcalc("", "-frac", "q = 1/3; places = 1.5", "-q", "-places"), outcome{0, "-1/3\n-3/2\n", ""})
	testkit.Equal(t, "styles", bigcalc("", "-obase", "16", "-group", "2^32"), outcome{0, "1_0000_0000\n", ""})
	for _, args := range [][]string{{"--precision"}, {"-prec"}, {"-prec", "0"}, {"-round", "x"}, {"-obase", "63"}, {"-sep", "1"}, {"-places", "-1"}, {"-upper", "-obase", "62"}} {
		got := bigcalc("1", args...)
		testkit.Equal(t, fmt.Sprint(args), fmt.Sprint(got.Status, got.Stdout, strings.Count(got.Stderr, "\n")), "21")
	}
	testkit.Equal(t, "-help", strings.Contains(bigcalc("", "-help").Stdout, " atan2 "), true)
	testkit.Equal(t, "-version", strings.HasPrefix(bigcalc("", "-version").Stdout, "bigcalc "), true)
}

func TestBadLinesLeaveNothingStale(t *testing.T) {
	testkit.Equal(t, "outcome", bigcalc("x = 1\n2\nx = 1/0\nx\nans\n3"), outcome{1, "2\n3\n", `bigcalc: line 3, column 6: division by zero
bigcalc: line 4, column 1: unknown name 'x'
bigcalc: line 5, column 1: there is no last result
`})
}

func TestHintsForUsersOfBc(t *testing.T) {
	for line, hint := range map[string]string{
		"1<2 && 2<3": "(a < b) & (c < d)", "1<2 || 2<3": "(a < b) | (c < d)", "x += 2": "x = x + 2", "last": "ans", "sums.bc": "-f",
		"if (1) 2": "no statements", "a(1)": "atan",
	} {
		_, said, _ := strings.Cut(bigcalc("", line).Stderr, "; ")
		testkit.Equal(t, line+": "+said, strings.Contains(said, hint), true)
	}
}

func TestABadComparisonForgetsNoVariable(t *testing.T) {
	testkit.Equal(t, "outcome", bigcalc("x = 1\nx == 1/0\nx").Stdout, "1\n")
}

func TestJoinedAndContinuedLines(t *testing.T) {
	for input, want := range map[string]string{
		"10.50\r+20.25\r+5\r\n": "35.75\n", "10\r-2\r-3\n": "5\n", "(1\r+2\r)*4\n7\n": "12\n7\n", strings.Repeat("11\r+", 50_000) + "0\r\n": "550000\n",
		"1.5\r - 1\n2\r\t* 3\r \n": "0.5\n6\n", "1\r+2\r + 10\n": "13\n", "5\r 3\r": "5\n3\n",
		"5\r-3\r": "5\n-3\n", "5\r-3\r7\n": "5\n-3\n7\n", "# five\r-3\r\n": "-3\n",
		"12\\\n34\\\r\n56 + 1\n8": "123457\n8\n", "1 # C:\\\n2": "1\n2\n",
	} {
		testkit.Equal(t, fmt.Sprintf("%.30q", input), bigcalc(input), outcome{0, want, ""})
	}
	testkit.Equal(t, "arguments", bigcalc("", "1\r+2\r", "12\\\n34", "56\\", "78"), outcome{0, "3\n1234\n5678\n", ""})
	testkit.Equal(t, "faults", bigcalc("1\\\n2\n?\n3\\\n"), outcome{1, "12\n", `bigcalc: line 3, column 1: unexpected character '?'
bigcalc: line 4, column 2: a backslash continues a line, but only at its end and if another follows
`})
}

func TestMersennePrime(t *testing.T) {
	if testing.Short() || limb.Debug {
		t.Skip("long")
	}
	text := strings.TrimSpace(bigcalc("", "2^24036583-1").Stdout)
	modulus := big.NewInt(1e18)
	last := new(big.Int).Exp(big.NewInt(2), big.NewInt(24036583), modulus)
	testkit.Equal(t, "length and end", fmt.Sprint(len(text), " ", text[len(text)-18:]), fmt.Sprintf("7235733 %018d", last.Int64()-1))
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const script = "# prices 𝔞\n\nA = 6\u00a0× 7\n  a ÷ 2 − 1 # net\nSqrt(4)"
	encode := func(s string, order binary.AppendByteOrder) string {
		var b []byte
		for _, u := range utf16.Encode([]rune(s)) {
			b = order.AppendUint16(b, u)
		}
		return string(b)
	}
	for _, ending := range []string{"\n", "\r\n", "\r"} {
		for _, mark := range []string{"", "\uFEFF"} {
			text := mark + strings.ReplaceAll(script, "\n", ending)
			for _, saved := range []string{text, text + ending, encode(text, binary.LittleEndian), encode(text+ending, binary.BigEndian)} {
				testkit.Equal(t, strconv.Quote(saved), bigcalc(saved), outcome{0, "20\n2\n", ""})
			}
			testkit.Equal(t, "line numbers", bigcalc(text+ending+"?").Stderr, "bigcalc: line 6, column 1: unexpected character '?'\n")
		}
	}
	long := strings.Repeat("9", 3<<20)
	testkit.Equal(t, "long line", bigcalc(long+" % 1000").Stdout, "999\n")
}

func TestOutputFileIsAllOrNothing(t *testing.T) {
	dir := t.TempDir()
	in, out := filepath.Join(dir, "in"), filepath.Join(dir, "out")
	testkit.Is(t, "setup", errors.Join(os.WriteFile(in, []byte("x = 2\nx^10\n"), 0o600), os.WriteFile(out, []byte("old"), 0o600)), nil)
	testkit.Equal(t, "failure", bigcalc("", "-f", in, "-o", out, "1/0").Status, 1)
	testkit.Equal(t, "after failure", string(testkit.Must(os.ReadFile(out))), "old")
	testkit.Equal(t, "success", bigcalc("", "-f", in, "-o", out, "x"), outcome{})
	testkit.Equal(t, "after success", string(testkit.Must(os.ReadFile(out))), "1024\n2\n")
	testkit.Equal(t, "several inputs", bigcalc("x+1\nquit\n?", "-l", "-f", in, "-f", "-", "-o", "-"), outcome{0, "1024\n3\n", ""})
	testkit.Equal(t, "permissions", testkit.Must(os.Stat(out)).Mode(), testkit.Must(os.Stat(in)).Mode())
	testkit.Equal(t, "files", len(testkit.Must(os.ReadDir(dir))), 2)
	for _, args := range [][]string{{"-o", dir, "1"}, {"-o", filepath.Join(dir, "no", "out"), "1"}, {"-f", dir}, {"-f", in, "-o", in}, {"-f", filepath.Join(dir, "no")}} {
		testkit.Equal(t, fmt.Sprint(args), bigcalc("", args...).Status, 1)
	}
}

// Every `$ bigcalc` example in the manual gives the lines shown under it.
func TestManualExamples(t *testing.T) {
	example, word := regexp.MustCompile("(?m)^\\$ bigcalc (.*)\n((?:[^$`\n].*\n)*)"), regexp.MustCompile(`'[^']*'|\S+`)
	count := 0
	for _, page := range append(testkit.Must(filepath.Glob("../../docs/*.md")), "../../README.md") {
		for _, m := range example.FindAllStringSubmatch(string(testkit.Must(os.ReadFile(page))), -1) {
			args := word.FindAllString(m[1], -1)
			for i := range args {
				args[i] = strings.Trim(args[i], "'")
			}
			got := bigcalc("", args...)
			testkit.Equal(t, m[1], got.Stdout+got.Stderr, m[2])
			count++
		}
	}
	testkit.Equal(t, "examples found", count > 3, true)
}
