package rat_test

import (
	"fmt"
	"math"
	"math/big"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
)

func draw(t *rapid.T) (rat.Rat, *big.Rat) {
	x := gen.Rat(rapid.SampledFrom([]int{5, 64, 64, 130, 900}).Draw(t, "scale")).Draw(t, "operand")
	return x, new(big.Rat).SetFrac(x.Num().Big(), x.Denom().Big())
}

// same also demands lowest terms, and the one form that reflect.DeepEqual relies on.
func same(t testkit.T, what string, got rat.Rat, want *big.Rat) {
	t.Helper()
	testkit.SameInt(t, what+": numerator", got.Num().Big(), want.Num())
	testkit.SameInt(t, what+": denominator", got.Denom().Big(), want.Denom())
	if !reflect.DeepEqual(got, rat.FromBig(want)) || got.IsInt() != want.IsInt() {
		t.Fatalf("%s: %v is in a second form", what, got)
	}
}

func TestArithmetic(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		x, X := draw(t)
		y, Y := draw(t)
		arithmetic(t, x, y, X, Y)

		// These have factors to cancel, in the denominators and across.
		shared := rat.FromUint(gen.Uint[uint8](rapid.SampledFrom([]int{8, 40, 200}).Draw(t, "length")).Draw(t, "factor").AddUint64(1))
		for _, pair := range [][2]rat.Rat{{x.Div(shared), y.Div(shared)}, {x.Div(shared), y.Mul(shared)}, {x, y.Sub(x)}, {x, x}} {
			arithmetic(t, pair[0], pair[1], pair[0].Big(), pair[1].Big())
		}
		hair := rat.New(rapid.Int64Range(-1, 1).Draw(t, "side"), 1).Mul(rat.New(1, 2).Pow(rapid.Int64Range(30, 70).Draw(t, "bits")))
		near := x.Add(x.Mul(hair))
		testkit.Equal(t, "Cmp of near numbers", x.Cmp(near), X.Cmp(near.Big()))

		n, P := rapid.Int64Range(-5, 5).Draw(t, "n"), big.NewRat(1, 1)
		for range max(n, -n) {
			P.Mul(P, X)
		}
		if n >= 0 {
			same(t, "Pow", x.Pow(n), P)
		} else if !x.IsZero() {
			same(t, "negative Pow", x.Pow(n), P.Inv(P))
		}
		same(t, "Sum", rat.Sum(x, y, near, x.Neg(), near.Neg()), Y)
		same(t, "FromKey", rat.FromKey(x.Key()), X)
		same(t, "x afterwards", x, X)
	})(t)
	same(t, "New", rat.New(math.MinInt64, -6), new(big.Rat).SetFrac(testkit.Pow2(62, 0), big.NewInt(3)))
	same(t, "no terms", rat.Sum(), new(big.Rat))
}

func arithmetic(t *rapid.T, x, y rat.Rat, X, Y *big.Rat) {
	same(t, "Add", x.Add(y), new(big.Rat).Add(X, Y))
	same(t, "Sub", x.Sub(y), new(big.Rat).Sub(X, Y))
	same(t, "Mul", x.Mul(y), new(big.Rat).Mul(X, Y))
	same(t, "Abs", x.Abs(), new(big.Rat).Abs(X))
	if !y.IsZero() {
		same(t, "Div", x.Div(y), new(big.Rat).Quo(X, Y))
		same(t, "Inv", y.Inv(), new(big.Rat).Inv(Y))
	}
	same(t, "Min", x.Min(y), slices.MinFunc([]*big.Rat{X, Y}, (*big.Rat).Cmp))
	same(t, "Max", x.Max(y), slices.MaxFunc([]*big.Rat{X, Y}, (*big.Rat).Cmp))
	testkit.Equal(t, "order", [2]int{x.Cmp(y), x.Sign()}, [2]int{X.Cmp(Y), X.Sign()})
	testkit.Equal(t, "equality", [2]bool{x.Equal(y), x.Key() == y.Key()}, [2]bool{X.Cmp(Y) == 0, X.Cmp(Y) == 0})
}

