package cmplx_test

import (
	"context"
	"fmt"
	"math"
	std "math/cmplx"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/cmplx"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/ufloat"
)

// The comparison with MPC is in internal/tests/peers, since it needs cgo.

type function[B ufloat.Base] func(c *bfloat.Context[limb.Default, B], z, w cmplx.Complex[limb.Default, B]) cmplx.Complex[limb.Default, B]

func functions[B ufloat.Base]() map[string]function[B] {
	type (
		context = *bfloat.Context[limb.Default, B]
		number  = cmplx.Complex[limb.Default, B]
	)
	all := map[string]function[B]{
		"Add": cmplx.Add[limb.Default, B], "Sub": cmplx.Sub[limb.Default, B], "Mul": cmplx.Mul[limb.Default, B], "Div": cmplx.Div[limb.Default, B], "Pow": cmplx.Pow[limb.Default, B],
		"FMA":   func(c context, z, w number) number { return cmplx.FMA(c, z, w, z) },
		"Rect":  func(c context, z, _ number) number { return cmplx.Rect(c, z.Real(), z.Imag()) },
		"Polar": func(c context, z, _ number) number { return cmplx.New(cmplx.Polar(c, z)) },
		"Norm": func(c context, z, _ number) number {
			return cmplx.New(cmplx.Norm(c, z), bfloat.BFloat[limb.Default, B]{})
		},
		"PowInt": func(c context, z, w number) number { n, _ := w.Real().Int64(); return cmplx.PowInt(c, z, n) },
	}
	for name, f := range map[string]func(context, number) number{
		"Sqr": cmplx.Sqr[limb.Default, B], "Sqrt": cmplx.Sqrt[limb.Default, B], "Exp": cmplx.Exp[limb.Default, B], "Log": cmplx.Log[limb.Default, B], "Log10": cmplx.Log10[limb.Default, B],
		"Sin": cmplx.Sin[limb.Default, B], "Cos": cmplx.Cos[limb.Default, B], "Tan": cmplx.Tan[limb.Default, B], "Cot": cmplx.Cot[limb.Default, B],
		"Sinh": cmplx.Sinh[limb.Default, B], "Cosh": cmplx.Cosh[limb.Default, B], "Tanh": cmplx.Tanh[limb.Default, B], "Asin": cmplx.Asin[limb.Default, B], "Acos": cmplx.Acos[limb.Default, B],
		"Atan": cmplx.Atan[limb.Default, B], "Asinh": cmplx.Asinh[limb.Default, B], "Acosh": cmplx.Acosh[limb.Default, B], "Atanh": cmplx.Atanh[limb.Default, B],
	} {
		all[name] = func(c context, z, _ number) number { return f(c, z) }
	}
	return all
}

var inGo = map[string]func(complex128) complex128{
	"Sqrt": std.Sqrt, "Exp": std.Exp, "Log": std.Log, "Log10": std.Log10, "Sin": std.Sin, "Cos": std.Cos, "Tan": std.Tan,
	"Sinh": std.Sinh, "Cosh": std.Cosh, "Tanh": std.Tanh, "Asin": std.Asin, "Acos": std.Acos, "Atan": std.Atan,
	"Asinh": std.Asinh, "Acosh": std.Acosh, "Atanh": std.Atanh,
	"Rect":  func(v complex128) complex128 { return std.Rect(real(v), imag(v)) },
	"Polar": func(v complex128) complex128 { return complex(std.Polar(v)) },
}

// call evaluates text such as "Pow -4 0.25", and returns the result with the flags.
func call[B ufloat.Base](c bfloat.Context[limb.Default, B], text string) string {
	words := append(strings.Fields(text), "0")
	z, w := testkit.Must(cmplx.Parse[limb.Default, B](words[1])), testkit.Must(cmplx.Parse[limb.Default, B](words[2]))
	result := functions[B]()[words[0]](&c, z, w)
	return strings.TrimSuffix(fmt.Sprint(cmplx.New(result.Real().Reduce(), result.Imag().Reduce()).Text('g', -1), " ", c.Flags), " 0")
}

