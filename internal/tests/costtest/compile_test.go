// Package costtest holds the library to the costs that it promises, in units that do not depend on
// the machine: allocations, and functions that the compiler emits.
package costtest

import (
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
)

const module = "github.com/bignum/bignum/"

// userPackage holds a number in a struct, and adds two of them.
const userPackage = `package user

import %q

type Account struct{ Balance %s }

func Sum(a, b Account) Account { return Account{a.Balance.Add(b.Balance)} }
`

// dropInPackage calls the methods of sbig/big that do work of their own.
const dropInPackage = `package user

import "github.com/bignum/bignum/sbig/big"

func Use(x *big.Int, r *big.Rat, f *big.Float) string {
	x.SetString(x.Exp(x, x.Div(x, x.Mul(x, x.Sqrt(x))), x.GCD(nil, nil, x, x.Rem(x, x))).String(), big.Jacobi(x, x))
	f.SetString(f.Sqrt(f.Quo(f, f.Mul(f, f.SetRat(r)))).Text('g', -1))
	return r.Add(r, r.Mul(r, big.NewRat(1, 2))).String()
}
`

func TestTheDropInAddsNothingToCompile(t *testing.T) {
	if count := compiledFunctions(t, dropInPackage); count != 1 {
		t.Errorf("a package with one function on sbig/big compiles %d", count)
	}
}

// Go compiles every method of an instantiated type, and all the generic code that those reach, again
// in each package that can see the type. A public method costs four functions: itself, its
// shape's, and a pointer receiver's of each. A count far above the limit means that a method names a
// generic type or function of the core, or that a function which does so has become inlinable.
func TestCompileCost(t *testing.T) {
	for typeName, limit := range map[string]int{"ubig.Uint": 240, "sbig.Int": 580, "bfloat.Decimal": 1010, "bfloat/fixed.Decimal": 1} {
		pkg, _, _ := strings.Cut(typeName, ".")
		count := compiledFunctions(t, fmt.Sprintf(userPackage, module+pkg, path.Base(typeName)))
		if t.Logf("%s: %d functions", typeName, count); count == 0 || count > limit {
			t.Errorf("a package that holds a %s compiles %d functions; the limit is %d", typeName, count, limit)
		}
	}
}

func compiledFunctions(t *testing.T, source string) int {
	if testing.Short() || limb.Debug {
		t.Skip("needs the go command, and does not depend on the tags")
	}
	file := filepath.Join(t.TempDir(), "user.go")
	testkit.Is(t, "writing", os.WriteFile(file, []byte(source), 0o600), nil)
	out, err := exec.Command("go", "build", "-gcflags=-S", file).CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%.2000s", err, out)
	}
	return strings.Count(string(out), " STEXT ")
}