func TestRounding(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		x, X := draw(t)
		places, mode := rapid.IntRange(-3, 40).Draw(t, "places"), fixed.Mode(rapid.IntRange(0, 6).Draw(t, "mode"))
		unit, one := testkit.Power(10, -int64(places)), big.NewRat(1, 1)
		tie := x.Round(places, fixed.ToZero).Add(rat.FromBig(unit).Mul(rat.New(1, 2)))
		for _, v := range []rat.Rat{x, tie} {
			want := testkit.RoundToUnit(v.Big(), unit, uint8(mode))
			same(t, "Round", v.Round(places, mode), want)
			testkit.Equal(t, "Fixed", v.Fixed(places, mode).String(), want.FloatString(max(places, 0)))
		}
		for mode, got := range map[fixed.Mode]sbig.Int{fixed.ToNegativeInf: x.Floor(), fixed.ToPositiveInf: x.Ceil(), fixed.ToZero: x.Trunc()} {
			same(t, mode.String(), rat.FromInt(got), testkit.RoundToUnit(X, one, uint8(mode)))
		}

		c := bfloat.BinaryContext{Prec: 1 + shape.BitLen(t, 200)}
		want, _ := new(big.Float).SetPrec(uint(c.Prec)).SetRat(X).Rat(nil)
		same(t, "ToFloat", testkit.Must(rat.FromFloat(rat.ToFloat(&c, x))), want)
		testkit.Equal(t, "flag", c.Flags == 0, want.Cmp(X) == 0)

		// Near both ends of each range, and halfway between two floats.
		scale := rat.New(2, 1).Pow(rapid.SampledFrom([]int64{0, -149, -126, 127, -1074, -1022, 1023}).Draw(t, "edge"))
		halfway := rat.New(2*rapid.Int64Range(0, 1<<53).Draw(t, "floats")+1, 2)
		for _, v := range []rat.Rat{x.Mul(scale), halfway.Mul(scale), halfway.Add(rat.New(1, 3).Pow(99)).Mul(scale)} {
			f64, exact64 := v.Float64()
			f32, exact32 := v.Float32()
			want64, _ := v.Big().Float64()
			want32, _ := v.Big().Float32()
			testkit.Equal(t, "floats", fmt.Sprint(f64, f32), fmt.Sprint(want64, want32))
			equals := func(f float64) bool { back, err := rat.FromFloat64(f); return err == nil && back.Equal(v) }
			testkit.Equal(t, "exactness", [2]bool{exact64, exact32}, [2]bool{equals(f64), equals(float64(f32))})
		}
	})(t)
}

func TestFromOtherTypes(t *testing.T) {
	testkit.DebugWidths(t, fromOtherTypes[testkit.U8], fromOtherTypes[testkit.U16], fromOtherTypes[testkit.U32], fromOtherTypes[uint64])
}

func fromOtherTypes[L limb.Type](t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		n := gen.Int[L](200).Draw(t, "n")
		same(t, "FromInt", rat.FromInt(n), new(big.Rat).SetInt(n.Big()))
	})(t)
}

func TestFromFloats(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		oracle := func(s string) *big.Rat { v, _ := new(big.Rat).SetString(s); return v }
		d, f := gen.Finite[limb.Default, bfloat.Base10](60, 90).Draw(t, "decimal"), rapid.Float64().Draw(t, "float64")
		same(t, "decimal", testkit.Must(rat.FromFloat(d)), oracle(d.String()))
		same(t, "float64", testkit.Must(rat.FromFloat64(f)), new(big.Rat).SetFloat64(f))
		money := gen.Fixed(50, 30).Draw(t, "fixed")
		same(t, "fixed", rat.FromFixed(money), oracle(money.String()))
	})(t)
	second := func(_ rat.Rat, err error) error { return err }
	testkit.Is(t, "NaN", second(rat.FromFloat64(math.NaN())), ubig.ErrDomain)
	testkit.Is(t, "tiny", second(rat.FromFloat(bfloat.NewDecimal(1, -10_000_002))), ubig.ErrTooLarge)
	testkit.Is(t, "huge", second(rat.FromFloat(bfloat.NewBinary(1, 1e17))), ubig.ErrTooLarge)
	same(t, "zero", testkit.Must(rat.FromFloat(bfloat.NewDecimal(0, -1e17))), new(big.Rat))
}

func TestPanics(t *testing.T) {
	var zero rat.Rat
	for _, x := range []rat.Rat{rat.New(2, 3), rat.New(2, 3).Pow(99)} {
		for cause, calls := range map[error][]func(){
			ubig.ErrDivByZero: {func() { rat.New(0, 0) }, func() { x.Div(zero) }, func() { zero.Inv() }, func() { zero.Pow(-1) }},
			ubig.ErrTooLarge:  {func() { x.Pow(math.MaxInt64) }, func() { x.Pow(math.MinInt64) }, func() { x.Round(math.MaxInt, 0) }},
			ubig.ErrDomain: {
				func() { x.Nearest(sbig.Int{}) }, func() { x.Round(0, 7) }, func() { rat.FromContinuedFraction() },
				func() { rat.FromContinuedFraction(sbig.New(1), sbig.Int{}) },
			},
		} {
			for i, call := range calls {
				testkit.Panics(t, fmt.Sprint(cause, " ", i), cause, call)
			}
		}
	}
	testkit.Equal(t, "powers that stay short", fmt.Sprint(rat.New(-1, 1).Pow(math.MinInt64+1), zero.Pow(math.MaxInt64), zero.Pow(0)), "-1 0 1")
}
