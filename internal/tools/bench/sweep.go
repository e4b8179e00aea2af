package main

import (
	"cmp"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/bignum/bignum/ubig"
)

// sweep sets every operation against math/big making a new result, over sizes
// that avoid round numbers, and over lopsided shapes.
func sweep() table {
	ops := []integerOp{
		opMul, opDiv, opDivMod, opSqrt,
		{name: "Mod", ours: ubig.Uint.Mod, big: (*big.Int).Rem, xBits: 2},
		{name: "Add", ours: ubig.Uint.Add, big: (*big.Int).Add, xBits: 1},
		{name: "Sub", ours: ubig.Uint.Sub, big: (*big.Int).Sub, xBits: 2},
		{name: "Xor", ours: ubig.Uint.Xor, big: (*big.Int).Xor, xBits: 1},
		{"Sqr", func(x, _ ubig.Uint) ubig.Uint { return x.Sqr() }, func(z, x, _ *big.Int) *big.Int { return z.Mul(x, x) }, 0, 1},
		{"Lsh", func(x, _ ubig.Uint) ubig.Uint { return x.Lsh(77) }, func(z, x, _ *big.Int) *big.Int { return z.Lsh(x, 77) }, 0, 1},
		{"Rsh", func(x, _ ubig.Uint) ubig.Uint { return x.Rsh(7) }, func(z, x, _ *big.Int) *big.Int { return z.Rsh(x, 7) }, 0, 1},
		{"Pow", func(x, _ ubig.Uint) ubig.Uint { return x.Pow(5) }, func(z, x, _ *big.Int) *big.Int { return z.Exp(x, big.NewInt(5), nil) }, 0, 1},
	}
	var rows []row
	add := func(operation, size string, build func() []contender) {
		rows = append(rows, row{operation, size, 0, build})
	}
	for n := 64; n < 400_000; n += n * 2 / 3 {
		for _, op := range ops {
			add(op.name, sizeName(n), func() []contender { return op.pair(peers.RandomBig(op.xBits*n, 1), peers.RandomBig(n, 2)) })
		}
		for _, base := range []int{10, 16, 36} {
			add(fmt.Sprint("Text, base ", base), sizeName(n), func() []contender { return textPair(peers.RandomBig(n, 1), base, false) })
			add(fmt.Sprint("Parse, base ", base), sizeName(n), func() []contender { return textPair(peers.RandomBig(n, 1), base, true) })
		}
	}
	for _, n := range []int{1000, 30_000, 1_000_000} {
		for short := 60; short < n/2; short *= 3 {
			for _, m := range []int{short, n - short} {
				for _, op := range []integerOp{opMul, opDiv, opDivMod} {
					add(op.name+", lopsided", sizeName(n)+" by "+sizeName(m), func() []contender { return op.pair(peers.RandomBig(n, 1), peers.RandomBig(m, 2)) })
				}
			}
		}
	}
	return table{"sweep", rows}
}

// sweepSummary gives each operation's worst and median ratio, and every loss.
func sweepSummary(timings []timing) string {
	ratio := func(t timing) float64 { return t.seconds[1] / t.seconds[0] }
	groups := map[string][]timing{}
	for _, t := range timings {
		groups[t.operation] = append(groups[t.operation], t)
	}
	text := "| Operation | Sizes tried | Median | Worst | Slower than math/big at |\n|---|--:|--:|--:|---|\n"
	for _, operation := range slices.Sorted(maps.Keys(groups)) {
		group, losses := groups[operation], []string{}
		for _, t := range group {
			if ratio(t) < 0.995 {
				losses = append(losses, fmt.Sprintf("%s (%.2f×)", t.size, ratio(t)))
			}
		}
		slices.SortFunc(group, func(a, b timing) int { return cmp.Compare(ratio(a), ratio(b)) })
		text += fmt.Sprintf("| %s | %d | %.2f× | %.2f× | %s |\n",
			operation, len(group), ratio(group[len(group)/2]), ratio(group[0]), strings.Join(losses, "; "))
	}
	return text
}
