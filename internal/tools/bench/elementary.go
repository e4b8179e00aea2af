package main

import (
	"fmt"
	"os"
	"os/exec"
	"slices"
	"time"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/internal/tests/peers/peer"
)

type binaryContext = bfloat.BinaryContext

const arb = "Arb"

var timedFunctions = []string{"Exp", "Log", "Sin", "Cos", "Atan"}

// functionContenders take turns through random arguments from 1/4 to 4, so that they meet many table entries.
func functionContenders(name string, prec int) []contender {
	c, count := &binaryContext{Prec: prec}, min(64, 1<<19/prec)
	f := map[string]func(bfloat.Binary) bfloat.Binary{"Exp": c.Exp, "Log": c.Log, "Sin": c.Sin, "Cos": c.Cos, "Atan": c.Atan}[name]
	var xs []bfloat.Binary
	var byMPFR, byArb []contender
	for i := range count {
		x := peers.RandomBinary(prec, 1-int64(i%4), uint64(i+1))
		xs = append(xs, x)
		mx, mz := peer.NewFloat(x.Text('x', -1), prec), peer.NewFloat("0", prec)
		byMPFR = append(byMPFR, contender{run: func(n int) { mz.Apply(name, n, mx, mx, peer.Nearest) }, result: func() string { return textOf(mz) }})
		if peer.FLINT != nil {
			run, result := peer.FLINT.Arb(name, mx, mx, prec, 10)
			byArb = append(byArb, contender{run: run, result: func() string { return textOf(result()) }})
		}
	}
	us := contender{name: ours, result: func() string { return f(xs[0]).Text('x', -1) }, run: func(n int) {
		for i := range n {
			f(xs[i&(count-1)])
		}
	}}
	all := []contender{us, inShares(mpfr, byMPFR)}
	if peer.FLINT != nil {
		all = append(all, inShares(arb, byArb))
	}
	return all
}

func textOf(z *peer.Float) string { return peers.ParseBinary(z.Hex()).Text('x', -1) }

// inShares gives each argument its share of the calls, which loop inside C.
func inShares(name string, each []contender) contender {
	return contender{name: name, result: each[0].result, run: func(n int) {
		for i, c := range each[:min(n, len(each))] {
			c.run((n + len(each) - 1 - i) / len(each))
		}
	}}
}

func functionRows(precisions ...int) (rows []row) {
	for _, name := range timedFunctions {
		for _, prec := range precisions {
			wanted := targets{mpfr: 2.5}
			if prec == 1024 || prec == 4096 {
				wanted[mpfr] = 2
			}
			if prec == 256 {
				wanted = targets{mpfr: 3, arb: 1}
			}
			if vec.Active() < vec.AVX2 {
				wanted = nil
			}
			rows = append(rows, row{name, sizeName(prec), prec, func() []contender { return withTargets(wanted, functionContenders(name, prec)...) }})
		}
	}
	return rows
}

func elementary() table {
	rows := append(functionRows(53, 113, 256, 1024, 4096, 1<<15, 1<<18), piRows()...)
	return table{"elementary", append(rows,
		decimalRow("Exp, decimal", "34 digits", 34, long34, "0", 40, each(func(d *decimalCase) { d.z = d.c.Exp(d.x) }), each(func(d *decimalCase) { must(d.ac.Exp(d.az, d.ax)) }), nil),
		decimalRow("Log, decimal", "34 digits", 34, other34, "0", 40, each(func(d *decimalCase) { d.z = d.c.Log(d.x) }), each(func(d *decimalCase) { must(d.ac.Ln(d.az, d.ax)) }), nil),
	)}
}

var ordinaryPrecs = []int{130, 167, 200, 256, 333, 400, 512, 600, 700}

// ordinaryFunctions has the precisions at which most programs need more than two words.
func ordinaryFunctions() table { return table{"ordinary functions", functionRows(ordinaryPrecs...)} }

var besselPrecs = []int{53, 113, 167, 256}

// bessel times Jn and Yn of the orders 0, 1, 5 and 20 together, for arguments of each size.
func bessel() table {
	var rows []row
	for _, name := range []string{"Jn", "Yn"} {
		for _, near := range []int64{1, 5, 15, 30, 50, 100} {
			for _, prec := range besselPrecs {
				rows = append(rows, row{fmt.Sprint(name, " near ", near), sizeName(prec), 0, func() []contender {
					return specialContenders(name, prec, 4, func(i int) (x, y bfloat.Binary) {
						return (&binaryContext{Prec: prec}).Add(peers.RandomBinary(prec, -2, uint64(i)), bfloat.NewBinary(near, 0)), bfloat.NewBinary([]int64{0, 1, 5, 20}[i], 0)
					})[:2]
				}})
			}
		}
	}
	return table{"Bessel", rows}
}

// firstCalls times one call in a new process, whose caches are empty.
func firstCalls() table {
	var rows []row
	add := func(names []string, sizes ...int) {
		for _, name := range names {
			for _, n := range sizes {
				rows = append(rows, row{name, sizeName(n), 0, func() []contender { return inNewProcesses(name, n) }})
			}
		}
	}
	add([]string{"Mul"}, 1<<20)
	add(timedFunctions, 53, 4096, 1<<18)
	add([]string{"Gamma", "Erf", "Yn", "Zeta"}, 53, 1024, 4096)
	return table{"first", rows}
}

func contendersFor(name string, prec int) []contender {
	switch {
	case name == "Mul":
		return productRow(name, prec, nil).contenders()
	case name == "Pi":
		return piContenders(prec)
	case slices.Contains(peers.HigherFunctions, name):
		return specialContenders(name, prec, 1, usualArguments(name, prec))
	}
	return functionContenders(name, prec)
}

// inNewProcesses returns contenders that each run this program with -first, and take the time that it reports.
func inNewProcesses(name string, prec int) []contender {
	all := contendersFor(name, prec)
	for i := range all {
		var result string
		if all[i].result != nil {
			all[i].result = func() string { return result }
		}
		all[i].run = func(n int) {
			child := exec.Command(must(os.Executable()), "-first", fmt.Sprint(name, " ", prec, " ", i))
			child.Env = append(os.Environ(), "GOMAXPROCS=1")
			must(fmt.Sscan(string(must(child.Output())), &ownTime, &result))
			ownTime *= time.Duration(n)
		}
	}
	return all
}

// firstCall prints the nanoseconds and the result of a function, at a precision, by the contender of a number.
func firstCall(request string) {
	var name, kind string
	var prec, i int
	if must(fmt.Sscan(request+" usual", &name, &prec, &i, &kind)); kind != "usual" {
		firstLongCall(name, kind, prec, i == 1)
		return
	}
	c := contendersFor(name, prec)[i]
	took, result := clock(c, 1), "none"
	if c.result != nil {
		result = c.result()
	}
	fmt.Println(int64(took), result)
}

func each(step func(*decimalCase)) func(*decimalCase, int) {
	return func(d *decimalCase, n int) { repeat(func() { step(d) })(n) }
}
