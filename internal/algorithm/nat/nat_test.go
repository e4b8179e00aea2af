package nat_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/natkit"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
)

// nearby returns v plus −1, 0, 1 or a drawn number below v's factor m.
func nearby(t *rapid.T, v, m *big.Int) *big.Int {
	offset := big.NewInt(rapid.Int64Range(-1, 2).Draw(t, "offset"))
	if offset.Int64() == 2 {
		offset = testkit.DrawBig(t, m.BitLen())
	}
	return offset.Add(offset, v)
}

func TestMul(t *testing.T) { natkit.AtBothScales(t, mul[uint8], mul[uint16], mul[uint32], mul[uint64]) }

func mul[L limb.Type](t *rapid.T) {
	x, X := natkit.Draw[L](t)
	y, Y := natkit.Draw[L](t)
	want := new(big.Int).Mul(X, Y)
	natkit.Same(t, "Mul", nat.Mul(x, y), want)
	natkit.Same(t, "square", nat.Mul(x, x), new(big.Int).Mul(X, X))

	var s nat.Stack
	defer s.Free()
	z := make([]L, len(x)+len(y))
	f := nat.NewFactor(new(nat.Stack), y, len(x), max(len(x), len(z)-shape.BitLen(t, len(y))))
	f.Mul(&s, z, x)
	testkit.SameInt(t, "Factor.Mul", testkit.Big(z), want)
	middle := make([]L, 1+shape.BitLen(t, len(x)-1))
	f.Middle(&s, middle, x)
	vec.Sub(middle, middle, z[len(x)-len(middle):])
	if vec.Inc(middle, 1); len(nat.Norm(middle)) > 1 || middle[0] > 2 {
		t.Fatalf("Middle is off by %v − 1", middle)
	}
	testkit.SameInt(t, "x afterwards", testkit.Big(x), X)
}

func TestMulVeryUnbalanced(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		y := testkit.DrawLimbs[uint64](t, min(natkit.DrawLen(t), 700))
		x := testkit.DrawLimbs[uint64](t, len(y)*nat.MaxImbalance+shape.BitLen(t, 3000))
		natkit.Same(t, "Mul", nat.Mul(x, y), new(big.Int).Mul(testkit.Big(x), testkit.Big(y)))
	})
}

func TestDiv(t *testing.T) { natkit.AtBothScales(t, div[uint8], div[uint16], div[uint32], div[uint64]) }

func div[L limb.Type](t *rapid.T) {
	y, Y := natkit.Draw[L](t)
	_, X := natkit.Draw[L](t)
	switch shape.Even(t, 2) {
	case 1:
		X = nearby(t, X.Mul(X, Y), Y)
	case 2, 3:
		pair := gen.Division[L](len(y)+natkit.DrawLen(t)-1, len(y)).Draw(t, "pair")
		X, y, Y = testkit.Big(pair.X), pair.Y, testkit.Big(pair.Y)
	}
	x := natkit.FromBig[L](X)
	Q, R := new(big.Int).DivMod(X, Y, new(big.Int))
	var s nat.Stack
	defer s.Free()
	natkit.Same(t, "Quotient", nat.Quotient(&s, x, y), Q)
	natkit.Same(t, "Remainder", nat.Remainder(&s, x, y), R)
	if len(x) >= len(y) {
		for name, divide := range map[string]func(q, r []L){
			"plain":    func(q, r []L) { nat.DivModTo(&s, q, r, x, y) },
			"prepared": func(q, r []L) { nat.NewDivisor(y).DivModTo(&s, q, r, x) },
		} {
			q, r := make([]L, len(x)-len(y)+1), make([]L, len(y))
			divide(q, r)
			natkit.Same(t, name+" quotient", nat.Norm(q), Q)
			natkit.Same(t, name+" remainder", nat.Norm(r), R)
		}
		testkit.Equal(t, "exact", nat.DivTo(&s, make([]L, len(x)-len(y)+1), x, y), R.Sign() == 0)
	}
	w := max(nat.Word(y, 0), 1)
	testkit.Equal(t, "ModWord", nat.ModWord(vec.Words(x), w), R.Mod(X, new(big.Int).SetUint64(w)).Uint64())
}

func TestReciprocalBound(t *testing.T) {
	natkit.AtBothScales(t, reciprocal[uint8], reciprocal[uint16], reciprocal[uint32], reciprocal[uint64])
}

func reciprocal[L limb.Type](t *rapid.T) {
	d, _ := natkit.Draw[L](t)
	d[len(d)-1] |= 1 << (limb.Bits[L]() - 1)
	v := make([]L, natkit.DrawLen(t)+1)
	nat.Reciprocal(new(nat.Stack), v, d)
	gap := testkit.Pow2((len(d)+len(v)-1)*limb.Bits[L](), 0)
	gap.Sub(gap.Div(gap, testkit.Big(d)), testkit.Big(v))
	if gap.Sign() < 0 || gap.Cmp(big.NewInt(4)) >= 0 {
		t.Fatalf("the reciprocal falls short by %v", gap)
	}
}

func TestSqrt(t *testing.T) {
	natkit.AtBothScales(t, sqrt[uint8], sqrt[uint16], sqrt[uint32], sqrt[uint64])
}

func sqrt[L limb.Type](t *rapid.T) {
	_, X := natkit.Draw[L](t)
	if rapid.Bool().Draw(t, "near a square") {
		X = nearby(t, new(big.Int).Mul(X, X), X)
	}
	x := natkit.FromBig[L](X)
	if len(x) == 0 {
		return
	}
	root, rem := make([]L, (len(x)+1)/2), make([]L, (len(x)+1)/2+1)
	nat.SqrtRemTo(new(nat.Stack), root, rem, x)
	rem = nat.Norm(rem)
	S, R := testkit.Big(root), testkit.Big(rem)
	square := new(big.Int).Mul(S, S)
	natkit.Same(t, "remainder", rem, square.Sub(X, square))
	if R.Cmp(new(big.Int).Lsh(S, 1)) > 0 {
		t.Fatalf("the root is too small")
	}
	clear(root)
	exact := nat.SqrtTo(new(nat.Stack), root, x)
	natkit.Same(t, "Sqrt", root, S)
	testkit.Equal(t, "exact", exact, len(rem) == 0)
}
