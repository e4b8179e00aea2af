package main

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/internal/tools/bench/peer"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/ufloat"
)

// functions holds every operation that is compared with MPFR, by the name both know.
func functions[B ufloat.Base](c *bfloat.Context[limb.Default, B]) map[string]func(x, y bfloat.BFloat[limb.Default, B]) bfloat.BFloat[limb.Default, B] {
	type float = bfloat.BFloat[limb.Default, B]
	all := map[string]func(x, y float) float{
		"Add": c.Add, "Sub": c.Sub, "Mul": c.Mul, "Div": c.Div, "Pow": c.Pow, "Hypot": c.Hypot, "Atan2": c.Atan2,
		"Pi": func(_, _ float) float { return c.Pi() }, "Ln2": func(_, _ float) float { return c.Ln2() },
	}
	for name, f := range map[string]func(float) float{
		"Sqrt": c.Sqrt, "Cbrt": c.Cbrt, "Exp": c.Exp, "Exp2": c.Exp2, "Expm1": c.Expm1, "Log": c.Log, "Log2": c.Log2, "Log10": c.Log10, "Log1p": c.Log1p,
		"Sin": c.Sin, "Cos": c.Cos, "Tan": c.Tan, "Asin": c.Asin, "Acos": c.Acos, "Atan": c.Atan,
		"Sinh": c.Sinh, "Cosh": c.Cosh, "Tanh": c.Tanh, "Asinh": c.Asinh, "Acosh": c.Acosh, "Atanh": c.Atanh,
	} {
		all[name] = func(x, _ float) float { return f(x) }
	}
	return all
}

var inverses = map[string]string{
	"Exp": "Log", "Log": "Exp", "Exp2": "Log2", "Log2": "Exp2", "Expm1": "Log1p", "Log1p": "Expm1", "Sin": "Asin", "Asin": "Sin", "Cos": "Acos", "Acos": "Cos",
	"Tan": "Atan", "Atan": "Tan", "Sinh": "Asinh", "Asinh": "Sinh", "Cosh": "Acosh", "Acosh": "Cosh", "Tanh": "Atanh", "Atanh": "Tanh",
}

// drawArgument draws ordinary and hard arguments: tiny, huge, near 1, near a multiple of π/2,
// exact powers, and those whose result is all but on a rounding boundary.
func drawArgument[B ufloat.Base](t *rapid.T, name string, prec int) bfloat.BFloat[limb.Default, B] {
	x := gen.Finite[limb.Default, B](rapid.SampledFrom([]int{prec, 4, 2*prec + 20}).Draw(t, "digits"), 0).Draw(t, "x")
	withLead := func(lo, hi int) bfloat.BFloat[limb.Default, B] {
		return x.Scale(int64(rapid.IntRange(lo, hi).Draw(t, "lead")) - x.LeadingExp())
	}
	integer := func(lo, hi int) bfloat.BFloat[limb.Default, B] {
		return bfloat.From[limb.Default, B](rapid.IntRange(lo, hi).Draw(t, "n"))
	}
	wide := &bfloat.Context[limb.Default, B]{Prec: 2*prec + 10, Emin: -9999, Emax: 2000}
	switch rapid.IntRange(0, 9).Draw(t, "kind") {
	case 1:
		return withLead(-2*prec-20, 0)
	case 2:
		return withLead(0, 11)
	case 3:
		return integer(-1, 1).Add(withLead(-2*prec, -1))
	case 4:
		return wide.Div(wide.Mul(wide.Pi(), integer(-1000, 1000)), integer(2, 2))
	case 5:
		return wide.PowInt(integer(-12, 12), int64(rapid.IntRange(-6, 12).Draw(t, "power")))
	case 6:
		if inverse, ok := inverses[name]; ok {
			near := &bfloat.Context[limb.Default, B]{Prec: prec + 1}
			return functions(wide)[inverse](near.Round(withLead(-3, 1)), x)
		}
	case 7:
		return gen.Float[limb.Default, B](2, 0).Draw(t, "special")
	case 8:
		return withLead(-3000, 3000)
	}
	return withLead(-3, 3)
}

func drawPrec(t *rapid.T, most int) int {
	return 2 + shape.BitLen(t, rapid.SampledFrom([]int{most / 70, most / 16, most - 2}).Draw(t, "scale"))
}

// truncated returns MPFR's result cut to prec bits, with a 1 after them if it goes on. Rounding
// that to fewer bits gives the correct result in all seven modes, of which MPFR lacks two.
func truncated(name string, x, y *peer.Float, prec int) bfloat.Binary {
	z := peer.NewFloat("0", prec)
	exact := z.Apply(name, 1, x, y, peer.ToZero)
	v := must((&binaryContext{Prec: prec}).Parse(z.Hex()))
	if exact || !v.IsFinite() || v.IsZero() || v.LeadingExp() < -1e17 {
		return v
	}
	return v.Add(bfloat.NewBinary(int64(v.Sign()), v.LeadingExp()-int64(prec)))
}

