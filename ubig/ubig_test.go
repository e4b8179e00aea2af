package ubig_test

import (
	"fmt"
	"math"
	"math/big"
	"reflect"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/ubig"
)

type bigInt = big.Int

func draw[L limb.Type](t *rapid.T) (ubig.UBig[L], *bigInt) {
	x := gen.Uint[L](rapid.SampledFrom([]int{65, 130, 400, 3000}).Draw(t, "scale")).Draw(t, "operand")
	return x, testkit.Big(x.Limbs())
}

// same also demands the one form that reflect.DeepEqual relies on.
func same[L limb.Type](t testkit.T, what string, got ubig.UBig[L], want *bigInt) {
	t.Helper()
	testkit.SameInt(t, what, got.Big(), want)
	if !reflect.DeepEqual(got, ubig.FromBytes[L](want.Bytes())) {
		t.Fatalf("%s: %v is in a second form", what, got)
	}
}

func TestArithmetic(t *testing.T) {
	testkit.DebugProperties(t, arithmetic[testkit.U8], arithmetic[testkit.U16], arithmetic[testkit.U32], arithmetic[uint64])
}

func arithmetic[L limb.Type](t *rapid.T) {
	x, X := draw[L](t)
	y, Y := draw[L](t)
	same(t, "Add", x.Add(y), new(bigInt).Add(X, Y))
	same(t, "Sub", x.Add(y).Sub(x), Y)
	same(t, "Mul", x.Mul(y), new(bigInt).Mul(X, Y))
	same(t, "Sqr", x.Sqr(), new(bigInt).Mul(X, X))
	n := rapid.Int64Range(0, int64(20_000/(X.BitLen()+100))).Draw(t, "power")
	same(t, "Pow", x.Pow(uint64(n)), new(bigInt).Exp(X, big.NewInt(n), nil))
	testkit.Equal(t, "Cmp", x.Cmp(y), X.Cmp(Y))
	testkit.Equal(t, "Equal", cmp.Equal(x, y), X.Cmp(Y) == 0)
	testkit.Equal(t, "keys", [2]bool{x.Key() == y.Key(), x.Key() == ubig.UintFromBig(X).Key()}, [2]bool{X.Cmp(Y) == 0, true})
	same(t, "FromKey", ubig.FromKey(x.Key()), X)
	_, ok := x.CheckedSub(y)
	testkit.Equal(t, "CheckedSub", ok, X.Cmp(Y) >= 0)
	if !y.IsZero() {
		Q, R := new(bigInt).DivMod(X, Y, new(bigInt))
		for _, divMod := range []func(ubig.UBig[L]) (q, r ubig.UBig[L]){
			func(x ubig.UBig[L]) (q, r ubig.UBig[L]) { return x.DivMod(y) },
			func(x ubig.UBig[L]) (q, r ubig.UBig[L]) { return x.Div(y), x.Mod(y) },
			ubig.NewDivisor(y).DivMod,
			func(x ubig.UBig[L]) (q, r ubig.UBig[L]) {
				d := ubig.NewDivisor(y)
				return d.Div(x), d.Mod(x.Add(d.Value()))
			},
		} {
			q, r := divMod(x)
			same(t, "quotient", q, Q)
			same(t, "remainder", r, R)
		}
	}
	W := testkit.DrawBig(t, 64)
	w := W.Uint64()
	same(t, "AddUint64", x.AddUint64(w), new(bigInt).Add(X, W))
	same(t, "SubUint64", x.AddUint64(w).SubUint64(w), X)
	same(t, "MulUint64", x.MulUint64(w), new(bigInt).Mul(X, W))
	testkit.Equal(t, "CmpUint64", x.CmpUint64(w), X.Cmp(W))
	if w != 0 {
		q, r := x.DivModUint64(w)
		same(t, "DivModUint64", q, new(bigInt).Div(X, W))
		testkit.Equal(t, "remainders", [2]uint64{r, x.ModUint64(w)}, [2]uint64{new(bigInt).Mod(X, W).Uint64(), r})
	}
	same(t, "x afterwards", x, X)
	same(t, "y afterwards", y, Y)
}

