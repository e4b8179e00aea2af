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
