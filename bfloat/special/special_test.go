package special_test

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/special"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/ufloat"
)

// The comparison with MPFR is in internal/tests/peers, since it needs cgo.

type function[B ufloat.Base] func(c *bfloat.Context[limb.Default, B], x, y bfloat.BFloat[limb.Default, B]) bfloat.BFloat[limb.Default, B]

// functions has each one by name. A whole argument comes second.
func functions[B ufloat.Base]() map[string]function[B] {
	type (
		context = *bfloat.Context[limb.Default, B]
		float   = bfloat.BFloat[limb.Default, B]
	)
	whole := func(n float) int64 { v, _ := n.Int64(); return v }
	all := map[string]function[B]{
		"Beta": special.Beta[limb.Default, B], "UpperGamma": special.UpperGamma[limb.Default, B], "AGM": special.AGM[limb.Default, B], "Atan2Pi": special.Atan2Pi[limb.Default, B],
		"Lgamma":   func(c context, x, _ float) float { z, _ := special.Lgamma(c, x); return z },
		"Jn":       func(c context, x, n float) float { return special.Jn(c, int(whole(n)), x) },
		"Yn":       func(c context, x, n float) float { return special.Yn(c, int(whole(n)), x) },
		"Compound": func(c context, x, n float) float { return special.Compound(c, x, whole(n)) },
		"Euler":    func(c context, _, _ float) float { return special.Euler(c) },
		"Catalan":  func(c context, _, _ float) float { return special.Catalan(c) },
	}
	for name, f := range map[string]func(context, float) float{
		"Gamma": special.Gamma[limb.Default, B], "Digamma": special.Digamma[limb.Default, B], "Erf": special.Erf[limb.Default, B], "Erfc": special.Erfc[limb.Default, B],
		"Erfinv": special.Erfinv[limb.Default, B], "Erfcinv": special.Erfcinv[limb.Default, B],
		"Zeta": special.Zeta[limb.Default, B], "Ei": special.Ei[limb.Default, B], "Li2": special.Li2[limb.Default, B], "Ai": special.Ai[limb.Default, B],
		"SinPi": special.SinPi[limb.Default, B], "CosPi": special.CosPi[limb.Default, B], "TanPi": special.TanPi[limb.Default, B],
		"AsinPi": special.AsinPi[limb.Default, B], "AcosPi": special.AcosPi[limb.Default, B], "AtanPi": special.AtanPi[limb.Default, B],
		"Exp10": special.Exp10[limb.Default, B], "Exp2m1": special.Exp2m1[limb.Default, B], "Exp10m1": special.Exp10m1[limb.Default, B],
		"Log2p1": special.Log2p1[limb.Default, B], "Log10p1": special.Log10p1[limb.Default, B],
	} {
		all[name] = func(c context, x, _ float) float { return f(c, x) }
	}
	return all
}

// call evaluates text such as "Beta 2 3", and returns the result with the flags.
func call[B ufloat.Base](c bfloat.Context[limb.Default, B], text string) string {
	words := append(strings.Fields(text), "0", "0")
	wide := bfloat.Context[limb.Default, B]{Prec: 1000}
	x, y := testkit.Must(wide.Parse(words[1])), testkit.Must(wide.Parse(words[2]))
	z := functions[B]()[words[0]](&c, x, y)
	return strings.TrimSuffix(fmt.Sprint(z, " ", c.Flags), " 0")
}