func TestExactResultsAndSpecialValues(t *testing.T) {
	for text, want := range map[string]string{
		"Sqrt -3+4i": "(1+2i)", "Sqrt -3-4i": "(1-2i)", "Sqrt -4-0i": "(0-2i)", "Sqrt 0.5i": "(0.5+0.5i)", "Sqrt -Inf+1i": "(0+Infi)",
		"Pow -4 0.25": "(1+1i)", "Pow -4-0i 0.25": "(1-1i)", "Pow -7+24i -0": "(1+0i)", "Pow -7+24i 0.75": "(2+11i)", "Pow 2i -1.5": "(-0.25-0.25i)", "Pow 1 2+3i": "(1+0i)",
		"Pow -1 1e30": "(1-0i)", "Pow 0 -1": "(+Inf+0i) DivByZero", "Pow 0 0": "(1+0i)", "Pow 0 2+1i": "(0+0i)", "Pow 0 NaN": "(NaN+NaNi)", "Pow 2 -1": "(0.5-0i)", "Pow 0 0x1p-2000": "(0+0i)",
		"PowInt 1+1i 10": "(0+32i)", "PowInt 1+1i -3": "(-0.25-0.25i)", "PowInt 1i 9223372036854775807": "(0-1i)", "PowInt 2+1i 5": "(-38+41i)",
		"Mul 1+2i 3-4i": "(11+2i)", "Div 11+2i 3-4i": "(1+2i)", "Sqr 1.5-2i": "(-1.75-6i)", "Norm 3+4i": "(25+0i)", "FMA 1+2i 3-4i": "(12+4i)",
		"Mul Inf+NaNi 1+1i": "(+Inf+Infi)", "Mul Inf+NaNi NaN+1i": "(NaN+Infi)", "Mul Inf 0": "(NaN+NaNi) Invalid", "Div 1+1i 0": "(+Inf+Infi) DivByZero", "Div 0 0": "(NaN+NaNi) Invalid",
		"Div 1+2i Inf+NaNi": "(0+0i)", "Div Inf+NaNi 2+1i": "(+Inf-Infi)", "Div 1+2i Inf+Infi": "(0+0i)", "Div 2+1i Inf+Infi": "(0-0i)", "Norm NaN+Infi": "(+Inf+0i)",
		"Exp 0-0i": "(1-0i)", "Exp 1+Infi": "(NaN+NaNi) Invalid", "Exp -Inf+4i": "(-0-0i)", "Log 1": "(0+0i)", "Log 0": "(-Inf+0i) DivByZero", "Log10 100": "(2+0i)",
		"Atanh 1": "(+Inf+0i) DivByZero", "Cot 0": "(+Inf+Infi) DivByZero", "Cot 1+Infi": "(0-1i)", "Tanh Inf+2i": "(1-0i)", "Acos 1": "(0-0i)", "Rect -0+4i": "(0+0i)",
		"Tanh 0+Infi": "(0+NaNi) Invalid", "Tanh -0+NaNi": "(-0+NaNi)", "Tan Inf-0i": "(NaN-0i) Invalid", "Tan NaN+0i": "(NaN+0i)", "Div 1i 0": "(NaN+Infi) DivByZero|Invalid",
		"PowInt 1-0i 1": "(1-0i)", "PowInt 1-0i 3": "(1-0i)", "Pow 1-0i -0.5": "(1+0i)", "PowInt -0+2i 1": "(-0+2i)",
	} {
		for _, prec := range []int{0, 20} {
			testkit.Equal(t, fmt.Sprint(text, " in binary at ", prec), call(bfloat.BinaryContext{Prec: prec}, text), want)
			testkit.Equal(t, fmt.Sprint(text, " in decimal at ", prec), call(bfloat.DecimalContext{Prec: prec}, text), want)
		}
	}
	for text, want := range map[string]string{
		"Log 0.6+0.8i": "(0+0.9273i) Inexact", "Log10 3+1i": "(0.5+0.1397i) Inexact", "Pow -38+41i 0.2": "(2+1i)", "Pow 41-38i 0.2": "(2.211-0.333i) Inexact",
		"Pow 404+1121i 0.2": "(4+1i)", "Pow 1i 1e30": "(1+0i)", "Pow -2 0.5": "(0+1.414i) Inexact",
		"Pow -1 0.5+1i": "(0+0.04321i) Inexact", "Asin 1.25+0.75i": "(0.9117+1.032i) Inexact", "Atanh 0.6+0.8i": "(0.3466+0.7854i) Inexact",
		"Cot 1+2i": "(0.0328-0.9843i) Inexact", "Cot 1": "(0.6421-0i) Inexact", "Cot 2-0i": "(-0.4577+0i) Inexact", "Cot -0-1i": "(-0+1.313i) Inexact",
	} {
		testkit.Equal(t, text, call(bfloat.DecimalContext{Prec: 4}, text), want)
	}
	testkit.Equal(t, "zeros cost nothing", call(bfloat.DecimalContext{}, "PowInt 1000i 100000000000000001"), "(0+1e+300000000000000003i)")
	testkit.Equal(t, "just beyond the range", call(bfloat.DecimalContext{}, "PowInt 0.1i 1010000000000000000"), "(NaN+0i) Invalid")
	for _, text := range []string{"Sqrt 1+1i", "Exp 1+1i", "Pow 2+1i 0.5", "PowInt 2+1i 1000000000000", "Pow -1e4 1000000000000000000.5"} {
		testkit.Equal(t, text+" at Prec 0", call(bfloat.DecimalContext{}, text), "(NaN+NaNi) Invalid")
	}
}

