package application

import (
	"flag"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	_ "github.com/shopspring/decimal" // for its tests
)

var seed, count = flag.String("seed", "1", "of the probe"), flag.String("count", "1500", "the probe's calls of each kind")

func TestOurCodeRuns(t *testing.T) {
	s := shell{T: t}
	if plain := s.run("go", "run", "./proof"); strings.Contains(plain, "true") || !strings.Contains(plain, "false") {
		t.Errorf("without fastbig:\n%s", plain)
	}
	if fast := s.run(fastbig("run", "./proof")...); strings.Contains(fast, "false") || !strings.Contains(fast, "true") {
		t.Errorf("with fastbig:\n%s", fast)
	}
}

func TestResultsAreThoseOfMathBig(t *testing.T) {
	s, probe := shell{T: t}, filepath.Join(t.TempDir(), "probe")
	s.run("go", "build", "-o", probe, "./probe")
	want := strings.Split(s.run(probe, "-seed", *seed, "-count", *count), "\n")
	s.run(fastbig("build", "-o", probe, "./probe")...)
	for _, tier := range []string{"", "cpu.avx512f=off,cpu.adx=off"} { // the second leaves much to math/big
		got := strings.Split(s.with("GODEBUG="+tier).run(probe, "-seed", *seed, "-count", *count), "\n")
		if len(got) != len(want) || len(got) < 2 {
			t.Fatalf("%d lines, where math/big has %d", len(got), len(want))
		}
		reported := map[string]bool{}
		for i, line := range got {
			if call, _, _ := strings.Cut(line, ":"); !agrees(line, want[i]) && !reported[call] {
				reported[call] = true
				t.Errorf("GODEBUG=%s\n got %s\nwant %s", tier, line, want[i])
			}
		}
	}
}

// agrees allows us to spare a shallow copy that math/big overwrites, but not the reverse.
func agrees(got, want string) bool {
	if len(got) != len(want) {
		return false
	}
	marks := strings.LastIndex(want, "|") + 1
	for i := marks; i < len(want); i++ {
		if want[i] == 's' && got[i] != 's' {
			return false
		}
	}
	return got[:marks] == want[:marks]
}

func TestOtherPeoplesTests(t *testing.T) {
	s := shell{T: t}
	if testing.Short() {
		t.Log(s.run(fastbig("test", "-short", "-vet=off", "math/big", "github.com/shopspring/decimal")...))
		return
	}
	t.Log(s.run(fastbig("test", "math/big", "github.com/shopspring/decimal")...))
	var importers []string
	for line := range strings.Lines(s.run("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "std")) {
		if paths := strings.Fields(line); slices.Contains(paths[1:], "math/big") && !strings.HasPrefix(paths[0], "vendor/") {
			importers = append(importers, paths[0])
		}
	}
	if !slices.Contains(importers, "crypto/rsa") {
		t.Fatal("the importers are only ", importers)
	}
	t.Log(s.run(fastbig(append([]string{"test", "-short"}, importers...)...)...))
}
