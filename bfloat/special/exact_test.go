package special_test

import (
	"fmt"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/special"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// B(2k) is ±2k·T(k)/(4^k·(4^k − 1)) for the tangent numbers T, which the sums of a triangle give.
func TestBernoulliAgainstTangentNumbers(t *testing.T) {
	row := []*big.Int{big.NewInt(1)}
	for n := 2; n <= 700; n++ {
		next := []*big.Int{new(big.Int)}
		for i := range row {
			next = append(next, new(big.Int).Add(next[i], row[len(row)-1-i]))
		}
		want := new(big.Rat)
		if row = next; n%2 == 0 {
			num := new(big.Int).Mul(row[n-1], big.NewInt(int64(n*(n%4-1))))
			want.SetFrac(num, new(big.Int).Lsh(testkit.Pow2(n, -1), uint(n)))
		}
		testkit.Equal(t, fmt.Sprint("B", n), special.Bernoulli(uint64(n)).Big().Cmp(want), 0)
	}
	testkit.Equal(t, "the first", fmt.Sprint(special.Bernoulli(0), special.Bernoulli(1), special.Bernoulli(1<<63+1)), "1 -1/2 0")
	testkit.Panics(t, "too large", ubig.ErrTooLarge, func() { special.Bernoulli(100_002) })
}

func TestSumAndDotRoundOnce(t *testing.T) {
	t.Run("binary", testkit.Repeat(sumAndDot[ufloat.Base2]))
	t.Run("decimal", testkit.Repeat(sumAndDot[ufloat.Base10]))
}

func sumAndDot[B ufloat.Base](t *rapid.T) {
	type float = bfloat.BFloat[limb.Default, B]
	terms := gen.Finite[limb.Default, B](rapid.SampledFrom([]int{2, 9, 150}).Draw(t, "digits"), rapid.SampledFrom([]int64{3, 30, 500}).Draw(t, "spread"))
	x := rapid.SliceOfN(terms, 1, 8).Draw(t, "x")
	for _, v := range x[:rapid.IntRange(0, len(x)).Draw(t, "cancelled")] {
		x = append(x, v.Neg())
	}
	x = rapid.Permutation(x).Draw(t, "order")
	y := rapid.SliceOfN(terms, len(x), len(x)).Draw(t, "y")
	sum, dot := x[0], x[0].Mul(y[0])
	for i := 1; i < len(x); i++ {
		sum, dot = sum.Add(x[i]), dot.Add(x[i].Mul(y[i]))
	}
	settings := bfloat.Context[limb.Default, B]{Prec: rapid.IntRange(0, 40).Draw(t, "prec"), Mode: bfloat.Mode(rapid.IntRange(0, 6).Draw(t, "mode"))}
	check := func(name string, f func(c *bfloat.Context[limb.Default, B]) float, exact float) {
		c, reference := settings, settings
		got, want := f(&c), reference.Round(exact)
		if exact.IsZero() && c.Mode == bfloat.ToNegativeInf { // the exact sums have the signs of the other modes
			want = want.CopySign(got)
		}
		testkit.Equal(t, name, fmt.Sprint(got.Text('g', -1), got.CmpTotal(want), c.Flags), fmt.Sprint(want.Text('g', -1), 0, reference.Flags))
	}
	check("Sum", func(c *bfloat.Context[limb.Default, B]) float { return special.Sum(c, x...) }, sum)
	check("Dot", func(c *bfloat.Context[limb.Default, B]) float { return special.Dot(c, x, y) }, dot)
}

func TestSumsOfFarAndSpecialTerms(t *testing.T) {
	of := func(texts ...string) (all []bfloat.Decimal) {
		for _, text := range texts {
			all = append(all, testkit.Must(new(bfloat.DecimalContext).Parse(text)))
		}
		return all
	}
	for want, terms := range map[string][]bfloat.Decimal{
		"-0 0": of("1", "-1"), "0 0": nil, "-Inf 0": of("1", "-Inf"), "NaN Invalid": of("Inf", "1", "-Inf"), "NaN 0": of("NaN", "Inf"),
		"0.999 Inexact":     of("1e900000000000000", "-1e-900000000000000", "1", "-1e900000000000000"),
		"1e-900000000000 0": of("1e900000000000", "1e-900000000000", "-1e900000000000"),
	} {
		c := &bfloat.DecimalContext{Prec: 3, Mode: bfloat.ToNegativeInf}
		testkit.Equal(t, "Sum", fmt.Sprint(special.Sum(c, terms...), c.Flags), want)
	}
	for place := range 30 { // the last term counts even where the others sum exactly
		c, terms := &bfloat.DecimalContext{Prec: 20, Mode: bfloat.ToZero}, of("1", fmt.Sprint("1e-", place), "-1e-100")
		testkit.Equal(t, fmt.Sprint(terms), special.Sum(c, terms...).String(), c.Round(terms[0].Add(terms[1]).Add(terms[2])).String())
	}
	c, vast := &bfloat.DecimalContext{Prec: 3}, fmt.Sprint("1e", int64(bfloat.MaxExp))
	testkit.Equal(t, "products beyond the range", special.Dot(c, of(vast, "2", vast), of(vast, "3", "-"+vast)).String(), "6")
	testkit.Equal(t, "0·Inf", special.Dot(c, of("0"), of("Inf")).IsNaN(), true)
	testkit.Equal(t, "lengths", special.Dot(c, of("1"), nil).IsNaN(), true)
}