// Rounding towards zero shows on which side of a short number each part lies. The sides follow from the series.
func TestPartsFarApart(t *testing.T) {
	for text, want := range map[string]string{
		"Exp 1e-1000000+1e-1000000i":                      "(1+1e-1000000i)",
		"Exp 2e-1000000+2e-500000i":                       "(0.999+2e-500000i)",
		"Exp 1.5e-1000000+3e-500000i":                     "(0.999+2.99e-500000i)",
		"Log 1+2e-1000000i":                               "(1.99e-2000000+1.99e-1000000i)",
		"Log10 1e-1000000+1e1000000i":                     "(1e+06+0.682i)",
		"Sqrt 4e1000000+4e-1000000i":                      "(2e+500000+9.99e-1500001i)",
		"Sqrt 1e-1000000+2e1000000i":                      "(1e+500000+9.99e+499999i)",
		"Div 1 1e-1000000+1e1000000i":                     "(9.99e-3000001-9.99e-1000001i)",
		"Mul 1e-1000000+1e1000000i 1e-1000000+1e1000000i": "(-9.99e+1999999+2i)",
		"Asin 0.6+8e-1000000i":                            "(0.643+9.99e-1000000i)",
		"Atan 1e1000000+1e-1000000i":                      "(1.57+9.99e-3000001i)",
		"Acosh 1e-1000000+1e1000000i":                     "(2.3e+06+1.57i)",
		"Tanh 1e6+1i":                                     "(1+1.97e-868589i)",
		"Tanh 1e6+0.5i":                                   "(0.999+1.82e-868589i)",
		"Cos 1e-1000000+1e-1000000i":                      "(0.999-9.99e-2000001i)",
		"Pow 9+6e-1000000i 0.5":                           "(3+9.99e-1000001i)",
		"Pow -4+4e-1000000i 0.5":                          "(9.99e-1000001+2i)",
		"Pow 2 3+1e-1000000i":                             "(7.99+5.54e-1000000i)",
		"Pow 1e1000000+1i 0.000001":                       "(10+9.99e-1000006i)",
		"PowInt 1+1e-1000000i 1000000000":                 "(0.999+9.99e-999992i)",
	} {
		testkit.Equal(t, text, call(bfloat.DecimalContext{Prec: 3, Mode: bfloat.ToZero}, text), want+" Inexact")
	}
	for text, want := range map[string]string{
		"Div 3e-1000000+3e1000000i 1e-1000000+1e1000000i": "(3+0i)",
		"Exp 1e1000000+2i": "(-Inf+Infi) Inexact|Overflow", "PowInt 3+4i 9000000000000000001": "(-Inf-Infi) Inexact|Overflow", "Pow 2i 1e30": "(+Inf+0i) Inexact|Overflow",
		"Exp 1+1e10001i": "(NaN+NaNi) Invalid", "Sin 1e1000000+1e-1000000i": "(NaN+NaNi) Invalid", "Pow 1+1i 1e10001": "(NaN+NaNi) Invalid", "Log 1+1e-2000000000000000i": "(NaN+NaNi) Invalid",
	} {
		testkit.Equal(t, text, call(bfloat.DecimalContext{Prec: 3}, text), want)
	}
}

