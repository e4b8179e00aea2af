package big_test

import (
	std "math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/sbig/big"
	"github.com/bignum/bignum/ubig"
)

// These draws aim at the carries and corrections of the kernels, which differ from tier to tier.

func ours(x *std.Int) *big.Int { return big.IntFromStd(new(std.Int).Set(x)) }

func TestIntegerKernelsAtTheirEdges(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		n := rapid.OneOf(rapid.IntRange(1, 9), rapid.IntRange(1, 70)).Draw(t, "words")
		x, y := gen.BigInt(64*n).Draw(t, "x"), gen.BigInt(64*rapid.IntRange(1, n).Draw(t, "words of y")).Draw(t, "y")
		testkit.SameInt(t, "Mul", new(big.Int).Mul(ours(x), ours(y)).Std(), new(std.Int).Mul(x, y))
		square := ours(x)
		testkit.SameInt(t, "square", new(big.Int).Mul(square, square).Std(), new(std.Int).Mul(x, x))

		related := gen.LimbPairs[uint64](n).Draw(t, "related")
		u, v := ubig.FromLimbs(related.X), ubig.FromLimbs(related.Y)
		testkit.SameInt(t, "Add", u.Add(v).Big(), new(std.Int).Add(u.Big(), v.Big()))
		testkit.Equal(t, "Cmp", u.Cmp(v), u.Big().Cmp(v.Big()))

		pair := gen.Division[uint64](n+rapid.IntRange(0, n).Draw(t, "more words"), n).Draw(t, "pair")
		x, m := testkit.Big(pair.X), testkit.Big(pair.Y)
		q, r := new(big.Int).QuoRem(ours(x), ours(m), new(big.Int))
		testkit.SameInt(t, "Quo", q.Std(), new(std.Int).Quo(x, m))
		testkit.SameInt(t, "Rem", r.Std(), new(std.Int).Rem(x, m))

		m.SetBit(m, 0, 1)
		x = gen.NearMultiple(ubig.FromBig[uint64](m), 128*n).Draw(t, "wide").Big()
		testkit.SameInt(t, "Mod", new(big.Int).Mod(ours(x), ours(m)).Std(), new(std.Int).Mod(x, m))
		x, y = gen.BigBelow(m).Draw(t, "base"), gen.BigUint(70).Draw(t, "exponent")
		testkit.SameInt(t, "Exp", new(big.Int).Exp(ours(x), ours(y), ours(m)).Std(), new(std.Int).Exp(x, y, m))
	})(t)
}

func TestFloatKernelsAtTies(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		prec := 64*rapid.IntRange(1, 45).Draw(t, "words") - rapid.SampledFrom([]int{0, 1, 2, 11, 60}).Draw(t, "spare bits")
		mode := std.RoundingMode(rapid.IntRange(0, 5).Draw(t, "mode"))
		check := func(pairs *rapid.Generator[gen.Pair[bfloat.Binary]], method func(z, x, y *big.Float) *big.Float, theirs func(z, x, y *std.Float) *std.Float) {
			pair := pairs.Draw(t, "pair")
			x, _ := pair.X.Big(0)
			y, _ := pair.Y.Big(0)
			want := theirs(new(std.Float).SetPrec(uint(prec)).SetMode(mode), x, y)
			got := method(new(big.Float).SetPrec(uint(prec)).SetMode(mode), big.FloatFromStd(x), big.FloatFromStd(y))
			testkit.Equal(t, "result", got.Text('p', 0)+got.Acc().String(), want.Text('p', 0)+want.Acc().String())
		}
		check(gen.SumTies[limb.Default, bfloat.Base2](prec), (*big.Float).Add, (*std.Float).Add)
		check(gen.ProductTies[limb.Default, bfloat.Base2](prec), (*big.Float).Mul, (*std.Float).Mul)
		check(gen.QuotientTies[limb.Default, bfloat.Base2](prec), (*big.Float).Quo, (*std.Float).Quo)
	})(t)
}
