package twos

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
)

// Each destination here is dirty and has exactly the room that its function asks for, and each result must
// be in normal form.

func fromBig[L limb.Type](v *big.Int) Int[L] {
	limbsFor := func(bits int) int { return (bits + limb.Bits[L]() - 1) / limb.Bits[L]() }
	if v.Sign() >= 0 {
		return Int[L]{Limbs: testkit.Limbs[L](v, limbsFor(v.BitLen()))}
	}
	n := limbsFor(new(big.Int).Not(v).BitLen())
	wrapped := new(big.Int).Add(v, testkit.Pow2(n*limb.Bits[L](), 0))
	return Int[L]{testkit.Limbs[L](wrapped, n), ^L(0)}
}

// draw favours the numbers next to ±B^n, where a result gains or loses a limb.
func draw[L limb.Type](t *rapid.T) (Int[L], *big.Int) {
	v := testkit.DrawBig(t, 6*limb.Bits[L]())
	if rapid.Bool().Draw(t, "edge") {
		v = testkit.Pow2(rapid.IntRange(0, 5).Draw(t, "limbs")*limb.Bits[L](), rapid.Int64Range(-1, 1).Draw(t, "offset"))
	}
	if rapid.Bool().Draw(t, "negative") {
		v.Neg(v)
	}
	return fromBig[L](v), v
}

func dirty[L limb.Type](n int) []L { return slices.Clip(slices.Repeat([]L{0xa5}, n)) }

// within returns room of n limbs, and a copy of x that lies at its start.
func within[L limb.Type](n int, x Int[L]) ([]L, Int[L]) {
	z := dirty[L](n)
	return z, Int[L]{z[:copy(z, x.Limbs)], x.Fill}
}

func check[L limb.Type](t *rapid.T, what string, got Int[L], want *big.Int) {
	t.Helper()
	testkit.Equal(t, what, got, fromBig[L](want))
}

func arithmetic[L limb.Type](t *rapid.T) {
	x, a := draw[L](t)
	y, b := draw[L](t)
	want, room := new(big.Int), max(len(x.Limbs), len(y.Limbs))+1
	testkit.Equal(t, "Cmp", Cmp(x, y), a.Cmp(b))
	check(t, "Add", Add(dirty[L](room), x, y), want.Add(a, b))
	check(t, "Sub", Sub(dirty[L](room), x, y), want.Sub(a, b))
	check(t, "Mul", Mul(dirty[L](ProductLen(x, y)), x, y), want.Mul(a, b))

	z, inPlace := within(room, y)
	check(t, "Add in place", Add(z, x, inPlace), want.Add(a, b))
	z, inPlace = within(room, y)
	check(t, "Sub in place of y", Sub(z, x, inPlace), want.Sub(a, b))
	z, inPlace = within(room, x)
	check(t, "Sub in place of x", Sub(z, inPlace, y), want.Sub(a, b))
	z, inPlace = within(NegLen(x), x)
	check(t, "Neg", Neg(z, inPlace), want.Neg(a))

	small := rapid.SampledFrom([]L{1, 3, ^L(0) >> 1, ^L(0) - 1, ^L(0)}).Draw(t, "limb")
	negate := rapid.Bool().Draw(t, "negate")
	signed := new(big.Int).SetUint64(uint64(small))
	if negate {
		signed.Neg(signed)
	}
	_, inPlace = within(len(x.Limbs)+1, x)
	check(t, "MulLimb", MulLimb(inPlace, small, negate), want.Mul(a, signed))

	at := rapid.IntRange(0, len(x.Limbs)).Draw(t, "at")
	_, inPlace = within(len(x.Limbs)+1, x)
	check(t, "AddLimb", AddLimb(inPlace, at, small, negate), want.Add(a, want.Lsh(signed, uint(at*limb.Bits[L]()))))

	_, rest := want.QuoRem(a, signed, new(big.Int))
	for _, away := range []bool{false, true} {
		if away && rest.Sign() != 0 {
			want.Add(want, big.NewInt(int64(a.Sign()*signed.Sign())))
		}
		z, inPlace = within(NegLen(x), x)
		q, r := DivLimb(z, inPlace, small, negate, away)
		check(t, "DivLimb", q, want)
		check(t, "remainder of DivLimb", Norm([]L{r}, 0), new(big.Int).Abs(rest))
	}
}

func TestArithmetic(t *testing.T) {
	testkit.Properties(t, arithmetic[uint8], arithmetic[uint16], arithmetic[uint32], arithmetic[uint64])
}

func division[L limb.Type](t *rapid.T) {
	x, a := draw[L](t)
	y, b := draw[L](t)
	if b.Sign() == 0 {
		return
	}
	floor := new(big.Int).Div(new(big.Int).Mul(a, big.NewInt(int64(b.Sign()))), new(big.Int).Abs(b))
	var s nat.Stack
	defer s.Free()
	for rounding, want := range []*big.Int{Truncated: new(big.Int).Quo(a, b), Euclidean: new(big.Int).Div(a, b), Floored: floor} {
		q, r := DivMod(&s, dirty[L](QuotientLen(x, y)), dirty[L](len(y.Limbs)+1), x, y, Rounding(rounding))
		check(t, "quotient", q, want)
		check(t, "remainder", r, new(big.Int).Sub(a, new(big.Int).Mul(want, b)))
		check(t, "Div", Div(&s, dirty[L](QuotientLen(x, y)), x, y, Rounding(rounding)), want)
	}
}

func TestDivision(t *testing.T) {
	testkit.Properties(t, division[uint8], division[uint16], division[uint32], division[uint64])
}

func bitwise[L limb.Type](t *rapid.T) {
	x, a := draw[L](t)
	y, b := draw[L](t)
	want := new(big.Int)
	for op, oracle := range []func(a, b *big.Int) *big.Int{vec.And: want.And, vec.Or: want.Or, vec.Xor: want.Xor, vec.AndNot: want.AndNot} {
		op := vec.BitOp(op)
		check(t, "Bitwise", Bitwise(dirty[L](BitwiseLen(op, x, y)), op, x, y), oracle(a, b))
	}
	testkit.Equal(t, "BitLen and TrailingZeros", [2]int{BitLen(x), TrailingZeros(x)}, [2]int{a.BitLen(), int(a.TrailingZeroBits())})

	n := rapid.UintRange(0, uint(7*limb.Bits[L]())).Draw(t, "bit")
	whole := int(n) / limb.Bits[L]()
	z, inPlace := within(LshLen(x, n), x)
	check(t, "Lsh", Lsh(z, inPlace, n), want.Lsh(a, n))
	z, inPlace = within(len(x.Limbs), x)
	check(t, "Rsh", Rsh(z, inPlace, n), want.Rsh(a, n))
	testkit.Equal(t, "Word", Word(x, n), want.And(want, testkit.Pow2(64, -1)).Uint64())
	check(t, "FlipBit", FlipBit(dirty[L](max(len(x.Limbs), whole+1)), x, n), want.Xor(a, testkit.Pow2(int(n), 0)))
	check(t, "Wrap", Wrap(dirty[L](whole+1), x, n, 0), want.And(a, testkit.Pow2(int(n), -1)))
	check(t, "Wrap below zero", Wrap(dirty[L](whole+1), x, n, ^L(0)), want.Sub(want, testkit.Pow2(int(n), 0)))
}

func TestBits(t *testing.T) {
	testkit.Properties(t, bitwise[uint8], bitwise[uint16], bitwise[uint32], bitwise[uint64])
}
