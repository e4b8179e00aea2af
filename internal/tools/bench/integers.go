package main

import (
	"fmt"
	"math/big"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

// The contenders' names.
const (
	ours         = "bignum"
	gmp          = "GMP"
	mathBig      = "math/big"
	mathBigReuse = "math/big, reusing"
)

// targets maps a peer's name to the least wanted ratio.
type targets map[string]float64

func withTargets(wanted targets, all ...contender) []contender {
	for i := range all {
		all[i].target = wanted[all[i].name]
	}
	return all
}

func digest(v *big.Int) string { return fmt.Sprint(v.Sign()) + string(v.Bytes()) }

// An integerOp is an operation on two integers, as each library spells it.
type integerOp struct {
	name  string
	ours  func(x, y ubig.Uint) ubig.Uint
	big   func(z, x, y *big.Int) *big.Int
	gmp   peer.Op
	xBits int // the length of x, in multiples of the row's size
}

var (
	opMul    = integerOp{"Mul", ubig.Uint.Mul, (*big.Int).Mul, peer.Mul, 1}
	opDiv    = integerOp{"Div", ubig.Uint.Div, (*big.Int).Quo, peer.Div, 2}
	opDivMod = integerOp{
		"DivMod", func(x, y ubig.Uint) ubig.Uint { _, r := x.DivMod(y); return r },
		func(z, x, y *big.Int) *big.Int { new(big.Int).QuoRem(x, y, z); return z }, peer.DivMod, 2,
	}
	opSqrt = integerOp{
		"Sqrt", func(x, _ ubig.Uint) ubig.Uint { return x.Sqrt() },
		func(z, x, _ *big.Int) *big.Int { return z.Sqrt(x) }, peer.Sqrt, 2,
	}
)

// pair returns us and math/big, each making a new result.
func (op integerOp) pair(X, Y *big.Int) []contender {
	x, y := ubig.FromBig[limb.Default](X), ubig.FromBig[limb.Default](Y)
	var z ubig.Uint
	var Z *big.Int
	return []contender{
		{name: ours, run: repeat(func() { z = op.ours(x, y) }), result: func() string { return digest(z.Big()) }},
		{name: mathBig, run: repeat(func() { Z = op.big(new(big.Int), X, Y) }), result: func() string { return digest(Z) }},
	}
}

func gmpContender(op peer.Op, operands ...*big.Int) contender {
	call := peer.NewCall(op, operands...)
	return contender{name: gmp, run: call.Run, result: func() string {
		if op == peer.DivMod {
			return digest(call.Second.Big())
		}
		return digest(call.First.Big())
	}}
}

func (op integerOp) row(n int, wanted targets) row {
	return row{op.name, sizeName(n), n, func() []contender {
		X, Y := peers.RandomBig(op.xBits*n, 1), peers.RandomBig(n, 2)
		all := op.pair(X, Y)
		if op.name == "Sqrt" && n > 1<<20 || op.name == "GCD" && n > 1<<20 {
			all = all[:1] // math/big takes minutes
		}
		return withTargets(wanted, append(all, gmpContender(op.gmp, X, Y))...)
	}}
}

// The word-sized rows spell out their loops, since a call through a function
// value would cost as much as the operation.
func wordRow(name string, X, Y *big.Int) row {
	return row{name, "result fits 64", 0, func() []contender {
		x, y, z, Z := ubig.FromBig[limb.Default](X), ubig.FromBig[limb.Default](Y), ubig.Uint{}, new(big.Int)
		us, them := contender{name: ours}, contender{name: mathBigReuse, target: 2}
		us.result, them.result = func() string { return digest(z.Big()) }, func() string { return digest(Z) }
		us.run = func(n int) {
			var last ubig.Uint
			for ; n > 0 && name == "Add"; n-- {
				last = x.Add(y)
			}
			for range n {
				last = x.Mul(y)
			}
			z = last
		}
		them.run = func(n int) {
			for ; n > 0 && name == "Add"; n-- {
				Z.Add(X, Y)
			}
			for range n {
				Z.Mul(X, Y)
			}
		}
		return []contender{us, them}
	}}
}

func products() table {
	rows := []row{wordRow("Add", peers.RandomBig(60, 1), peers.RandomBig(60, 2)), wordRow("Mul", peers.RandomBig(30, 1), peers.RandomBig(30, 2))}
	for _, n := range []int{128, 256, 512, 768, 1024} {
		rows = append(rows, opMul.row(n, targets{mathBig: 1.5}))
	}
	for _, r := range []struct {
		n      int
		target float64
	}{{2048, 0}, {4096, 1.5}, {1 << 14, 0}, {1 << 16, 3}, {1 << 18, 0}, {1 << 20, 6}, {1<<20 + 64, 5}, {1_100_000, 5}, {1_300_000, 5}, {1 << 22, 0}, {1 << 24, 6}, {17_500_000, 5}} {
		rows = append(rows, withFLINT(opMul.row(r.n, targets{gmp: r.target}), nil))
	}
	rows = append(rows, productRow("Mul", 1<<26, nil), productRow("Sqr", 2048, nil), productRow("Sqr", 4096, nil), productRow("Sqr", 1<<14, nil))
	return table{"products", rows}
}

func textPair(X *big.Int, base int, parse bool) []contender {
	x := ubig.FromBig[limb.Default](X)
	text := x.Text(base)
	var out, bigOut string
	if !parse {
		return []contender{
			{name: ours, run: repeat(func() { out = x.Text(base) }), result: func() string { return out }},
			{name: mathBig, run: repeat(func() { bigOut = X.Text(base) }), result: func() string { return bigOut }},
		}
	}
	var Z *big.Int
	return []contender{
		{name: ours, run: repeat(func() { x, _ = ubig.Parse[limb.Default](text, base) }), result: func() string { return digest(x.Big()) }},
		{name: mathBig, run: repeat(func() { Z, _ = new(big.Int).SetString(text, base) }), result: func() string { return digest(Z) }},
	}
}

func stringRow(n int, wanted targets) row {
	return row{"String", sizeName(n), n, func() []contender {
		X := peers.RandomBig(n, 1)
		z, out := peer.NewInt(X), ""
		them := contender{name: gmp, run: func(n int) { out = z.Text(n, 10) }, result: func() string { return out }}
		return withTargets(wanted, append(textPair(X, 10, false), them)...)
	}}
}

func parseRow(n int, wanted targets) row {
	return row{"Parse", sizeName(n), n, func() []contender {
		X := peers.RandomBig(n, 1)
		z, text, all := peer.NewInt(new(big.Int)), peer.NewInt(X).Text(1, 10), textPair(X, 10, true)
		if n > 1<<20 {
			all = all[:1] // math/big takes minutes
		}
		them := contender{name: gmp, run: func(n int) { z.Parse(n, text, 10) }, result: func() string { return digest(z.Big()) }}
		return withTargets(wanted, append(all, them)...)
	}}
}

func divisionAndText() table {
	sizes := []int{256, 1024, 4096, 1 << 16, 1 << 20, 1 << 24}
	var rows []row
	add := func(build func(int, targets) row, wanted ...float64) {
		for i, n := range sizes {
			rows = append(rows, withFLINT(build(n, targets{gmp: wanted[i]}), nil))
		}
	}
	add(opDivMod.row, 0, 0, 1.2, 2, 4, 4.5)
	add(stringRow, 0, 0, 1.2, 2, 4, 4.5)
	add(parseRow, 0, 0, 1.2, 2, 4, 4.5)
	add(opSqrt.row, 0, 0, 1, 2, 4, 4)
	return table{"division", rows}
}
