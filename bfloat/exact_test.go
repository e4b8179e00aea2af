package bfloat_test

import (
	"fmt"
	"reflect"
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

// Wherever some precision gives a result without Inexact, Prec 0 gives the same value.
func TestPrec0FindsEveryExactResult(t *testing.T) {
	t.Run("binary", testkit.Repeat(atPrec0[base2]))
	t.Run("decimal", testkit.Repeat(atPrec0[base10]))
}

func atPrec0[B ufloat.Base](t *rapid.T) {
	type (
		float   = bfloat.BFloat[limb.Default, B]
		context = bfloat.Context[limb.Default, B]
	)
	whole := bfloat.From[limb.Default, B, int]
	half := whole(int(radix[B]()) / 2).Scale(-1)
	r := gen.Finite[limb.Default, B](rapid.SampledFrom([]int{1, 3, 25}).Draw(t, "digits"), 30).Draw(t, "r")
	if rapid.Bool().Draw(t, "near 1") {
		r = r.Scale(-r.LeadingExp() - rapid.Int64Range(1, 40).Draw(t, "zeros")).Add(whole(1))
	}
	// Among these are powers with their roots, Pythagorean pairs, and the points of exact logarithms.
	operands := rapid.SampledFrom([]float{
		r.Mul(r), half, r.Mul(whole(3)), r.Mul(whole(4)), r, r.Mul(r).Mul(r), r.Mul(r).Mul(r).Mul(r), half.Mul(half), half.Mul(whole(-3)),
		whole(0), whole(1), whole(-1), whole(2), whole(-7), whole(1000), whole(0).Scale(-9), bfloat.Inf[limb.Default, B](-1),
	})
	arguments := []reflect.Value{{}, reflect.ValueOf(operands.Draw(t, "x")), reflect.ValueOf(operands.Draw(t, "y")), reflect.ValueOf(operands.Draw(t, "z"))}
	n, mode := rapid.IntRange(-9, 9).Draw(t, "n"), bfloat.Mode(rapid.IntRange(0, 6).Draw(t, "mode"))

	for method := range reflect.TypeFor[*context]().Methods() {
		// These have no number for a result, or one that the precision itself defines.
		if slices.Contains([]string{"Err", "Watch", "NextUp", "NextDown", "Shortest"}, method.Name) {
			continue
		}
		in := slices.Clone(arguments[:method.Type.NumIn()])
		switch last := len(in) - 1; method.Type.In(last).Kind() {
		case reflect.Int, reflect.Int64:
			in[last] = reflect.ValueOf(n).Convert(method.Type.In(last))
		case reflect.String:
			in[last] = reflect.ValueOf(r.Text('e', n))
		}
		call := func(c *context) float {
			in[0] = reflect.ValueOf(c)
			return method.Func.Call(in)[0].Interface().(float)
		}
		wide, exact := context{Prec: 500, Mode: mode}, context{Mode: mode}
		want, got := call(&wide), call(&exact)
		switch rounds := strings.HasSuffix(method.Name, "Quantize") || method.Name == "RoundToInt"; {
		case wide.Flags&bfloat.Invalid != 0:
		case wide.Flags&bfloat.Inexact == 0 || rounds:
			if got.Cmp(want) != 0 || got.Signbit() != want.Signbit() || exact.Flags != wide.Flags {
				t.Fatalf("%s%v: got %v with %v, want %v with %v", method.Name, in[1:], got, exact.Flags, want, wide.Flags)
			}
		case got.IsFinite() && got.Digits() <= wide.Prec:
			t.Fatalf("%s%v: got %v, though there is no such exact result", method.Name, in[1:], got)
		}
	}
}

func TestPrec0IsCheapAtAnyExponent(t *testing.T) {
	t.Run("binary", cheapAtPrec0[ufloat.Base2])
	t.Run("decimal", cheapAtPrec0[ufloat.Base10])
}

func cheapAtPrec0[B ufloat.Base](t *testing.T) {
	type float = bfloat.BFloat[limb.Default, B]
	for method := range reflect.TypeFor[*bfloat.Context[limb.Default, B]]().Methods() {
		count := method.Type.NumIn()
		if method.Type.In(count-1) != reflect.TypeFor[float]() {
			continue
		}
		testkit.CheapAtAnyExponent(t, method.Name, bfloat.From[limb.Default, B, int], func(x, y float) {
			c := new(bfloat.Context[limb.Default, B])
			method.Func.Call([]reflect.Value{reflect.ValueOf(c), reflect.ValueOf(x), reflect.ValueOf(y), reflect.ValueOf(x)}[:count])
		})
	}
}

func TestPrec0Cases(t *testing.T) {
	binary := func(s string) bfloat.BFloat[limb.Default, base2] {
		return testkit.Must(bfloat.Parse[limb.Default, base2](s))
	}
	decimal := func(s string) bfloat.BFloat[limb.Default, base10] {
		return testkit.Must(bfloat.Parse[limb.Default, base10](s))
	}
	b, d := new(bfloat.Context[limb.Default, base2]), new(bfloat.Context[limb.Default, base10])
	testkit.Equal(t, "roots near 1", fmt.Sprint(d.Pow(decimal("1.0000200001"), decimal("0.5")), b.Pow(binary("1.0634765625"), binary("0.5"))), "1.00001 1.03125")
	testkit.Equal(t, "logarithms of zero", fmt.Sprint(d.Log1p(decimal("-1")), d.Log(decimal("0")), d.Flags), "-Inf -Inf 0")
	testkit.Equal(t, "binary logarithm of zero", fmt.Sprint(b.Log1p(binary("-1")), b.Flags), "-Inf DivByZero")
	testkit.Equal(t, "Hypot with zero", d.Hypot(decimal("0"), decimal("1e9999999")).Reduce().String(), "1e+9999999")
	testkit.Equal(t, "refusals", fmt.Sprint(d.Hypot(decimal("1"), decimal("1e-4999999")), d.PowInt(decimal("3"), -20_000_000),
		testkit.Must(b.Parse("1e9999999")), testkit.Must(d.Parse("0x1p-9999999"))), "NaN NaN NaN NaN")
}

func TestAnInexactSubnormalIsInvalidAtPrecZero(t *testing.T) {
	t.Run("binary", inexactSubnormal[base2])
	t.Run("decimal", inexactSubnormal[base10])
}

func inexactSubnormal[B ufloat.Base](t *testing.T) {
	type context = bfloat.Context[limb.Default, B]
	small, three := bfloat.From[limb.Default, B](7).Scale(-20), bfloat.From[limb.Default, B](3)
	for name, op := range map[string]func(*context) bfloat.BFloat[limb.Default, B]{
		"Div":    func(c *context) bfloat.BFloat[limb.Default, B] { return c.Div(small, three) },
		"Sqrt":   func(c *context) bfloat.BFloat[limb.Default, B] { return c.Sqrt(small) },
		"Hypot":  func(c *context) bfloat.BFloat[limb.Default, B] { return c.Hypot(small, small) },
		"PowInt": func(c *context) bfloat.BFloat[limb.Default, B] { return c.PowInt(three.Scale(9), -1) },
	} {
		c := &context{Emin: -2, Emax: 99}
		testkit.Equal(t, name, op(c).String()+" "+c.Flags.String(), "NaN Invalid")
	}
}

// The other tests use one limb, since a float's limb changes only the type of its mantissa.
func TestAnotherLimb(t *testing.T) {
	x := bfloat.Convert(&bfloat.Context[uint16, base10]{Prec: 6}, bfloat.Binary64().Pi())
	mant, exp := x.MantExp()
	testkit.Equal(t, "π", fmt.Sprint(mant.Limbs(), exp, bfloat.New[base10](mant, exp).Equal(x)), "[52015 4] -5 true")
}
