package main

import (
	"math/big"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
)

// A signedLoop returns the way to do an operation n times.
type signedLoop func(x, y sbig.Int, word int64) func(n int)

func onValues(op func(x, y sbig.Int, word int64) sbig.Int) signedLoop {
	return func(x, y sbig.Int, word int64) func(int) { return repeat(func() { op(x, y, word) }) }
}

// inAccumulator takes 8 steps from each fresh start.
func inAccumulator(step func(a *signedAccumulator, x, y sbig.Int, word int64)) signedLoop {
	return func(x, y sbig.Int, word int64) func(int) {
		var a signedAccumulator
		return repeat(func() {
			a.Set(x)
			for range 8 {
				step(&a, x, y, word)
			}
		})
	}
}

// signed sets negative operands against positive ones of the same magnitude. SubMul is set against AddMul.
func signed() table {
	type (
		value       = sbig.Int
		accumulator = *signedAccumulator
	)
	addMul := inAccumulator(func(a accumulator, x, y value, _ int64) { a.AddMul(x, y) })
	addMulByWord := inAccumulator(func(a accumulator, _, y value, word int64) { a.AddMul(y, sbig.New(word)) })
	var rows []row
	for _, op := range []struct {
		name               string
		negative, positive signedLoop
	}{
		{name: "Add", negative: onValues(func(x, y value, _ int64) value { return x.Add(y) })},
		{name: "Sub", negative: onValues(func(x, y value, _ int64) value { return x.Sub(y) })},
		{name: "Mul", negative: onValues(func(x, y value, _ int64) value { return x.Mul(y) })},
		{name: "MulInt64", negative: onValues(func(x, _ value, word int64) value { return x.MulInt64(word) })},
		{name: "Lsh", negative: onValues(func(x, _ value, _ int64) value { return x.Lsh(5) })},
		{name: "Rsh", negative: onValues(func(x, _ value, _ int64) value { return x.Rsh(5) })},
		{name: "Xor", negative: onValues(func(x, y value, _ int64) value { return x.Xor(y) })},
		{name: "QuoRem", negative: func(x, y value, _ int64) func(int) {
			x = x.Mul(x.Abs())
			return repeat(func() { x.QuoRem(y) })
		}},
		{name: "QuoRemInt64", negative: onValues(func(x, _ value, word int64) value { q, _ := x.QuoRemInt64(word); return q })},
		{name: "Accumulator.Add", negative: inAccumulator(func(a accumulator, _, y value, _ int64) { a.Add(y) })},
		{name: "Accumulator.Sub", negative: inAccumulator(func(a accumulator, _, y value, _ int64) { a.Sub(y) })},
		{name: "Accumulator.AddInt64", negative: inAccumulator(func(a accumulator, _, _ value, word int64) { a.AddInt64(word) })},
		{name: "Accumulator.MulInt64", negative: inAccumulator(func(a accumulator, _, _ value, word int64) { a.MulInt64(word) })},
		{name: "Accumulator.AddMul", negative: addMul},
		{name: "Accumulator.AddMul, by a word", negative: addMulByWord},
		{"Accumulator.SubMul", inAccumulator(func(a accumulator, x, y value, _ int64) { a.SubMul(x, y) }), addMul},
		{"Accumulator.SubMul, by a word", inAccumulator(func(a accumulator, _, y value, word int64) { a.SubMul(y, sbig.New(word)) }), addMulByWord},
	} {
		if op.positive == nil {
			op.positive = op.negative
		}
		for _, n := range []int{170, 250, 400, 700, 1000, 4000} {
			rows = append(rows, row{op.name, sizeName(n), 0, func() []contender {
				const word = 1_000_003
				x, y := sbig.IntFromBig(peers.RandomBig(n, 1)), sbig.IntFromBig(peers.RandomBig(n-4, 2))
				return []contender{{name: "negative", run: op.negative(x.Neg(), y.Neg(), -word)}, {name: "positive operands", run: op.positive(x, y, word)}}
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
	X, Y, W, Z, T := peers.RandomBig(n, 1), peers.RandomBig(n, 2), big.NewInt(word), new(big.Int), new(big.Int)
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
