package sbig_test

import (
	"cmp"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
)

func TestAccumulator(t *testing.T) {
	testkit.DebugProperties(t, accumulator[testkit.U8], accumulator[testkit.U16], accumulator[testkit.U32], accumulator[uint64])
}

func accumulator[L limb.Type](t *rapid.T) {
	var a, other sbig.Accumulator[L]
	want := new(bigInt)
	for range 12 {
		x, X := draw[L](t)
		y, Y := draw[L](t)
		w, _ := y.Wrap(64).Int64()
		n := uint(shape.BitLen(t, 200))
		if rapid.Bool().Draw(t, "factor of a word") {
			y, Y = sbig.From[L](w), big.NewInt(w)
		}
		before, old := a.Value(), new(bigInt).Set(want)

		// b holds x, and now and then is a itself.
		b := &other
		if other.Set(x); rapid.IntRange(0, 3).Draw(t, "itself") == 3 && old.BitLen() < 9000 {
			b, x, X = &a, before, old
		}
		divide := func(oracle func(x, y *bigInt) *bigInt, do func()) {
			if X.Sign() == 0 {
				testkit.Panics(t, "by zero", ubig.ErrDivByZero, do)
			} else {
				do()
				oracle(want, X)
			}
		}
		rapid.SampledFrom([]func(){
			func() { a.Set(x); want.Set(X) },
			func() { a.Add(x); want.Add(want, X) },
			func() { a.Sub(x); want.Sub(want, X) },
			func() { a.Mul(x); want.Mul(want, X) },
			func() { a.Neg(); want.Neg(want) },
			func() { a.AddMul(x, y); want.Add(want, new(bigInt).Mul(X, Y)) },
			func() { a.SubMul(x, y); want.Sub(want, new(bigInt).Mul(X, Y)) },
			func() { a.SetAcc(b); want.Set(X) },
			func() { a.AddAcc(b); want.Add(want, X) },
			func() { a.SubAcc(b); want.Sub(want, X) },
			func() { a.MulAcc(b); want.Mul(want, X) },
			func() { a.AddMulAcc(b, y); want.Add(want, new(bigInt).Mul(X, Y)) },
			func() { a.SubMulAcc(b, y); want.Sub(want, new(bigInt).Mul(X, Y)) },
			func() { divide(want.Quo, func() { a.Quo(x) }) },
			func() { divide(want.Quo, func() { a.QuoAcc(b) }) },
			func() { divide(want.Rem, func() { a.Rem(x) }) },
			func() { divide(want.Rem, func() { a.RemAcc(b) }) },
			func() { divide(want.Div, func() { a.Div(x) }) },
			func() { divide(want.Div, func() { a.DivAcc(b) }) },
			func() { divide(want.Mod, func() { a.Mod(x) }) },
			func() { divide(want.Mod, func() { a.ModAcc(b) }) },
			func() { a.AddInt64(w); want.Add(want, big.NewInt(w)) },
			func() { a.SubInt64(w); want.Sub(want, big.NewInt(w)) },
			func() { a.MulInt64(w); want.Mul(want, big.NewInt(w)) },
			func() { a.Lsh(n); want.Lsh(want, n) },
			func() { a.Rsh(n); want.Rsh(want, n) },
			func() {
				_, r := want.QuoRem(want, big.NewInt(cmp.Or(w, 1)), new(bigInt))
				testkit.Equal(t, "remainder", a.QuoRemInt64(cmp.Or(w, 1)), r.Int64())
			},
		}).Draw(t, "step")()
		same(t, "value", a.Value(), want)
		same(t, "earlier value", before, old)
		if b != &a {
			same(t, "operand", b.Value(), X)
			testkit.Equal(t, "CmpAcc", a.CmpAcc(b), want.Cmp(X))
		}
		testkit.Equal(t, "order", [3]int{a.Cmp(x), a.Sign(), a.BitLen()}, [3]int{want.Cmp(X), want.Sign(), want.BitLen()})
	}
}

func TestAccumulatorAllocatesOnlyToGrow(t *testing.T) {
	testkit.SkipAllocationCounts(t)
	for _, n := range []uint64{10, 1000, 50_000} {
		var a, b sbig.Accumulator[uint64]
		x := sbig.From[uint64](-7).Pow(n + 1)
		testkit.Equal(t, "allocations", testing.AllocsPerRun(5, func() {
			a.Set(x)
			a.AddMul(x, x)
			a.MulInt64(-99)
			a.QuoRemInt64(13)
			a.Sub(x)
			b.SetAcc(&a)
			b.MulAcc(&a)
			b.SubMulAcc(&a, x)
			b.DivAcc(&a)
			a.Rem(x)
		}), 0)
	}
}

// A sum that has room to spare takes its terms by a way of its own.
func TestDotProduct(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		var sum sbig.Accumulator[uint64]
		want := testkit.Pow2(64*rapid.IntRange(0, 12).Draw(t, "words"), -1)
		sum.Set(sbig.FromBig[uint64](want))
		for range 20 {
			X, Y := testkit.DrawBig(t, 320), testkit.DrawBig(t, 320)
			sum.AddMul(sbig.FromBig[uint64](X), sbig.FromBig[uint64](Y))
			same(t, "sum", sum.Value(), want.Add(want, X.Mul(X, Y)))
		}
	})(t)
}