func TestAgainstMathCmplx(t *testing.T) {
	parts := []float64{math.NaN()}
	for _, f := range []float64{0, 0.25, 1, 2, 3.5, 5, math.Inf(1)} {
		parts = append(parts, f, -f)
	}
	alike := func(got, want, tolerance float64) bool {
		return math.IsNaN(got) && math.IsNaN(want) || got == want && math.Signbit(got) == math.Signbit(want) || got != want && math.Abs(got-want) < tolerance*max(math.Abs(want), 1)
	}
	all := functions[ufloat.Base10]()
	for name, f := range inGo {
		for _, x := range parts {
			for _, y := range parts {
				z := cmplx.FromComplex128[limb.Default, ufloat.Base10](complex(x, y))
				got, _ := all[name](&bfloat.Context[limb.Default, ufloat.Base10]{Prec: 20}, z, z).Complex128()
				want, tolerance := f(complex(x, y)), 1e-13
				if name[0] == 'A' && x*y == 0 && x != y && !std.IsInf(want) { // math/cmplx can lose the sign of a zero here, so it is asked close by
					want, tolerance = f(complex(x+math.Copysign(1e-12, x), y+math.Copysign(1e-12, y))), 1e-5
				}
				if name == "Tanh" && x == 0 && std.IsNaN(want) { // math/cmplx follows C11 here
					want = complex(x, math.NaN())
				}
				if name == "Tan" && y == 0 && std.IsNaN(want) {
					want = complex(math.NaN(), y)
				}
				if math.IsNaN(real(want)) && imag(want) == 0 { // Annex G leaves that sign open
					want = complex(real(want), math.Copysign(0, imag(got)))
				}
				if !alike(real(got), real(want), tolerance) || !alike(imag(got), imag(want), tolerance) {
					t.Errorf("%s%v: got %v, want %v", name, z, got, want)
				}
			}
		}
	}
}

func TestComplex128IsExactOnlyIfBothPartsAre(t *testing.T) {
	for text, want := range map[string]string{"0.5-2i": "(0.5-2i) true", "0.1-2i": "(0.1-2i) false", "0.5+0.1i": "(0.5+0.1i) false"} {
		testkit.Equal(t, text, fmt.Sprint(testkit.Must(cmplx.ParseDecimal(text)).Complex128()), want)
	}
}

// A part that fails must be the one NaN, whatever sign it would have had.
func TestFailuresCanBeStored(t *testing.T) {
	parts := []float64{0, 0.5, 1, 2, math.Inf(1)}
	for name, f := range functions[ufloat.Base2]() {
		for i := range 4 * len(parts) * len(parts) {
			v := complex(math.Copysign(parts[i/4%5], float64(i&1)-0.5), math.Copysign(parts[i/20], float64(i&2)-0.5))
			for _, prec := range []int{0, -1} {
				z := cmplx.BinaryFromComplex128(v)
				result := f(&bfloat.BinaryContext{Prec: prec}, z, z)
				testkit.Is(t, fmt.Sprint(name, v), z.UnmarshalBinary(testkit.Must(result.MarshalBinary())), nil)
			}
		}
	}
}

func TestANewNaNIsInvalid(t *testing.T) {
	var operands []cmplx.Binary
	parts := []float64{0, math.Copysign(0, -1), 1, -2, math.Inf(1), math.Inf(-1)}
	for i := range len(parts) * len(parts) {
		operands = append(operands, cmplx.BinaryFromComplex128(complex(parts[i%len(parts)], parts[i/len(parts)])))
	}
	for name, f := range functions[ufloat.Base2]() {
		for i := range len(operands) * len(operands) {
			c, z, w := bfloat.BinaryContext{Prec: 20}, operands[i%len(operands)], operands[i/len(operands)]
			result := f(&c, z, w)
			testkit.Equal(t, fmt.Sprint(name, z, w, " = ", result), c.Flags&bfloat.Invalid != 0, result.Real().IsNaN() || result.Imag().IsNaN())
		}
	}
}

func TestArithmeticRoundsExactParts(t *testing.T) {
	t.Run("binary", testkit.Repeat(arithmeticRoundsExactParts[ufloat.Base2]))
	t.Run("decimal", testkit.Repeat(arithmeticRoundsExactParts[ufloat.Base10]))
}

func arithmeticRoundsExactParts[B ufloat.Base](t *rapid.T) {
	size := rapid.SampledFrom([]int{3, 17, 60, 200, 1600, 3200}).Draw(t, "size")
	part := gen.Finite[limb.Default, B](size, rapid.SampledFrom([]int64{3, 2000}).Draw(t, "spread"))
	a, b, x, y := part.Draw(t, "a"), part.Draw(t, "b"), part.Draw(t, "x"), part.Draw(t, "y")
	if fill := bfloat.From[limb.Default, B](1).Scale(int64(size)); rapid.Bool().Draw(t, "all long") {
		a, b, x, y = a.Add(fill), b.Sub(fill), x.Add(fill), y.Add(fill)
	}
	if rapid.Bool().Draw(t, "cancels") {
		x, y = b.Add(y.Scale(-int64(size))), a
	}
	settings := bfloat.Context[limb.Default, B]{Prec: rapid.IntRange(1, size).Draw(t, "prec"), Mode: bfloat.Mode(rapid.IntRange(0, 6).Draw(t, "mode"))}
	z, w, one := cmplx.New(a, b), cmplx.New(x, y), bfloat.From[limb.Default, B](1)
	check := func(name string, re, im, below bfloat.BFloat[limb.Default, B]) {
		c, reference := settings, settings
		got, want := functions[B]()[name](&c, z, w), cmplx.New(reference.Div(re, below), reference.Div(im, below))
		if !got.Equal(want) || c.Flags != reference.Flags {
			t.Fatalf("%s of %v and %v: got %v with %v, want %v with %v", name, z, w, got, c.Flags, want, reference.Flags)
		}
	}
	re, im, norm := a.Mul(x).Sub(b.Mul(y)), a.Mul(y).Add(b.Mul(x)), x.Mul(x).Add(y.Mul(y))
	check("Mul", re, im, one)
	check("FMA", re.Add(a), im.Add(b), one)
	check("Sqr", a.Mul(a).Sub(b.Mul(b)), a.Mul(b).Add(a.Mul(b)), one)
	check("Norm", a.Mul(a).Add(b.Mul(b)), bfloat.BFloat[limb.Default, B]{}, one)
	if !w.IsZero() {
		check("Div", a.Mul(x).Add(b.Mul(y)), b.Mul(x).Sub(a.Mul(y)), norm)
	}
}

