package interval_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/ufloat"
)

// notTightest names the functions that promise only a valid enclosure.
var notTightest = []string{"Gamma", "Lgamma", "Zeta", "Jn"}

func whole[B ufloat.Base](n int) float[B] { return bfloat.From[limb.Default, B](n) }

// drawOperand favours ends at the edges of domains, at poles, and next to right angles.
func drawOperand[B ufloat.Base](t *rapid.T, digits int) set[B] {
	c := &rounding[B]{Prec: digits}
	end := func() float[B] {
		switch n := whole[B](rapid.IntRange(-12, 12).Draw(t, "n")); rapid.IntRange(0, 3).Draw(t, "kind of end") {
		case 0:
			return n
		case 1:
			return c.Div(c.Mul(n, c.Pi()), whole[B](2))
		default:
			return c.Div(whole[B](rapid.IntRange(-9000, 9000).Draw(t, "thousandths")), whole[B](1000))
		}
	}
	x := end()
	switch rapid.IntRange(0, 3).Draw(t, "kind") {
	case 0:
		return gen.Interval[limb.Default, B](digits, 4).Draw(t, "x")
	case 1:
		return interval.Hull(interval.Point(x), interval.Point(end()))
	}
	return interval.Hull(interval.Point(x), interval.Point(c.Add(x, end().Scale(-rapid.Int64Range(1, int64(digits)+1).Draw(t, "narrowing")))))
}

// drawPoint returns an end of an x that is not empty, a whole number in it, or any other point.
func drawPoint[B ufloat.Base](t *rapid.T, x set[B]) float[B] {
	far := whole[B](20).Add(interval.Abs(x).Lo())
	lo, hi := x.Lo(), x.Hi()
	if lo.IsInf() {
		lo = far.Neg()
	}
	if hi.IsInf() {
		hi = far
	}
	share := new(rounding[B]).Div(whole[B](rapid.IntRange(0, 64).Draw(t, "share")), whole[B](64))
	inside := lo.Add(hi.Sub(lo).Mul(share))
	choices := []float[B]{inside, inside, lo, hi, inside.Floor(), {}}
	return rapid.SampledFrom(choices).Draw(t, "point").Max(lo).Min(hi).Add(float[B]{})
}

func drawContext[B ufloat.Base](t *rapid.T) *rounding[B] {
	c := &rounding[B]{Prec: rapid.SampledFrom([]int{1, 3, 9, 34, 53, 140, 512}).Draw(t, "prec"), Mode: bfloat.Mode(rapid.IntRange(0, 6).Draw(t, "mode"))}
	if rapid.IntRange(0, 3).Draw(t, "range") == 3 {
		c.Emin, c.Emax = -4, rapid.Int64Range(-1, 5).Draw(t, "Emax")
	}
	return c
}

func TestResultsHoldTheValueAtEveryPoint(t *testing.T) {
	t.Run("binary", holdsEveryValue[bfloat.Base2])
	t.Run("decimal", holdsEveryValue[bfloat.Base10])
}

func holdsEveryValue[B ufloat.Base](t *testing.T) {
	for name, op := range operations[B]() {
		t.Run(name, testkit.Repeat(func(t *rapid.T) {
			c, n, digits := drawContext[B](t), rapid.Int64Range(-7, 7).Draw(t, "n"), rapid.SampledFrom([]int{2, 9, 40}).Draw(t, "digits")
			before := *c
			v := [3]set[B]{drawOperand[B](t, digits), drawOperand[B](t, digits), drawOperand[B](t, digits)}
			z := op.of(c, v, n)
			testkit.Equal(t, "the mode afterwards", c.Mode, before.Mode)
			testkit.Equal(t, "DivByZero", c.Flags&bfloat.DivByZero, 0)
			if slices.ContainsFunc(v[:], set[B].IsEmpty) {
				return
			}
			for range 4 {
				at := [3]float[B]{drawPoint(t, v[0]), drawPoint(t, v[1]), drawPoint(t, v[2])}
				down, up := before, before
				down.Mode, up.Mode = bfloat.ToNegativeInf, bfloat.ToPositiveInf
				lo, hi := op.at(&down, at, n), op.at(&up, at, n)
				switch undefined := lo.IsNaN() || lo.IsInf() && down.Flags&bfloat.Overflow == 0; {
				case undefined && c.Flags&bfloat.Invalid == 0:
					t.Fatalf("%v has no value at %v, but gives %v without Invalid", v, at, z)
				case !undefined && (z.Lo().Cmp(lo) > 0 || z.Hi().Cmp(hi) < 0):
					t.Fatalf("%v gives %v, but at %v the value is in [%v, %v]", v, z, at, lo, hi)
				}
			}
		}))
	}
}

// The peers hold binary results to the tightest. So a long binary result tells whether a decimal one is.
func TestDecimalResultsAreTheTightest(t *testing.T) {
	for name, op := range operations[bfloat.Base10]() {
		if slices.Contains(notTightest, name) {
			continue
		}
		inBinary := operations[bfloat.Base2]()[name]
		t.Run(name, testkit.Repeat(func(t *rapid.T) {
			c, long, n := drawContext[bfloat.Base10](t), &bfloat.BinaryContext{Prec: 1900}, rapid.Int64Range(-7, 7).Draw(t, "n")
			var binaries [3]interval.Binary
			var decimals [3]interval.Decimal
			for i := range binaries {
				binaries[i] = drawOperand[bfloat.Base2](t, 9)
				decimals[i] = interval.Convert(new(bfloat.DecimalContext), binaries[i])
			}
			got, want := op.of(c, decimals, n), interval.Convert(&bfloat.DecimalContext{Prec: 600}, inBinary.of(long, binaries, n))
			testkit.Equal(t, "empty", got.IsEmpty(), want.IsEmpty())
			testkit.Equal(t, "Invalid", c.Flags&bfloat.Invalid, long.Flags&bfloat.Invalid)
			if !got.IsEmpty() && (c.NextUp(got.Lo()).Cmp(want.Lo()) <= 0 || c.NextDown(got.Hi()).Cmp(want.Hi()) >= 0) {
				t.Fatalf("%v gives %v, which is wider than %v needs", decimals, got, want)
			}
		}))
	}
}

func TestSpecialFunctionsShrinkWithTheirOperands(t *testing.T) {
	// These include turning points of Γ, ζ and J₂, and a zero of ζ.
	for _, center := range []string{"1.4616321449683623412626595423", "-0.5040830082644554092582693045", "-2.7172628292045741015705806", "-2.6875", "-4.0000000000000000000000000000001", "3.0542369282271403227559", "-9.3", "0.3"} {
		for _, name := range notTightest {
			if center[:3] == "-4." && name != "Zeta" {
				continue
			}
			for _, places := range []int64{3, 9, 18} {
				c := &bfloat.DecimalContext{Prec: 40}
				x, radius := testkit.Must(bfloat.ParseDecimal(center)), bfloat.NewDecimal(1, -places)
				z := operations[bfloat.Base10]()[name].of(c, [3]interval.Decimal{interval.New(x.Sub(radius), x.Add(radius))}, 2)
				value := operations[bfloat.Base10]()[name].at(c, [3]bfloat.Decimal{x}, 2)
				if !interval.Contains(z, value) || interval.Width(c, z).Cmp(radius.Scale(2)) > 0 || c.Err() != nil {
					t.Errorf("%s(%s ± %v) = %v, %v", name, center, radius, z, c.Err())
				}
			}
		}
	}
}
