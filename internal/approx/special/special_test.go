package special

import (
	"fmt"
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/tests/realkit"
	"github.com/bignum/bignum/internal/tests/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
)

var binary = ziv.For(&rounding.Settings{Prec: 53}, scaled.Binary)

func fromFloat(f float64) number {
	fraction, exp := math.Frexp(math.Abs(f))
	return scaled.Binary.New(scaled.SignOf(f < 0), integer.Word(uint64(fraction*(1<<53))), int64(exp-53))
}

// measure returns the error of a formula at so many bits, in units of the radius that it claims, and the bits that it is good to. The truth
// is the same formula at a far higher precision, where it takes more terms or another method.
func measure(bits int, f ziv.Formula) (share float64, good int64) {
	rough, fine := f(&ball.Arithmetic{Bits: bits}), f(&ball.Arithmetic{Bits: 3*bits + 200})
	if rough.Vague() || fine.Vague() {
		return 0, 0
	}
	value := func(x *ball.Ball) *big.Float {
		words, exp := x.Mid()
		v := realkit.Of(testkit.Big(words), exp-rough.Top(), 4*bits+400)
		if x.Negative() {
			v.Neg(v)
		}
		return v
	}
	count, exp := rough.Radius()
	return realkit.Distance(value(rough), value(fine), exp-rough.Top()) / float64(count), rough.Top() - exp - 31
}

func TestErrorsKeepToTheirBounds(t *testing.T) {
	c := binary
	// Each takes a share of the precision at about which its method changes, and a second one for its other argument.
	formulas := map[string]func(x, y, bits float64) ziv.Formula{
		"gamma": func(x, _, bits float64) ziv.Formula {
			return func(a *ball.Arithmetic) *ball.Ball { return gammaOf(c, a, fromFloat(x*bits/3+1e-9)).value(c, a) }
		},
		"digamma": func(x, _, bits float64) ziv.Formula {
			return func(a *ball.Arithmetic) *ball.Ball { return positiveDigamma(a, a.Float(math.Abs(x)*bits/3)) }
		},
		"upper gamma": func(x, y, bits float64) ziv.Formula {
			s, x := math.Round(y*bits/4)+math.Mod(math.Floor(y*1e4), 3)*0.3, math.Abs(x)*bits
			return upperGamma{c, fromFloat(s), fromFloat(x), s, math.Log(x)}.formula
		},
		"erf": func(x, _, bits float64) ziv.Formula {
			x = math.Sqrt(math.Abs(x) * bits / 3)
			return func(a *ball.Arithmetic) *ball.Ball { return erf(c, a, argumentOf(c, fromFloat(x)), tailBits(x)) }
		},
		"erfc": func(x, _, bits float64) ziv.Formula {
			x = math.Sqrt(math.Abs(x) * bits)
			return func(a *ball.Arithmetic) *ball.Ball { return erfc(c, a, argumentOf(c, fromFloat(x)), tailBits(x)) }
		},
		"inverses": func(x, y, bits float64) ziv.Formula {
			return func(a *ball.Arithmetic) *ball.Ball {
				return newton(c, a, fromFloat(math.Exp2(-1-math.Abs(x)*bits)), y < 0)
			}
		},
		"Bessel": func(x, y, bits float64) ziv.Formula {
			x = math.Abs(x) * bits / 2
			return bessel{c, int64(y * y * y * y * 10), fromFloat(x), y < 0, x}.formula
		},
		"Airy": func(x, _, bits float64) ziv.Formula {
			return func(a *ball.Arithmetic) *ball.Ball { return airy(c, a, fromFloat(x*math.Pow(bits/2, 2.0/3))) }
		},
		"Ei": func(x, _, bits float64) ziv.Formula {
			return func(a *ball.Arithmetic) *ball.Ball { return ei(c, a, argumentOf(c, fromFloat(x*bits))) }
		},
		"Li2": func(x, _, _ float64) ziv.Formula {
			return func(a *ball.Arithmetic) *ball.Ball { return li2(c, a, fromFloat(1.5*x)) }
		},
		"zeta": func(x, _, bits float64) ziv.Formula {
			s := fromFloat(math.Pow(x/1.7, 4)*bits + 1e-9)
			return func(a *ball.Arithmetic) *ball.Ball {
				return positiveZeta(a, c.Enclose(a, s), c.Enclose(a, plusInt(c, s, -1)))
			}
		},
		"AGM": func(x, y, _ float64) ziv.Formula {
			return func(a *ball.Arithmetic) *ball.Ball { return agm(a, a.Float(math.Abs(x)), a.Float(math.Exp2(y*y*y*9))) }
		},
	}
	for name, formula := range formulas {
		t.Run(name, func(t *testing.T) {
			worst := 0.0
			testkit.Repeat(func(t *rapid.T) {
				share := func() float64 { return (float64(rapid.Uint16().Draw(t, "share")*40_503) - 32_767.51) / 16_384 }
				bits := ball.MinBits + 16 + shape.BitLen(t, 400)
				off, good := measure(bits, formula(share(), share(), float64(bits)))
				if worst = max(worst, off); off > 1 || good < int64(bits-48) {
					t.Fatalf("at %d bits it claims %d, and is off by %.3g of its radius", bits, good, off)
				}
			})(t)
			t.Logf("the worst error is %.2g of the radius", worst)
		})
	}
}

