package series

import (
	"fmt"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/realkit"
	"github.com/bignum/bignum/internal/tests/testkit"
)

// A wrong bound hardly ever shows as a wrong digit, so these tests measure each kernel's true error.

// value returns x with enough precision to judge any result of its length.
func value(x Fixed) *big.Float {
	return realkit.Of(testkit.Big(x), -int64(x.Places()), x.Places()+320)
}

func expect(t testkit.T, name string, got Result, want *big.Float) {
	t.Helper()
	if off := realkit.Distance(want, value(got.Fixed), -int64(got.Places())); off > float64(got.Error) {
		t.Fatalf("%s at %d words is %g units off, and claims %d", name, got.words(), off, got.Error)
	}
}

// margin is how many times a random error must fit in the bound for a plain series. Draws cannot find the worst case, in which all roundings agree, but
// they reach a quarter of it. So a bound that leaves them less room than this is too small for its proof.
const margin = 3

// drawFraction draws a number up to a limit, of which it may be a few units above: any bits, few of them,
// or a table's entry, at which a reduction leaves all but nothing.
func drawFraction(t *rapid.T, w *Work, n int, limit Fixed) Fixed {
	x := w.whole(0, n)
	switch rapid.IntRange(0, 5).Draw(t, "kind") {
	case 0:
		copy(x, shape.Words(t, shape.BitLen(t, 64*n)))
	case 1:
		table := rapid.SampledFrom([]*table{&logs, &angles}).Draw(t, "table")
		entry := w.entry(table, rapid.IntRange(1, levels).Draw(t, "level"), rapid.Uint64Range(1, 32).Draw(t, "j"), min(n, 24))
		vec.AddMulLimb(x.top(entry.words()), entry, rapid.Uint64Range(1, 2).Draw(t, "multiple"))
	default:
		copy(x, shape.Words(t, 64*n-rapid.IntRange(0, 3).Draw(t, "zeros")))
	}
	if vec.Cmp(x, limit.top(n)) > 0 {
		copy(x, limit.top(n))
		vec.Inc(x, rapid.Uint64Range(0, 3).Draw(t, "excess"))
	}
	return x
}

// eachWay runs a property for the tables, the primes and the longest way, each of which is right at any
// length from its least.
func eachWay(t *testing.T, property func(t *rapid.T, w *Work, way, n int)) {
	usual := maxTaylorTerms
	defer func() { maxTaylorTerms = usual }()
	for way, name := range []string{"tables", "primes", "longest"} {
		t.Run(name, testkit.Repeat(func(t *rapid.T) {
			maxTaylorTerms = rapid.SampledFrom([]int{usual, 4}).Draw(t, "terms before a burst")
			n := rapid.OneOf(rapid.IntRange(1, 6), rapid.IntRange(1, 6), rapid.IntRange(1, 26), rapid.SampledFrom([]int{8, 9, 11, 12, 23, 24, 25, 72})).Draw(t, "words")
			if rapid.IntRange(0, 9).Draw(t, "any length") == 9 && way > 0 {
				n = realkit.DrawBits(t, 64) / 64
			}
			w := &Work{Spare: rapid.SampledFrom([]int{0, 0, 1, 20, MaxSpare}).Draw(t, "spare")}
			defer w.Free()
			property(t, w, way, max(n, []int{1, roughWords, 16}[way]))
		}))
	}
}

func TestExp(t *testing.T) {
	eachWay(t, func(t *rapid.T, w *Work, way, n int) {
		x := drawFraction(t, w, n, w.Constant(Ln2, 64*n))
		want := realkit.Exp(value(x))
		expect(t, "Exp", []func(Fixed) Result{w.expByTables, w.expByPrimes, w.expByHalving}[way](x), want)
	})
}

func TestLog(t *testing.T) {
	eachWay(t, func(t *rapid.T, w *Work, way, n int) {
		x := drawFraction(t, w, n, w.whole(1, n))
		x[n] = 1
		expect(t, "Log", []func(Fixed) Result{w.logByTables, w.logByPrimes, w.logByExp}[way](x), realkit.Log(value(x)))
	})
}

