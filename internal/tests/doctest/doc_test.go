// Package doctest runs the Go code in the README and docs.
package doctest

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/bignum/bignum/internal/tests/testkit"
)

var (
	block     = regexp.MustCompile("(?s)```go\n(.*?)```")
	expected  = regexp.MustCompile(`(?m)fmt\.Print.*// (.*)$`)
	qualifier = regexp.MustCompile(`\b([a-z0-9]+)\.[A-Z]`)
)

const module = "github.com/bignum/bignum/"

var importPaths = map[string]string{
	"fmt": "fmt", "bits": "math/bits", "errors": "errors", "context": "context", "time": "time", "json": "encoding/json", "big": module + "sbig/big", "cryptorand": "crypto/rand", "rand": "math/rand/v2",
	"testing": "testing", "rapid": "pgregory.net/rapid", "u8": module + "ubig/u8", "gen": module + "random/gen",
	"limb": module + "limb", "ubig": module + "ubig", "sbig": module + "sbig", "ufloat": module + "ufloat", "bfloat": module + "bfloat",
	"csv": "encoding/csv", "io": "io", "strings": "strings", "sql": "database/sql", "fixed": module + "bfloat/fixed", "rat": module + "sbig/rat",
	"special": module + "bfloat/special", "cmplx": module + "bfloat/cmplx", "interval": module + "bfloat/interval", "radix": module + "radix", "literal": module + "literal", "random": module + "random",
}

// Each block is a function's body, or a declaration if it starts with func. A comment after a
// Print call is the line that it prints.
func TestBlocksCompileAndPrintWhatTheySay(t *testing.T) {
	if testing.Short() {
		t.Skip("needs the go command")
	}
	var declarations, calls, imports, want string
	for _, page := range append(testkit.Must(filepath.Glob("../../../docs/*.md")), "../../../README.md") {
		for _, m := range block.FindAllStringSubmatch(string(testkit.Must(os.ReadFile(page))), -1) {
			if strings.HasPrefix(m[1], "func ") {
				declarations += m[1]
				continue
			}
			calls += "func() {\n" + m[1] + "}()\n"
			for _, line := range expected.FindAllStringSubmatch(m[1], -1) {
				want += line[1] + "\n"
			}
		}
	}
	for _, m := range qualifier.FindAllStringSubmatch(declarations+calls, -1) {
		if path, ok := importPaths[m[1]]; ok && !strings.Contains(imports, strconv.Quote(path)) {
			imports += "import " + m[1] + " " + strconv.Quote(path) + "\n"
		}
	}
	file := filepath.Join(t.TempDir(), "main.go")
	testkit.Is(t, "writing", os.WriteFile(file, []byte("package main\n"+imports+declarations+"func main() {\n"+calls+"}\n"), 0o600), nil)
	out, err := exec.Command("go", "run", file).CombinedOutput()
	testkit.Equal(t, "output", string(out), want)
	testkit.Is(t, "go run", err, nil)
	testkit.Equal(t, "blocks found", strings.Count(want, "\n") > 10, true)
}
