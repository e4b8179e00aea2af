package main

import (
	_ "embed"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"slices"
	"strings"

	_ "github.com/bignum/bignum/sbig/big/hook" // so that go.sum and a vendor folder have all that math/big will import
)

const hookPath = "github.com/bignum/bignum/sbig/big/hook"

//go:embed glue.go.txt
var glue string

// glueName is the file that math/big gains.
const glueName = "fastbig.go"

// A declaration is a function, a type or a group of constants, with the file that has it.
type declaration struct {
	ast.Node
	file string
}

// A source is the files of math/big, without its tests.
type source struct {
	positions    *token.FileSet
	text         map[string][]byte        // by the name of the file
	declarations map[string][]declaration // by names such as Jacobi and nat.mul
}

func readSource(folder string) (*source, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	s := &source{token.NewFileSet(), map[string][]byte{}, map[string][]declaration{}}
	for _, entry := range entries {
		if name := entry.Name(); strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go") {
			if err := s.add(folder, name); err != nil {
				return nil, err
			}
		}
	}
	return s, nil
}

func (s *source) add(folder, name string) (err error) {
	path := filepath.Join(folder, name)
	if s.text[name], err = os.ReadFile(path); err != nil {
		return err
	}
	file, err := parser.ParseFile(s.positions, path, s.text[name], parser.SkipObjectResolution)
	if err != nil {
		return err
	}
	for _, node := range file.Decls {
		for _, declared := range namesOf(node) {
			s.declarations[declared] = append(s.declarations[declared], declaration{node, name})
		}
	}
	return nil
}

func namesOf(node ast.Decl) (names []string) {
	switch d := node.(type) {
	case *ast.FuncDecl:
		if d.Recv == nil {
			return []string{d.Name.Name}
		}
		receiver := d.Recv.List[0].Type
		if pointer, ok := receiver.(*ast.StarExpr); ok {
			receiver = pointer.X
		}
		return []string{fmt.Sprint(receiver, ".", d.Name.Name)}
	case *ast.GenDecl:
		for _, spec := range d.Specs {
			switch spec := spec.(type) {
			case *ast.TypeSpec:
				names = append(names, spec.Name.Name)
			case *ast.ValueSpec:
				names = append(names, spec.Names[0].Name)
			}
		}
	}
	return names
}

// dependedOn returns the names of all the declarations that must be as we know them.
func dependedOn() []string {
	names := slices.Clone(reliedOn)
	for _, t := range takeovers {
		names = append(names, t.function)
	}
	return names
}

// check fails unless each declaration that we depend on is there once, in a form that we know.
func (s *source) check() error {
	if s.text[glueName] != nil {
		return fmt.Errorf("it already has a file %s", glueName)
	}
	for _, name := range dependedOn() {
		switch found := s.declarations[name]; {
		case len(found) != 1:
			return fmt.Errorf("it declares %s %d times", name, len(found))
		case !isKnown(name, fingerprint(found[0].Node)):
			return fmt.Errorf("%s in %s has changed", name, found[0].file)
		}
	}
	return nil
}

// patched returns the files that change, and the one that is new, for a source that has passed its check. A statement goes
// on the line that opens its function, so that every line keeps its number.
func (s *source) patched(version string) map[string][]byte {
	fromTheEnd := slices.SortedFunc(slices.Values(takeovers), func(a, b takeover) int {
		return int(s.declarations[b.function][0].Pos() - s.declarations[a.function][0].Pos())
	})
	files := map[string][]byte{glueName: []byte(strings.NewReplacer("HOOK", hookPath, "VERSION", version).Replace(glue))}
	for _, t := range fromTheEnd {
		found := s.declarations[t.function][0]
		function := found.Node.(*ast.FuncDecl) //nolint:errcheck // its fingerprint is that of a function
		if files[found.file] == nil {
			files[found.file] = slices.Clone(s.text[found.file])
		}
		at := s.positions.Position(function.Body.Lbrace).Offset + 1
		files[found.file] = slices.Insert(files[found.file], at, []byte(" "+withArguments(t.statement, function)+";")...)
	}
	return files
}

// withArguments puts the names of the receiver and the parameters in the place of $0, $1 and so on.
func withArguments(statement string, function *ast.FuncDecl) string {
	fields := function.Type.Params.List
	if function.Recv != nil {
		fields = slices.Concat(function.Recv.List, fields)
	}
	var pairs []string
	for _, field := range fields {
		for _, name := range field.Names {
			pairs = append(pairs, fmt.Sprint("$", len(pairs)/2), name.Name)
		}
	}
	return strings.NewReplacer(pairs...).Replace(statement)
}