func TestSinCos(t *testing.T) {
	eachWay(t, func(t *rapid.T, w *Work, way, n int) {
		x := drawFraction(t, w, n, w.Constant(QuarterPi, 64*n))
		sin, cos := realkit.SinCos(value(x))
		var turn Turn
		[]func(*Turn, Fixed){w.turnByTables, w.turnByPrimes, w.turnByHalving}[way](&turn, x)
		expect(t, "Sin", w.Sin(&turn), sin)
		expect(t, "Cos", w.Cos(&turn), cos)
	})
}

func TestAtan(t *testing.T) {
	eachWay(t, func(t *rapid.T, w *Work, way, n int) {
		y, x := drawFraction(t, w, n, w.whole(1, n)), drawFraction(t, w, n, w.whole(1, n))
		if y[n], x[n] = rapid.Uint64Range(0, 1).Draw(t, "whole"), 1; vec.Cmp(y, x) > 0 {
			y = x
		}
		expect(t, "Atan", []func(y, x Fixed) Result{w.atanByTables, w.atanByPrimes, w.atanBySinCos}[way](y, x), realkit.Atan2(value(y), value(x)))
	})
}

// With no reduction a series has many groups and blocks, and the greatest errors. Horner's rule has its own at the greatest x that it takes.
func TestSeriesAtTheirLimit(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		for range 4 {
			w, n := &Work{Spare: rapid.SampledFrom([]int{0, 0, 1, 20}).Draw(t, "spare")}, rapid.IntRange(1, 20).Draw(t, "words")
			zeros := rapid.SampledFrom([]int{2, 64 * n / maxHornerTerms, 2 + shape.BitLen(t, 30)}).Draw(t, "zeros")
			x, root := w.whole(0, n), w.whole(0, n)
			copy(x, shape.Words(t, 64*n-zeros))
			copy(root, shape.Words(t, 64*n-(zeros+1)/2))
			sum := w.taylor(&expSeries, x, false)
			if w.Spare == 0 {
				sum.Error /= margin
			}
			expect(t, "exp", sum, realkit.Exp(value(x)))
			terms := expSeries.terms(zeros, x.Places())
			powers := w.powersOf(x, len(terms))
			sum.Error = w.sum(sum.Fixed, terms, &powers, false) / (margin * margin) // its proof takes the worst case of three things at once
			expect(t, "exp by powers", sum, realkit.Exp(value(x)))
			_, cos := realkit.SinCos(new(big.Float).Sqrt(value(x)))
			expect(t, "cos", w.taylor(&cosSeries, x, true), cos)

			off := rapid.Uint64Range(0, 20).Draw(t, "error of the argument")
			truth := w.padded(root, n)
			vec.Inc(truth, off)
			one := value(w.whole(1, n))
			sin, _ := realkit.SinCos(value(truth))
			expect(t, "sin", w.odd(&sinSeries, root, off, true), sin)
			expect(t, "atan", w.odd(&arcSeries, root, off, true), realkit.Atan2(value(truth), one))
			ratio := new(big.Float).Quo(new(big.Float).Add(one, value(truth)), new(big.Float).Sub(one, value(truth)))
			expect(t, "atanh", w.odd(&arcSeries, root, off, false), ratio.SetMantExp(realkit.Log(ratio), -1))
		}
	})(t)
}

func TestShort(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		for range 4 {
			checkShort(t)
		}
	})(t)
}

func checkShort(t *rapid.T) {
	x := u128.Float{Mant: nat.Pair(shape.Words(t, 128))}
	x.Exp = rapid.OneOf(rapid.Int64Range(-3, 4), rapid.Int64Range(-60, 60)).Draw(t, "top") - 128
	if rapid.IntRange(0, 3).Draw(t, "kind") == 0 { // next to a multiple of a modulus, where the first quotient is too low
		c, _ := shortConstant(rapid.SampledFrom([]Constant{Ln2, QuarterPi}).Draw(t, "modulus"))
		m, _ := c.Rsh(20).MulWord(rapid.Uint64Range(1, 1<<20).Draw(t, "multiple"))
		m, _ = m.Add(u128.Word(rapid.Uint64Range(0, 1<<21).Draw(t, "excess")))
		x = u128.Float{Mant: m, Exp: -108}.Normalized()
	}
	of := func(v u128.Float, negative bool) *big.Float {
		z := realkit.Of(testkit.Big([]uint64{v.Mant.Lo, v.Mant.Hi}), v.Exp, 400)
		if negative {
			z.Neg(z)
		}
		return z
	}
	X := of(x, false)
	check := func(name string, want *big.Float) func(got u128.Float, negative bool) {
		return func(got u128.Float, negative bool) {
			if off := realkit.Distance(want, of(got, negative), got.Exp); off*margin > ShortError && !got.Mant.IsZero() {
				t.Fatalf("%s of %v is %g units off", name, X, off)
			}
		}
	}
	sin, cos := realkit.SinCos(X)
	check("Sin", sin)(SinShort(x, 0))
	check("Cos", cos)(SinShort(x, 1))
	check("Log", realkit.Log(X))(LogShort(x))
	check("Atan", realkit.Atan2(X, realkit.Of(big.NewInt(1), 0, 400)))(AtanShort(x), false)
	if negative := rapid.Bool().Draw(t, "negative"); x.Top() < 28 { // the oracle's exponents have 32 bits
		check("Exp", realkit.Exp(of(x, negative)))(ExpShort(x, negative), false)
	}
}

