package peers

import (
	"maps"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/internal/tests/testkit"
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
		"E":      func(_, _ float) float { return c.E() },
		"PowInt": func(x, n float) float { return c.PowInt(x, must64(n.Int64())) },
		"Root":   func(x, n float) float { return c.Root(x, must64(n.Int64())) },
	}
	for name, f := range map[string]func(float) float{
		"Sqrt": c.Sqrt, "Cbrt": c.Cbrt, "Exp": c.Exp, "Exp2": c.Exp2, "Expm1": c.Expm1, "Log": c.Log, "Log2": c.Log2, "Log10": c.Log10, "Log1p": c.Log1p,
		"Sin": c.Sin, "Cos": c.Cos, "Tan": c.Tan, "Asin": c.Asin, "Acos": c.Acos, "Atan": c.Atan,
		"Sinh": c.Sinh, "Cosh": c.Cosh, "Tanh": c.Tanh, "Asinh": c.Asinh, "Acosh": c.Acosh, "Atanh": c.Atanh,
	} {
		all[name] = func(x, _ float) float { return f(x) }
	}
	for name, f := range SpecialFunctions[B]() {
		if InMPFR(name) {
			all[name] = func(x, y float) float { return f(c, x, y) }
		}
	}
	return all
}

func must64(n int64, ok bool) int64 {
	if !ok {
		panic("no int64")
	}
	return n
}

// drawArguments draws two, of which the second is whole if the function needs that.
func drawArguments[B ufloat.Base](t *rapid.T, name string, prec int) (x, y bfloat.BFloat[limb.Default, B]) {
	if slices.Contains(HigherFunctions, name) && name != "AGM" {
		return drawHigherArguments[B](t, name, prec)
	}
	if x = drawArgument[B](t, name, prec); name == "Root" || name == "PowInt" || name == "Compound" {
		return x, bfloat.From[limb.Default, B](rapid.OneOf(rapid.IntRange(-12, 12), rapid.IntRange(-1e9, 1e9)).Draw(t, "degree"))
	}
	return x, drawArgument[B](t, name, prec)
}

