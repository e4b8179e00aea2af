// Package layertest holds the import graph to the layers of docs/architecture.md.
package layertest

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/bignum/bignum/internal/tests/testkit"
)

const module = "github.com/bignum/bignum/"

// layers lists the folders of each layer, lowest first. A package is in the first that holds it.
var layers = [][]string{
	{"limb", "internal/fault", "internal/digits", "internal/shape"},
	{"internal/kernel"},
	{"internal/algorithm"},
	{"internal/core"},
	{"internal/approx"},
	{"internal/encoding"},
	{"ubig", "sbig", "ufloat", "bfloat", "radix", "literal", "random"},
	{"cmd"},
	{"internal/tests", "internal/tools"},
}

func within(pkg, folder string) bool { return strings.HasPrefix(pkg+"/", folder+"/") }

func layerOf(pkg string) int {
	return slices.IndexFunc(layers, func(folders []string) bool {
		return slices.ContainsFunc(folders, func(folder string) bool { return within(pkg, folder) })
	})
}

// objection returns why a package may not import another, or "".
func objection(pkg, imported string) string {
	switch {
	case layerOf(imported) > layerOf(pkg):
		return "that is in a higher layer"
	case within(pkg, "cmd") && strings.Contains(imported, "internal/") && !within(imported, "cmd"):
		return "a command uses only the public API"
	}
	return ""
}

func TestTheRules(t *testing.T) {
	for _, pair := range [][2]string{
		{"internal/core/scaled", "ubig"}, {"internal/encoding/codec", "sbig/rat"}, {"internal/kernel/vec", "internal/algorithm/nat"},
		{"cmd/bigcalc", "internal/core/integer"}, {"random/gen", "internal/tests/testkit"},
	} {
		if objection(pair[0], pair[1]) == "" {
			t.Errorf("%s may import %s", pair[0], pair[1])
		}
	}
}

// Under fastbig math/big imports the hook, so a way back would be a cycle.
func TestTheHookDoesNotReachMathBig(t *testing.T) {
	if testing.Short() {
		t.Skip("needs the go command")
	}
	for _, tags := range []string{"", "debuglimb,purego"} {
		reached := strings.Fields(string(testkit.Must(exec.Command("go", "list", "-tags", tags, "-deps", module+"sbig/big/hook").Output())))
		testkit.Equal(t, "reaches the algorithms", slices.Contains(reached, module+"internal/algorithm/nat"), true)
		testkit.Equal(t, "reaches math/big", slices.Contains(reached, "math/big"), false)
	}
}

func TestImportsFollowTheLayers(t *testing.T) {
	if testing.Short() {
		t.Skip("needs the go command")
	}
	for _, tags := range []string{"", "debuglimb,purego"} {
		list := exec.Command("go", "list", "-tags", tags, "-f", `{{.ImportPath}} {{join .Imports " "}}`, module+"...")
		for line := range strings.Lines(string(testkit.Must(list.Output()))) {
			paths := strings.Fields(line)
			pkg := strings.TrimPrefix(paths[0], module)
			if layerOf(pkg) < 0 {
				t.Errorf("%s is in no layer", pkg)
			}
			for _, path := range paths[1:] {
				if imported, ours := strings.CutPrefix(path, module); ours && objection(pkg, imported) != "" {
					t.Errorf("%s imports %s, but %s", pkg, imported, objection(pkg, imported))
				}
			}
		}
	}
}
