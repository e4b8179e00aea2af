package peers

import (
	"cmp"
	"math"
	"slices"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/ufloat"
)

// MPFR takes seconds for some of the higher functions at thousands of bits, and the decimal test asks it for 24 times the digits.

func mostBits(name string) int {
	if slices.Contains(HigherFunctions, name) {
		return 700
	}
	return 5000
}

func mostDigits(name string) int {
	if slices.Contains(HigherFunctions, name) {
		return 72
	}
	return 1600
}

// zeros has one of each function, where its terms cancel.
var zeros = map[string]string{
	"Lgamma": "-2.457024738220800623039454147651179543", "Digamma": "1.461632144968362341262659542325721328",
	"Ei": "0.372507410781366634461991866580119133", "Li2": "12.595170369845016128639896500397", "Ai": "-2.338107410459767038489197252446735440",
	"Jn": "2.404825557695772768621631879326454643", "Yn": "0.893576966279167521584887102058338241",
}

// drawHigherArguments aims at the zeros, the poles, the exact cases, and the sizes at which the method changes. Those follow the precision.
func drawHigherArguments[B ufloat.Base](t *rapid.T, name string, prec int) (x, y bfloat.BFloat[limb.Default, B]) {
	type float = bfloat.BFloat[limb.Default, B]
	wide := &bfloat.Context[limb.Default, B]{Prec: rapid.SampledFrom([]int{prec, 4, prec + 30}).Draw(t, "digits")}
	bits := float64(prec)*math.Log2(float64(must64(bfloat.From[limb.Default, B](1).Scale(1).Int64()))) + 60
	reach := map[string]float64{
		"Erf": math.Sqrt(bits), "Erfc": math.Sqrt(bits), "Ai": math.Pow(bits, 2.0/3), "Li2": 3, "Jn": bits / 2, "Yn": bits / 2, "Beta": bits / 2, "UpperGamma": bits,
	}[name]
	draw := func() float {
		mant := gen.Finite[limb.Default, B](wide.Prec, 0).Draw(t, "x")
		withLead := func(lo, hi int) float {
			return mant.Scale(int64(rapid.IntRange(lo, hi).Draw(t, "lead")) - mant.LeadingExp())
		}
		whole := bfloat.From[limb.Default, B](rapid.IntRange(-30, 30).Draw(t, "n"))
		switch rapid.IntRange(0, 11).Draw(t, "kind") {
		case 1:
			return withLead(-2*prec-20, 0)
		case 2:
			return whole
		case 3:
			return wide.Div(whole, bfloat.From[limb.Default, B](4))
		case 4:
			return bfloat.From[limb.Default, B](rapid.IntRange(-3, 3).Draw(t, "near")).Add(withLead(-2*prec, -1))
		case 5:
			return testkit.Must(wide.Parse(cmp.Or(zeros[name], "1")))
		case 6:
			return gen.Float[limb.Default, B](2, 0).Draw(t, "special")
		case 7:
			return bfloat.From[limb.Default, B](whole.Sign()).Scale(-int64(rapid.IntRange(0, 3*prec+20).Draw(t, "power")))
		case 8, 9, 10:
			share := bfloat.FromFloat64[limb.Default, B](float64(rapid.IntRange(-600, 1200).Draw(t, "share")) / 1000 * cmp.Or(reach, bits))
			return wide.Add(share, withLead(-3, -1))
		}
		return withLead(-2, 0)
	}
	if x = draw(); name == "Jn" || name == "Yn" {
		return x, bfloat.From[limb.Default, B](rapid.OneOf(rapid.IntRange(-3, 3), rapid.IntRange(-30, 300)).Draw(t, "order"))
	}
	return x, draw()
}

// mpfrErrs reports the two limits of Beta whose sign MPFR 4.2 has wrong. Package special holds them to values close by.
func mpfrErrs[B ufloat.Base](name string, x, y bfloat.BFloat[limb.Default, B]) bool {
	polesCancel := x.IsInt() && x.Sign() != 0 && x.Equal(y.Neg())
	infinite := x.Sign()*y.Sign() < 0 && (x.IsInf() && !y.IsInt() || y.IsInf() && !x.IsInt())
	return name == "Beta" && (polesCancel || infinite)
}

// betaVanishes reports that x + y alone is a pole of Gamma, so that Beta is 0. Rounded to binary for MPFR, 1.8 and −4.8 would miss the pole.
func betaVanishes(name string, x, y bfloat.Decimal) bool {
	if name != "Beta" || !x.IsFinite() || x.IsInt() {
		return false
	}
	sum := x.Add(y)
	return sum.IsInt() && sum.Sign() <= 0
}
