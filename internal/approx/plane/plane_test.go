package plane

import (
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/tests/testkit"
)

// ofTiny applies every operation to a tiny x.
func ofTiny[T part[T]](x T) map[string]T {
	exp, expm1 := x.ExpAndLess()
	sin, cos := x.SinCos()
	third := x.Div(x.AddInt(3))
	return map[string]T{
		"Exp": exp, "Expm1": expm1, "Sin": sin, "Cos": cos, "Log1p": x.Log1p(), "Log": x.AddInt(1).Log(), "Atan2": x.Atan2(x.AddInt(2)),
		"Div": third, "Sqrt": x.AddInt(9).Sqrt(), "Mul": sin.Mul(cos), "a rest beside a term": x.AddInt(2).Sqrt().Mul(x).Add(third),
	}
}

// overlap reports whether two balls have a point in common.
func overlap(x, y long) bool {
	off := y.Sub(x).v
	count, exp := off.Radius()
	return math.Abs(off.Scale(-exp).Rough()) <= float64(count)
}

// The exact terms reach far below the precision of their arithmetic. Plain balls of a far higher one are the truth.
func TestExpansionsHoldTheirValues(t *testing.T) {
	const bits, fineBits = 64, 6000
	testkit.Repeat(func(t *rapid.T) {
		base := rapid.SampledFrom([]scaled.Base{scaled.Binary, scaled.Decimal}).Draw(t, "base")
		x := base.Scale(base.FromInt64(2*rapid.Int64Range(-20, 20).Draw(t, "mantissa")+1), -rapid.Int64Range(90, 150).Draw(t, "zeros"))
		e, fine := newExpander(base, &ball.Arithmetic{Bits: bits}), &ball.Arithmetic{Bits: fineBits}
		all, truths := ofTiny(e.of(x)), ofTiny(longOf(e.Evaluator, fine, x))
		e.a.Bits = fineBits
		for name, z := range all {
			if last := len(z.terms) - 1; last >= 0 && z.rough && z.rest.Bound() > z.terms[last].top-bits {
				t.Fatalf("%s: the rest is not negligible beside the last term", name)
			}
			testkit.Equal(t, name+" holds the truth", overlap(z.long(), truths[name]), true)
		}
	})(t)
}

// Most powers are settled before they come to expansions, so this asks those directly.
func TestPowersTakenApart(t *testing.T) {
	c := ziv.For(&rounding.Settings{Prec: 5}, scaled.Decimal)
	part := func(texts ...string) *rapid.Generator[number] {
		return rapid.Map(rapid.SampledFrom(texts), func(text string) number { return testkit.Must(rounding.Parse(c.Base, text)) })
	}
	ofBase, ofExponent := part("3", "-3", "4", "-4", "0.7", "1e-300", "-1e-300"), part("3", "-2", "0.5", "-0.25", "1.3", "1e-300")
	testkit.Repeat(func(t *rapid.T) {
		z, w := Complex{ofBase.Draw(t, "x"), ofBase.Draw(t, "y")}, Complex{Re: ofExponent.Draw(t, "u")}
		if rapid.Bool().Draw(t, "complex exponent") {
			w.Im = ofExponent.Draw(t, "v")
		}
		e, fine := newExpander(c.Base, &ball.Arithmetic{Bits: 100}), &ball.Arithmetic{Bits: 9000}
		re, im := newPower(c, z, w).expanded(e)
		wantRe, wantIm := plainPower(z, w, func(x number) long { return longOf(c, fine, x) })
		e.a.Bits = fine.Bits
		testkit.Equal(t, "both parts hold the truth", [2]bool{overlap(re.long(), wantRe), overlap(im.long(), wantIm)}, [2]bool{true, true})
	})(t)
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
