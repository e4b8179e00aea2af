package rat_test

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
)

func TestContinuedFractions(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		x, _ := draw(t)
		checkTerms(t, x)

		// Runs of ones, and quotients of many words, are the half-GCD's hard cases.
		terms := []sbig.Int{gen.Int[limb.Default](70).Draw(t, "floor")}
		for range rapid.IntRange(0, 6).Draw(t, "runs") {
			terms = append(terms, slices.Repeat([]sbig.Int{sbig.New(1)}, shape.BitLen(t, 150))...)
			terms = append(terms, gen.Int[limb.Default](400).Draw(t, "term").Abs().AddInt64(2))
		}
		testkit.Equal(t, "terms and back", checkTerms(t, rat.FromContinuedFraction(terms...)), terms)
	})(t)

	// These are past the length at which the half-GCD starts on any tier.
	for seed := range 4 {
		size := 40_000
		if limb.Debug {
			size = 3000
		}
		part := func(seed int) sbig.Int {
			return sbig.FromUnsigned(rapid.Custom(func(t *rapid.T) ubig.Uint { return ubig.Convert[limb.Default](ubig.FromLimbs(shape.Words(t, size))) }).Example(seed))
		}
		checkTerms(t, rat.Ratio(part(seed).Add(sbig.New(3).Pow(uint64(size/2*(seed%2)))), part(seed+9)))
	}
}

// checkTerms compares with Euclid's algorithm, a step at a time.
func checkTerms(t testkit.T, x rat.Rat) []sbig.Int {
	t.Helper()
	terms := x.ContinuedFraction()
	a, b, q, r := x.Num().Big(), x.Denom().Big(), new(big.Int), new(big.Int)
	for _, term := range terms {
		testkit.Equal(t, "too many terms", b.Sign(), 1)
		q.DivMod(a, b, r)
		testkit.SameInt(t, "term", term.Big(), q)
		a, b, r = b, r, a
	}
	testkit.Equal(t, "too few terms", b.Sign(), 0)
	testkit.Equal(t, "FromContinuedFraction", rat.FromContinuedFraction(terms...), x)
	return terms
}

func TestNearest(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		x, _ := draw(t)
		bound := rapid.Int64Range(1, 40).Draw(t, "bound")
		if rapid.Bool().Draw(t, "near a tie or a candidate") {
			candidate := func() rat.Rat {
				return rat.New(rapid.Int64Range(-9, 9).Draw(t, "p"), rapid.Int64Range(1, bound).Draw(t, "q"))
			}
			x = candidate().Add(candidate()).Mul(rat.New(1, 2)).Add(rat.New(rapid.Int64Range(-1, 1).Draw(t, "hair"), 1e18))
		}
		// The search goes up the denominators, and takes only what is strictly nearer.
		var best, least *big.Rat
		for q := range bound {
			for _, mode := range []fixed.Mode{fixed.ToNegativeInf, fixed.ToPositiveInf} {
				candidate := testkit.RoundToUnit(x.Big(), big.NewRat(1, q+1), uint8(mode))
				gap := new(big.Rat).Sub(candidate, x.Big())
				if gap.Abs(gap); best == nil || gap.Cmp(least) < 0 {
					best, least = candidate, gap
				}
			}
		}
		same(t, "Nearest", x.Nearest(sbig.New(bound)), best)

		// A fraction is the nearest to anything within half of 1/q² of it.
		y, Y := draw(t)
		hair := rat.Ratio(sbig.New(rapid.Int64Range(-1, 1).Draw(t, "side")), y.Denom().Sqr().Lsh(1).AddInt64(1))
		same(t, "a long bound", y.Add(hair).Nearest(y.Denom()), Y)
	})(t)
	pi := testkit.Must(rat.FromFloat((&bfloat.BinaryContext{Prec: 999}).Pi()))
	testkit.Equal(t, "π", fmt.Sprint(pi.Nearest(sbig.New(1000)), pi.Nearest(sbig.New(100)), pi.ContinuedFraction()[:5]), "355/113 311/99 [3 7 15 1 292]")
}

func TestSimplest(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		end := func() rat.Rat {
			return rat.New(rapid.Int64Range(-200, 200).Draw(t, "p"), rapid.Int64Range(1, 60).Draw(t, "q"))
		}
		lo := end()
		hi := lo.Add(end().Abs().Mul(rat.New(1, rapid.SampledFrom([]int64{1, 100, 1e18}).Draw(t, "narrowing"))))
		if rapid.Bool().Draw(t, "mirrored") {
			lo, hi = hi.Neg(), lo.Neg()
		}
		// The search goes up the denominators, and tries the multiple that is nearest to zero.
		want := new(big.Rat)
		for q := int64(1); want.Cmp(lo.Big()) < 0 || want.Cmp(hi.Big()) > 0; q++ {
			want = testkit.RoundToUnit(lo.Max(rat.Rat{}).Min(hi).Big(), big.NewRat(1, q), uint8(fixed.AwayFromZero))
		}
		testkit.Equal(t, "simplest", rat.Simplest(lo, hi).String(), want.RatString())
	})(t)
	testkit.Panics(t, "an empty interval", ubig.ErrDomain, func() { rat.Simplest(rat.New(1, 2), rat.New(1, 3)) })
}