func TestExactCasesAndPoles(t *testing.T) {
	for text, want := range map[string]string{
		"Gamma 1": "1", "Gamma 6": "120", "Gamma 0": "+Inf DivByZero", "Gamma -0": "-Inf DivByZero", "Gamma -3": "NaN Invalid", "Gamma Inf": "+Inf", "Gamma -Inf": "NaN Invalid",
		"Lgamma 1": "0", "Lgamma 2": "0", "Lgamma -2": "+Inf DivByZero", "Lgamma -Inf": "+Inf", "Digamma 0": "-Inf DivByZero", "Digamma -1": "NaN Invalid",
		"Beta 1 4": "0.25", "Beta 0.5 1": "2", "Beta -1 1": "-1", "Beta -2 2": "0.5", "Beta -0.5 -0.5": "0", "Beta -2 0.5": "NaN Invalid",
		"Beta Inf -1.5": "+Inf", "Beta -0.5 Inf": "-Inf", "Beta 2 Inf": "0", "Beta -Inf 1": "-0", "Beta -Inf 2": "0", "UpperGamma 4 0": "6", "UpperGamma 2 Inf": "0", "UpperGamma 2 -1": "NaN Invalid",
		"Erf -0": "-0", "Erf -Inf": "-1", "Erfc 0": "1", "Erfc -Inf": "2", "Erfc Inf": "0",
		"Erfinv -0": "-0", "Erfinv -1": "-Inf DivByZero", "Erfinv 2": "NaN Invalid", "Erfcinv 1": "0", "Erfcinv 0": "+Inf DivByZero", "Erfcinv 2": "-Inf DivByZero", "Erfcinv -1": "NaN Invalid",
		"Jn 0 0": "1", "Jn -0 3": "-0", "Jn Inf 2": "0", "Yn 0 1": "-Inf DivByZero", "Yn 0 -1": "+Inf DivByZero", "Yn -1 0": "NaN Invalid", "Ai -Inf": "0",
		"Zeta 0": "-0.5", "Zeta -4": "0", "Zeta 1": "+Inf DivByZero", "Zeta Inf": "1", "Ei 0": "-Inf DivByZero", "Ei -Inf": "-0", "Li2 -0": "-0",
		"AGM 3 3": "3", "AGM 0 5": "0", "AGM -1 2": "NaN Invalid",
		"SinPi -3": "-0", "SinPi 1.5": "-1", "SinPi Inf": "NaN Invalid", "CosPi 0.5": "0", "CosPi 1e100": "1", "TanPi 0.75": "-1", "TanPi 1.5": "-Inf DivByZero",
		"AsinPi -1": "-0.5", "AcosPi -1": "1", "AtanPi 1": "0.25", "Atan2Pi -2 -2": "-0.75", "Atan2Pi -0 -0": "-1",
		"Exp10 3": "1000", "Exp2m1 -2": "-0.75", "Exp10m1 2": "99", "Log2p1 7": "3", "Log2p1 -1": "-Inf DivByZero", "Log10p1 99": "2",
		"Compound 0.5 2": "2.25", "Compound NaN 0": "1", "Compound -1 -1": "+Inf DivByZero", "Compound -2 0": "NaN Invalid",
	} {
		for _, prec := range []int{0, 20} {
			testkit.Equal(t, fmt.Sprint(text, " in binary at ", prec), call(bfloat.BinaryContext{Prec: prec}, text), want)
			testkit.Equal(t, fmt.Sprint(text, " in decimal at ", prec), call(bfloat.DecimalContext{Prec: prec}, text), want)
		}
	}
	for text, want := range map[string]string{"Exp10 -2": "0.01", "Exp10m1 -1": "-0.9", "Beta 2 4": "0.05", "Beta 1.8 -4.8": "0", "Gamma 0.5": "NaN Invalid"} {
		testkit.Equal(t, text+" in decimal", call(bfloat.DecimalContext{}, text), want)
		testkit.Equal(t, text+" in binary", call(bfloat.BinaryContext{}, text), "NaN Invalid")
	}
	testkit.Equal(t, "zeros are no digits", call(bfloat.DecimalContext{Prec: 19}, "Gamma 24"), "2.585201673888497664e+22")
	for name := range functions[ufloat.Base2]() {
		if name != "Euler" && name != "Catalan" {
			testkit.Equal(t, name+" of NaN", call(bfloat.BinaryContext{Prec: 9}, name+" NaN 1"), "NaN")
		}
	}
}

