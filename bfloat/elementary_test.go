package bfloat_test

import (
	"fmt"
	"maps"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/ufloat"
)

// The comparison with MPFR is in internal/tests/peers. These tests need no C library.

func unaryFunctions[B ufloat.Base](c *bfloat.Context[limb.Default, B]) map[string]func(bfloat.BFloat[limb.Default, B]) bfloat.BFloat[limb.Default, B] {
	return map[string]func(bfloat.BFloat[limb.Default, B]) bfloat.BFloat[limb.Default, B]{
		"Cbrt": c.Cbrt, "Exp": c.Exp, "Exp2": c.Exp2, "Expm1": c.Expm1, "Log": c.Log, "Log2": c.Log2, "Log10": c.Log10, "Log1p": c.Log1p,
		"Sin": c.Sin, "Cos": c.Cos, "Tan": c.Tan, "Asin": c.Asin, "Acos": c.Acos, "Atan": c.Atan,
		"Sinh": c.Sinh, "Cosh": c.Cosh, "Tanh": c.Tanh, "Asinh": c.Asinh, "Acosh": c.Acosh, "Atanh": c.Atanh,
	}
}

func TestFunctionsAgainstPackageMath(t *testing.T) {
	inBothBases(t, likeMath[base2], likeMath[base10])
}

func likeMath[B ufloat.Base](t *rapid.T) {
	draw := rapid.OneOf(
		rapid.Map(rapid.IntRange(-2000, 2000), func(n int) float64 { return float64(n) / 256 }),
		rapid.SampledFrom([]float64{0, math.Copysign(0, -1), 1, -1, 3, -3, math.Inf(1), math.Inf(-1), math.NaN(), 1e-100, 1e19}),
	)
	a, b := draw.Draw(t, "a"), draw.Draw(t, "b")
	c, x, y := &bfloat.Context[limb.Default, B]{Prec: 60}, bfloat.FromFloat64[limb.Default, B](a), bfloat.FromFloat64[limb.Default, B](b)
	check := func(name string, z bfloat.BFloat[limb.Default, B], want float64) {
		if got, _ := z.Float64(); fmt.Sprint(got) != fmt.Sprint(want) && !(math.Abs(got/want-1) < 1e-11) {
			t.Fatalf("%s(%v, %v): got %v, want %v", name, a, b, z, want)
		}
	}
	for name, f := range map[string]func(float64) float64{
		"Cbrt": math.Cbrt, "Exp": math.Exp, "Exp2": math.Exp2, "Expm1": math.Expm1, "Log": math.Log, "Log2": math.Log2, "Log10": math.Log10, "Log1p": math.Log1p,
		"Sin": math.Sin, "Cos": math.Cos, "Tan": math.Tan, "Asin": math.Asin, "Acos": math.Acos, "Atan": math.Atan,
		"Sinh": math.Sinh, "Cosh": math.Cosh, "Tanh": math.Tanh, "Asinh": math.Asinh, "Acosh": math.Acosh, "Atanh": math.Atanh,
	} {
		check(name, unaryFunctions(c)[name](x), f(a))
	}
	check("Pow", c.Pow(x, y), math.Pow(a, b))
	check("Hypot", c.Hypot(x, y), math.Hypot(a, b))
	check("Atan2", c.Atan2(x, y), math.Atan2(a, b))
}

// A result is the rounding of the same function's far longer one, which takes other paths.
func TestPrecisionsAgree(t *testing.T) {
	inBothBases(t, precisionsAgree[base2], precisionsAgree[base10])
}

func precisionsAgree[B ufloat.Base](t *rapid.T) {
	c := drawContext[B](t)
	c.Prec = min(c.Prec, 300)
	name := rapid.SampledFrom(slices.Sorted(maps.Keys(unaryFunctions(&c)))).Draw(t, "function")
	x := drawFloat[B](t, c.Prec)
	x = x.Scale(rapid.Int64Range(-int64(c.Prec)-9, 2).Draw(t, "lead") - x.LeadingExp())
	long := bfloat.Context[limb.Default, B]{Prec: 3*c.Prec + 3*x.Digits() + 60, Mode: bfloat.ToZero}
	if z := unaryFunctions(&long)[name](x); z.IsFinite() {
		if long.Flags&bfloat.Inexact != 0 {
			z = z.Add(bfloat.From[limb.Default, B](z.Sign()).Scale(z.LeadingExp() - int64(long.Prec)))
		}
		expect(t, name+" of "+x.String(), c, exactly(z), func(c *bfloat.Context[limb.Default, B]) bfloat.BFloat[limb.Default, B] {
			return unaryFunctions(c)[name](x)
		})
	}
}

