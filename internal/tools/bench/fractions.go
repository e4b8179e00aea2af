package main

import (
	"fmt"
	"math/big"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
)

const bigRatInPlace = "big.Rat, in place"

type fractionOp struct {
	name string
	ours func(x, y rat.Rat) rat.Rat
	big  func(z, x, y *big.Rat) *big.Rat
	gmp  peer.Op
}

var fractionOps = []fractionOp{
	{"Add", rat.Rat.Add, (*big.Rat).Add, peer.Add}, {"Sub", rat.Rat.Sub, (*big.Rat).Sub, peer.Sub},
	{"Mul", rat.Rat.Mul, (*big.Rat).Mul, peer.Mul}, {"Div", rat.Rat.Div, (*big.Rat).Quo, peer.Div},
}

func fractions() table {
	rows := []row{harmonicRow(6000)}
	for _, op := range []fractionOp{fractionOps[0], fractionOps[2]} {
		rows = append(rows, op.wordRow(16), op.wordRow(31), op.wordRow(63), op.longRow(256, 0), op.longRow(4096, 1), op.longRow(1<<16, 1), op.longRow(1<<20, 1))
	}
	return table{"fractions", rows}
}

func randomFraction(n int, seed uint64) rat.Rat {
	return rat.Ratio(sbig.IntFromBig(peers.RandomBig(n, 2*seed)), sbig.IntFromBig(peers.RandomBig(n, 2*seed+1)))
}

func digestOfFraction(num, den *big.Int) string { return digest(num) + "/" + digest(den) }

// wordRow goes through many operands, so that the steps of their GCDs cannot be predicted.
func (op fractionOp) wordRow(n int) row {
	return row{op.name + ", 1,000 times", sizeName(n), 0, func() []contender {
		var x []rat.Rat
		for i := range uint64(programOperands + 1) {
			x = append(x, randomFraction(n, i).Mul(rat.New(1-int64(i%4/3)*2, 1)))
		}
		X, Z := mapped(x, rat.Rat.Big), new(big.Rat)
		var z rat.Rat
		return []contender{
			{ours, repeat(func() {
				for i := range programOperands {
					z = op.ours(x[i], x[i+1])
				}
			}), func() string { return fmt.Sprint(z) }, 0},
			{bigRatInPlace, repeat(func() {
				for i := range programOperands {
					op.big(Z, X[i], X[i+1])
				}
			}), Z.RatString, 4},
		}
	}}
}

func (op fractionOp) longRow(n int, target float64) row {
	return row{op.name, sizeName(n), 0, func() []contender {
		x, y, z := randomFraction(n, 1), randomFraction(n, 2), rat.Rat{}
		X, Y, Z := x.Big(), y.Big(), new(big.Rat)
		a, b, c := peer.NewRat(X.Num(), X.Denom()), peer.NewRat(Y.Num(), Y.Denom()), peer.NewRat(big.NewInt(0), big.NewInt(1))
		all := []contender{{ours, repeat(func() { z = op.ours(x, y) }), func() string { return digestOfFraction(z.Num().Big(), z.Denom().Big()) }, 0}}
		if n < 1<<20 { // its GCD is quadratic
			all = append(all, contender{bigRatInPlace, repeat(func() { op.big(Z, X, Y) }), func() string { return digestOfFraction(Z.Num(), Z.Denom()) }, 0})
		}
		return append(all, contender{gmp, func(n int) { c.Apply(op.gmp, n, a, b) }, func() string { return digestOfFraction(c.Parts()) }, target})
	}}
}

func harmonicRow(n int64) row {
	return row{"1/1 + … + 1/n, one at a time", "n = " + sizeName(int(n)), 0, func() []contender {
		var sum rat.Rat
		Sum, Term := new(big.Rat), new(big.Rat)
		return []contender{
			{ours, repeat(func() {
				sum = rat.Rat{}
				for k := range n {
					sum = sum.Add(rat.New(1, k+1))
				}
			}), func() string { return fmt.Sprint(sum) }, 0},
			{bigRatInPlace, repeat(func() {
				Sum.SetInt64(0)
				for k := range n {
					Sum.Add(Sum, Term.SetFrac64(1, k+1))
				}
			}), Sum.RatString, 20},
		}
	}}
}