func TestEntriesAreNeverTooLarge(t *testing.T) {
	w := new(Work)
	for level := 1; level <= levels; level++ {
		for j := uint64(1); j <= 90; j++ {
			check := func(table *table, want func(above, below *big.Float) *big.Float) {
				over := int64(1) << (table.bits * level)
				truth := want(realkit.Of(big.NewInt(int64(j)), 0, 900), realkit.Of(big.NewInt(over), 0, 900))
				entry := w.entry(table, level, j, 8)
				expect(t, fmt.Sprint("entry ", j, " of level ", level), Result{entry, 2}, truth)
				testkit.Equal(t, "order", value(entry).Cmp(truth), -1)
			}
			if level > 1 || j <= 1<<logBits {
				check(&logs, func(above, below *big.Float) *big.Float {
					return realkit.Log(above.Quo(above.Add(above, below), below))
				})
			}
			if level > 1 || j <= 1<<angleBits {
				check(&angles, realkit.Atan2)
			}
		}
	}
}

// The longest of these cancels common factors at several levels, and shortens its top.
func TestConstants(t *testing.T) {
	for _, n := range []int{1, 2, 9, 40, 150} {
		w := new(Work)
		of := func(v uint64) *big.Float { return value(w.whole(v, n)) }
		for c, want := range map[Constant]*big.Float{QuarterPi: realkit.Atan2(of(1), of(1)), E: realkit.Exp(of(1)), Ln2: realkit.Log(of(2)), Ln10: realkit.Log(of(10))} {
			expect(t, fmt.Sprint("computed constant ", c), Result{w.compute(c, n), 16}, want)
			expect(t, fmt.Sprint("constant ", c), Result{w.Constant(c, 64*n), 2}, want)
		}
	}
	// Machin's formula shares only the splitting with the series for π.
	const n = 4000
	w := new(Work)
	machin := w.arcOfReciprocal(n, 5, true)
	vec.MulLimb(machin, machin, 4, 0)
	vec.Sub(machin, machin, w.arcOfReciprocal(n, 239, true))
	expect(t, "π/4", Result{w.quarterPi(n), 2 + 5*3}, value(machin))
}

func TestPrimesAndRelations(t *testing.T) {
	for _, f := range []*primeFamily{&realPrimes, &gaussianPrimes} {
		v := new(Work).newValues(f, 6)
		for i, prime := range f.primes {
			re, im := realkit.Of(big.NewInt(prime[0]), 0, 700), realkit.Of(big.NewInt(prime[1]), 0, 700)
			want := realkit.Log(re)
			if prime[1] != 0 {
				want.SetMantExp(realkit.Atan2(im, re), 1)
			}
			expect(t, fmt.Sprint("the value of ", prime), Result{v.values[i], 2}, want)
		}
		// choose relies on multiples of at most 4, exponents below 2^28, and sums far above its margin.
		before, total := big.NewFloat(1), 0
		for k, sum := range v.sums {
			if ratio, _ := before.Quo(before, value(sum)).Float64(); ratio < 1.99 || ratio > 6.01 || sum.zeros() > 176 {
				t.Fatalf("relation %d is %g times smaller than the one before", k, ratio)
			}
			before, total = value(sum), total+4*v.sizes[k]
		}
		testkit.Equal(t, "exponents fit", total < 1<<27, true)
	}
}