func TestExactCasesRaiseNothing(t *testing.T) {
	t.Run("binary", exactCases[base2])
	t.Run("decimal", exactCases[base10])
}

func exactCases[B ufloat.Base](t *testing.T) {
	n := func(s string) bfloat.BFloat[limb.Default, B] { return testkit.Must(bfloat.Parse[limb.Default, B](s)) }
	for mode := range bfloat.ToPositiveInf + 1 {
		for _, prec := range []int{0, 20} {
			c := bfloat.Context[limb.Default, B]{Prec: prec, Mode: mode}
			testkit.Equal(t, "results", fmt.Sprint(c.Log10(n("1000")), c.Pow(n("100"), n("0.5")).Add(n("0")), c.Exp(n("0")), c.Log2(n("0.125")), c.Log(n("1.000")),
				c.Exp2(n("-3")), c.Cbrt(n("-3.375")), c.Hypot(n("5"), n("12")), c.Pow(n("0.0625"), n("-1.25")), c.Acos(n("1")), c.Cosh(n("0")), c.Flags),
				"3 10 1 -3 0 0.125 -1.5 13 32 0 1 0")
		}
	}
}

// None of this ends within the test's time limit if work follows the exponent.
func TestExtremeArguments(t *testing.T) {
	t.Run("binary", extremeArguments[base2])
	t.Run("decimal", extremeArguments[base10])

	d := func(s string) bfloat.Decimal { return testkit.Must(bfloat.Parse[limb.Default, base10](s)) }
	up, down := bfloat.DecimalContext{Prec: 5, Mode: bfloat.ToPositiveInf}, bfloat.DecimalContext{Prec: 5, Mode: bfloat.ToZero}
	testkit.Equal(t, "directed", fmt.Sprint(up.Exp(d("1e-1000000000")), down.Exp(d("-1e-1000000000")), up.Exp(d("1e30")), down.Exp(d("1e30")), down.Sin(d("1e-1000000000"))),
		"1.0001 0.99999 +Inf 9.9999e+999999999999999999 9.9999e-1000000001")
	testkit.Equal(t, "sin 1e22", bfloat.Decimal64().Sin(d("1e22")).String(), "-0.8522008497671888")
	testkit.Equal(t, "constants", fmt.Sprint(down.Pi(), down.E(), down.Ln2()), "3.1415 2.7182 0.69314")
}

func extremeArguments[B ufloat.Base](t *testing.T) {
	for _, lead := range []int64{-bfloat.MaxExp, -1e9, 17, 59, 62, 1e9, bfloat.MaxExp} {
		for mode := range bfloat.ToPositiveInf + 1 {
			x, three := bfloat.From[limb.Default, B](1-2*int(mode%2)).Scale(lead), bfloat.From[limb.Default, B](3)
			c := bfloat.Context[limb.Default, B]{Prec: 30, Mode: mode}
			for name, f := range unaryFunctions(&c) {
				c.Flags = 0
				outside := lead > 0 && slices.Contains([]string{"Asin", "Acos", "Atanh"}, name) || lead >= 1e9 && slices.Contains([]string{"Sin", "Cos", "Tan"}, name) ||
					name == "Acosh" && (lead < 0 || x.Signbit()) || x.Signbit() && strings.HasPrefix(name, "Log") && (lead > 0 || name != "Log1p")
				testkit.Equal(t, fmt.Sprint(name, " of ", x, " is NaN, and invalid"), [2]bool{f(x).IsNaN(), c.Flags&bfloat.Invalid != 0}, [2]bool{outside, outside})
			}
			c.Flags = 0
			c.Pow(three, x)
			c.Pow(x.Abs(), c.Div(c.Pi(), three))
			c.Hypot(c.Atan2(x, three), x)
			c.Atan2(x, x.Abs().Scale(-2*lead).Neg())
			testkit.Equal(t, "invalid", c.Flags&bfloat.Invalid, 0)
		}
	}
}