// From a poor start, the step's own error is all of the radius.
func TestANewtonStepHoldsTheRoot(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		target, complement := fromFloat(math.Exp2(-rapid.Float64Range(1, 20).Draw(t, "depth"))), rapid.Bool().Draw(t, "complement")
		a := &ball.Arithmetic{Bits: 300}
		root := newton(binary, a, target, complement)
		start := a.Float(root.Rough() * (1 + math.Exp2(-rapid.Float64Range(7, 40).Draw(t, "good bits"))))
		next := newtonStep(binary, a, target, complement, start)
		count, exp := next.Radius()
		if off := a.Sub(a.Midpoint(next), root).Rough(); math.Abs(off) > math.Ldexp(float64(count), int(exp)) {
			t.Fatalf("off by %.3g, with a radius of %d·2^%d", off, count, exp)
		}
	})(t)
}

func TestALostPartLosesTheProduct(t *testing.T) {
	a := &ball.Arithmetic{Bits: 64}
	testkit.Equal(t, "the power", expTimes(binary, a, nil, a.Int(1)) == nil, true)
	testkit.Equal(t, "the factor of a vast power", expTimes(binary, a, a.Int(1).Scale(100), a.Int(1).Widen(2)) == nil, true)
}

// A table too large to keep is computed in runs. This one is so at a low precision only because it is asked for so many.
func TestTablesAreTheSameInRuns(t *testing.T) {
	ones := &table{compute: func(a *ball.Arithmetic, lo, hi int) (all []*ball.Ball) {
		for k := lo; k < hi; k++ {
			all = append(all, a.Int(int64(k+1)).Kept())
		}
		return all
	}}
	a := &ball.Arithmetic{Bits: 8000}
	x := a.Int(1).Scale(-2)
	sum := ones.polynomial(a, 4100, x) // all but 2^−8180 of 1/(1 − x)²
	testkit.Equal(t, "kept", ones.known.Load() != nil, false)
	testkit.Equal(t, "error", a.Sub(a.Mul(sum, a.Int(9)), a.Int(16)).Bound() < -7950, true)
}

func TestShortFormulasKeepToTheirBounds(t *testing.T) {
	c := binary
	gamma := func(a *ball.Arithmetic, x number) *ball.Ball { return gammaOf(c, a, x).value(c, a) }
	testkit.Repeat(func(t *rapid.T) {
		draw := func() float64 { return (float64(rapid.Uint16().Draw(t, "share")*40_503) - 32_767.51) / 32_768 }
		x, y, n := draw()*math.Exp2(2+4*draw()), math.Abs(draw())*20, int64(math.Abs(draw())*35)
		u, v, try := fromFloat(x), fromFloat(y), tryFor(ziv.For(&rounding.Settings{Prec: rapid.IntRange(2, 116).Draw(t, "prec")}, scaled.Binary))
		check := func(name string, got short, truth ziv.Formula) {
			if math.IsNaN(got.Rough()) {
				return
			}
			// All that the short ball agrees on must be so for the truth.
			negative, m, exp := got.Mid()
			wantNegative, want, wantExp := truth(&ball.Arithmetic{Bits: 400}).Short().Mid()
			testkit.Equal(t, name+" is negative", negative, wantNegative)
			for bits := 66; bits < 127 && got.Agrees(bits); bits++ {
				testkit.Equal(t, fmt.Sprint(name, " to ", bits, " bits"), fmt.Sprint(m.Rsh(uint(128-bits)), exp), fmt.Sprint(want.Rsh(uint(128-bits)), wantExp))
			}
		}
		s, positive := c.EncloseShort(u), argumentOf(c, u.Abs())
		check("gamma", try.gamma(s), func(a *ball.Arithmetic) *ball.Ball { return gamma(a, u) })
		check("upper gamma", try.upperGamma(s, c.EncloseShort(v)), upperGamma{c, u, v, x, math.Log(y)}.formula)
		check("erf", try.erf(s.WithSign(false), 0), func(a *ball.Arithmetic) *ball.Ball { return erf(c, a, positive, tailBits(x)) })
		check("erfc", try.erfc(s.WithSign(false)), func(a *ball.Arithmetic) *ball.Ball { return erfc(c, a, positive, tailBits(x)) })
		check("Jn", try.jn(n, s.WithSign(false)), bessel{c, n, u.Abs(), false, math.Abs(x)}.formula)
		check("Ai", try.airy(s), func(a *ball.Arithmetic) *ball.Ball { return airy(c, a, u) })
		check("Li2", try.li2(s), func(a *ball.Arithmetic) *ball.Ball { return li2(c, a, u) })
	})(t)
}
