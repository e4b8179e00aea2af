// Package release holds the checkout to what each release did and stored. It is a module of
// its own, since it needs git and takes a minute. Run it with .ci/run pinned.
package release

import (
	"bytes"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/bignum/bignum"

// output runs a command and returns what it prints.
func output(t *testing.T, input string, command ...string) string {
	t.Helper()
	var complaint bytes.Buffer
	child := exec.Command(command[0], command[1:]...)
	child.Stdin, child.Stderr = strings.NewReader(input), &complaint
	out, err := child.Output()
	if err != nil {
		t.Fatalf("%v: %v\n%s", command, err, &complaint)
	}
	return string(out)
}

// build returns the probe for a release's API, built against the library in a folder.
func build(t *testing.T, library string, r release) string {
	t.Helper()
	folder := t.TempDir()
	modfile, probe := filepath.Join(folder, "go.mod"), filepath.Join(folder, "probe")
	output(t, "", "cp", "go.mod", "go.sum", folder)
	output(t, "", "go", "mod", "edit", "-replace", module+"="+library, modfile)
	output(t, "", "go", "build", "-mod=mod", "-modfile", modfile, "-tags", r.tag, "-o", probe, "./probe")
	return probe
}

func TestAgainstTheReleases(t *testing.T) {
	sources, err := os.ReadDir(os.Getenv("BIGNUM_RELEASES"))
	if err != nil || len(sources) != len(releases) {
		t.Fatal("BIGNUM_RELEASES must name a folder with the source of each release; use .ci/run pinned")
	}
	for _, r := range releases {
		t.Run(r.commit, func(t *testing.T) {
			t.Parallel()
			check(t, r)
		})
	}
}

func check(t *testing.T, r release) {
	source := filepath.Join(os.Getenv("BIGNUM_RELEASES"), r.commit)
	released, current := build(t, source, r), build(t, "../../..", r)
	names := output(t, "", released, "names")

	t.Run("every function is probed", func(t *testing.T) { checkProbed(t, exportedFunctions(t, source, r), names) })
	t.Run("results", func(t *testing.T) {
		compare(t, r.corrections, strings.Split(output(t, names, released, "calls"), "\n"), strings.Split(output(t, names, current, "calls"), "\n"))
	})
	t.Run("stored data", func(t *testing.T) { checkStored(t, released, current) })
}

func TestTheProbeCoversTheCheckout(t *testing.T) {
	probe := build(t, "../../..", next)
	checkProbed(t, exportedFunctions(t, "../../..", next), output(t, "", probe, "names"))
	checkStored(t, probe, probe)
}

func checkProbed(t *testing.T, functions []string, probed string) {
	for _, name := range functions {
		if !regexp.MustCompile(`(?m)^` + name + `\b`).MatchString(probed) {
			t.Errorf("the probe does not call %s", name)
		}
	}
}

func checkStored(t *testing.T, writer, reader string) {
	stored := output(t, "", writer, "store")
	if stored == "" || output(t, stored, reader, "open") != stored {
		t.Error("not all that was stored has been opened")
	}
	t.Log(strings.Count(stored, "\n"), "stored numbers")
}

// exportedFunctions leaves out the facades, which are generated, and the generators for rapid,
// whose draws are no promise.
func exportedFunctions(t *testing.T, source string, r release) (names []string) {
	for _, name := range r.packages {
		paths, err := filepath.Glob(filepath.Join(source, name, "*.go"))
		if err != nil || len(paths) == 0 {
			t.Fatalf("no source for %s: %v", name, err)
		}
		for _, path := range slices.DeleteFunc(paths, func(path string) bool { return strings.HasSuffix(path, "_test.go") }) {
			file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
			if err != nil {
				t.Fatal(err)
			}
			for _, declaration := range file.Decls {
				if f, ok := declaration.(*ast.FuncDecl); ok && f.Recv == nil && f.Name.IsExported() {
					names = append(names, file.Name.Name+"."+f.Name.Name)
				}
			}
		}
	}
	return names
}

func compare(t *testing.T, corrections []correction, released, current []string) {
	if len(released) != len(current) {
		t.Fatalf("the release made %d calls, and the checkout %d", len(released), len(current))
	}
	var excused []*regexp.Regexp
	for _, c := range corrections {
		excused = append(excused, regexp.MustCompile("^.*"+c.released))
	}
	uses, differences := make([]int, len(corrections)), map[string]int{}
	for i, line := range released {
		if line == current[i] {
			continue
		}
		if c := slices.IndexFunc(excused, func(r *regexp.Regexp) bool { return r.MatchString(line + "\n" + current[i]) }); c >= 0 {
			uses[c]++
			continue
		}
		name, _, _ := strings.Cut(line, "(")
		if differences[name]++; differences[name] == 1 {
			t.Errorf("\nreleased: %.600s\ncheckout: %.600s", line, current[i])
		}
	}
	for i, c := range corrections {
		if uses[i] == 0 {
			t.Errorf("no result needs the correction %q", c.reason)
		}
	}
	t.Logf("%d calls; corrected: %v; other differences: %v", len(released)-1, uses, differences)
}