// Arb gave these digits.
func TestHardArguments(t *testing.T) {
	for text, want := range map[string]string{
		"Erfc 1e6":      "3.1593476125994294337e-434294481910",
		"Lgamma 1e1000": "2.3015850929940456840e+1003",
		"Lgamma 1.00000000000000000000000000000000000001": "-5.7721566490153286061e-39",
		"Gamma -2.99999999999999999999999999999999999999": "-1.6666666666666666667e+37",
		"Gamma 1e15": "1.1787964119408994786e+14565705518096741",
		"Digamma 1.4616321449683623412626595423257213284682": "3.6732776057639364297e-42",
		"Jn 1e100 0": "-7.3370487365386157124e-51",
		"Jn 2.4048255576957727686216318793264546431242 0": "2.3314470734245852789e-41",
		"Jn 1 1000000":    "1.2222194528979202909e-5866739",
		"Jn 20000 20000":  "1.6478942106974083605e-2",
		"Jn 1e9 1000000":  "-2.4257009657498171337e-5",
		"Yn 5000 5000":    "-4.5308188242602361991e-2",
		"Yn 1e-1000000 2": "-1.2732395447351626862e+2000000",
		"Zeta 1.00000000000000000000000000000000000000000000000001": "1.0000000000000000000e+50",
		"Zeta -1000001": "-5.6689065354090224906e+4767533",
		"Zeta -2.00000000000000000000000000000000000001": "3.0448457058393270780e-40",
		"Ei 0.3725074107813666344619918665801191335357":  "4.0918947322570173894e-41",
		"Ei -1e15":                 "-1.4871297819043769934e-434294481903267",
		"Ai -1e100":                "-2.5647518635330773579e-26",
		"Ai 1e10":                  "1.1622359782987417800e-289529654602171",
		"UpperGamma 1e6 1e6":       "4.1308669002419066253e+5565702",
		"UpperGamma -9999.3 100":   "9.2525216657735999653e-20047",
		"UpperGamma 1e-100 0.5":    "5.5977359477616081175e-1",
		"Beta 1e100 0.3":           "2.9915689876875906283e-30",
		"AGM 1e-1000000 1e1000000": "3.4109398578093927623e+999993",
		"Erfcinv 1e-1000000":       "1.5174245272365604047e+3",
		"Li2 -1e1000000":           "-2.6509490552408439393e+12",
	} {
		want := testkit.Must((&bfloat.DecimalContext{Prec: 20}).Parse(want)).String() + " Inexact"
		t.Run(text, func(t *testing.T) { testkit.Equal(t, text, call(bfloat.DecimalContext{Prec: 20}, text), want) })
	}
	for text, want := range map[string]string{
		"Gamma 1e30": "+Inf Inexact|Overflow", "Erfc 1e30": "0 Inexact|Underflow", "Ei 1e1000000": "+Inf Inexact|Overflow", "Ai 1e1000000": "0 Inexact|Underflow",
		"Jn 1 1000001": "NaN Invalid", "Jn 200000 200000": "NaN Invalid", "Ai -1e10001": "NaN Invalid", "Beta 1e-1001 0.3": "NaN Invalid",
		"UpperGamma 2e9 1": "NaN Invalid", "UpperGamma -10001 1": "NaN Invalid", "UpperGamma 2.5 1e-1001": "NaN Invalid", "UpperGamma 2 1e1001": "0 Inexact|Underflow",
	} {
		testkit.Equal(t, text, call(bfloat.BinaryContext{Prec: 20}, text), want)
	}
}

// The first argument is 10^−10,000 above a whole number, so each result follows from the first two terms of a series there.
// Reports of progress measure the work. Stirling's series at the length of the argument makes thousands.
func TestLongOperandsBuyNoLongWork(t *testing.T) {
	for _, row := range []struct {
		name  string
		whole int64
		want  string
	}{
		{"Gamma", 1, "0.99999999999999999999"}, {"Gamma", 5, "24.000000000000000000"}, {"Gamma", -3, "-1.6666666666666666666e+9999"},
		{"Lgamma", 1, "-5.7721566490153286060e-10001"}, {"Lgamma", 2, "4.2278433509846713939e-10001"},
		{"Digamma", -3, "-9.9999999999999999999e+9999"}, {"UpperGamma", -2, "0.88641745710071382947"},
		{"Zeta", 1, "1.0000000000000000000e+10000"}, {"Zeta", -2, "-3.0448457058393270780e-10002"},
		{"Beta", 1, "1.9999999999999999999"}, {"Beta", -2, "3.7500000000000000000e+9999"},
	} {
		c, reports := &bfloat.DecimalContext{Prec: 20, Mode: bfloat.ToZero}, 0
		c.Watch(t.Context(), func(string, float64) { reports++ })
		x := bfloat.NewDecimal(row.whole, 0).Add(bfloat.NewDecimal(1, -10_000))
		z := functions[ufloat.Base10]()[row.name](c, x, bfloat.NewDecimal(5, -1))
		testkit.Equal(t, fmt.Sprint(row.name, " beside ", row.whole), z.String(), row.want)
		if reports > 200 {
			t.Errorf("%s beside %d makes %d reports", row.name, row.whole, reports)
		}
	}
}

