package ubig_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

func TestAccumulator(t *testing.T) {
	testkit.DebugProperties(t, accumulator[testkit.U8], accumulator[testkit.U16], accumulator[testkit.U32], accumulator[uint64])
}

func accumulator[L limb.Type](t *rapid.T) {
	var a, other ubig.Accumulator[L]
	want := new(bigInt)
	for range 12 {
		x, X := draw[L](t)
		y, Y := draw[L](t)
		W, n := testkit.DrawBig(t, 64), uint(shape.BitLen(t, 200))
		if rapid.Bool().Draw(t, "factor of a word") {
			y, Y = ubig.FromBig[L](W), W
		}
		before, old := a.Value(), new(bigInt).Set(want)

		// b holds x, and now and then is a itself.
		b := &other
		if other.Set(x); rapid.IntRange(0, 3).Draw(t, "itself") == 3 && old.BitLen() < 9000 {
			b, x, X = &a, before, old
		}
		subtract := func(V *bigInt, do func()) {
			if V.Cmp(want) > 0 {
				testkit.Panics(t, "below zero", ubig.ErrNegative, do)
			} else {
				do()
				want.Sub(want, V)
			}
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
			func() { a.SetAcc(b); want.Set(X) },
			func() { a.Add(x); want.Add(want, X) },
			func() { a.AddAcc(b); want.Add(want, X) },
			func() { a.Mul(x); want.Mul(want, X) },
			func() { a.MulAcc(b); want.Mul(want, X) },
			func() { a.AddMul(x, y); want.Add(want, new(bigInt).Mul(X, Y)) },
			func() { a.AddMulAcc(b, y); want.Add(want, new(bigInt).Mul(X, Y)) },
			func() { subtract(X, func() { a.Sub(x) }) },
			func() { subtract(X, func() { a.SubAcc(b) }) },
			func() { subtract(W, func() { a.SubUint64(W.Uint64()) }) },
			func() { subtract(new(bigInt).Mul(X, Y), func() { a.SubMul(x, y) }) },
			func() { subtract(new(bigInt).Mul(X, Y), func() { a.SubMulAcc(b, y) }) },
			func() { divide(want.Div, func() { a.Div(x) }) },
			func() { divide(want.Div, func() { a.DivAcc(b) }) },
			func() { divide(want.Mod, func() { a.Mod(x) }) },
			func() { divide(want.Mod, func() { a.ModAcc(b) }) },
			func() { a.AddUint64(W.Uint64()); want.Add(want, W) },
			func() { a.MulUint64(W.Uint64()); want.Mul(want, W) },
			func() { a.Lsh(n); want.Lsh(want, n) },
			func() { a.Rsh(n); want.Rsh(want, n) },
			func() {
				_, r := want.DivMod(want, W.SetBit(W, 1, 1), new(bigInt))
				testkit.Equal(t, "remainder", a.DivModUint64(W.Uint64()), r.Uint64())
			},
		}).Draw(t, "step")()
		same(t, "value", a.Value(), want)
		same(t, "earlier value", before, old)
		if b != &a {
			same(t, "operand", b.Value(), X)
			testkit.Equal(t, "CmpAcc", a.CmpAcc(b), want.Cmp(X))
		}
		testkit.Equal(t, "Cmp", a.Cmp(x), want.Cmp(X))
		testkit.Equal(t, "IsZero", a.IsZero(), want.Sign() == 0)
	}
}
