package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tools/bench/peer"
)

type binaryContext = bfloat.BinaryContext

// piDigits is a million decimal digits, and piBits as many in bits.
const piDigits, piBits = 1_000_000, 3_321_929

// coldPi is what a child process runs, since only a new process has an empty cache.
func coldPi() { fmt.Print((&binaryContext{Prec: piBits}).Pi().Text('x', -1)) }

// command times a whole process, and gives its output as the result.
func command(clean func(string) string, name string, args ...string) contender {
	var out []byte
	return contender{name: ours, result: func() string { return clean(string(out)) }, run: repeat(func() {
		child := exec.Command(name, args...)
		child.Env = append(os.Environ(), "GOMAXPROCS=1")
		out = must(child.Output())
	})}
}

func piRows() []row {
	return []row{
		{"Pi, new process", sizeName(piDigits) + " digits", 0, func() []contender {
			z := peer.NewFloat("0", piBits)
			return []contender{
				command(strings.TrimSpace, must(os.Executable()), "-cold-pi"),
				{mpfr, func(n int) { z.Apply("Pi", n, z, z, peer.Nearest) }, func() string { return parseBinary(z.Hex()).Text('x', -1) }, 3},
			}
		}},
		{"`bigcalc -prec 1000000 pi`", sizeName(piDigits) + " digits", 0, func() []contender {
			calculator := filepath.Join(must(os.UserCacheDir()), "bignum-bench-bigcalc")
			build := exec.Command("go", "build", "-C", "../../..", "-o", calculator, "./cmd/bigcalc")
			must(build.CombinedOutput())
			z, text := peer.NewFloat("0", piBits+64), ""
			return []contender{
				command(strings.NewReplacer(".", "", "\n", "").Replace, calculator, "-prec", fmt.Sprint(piDigits), "pi"),
				{mpfr, repeat(func() { z.Apply("Pi", 1, z, z, peer.Nearest); text = z.Digits(piDigits) }), func() string { return text }, 2},
			}
		}},
	}
}

func elementary() table {
	var rows []row
	for _, f := range []struct {
		name string
		op   func(*binaryContext, bfloat.Binary) bfloat.Binary
	}{{"Exp", (*binaryContext).Exp}, {"Log", (*binaryContext).Log}, {"Sin", (*binaryContext).Sin}} {
		for i, prec := range []int{53, 256, 4096, 1 << 18} {
			rows = append(rows, binaryRow(f.name, prec, unary(f.op), nil, targets{mpfr: []float64{0.5, 0.5, 1, 2}[i]}))
		}
	}
	return table{"elementary", append(append(rows, piRows()...),
		decimalRow("Exp, decimal", "34 digits", 34, long34, "0", 10, each(func(d *decimalCase) { d.z = d.c.Exp(d.x) }), each(func(d *decimalCase) { must(d.ac.Exp(d.az, d.ax)) }), nil),
		decimalRow("Log, decimal", "34 digits", 34, other34, "0", 10, each(func(d *decimalCase) { d.z = d.c.Log(d.x) }), each(func(d *decimalCase) { must(d.ac.Ln(d.az, d.ax)) }), nil),
	)}
}

func each(step func(*decimalCase)) func(*decimalCase, int) {
	return func(d *decimalCase, n int) { repeat(func() { step(d) })(n) }
}
