// Command dropin prepares the toolchain's own tests of math/big to run against sbig/big. It copies them into the
// current folder, whose module must be able to import that, and leaves out whatever needs math/big's internals.
//
// The script beside it runs this, and swaps the import in other programs too.
package main

import (
	"errors"
	"go/ast"
	"go/build"
	"go/format"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

const dropIn = `"github.com/bignum/bignum/sbig/big"`

// standIns has what many tests take from the internals, made with public methods.
const standIns = `package big

import (
	"math/bits"
	"math/rand"
)

const _W, _S, _M = bits.UintSize, bits.UintSize / 8, 1<<bits.UintSize - 1

var intOne, rnd = NewInt(1), rand.New(rand.NewSource(1))

func isNormalized(x *Int) bool { return len(x.Bits()) == 0 || x.Bits()[len(x.Bits())-1] != 0 }
`

// publicSpellings replaces the commonest reads of private fields.
var publicSpellings = [][2]string{
	{`(?m)^package big$`, "package big\nimport . " + dropIn},
	{`"math/big"`, dropIn},
	{`len\((\w+)\.abs\)`, "len($1.Bits())"},
	{`\b([fxyz]|got)\.prec\b`, "$1.Prec()"},
	{`\b([fxyz]|got)\.acc\b`, "$1.Acc()"},
	{`\b(got|want|test\.want)\.neg\b`, "$1.Signbit()"},
	{`(?m)^\s*\w+\.validate\(\)$`, ""},
	{`\b(\w+)\.(u?int64)\(\)`, "${2}Of($1)"},
}

const conversions = `
func int64Of(x *Float) int64   { v, _ := x.Int64(); return v }
func uint64Of(x *Float) uint64 { v, _ := x.Uint64(); return v }
`

func main() {
	log.SetFlags(0)
	files := token.NewFileSet()
	parse := func(name, source string) *ast.File {
		for _, spelling := range publicSpellings {
			source = regexp.MustCompile(spelling[0]).ReplaceAllString(source, spelling[1])
		}
		return must(parser.ParseFile(files, name, source, parser.ParseComments))
	}
	original := must(build.Import("math/big", "", 0))
	read := func(names []string) (all []*ast.File) {
		for _, name := range names {
			all = append(all, parse(name, string(must(os.ReadFile(filepath.Join(original.Dir, name))))))
		}
		return all
	}
	imports := importer.ForCompiler(files, "source", nil)
	for _, pkg := range [][]*ast.File{append([]*ast.File{parse("stand_ins_test.go", standIns+conversions)}, read(original.TestGoFiles)...), read(original.XTestGoFiles)} {
		for dropFaulty(files, imports, pkg) {
		}
		for _, file := range pkg {
			var text strings.Builder
			check(format.Node(&text, files, file))
			check(os.WriteFile(files.File(file.Pos()).Name(), []byte(text.String()), 0o600))
		}
	}
}

// dropFaulty removes each declaration and import that does not compile, and reports whether there was any.
func dropFaulty(files *token.FileSet, imports types.Importer, pkg []*ast.File) bool {
	var faults []token.Pos
	config := types.Config{Importer: imports, Error: func(err error) {
		if fault, ok := errors.AsType[types.Error](err); ok && !strings.HasPrefix(fault.Msg, "\t") { // that would be the other half of a pair
			faults = append(faults, fault.Pos)
		}
	}}
	if _, err := config.Check("big", files, pkg, nil); err != nil && len(faults) == 0 {
		log.Fatal(err)
	}
	faulty := func(n ast.Node) bool {
		return slices.ContainsFunc(faults, func(at token.Pos) bool { return n.Pos() <= at && at < n.End() })
	}
	dropped := false
	for _, file := range pkg {
		file.Decls = slices.DeleteFunc(file.Decls, func(d ast.Decl) bool {
			group, isGroup := d.(*ast.GenDecl)
			if !isGroup || group.Tok != token.IMPORT {
				dropped = dropped || faulty(d)
				return faulty(d)
			}
			group.Specs = slices.DeleteFunc(group.Specs, func(s ast.Spec) bool {
				unusable := faulty(s) || strings.HasPrefix(s.(*ast.ImportSpec).Path.Value, `"internal/`)
				dropped = dropped || unusable
				return unusable
			})
			return len(group.Specs) == 0
		})
	}
	return dropped
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func must[V any](v V, err error) V {
	check(err)
	return v
}