func TestResultsNextToAShortNumber(t *testing.T) {
	t.Run("binary", nextToAShortNumber[ufloat.Base2])
	t.Run("decimal", nextToAShortNumber[ufloat.Base10])
}

// At five digits each result is negligibly near to a short number, and a rule says on which side. At a thousand, a formula does.
func nextToAShortNumber[B ufloat.Base](t *testing.T) {
	type float = bfloat.BFloat[limb.Default, B]
	of := func(f float64) float { return bfloat.FromFloat64[limb.Default, B](f) }
	one := of(1)
	tiny, vast := one.Scale(-120), one.Scale(120)
	either := func(x, y float) [][2]float { return [][2]float{{x, y}, {x.Neg(), y}} }
	for name, arguments := range map[string][][2]float{
		"Gamma": either(tiny, one), "Digamma": either(tiny, one), "Li2": either(tiny, one), "UpperGamma": {{of(5), tiny}, {of(2.5), tiny}},
		"Erf": either(of(12), one), "Erfc": append(either(tiny, one), [2]float{of(-12)}),
		"Zeta":   append(either(tiny, one), [2]float{one.Add(tiny)}, [2]float{one.Sub(tiny)}, [2]float{of(200)}),
		"Jn":     slices.Concat(either(tiny, of(0)), either(tiny, one), either(tiny, of(-2))),
		"SinPi":  either(of(0.5).Add(tiny), one),
		"CosPi":  append(either(tiny, one), [2]float{one.Add(tiny)}),
		"AcosPi": either(tiny, one), "AtanPi": either(vast, one),
		"Atan2Pi": slices.Concat(either(one, tiny), either(one, tiny.Neg()), either(tiny, one.Neg())),
		"Exp2m1":  {{of(-200.5)}}, "Exp10m1": {{of(-200.5)}}, "Log2p1": {{of(0x1p500)}}, "Log10p1": {{vast}},
		"Compound": slices.Concat(either(tiny, of(3)), either(tiny, of(-3)), [][2]float{{vast, of(2)}, {vast, of(-2)}}),
	} {
		f := functions[B]()[name]
		for _, x := range arguments {
			truth := f(&bfloat.Context[limb.Default, B]{Prec: 1000}, x[0], x[1])
			for _, mode := range []bfloat.Mode{bfloat.ToZero, bfloat.AwayFromZero} {
				c := &bfloat.Context[limb.Default, B]{Prec: 5, Mode: mode}
				testkit.Equal(t, fmt.Sprintf("%s%.3g under %v", name, x, mode), f(c, x[0], x[1]).String(), c.Round(truth).String())
			}
		}
	}
}

func TestAgainstPackageMath(t *testing.T) {
	testkit.Repeat(againstMath)(t)
}

