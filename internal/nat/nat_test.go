package nat

import (
	"fmt"
	"math/big"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// atBothScales runs a property at every width under the debuglimb thresholds,
// and at 64 bits under this tier's. The property gets the longest length that
// matters, and draws others with drawLen.
func atBothScales(t *testing.T, u8, u16, u32, u64 func(*rapid.T)) {
	t.Helper()
	defer func(old Thresholds) { Limits = old }(Limits)
	Limits = debugThresholds
	testkit.Properties(t, u8, u16, u32, u64)
	if !limb.Debug {
		Limits = byTier[vec.Active()]
		t.Run("tuned", testkit.Repeat(u64))
	}
}

// drawLen draws a length in limbs, often beside a threshold or a transform's length.
func drawLen(t *rapid.T) int {
	edges := []int{2, 32, 64, 256, 512, vec.MaxMulLen}
	for _, field := range reflect.ValueOf(Limits).Fields() {
		edges = append(edges, int(field.Int()))
	}
	edge := rapid.SampledFrom(edges).Draw(t, "edge")
	if testing.Short() {
		edge = min(edge, 300)
	}
	if rapid.Bool().Draw(t, "anywhere") {
		return 1 + shape.BitLen(t, min(3*edge, edge+600))
	}
	return max(edge+rapid.IntRange(-2, 3).Draw(t, "offset"), 1)
}

func draw[L limb.Type](t *rapid.T) ([]L, *big.Int) {
	x := testkit.DrawLimbs[L](t, drawLen(t))
	return x, testkit.Big(x)
}

func fromBig[L limb.Type](v *big.Int) []L {
	return testkit.Limbs[L](v, LimbsFor[L](uint64(v.BitLen())))
}

func same[L limb.Type](t testkit.T, what string, got []L, want *big.Int) {
	t.Helper()
	testkit.SameInt(t, what, testkit.Big(got), want)
	testkit.Equal(t, what+" in normal form", len(got), len(Norm(got)))
}

// nearby returns v plus −1, 0, 1 or a drawn number below v's factor m.
func nearby(t *rapid.T, v, m *big.Int) *big.Int {
	offset := big.NewInt(rapid.Int64Range(-1, 2).Draw(t, "offset"))
	if offset.Int64() == 2 {
		offset = testkit.DrawBig(t, m.BitLen())
	}
	return offset.Add(offset, v)
}

func TestMul(t *testing.T) { atBothScales(t, mul[uint8], mul[uint16], mul[uint32], mul[uint64]) }

func mul[L limb.Type](t *rapid.T) {
	x, X := draw[L](t)
	y, Y := draw[L](t)
	want := new(big.Int).Mul(X, Y)
	same(t, "Mul", Mul(x, y), want)
	same(t, "square", Mul(x, x), new(big.Int).Mul(X, X))

	var s Stack
	defer s.Free()
	z := make([]L, len(x)+len(y))
	f := NewFactor(y, len(x), max(len(x), len(z)-shape.BitLen(t, len(y))))
	f.Mul(&s, z, x)
	testkit.SameInt(t, "Factor.Mul", testkit.Big(z), want)
	middle := make([]L, 1+shape.BitLen(t, len(x)-1))
	f.Middle(&s, middle, x)
	vec.Sub(middle, middle, z[len(x)-len(middle):])
	if vec.Inc(middle, 1); len(Norm(middle)) > 1 || middle[0] > 2 {
		t.Fatalf("Middle is off by %v − 1", middle)
	}
	testkit.SameInt(t, "x afterwards", testkit.Big(x), X)
}

func TestMulVeryUnbalanced(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		y := testkit.DrawLimbs[uint64](t, min(drawLen(t), 700))
		x := testkit.DrawLimbs[uint64](t, len(y)*maxImbalance+shape.BitLen(t, 3000))
		same(t, "Mul", Mul(x, y), new(big.Int).Mul(testkit.Big(x), testkit.Big(y)))
	})
}

func TestDiv(t *testing.T) { atBothScales(t, div[uint8], div[uint16], div[uint32], div[uint64]) }

