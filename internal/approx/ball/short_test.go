package ball_test

import (
	"fmt"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/ballkit"
	"github.com/bignum/bignum/internal/tests/realkit"
	"github.com/bignum/bignum/internal/tests/testkit"
)

func shortInt(n int64) *big.Float { return realkit.Of(big.NewInt(n), 0, ballkit.ShortPrec) }

func TestShortResultsEncloseTheTruth(t *testing.T) {
	known := map[string]bool{}
	pi, ln10 := realkit.Atan2(shortInt(0), shortInt(-1)), realkit.Log(shortInt(10))
	testkit.Repeat(func(t *rapid.T) {
		x, X := ballkit.DrawShort(t, 70)
		y, Y := ballkit.DrawShort(t, 70)
		fresh := func() *big.Float { return shortInt(0) }
		check := func(name string, z ball.Short, truth func() *big.Float) {
			if ballkit.ShortEncloses(t, fmt.Sprintf("%s of %.45g and %.45g", name, X, Y), z, truth) {
				known[name] = true
			}
		}
		check("Add", x.Add(y), func() *big.Float { return fresh().Add(X, Y) })
		check("Sub", x.Sub(y), func() *big.Float { return fresh().Sub(X, Y) })
		check("Mul", x.Mul(y), func() *big.Float { return fresh().Mul(X, Y) })
		check("Div", x.Div(y), func() *big.Float { return fresh().Quo(X, Y) })
		check("Pow", x.Pow(-3), func() *big.Float { return fresh().Quo(big.NewFloat(1), fresh().Mul(X, fresh().Mul(X, X))) })
		tens := rapid.Int64Range(-100, 100).Draw(t, "power of ten")
		check("Scale10", x.Scale10(tens), func() *big.Float { return fresh().Mul(X, fresh().SetRat(testkit.Power(10, tens))) })
		check("MulConst", x.MulConst(series.QuarterPi).Scale(2), func() *big.Float { return fresh().Mul(X, pi) })
		check("DivConst", x.DivConst(series.Ln10), func() *big.Float { return fresh().Quo(X, ln10) })
		check("Sqrt", x.Sqrt(), func() *big.Float { return fresh().Sqrt(X) })
		check("Log", x.Log(), func() *big.Float { return realkit.Log(X) })
		check("Atan2", x.Atan2(y), func() *big.Float { return realkit.Atan2(X, Y) })
		check("Atan", x.Atan(), func() *big.Float { return realkit.Atan2(X, shortInt(1)) })
		check("Sin", x.Sin(), func() *big.Float { sin, _ := realkit.SinCos(X); return sin })
		check("Cos", x.Cos(), func() *big.Float { _, cos := realkit.SinCos(X); return cos })
		if x.Mid().Top() < 28 {
			check("Exp", x.Exp(), func() *big.Float { return realkit.Exp(X) })
		}
		more := x.Mid().Exp + rapid.Int64Range(-3, 60).Draw(t, "more error")
		check("Widen", x.Widen(more), func() *big.Float { return fresh().Add(X, realkit.Of(big.NewInt(1), more, 1)) })
		near, _ := x.Mid().Mant.Sub(u128.Word(rapid.Uint64Range(0, 9).Draw(t, "last places")))
		other := ball.ExactShort(x.Negative(), near, x.Mid().Exp)
		if hull, touch := x.Hull(other); touch {
			check("Hull", hull, func() *big.Float { return ballkit.ShortPoint(other, 0) })
		}
		if n := rapid.IntRange(2, 127).Draw(t, "bits"); x.Agrees(n) {
			known["Agrees"] = true
			low, high := ballkit.ShortPoint(x, -1).SetMode(big.ToZero).SetPrec(uint(n)), ballkit.ShortPoint(x, 1).SetMode(big.ToZero).SetPrec(uint(n))
			testkit.Equal(t, "the first bits agree, and more follow", low.Cmp(high) == 0 && low.Acc() != big.Exact, true)
		}
	})(t)
	testkit.Equal(t, "operations that were not always vague", len(known), 18)
}

func TestAShortThatReachesABoundaryDoesNotAgree(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		n := rapid.IntRange(2, 120).Draw(t, "bits")
		spread := rapid.IntRange(0, min(126-n, 58)).Draw(t, "bits of the radius")
		boundary := nat.Pair(shape.Words(t, n)).Lsh(uint(128 - n))
		mid, _ := boundary.Add(u128.Word(rapid.Uint64Range(1<<spread/2, 1<<spread).Draw(t, "distance")))
		testkit.Equal(t, "agrees", ball.ExactShort(false, mid, 0).Widen(int64(spread)).Agrees(n), false)
	})(t)
}

// Beside a large radius, a float32 loses all that each product adds.
func TestALongChainOfShortsKeepsItsEnclosure(t *testing.T) {
	one := ball.IntShort(1)
	z, factor := one.Widen(-100), one.Widen(-126)
	truth, end := ballkit.ShortPoint(z, 1), ballkit.ShortPoint(factor, 1)
	for range 200_000 {
		z = z.Mul(factor)
		truth.Mul(truth, end)
	}
	testkit.Equal(t, "it is not vague", ballkit.ShortEncloses(t, "the product", z, func() *big.Float { return truth }), true)
}

func TestWhatFollowsFromAVagueShortIsVague(t *testing.T) {
	z := ball.IntShort(1).Scale(1 << 30)
	for range 34 {
		z = z.Mul(z)
	}
	testkit.Equal(t, "a product whose exponent would wrap", z.IsVague(), true)
	wide := ball.IntShort(1).Widen(-1)
	testkit.Equal(t, "a sum", wide.Inv().AddInt(1<<62).Scale(30).Add(ball.IntShort(1).Scale(200)).IsVague(), true)
	testkit.Equal(t, "a root", ball.IntShort(1).Widen(-68).Sqrt().IsVague(), true)
}
