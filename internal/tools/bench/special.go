package main

import (
	"maps"
	"slices"
	"strings"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/special"
	"github.com/bignum/bignum/internal/tools/bench/peer"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

type anyFunction[B ufloat.Base] func(c *bfloat.Context[limb.Default, B], x, y bfloat.BFloat[limb.Default, B]) bfloat.BFloat[limb.Default, B]

// specialFunctions has those of package special. A whole argument comes second.
func specialFunctions[B ufloat.Base]() map[string]anyFunction[B] {
	type (
		l       = limb.Default
		context = *bfloat.Context[l, B]
		float   = bfloat.BFloat[l, B]
	)
	whole := func(n float) int64 { v, _ := n.Int64(); return v }
	all := map[string]anyFunction[B]{
		"Beta": special.Beta[l, B], "UpperGamma": special.UpperGamma[l, B], "AGM": special.AGM[l, B], "Atan2Pi": special.Atan2Pi[l, B],
		"Lgamma":   func(c context, x, _ float) float { z, _ := special.Lgamma(c, x); return z },
		"Jn":       func(c context, x, n float) float { return special.Jn(c, int(whole(n)), x) },
		"Yn":       func(c context, x, n float) float { return special.Yn(c, int(whole(n)), x) },
		"Compound": func(c context, x, n float) float { return special.Compound(c, x, whole(n)) },
		"Euler":    func(c context, _, _ float) float { return special.Euler(c) },
		"Catalan":  func(c context, _, _ float) float { return special.Catalan(c) },
	}
	for name, f := range map[string]func(context, float) float{
		"Gamma": special.Gamma[l, B], "Digamma": special.Digamma[l, B], "Erf": special.Erf[l, B], "Erfc": special.Erfc[l, B],
		"Erfinv": special.Erfinv[l, B], "Erfcinv": special.Erfcinv[l, B],
		"Zeta": special.Zeta[l, B], "Ei": special.Ei[l, B], "Li2": special.Li2[l, B], "Ai": special.Ai[l, B],
		"SinPi": special.SinPi[l, B], "CosPi": special.CosPi[l, B], "TanPi": special.TanPi[l, B],
		"AsinPi": special.AsinPi[l, B], "AcosPi": special.AcosPi[l, B], "AtanPi": special.AtanPi[l, B],
		"Exp10": special.Exp10[l, B], "Exp2m1": special.Exp2m1[l, B], "Exp10m1": special.Exp10m1[l, B],
		"Log2p1": special.Log2p1[l, B], "Log10p1": special.Log10p1[l, B],
	} {
		all[name] = func(c context, x, _ float) float { return f(c, x) }
	}
	return all
}

// higherFunctions are those that Arb is timed on too. MPFR lacks the inverses of the error function.
var higherFunctions = strings.Fields("AGM Ai Beta Digamma Ei Erf Erfc Erfcinv Erfinv Gamma Jn Lgamma Li2 UpperGamma Yn Zeta")

func inMPFR(name string) bool { return !strings.HasSuffix(name, "inv") }

var specialPrecs = []int{53, 113, 256, 1024, 4096}

// specialTable times package special against MPFR and Arb.
func specialTable() table {
	var rows []row
	for _, name := range slices.Sorted(maps.Keys(specialFunctions[ufloat.Base2]())) {
		for _, prec := range specialPrecs {
			if name != "Euler" && name != "Catalan" {
				rows = append(rows, row{name, sizeName(prec), 0, func() []contender { return specialContenders(name, prec, 4) }})
			}
		}
	}
	return table{"special", rows}
}

// specialArguments returns the i-th of four, which lie from 1/4 to 16, or for a function that needs it below 1.
func specialArguments(name string, prec, i int) (x, y bfloat.Binary) {
	x, y = randomBinary(prec, []int64{-2, 0, 1, 3}[i], uint64(2*i+1)), randomBinary(prec, 1, uint64(2*i+2))
	switch name {
	case "Erfinv", "Erfcinv", "AsinPi", "AcosPi", "Li2":
		x = randomBinary(prec, -1-int64(i), uint64(2*i+1))
	case "Jn", "Yn", "Compound":
		y = bfloat.NewBinary([]int64{0, 1, 5, 2}[i]+map[string]int64{"Compound": 30}[name], 0)
	}
	return x, y
}

// specialContenders make `count` calls as one.
func specialContenders(name string, prec, count int) []contender {
	c, f := &binaryContext{Prec: prec}, specialFunctions[ufloat.Base2]()[name]
	xs, ys := make([]bfloat.Binary, count), make([]bfloat.Binary, count)
	var byMPFR, byArb []contender
	for i := range count {
		xs[i], ys[i] = specialArguments(name, prec, i)
		x, y, z := peer.NewFloat(xs[i].Text('x', -1), prec), peer.NewFloat(ys[i].Text('x', -1), prec), peer.NewFloat("0", prec)
		byMPFR = append(byMPFR, contender{run: func(n int) { z.Apply(name, n, x, y, peer.Nearest) }, result: func() string { return textOf(z) }})
		if peer.FLINT != nil && slices.Contains(higherFunctions, name) {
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
	if inMPFR(name) {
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
