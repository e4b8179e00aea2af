package complexmath

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/tests/ballkit"
	"github.com/bignum/bignum/internal/tests/realkit"
	"github.com/bignum/bignum/internal/tests/testkit"
)

// ofTiny applies every operation to a tiny x.
func ofTiny(x expansion) map[string]expansion {
	exp, expm1 := x.ExpAndLess()
	sin, cos := x.SinCos()
	third := x.Div(x.AddInt(3))
	return map[string]expansion{
		"Exp": exp, "Expm1": expm1, "Sin": sin, "Cos": cos, "Log1p": x.Log1p(), "Log": x.AddInt(1).Log(), "Atan2": x.Atan2(x.AddInt(2)),
		"Div": third, "Sqrt": x.AddInt(9).Sqrt(), "Mul": sin.Mul(cos), "a rest beside a term": x.AddInt(2).Sqrt().Mul(x).Add(third),
	}
}

// truthsOfTiny is ofTiny by the oracle.
func truthsOfTiny(t ballkit.Trial, x *big.Float) map[string]*big.Float {
	plus := func(n int64) *big.Float { return t.New().Add(x, t.Int(n)) }
	exp, log, third := realkit.Exp(x), realkit.Log(plus(1)), t.New().Quo(x, plus(3))
	sin, cos := realkit.SinCos(x)
	return map[string]*big.Float{
		"Exp": exp, "Expm1": t.New().Sub(exp, t.Int(1)), "Sin": sin, "Cos": cos, "Log1p": log, "Log": log, "Atan2": realkit.Atan2(x, plus(2)),
		"Div": third, "Sqrt": t.New().Sqrt(plus(9)), "Mul": t.New().Mul(sin, cos), "a rest beside a term": t.New().Add(third, t.New().Mul(x, t.New().Sqrt(plus(2)))),
	}
}

// encloses adds up the terms of z at the trial's precision, which is far above that at which they were found.
func encloses(t ballkit.Trial, name string, z expansion, truth *big.Float) {
	z.e.a.Bits = t.A.Bits
	t.Encloses(name, z.long().Ball, truth, 700, t.A.Int(0).Widen(0)) // no value exceeds 2^700
}

func TestExpansionsEncloseTheirValues(t *testing.T) {
	const bits, fineBits = 64, 4000
	rapid.Check(t, func(r *rapid.T) {
		t := ballkit.Trial{T: r, A: &ball.Arithmetic{Bits: fineBits}, Prec: fineBits + 300}
		base := rapid.SampledFrom([]scaled.Base{scaled.Binary, scaled.Decimal}).Draw(r, "base")
		mant, exp := 2*rapid.Int64Range(-20, 20).Draw(r, "mantissa")+1, -rapid.Int64Range(90, 150).Draw(r, "zeros")
		truths := truthsOfTiny(t, t.New().Mul(t.Int(mant), t.New().SetRat(testkit.Power(base.Radix(), exp))))
		for name, z := range ofTiny(newExpander(base, &ball.Arithmetic{Bits: bits}).of(base.Scale(base.FromInt64(mant), exp))) {
			if last := len(z.terms) - 1; last >= 0 && z.rough && z.rest.MaxTop() > z.terms[last].top-bits {
				t.Fatalf("%s: the rest is not negligible beside the last term", name)
			}
			encloses(t, name, z, truths[name])
		}
	})
}

// Most powers are settled before they come to expansions, so this asks those directly.
func TestPowersTakenApartEncloseTheirValues(t *testing.T) {
	const fineBits = 2500
	c := ziv.For(&rounding.Settings{Prec: 5}, scaled.Decimal)
	rapid.Check(t, func(r *rapid.T) {
		t := ballkit.Trial{T: r, A: &ball.Arithmetic{Bits: fineBits}, Prec: fineBits + 300}
		draw := func(texts string) (number, *big.Float) {
			text := rapid.SampledFrom(strings.Fields(texts)).Draw(r, "part")
			v, _ := t.New().SetString(text)
			return testkit.Must(rounding.Parse(c.Base, text)), v
		}
		const ofBase, ofExponent = "3 -3 4 -4 0.7 1e-100 -1e-100", "3 -2 0.5 -0.25 1.3 1e-100"
		x, X := draw(ofBase)
		y, Y := draw(ofBase)
		u, U := draw(ofExponent)
		v, V := draw("0 0 0 0 " + ofExponent)
		re, im := newPower(c, Complex{x, y}, Complex{u, v}).expanded(newExpander(c.Base, &ball.Arithmetic{Bits: 100}))

		size, angle := realkit.Log(t.New().Sqrt(t.New().Add(t.New().Mul(X, X), t.New().Mul(Y, Y)))), realkit.Atan2(Y, X)
		radius := realkit.Exp(t.New().Sub(t.New().Mul(U, size), t.New().Mul(V, angle)))
		sin, cos := realkit.SinCos(t.New().Add(t.New().Mul(U, angle), t.New().Mul(V, size)))
		encloses(t, "the real part", re, cos.Mul(cos, radius))
		encloses(t, "the imaginary part", im, sin.Mul(sin, radius))
	})
}

// A whole power is a polynomial, so it stays exact however far apart the parts are.
func TestAWholePowerIsNotSplit(t *testing.T) {
	c := ziv.For(&rounding.Settings{Prec: 5}, scaled.Decimal)
	re, im := newPower(c, Complex{scaled.One(), scaled.Unit(-1000)}, Complex{Re: c.Base.FromInt64(3)}).expanded(newExpander(c.Base, &ball.Arithmetic{Bits: 100}))
	testkit.Equal(t, "terms, and rests", fmt.Sprint(len(re.terms), len(im.terms), re.rough, im.rough), "2 2 false false")
}

func TestExactRootsOfPowersOfTheBase(t *testing.T) {
	c := ziv.For(new(rounding.Settings), scaled.Decimal)
	for exp := int64(-7); exp <= 7; exp++ {
		root, exact := exactRoot(c, Complex{Re: scaled.Unit(exp)}, 5)
		testkit.Equal(t, fmt.Sprint("the fifth root of 1e", exp), exact && root.Re.Exp() == exp/5, exp%5 == 0)
	}
}
