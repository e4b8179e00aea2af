package main

import (
	"fmt"
	std "math/big"
	"slices"
	"strings"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/sbig/big"
)

// This table times Exp of sbig/big on the shapes that a caller could choose.

var modulusSizes = []int{64, 120, 192, 256, 521, 1024, 2048, 4096, 8192}

// An operandKind makes an operand for a modulus of n bits.
type operandKind struct {
	name string
	make func(n int) *std.Int
}

func constantKind(name string, v *std.Int) operandKind {
	return operandKind{name, func(int) *std.Int { return v }}
}

func withLowZeros(n, zeros int) *std.Int { return new(std.Int).Lsh(odd(n-zeros, 3), uint(zeros)) }

var (
	modulusKinds = []operandKind{
		{"Odd", func(n int) *std.Int { return withLowZeros(n, 0) }},
		{"One low zero", func(n int) *std.Int { return withLowZeros(n, 1) }},
		{"Half low zeros", func(n int) *std.Int { return withLowZeros(n, n/2) }},
		{"A power of two", func(n int) *std.Int { return new(std.Int).Lsh(std.NewInt(1), uint(n-1)) }},
	}
	exponentKinds = []operandKind{
		constantKind("3", std.NewInt(3)), constantKind("65537", std.NewInt(65537)),
		constantKind("of 60 bits", peers.RandomBig(60, 2)), constantKind("of 256 bits", peers.RandomBig(256, 2)),
	}
	baseKinds = []operandKind{
		{"As long as the modulus", func(n int) *std.Int { return odd(n-1, 1) }},
		{"Twice as long", func(n int) *std.Int { return odd(2*n, 1) }},
		constantKind("2", std.NewInt(2)), constantKind("1", std.NewInt(1)), constantKind("−1", std.NewInt(-1)), constantKind("0", new(std.Int)),
	}
)

func powers() table {
	var rows []row
	for _, base := range baseKinds {
		for _, modulus := range modulusKinds {
			for _, exponent := range exponentKinds {
				for _, n := range modulusSizes {
					name := fmt.Sprintf("%s: %s, exponent %s", base.name, modulus.name, exponent.name)
					rows = append(rows, row{name, sizeName(n), 0, func() []contender { return powerContenders(base.make(n), exponent.make(n), modulus.make(n)) }})
				}
			}
		}
	}
	return table{"powers", rows}
}

func powerContenders(X, E, M *std.Int) []contender {
	x, e, m, z, Z := big.IntFromStd(X), big.IntFromStd(E), big.IntFromStd(M), new(big.Int), new(std.Int)
	return []contender{
		{name: dropIn, run: repeat(func() { z.Exp(x, e, m) }), result: func() string { return digest(z.Std()) }},
		gmpContender(peer.ModExp, X, E, M),
		{name: mathBig, run: repeat(func() { Z.Exp(X, E, M) }), result: func() string { return digest(Z) }},
	}
}

// powersSummary has a grid for the first kind of base, and then a line for each kind.
func powersSummary(timings []timing) string {
	var shapes string
	lines := "| Base | Against GMP: mean | Worst | Against `math/big`: mean | Worst |\n|---|--:|--:|--:|--:|\n"
	for _, base := range baseKinds {
		own := slices.DeleteFunc(slices.Clone(timings), func(t timing) bool { return !strings.HasPrefix(t.operation, base.name+": ") })
		if len(own) == 0 {
			continue
		}
		if shapes == "" {
			shapes = strings.ReplaceAll(grid(own, mapped(modulusSizes, sizeName), against(1)), base.name+": ", "")
		}
		gmpRatios, stdRatios := mapped(own, against(1)), mapped(own, against(2))
		lines += fmt.Sprintf("| %s | %.2f | %.2f | %.2f | %.2f |\n", base.name, meanOf(gmpRatios), slices.Min(gmpRatios), meanOf(stdRatios), slices.Min(stdRatios))
	}
	return shapes + "\n" + lines
}
