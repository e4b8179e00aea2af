//go:build enclosures

package special

import (
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/ballkit"
	"github.com/bignum/bignum/internal/tests/realkit"
	"github.com/bignum/bignum/internal/tests/testkit"
)

// A whole function adds so many bits for its losses that its parts have room to spare. These tests hold each part to its own radius.

func newTrial(r *rapid.T) ballkit.Trial {
	bits := ball.MinBits + shape.BitLen(r, 600)
	return ballkit.Trial{T: r, A: &ball.Arithmetic{Bits: bits}, Prec: bits + 700}
}

// drawPositive returns a ball from 2^−8 to 2^most that is good to 30 bits or more, and a point in it.
func drawPositive(t ballkit.Trial, most int64) (*ball.Ball, *big.Float) {
	x := t.A.Float(math.Exp2(rapid.Float64Range(-8, float64(most)).Draw(t.T, "logarithm")))
	if rapid.IntRange(0, 3).Draw(t.T, "inexact") == 3 {
		x.Widen(x.Top() - 30 - int64(shape.BitLen(t.T, t.A.Bits)))
	}
	return x, t.Point(x)
}

func TestStirlingsSeriesEnclosesItsRest(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := newTrial(r)
		x, X := drawPositive(t, 12)
		g := positiveGamma(t.A, x)
		t.Encloses("Lgamma", t.A.Add(g.log, t.A.Log(g.factor)), realkit.Function("Lgamma", X), 16, x)
		t.Encloses("Digamma", positiveDigamma(t.A, x), realkit.Function("Digamma", X), 8, x)
	})(t)
}

// Terms fall slowly at the least argument of an asymptotic series, so there its rest is nearest to the bound.
func TestAsymptoticSeriesEncloseTheirRests(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := newTrial(r)
		a, beyond := t.A, int64(shape.BitLen(r, 2000))
		x := int64(float64(int64(a.Bits)+2*eiSlack(a)+asymptoticMargin)*math.Ln2) + 1 + beyond
		if rapid.Bool().Draw(r, "negative") {
			x = -x
		}
		t.Encloses("Ei", asymptoticEi(a, a.Int(x)), t.New().Quo(realkit.Function("Ei", t.Int(x)), realkit.Exp(t.Int(x))), 0)

		n := rapid.Int64Range(0, 3).Draw(r, "order")
		x = int64(float64(a.Bits+2*asymptoticMargin)*math.Ln2/2) + 2 + beyond
		scale := t.New().Sqrt(t.New().Mul(t.Int(x), realkit.Function("Pi", t.Int(0))))
		t.Encloses("Jn", hankel(a, n, 1, a.Int(x), n), scale.Mul(scale, realkit.Function("Jn", t.Int(x), t.Int(n))), 0)
	})(t)
}

func TestZetaEnclosesItsRest(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := newTrial(r)
		if s, S := drawPositive(t, 10); math.Abs(s.Rough()-1) > 0.01 {
			t.Encloses("Zeta", positiveZeta(t.A, s, t.A.AddInt(s, -1)), realkit.Function("Zeta", S), 16, s)
		}
		k := rapid.IntRange(2, 40).Draw(r, "whole")
		t.Encloses("a whole Zeta", wholeZetas(t.A, k)[k], realkit.Function("Zeta", t.Int(int64(k))), 0)
	})(t)
}

func TestTheMeanEnclosesItsRest(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := newTrial(r)
		x, X := drawPositive(t, 12)
		y := t.A.Add(x, t.A.Int(1).Scale(-int64(shape.BitLen(r, t.A.Bits))))
		if y = t.A.Midpoint(y); rapid.Bool().Draw(r, "a poor operand") {
			y.Widen(y.Top() - 12)
		}
		truth := realkit.Function("AGM", X, t.Point(y))
		t.Encloses("AGM", agm(t.A, x, y), truth, truth.MantExp(nil), x, y)
	})(t)
}

// From a poor start, the step's own error is all of the radius.
func TestANewtonStepEnclosesTheRoot(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := newTrial(r)
		mant, exp := rapid.Uint64Range(1<<19, 1<<20).Draw(r, "mantissa"), -rapid.Int64Range(21, 40).Draw(r, "depth")
		complement := rapid.Bool().Draw(r, "complement")
		root := realkit.Function(map[bool]string{false: "Erfinv", true: "Erfcinv"}[complement], realkit.Of(new(big.Int).SetUint64(mant), exp, t.Prec))
		rough, _ := root.Float64()
		start := t.A.Float(rough * (1 + math.Exp2(-rapid.Float64Range(7, 40).Draw(r, "good bits"))))
		t.Encloses("the step", newtonStep(binary, t.A, scaled.Binary.New(scaled.Plus, integer.Word(mant), exp), complement, start), root, t.A.Bits)
	})(t)
}

