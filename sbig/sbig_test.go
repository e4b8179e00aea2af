package sbig_test

import (
	"encoding/asn1"
	"fmt"
	"math"
	"math/big"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
)

type bigInt = big.Int

func draw[L limb.Type](t *rapid.T) (sbig.SBig[L], *bigInt) {
	x := gen.Int[L](rapid.SampledFrom([]int{65, 130, 400, 3000}).Draw(t, "scale")).Draw(t, "operand")
	v := testkit.Big(x.Limbs())
	if size := len(x.Limbs()) * limb.Bits[L](); size > 0 && v.Bit(size-1) == 1 {
		v.Sub(v, testkit.Pow2(size, 0))
	}
	return x, v
}

// same also demands the one form that reflect.DeepEqual relies on.
func same[L limb.Type](t testkit.T, what string, got sbig.SBig[L], want *bigInt) {
	t.Helper()
	testkit.SameInt(t, what, got.Big(), want)
	if !reflect.DeepEqual(got, sbig.FromBig[L](want)) {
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
	same(t, "Sub", x.Sub(y), new(bigInt).Sub(X, Y))
	same(t, "Mul", x.Mul(y), new(bigInt).Mul(X, Y))
	same(t, "Sqr", x.Sqr(), new(bigInt).Mul(X, X))
	same(t, "Pow", x.Pow(3), new(bigInt).Exp(X, big.NewInt(3), nil))
	same(t, "Root", x.Pow(3).Root(3), X)
	same(t, "Neg", x.Neg(), new(bigInt).Neg(X))
	same(t, "Sqrt", x.Abs().Sqrt(), new(bigInt).Sqrt(new(bigInt).Abs(X)))
	testkit.Equal(t, "order", [3]int{x.Cmp(y), x.CmpAbs(y), x.Sign()}, [3]int{X.Cmp(Y), X.CmpAbs(Y), X.Sign()})
	if !y.IsZero() {
		divisions(t, x, y, X, Y)
		divisions(t, x.Mul(y), y, new(bigInt).Mul(X, Y), Y)
	}
	g, a, b := x.ExtendedGCD(y)
	A, B := new(bigInt), new(bigInt)
	same(t, "ExtendedGCD", g, new(bigInt).GCD(A, B, X, Y))
	same(t, "a", a, A.Mul(A, big.NewInt(1))) // math/big may leave a sign on zero
	same(t, "b", b, B.Mul(B, big.NewInt(1)))
	testkit.Equal(t, "GCD·LCM", x.GCD(y).Mul(x.LCM(y)), x.Mul(y).Abs())
	same(t, "x afterwards", x, X)
	same(t, "y afterwards", y, Y)
}

func divisions[L limb.Type](t *rapid.T, x, y sbig.SBig[L], X, Y *bigInt) {
	check := func(name string, both func(sbig.SBig[L]) (q, r sbig.SBig[L]), quotient, remainder sbig.SBig[L], Q, R *bigInt) {
		q, r := both(y)
		same(t, name+" quotient", q, Q)
		same(t, name+" remainder", r, R)
		same(t, name+" quotient alone", quotient, Q)
		same(t, name+" remainder alone", remainder, R)
	}
	Q, R := new(bigInt).QuoRem(X, Y, new(bigInt))
	check("truncated", x.QuoRem, x.Quo(y), x.Rem(y), Q, R)
	if w, ok := y.Int64(); ok {
		_, truncated := x.QuoRemInt64(w)
		_, euclidean := x.DivModInt64(w)
		testkit.Equal(t, "word forms", [3]int64{truncated, euclidean, x.ModInt64(w)}, [3]int64{R.Int64(), new(bigInt).Mod(X, Y).Int64(), euclidean})
	}
	if R.Sign()*Y.Sign() < 0 {
		Q.Sub(Q, big.NewInt(1))
		R.Add(R, Y)
	}
	check("floored", x.FloorDivMod, x.FloorDiv(y), x.FloorMod(y), Q, R)
	Q.DivMod(X, Y, R)
	check("Euclidean", x.DivMod, x.Div(y), x.Mod(y), Q, R)
}

func TestModular(t *testing.T) {
	testkit.DebugProperties(t, modular[testkit.U8], modular[testkit.U16], modular[testkit.U32], modular[uint64])
}

func modular[L limb.Type](t *rapid.T) {
	x, X := draw[L](t)
	m, M := draw[L](t)
	m, M = m.SetBit(0, 1), M.SetBit(M, 0, 1)
	testkit.Equal(t, "Jacobi", x.Jacobi(m), big.Jacobi(X, M))
	m, M = m.Abs().AddInt64(1), M.Add(M.Abs(M), big.NewInt(1))
	e := rapid.Int64Range(-99, 99).Draw(t, "e")
	inverse, ok := x.ModInverse(m)
	want := new(bigInt).ModInverse(X, M)
	if testkit.Equal(t, "invertible", ok, want != nil); ok {
		same(t, "ModInverse", inverse, want)
	}
	if ok || e >= 0 {
		same(t, "ModExp", x.ModExp(sbig.From[L](e), m), new(bigInt).Exp(new(bigInt).Mod(X, M), big.NewInt(e), M))
	} else {
		testkit.Panics(t, "no inverse", ubig.ErrDivByZero, func() { x.ModExp(sbig.From[L](e), m) })
	}
	testkit.Panics(t, "negative modulus", ubig.ErrNegative, func() { x.ModExp(x, m.Neg()) })
	testkit.Panics(t, "zero modulus", ubig.ErrDivByZero, func() { x.ModInverse(sbig.SBig[L]{}) })
	testkit.Panics(t, "negative root", ubig.ErrNegative, func() { m.Neg().Sqrt() })
}

func TestBits(t *testing.T) {
	testkit.DebugProperties(t, bitOps[testkit.U8], bitOps[testkit.U16], bitOps[testkit.U32], bitOps[uint64])
}

func bitOps[L limb.Type](t *rapid.T) {
	x, X := draw[L](t)
	y, Y := draw[L](t)
	i := shape.BitLen(t, X.BitLen()+130)
	same(t, "Not", x.Not(), new(bigInt).Not(X))
	same(t, "And", x.And(y), new(bigInt).And(X, Y))
	same(t, "Or", x.Or(y), new(bigInt).Or(X, Y))
	same(t, "Xor", x.Xor(y), new(bigInt).Xor(X, Y))
	same(t, "AndNot", x.AndNot(y), new(bigInt).AndNot(X, Y))
	same(t, "Lsh", x.Lsh(uint(i)), new(bigInt).Lsh(X, uint(i)))
	same(t, "Rsh", x.Rsh(uint(i)), new(bigInt).Rsh(X, uint(i)))
	same(t, "huge Rsh", x.Rsh(math.MaxUint), big.NewInt(int64(min(X.Sign(), 0))))
	for b := range uint(2) {
		same(t, "SetBit", x.SetBit(i, b), new(bigInt).SetBit(X, i, b))
	}
	testkit.Equal(t, "counts", [3]int{int(x.Bit(i)), x.BitLen(), int(x.TrailingZeroBits())}, [3]int{int(X.Bit(i)), X.BitLen(), int(X.TrailingZeroBits())})
	low := new(bigInt).And(X, testkit.Pow2(i, -1))
	testkit.Equal(t, "LowBits", x.LowBits(uint(i)), ubig.FromBig[L](low))
	if i > 0 && low.Bit(i-1) == 1 {
		low.Sub(low, testkit.Pow2(i, 0))
	}
	same(t, "Wrap", x.Wrap(uint(i)), low)
}

func TestConversions(t *testing.T) {
	testkit.Properties(t, conversions[uint8], conversions[uint16], conversions[uint32], conversions[uint64])
}

func conversions[L limb.Type](t *rapid.T) {
	x, X := draw[L](t)
	// DER integers are the shortest two's complement.
	var der asn1.RawValue
	testkit.Must(asn1.Unmarshal(testkit.Must(asn1.Marshal(X)), &der))
	testkit.Equal(t, "Bytes", x.Bytes(), der.Bytes)
	same(t, "FromBytes", sbig.FromBytes[L](der.Bytes), X)
	slices.Reverse(der.Bytes)
	testkit.Equal(t, "BytesLE", x.BytesLE(), der.Bytes)
	buf := make([]byte, len(der.Bytes)+rapid.IntRange(0, 9).Draw(t, "padding"))
	testkit.Is(t, "FillBytes", x.FillBytes(buf), nil)
	same(t, "FillBytes", sbig.FromBytes[L](buf), X)
	testkit.Is(t, "FillBytesLE", x.FillBytesLE(buf), nil)
	same(t, "FillBytesLE", sbig.FromBytesLE[L](buf), X)
	if !x.IsZero() {
		testkit.Is(t, "short buffer", x.FillBytes(der.Bytes[1:]), ubig.ErrTooLarge)
		testkit.Equal(t, "limbs", len(x.Limbs()), (len(der.Bytes)*8-1)/limb.Bits[L]()+1)
	}
	same(t, "FromLimbs", sbig.FromLimbs(x.Limbs()), X)
	testkit.Equal(t, "keys", [2]bool{x.Key() == x.Neg().Key(), x.Key() == sbig.IntFromBig(X).Key()}, [2]bool{X.Sign() == 0, true})
	same(t, "FromKey", sbig.FromKey(x.Key()), X)
	same(t, "to 8", sbig.Convert[uint8](x), X)
	same(t, "to 64", sbig.Convert[uint64](x), X)

	i, isInt64 := x.Int64()
	_, isUint64 := x.Uint64()
	_, isInt8 := sbig.To[int8](x)
	_, isUnsigned := x.Unsigned()
	testkit.Equal(t, "fits", [4]bool{isInt64, isUint64, isInt8, isUnsigned}, [4]bool{X.IsInt64(), X.IsUint64(), len(der.Bytes) == 1, X.Sign() >= 0})
	if isInt64 {
		same(t, "From", sbig.From[L](i), X)
	}
	f, _ := x.Float64()
	want, _ := new(big.Float).SetInt(X).Float64()
	testkit.Equal(t, "Float64", math.Float64bits(f), math.Float64bits(want))
	base := rapid.IntRange(2, 62).Draw(t, "base")
	testkit.Equal(t, "Text", x.Text(base), X.Text(base))
	same(t, "Parse", testkit.Must(sbig.Parse[L](X.Text(base), base)), X)
}

// Inputs that other implementations have got wrong.
func TestKnownTraps(t *testing.T) {
	testkit.DebugWidths(t, traps[testkit.U8], traps[testkit.U16], traps[testkit.U32], traps[uint64])
}

func traps[L limb.Type](t *testing.T) {
	n := sbig.From[L, int64]
	testkit.Equal(t, "one zero", fmt.Sprint(n(-1).Quo(n(2)), n(0).Mul(n(-1)), testkit.Must(sbig.Parse[L]("-0", 10))), "0 0 0")
	testkit.Equal(t, "flooring", sbig.From[L](uint64(math.MaxUint64)).Neg().Rsh(32), n(-4294967296))
	testkit.Equal(t, "sign byte", n(128).Bytes(), []byte{0, 0x80})
	testkit.Is(t, "no bytes", n(-1).FillBytes(nil), ubig.ErrTooLarge)
	testkit.Equal(t, "least word over −1", n(math.MinInt64).Quo(n(-1)).String(), "9223372036854775808")
	testkit.Equal(t, "primes", fmt.Sprint(n(-7).IsPrime(), n(-7).NextPrime(), n(2007193456621).IsPrime()), "false 2 false")
	root, ok := n(-1).ModSqrt(n(13))
	testkit.Equal(t, "√−1 mod 13", fmt.Sprint(root, ok), "5 true")
}

// Parse accepts exactly what math/big does.
func FuzzParse(f *testing.F) {
	for s := range strings.FieldsSeq("-0 -0x_f +017 --1 - -9223372036854775808 -9223372036854775809 1_0 -zZ") {
		f.Add(s, uint8(0))
		f.Add(s, uint8(40))
	}
	f.Fuzz(func(t *testing.T, s string, base uint8) {
		if base %= 63; base != 1 {
			x, err := sbig.Parse[uint32](s, int(base))
			want, ok := new(bigInt).SetString(s, int(base))
			if testkit.Equal(t, s, err == nil, ok); ok {
				same(t, s, x, want)
			}
		}
	})
}

func TestTheRestOfTheAPI(t *testing.T) {
	n := sbig.New
	var a sbig.Accumulator[limb.Default]
	empty := a.IsZero()
	a.SubInt64(5)
	root, rem := n(18).SqrtRem()
	f32, exact := n(-1 << 24).SubInt64(1).Float32()
	testkit.Equal(t, "results", fmt.Sprint(empty, &a, root, rem, n(1000).Log(n(10)), n(17).Root(4), n(-7).OnesCount(), n(-1).CmpInt64(0), f32, exact,
		testkit.Must(sbig.FromFloat64[uint8](-2.9))), "true -5 4 2 3 2 3 -1 -1.6777216e+07 false -2")
	testkit.Equal(t, "without type arguments", fmt.Sprint(testkit.Must(sbig.ParseInt("-ff", 16)), testkit.Must(sbig.IntFromFloat64(-1e20)),
		map[sbig.Key]bool{n(-3).Key(): true, {}: false}), "-255 -100000000000000000000 map[0:false -3:true]")
}