func againstMath(t *rapid.T) {
	x, n := float64(rapid.IntRange(-4000, 4000).Draw(t, "x"))/128+1.0/512, rapid.IntRange(-5, 5).Draw(t, "n")
	if rapid.Bool().Draw(t, "small") {
		x /= 32
	}
	lgamma, sign := math.Lgamma(x)
	c, v := &bfloat.Context[limb.Default, ufloat.Base10]{Prec: 18}, bfloat.FromFloat64[limb.Default, ufloat.Base10](x)
	for name, want := range map[string]float64{
		"Gamma": math.Gamma(x), "Lgamma": lgamma, "Erf": math.Erf(x), "Erfc": math.Erfc(x), "Erfinv": math.Erfinv(x), "Erfcinv": math.Erfcinv(x),
		"Jn": math.Jn(n, x), "Yn": math.Yn(n, x), "SinPi": math.Sin(math.Pi * x), "AcosPi": math.Acos(x) / math.Pi, "Exp10": math.Pow(10, x),
		"CosPi": math.Cos(math.Pi * x), "AsinPi": math.Asin(x) / math.Pi, "AtanPi": math.Atan(x) / math.Pi,
		"Exp2m1": math.Exp2(x) - 1, "Exp10m1": math.Pow(10, x) - 1, "Log2p1": math.Log2(1 + x), "Log10p1": math.Log10(1 + x),
	} {
		got, _ := functions[ufloat.Base10]()[name](c, v, bfloat.From[limb.Default, ufloat.Base10](n)).Float64()
		if math.IsNaN(got) != math.IsNaN(want) || math.Abs(got-want) > 1e-12*max(math.Abs(want), 0.1) {
			t.Fatalf("%s(%v) with n = %d: got %v, want %v", name, x, n, got, want)
		}
	}
	_, gotSign := special.Lgamma(c, v)
	testkit.Equal(t, "the sign from Lgamma", gotSign, sign)
}

func TestInversesAreBracketed(t *testing.T) {
	t.Run("binary", testkit.Repeat(inversesAreBracketed[ufloat.Base2]))
	t.Run("decimal", testkit.Repeat(inversesAreBracketed[ufloat.Base10]))
}

// The roundings down and up are neighbours, and the function at those two lies on either side of the argument.
func inversesAreBracketed[B ufloat.Base](t *rapid.T) {
	type context = bfloat.Context[limb.Default, B]
	prec := rapid.OneOf(rapid.IntRange(2, 40), rapid.IntRange(2, 300)).Draw(t, "prec")
	x := gen.Finite[limb.Default, B](prec+5, 0).Draw(t, "x").Abs()
	if x.IsZero() {
		return
	}
	x = x.Scale(-x.LeadingExp() - rapid.OneOf(rapid.Int64Range(1, 3), rapid.Int64Range(1, 600), rapid.Int64Range(1, 1e15)).Draw(t, "zeros"))
	if x.Sign() > 0 && x.LeadingExp() > -1000 {
		x = x.Add(bfloat.From[limb.Default, B](rapid.IntRange(-1, 0).Draw(t, "whole")))
	}
	bracket := func(name string, x bfloat.BFloat[limb.Default, B], rising int) {
		all := functions[B]()
		down := &context{Prec: prec, Mode: bfloat.ToNegativeInf}
		low, high := all[name+"inv"](down, x, x), all[name+"inv"](&context{Prec: prec, Mode: bfloat.ToPositiveInf}, x, x)
		wide := &context{Prec: prec + x.Digits() + 60}
		testkit.Equal(t, fmt.Sprint(name, "inv of ", x), [3]int{down.NextUp(low).Cmp(high), x.Cmp(all[name](wide, low, x)), all[name](wide, high, x).Cmp(x)}, [3]int{0, rising, rising})
	}
	bracket("Erf", x, 1)
	bracket("Erfc", x.Abs(), -1)
	if x.LeadingExp() > -1000 {
		bracket("Erfc", bfloat.From[limb.Default, B](2).Sub(x.Abs()), -1)
	}
}

// No arguments may panic or take long, whatever their exponents, and the roundings down and up must be neighbours or the same.
func TestAnyArgumentsEnd(t *testing.T) {
	t.Run("binary", testkit.Repeat(anyArgumentsEnd[ufloat.Base2]))
	t.Run("decimal", testkit.Repeat(anyArgumentsEnd[ufloat.Base10]))
}

func FuzzFunctions(f *testing.F) { testkit.Fuzz(f, anyArgumentsEnd[ufloat.Base10]) }