// The result, give or take a unit, is raised to the degree with exact arithmetic.
func TestRoot(t *testing.T) {
	inBothBases(t, root[base2], root[base10])
}

func root[B ufloat.Base](t *rapid.T) {
	n := rapid.Int64Range(-9, 9).Filter(func(n int64) bool { return n != 0 }).Draw(t, "degree")
	power := func(v *big.Rat) *big.Rat {
		count := big.NewInt(max(n, -n))
		z := new(big.Rat).SetFrac(new(big.Int).Exp(v.Num(), count, nil), new(big.Int).Exp(v.Denom(), count, nil))
		if n < 0 {
			z.Inv(z)
		}
		return z
	}
	c := bfloat.Context[limb.Default, B]{Prec: rapid.IntRange(1, 50).Draw(t, "prec"), Mode: bfloat.ToZero}
	x := gen.Finite[limb.Default, B](c.Prec, 9).Filter(func(x bfloat.BFloat[limb.Default, B]) bool { return !x.IsZero() }).Draw(t, "x").Abs()
	if rapid.Bool().Draw(t, "a power") {
		x = new(bfloat.Context[limb.Default, B]).PowInt(x, max(n, -n))
	}
	z := c.Root(x, n)
	next := z.Add(bfloat.From[limb.Default, B](1).Scale(z.LeadingExp() - int64(c.Prec) + 1))
	below, above := power(exactly(z)).Cmp(exactly(x)), power(exactly(next)).Cmp(exactly(x))
	if int64(below)*n > 0 || int64(above)*n <= 0 || (below == 0) != (c.Flags == 0) || z.Digits() > c.Prec {
		t.Fatalf("root %d of %v in %+v: got %v", n, x, c, z)
	}
	want := z.Neg()
	if n%2 == 0 {
		want = bfloat.NaN[limb.Default, B]()
	}
	testkit.Equal(t, "of the negative", c.Root(x.Neg(), n).String(), want.String())
}

func TestRootOfSpecialValues(t *testing.T) {
	for _, row := range []struct {
		x    string
		n    int64
		want string
	}{
		{"823543", 7, "7 0"}, {"-823543", 7, "-7 0"}, {"0.0016", -4, "5 0"}, {"1.0000", 2, "1.00 0"}, {"2.50", 1, "2.50 0"}, {"9", -2, "0.33333 Inexact"},
		{"4.0", 2, "2.0 0"}, {"0.010", 2, "0.10 0"}, {"8.0000", 3, "2.00 0"}, {"0.000", 2, "0.00 0"}, {"-0.000", 1, "-0.000 0"},
		{"0", 2, "0 0"}, {"-0", 2, "0 0"}, {"-0", 3, "-0 0"}, {"-0", -2, "+Inf DivByZero"}, {"-0", -3, "-Inf DivByZero"},
		{"Inf", 2, "+Inf 0"}, {"-Inf", 3, "-Inf 0"}, {"Inf", -2, "0 0"}, {"-Inf", -3, "-0 0"}, {"-Inf", 2, "NaN Invalid"},
		{"1", 0, "NaN Invalid"}, {"NaN", 2, "NaN 0"}, {"1", math.MinInt64, "1 0"}, {"-2", math.MaxInt64, "-1.0000 Inexact"},
		{"1e999999999999999999", 999999999999999999, "1e+1 0"}, {"1e-999999999999999999", math.MinInt64, "1.2836 Inexact"},
	} {
		c := bfloat.DecimalContext{Prec: 5}
		z := c.Root(testkit.Must(bfloat.ParseDecimal(row.x)), row.n)
		testkit.Equal(t, fmt.Sprint("root ", row.n, " of ", row.x), fmt.Sprint(z, c.Flags), row.want)
	}
}
