package main

import (
	"maps"
	"slices"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/ufloat"
)

var specialPrecs = []int{53, 113, 256, 1024, 4096}

// specialTable times package special against MPFR and Arb.
func specialTable() table {
	var rows []row
	for _, name := range slices.Sorted(maps.Keys(peers.SpecialFunctions[ufloat.Base2]())) {
		for _, prec := range specialPrecs {
			if name != "Euler" && name != "Catalan" {
				rows = append(rows, row{name, sizeName(prec), 0, func() []contender { return specialContenders(name, prec, 4, usualArguments(name, prec)) }})
			}
		}
	}
	return table{"special", rows}
}

// usualArguments gives the i-th of four, which lie from 1/4 to 16, or for a function that needs it below 1.
func usualArguments(name string, prec int) func(i int) (x, y bfloat.Binary) {
	return func(i int) (x, y bfloat.Binary) {
		x, y = peers.RandomBinary(prec, []int64{-2, 0, 1, 3}[i], uint64(2*i+1)), peers.RandomBinary(prec, 1, uint64(2*i+2))
		switch name {
		case "Erfinv", "Erfcinv", "AsinPi", "AcosPi", "Li2":
			x = peers.RandomBinary(prec, -1-int64(i), uint64(2*i+1))
		case "Jn", "Yn", "Compound":
			y = bfloat.NewBinary([]int64{0, 1, 5, 2}[i]+map[string]int64{"Compound": 30}[name], 0)
		}
		return x, y
	}
}

// specialContenders make `count` calls as one.
func specialContenders(name string, prec, count int, arguments func(i int) (x, y bfloat.Binary)) []contender {
	c, f := &binaryContext{Prec: prec}, peers.SpecialFunctions[ufloat.Base2]()[name]
	xs, ys := make([]bfloat.Binary, count), make([]bfloat.Binary, count)
	var byMPFR, byArb []contender
	for i := range count {
		xs[i], ys[i] = arguments(i)
		x, y, z := peer.NewFloat(xs[i].Text('x', -1), prec), peer.NewFloat(ys[i].Text('x', -1), prec), peer.NewFloat("0", prec)
		byMPFR = append(byMPFR, contender{run: func(n int) { z.Apply(name, n, x, y, peer.Nearest) }, result: func() string { return textOf(z) }})
		if peer.FLINT != nil && slices.Contains(peers.HigherFunctions, name) {
			run, _ := peer.FLINT.Arb(name, x, y, prec, 10)
			byArb = append(byArb, contender{run: run})
		}
	}
	all := []contender{{name: ours, result: func() string { return f(c, xs[0], ys[0]).Text('x', -1) }, run: func(n int) {
		for i := range count * n {
			f(c, xs[i%count], ys[i%count])
		}
	}}}
	add := func(name string, each []contender, target float64) {
		shares := inShares(name, each)
		all = append(all, contender{name, func(n int) { shares.run(count * n) }, shares.result, target})
	}
	if peers.InMPFR(name) {
		add(mpfr, byMPFR, 3)
	}
	if byArb != nil {
		add(arb, byArb, float64(min(prec/1024, 1)))
	}
	return all
}

// specialGrids has one for each peer.
func specialGrids(timings []timing) (text string) {
	for _, name := range []string{mpfr, arb} {
		timed := slices.DeleteFunc(slices.Clone(timings), func(t timing) bool { return !slices.Contains(t.names, name) })
		text += "Against " + name + ":\n\n" + grid(timed, mapped(specialPrecs, sizeName), func(t timing) float64 {
			return t.seconds[slices.Index(t.names, name)] / t.seconds[0]
		}) + "\n"
	}
	return text
}