// The terms that are left out are greatest where x is furthest from a whole number.
func TestTaylorsSeriesForGammaEnclosesItsRest(t *testing.T) {
	for places := int64(minShortPlaces); places <= 128; places++ {
		for _, x := range []int64{511, 513, 1535, 1537} {
			got := try{places: places}.gamma(ball.IntShort(x).Scale(-10))
			known := ballkit.ShortEncloses(t, "Gamma", got, func() *big.Float { return realkit.Function("Gamma", realkit.Of(big.NewInt(x), -10, ballkit.ShortPrec)) })
			testkit.Equal(t, "it is not vague", known, true)
		}
	}
}

// drawBesideFraction returns a ball at a short fraction, or at any distance from one, and a point in it. Most distances are near those at which a way begins.
func drawBesideFraction(t ballkit.Trial, num, den int64) (*ball.Ball, *big.Float) {
	a := t.A
	defer a.Restore(a.Raise(200))
	bits := a.Bits - 200
	depth := rapid.OneOf(rapid.IntRange(bits/2-4, bits/2+4), rapid.IntRange(bits-12, bits), rapid.IntRange(60, bits), rapid.Just(bits+150)).Draw(t.T, "depth")
	x := a.Midpoint(a.Add(a.Div(a.Int(num), a.Int(den)), a.Int(255).Scale(-int64(depth+8)).WithSign(num > 0 && rapid.Bool().Draw(t.T, "below"))))
	if rapid.IntRange(0, 3).Draw(t.T, "inexact") == 3 {
		x.Widen(-int64(depth + 1 + shape.BitLen(t.T, 8)))
	}
	return x, t.Point(x)
}

// newFractionTrial lets the ways for fractions begin at the precisions of a trial.
func newFractionTrial(r *rapid.T) ballkit.Trial {
	least, leastSplit := minFractionBits, minSplitGammaBits
	r.Cleanup(func() { minFractionBits, minSplitGammaBits = least, leastSplit })
	minFractionBits, minSplitGammaBits = 200, 300
	bits := rapid.SampledFrom([]int{200, 200, 300, 300, 300, 3000}).Draw(r, "least bits") + shape.BitLen(r, 400)
	return ballkit.Trial{T: r, A: &ball.Arithmetic{Bits: bits}, Prec: 2*bits + 900}
}

func TestGammaIsEnclosedBesideFractions(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := newFractionTrial(r)
		x, X := drawBesideFraction(t, rapid.Int64Range(0, 300).Draw(r, "num"), rapid.SampledFrom([]int64{1, 2, 3, 4, 7, 1000}).Draw(r, "den"))
		g := positiveGamma(t.A, x)
		t.Encloses("Lgamma", t.A.Add(g.log, t.A.Log(g.factor)), realkit.Function("Lgamma", X), 16, x)
		t.Encloses("Digamma", positiveDigamma(t.A, x), realkit.Function("Digamma", X), 16-2*int(min(x.Top(), 0)), x)
	})(t)
}

func TestZetaIsEnclosedBesideFractions(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := newFractionTrial(r)
		s, S := drawBesideFraction(t, 1+int64(shape.BitLen(r, 40)), rapid.SampledFrom([]int64{1, 1, 1, 2, 3}).Draw(r, "den"))
		before := t.A.Raise(400)
		gap := t.A.AddInt(s, -1)
		t.A.Restore(before)
		t.Encloses("Zeta", positiveZeta(t.A, s, gap), realkit.Function("Zeta", S), 16-int(min(gap.Top(), 0)), s)
	})(t)
}

func TestTheConstantsAreEnclosed(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := ballkit.NewTrial(r, ball.MinBits)
		t.Encloses("Euler", eulerByBessel(t.A), realkit.Function("Euler", t.Int(0)), 0)
		k := rapid.Int64Range(2, 9).Draw(r, "whole")
		t.Encloses("Borwein's sum", borweinZeta(t.A, k), realkit.Function("Zeta", t.Int(k)), 0)
	})(t)
}
