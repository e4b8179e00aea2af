package main

import (
	"cmp"
	"flag"
	"fmt"
	"go/build"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/bignum/bignum/internal/tests/testkit"
)

// The tests that build programs are in internal/tests/fastbig.

var update = flag.Bool("update", false, "add this toolchain's fingerprints to known.txt, once its changes have been read")

func mathBig() string { return filepath.Join(build.Default.GOROOT, "src", "math", "big") }

func TestFingerprints(t *testing.T) {
	s := testkit.Must(readSource(mathBig()))
	if *update {
		lines := slices.Collect(strings.Lines(known))
		for _, name := range dependedOn() {
			lines = append(lines, name+" "+fingerprint(s.declarations[name][0].Node)+"\n")
		}
		slices.Sort(lines)
		known = strings.Join(slices.Compact(lines), "")
		testkit.Is(t, "writing", os.WriteFile("known.txt", []byte(known), 0o644), nil)
	}
	testkit.Is(t, "this toolchain", s.check(), nil)
}

// edited returns math/big with one piece of text replaced in a file.
func edited(t *testing.T, file, old, replacement string) *source {
	folder := t.TempDir()
	for name, text := range testkit.Must(readSource(mathBig())).text {
		if name == file {
			testkit.Equal(t, file+" has "+old, strings.Contains(string(text), old), true)
			text = []byte(strings.ReplaceAll(string(text), old, replacement))
		}
		testkit.Is(t, name, os.WriteFile(filepath.Join(folder, name), text, 0o644), nil)
	}
	return testkit.Must(readSource(folder))
}

func TestOnlySyntaxMatters(t *testing.T) {
	for _, c := range []struct{ file, old, replacement, want string }{
		{"natmul.go", "\n", "\r\n", ""},
		{"natmul.go", "{\n", "{ // a remark\n\n", ""},
		{"natconv.go", "fracOk", "allowsPoint", ""},
		{"natmul.go", "n == 1", "n <= 1", "nat.mul in natmul.go has changed"},
		{"nat.go", "e = 4", "e = 8", "nat.make in nat.go has changed"},
		{"float.go", "int32\n}", "int64\n}", "Float in float.go has changed"},
		{"int.go", ") lehmerGCD(", ") euclid(", "it declares Int.lehmerGCD 0 times"},
	} {
		s := edited(t, c.file, c.old, c.replacement)
		if err := s.check(); c.want != "" {
			testkit.Equal(t, c.replacement, fmt.Sprint(err), c.want)
			continue
		}
		testkit.Is(t, c.replacement, s.check(), nil)
		text := string(s.patched("go1.26.0")[c.file])
		testkit.Equal(t, "the lines", strings.Count(text, "\n"), strings.Count(string(s.text[c.file]), "\n"))
		testkit.Equal(t, "the old name", c.old == "fracOk" && strings.Contains(text, c.old), false)
		testkit.Equal(t, "a call", strings.Contains(text, "hookNat"), true)
	}
}

func TestArguments(t *testing.T) {
	for text, want := range map[string]string{
		"build -o app ./...":                        "build||-|-o app ./...",
		"-C x test -v . -overlay o.json":            "test|x|o.json|-v .",
		"vet -C=x --overlay=o.json":                 "vet|x|o.json|",
		"test . -args -overlay o.json":              "test||-|. -args -overlay o.json",
		"run -race -tags a -overlay o . -overlay p": "run||o|-race -tags a . -overlay p",
		"run -ldflags -s main.go -C x":              "run||-|-ldflags -s main.go -C x",
		"build -v -C x":                             "build||-|-v -C x",
		"build -overlay":                            "build||-|-overlay",
	} {
		v := parseArguments(strings.Fields(text))
		testkit.Equal(t, text, strings.Join([]string{v.command, v.folder, *cmp.Or(v.overlay, new("-")), strings.Join(v.rest, " ")}, "|"), want)
	}
	others, path := cutOverlay(`-mod=vendor '-overlay=/a b/o.json' "-ldflags=-s -w"`)
	testkit.Equal(t, "GOFLAGS", append(others, path), []string{"-mod=vendor", `"-ldflags=-s -w"`, "/a b/o.json"})
}

func TestTheCacheStaysSound(t *testing.T) {
	c, content := cache(t.TempDir()), []byte(strings.Repeat("content", 100_000))
	storeAtOnce := func() {
		var runs sync.WaitGroup
		for range 8 {
			runs.Go(func() {
				if got := testkit.Must(os.ReadFile(testkit.Must(c.store("a.go", content)))); !slices.Equal(got, content) {
					t.Errorf("the file has %d bytes", len(got))
				}
				testkit.Must(c.link(mathBig()))
			})
		}
		runs.Wait()
	}
	storeAtOnce()
	testkit.Is(t, "cutting it short", os.Truncate(c.path("a.go", content), 10), nil)
	storeAtOnce()
	testkit.Equal(t, "entries", len(testkit.Must(os.ReadDir(string(c)))), 2)
}
