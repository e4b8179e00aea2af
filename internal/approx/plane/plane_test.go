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
			off := fine.Sub(z.long().v, truths[name].v)
			count, exp := off.Radius()
			if off.Scale(-exp); math.Abs(off.Rough()) > float64(count) {
				t.Fatalf("%s is off by %.3g times its radius", name, off.Rough()/float64(count))
			}
		}
	})(t)
}

func TestExactRootsOfPowersOfTheBase(t *testing.T) {
	c := ziv.For(new(rounding.Settings), scaled.Decimal)
	for exp := int64(-7); exp <= 7; exp++ {
		root, exact := exactRoot(c, Complex{Re: scaled.Unit(exp)}, 5)
		testkit.Equal(t, fmt.Sprint("the fifth root of 1e", exp), exact && root.Re.Exp() == exp/5, exp%5 == 0)
	}
}
