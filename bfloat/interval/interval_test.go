package interval_test

import (
	"context"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

func decimal(text string) interval.Decimal {
	return testkit.Must(interval.Parse(new(bfloat.DecimalContext), text))
}

func TestResultsAndFlags(t *testing.T) {
	for call, want := range map[string]string{
		"Sqrt [-1,4]": "[0, 2] Invalid", "Sqrt [0,4]": "[0, 2] 0", "Sqrt [-2,-1]": "[empty] Invalid", "Sqrt [empty]": "[empty] 0", "Sqrt [2]": "[1.4142, 1.4143] Inexact",
		"Div [1] [0,2]": "[0.5, +Inf] Invalid", "Div [1] [2,]": "[0, 0.5] 0", "Div [empty] [0]": "[empty] 0", "Add [1.50] [1]": "[2.50, 2.50] 0",
		"Log [0,1]": "[-Inf, 0] Invalid", "Log [1,]": "[0, +Inf] 0", "Atanh [-1,0]": "[-Inf, 0] Invalid", "Log1p [-1]": "[empty] Invalid",
		"Tan [1,2]": "[-Inf, +Inf] Invalid", "Sin [entire]": "[-1, 1] 0", "Sin [0,1e2000000]": "[-1, 1] 0", "Sin [1e2000000,]": "[-1, 1] Invalid",
		"Atan2 [-1,1] [-1]": "[-3.1416, 3.1416] Inexact", "Atan2 [0] [0,1]": "[0, 0] Invalid", "Pow [0,4] [0.5]": "[0, 2] 0", "Pow [-2] [2]": "[empty] Invalid",
		"Exp [1e30]":  "[9.9999e+999999999999999999, +Inf] Inexact|Overflow",
		"Gamma [2,5]": "[1, 24] 0", "Gamma [0,3]": "[0.88560, +Inf] Inexact|Invalid", "Gamma [1,100]": "[0.88560, 9.3327e+155] Inexact", "Gamma [-1,0]": "[-Inf, -3.5446] Inexact|Invalid",
		"Gamma [-0.5,0.5]": "[-Inf, +Inf] Invalid", "Gamma [-3]": "[empty] Invalid", "Gamma [-2,0]": "[-Inf, +Inf] Invalid", "Lgamma [-2,-1]": "[0.83395, +Inf] Inexact|Invalid",
		"Zeta [1,]": "[1, +Inf] Invalid", "Zeta [0,1]": "[-Inf, -0.5] Invalid", "Zeta [,-3]": "[-Inf, +Inf] Inexact", "Jn [entire]": "[-1, 1] 0",
	} {
		words, c := strings.Fields(call), &bfloat.DecimalContext{Prec: 5}
		var v [3]interval.Decimal
		for i, word := range words[1:] {
			v[i] = decimal(word)
		}
		z := operations[bfloat.Base10]()[words[0]].of(c, v, 0)
		testkit.Equal(t, call, fmt.Sprint(z, " ", c.Flags), want)
	}
}

func TestConstants(t *testing.T) {
	c := &bfloat.DecimalContext{Prec: 4}
	testkit.Equal(t, "constants", fmt.Sprint(interval.Pi(c), interval.E(c), interval.Ln2(c), interval.Euler(c), interval.Catalan(c), interval.Int(c, 12345)),
		"[3.141, 3.142] [2.718, 2.719] [0.6931, 0.6932] [0.5772, 0.5773] [0.9159, 0.9160] [1.234e+4, 1.235e+4]")
}

func TestFailuresGiveTheEntireLine(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	watched := bfloat.DecimalContext{Prec: 9}
	watched.Watch(ended, nil)
	v := [3]interval.Decimal{decimal("[0.3, 0.7]"), decimal("[0.6, 0.9]"), decimal("[1, 3]")}
	for name, op := range operations[bfloat.Base10]() {
		for _, c := range []bfloat.DecimalContext{{Prec: -1}, {Prec: 9, Emin: 1, Emax: -1}, {}, watched} {
			if name == "Acosh" {
				v[0] = v[2]
			}
			z, want := op.of(&c, v, 3), op.of(&bfloat.DecimalContext{Prec: 9}, v, 3)
			if v[0] = decimal("[0.3, 0.7]"); c.Err() == nil && (c.Prec < 0 || c.Emin > 0 || !z.Equal(want)) || c.Err() != nil && !z.Equal(decimal("[entire]")) {
				t.Errorf("%s at Prec %d gives %v, %v", name, c.Prec, z, c.Err())
			}
		}
	}
	c := &bfloat.DecimalContext{Prec: 9}
	testkit.Equal(t, "Dot", fmt.Sprint(interval.Dot(c, v[:1], v[:2]), " ", c.Err()), "[-Inf, +Inf] bignum: Dot: the lengths differ")
}

func TestNoEndIsFalseAtPrecZero(t *testing.T) {
	huge := [3]interval.Decimal{decimal("9e9"), decimal("[-9e9, -8e9]"), decimal("9e9")}
	tiny := [3]interval.Decimal{decimal("2e-6"), decimal("3"), decimal("0")}
	for name, op := range operations[bfloat.Base10]() {
		for _, v := range [][3]interval.Decimal{huge, {huge[1], huge[1], huge[1]}, tiny} {
			z, want := op.of(&bfloat.DecimalContext{Emin: -2, Emax: 8}, v, 3), op.of(&bfloat.DecimalContext{Prec: 60}, v, 3)
			if !interval.Subset(want, z) {
				t.Errorf("%s of %v gives %v, but holds %v", name, v, z, want)
			}
		}
	}
}

func TestPrec0IsCheapAtAnyExponent(t *testing.T) {
	t.Run("binary", cheapAtPrec0[ufloat.Base2])
	t.Run("decimal", cheapAtPrec0[ufloat.Base10])
}

func cheapAtPrec0[B ufloat.Base](t *testing.T) {
	for name, op := range operations[B]() {
		if name == "Exp10" { // its exact result in base 10 keeps millions of zeros
			continue
		}
		testkit.CheapAtAnyExponent(t, name, bfloat.From[limb.Default, B, int], func(x, y bfloat.BFloat[limb.Default, B]) {
			v, w := interval.New(x, x), interval.New(y, y)
			op.of(new(bfloat.Context[limb.Default, B]), [3]interval.Interval[limb.Default, B]{interval.Hull(v, w), w, v}, 3)
		})
	}
}

func TestShortArithmeticDoesNotAllocate(t *testing.T) {
	testkit.SkipAllocationCounts(t)
	testkit.Equal(t, "allocations", testing.AllocsPerRun(10, func() {
		c := &bfloat.BinaryContext{Prec: 113}
		x := interval.Sqrt(c, interval.Int(c, 2))
		interval.Div(c, interval.Sqr(c, interval.Sub(c, x, x)), interval.Mul(c, x, x))
	}), 0)
}

func TestValues(t *testing.T) {
	inf, one := bfloat.Inf[limb.Default, bfloat.Base10](1), bfloat.NewDecimal(1, 0)
	for _, ends := range [][2]bfloat.Decimal{{one, one.Neg()}, {inf, inf}, {inf.Neg(), inf.Neg()}, {inf, inf.Neg()}, {bfloat.NaN[limb.Default, bfloat.Base10](), one}} {
		testkit.Panics(t, fmt.Sprint(ends), ubig.ErrDomain, func() { interval.New(ends[0], ends[1]) })
	}
	testkit.Equal(t, "zero", reflect.DeepEqual(interval.Neg(decimal("-0.00")), interval.Decimal{}), true)
	testkit.Equal(t, "comparable", reflect.TypeFor[interval.Decimal]().Comparable(), false)
	testkit.Equal(t, "holds Inf", interval.Contains(decimal("[entire]"), inf), false)
	testkit.Equal(t, "points", []bool{decimal("[1, 1.00]").IsPoint(), decimal("[1, 2]").IsPoint(), decimal("[]").IsPoint()}, []bool{true, false, false})
	testkit.Equal(t, "Mid beyond the range", interval.Mid(&bfloat.DecimalContext{Prec: 2, Emin: -9, Emax: 9}, decimal("[1e20, 1e21]")).String(), "9.9e+9")
	testkit.Equal(t, "Mid", interval.Mid(&bfloat.DecimalContext{Prec: 9}, decimal("[2, 4.50]")).String(), "3.25")
}

// A multiple of π cancels far beyond the first guard digits, and leaves a function that Context rounds correctly.
func TestEvaluateRoundsAsOneOperationDoes(t *testing.T) {
	t.Run("binary", testkit.Repeat(evaluates[bfloat.Base2]))
	t.Run("decimal", testkit.Repeat(evaluates[bfloat.Base10]))
}

func evaluates[B ufloat.Base](t *rapid.T) {
	c := drawContext[B](t)
	x, huge := whole[B](rapid.IntRange(1, 999).Draw(t, "x")).Scale(-rapid.Int64Range(0, 9).Draw(t, "places")), whole[B](1).Scale(rapid.Int64Range(0, 300).Draw(t, "cancelled"))
	direct := *c
	want := direct.Atan(x.Neg())
	got := interval.Evaluate(c, func(w *rounding[B]) set[B] {
		noise := interval.Mul(w, interval.Point(huge), interval.Pi(w))
		return interval.Sub(w, interval.Add(w, noise, interval.Atan(w, interval.Point(x.Neg()))), noise)
	})
	testkit.Equal(t, "value", got.String(), want.String())
	testkit.Equal(t, "flags", c.Flags, direct.Flags)
}

func TestEvaluateAtBoundaries(t *testing.T) {
	type formula = func(*bfloat.DecimalContext) interval.Decimal
	sinPi := func(w *bfloat.DecimalContext) interval.Decimal { return interval.Sin(w, interval.Pi(w)) }
	two := func(w *bfloat.DecimalContext) interval.Decimal {
		return interval.Sqr(w, interval.Sqrt(w, interval.Int(w, 2)))
	}
	quarter := func(w *bfloat.DecimalContext) interval.Decimal { return interval.Div(w, decimal("1"), decimal("4")) }
	given := func(text string) formula {
		return func(*bfloat.DecimalContext) interval.Decimal { return decimal(text) }
	}
	for _, tc := range []struct {
		c    bfloat.DecimalContext
		f    formula
		want string
	}{
		{bfloat.DecimalContext{Prec: 5}, quarter, "0.25 0 <nil>"},
		{bfloat.DecimalContext{}, quarter, "0.25 0 <nil>"},
		{bfloat.DecimalContext{Prec: 5}, two, "2.0000 Inexact <nil>"},
		{bfloat.DecimalContext{Prec: 5}, given("[2, 2.000001]"), "2.0000 Inexact <nil>"},
		{bfloat.DecimalContext{Prec: 5, Emin: -9, Emax: 9}, given("[1e10, Inf]"), "+Inf Inexact|Overflow bignum: Evaluate: overflow"},
		{bfloat.DecimalContext{Prec: 2, Emin: -3, Emax: 3}, given("[-1e-99, 0]"), "-0.0000 Inexact|Underflow <nil>"},
		{bfloat.DecimalContext{Prec: 5, Mode: bfloat.ToZero}, two, "NaN Invalid bignum: Evaluate: at the limit of 10005 working digits, the ends of [1.9, 2.1] still round differently; the value may lie exactly on a rounding boundary"},
		{*bfloat.Decimal64(), sinPi, "NaN Invalid bignum: Evaluate: at the limit of 10016 working digits, the ends of [-"},
		{bfloat.DecimalContext{}, two, "NaN Invalid bignum: Evaluate: Sqrt: Prec is 0"},
		{bfloat.DecimalContext{}, given("[1, 2]"), "NaN Invalid bignum: Evaluate: Prec is 0"},
		{bfloat.DecimalContext{Prec: -1}, two, "NaN Invalid bignum: Evaluate: the context's precision"},
		{bfloat.DecimalContext{Prec: 5}, given("[]"), "NaN Invalid bignum: Evaluate: the formula gives the empty interval"},
		{bfloat.DecimalContext{Prec: 5}, func(w *bfloat.DecimalContext) interval.Decimal { return interval.Log(w, decimal("-1")) }, "NaN Invalid bignum: Evaluate: the formula has no value: Log: the operand holds numbers at or below 0"},
		{bfloat.DecimalContext{Prec: 5}, func(w *bfloat.DecimalContext) interval.Decimal { return interval.Cos(w, interval.Sqrt(w, sinPi(w))) }, "NaN Invalid bignum: Evaluate: at the limit of 10005 working digits, a step still fails: Sqrt:"},
		{bfloat.DecimalContext{Prec: 5}, func(w *bfloat.DecimalContext) interval.Decimal { // the first rounds divide by an interval that holds zero
			return interval.Div(w, decimal("1"), interval.Add(w, sinPi(w), decimal("3e-100")))
		}, "3.3333e+99 Inexact <nil>"},
	} {
		z := interval.Evaluate(&tc.c, tc.f)
		if got := fmt.Sprint(z, " ", tc.c.Flags, " ", tc.c.Err()); !strings.HasPrefix(got, tc.want) {
			t.Errorf(" got %s\nwant %s", got, tc.want)
		}
	}
}

func TestAWatchCancelsEvaluate(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	c, rounds := &bfloat.BinaryContext{Prec: 53}, 0
	c.Watch(ctx, nil)
	z := interval.Evaluate(c, func(w *bfloat.BinaryContext) interval.Binary {
		if rounds++; rounds == 3 {
			cancel()
		}
		return interval.Sin(w, interval.Pi(w))
	})
	testkit.Equal(t, "result and rounds", fmt.Sprint(z, rounds), "NaN 3")
	testkit.Is(t, "cause", c.Err(), context.Canceled)
}
