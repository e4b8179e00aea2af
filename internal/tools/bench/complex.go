package main

import (
	"maps"
	"slices"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/cmplx"
	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/ufloat"
)

const mpc = "MPC"

// orbit returns the point that z² + start reaches from 0 in so many steps.
func orbit(c *binaryContext, start, steps cmplx.Binary) (z cmplx.Binary) {
	count, _ := steps.Real().Int64()
	for range count {
		z = cmplx.Add(c, cmplx.Sqr(c, z), start)
	}
	return z
}

func complexTable() table {
	var rows []row
	for _, name := range slices.Sorted(maps.Keys(peers.ComplexFunctions[ufloat.Base2]())) {
		for _, prec := range specialPrecs {
			if name != "Cot" && name != "Rect" {
				rows = append(rows, row{name, sizeName(prec), 0, func() []contender {
					z, w := cmplx.New(peers.RandomBinary(prec, 0, 1), peers.RandomBinary(prec, -1, 2)), cmplx.New(peers.RandomBinary(prec, 1, 3), peers.RandomBinary(prec, 0, 4).Neg())
					if name == "PowInt" {
						w = cmplx.BinaryFromComplex128(power)
					}
					return complexContenders(name, peers.ComplexFunctions[ufloat.Base2]()[name], prec, z, w)
				}})
			}
		}
	}
	return table{"complex", rows}
}

// mandelbrot starts next to i, which lies on the border of the set. That orbit leaves it by 1.25 bits a step.
func mandelbrot() table {
	var rows []row
	for _, prec := range []int{1024, 1 << 14} {
		rows = append(rows, row{"Mandelbrot orbit", sizeName(prec), 0, func() []contender {
			c, near := &binaryContext{Prec: prec}, -int64(prec/2)
			start := cmplx.New(peers.RandomBinary(prec, near, 1), c.Add(bfloat.NewBinary(1, 0), peers.RandomBinary(prec, near, 2)))
			return complexContenders("Mandelbrot", orbit, prec, start, cmplx.BinaryFromComplex128(complex(float64(prec/3), 0)))
		}})
	}
	return table{"Mandelbrot", rows}
}

func complexContenders(name string, f peers.ComplexFunction[ufloat.Base2], prec int, z, w cmplx.Binary) []contender {
	wide := func(x bfloat.Binary) *peer.Float { return peer.NewFloat(x.Text('x', -1), prec) }
	c, result := &binaryContext{Prec: prec}, peers.NewMPC(prec)
	x, y := peer.Complex{Re: wide(z.Real()), Im: wide(z.Imag())}, peer.Complex{Re: wide(w.Real()), Im: wide(w.Imag())}
	return []contender{
		{name: ours, run: repeat(func() { f(c, z, w) }), result: func() string {
			v := f(c, z, w)
			return v.Real().Text('x', -1) + v.Imag().Text('x', -1)
		}},
		{name: mpc, run: func(n int) { result.Apply(name, n, x, y, peer.Nearest) }, result: func() string { return textOf(result.Re) + textOf(result.Im) }},
	}
}