func toMPFR(x bfloat.Binary) *peer.Float { return peer.NewFloat(x.Text('x', -1), max(x.Digits(), 2)) }

func TestBinaryAgainstMPFR(t *testing.T) {
	modes := map[bfloat.Mode]peer.Mode{
		bfloat.ToNearestEven: peer.Nearest, bfloat.ToZero: peer.ToZero, bfloat.AwayFromZero: peer.Away, bfloat.ToNegativeInf: peer.Down, bfloat.ToPositiveInf: peer.Up,
	}
	for _, name := range slices.Sorted(maps.Keys(functions(new(binaryContext)))) {
		t.Run(name, testkit.Repeat(func(t *rapid.T) {
			prec := drawPrec(t, 5000)
			x, y := drawArgument[ufloat.Base2](t, name, prec), drawArgument[ufloat.Base2](t, name, prec)
			mx, my := toMPFR(x), toMPFR(y)
			for mode := range bfloat.ToPositiveInf + 1 {
				c, reference := binaryContext{Prec: prec, Mode: mode}, binaryContext{Prec: prec, Mode: mode}
				got := functions(&c)[name](x, y)
				var want bfloat.Binary
				if native, ok := modes[mode]; ok {
					z := peer.NewFloat("0", prec)
					exact := z.Apply(name, 1, mx, my, native)
					if want = must(reference.Parse(z.Hex())); !exact {
						reference.Flags |= bfloat.Inexact
					}
				} else if want = reference.Round(truncated(name, mx, my, prec+2)); c.Flags&(bfloat.Overflow|bfloat.Underflow) != 0 {
					reference.Flags |= bfloat.Inexact
				}
				if got.CmpTotal(want) != 0 || (c.Flags^reference.Flags)&bfloat.Inexact != 0 {
					t.Fatalf("%s(%x, %x) to %d bits, %v: got %x with %v, want %x with %v", name, x, y, prec, mode, got, c.Flags, want, reference.Flags)
				}
			}
		}))
	}
}

// A decimal result is checked against MPFR at a far higher precision, give or take a hair. Only
// a result that is on a boundary, for all that this can tell, has two right answers.
func TestDecimalAgainstMPFR(t *testing.T) {
	for _, name := range slices.Sorted(maps.Keys(functions(new(binaryContext)))) {
		t.Run(name, testkit.Repeat(func(t *rapid.T) {
			prec := drawPrec(t, 700)
			x, y := drawArgument[ufloat.Base10](t, name, prec), drawArgument[ufloat.Base10](t, name, prec)
			bits := 4 * (3*prec + 2*x.Digits() + 2*y.Digits() + int(max(x.LeadingExp(), 0)) + 60)
			near := truncated(name, peer.NewFloat(x.String(), bits), peer.NewFloat(y.String(), bits), bits)
			if !near.IsZero() && max(near.LeadingExp(), -near.LeadingExp()) > 1e17 {
				return // beyond the range that both bases share
			}
			hair := bfloat.NewBinary(1, near.LeadingExp()-int64(bits/2))
			if near.IsZero() {
				hair = near
			}
			for mode := range bfloat.ToPositiveInf + 1 {
				c, reference := bfloat.DecimalContext{Prec: prec, Mode: mode}, bfloat.DecimalContext{Prec: prec, Mode: mode}
				got := functions(&c)[name](x, y)
				low, high := bfloat.Convert(&reference, near.Sub(hair)), bfloat.Convert(&reference, near.Add(hair))
				if c.Flags&(bfloat.Overflow|bfloat.Underflow) == 0 && got.Cmp(low) != 0 && got.Cmp(high) != 0 {
					t.Fatalf("%s(%v, %v) to %d digits, %v: got %v with %v, want %v or %v", name, x, y, prec, mode, got, c.Flags, low, high)
				}
			}
		}))
	}
}

// These precisions reach the bit-burst method.
func TestHighPrecisionAgainstMPFR(t *testing.T) {
	for _, prec := range []int{59_000, 61_000, 200_000} {
		for _, name := range []string{"Exp", "Log", "Log10", "Sin", "Cos", "Atan", "Pi", "Ln2"} {
			for _, x := range []bfloat.Binary{randomBinary(prec, 1, 1), bfloat.NewBinary(3, -700), bfloat.NewBinary(5, 0)} {
				c := binaryContext{Prec: prec}
				testkit.Equal(t, fmt.Sprint(name, " at ", prec), functions(&c)[name](x, x).Equal(c.Round(truncated(name, toMPFR(x), toMPFR(x), prec+2))), true)
			}
		}
		c, one := binaryContext{Prec: prec}, toMPFR(bfloat.NewBinary(1, 0))
		testkit.Equal(t, "E", c.E().Equal(c.Round(truncated("Exp", one, one, prec+2))), true)
	}
}
