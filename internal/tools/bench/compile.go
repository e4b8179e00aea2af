package main

import (
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
)

// userPackage holds a number in a struct, and adds two of them.
const userPackage = `package user

import "github.com/bignum/bignum/%s"

type Account struct{ Balance %s }

func Sum(a, b Account) Account { return Account{a.Balance.Add(b.Balance)} }
`

// compiling times the compiler on a user's package, against its time for math/big itself.
func compiling() table {
	return table{"compile", []row{
		compileRow("ubig", "Uint", 0.25), compileRow("sbig", "Int", 0.5), compileRow("bfloat", "Decimal", 0.9),
		compileRow("bfloat/fixed", "Decimal", 0.1),
	}}
}

// compileRow wants the package to take at most the given share of math/big's time.
func compileRow(pkg, name string, share float64) row {
	name = path.Base(pkg) + "." + name
	return row{"Compile a package with `" + name + "`", "one struct", 0, func() []contender {
		file := scratchFile("user.go", fmt.Sprintf(userPackage, pkg, name))
		us := compiler(file, file)
		them := compiler("math/big", strings.Fields(goList("-f", "{{range .GoFiles}}{{$.Dir}}/{{.}} {{end}}", "math/big"))...)
		them.name, them.target = "compiling math/big", 1/share
		return []contender{us, them}
	}}
}

// dropInUser is a package on all three types, for either import.
const dropInUser = `package user

import %q

type Account struct {
	Balance *big.Int
	Share   *big.Rat
	Rate    *big.Float
}

func Grow(a Account) string {
	a.Rate.Mul(a.Rate, new(big.Float).SetRat(a.Share))
	return a.Balance.Mod(a.Balance.Mul(a.Balance, a.Share.Num()), big.NewInt(97)).String()
}
`

func dropInCompileRow() row {
	return row{"Compile a user's package", "three types", 0, func() (all []contender) {
		for i, path := range []string{"github.com/bignum/bignum/sbig/big", "math/big"} {
			file := scratchFile(fmt.Sprint("user", i, ".go"), fmt.Sprintf(dropInUser, path))
			all = append(all, compiler(file, file))
		}
		all[0].name, all[1].name, all[1].target = dropIn, mathBig, 1
		return all
	}}
}

// compiler compiles the files of a package whose imports are built already.
func compiler(pkg string, files ...string) contender {
	imports := goList("-export", "-deps", "-f", "{{if .Export}}packagefile {{.ImportPath}}={{.Export}}{{end}}", pkg)
	config := scratchFile(path.Base(pkg)+".cfg", imports)
	tool := strings.TrimSpace(string(must(exec.Command("go", "tool", "-n", "compile").Output())))
	c := command(nil, tool, append([]string{"-p", "compiled", "-importcfg", config, "-o", config + ".o"}, files...)...)
	c.result = nil
	return c
}

func goList(args ...string) string {
	return string(must(exec.Command("go", append([]string{"list"}, args...)...).Output()))
}

func scratchFile(name, text string) string {
	file := filepath.Join(must(os.UserCacheDir()), "bignum-bench-"+name)
	if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
		panic(err)
	}
	return file
}