// No operand may panic or take long, whatever its exponents, and the roundings down and up must be neighbours or the same.
func TestAnyOperandsEnd(t *testing.T) {
	t.Run("binary", testkit.Repeat(anyOperandsEnd[ufloat.Base2]))
	t.Run("decimal", testkit.Repeat(anyOperandsEnd[ufloat.Base10]))
}

func FuzzFunctions(f *testing.F) { testkit.Fuzz(f, anyOperandsEnd[ufloat.Base10]) }

func anyOperandsEnd[B ufloat.Base](t *rapid.T) {
	numbers := gen.Complex[limb.Default, B](rapid.SampledFrom([]int{1, 3, 40}).Draw(t, "digits"), rapid.SampledFrom([]int64{2, 300, 1e6, 1e15 - 50, bfloat.MaxExp - 50}).Draw(t, "spread"))
	z, w, prec := numbers.Draw(t, "z"), numbers.Draw(t, "w"), rapid.IntRange(1, 50).Draw(t, "prec")
	for name, f := range functions[B]() {
		down, up := &bfloat.Context[limb.Default, B]{Prec: prec, Mode: bfloat.ToNegativeInf}, &bfloat.Context[limb.Default, B]{Prec: prec, Mode: bfloat.ToPositiveInf}
		low, high := f(down, z, w), f(up, z, w)
		adjacent := func(x, y bfloat.BFloat[limb.Default, B]) bool {
			return x.IsNaN() && y.IsNaN() || x.Equal(y) || down.NextUp(x).Equal(y)
		}
		if err := fmt.Sprint(down.Err()); !adjacent(low.Real(), high.Real()) || !adjacent(low.Imag(), high.Imag()) || strings.Contains(err, "precision needed") {
			t.Fatalf("%s of %v and %v: from %v to %v, with %s", name, z, w, low, high, err)
		}
	}
}

func TestPrec0IsCheapAtAnyExponent(t *testing.T) {
	t.Run("binary", cheapAtPrec0[ufloat.Base2])
	t.Run("decimal", cheapAtPrec0[ufloat.Base10])
}

func cheapAtPrec0[B ufloat.Base](t *testing.T) {
	for name, f := range functions[B]() {
		testkit.CheapAtAnyExponent(t, name, bfloat.From[limb.Default, B, int], func(x, y bfloat.BFloat[limb.Default, B]) {
			f(new(bfloat.Context[limb.Default, B]), cmplx.New(x, y), cmplx.New(y, x))
		})
	}
}

func TestWatchStopsEachFunction(t *testing.T) {
	z := cmplx.New(bfloat.NewDecimal(7, -1), bfloat.NewDecimal(3, 0))
	for name := range inGo {
		ctx, cancel := context.WithCancel(t.Context())
		c := &bfloat.DecimalContext{Prec: 20_000}
		if c.Watch(ctx, func(string, float64) { cancel() }); name == "Sqrt" { // which has no steps
			cancel()
		}
		testkit.Equal(t, name, fmt.Sprint(functions[ufloat.Base10]()[name](c, z, z), c.Flags&^bfloat.Inexact), "(NaN+NaNi) Invalid")
		testkit.Is(t, name, c.Err(), context.Canceled)
		for _, name := range []string{"Add", "Mul", "Sqr", "FMA", "Div", "Norm"} {
			testkit.Equal(t, name+" goes on", cmplx.IsNaN(functions[ufloat.Base10]()[name](c, z, z)), false)
		}
		cancel()
	}
}
