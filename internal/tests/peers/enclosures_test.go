//go:build enclosures

package peers

import (
	"fmt"
	"maps"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/cmplx"
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/tests/realkit"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// A bound that is too small shows in a result only once in millions of calls. So these tests look at each ball before it is rounded, and ask Arb
// whether it holds the true value. Decimal operands and long binary ones give the formulas balls with a radius.

// An enclosure is (mid ± radius)·2^exp.
type enclosure struct {
	mid    *big.Int
	radius *big.Float
	exp    int64
}

// bits returns the precision at which the truth is known to a millionth of the radius.
func (e enclosure) bits() int { return e.mid.BitLen() - min(e.radius.MantExp(nil), 0) + 20 }

// share returns the distance from the middle to z, in radii.
func (e enclosure) share(z realkit.Number) float64 {
	if shift := z.Exp - e.exp; max(shift, -shift) < 1<<24 {
		off := realkit.Of(z.Mant, shift, e.bits()+64)
		share, _ := off.Quo(off.Sub(off, new(big.Float).SetInt(e.mid)), e.radius).Float64()
		return math.Abs(share)
	}
	return math.Inf(1)
}

// enclosuresOf returns the inexact balls that f rounds.
func enclosuresOf(f func()) (all []enclosure) {
	add := func(negative bool, words []uint64, exp int64, radius func(mid *big.Int) *big.Float) {
		e := enclosure{mid: testkit.Big(words), exp: exp}
		if e.radius = radius(e.mid); negative {
			e.mid.Neg(e.mid)
		}
		if e.radius.Sign() != 0 {
			all = append(all, e)
		}
	}
	ziv.Observe(func(x *ball.Ball) {
		words, exp := x.Mid()
		add(x.Negative(), words, exp, func(*big.Int) *big.Float {
			return realkit.Of(new(big.Int).SetUint64(x.Radius().Count), max(x.Radius().Exp-exp, -1000), 64)
		})
	}, func(x ball.Short) {
		if mid := x.Mid(); !x.IsVague() {
			add(x.Negative(), []uint64{mid.Mant.Lo, mid.Mant.Hi}, mid.Exp, func(mid *big.Int) *big.Float {
				return new(big.Float).Mul(new(big.Float).SetInt(mid), big.NewFloat(x.Radius()))
			})
		}
	})
	defer ziv.Observe(func(*ball.Ball) {}, func(ball.Short) {})
	f()
	return all
}

// A tally counts the balls that were checked, and keeps the worst error.
type tally struct {
	balls int
	worst float64
}

// check fails unless each ball that f rounds holds a part of the call's result. It passes over results that are out of range, whose balls are stand-ins.
func (s *tally) check(t testkit.T, what func() string, call realkit.Call, parts []bool, f func() bfloat.Flags) {
	var flags bfloat.Flags
	all := enclosuresOf(func() { flags = f() })
	if len(all) == 0 || flags&(bfloat.Overflow|bfloat.Underflow|bfloat.Invalid) != 0 {
		return
	}
	bits := 0
	for _, e := range all {
		bits = max(bits, e.bits())
	}
	var truths []realkit.Number
	for _, call.Imaginary = range parts {
		truth, ok := call.Value(bits)
		if !ok {
			return
		}
		truths = append(truths, truth)
	}
	for _, e := range all {
		share := min(e.share(truths[0]), e.share(truths[len(truths)-1]))
		if s.balls, s.worst = s.balls+1, max(s.worst, share); share > 1+1e-5 {
			t.Fatalf("%s: a ball of %d bits is off by %.3g times its radius", what(), e.mid.BitLen(), share)
		}
	}
}

func (s *tally) report(t *testing.T) {
	if t.Logf("%d balls; the worst error is %.2g of the radius", s.balls, s.worst); s.balls == 0 {
		t.Error("no ball was checked")
	}
}

func isDecimal[B ufloat.Base]() bool {
	return must64(bfloat.From[limb.Default, B](1).Scale(1).Int64()) == 10
}

func numberOf[B ufloat.Base](x bfloat.BFloat[limb.Default, B]) realkit.Number {
	mant, exp := x.MantExp()
	return realkit.Number{Mant: mant.Big(), Exp: exp, Decimal: isDecimal[B]()}
}

func checkReal[B ufloat.Base](t testkit.T, s *tally, name string, prec int, x, y bfloat.BFloat[limb.Default, B]) {
	polesCancel := name == "Beta" && x.IsInt() && y.IsInt() && (x.Sign() <= 0 || y.Sign() <= 0)
	signedZero := strings.HasPrefix(name, "Atan2") && (x.IsZero() || y.IsZero()) // which Arb does not have
	probes := name == "Compound" && x.LeadingExp() > int64(4*prec)               // it then rounds the power of x alone, to see if that is exact
	if !x.IsFinite() || !y.IsFinite() || polesCancel || signedZero || probes {
		return
	}
	c, call := &bfloat.Context[limb.Default, B]{Prec: prec}, realkit.Call{Name: name}
	call.X[0], call.Y[0] = numberOf(x), numberOf(y)
	s.check(t, func() string { return fmt.Sprintf("%s(%.60v, %.60v) to %d digits", name, x, y, prec) }, call, []bool{false}, func() bfloat.Flags {
		if special, ok := SpecialFunctions[B]()[name]; ok {
			special(c, x, y)
		} else {
			functions(c)[name](x, y)
		}
		return c.Flags
	})
}

// drawDigits draws a precision in the base B, which half of the time allows a first try in two words.
func drawDigits[B ufloat.Base](t *rapid.T, mostBits int) int {
	bits := min(realkit.DrawBits(t, 8), mostBits)
	if rapid.Bool().Draw(t, "short") {
		bits = rapid.IntRange(8, 116).Draw(t, "bits")
	}
	if isDecimal[B]() {
		return bits * 3 / 10
	}
	return bits
}

func realProperty[B ufloat.Base](s *tally, name string) func(*rapid.T) {
	mostBits := realkit.MostBits
	if slices.Contains(HigherFunctions, name) { // the test below takes these further
		mostBits = 1500
	}
	return func(t *rapid.T) {
		prec := drawDigits[B](t, mostBits)
		x, y := drawArguments[B](t, name, prec)
		checkReal(t, s, name, prec, x, y)
	}
}

func TestRealFunctionsEncloseTheirValues(t *testing.T) {
	names := append(slices.Sorted(maps.Keys(functions(new(bfloat.BinaryContext)))), "Erfinv", "Erfcinv")
	arithmetic := []string{"Add", "Sub", "Mul", "Div", "Sqrt"} // which uses no balls
	for _, name := range slices.DeleteFunc(names, func(name string) bool { return slices.Contains(arithmetic, name) }) {
		t.Run(name, func(t *testing.T) {
			var s tally
			testkit.Repeat(realProperty[ufloat.Base2](&s, name))(t)
			testkit.Repeat(realProperty[ufloat.Base10](&s, name))(t)
			s.report(t)
		})
	}
}

// The arguments lie on both sides of each switch of method, which moves with the precision. The higher precision sums short fractions by binary splitting.
func TestHigherFunctionsEncloseLongValues(t *testing.T) {
	for _, name := range HigherFunctions {
		t.Run(name, func(t *testing.T) {
			var s tally
			for _, prec := range []int{5000, realkit.MostBits} {
				for i, pair := range longArguments(name, float64(prec)) {
					c := &bfloat.BinaryContext{Prec: prec}
					x, y := bfloat.BinaryFromFloat64(pair[0]), bfloat.BinaryFromFloat64(pair[1])
					if i%2 == 1 {
						x = c.FMA(x, RandomBinary(prec, -20, uint64(i)), x)
					}
					checkReal(t, &s, name, prec, x, y)
				}
			}
			s.report(t)
		})
	}
}

// longArguments returns pairs of operands. The first of every second pair is then given a long tail.
func longArguments(name string, bits float64) (pairs [][2]float64) {
	around := func(edge float64) []float64 { return []float64{edge * 0.98, edge * 1.04} }
	each := func(y float64, lists ...[]float64) {
		for _, x := range slices.Concat(lists...) {
			pairs = append(pairs, [2]float64{x, y})
		}
	}
	switch few, reach := []float64{0.75, -2.3}, bits*math.Ln2; name {
	case "Gamma", "Lgamma", "Digamma":
		each(0, few, around(0.3*bits), []float64{1, 1e9})
	case "Zeta":
		each(0, []float64{3, -2.3, bits / 8})
	case "Erf", "Erfc":
		each(0, few, around(math.Sqrt(reach/16)), around(math.Sqrt(reach/2)), around(math.Sqrt(reach)))
	case "Erfinv", "Erfcinv":
		each(0, []float64{0.25, 0.99, 1e-200})
	case "Ei":
		each(0, few, around(reach), around(-reach))
	case "Ai":
		edge := math.Pow(0.75*reach, 2.0/3)
		each(0, few, around(edge), around(-edge))
	case "Jn", "Yn":
		each(3, []float64{0.75, 30}, around(reach/2))
		each(300, []float64{0.75, 400}, around(reach/2))
	case "Li2":
		each(0, []float64{0.5, -0.7, -3, 0.8, 1.5, 7})
	case "UpperGamma":
		each(1.5, few, []float64{-4})
		each(0.9*reach, few)
		each(1.1*reach, few)
	default:
		each(1.7, []float64{0.75, 1e-30})
	}
	return pairs
}

// Such an operand is far longer than the precision, and the result may lie as near to a number that ends. Later rounds of Ziv's loop then take ways of their own.
func TestFunctionsEncloseTheirValuesBesideWholeNumbers(t *testing.T) {
	for name := range strings.FieldsSeq("Gamma Lgamma Digamma Zeta Beta UpperGamma Exp Log Log2 Pow") {
		t.Run(name, func(t *testing.T) {
			var s tally
			testkit.Repeat(func(t *rapid.T) {
				depth := rapid.SampledFrom([]int64{10, 40, 40, 250, 500, 1500}).Draw(t, "depth") + rapid.Int64Range(0, 60).Draw(t, "more")
				gap := bfloat.NewDecimal(rapid.Int64Range(-9, 9).Draw(t, "gap")|1, -depth)
				x := new(bfloat.DecimalContext).Add(bfloat.NewDecimal(rapid.Int64Range(-4, 6).Draw(t, "whole"), 0), gap)
				y := bfloat.NewDecimal(rapid.Int64Range(-30, 60).Draw(t, "tenths"), -1)
				checkReal(t, &s, name, rapid.SampledFrom([]int{16, 50, 500}).Draw(t, "digits"), x, y)
			})(t)
			s.report(t)
		})
	}
}

func complexProperty[B ufloat.Base](s *tally, name string) func(*rapid.T) {
	parts := func(z cmplx.Complex[limb.Default, B]) [2]realkit.Number {
		return [2]realkit.Number{numberOf(z.Real()), numberOf(z.Imag())}
	}
	return func(t *rapid.T) {
		c := &bfloat.Context[limb.Default, B]{Prec: drawDigits[B](t, 2000)}
		z, w := drawComplexPair[B](t, name, c.Prec)
		if z.Real().IsZero() || z.Imag().IsZero() { // the real functions serve the axes
			return
		}
		what := func() string { return fmt.Sprintf("%s(%v, %v) to %d digits", name, z, w, c.Prec) }
		s.check(t, what, realkit.Call{Name: name, X: parts(z), Y: parts(w)}, []bool{false, true}, func() bfloat.Flags {
			ComplexFunctions[B]()[name](c, z, w)
			return c.Flags
		})
	}
}

func TestComplexFunctionsEncloseTheirValues(t *testing.T) {
	for name := range strings.FieldsSeq("Div Pow PowInt Rect Sqrt Exp Log Log10 Phase Tan Cot Sinh Cosh Tanh Asin Acos Acosh Atanh") {
		t.Run(name, func(t *testing.T) {
			var s tally
			testkit.Repeat(complexProperty[ufloat.Base2](&s, name))(t)
			testkit.Repeat(complexProperty[ufloat.Base10](&s, name))(t)
			s.report(t)
		})
	}
}