func anyArgumentsEnd[B ufloat.Base](t *rapid.T) {
	numbers := gen.Float[limb.Default, B](rapid.SampledFrom([]int{1, 3, 40}).Draw(t, "digits"), rapid.SampledFrom([]int64{1, 100, 1e8, bfloat.MaxExp - 50}).Draw(t, "spread"))
	x, y, prec := numbers.Draw(t, "x"), numbers.Draw(t, "y"), rapid.IntRange(1, 50).Draw(t, "prec")
	for name, f := range functions[B]() {
		down, up := &bfloat.Context[limb.Default, B]{Prec: prec, Mode: bfloat.ToNegativeInf}, &bfloat.Context[limb.Default, B]{Prec: prec, Mode: bfloat.ToPositiveInf}
		low, high := f(down, x, y), f(up, x, y)
		if x.LeadingExp() < 3 && y.LeadingExp() < 3 && x.Digits() < 9 { // or an exact result may be long
			exact := f(new(bfloat.Context[limb.Default, B]), x, y)
			testkit.Is(t, name+" at Prec 0", exact.UnmarshalBinary(testkit.Must(exact.MarshalBinary())), nil)
		}
		if err := fmt.Sprint(down.Err()); (low.IsNaN() != high.IsNaN() || !low.IsNaN() && !low.Equal(high) && !down.NextUp(low).Equal(high)) || strings.Contains(err, "precision needed") {
			t.Fatalf("%s of %v and %v: from %v to %v, with %s", name, x, y, low, high, err)
		}
	}
}

// In base 10, the binary exponent of the fourth power of such an argument can overflow an int64.
func TestArgumentsNearTheEndsOfTheRange(t *testing.T) {
	for _, exp := range []int64{bfloat.MaxExp / 2, bfloat.MaxExp / 4 * 3, bfloat.MaxExp - 50} {
		for _, x := range []bfloat.Decimal{bfloat.NewDecimal(222, exp), bfloat.NewDecimal(222, -exp), bfloat.NewDecimal(-222, exp), bfloat.NewDecimal(-222, -exp)} {
			for name, f := range functions[ufloat.Base10]() {
				c := &bfloat.DecimalContext{Prec: 50}
				f(c, x, bfloat.NewDecimal(3, 0))
				if strings.Contains(fmt.Sprint(c.Err()), "precision needed") {
					t.Errorf("%s of %v: %v", name, x, c.Err())
				}
			}
		}
		got := special.Erfinv(&bfloat.DecimalContext{Prec: 20}, bfloat.NewDecimal(2, -exp))
		testkit.Equal(t, "Erfinv, which is then x·√π/2", got.Scale(exp).String(), "1.7724538509055160273")
	}
}

func TestPrec0IsCheapAtAnyExponent(t *testing.T) {
	t.Run("binary", cheapAtPrec0[ufloat.Base2])
	t.Run("decimal", cheapAtPrec0[ufloat.Base10])
}

func cheapAtPrec0[B ufloat.Base](t *testing.T) {
	for name, f := range functions[B]() {
		if name == "Exp10" { // its exact result in base 10 keeps millions of zeros
			continue
		}
		testkit.CheapAtAnyExponent(t, name, bfloat.From[limb.Default, B, int], func(x, y bfloat.BFloat[limb.Default, B]) {
			f(new(bfloat.Context[limb.Default, B]), x, y)
		})
	}
}

func TestWatchStopsEachFunction(t *testing.T) {
	x, y := bfloat.NewDecimal(7, -1), bfloat.NewDecimal(3, 0)
	for name, f := range functions[ufloat.Base10]() {
		ctx, cancel := context.WithCancel(t.Context())
		c, reports := &bfloat.DecimalContext{Prec: 20_000}, 0
		c.Watch(ctx, func(string, float64) { reports++; cancel() })
		second := map[string]bfloat.Decimal{"Beta": x, "Compound": y.Scale(12)}[name].Add(y)
		testkit.Equal(t, name, fmt.Sprint(f(c, x, second), c.Flags, reports), "NaN Invalid 1")
		testkit.Is(t, name, c.Err(), context.Canceled)
		testkit.Equal(t, name+" of an exact case, once cancelled", f(c, bfloat.Decimal{}, y).IsNaN(), true)
		cancel()
	}
}

// A result with the least exponent is rounded a second way, from all the digits that are certain.
func TestInexactAtTheEndOfTheRange(t *testing.T) {
	x := bfloat.NewDecimal(34028236692, -11)
	for prec := 1; prec <= 90; prec++ {
		c := bfloat.DecimalContext{Prec: prec, Emin: -6, Emax: 20}
		z := special.Compound(&c, x, -40)
		testkit.Equal(t, fmt.Sprint("flags of ", z), c.Flags, bfloat.Inexact)
	}
}
