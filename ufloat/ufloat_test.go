package ufloat_test

import (
	"encoding/json"
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// Package bfloat's tests check rounding and text against exact arithmetic, through
// this package. These cover what bfloat does not reach.

func decimal(s string) ufloat.Decimal {
	return testkit.Must(ufloat.Parse[limb.Default, ufloat.Base10](s))
}

func TestIdentities(t *testing.T) {
	t.Run("binary", testkit.Repeat(identities[uint8, ufloat.Base2]))
	t.Run("decimal", testkit.Repeat(identities[limb.Default, ufloat.Base10]))
}

func identities[L limb.Type, B ufloat.Base](t *rapid.T) {
	x, y := gen.UFloat[L, B](150, 90).Draw(t, "x"), gen.UFloat[L, B](150, 90).Draw(t, "y")
	testkit.Equal(t, "sum", x.Add(y).Sub(x), y)
	testkit.Equal(t, "power", x.Pow(3), x.Mul(x).Mul(x))
	testkit.Equal(t, "scale", x.Scale(7).Scale(-7), x)
	testkit.Equal(t, "change of base", testkit.Must(ufloat.ConvertExact[B](testkit.Must(ufloat.ConvertExact[ufloat.Base10](x)))), x)
	if !x.IsZero() {
		prec, one := rapid.IntRange(1, 200).Draw(t, "prec"), x.Pow(0)
		low, exact := x.Inv(prec, ufloat.ToZero)
		high, _ := x.Inv(prec, ufloat.ToPositiveInf)
		want := map[bool][2]int{false: {-1, 1}}[exact]
		testkit.Equal(t, "reciprocal", [2]int{low.Mul(x).Cmp(one), high.Mul(x).Cmp(one)}, want)
	}
}

func TestMachineIntegersAndModes(t *testing.T) {
	testkit.Equal(t, "whole", fmt.Sprint(decimal("1.20e1").Int64()), "12 true")
	testkit.Equal(t, "fraction", fmt.Sprint(decimal("1.5").Uint64()), "0 false")
	testkit.Equal(t, "too large", fmt.Sprint(ufloat.To[uint8](ufloat.From[uint8, ufloat.Base2](256))), "0 false")
	var modes []ufloat.Mode
	testkit.Is(t, "Unmarshal", json.Unmarshal([]byte(`["tozero", "ToPositiveInf"]`), &modes), nil)
	testkit.Equal(t, "Marshal", string(testkit.Must(json.Marshal(modes))), `["ToZero","ToPositiveInf"]`)
	testkit.Is(t, "unknown", modes[0].UnmarshalText([]byte("3")), ubig.ErrSyntax)
}

func TestRefusals(t *testing.T) {
	one, huge := decimal("1"), decimal("1e4000000000000000000")
	for cause, calls := range map[error][]func(){
		ubig.ErrNegative:  {func() { one.Sub(decimal("1.1")) }, func() { one.SubRound(huge, 5, 0) }},
		ubig.ErrDivByZero: {func() { one.Div(ufloat.Decimal{}, 5, 0) }},
		ubig.ErrDomain:    {func() { one.Round(0, 0) }, func() { one.Sqrt(5, 7) }, func() { one.Text('q', 1) }},
		ubig.ErrTooLarge: {
			func() { huge.Mul(huge) }, func() { huge.Pow(5) }, func() { huge.Scale(math.MaxInt64) }, func() { huge.Add(one) },
			func() { huge.Text('f', 0) }, func() { one.Text('e', 1<<30) }, func() { huge.Text('x', 1) }, func() { decimal("123e4500000000000000000").Text('e', 0) },
			func() { ufloat.Convert[ufloat.Base2](huge, 5, 0) },
		},
	} {
		for i, call := range calls {
			testkit.Panics(t, fmt.Sprint("call ", i), cause, call)
		}
	}
	for s, cause := range map[string]error{"0.1": ubig.ErrDomain, "1e1000001": ubig.ErrTooLarge, "-1": ubig.ErrNegative, "Inf": ubig.ErrSyntax, "1e-999999999": ubig.ErrDomain} {
		_, err := ufloat.Parse[uint64, ufloat.Base2](s)
		testkit.Is(t, s, err, cause)
	}
}