func div[L limb.Type](t *rapid.T) {
	y, Y := draw[L](t)
	_, X := draw[L](t)
	if rapid.IntRange(0, 3).Draw(t, "near a multiple") < 3 {
		X = nearby(t, X.Mul(X, Y), Y)
	}
	x := fromBig[L](X)
	Q, R := new(big.Int).DivMod(X, Y, new(big.Int))
	q, r := DivMod(x, y)
	same(t, "quotient", q, Q)
	same(t, "remainder", r, R)
	same(t, "Div", Div(x, y), Q)
	if len(x) >= len(y) {
		testkit.Equal(t, "exact", DivTo(new(Stack), make([]L, len(x)-len(y)+1), x, y), R.Sign() == 0)
	}
	same(t, "Mod", Mod(x, y), R)
	q, r = NewDivisor(y)(x)
	same(t, "prepared quotient", q, Q)
	same(t, "prepared remainder", r, R)
	w := max(Word(y, 0), 1)
	testkit.Equal(t, "ModWord", ModWord(vec.Words(x), w), R.Mod(X, new(big.Int).SetUint64(w)).Uint64())
}

func TestReciprocalBound(t *testing.T) {
	atBothScales(t, reciprocal[uint8], reciprocal[uint16], reciprocal[uint32], reciprocal[uint64])
}

func reciprocal[L limb.Type](t *rapid.T) {
	d, _ := draw[L](t)
	d[len(d)-1] |= 1 << (limb.Bits[L]() - 1)
	v := make([]L, drawLen(t)+1)
	Reciprocal(new(Stack), v, d)
	gap := testkit.Pow2((len(d)+len(v)-1)*limb.Bits[L](), 0)
	gap.Sub(gap.Div(gap, testkit.Big(d)), testkit.Big(v))
	if gap.Sign() < 0 || gap.Cmp(big.NewInt(4)) >= 0 {
		t.Fatalf("the reciprocal falls short by %v", gap)
	}
}

func TestPairReciprocalExhaustively(t *testing.T) {
	for d := 1 << 15; d < 1<<16; d++ {
		testkit.Equal(t, "reciprocal", int(pairReciprocal(uint8(d>>8), uint8(d))), (1<<24-1)/d-256)
	}
}

func TestSqrt(t *testing.T) { atBothScales(t, sqrt[uint8], sqrt[uint16], sqrt[uint32], sqrt[uint64]) }

func sqrt[L limb.Type](t *rapid.T) {
	_, X := draw[L](t)
	if rapid.Bool().Draw(t, "near a square") {
		X = nearby(t, new(big.Int).Mul(X, X), X)
	}
	root, rem := SqrtRem(fromBig[L](X))
	S, R := testkit.Big(root), testkit.Big(rem)
	square := new(big.Int).Mul(S, S)
	same(t, "remainder", rem, square.Sub(X, square))
	if R.Cmp(new(big.Int).Lsh(S, 1)) > 0 {
		t.Fatalf("the root is too small")
	}
	root, exact := Sqrt(fromBig[L](X))
	same(t, "Sqrt", root, S)
	testkit.Equal(t, "exact", exact, len(rem) == 0)
}

func TestSelfChecksCatchFaults(t *testing.T) {
	for name, check := range map[string]func(){
		"product":   func() { verify("product", []uint8{0, 1}, []uint8{16}, []uint8{17}, nil) },
		"remainder": func() { verifyDivision([]uint8{10}, []uint8{5}, []uint8{1}, []uint8{5}) },
		"form":      func() { VerifyNormal([]uint8{1, 0}, 0) },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if text := fmt.Sprint(recover()); !strings.Contains(text, "[]byte{") {
					t.Errorf("the panic does not show the operands: %s", text)
				}
			}()
			check()
		})
	}
}

func TestSmallWorkLeavesAGiantArenaToTheCollector(t *testing.T) {
	var large, small Stack
	large.words(maxPooledWords + 1)
	large.Free()
	small.words(100)
	runtime.GC()
	if last := giant.Load(); last == nil || last.Value() != nil {
		t.Error("the giant arena was taken over, or survived")
	}
	small.Free()
}

// A multiple of B^n − 1 comes out of a cyclic product as all ones, not as zero.
func TestWrappedProductOfAMultipleOfTheModulus(t *testing.T) {
	for _, w := range []uint8{0, 255} {
		z := []uint8{w, w, 0} // 0, as its residues modulo B² − 1 and B
		unwrap(z, 2)
		testkit.Equal(t, "zero", z, []uint8{0, 0, 0})
		z = []uint8{w, w}
		unwrap(z, 2)
		testkit.Equal(t, "zero with no low limbs", z, []uint8{0, 0})
	}
}
