package main

import (
	"maps"
	"slices"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/peers/peer"
)

var (
	algebraic = map[string]binaryOp{
		"Add": (*binaryContext).Add, "Sub": (*binaryContext).Sub, "Mul": (*binaryContext).Mul, "Div": (*binaryContext).Div,
		"Rem": (*binaryContext).Rem, "Remainder": (*binaryContext).Remainder, "Hypot": (*binaryContext).Hypot,
		"Sqrt": unary((*binaryContext).Sqrt), "Cbrt": unary((*binaryContext).Cbrt),
		"PowInt": func(c *binaryContext, x, _ bfloat.Binary) bfloat.Binary { return c.PowInt(x, power) },
		"Root":   func(c *binaryContext, x, _ bfloat.Binary) bfloat.Binary { return c.Root(x, degree) },
	}
	transcendental = map[string]binaryOp{
		"Pow": (*binaryContext).Pow, "Atan2": (*binaryContext).Atan2,
		"Exp": unary((*binaryContext).Exp), "Exp2": unary((*binaryContext).Exp2), "Expm1": unary((*binaryContext).Expm1),
		"Log": unary((*binaryContext).Log), "Log2": unary((*binaryContext).Log2), "Log10": unary((*binaryContext).Log10), "Log1p": unary((*binaryContext).Log1p),
		"Sin": unary((*binaryContext).Sin), "Cos": unary((*binaryContext).Cos), "Tan": unary((*binaryContext).Tan),
		"Asin": unary((*binaryContext).Asin), "Acos": unary((*binaryContext).Acos), "Atan": unary((*binaryContext).Atan),
		"Sinh": unary((*binaryContext).Sinh), "Cosh": unary((*binaryContext).Cosh), "Tanh": unary((*binaryContext).Tanh),
		"Asinh": unary((*binaryContext).Asinh), "Acosh": unary((*binaryContext).Acosh), "Atanh": unary((*binaryContext).Atanh),
	}
)

const power, degree = 77, 7

var functionPrecs = []int{53, 113, 256, 512, 1024, 4096, 1 << 14}

// everyFunction sets binary floats against MPFR.
func everyFunction() table {
	var rows []row
	for _, name := range slices.Concat(slices.Sorted(maps.Keys(algebraic)), slices.Sorted(maps.Keys(transcendental))) {
		for _, prec := range functionPrecs {
			if slices.Contains(timedFunctions, name) || slices.Contains([]string{"Add", "Mul", "Div", "Sqrt"}, name) { // which have tables of their own
				continue
			}
			op, target := algebraic[name], 0.8
			if op == nil {
				op, target = transcendental[name], max(target, map[int]float64{53: 4, 113: 4, 256: 3, 512: 3}[prec])
			}
			rows = append(rows, row{name, sizeName(prec), 0, func() []contender { return functionPair(name, prec, op, target) }})
		}
	}
	return table{"every function", rows}
}

// functionPair takes several arguments, since a rounding that is hard to decide costs either library several times as much.
func functionPair(name string, prec int, op binaryOp, target float64) []contender {
	const count = 8
	var x, y [count]bfloat.Binary
	var mx, my [count]*peer.Float
	for i := range count {
		x[i], y[i] = peers.RandomBinary(prec, 1, uint64(2*i+1)), peers.RandomBinary(prec, -2, uint64(2*i+2))
		switch name {
		case "Asin", "Acos", "Atanh":
			x[i] = y[i]
		case "PowInt":
			y[i] = bfloat.NewBinary(power, 0)
		case "Root":
			y[i] = bfloat.NewBinary(degree, 0)
		}
		mx[i], my[i] = peer.NewFloat(x[i].Text('x', -1), prec), peer.NewFloat(y[i].Text('x', -1), prec)
	}
	c, mz := &binaryContext{Prec: prec}, peer.NewFloat("0", prec)
	var z bfloat.Binary
	return []contender{
		{name: ours, result: func() string { return z.Text('x', -1) }, run: func(n int) {
			for i := range count {
				for range n {
					z = op(c, x[i], y[i])
				}
			}
		}},
		{name: mpfr, target: target, result: func() string { return peers.ParseBinary(mz.Hex()).Text('x', -1) }, run: func(n int) {
			for i := range count {
				mz.Apply(name, n, mx[i], my[i], peer.Nearest)
			}
		}},
	}
}

// ratioGrid has the peer's time over ours.
func ratioGrid(timings []timing) string {
	return grid(timings, mapped(functionPrecs, sizeName), func(t timing) float64 { return t.seconds[1] / t.seconds[0] })
}
