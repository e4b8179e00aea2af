package ball

import (
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/tests/realkit"
	"github.com/bignum/bignum/internal/tests/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
)

func (x Short) centre() *big.Float {
	z := realkit.Of(testkit.Big([]uint64{x.mid.Lo, x.mid.Hi}), x.exp, 500)
	if x.negative {
		z.Neg(z)
	}
	return z
}

// edge returns the point at a share of the radius from the centre.
func (x Short) edge(share float64) *big.Float {
	z := x.centre()
	off := new(big.Float).Mul(z, big.NewFloat(math.Ldexp(float64(x.radius)*share, -128)))
	return z.Add(z, off)
}

func drawShort(t *rapid.T) (Short, *big.Float) {
	words := append(shape.Words(t, 1+shape.BitLen(t, 127)), 0)
	x := ExactShort(rapid.Bool().Draw(t, "negative"), u128.Uint{Lo: words[0], Hi: words[1]}, 0)
	x.exp = rapid.OneOf(rapid.Int64Range(-2, 3), rapid.Int64Range(-140, 70)).Draw(t, "top") - 128
	if rapid.Bool().Draw(t, "inexact") {
		x.radius = twoTo(rapid.Int64Range(0, 60).Draw(t, "radius"))
	}
	return x, x.edge(float64(rapid.IntRange(-1, 1).Draw(t, "edge")))
}

func TestShortResultsEncloseTheTruth(t *testing.T) {
	known := map[string]bool{}
	testkit.Repeat(func(t *rapid.T) {
		x, X := drawShort(t)
		y, Y := drawShort(t)
		fresh := func() *big.Float { return new(big.Float).SetPrec(500) }
		check := func(name string, z Short, truth func() *big.Float) {
			if z.radius > 0x1p100 {
				return
			}
			known[name] = true
			if want := truth(); z.mid.Hi>>63 == 0 || z.edge(-1-0x1p-10).Cmp(want)*z.edge(1+0x1p-10).Cmp(want) > 0 {
				t.Fatalf("%s of %g and %g is %g, and not %g with the radius %g", name, X, Y, want, z.centre(), z.radius)
			}
		}
		check("Add", x.Add(y), func() *big.Float { return fresh().Add(X, Y) })
		check("Sub", x.Sub(y), func() *big.Float { return fresh().Sub(X, Y) })
		check("Mul", x.Mul(y), func() *big.Float { return fresh().Mul(X, Y) })
		check("Div", x.Div(y), func() *big.Float { return fresh().Quo(X, Y) })
		check("Pow", x.Pow(-3), func() *big.Float { return fresh().Quo(big.NewFloat(1), fresh().Mul(X, fresh().Mul(X, X))) })
		tens := rapid.Int64Range(-2*maxTabledTen, 2*maxTabledTen).Draw(t, "power of ten")
		check("Scale10", x.Scale10(tens), func() *big.Float { return fresh().Mul(X, fresh().SetRat(testkit.Power(10, tens))) })
		check("Sqrt", x.Sqrt(), func() *big.Float { return fresh().Sqrt(X) })
		check("Log", x.Log(), func() *big.Float { return realkit.Log(X) })
		check("Atan", x.Atan(), func() *big.Float { return realkit.Atan2(X, fresh().SetInt64(1)) })
		check("Sin", x.Sin(), func() *big.Float { sin, _ := realkit.SinCos(X); return sin })
		check("Cos", x.Cos(), func() *big.Float { _, cos := realkit.SinCos(X); return cos })
		if x.exp+128 < 28 {
			check("Exp", x.Exp(), func() *big.Float { return realkit.Exp(X) })
		}
		if n := rapid.IntRange(2, 117).Draw(t, "bits"); x.Agrees(n) {
			known["Agrees"] = true
			low, high := x.edge(-1).SetMode(big.ToZero).SetPrec(uint(n)), x.edge(1).SetMode(big.ToZero).SetPrec(uint(n))
			testkit.Equal(t, "the first bits agree, and more follow", low.Cmp(high) == 0 && low.Acc() != big.Exact, true)
		}
	})(t)
	testkit.Equal(t, "operations that were not always vague", len(known), 13)
}