func TestRoots(t *testing.T) {
	testkit.DebugProperties(t, roots[testkit.U8], roots[testkit.U16], roots[testkit.U32], roots[uint64])
}

func roots[L limb.Type](t *rapid.T) {
	x, X := draw[L](t)
	S := new(bigInt).Sqrt(X)
	root, rem := x.SqrtRem()
	same(t, "Sqrt", x.Sqrt(), S)
	same(t, "SqrtRem", root, S)
	same(t, "remainder", rem, new(bigInt).Sub(X, new(bigInt).Mul(S, S)))

	k := rapid.Int64Range(1, 200).Draw(t, "k")
	R := x.Root(uint(k)).Big()
	if new(bigInt).Exp(R, big.NewInt(k), nil).Cmp(X) > 0 || R.Exp(R.Add(R, big.NewInt(1)), big.NewInt(k), nil).Cmp(X) <= 0 {
		t.Fatalf("wrong root %d of %v", k, x)
	}
	base, k := x.AddUint64(2), 1+k%int64(4000/(X.BitLen()+30)+1)
	power := ubig.FromBig[L](new(bigInt).Exp(base.Big(), big.NewInt(k), nil))
	testkit.Equal(t, "root of a power", power.Root(uint(k)), base)
	testkit.Equal(t, "root just below", power.SubUint64(1).Root(uint(k)), base.SubUint64(1))
	testkit.Equal(t, "Log", [3]int{power.SubUint64(1).Log(base), power.Log(base), power.Add(power.Rsh(2)).Log(base)},
		[3]int{int(k) - 1, int(k), int(k)})

	twos, one := rapid.UintRange(1, 200).Draw(t, "twos"), ubig.From[L](1)
	base, power = one.Lsh(twos), one.Lsh(twos*uint(k))
	testkit.Equal(t, "Log to a power of two", [3]int{power.SubUint64(1).Log(base), power.Log(base), power.AddUint64(1).Log(base)},
		[3]int{int(k) - 1, int(k), int(k)})
}

func TestBits(t *testing.T) {
	testkit.DebugProperties(t, bitOps[testkit.U8], bitOps[testkit.U16], bitOps[testkit.U32], bitOps[uint64])
}

func bitOps[L limb.Type](t *rapid.T) {
	x, X := draw[L](t)
	y, Y := draw[L](t)
	i := shape.BitLen(t, X.BitLen()+130)
	same(t, "And", x.And(y), new(bigInt).And(X, Y))
	same(t, "Or", x.Or(y), new(bigInt).Or(X, Y))
	same(t, "Xor", x.Xor(y), new(bigInt).Xor(X, Y))
	same(t, "AndNot", x.AndNot(y), new(bigInt).AndNot(X, Y))
	same(t, "Lsh", x.Lsh(uint(i)), new(bigInt).Lsh(X, uint(i)))
	same(t, "Rsh", x.Rsh(uint(i)), new(bigInt).Rsh(X, uint(i)))
	same(t, "huge Rsh", x.Rsh(math.MaxUint), new(bigInt))
	same(t, "LowBits", x.LowBits(uint(i)), new(bigInt).And(X, testkit.Pow2(i, -1)))
	for b := range uint(2) {
		same(t, "SetBit", x.SetBit(i, b), new(bigInt).SetBit(X, i, b))
	}
	testkit.Equal(t, "Bit", x.Bit(i), X.Bit(i))
	testkit.Equal(t, "BitLen", x.BitLen(), X.BitLen())
	testkit.Equal(t, "TrailingZeroBits", x.TrailingZeroBits(), X.TrailingZeroBits())
	testkit.Equal(t, "OnesCount", x.OnesCount(), strings.Count(X.Text(2), "1"))
}

