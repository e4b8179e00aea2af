package theory

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/natkit"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
)

func TestGCD(t *testing.T) {
	natkit.AtBothScales(t, euclid[uint8], euclid[uint16], euclid[uint32], euclid[uint64])
}

func euclid[L limb.Type](t *rapid.T) {
	size := min(natkit.DrawLen(t), 500) * limb.Bits[L]()
	X, Y := testkit.Big(shape.Words(t, size)), testkit.Big(shape.Words(t, size-shape.BitLen(t, size-1)))
	if rapid.Bool().Draw(t, "built from quotients") {
		X, Y = big.NewInt(1), big.NewInt(1)
		for X.BitLen() < size {
			q := testkit.DrawBig(t, size/2)
			Y.Add(Y, q.Mul(q, X))
			for range 1 + shape.BitLen(t, size/4) {
				X, Y = Y.Add(Y, X), X
			}
		}
	}
	G := testkit.DrawBig(t, size/2)
	G.Add(G, big.NewInt(1))
	if X, Y = X.Mul(X, G), Y.Mul(Y, G); rapid.Bool().Draw(t, "swap") {
		X, Y = Y, X
	}
	A := new(big.Int)
	G.GCD(A, nil, X, Y)
	natkit.Same(t, "GCD", GCD(new(nat.Stack), natkit.FromBig[L](X), natkit.FromBig[L](Y)), G)
	g, u, period := Cofactor(new(nat.Stack), natkit.FromBig[L](X), natkit.FromBig[L](Y))
	natkit.Same(t, "Cofactor's GCD", g, G)
	natkit.Same(t, "period", period, Y.Div(Y, G))
	natkit.Same(t, "cofactor", u, A.Mod(A, Y))
}

func TestModExp(t *testing.T) {
	natkit.AtBothScales(t, modExp[uint8], modExp[uint16], modExp[uint32], modExp[uint64])
}

func modExp[L limb.Type](t *rapid.T) {
	n, width := min(natkit.DrawLen(t), 420), limb.Bits[L]()
	if rapid.Bool().Draw(t, "at a change of reducer") {
		edges := []int{2, vec.MaxMulRedcLen, minDigitsLen, 13, minProductsLen, maxRowsLen, maxProductsLen, vec.MaxDigits * vec.DigitBits / 64}
		n = rapid.SampledFrom(edges).Draw(t, "edge") + rapid.IntRange(-1, 1).Draw(t, "offset")
	}
	M := testkit.Big(testkit.DrawLimbs[L](t, n))
	X, E := testkit.DrawBig(t, 2*M.BitLen()), testkit.DrawBig(t, 8+4000/(n+3))
	if rapid.IntRange(0, 3).Draw(t, "short base") == 0 {
		X = testkit.DrawBig(t, 4)
	}
	odd, twos := new(big.Int).SetBit(M, 0, 1), uint(shape.BitLen(t, n*width))
	for _, M := range []*big.Int{M, odd, new(big.Int).Lsh(odd, twos), testkit.Pow2(int(twos), 0)} {
		var s nat.Stack
		natkit.Same(t, "ModExp", ModExp(&s, natkit.FromBig[L](X), natkit.FromBig[L](E), natkit.FromBig[L](M)), new(big.Int).Exp(X, E, M))
	}
	if n < 140 {
		testkit.Equal(t, "Jacobi", Jacobi(natkit.FromBig[L](X), natkit.FromBig[L](odd)), big.Jacobi(X, odd))
	}
}

func TestJacobiOfAllShortPairs(t *testing.T) {
	for m := int64(1); m < 300; m += 2 {
		for x := range int64(600) {
			testkit.Equal(t, "Jacobi", Jacobi(nat.FromUint64[uint8](uint64(x)), nat.FromUint64[uint8](uint64(m))), big.Jacobi(big.NewInt(x), big.NewInt(m)))
		}
	}
}

// Each half of Baillie-PSW must pass every prime, and exactly its own published
// pseudoprimes (OEIS A001262 and A217719).
func TestPseudoprimes(t *testing.T) {
	var s nat.Stack
	var strong, lucas []uint64
	for n := uint64(5); n < 30_000; n += 2 {
		m, prime := nat.FromUint64[uint8](n), big.NewInt(int64(n)).ProbablyPrime(0)
		testkit.Equal(t, "IsPrime64", IsPrime64(n), prime)
		r := oddRing(&s, m)
		if strongProbablePrime(&s, &r, []uint8{2}) != prime {
			strong = append(strong, n)
		}
		if lucasProbablePrime(&s, &r) != prime {
			lucas = append(lucas, n)
		}
	}
	testkit.Equal(t, "strong pseudoprimes", strong, []uint64{2047, 3277, 4033, 4681, 8321, 15841, 29341})
	testkit.Equal(t, "extra strong Lucas pseudoprimes", lucas, []uint64{989, 3239, 5777, 10877, 27971, 29681})
}

// The lemma needs both numbers to stay above 2^(W/2+1), and so the entries below 2^(W/2−1).
func TestHalfLimbStepsExhaustively(t *testing.T) {
	for pair := range 1 << 16 {
		a, b := pair>>8, pair&255
		m := halfLimbSteps(uint8(a), uint8(b))
		if m.M01|m.M10 != 0 && (slices.Max([]uint8{m.M00, m.M01, m.M10, m.M11}) >= 8 || min(int(m.M11)*a-int(m.M01)*b, int(m.M00)*b-int(m.M10)*a) < 32) {
			t.Fatalf("%d and %d gave %v", a, b, m)
		}
	}
}

func TestMayBePower(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		k := rapid.Int64Range(1, 80).Draw(t, "degree")
		power := new(big.Int).Exp(testkit.DrawBig(t, 200), big.NewInt(k), nil)
		testkit.Equal(t, "a power passes", MayBePower(testkit.Limbs[uint64](power, power.BitLen()/64+1), uint64(k)), true)
	})(t)
	passed := 0
	for x := range uint64(1000) {
		if MayBePower([]uint64{x, 1}, 3) {
			passed++
		}
	}
	testkit.Equal(t, "few others do", passed < 20, true)
}