var inverses = map[string]string{
	"Exp": "Log", "Log": "Exp", "Exp2": "Log2", "Log2": "Exp2", "Expm1": "Log1p", "Log1p": "Expm1", "Sin": "Asin", "Asin": "Sin", "Cos": "Acos", "Acos": "Cos",
	"Tan": "Atan", "Atan": "Tan", "Sinh": "Asinh", "Asinh": "Sinh", "Cosh": "Acosh", "Acosh": "Cosh", "Tanh": "Atanh", "Atanh": "Tanh",
	"SinPi": "AsinPi", "AsinPi": "SinPi", "CosPi": "AcosPi", "AcosPi": "CosPi", "TanPi": "AtanPi", "AtanPi": "TanPi",
	"Exp10": "Log10", "Exp2m1": "Log2p1", "Log2p1": "Exp2m1", "Exp10m1": "Log10p1", "Log10p1": "Exp10m1",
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

// drawPrec draws a precision, often one next to a count of digits that fills one to four words.
func drawPrec(t *rapid.T, most int, digitsPerWord float64) int {
	if words := rapid.IntRange(-7, 4).Draw(t, "words"); words > 0 {
		return int(float64(words)*digitsPerWord) + rapid.IntRange(-2, 2).Draw(t, "past the words")
	}
	return 2 + shape.BitLen(t, rapid.SampledFrom([]int{most / 70, most / 16, most - 2}).Draw(t, "scale"))
}

// truncated returns MPFR's result cut to prec bits, with a 1 after them if it goes on. Rounding
// that to fewer bits gives the correct result in all seven modes, of which MPFR lacks two.
func truncated(name string, x, y *peer.Float, prec int) bfloat.Binary {
	z := peer.NewFloat("0", prec)
	exact := z.Apply(name, 1, x, y, peer.ToZero)
	v := testkit.Must((&bfloat.BinaryContext{Prec: prec}).Parse(z.Hex()))
	if exact || !v.IsFinite() || v.IsZero() || v.LeadingExp() <= -bfloat.MaxExp {
		return v
	}
	return v.Add(bfloat.NewBinary(int64(v.Sign()), v.LeadingExp()-int64(prec)))
}

func TestBinaryAgainstMPFR(t *testing.T) {
	modes := map[bfloat.Mode]peer.Mode{
		bfloat.ToNearestEven: peer.Nearest, bfloat.ToZero: peer.ToZero, bfloat.AwayFromZero: peer.Away, bfloat.ToNegativeInf: peer.Down, bfloat.ToPositiveInf: peer.Up,
	}
	for _, name := range slices.Sorted(maps.Keys(functions(new(bfloat.BinaryContext)))) {
		t.Run(name, testkit.Repeat(func(t *rapid.T) {
			prec := drawPrec(t, mostBits(name), 64)
			x, y := drawArguments[ufloat.Base2](t, name, prec)
			if mpfrErrs(name, x, y) {
				return
			}
			mx, my := ToMPFR(x), ToMPFR(y)
			for mode := range bfloat.ToPositiveInf + 1 {
				c, reference := bfloat.BinaryContext{Prec: prec, Mode: mode}, bfloat.BinaryContext{Prec: prec, Mode: mode}
				got := functions(&c)[name](x, y)
				var want bfloat.Binary
				if native, ok := modes[mode]; ok {
					z := peer.NewFloat("0", prec)
					exact := z.Apply(name, 1, mx, my, native)
					if want = testkit.Must(reference.Parse(z.Hex())); !exact {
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

// A decimal result is checked against MPFR's digits at a far higher precision, give or take a hair, which are
// rounded with exact arithmetic. Only a result that is on a boundary, for all that this can tell, has a choice.
func TestDecimalAgainstMPFR(t *testing.T) {
	for _, name := range slices.Sorted(maps.Keys(functions(new(bfloat.BinaryContext)))) {
		t.Run(name, testkit.Repeat(func(t *rapid.T) {
			prec := drawPrec(t, mostDigits(name), 64*math.Log10(2))
			x, y := drawArguments[ufloat.Base10](t, name, prec)
			if mpfrErrs(name, x, y) {
				return
			}
			count := 3*prec + 2*x.Digits() + 2*y.Digits() + 60
			bits := 8 * (count + int(max(x.LeadingExp(), 0)))
			if name == "Zeta" { // which takes MPFR a second at 2,000 bits
				count = prec + x.Digits() + 30
				bits = 4 * (count + x.Digits())
			}
			near := peer.NewFloat("0", bits)
			if !betaVanishes(name, x, y) {
				near.Apply(name, 1, peer.NewFloat(x.String(), bits), peer.NewFloat(y.String(), bits), peer.Nearest)
			}
			text, exp := near.Digits(count)
			digits, finite := new(big.Rat).SetString(text)
			if finite && digits.Sign() != 0 && max(exp, -exp) > 1e17 {
				return // beyond the range that both share
			}
			for mode := range bfloat.ToPositiveInf + 1 {
				c := bfloat.DecimalContext{Prec: prec, Mode: mode}
				got := functions(&c)[name](x, y)
				right := c.Flags&(bfloat.Overflow|bfloat.Underflow) != 0
				if finite && digits.Sign() != 0 {
					right = got.IsFinite() && isRounding(got.Scale(int64(count)-exp), digits, testkit.Power(10, int64(count-prec)), mode, func(exact bool) bool { return exact == (c.Flags == 0) })
				} else if !right {
					right = got.IsZero() == finite && got.IsNaN() == strings.Contains(text, "NaN") && (finite || got.Signbit() == (text[0] == '-'))
				}
				if !right {
					t.Fatalf("%s(%v, %v) to %d digits, %v: got %v with %v, from 0.%se%d", name, x, y, prec, mode, got, c.Flags, text, exp)
				}
			}
		}))
	}
}

// isRounding reports whether got is a number within 1 of digits, rounded to the unit, with the right flag.
func isRounding(got bfloat.Decimal, digits, unit *big.Rat, mode bfloat.Mode, flagged func(exact bool) bool) bool {
	m, exp := got.MantExp()
	if max(exp, -exp) > 1e5 {
		return false
	}
	value := new(big.Rat).Mul(new(big.Rat).SetInt(m.Big()), testkit.Power(10, exp))
	for hair := int64(-1); hair <= 1; hair++ {
		v, unit := new(big.Rat).Add(digits, big.NewRat(hair, 1)), unit
		if len(v.RatString()) < len(digits.RatString()) { // just below a power of ten
			unit = new(big.Rat).Quo(unit, big.NewRat(10, 1))
		}
		if want := testkit.RoundToUnit(v, unit, uint8(mode)); want.Cmp(value) == 0 && flagged(want.Cmp(v) == 0) {
			return true
		}
	}
	return false
}

func expectMPFR(t *testing.T, name string, x bfloat.Binary, prec int) {
	t.Helper()
	near := truncated(name, ToMPFR(x), ToMPFR(x), prec+2)
	for _, mode := range []bfloat.Mode{bfloat.ToNearestEven, bfloat.ToZero} {
		c := bfloat.BinaryContext{Prec: prec, Mode: mode}
		if got, want := functions(&c)[name](x, x), c.Round(near); !got.Equal(want) {
			t.Fatalf("%s(%.70x) to %d bits, %v: got %.70x, want %.70x", name, x, prec, mode, got, want)
		}
	}
}

// These precisions lie on both sides of the ends of the tables and of the primes, and reach the bit-burst method.
func TestHighPrecisionAgainstMPFR(t *testing.T) {
	for _, prec := range []int{4590, 4600, 9000, 61_000, 200_000, 575_000, 577_000} {
		for _, name := range []string{"Exp", "Log", "Log10", "Sin", "Cos", "Atan", "Pi", "Ln2", "E"} {
			for _, x := range []bfloat.Binary{RandomBinary(prec, 1, 1), bfloat.NewBinary(3, -700), bfloat.NewBinary(5, 0)} {
				expectMPFR(t, name, x, prec)
			}
		}
	}
}

// An argument at which a level of a table goes from one entry to the next is the logarithm or angle of a
// factor, or the factor itself, or where the polynomial for exp reaches it.
func TestTableEdgesAgainstMPFR(t *testing.T) {
	wide, of := &bfloat.BinaryContext{Prec: 300}, bfloat.NewBinary
	around := func(edge bfloat.Binary, names ...string) {
		for _, prec := range []int{53, 113, 200, 1100} {
			c := bfloat.BinaryContext{Prec: prec}
			for _, x := range []bfloat.Binary{edge, edge.Sub(of(1, -62)), edge.Add(of(1, -62)), edge.Sub(of(1, -47)), edge.Add(of(1, -47)), c.NextDown(edge), c.NextUp(edge)} {
				for _, name := range names {
					expectMPFR(t, name, c.Round(x), prec)
				}
			}
		}
	}
	for level := int64(1); level <= 4; level++ {
		for j := int64(1); j <= 90; j++ {
			factor := of(j, -6*level)
			x := factor
			for range 40 { // x + x²/2 + x³/6 = factor
				x = wide.Div(factor, wide.FMA(x, wide.Div(x.Add(of(3, 0)), of(6, 0)), of(1, 0)))
			}
			around(x, "Exp")
			around(wide.Log1p(factor), "Exp")
			around(factor.Add(of(1, 0)), "Log")

			slope := of(j, -5*level)
			around(slope, "Atan")
			around(wide.Div(of(1, 0), slope), "Atan")
			around(slope.Scale(1), "Sin", "Cos")
			around(wide.Atan(slope).Scale(1), "Sin", "Cos")
		}
	}
	for n := int64(1); n <= 9; n++ {
		around(wide.Ln2().Mul(of(n-5, 0)).Add(of(1, -400)), "Exp")
		around(wide.Pi().Mul(of(n, -2)), "Sin", "Cos")
	}
}
