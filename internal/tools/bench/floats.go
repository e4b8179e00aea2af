package main

import (
	"errors"
	"fmt"
	"math/big"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/cockroachdb/apd/v3"
	"github.com/shopspring/decimal"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

const (
	mpfr       = "MPFR"
	bigFloat   = "big.Float"
	apdName    = "apd"
	shopspring = "shopspring"
)

func must[V any](v V, err error) V {
	if err != nil {
		panic(err)
	}
	return v
}

func parseDecimal(s string) bfloat.Decimal { return must(bfloat.Parse[limb.Default, ufloat.Base10](s)) }

type binaryOp = func(c *bfloat.BinaryContext, x, y bfloat.Binary) bfloat.Binary

func unary(f func(*bfloat.BinaryContext, bfloat.Binary) bfloat.Binary) binaryOp {
	return func(c *bfloat.BinaryContext, x, _ bfloat.Binary) bfloat.Binary { return f(c, x) }
}

// binaryRow sets an operation against MPFR, and against big.Float if it has it.
func binaryRow(name string, prec int, op binaryOp, bigOp func(z, x, y *big.Float) *big.Float, wanted targets) row {
	return row{name, sizeName(prec), prec, func() []contender {
		c, x, y := &bfloat.BinaryContext{Prec: prec}, peers.RandomBinary(prec, 1, 1), peers.RandomBinary(prec, -2, 2)
		var z bfloat.Binary
		mx, my, mz := peer.NewFloat(x.Text('x', -1), prec), peer.NewFloat(y.Text('x', -1), prec), peer.NewFloat("0", prec)
		all := []contender{
			{name: ours, run: repeat(func() { z = op(c, x, y) }), result: func() string { return z.Text('x', -1) }},
			{name: mpfr, run: func(n int) { mz.Apply(name, n, mx, my, peer.Nearest) }, result: func() string { return peers.ParseBinary(mz.Hex()).Text('x', -1) }},
		}
		if bigOp != nil {
			X, _ := x.Big(uint(prec))
			Y, _ := y.Big(uint(prec))
			var Z *big.Float
			all = append(all, contender{name: bigFloat, run: repeat(func() { Z = bigOp(new(big.Float), X, Y) }), result: func() string {
				return bfloat.FromBig[limb.Default](Z).Text('x', -1)
			}})
		}
		return withTargets(wanted, all...)
	}}
}

func binaryFloats() table {
	var rows []row
	for _, op := range []struct {
		name string
		ours binaryOp
		big  func(z, x, y *big.Float) *big.Float
	}{
		{"Add", (*bfloat.BinaryContext).Add, (*big.Float).Add},
		{"Mul", (*bfloat.BinaryContext).Mul, (*big.Float).Mul},
		{"Div", (*bfloat.BinaryContext).Div, (*big.Float).Quo},
		{"Sqrt", unary((*bfloat.BinaryContext).Sqrt), func(z, x, _ *big.Float) *big.Float { return z.Sqrt(x) }},
	} {
		for _, prec := range []int{53, 113, 256, 1024, 2600, 4096, 1 << 20} {
			wanted := targets{bigFloat: 1}
			if op.name != "Add" {
				wanted[mpfr] = map[int]float64{4096: 1, 1 << 20: 3}[prec]
			}
			rows = append(rows, binaryRow(op.name, prec, op.ours, op.big, wanted))
		}
	}
	return table{"binary", rows}
}

// A decimalCase holds one pair of operands and one result in each library.
type decimalCase struct {
	c             *bfloat.DecimalContext
	x, y, z       bfloat.Decimal
	ac            *apd.Context
	ax, ay, az    *apd.Decimal
	sx, sy, sz    decimal.Decimal
	order, aOrder int
}

// decimalRow takes loops, not steps, since these operations cost little more than a call.
func decimalRow(name, size string, prec int, x, y string, target float64, us, them, shop func(d *decimalCase, n int)) row {
	return row{name, size, 0, func() []contender {
		d := &decimalCase{
			c: &bfloat.DecimalContext{Prec: prec}, x: parseDecimal(x), y: parseDecimal(y),
			ac: apd.BaseContext.WithPrecision(uint32(prec)), ax: new(apd.Decimal), ay: new(apd.Decimal), az: new(apd.Decimal),
			sx: decimal.RequireFromString(x), sy: decimal.RequireFromString(y),
		}
		d.ac.Rounding = apd.RoundHalfEven
		if err := errors.Join(d.ax.UnmarshalText([]byte(x)), d.ay.UnmarshalText([]byte(y))); err != nil {
			panic(err)
		}
		show := func(z bfloat.Decimal, order int) string { return fmt.Sprint(z.Reduce(), order) }
		all := []contender{
			{ours, func(n int) { us(d, n) }, func() string { return show(d.z, d.order) }, 0},
			{apdName, func(n int) { them(d, n) }, func() string { return show(parseDecimal(d.az.String()), d.aOrder) }, target},
		}
		if shop != nil {
			all = append(all, contender{shopspring, func(n int) { shop(d, n) }, func() string { return show(parseDecimal(d.sz.String()), d.aOrder) }, 0})
		}
		return all
	}}
}

const long34, other34 = "2.718281828459045235360287471352662", "1.414213562373095048801688724209698"

func decimals() table {
	return table{"decimal", []row{
		decimalRow("Add", "12 digits", 18, "1234567890.12", "98765.4321", 2, func(d *decimalCase, n int) {
			for range n {
				d.z = d.c.Add(d.x, d.y)
			}
		}, func(d *decimalCase, n int) {
			for range n {
				_, _ = d.ac.Add(d.az, d.ax, d.ay)
			}
		}, func(d *decimalCase, n int) {
			for range n {
				d.sz = d.sx.Add(d.sy)
			}
		}),
		decimalRow("Mul", "18 digits", 18, "1234567.89", "98765.4321", 2, func(d *decimalCase, n int) {
			for range n {
				d.z = d.c.Mul(d.x, d.y)
			}
		}, func(d *decimalCase, n int) {
			for range n {
				_, _ = d.ac.Mul(d.az, d.ax, d.ay)
			}
		}, func(d *decimalCase, n int) {
			for range n {
				d.sz = d.sx.Mul(d.sy)
			}
		}),
		decimalRow("Mul, rounded", "18 digits", 18, "1234567890.12345678", "98765.4321987654321", 2, func(d *decimalCase, n int) {
			for range n {
				d.z = d.c.Mul(d.x, d.y)
			}
		}, func(d *decimalCase, n int) {
			for range n {
				_, _ = d.ac.Mul(d.az, d.ax, d.ay)
			}
		}, nil),
		decimalRow("Quantize", "18 digits", 18, "1234567890.12345678", "0", 2, func(d *decimalCase, n int) {
			for range n {
				d.z = d.c.Quantize(d.x, 2)
			}
		}, func(d *decimalCase, n int) {
			for range n {
				_, _ = d.ac.Quantize(d.az, d.ax, -2)
			}
		}, func(d *decimalCase, n int) {
			for range n {
				d.sz = d.sx.RoundBank(2)
			}
		}),
		decimalRow("Cmp", "12 digits", 18, "1234567890.12", "1234567890.25", 2, func(d *decimalCase, n int) {
			for range n {
				d.order = d.x.Cmp(d.y)
			}
		}, func(d *decimalCase, n int) {
			for range n {
				d.aOrder = d.ax.Cmp(d.ay)
			}
		}, func(d *decimalCase, n int) {
			for range n {
				d.aOrder = d.sx.Cmp(d.sy)
			}
		}),
		decimalRow("Cmp, other scale", "12 digits", 18, "1234567890.12", "1234567890.125", 2, func(d *decimalCase, n int) {
			for range n {
				d.order = d.x.Cmp(d.y)
			}
		}, func(d *decimalCase, n int) {
			for range n {
				d.aOrder = d.ax.Cmp(d.ay)
			}
		}, func(d *decimalCase, n int) {
			for range n {
				d.aOrder = d.sx.Cmp(d.sy)
			}
		}),
		decimalRow("Div", "34 digits", 34, long34, other34, 1.5, func(d *decimalCase, n int) {
			for range n {
				d.z = d.c.Div(d.x, d.y)
			}
		}, func(d *decimalCase, n int) {
			for range n {
				_, _ = d.ac.Quo(d.az, d.ax, d.ay)
			}
		}, func(d *decimalCase, n int) {
			for range n {
				d.sz = d.sx.DivRound(d.sy, 33)
			}
		}),
	}}
}
