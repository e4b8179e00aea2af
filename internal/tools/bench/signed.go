package main

import (
	"math/big"

	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
)

// signed sets negative operands against unsigned ones of the same magnitude.
func signed() table {
	var rows []row
	for _, op := range []struct {
		integerOp
		signed func(x, y sbig.Int) sbig.Int
	}{
		{integerOp{name: "Add", ours: ubig.Uint.Add, xBits: 1}, sbig.Int.Add},
		{opMul, sbig.Int.Mul},
		{opDivMod, func(x, y sbig.Int) sbig.Int { _, r := x.QuoRem(y); return r }},
	} {
		for _, n := range []int{1024, 4096, 1 << 16} {
			rows = append(rows, row{op.name + ", both negative", sizeName(n), 0, func() []contender {
				X, Y := randomBig(op.xBits*n, 1), randomBig(n, 2)
				x, y, z := sbig.FromBig[limb.Default](X).Neg(), sbig.FromBig[limb.Default](Y).Neg(), sbig.Int{}
				unsigned := op.pair(X, Y)[0]
				unsigned.name, unsigned.target = "unsigned", 1/1.2
				return []contender{{name: "signed", run: repeat(func() { z = op.signed(x, y) }), result: func() string { return digest(z.Abs().Big()) }}, unsigned}
			}})
		}
	}
	return table{"signed", rows}
}

// accumulators times runs of 16 steps, each from a fresh start.
func accumulators() table {
	var rows []row
	for _, name := range []string{"Sum", "Dot product", "Multiply by a word", "Divide by a word"} {
		for _, n := range []int{60, 256, 4096, 1 << 16} {
			rows = append(rows, row{name + ", 16 steps", sizeName(n), 0, func() []contender { return accumulate(name, n) }})
		}
	}
	return table{"accumulators", rows}
}

func accumulate(name string, n int) []contender {
	const word = 1_000_003
	X, Y, W, Z, T := randomBig(n, 1), randomBig(n, 2), big.NewInt(word), new(big.Int), new(big.Int)
	x, y := ubig.FromBig[limb.Default](X), ubig.FromBig[limb.Default](Y)
	sx, sy := sbig.FromUnsigned(x), sbig.FromUnsigned(y)
	var u ubig.Accumulator[limb.Default]
	var s sbig.Accumulator[limb.Default]
	steps := map[string][3]func(){
		"Sum":                {func() { u.Add(y) }, func() { s.Add(sy) }, func() { Z.Add(Z, Y) }},
		"Dot product":        {func() { u.AddMul(x, y) }, func() { s.AddMul(sx, sy) }, func() { Z.Add(Z, T.Mul(X, Y)) }},
		"Multiply by a word": {func() { u.MulUint64(word) }, func() { s.MulInt64(word) }, func() { Z.Mul(Z, W) }},
		"Divide by a word":   {func() { u.DivModUint64(word) }, func() { s.QuoRemInt64(word) }, func() { Z.QuoRem(Z, W, T) }},
	}[name]
	run := func(start, step func()) func(int) {
		return repeat(func() {
			start()
			for range 16 {
				step()
			}
		})
	}
	return []contender{
		{"unsigned", run(func() { u.Set(x) }, steps[0]), func() string { return digest(u.Value().Big()) }, 0},
		{"signed", run(func() { s.Set(sx) }, steps[1]), func() string { return digest(s.Value().Big()) }, 0},
		{mathBigReuse, run(func() { Z.Set(X) }, steps[2]), func() string { return digest(Z) }, 1},
	}
}
