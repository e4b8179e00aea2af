package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/peers/peer"
)

// piDigits is a million decimal digits, and piBits as many in bits.
const piDigits, piBits = 1_000_000, 3_321_929

func piContenders(prec int) []contender {
	var pi bfloat.Binary
	z := peer.NewFloat("0", prec)
	all := []contender{
		{name: ours, run: func(int) { pi = (&binaryContext{Prec: prec}).Pi() }, result: func() string { return pi.Text('x', -1) }},
		{name: mpfr, run: func(n int) { z.Apply("Pi", n, z, z, peer.Nearest) }, result: func() string { return textOf(z) }},
	}
	if peer.FLINT != nil {
		run, result := peer.FLINT.Arb("Pi", z, z, prec, 10)
		all = append(all, contender{name: arb, run: run, result: func() string { return textOf(result()) }})
	}
	return all
}

// command times a whole process, and gives its output as the result.
func command(clean func(string) string, name string, args ...string) contender {
	var out []byte
	return contender{name: ours, result: func() string { return clean(string(out)) }, run: repeat(func() {
		child := exec.Command(name, args...)
		child.Env = append(os.Environ(), "GOMAXPROCS=1")
		out = must(child.Output())
	})}
}

func firstPiRow() row {
	return row{"Pi, first call", sizeName(piDigits) + " digits", 0, func() []contender {
		return withTargets(targets{mpfr: 3, arb: 1}, inNewProcesses("Pi", piBits)...)
	}}
}

func piRows() []row {
	return []row{
		firstPiRow(),
		{"`bigcalc -prec 1000000 pi`", sizeName(piDigits) + " digits", 0, func() []contender {
			calculator := filepath.Join(must(os.UserCacheDir()), "bignum-bench-bigcalc")
			build := exec.Command("go", "build", "-C", "../../..", "-o", calculator, "./cmd/bigcalc")
			must(build.CombinedOutput())
			z, text := peer.NewFloat("0", piBits+64), ""
			return []contender{
				command(strings.NewReplacer(".", "", "\n", "").Replace, calculator, "-prec", fmt.Sprint(piDigits), "pi"),
				{name: mpfr, target: 2, result: func() string { return text }, run: repeat(func() {
					z.Apply("Pi", 1, z, z, peer.Nearest)
					text, _ = z.Digits(piDigits)
				})},
			}
		}},
	}
}
