package main

import (
	"maps"
	"slices"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/cmplx"
	"github.com/bignum/bignum/internal/tools/bench/peer"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

const mpc = "MPC"

type complexFunction[B ufloat.Base] func(c *bfloat.Context[limb.Default, B], z, w cmplx.Complex[limb.Default, B]) cmplx.Complex[limb.Default, B]

// complexFunctions has those of package cmplx. A whole argument comes second, and FMA adds the first.
func complexFunctions[B ufloat.Base]() map[string]complexFunction[B] {
	type (
		l       = limb.Default
		context = *bfloat.Context[l, B]
		float   = bfloat.BFloat[l, B]
		number  = cmplx.Complex[l, B]
	)
	all := map[string]complexFunction[B]{
		"Add": cmplx.Add[l, B], "Sub": cmplx.Sub[l, B], "Mul": cmplx.Mul[l, B], "Div": cmplx.Div[l, B], "Pow": cmplx.Pow[l, B],
		"FMA":    func(c context, z, w number) number { return cmplx.FMA(c, z, w, z) },
		"Rect":   func(c context, z, _ number) number { return cmplx.Rect(c, z.Real(), z.Imag()) },
		"PowInt": func(c context, z, w number) number { n, _ := w.Real().Int64(); return cmplx.PowInt(c, z, n) },
	}
	for name, f := range map[string]func(context, number) number{
		"Sqr": cmplx.Sqr[l, B], "Sqrt": cmplx.Sqrt[l, B], "Exp": cmplx.Exp[l, B], "Log": cmplx.Log[l, B], "Log10": cmplx.Log10[l, B],
		"Sin": cmplx.Sin[l, B], "Cos": cmplx.Cos[l, B], "Tan": cmplx.Tan[l, B], "Cot": cmplx.Cot[l, B],
		"Sinh": cmplx.Sinh[l, B], "Cosh": cmplx.Cosh[l, B], "Tanh": cmplx.Tanh[l, B],
		"Asin": cmplx.Asin[l, B], "Acos": cmplx.Acos[l, B], "Atan": cmplx.Atan[l, B],
		"Asinh": cmplx.Asinh[l, B], "Acosh": cmplx.Acosh[l, B], "Atanh": cmplx.Atanh[l, B],
	} {
		all[name] = func(c context, z, _ number) number { return f(c, z) }
	}
	for name, f := range map[string]func(context, number) float{"Norm": cmplx.Norm[l, B], "Abs": cmplx.Abs[l, B], "Phase": cmplx.Phase[l, B]} {
		all[name] = func(c context, z, _ number) number { return cmplx.New(f(c, z), float{}) }
	}
	return all
}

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
	for _, name := range slices.Sorted(maps.Keys(complexFunctions[ufloat.Base2]())) {
		for _, prec := range specialPrecs {
			if name != "Cot" && name != "Rect" {
				rows = append(rows, row{name, sizeName(prec), 0, func() []contender {
					z, w := cmplx.New(randomBinary(prec, 0, 1), randomBinary(prec, -1, 2)), cmplx.New(randomBinary(prec, 1, 3), randomBinary(prec, 0, 4).Neg())
					if name == "PowInt" {
						w = cmplx.BinaryFromComplex128(power)
					}
					return complexContenders(name, complexFunctions[ufloat.Base2]()[name], prec, z, w)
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
			start := cmplx.New(randomBinary(prec, near, 1), c.Add(bfloat.NewBinary(1, 0), randomBinary(prec, near, 2)))
			return complexContenders("Mandelbrot", orbit, prec, start, cmplx.BinaryFromComplex128(complex(float64(prec/3), 0)))
		}})
	}
	return table{"Mandelbrot", rows}
}

func toMPFR(x bfloat.Binary) *peer.Float { return peer.NewFloat(x.Text('x', -1), max(x.Digits(), 2)) }

func toMPC(z cmplx.Binary) peer.Complex {
	return peer.Complex{Re: toMPFR(z.Real()), Im: toMPFR(z.Imag())}
}

func newMPC(prec int) peer.Complex {
	return peer.Complex{Re: peer.NewFloat("0", prec), Im: peer.NewFloat("0", prec)}
}

func complexContenders(name string, f complexFunction[ufloat.Base2], prec int, z, w cmplx.Binary) []contender {
	wide := func(x bfloat.Binary) *peer.Float { return peer.NewFloat(x.Text('x', -1), prec) }
	c, result := &binaryContext{Prec: prec}, newMPC(prec)
	x, y := peer.Complex{Re: wide(z.Real()), Im: wide(z.Imag())}, peer.Complex{Re: wide(w.Real()), Im: wide(w.Imag())}
	return []contender{
		{name: ours, run: repeat(func() { f(c, z, w) }), result: func() string {
			v := f(c, z, w)
			return v.Real().Text('x', -1) + v.Imag().Text('x', -1)
		}},
		{name: mpc, run: func(n int) { result.Apply(name, n, x, y, peer.Nearest) }, result: func() string { return textOf(result.Re) + textOf(result.Im) }},
	}
}