func TestPanics(t *testing.T) {
	testkit.DebugWidths(t, panics[testkit.U8], panics[testkit.U16], panics[testkit.U32], panics[uint64])
}

func panics[L limb.Type](t *testing.T) {
	var zero ubig.UBig[L]
	for _, x := range []ubig.UBig[L]{ubig.From[L](3), ubig.From[L](3).Lsh(200)} {
		for cause, calls := range map[error][]func(){
			ubig.ErrDivByZero: {
				func() { x.Div(zero) }, func() { x.Mod(zero) }, func() { x.DivMod(zero) },
				func() { x.ModUint64(0) }, func() { x.DivModUint64(0) }, func() { ubig.NewDivisor(zero) },
			},
			ubig.ErrNegative: {
				func() { x.Sub(x.AddUint64(1)) }, func() { zero.SubUint64(1) }, func() { x.Bit(-1) }, func() { x.SetBit(-1, 0) },
				func() { ubig.From[L](-1) }, func() { ubig.FromBig[L](big.NewInt(-1)) },
			},
			ubig.ErrTooLarge: {
				func() { x.Lsh(ubig.MaxBits - 1) }, func() { x.Lsh(math.MaxUint) }, func() { x.SetBit(ubig.MaxBits, 1) },
				func() { x.Pow(ubig.MaxBits) }, func() { x.Pow(math.MaxUint64) }, func() { ubig.From[L](2).Pow(ubig.MaxBits) },
			},
			ubig.ErrDomain: {
				func() { x.Text(1) }, func() { x.Text(63) }, func() { x.Root(0) }, func() { x.SetBit(0, 2) },
				func() { zero.Log(x) }, func() { x.Log(ubig.From[L](1)) },
			},
		} {
			for i, call := range calls {
				testkit.Panics(t, fmt.Sprint("call ", i), cause, call)
			}
		}
	}
	same(t, "0 << huge", zero.Lsh(math.MaxUint), new(bigInt))
	same(t, "1 ^ huge", zero.AddUint64(1).Pow(math.MaxUint64), big.NewInt(1))
}

func TestAllocations(t *testing.T) {
	testkit.SkipAllocationCounts(t)
	testkit.DebugWidths(t, allocations[testkit.U8], allocations[testkit.U16], allocations[testkit.U32], allocations[uint64])
}

func allocations[L limb.Type](t *testing.T) {
	x, y, large := ubig.From[L](123_456), ubig.From[L](789), ubig.From[L](3).Pow(3000)
	var z ubig.UBig[L]
	m := ubig.NewModulus(ubig.From[L](uint64(1<<64 - 59)))
	testkit.Equal(t, "small results", testing.AllocsPerRun(10, func() {
		z = x.Add(y).Mul(y).Sub(x).Div(y).Mod(x).Lsh(9).Xor(y).Pow(2).Sqrt().Add(large.Rsh(4700)).Or(large.And(y))
		z = m.Mul(m.Exp(z, x), m.Exp(y, x))
	}), 0)
	for _, operation := range []func(x, y ubig.UBig[L]) ubig.UBig[L]{ubig.UBig[L].Add, ubig.UBig[L].Sub, ubig.UBig[L].Mul, ubig.UBig[L].Div} {
		for _, y := range []ubig.UBig[L]{y, large.Rsh(1000)} {
			testkit.Equal(t, "large result", testing.AllocsPerRun(10, func() { z = operation(large, y) }), 1)
		}
	}
	testkit.Equal(t, "result", z.BitLen() > 64, true)
}

// Equal compares a long number piece by piece.
func TestEqualOfLongNumbers(t *testing.T) {
	const top = 9 << 20
	x := ubig.New(1).Lsh(top)
	testkit.Equal(t, "itself, and with a low, a high and a higher bit",
		[4]bool{x.Equal(ubig.New(2).Pow(top)), x.Equal(x.SetBit(0, 1)), x.Equal(x.SetBit(top-1, 1)), x.Equal(x.Lsh(64))}, [4]bool{true})
}
