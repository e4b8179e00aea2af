package main

import (
	"crypto/sha256"
	_ "embed"
	"fmt"
	"go/ast"
	"go/token"
	"strings"
)

// known has a line for each declaration of math/big that we depend on, with the fingerprints of the forms that have been
// checked. `go test -run Fingerprints -update` adds those of the toolchain that runs it.
//
//go:embed known.txt
var known string

func isKnown(name, fingerprint string) bool {
	return strings.Contains("\n"+known, "\n"+name+" "+fingerprint+"\n")
}

// fingerprint is a hash of a declaration's syntax tree. Layout, comments and the names of local variables do not change it.
func fingerprint(declaration ast.Node) string {
	hash, locals, fields := sha256.New(), localNames(declaration), map[*ast.Ident]bool{}
	ast.Inspect(declaration, func(node ast.Node) bool {
		var detail any
		switch n := node.(type) {
		case *ast.CommentGroup:
			return false
		case *ast.SelectorExpr:
			fields[n.Sel] = true
		case *ast.KeyValueExpr:
			if key, named := n.Key.(*ast.Ident); named {
				fields[key] = true
			}
		case *ast.Ident:
			if detail = n.Name; locals[n.Name] > 0 && !fields[n] {
				detail = locals[n.Name]
			}
		case *ast.BasicLit:
			detail = n.Value
		case *ast.BinaryExpr:
			detail = n.Op
		case *ast.UnaryExpr:
			detail = n.Op
		case *ast.AssignStmt:
			detail = fmt.Sprint(len(n.Lhs), n.Tok)
		case *ast.IncDecStmt:
			detail = n.Tok
		case *ast.BranchStmt:
			detail = n.Tok
		case *ast.CallExpr:
			detail = n.Ellipsis.IsValid()
		case *ast.SliceExpr:
			detail = [...]bool{n.Low == nil, n.High == nil}
		case *ast.ForStmt:
			detail = [...]bool{n.Init == nil, n.Post == nil}
		}
		hash.Write(fmt.Appendf(nil, "%T %v\n", node, detail)) // a nil node marks the end of another
		return true
	})
	return fmt.Sprintf("%.8x", hash.Sum(nil))
}

// localNames numbers the variables that a function declares, from 1.
func localNames(declaration ast.Node) map[string]int {
	numbers := map[string]int{}
	if _, isFunction := declaration.(*ast.FuncDecl); !isFunction {
		return numbers
	}
	declare := func(expression ast.Expr) {
		if name, ok := expression.(*ast.Ident); ok && numbers[name.Name] == 0 {
			numbers[name.Name] = len(numbers) + 1
		}
	}
	ast.Inspect(declaration, func(node ast.Node) bool {
		switch n := node.(type) {
		case *ast.Field:
			for _, name := range n.Names {
				declare(name)
			}
		case *ast.ValueSpec:
			for _, name := range n.Names {
				declare(name)
			}
		case *ast.AssignStmt:
			for _, left := range n.Lhs {
				if n.Tok == token.DEFINE {
					declare(left)
				}
			}
		case *ast.RangeStmt:
			declare(n.Key)
			declare(n.Value)
		}
		return true
	})
	return numbers
}
