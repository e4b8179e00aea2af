package ubig_test

import (
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

func TestPrimes(t *testing.T) {
	testkit.DebugWidths(t, primes[testkit.U8], primes[testkit.U16], primes[testkit.U32], primes[uint64])
}

func primes[L limb.Type](t *testing.T) {
	for _, s := range []string{
		"0", "1", "2", "3", "4", "1369", "65537", "2007193456621", "3825123056546413051", "1194649", "12327121",
		"18446744073709551557", "318665857834031151167461", "3317044064679887385961981",
	} {
		x := testkit.Must(ubig.Parse[L](s, 10))
		testkit.Equal(t, s, x.IsPrime(), x.Big().ProbablyPrime(8))
	}
	// Composite Mersenne and Fermat numbers are strong pseudoprimes to base 2.
	for _, X := range []*bigInt{testkit.Pow2(67, -1), testkit.Pow2(128, 1), testkit.Pow2(521, -1), testkit.Pow2(607, -1), testkit.Pow2(613, -1), testkit.Pow2(1279, -1)} {
		testkit.Equal(t, "IsPrime", ubig.FromBig[L](X).IsPrime(), X.ProbablyPrime(1))
	}
	rapid.Check(t, func(t *rapid.T) {
		P := testkit.DrawBig(t, 130)
		p := ubig.FromBig[L](P).NextPrime()
		for P.Add(P, big.NewInt(1)); !P.ProbablyPrime(0); P.Add(P, big.NewInt(1)) {
			testkit.Equal(t, "composite", ubig.FromBig[L](P).IsPrime(), false)
		}
		same(t, "NextPrime", p, P)
		before, found := ubig.PrevPrime(p)
		if testkit.Equal(t, "has a prime before it", found, p.CmpUint64(2) > 0); found {
			testkit.Equal(t, "PrevPrime is one", before.Big().ProbablyPrime(0), true)
			same(t, "the next after PrevPrime", before.NextPrime(), P)
			again, _ := ubig.PrevPrime(p.AddUint64(1))
			same(t, "PrevPrime of one more", again, P)
		}

		x, X := draw[L](t)
		root, ok := x.ModSqrt(p)
		testkit.Equal(t, "has a root", ok, P.BitLen() == 2 && P.Bit(0) == 0 || big.Jacobi(X, P) >= 0)
		if ok && (!root.Sqr().Mod(p).Equal(x.Mod(p)) || root.Cmp(p.Rsh(1)) > 0) {
			t.Fatalf("√%v mod %v is not %v", x, p, root)
		}
		for _, composite := range []ubig.UBig[L]{p.Sqr(), p.MulUint64(3), p.Lsh(1), p.Div(p)} {
			_, ok = x.Sqr().ModSqrt(composite)
			testkit.Equal(t, "root modulo a composite", ok, false)
		}
	})
}

func TestModular(t *testing.T) {
	testkit.DebugProperties(t, modular[testkit.U8], modular[testkit.U16], modular[testkit.U32], modular[uint64])
}

func modular[L limb.Type](t *rapid.T) {
	x, X := draw[L](t)
	y, Y := draw[L](t)
	M, E := testkit.DrawBig(t, 700), testkit.DrawBig(t, 100)
	M.Add(M, big.NewInt(1))
	m, e := ubig.NewModulus(ubig.FromBig[L](M)), ubig.FromBig[L](E)
	reduced := func(v *bigInt) *bigInt { return v.Mod(v, M) }
	same(t, "Add", m.Add(x, y), reduced(new(bigInt).Add(X, Y)))
	same(t, "Sub", m.Sub(x, y), reduced(new(bigInt).Sub(X, Y)))
	same(t, "Mul", m.Mul(x, y), reduced(new(bigInt).Mul(X, Y)))
	a, b := m.Reduce(x), m.Sub(m.Value(), y)
	same(t, "Add of residues", m.Add(a, b), reduced(new(bigInt).Sub(X, Y)))
	same(t, "Sub of residues", m.Sub(a, b), reduced(new(bigInt).Add(X, Y)))
	same(t, "Mul of residues", m.Mul(a, b), reduced(new(bigInt).Mul(X, new(bigInt).Neg(Y))))
	ones := testkit.Pow2((M.BitLen()+63)&^63, -1)
	same(t, "Mul of the modulus's length", m.Mul(ubig.FromBig[L](ones), ubig.FromBig[L](ones)), reduced(ones.Mul(ones, ones)))
	same(t, "Exp", m.Exp(x, e), new(bigInt).Exp(X, E, M))
	same(t, "ModExp", x.ModExp(e, m.Value()), new(bigInt).Exp(X, E, M))
	gcd := new(bigInt).GCD(nil, nil, X, M)
	same(t, "GCD", x.GCD(m.Value()), gcd)
	same(t, "LCM", x.LCM(m.Value()), new(bigInt).Div(new(bigInt).Mul(X, M), gcd))
	testkit.Equal(t, "Jacobi", x.Jacobi(m.Value().SetBit(0, 1)), big.Jacobi(X, new(bigInt).SetBit(M, 0, 1)))
	inverse, invertible := x.ModInverse(m.Value())
	testkit.Equal(t, "invertible", invertible, gcd.BitLen() == 1)
	if invertible {
		same(t, "ModInverse", m.Mul(x, inverse), reduced(big.NewInt(1)))
	}
	one := ubig.From[L](1)
	same(t, "1^0 mod 1", one.ModExp(one.Sub(one), one), new(bigInt))
}

func TestCombinatorics(t *testing.T) {
	testkit.DebugWidths(t, combinatorics[testkit.U8], combinatorics[testkit.U16], combinatorics[testkit.U32], combinatorics[uint64])
}

func combinatorics[L limb.Type](t *testing.T) {
	factorial, f, next := big.NewInt(1), big.NewInt(0), big.NewInt(1)
	for n := range int64(900) {
		same(t, "Factorial", ubig.Factorial[L](uint64(n)), factorial)
		same(t, "Fibonacci", ubig.Fibonacci[L](uint64(n)), f)
		factorial.Mul(factorial, big.NewInt(n+1))
		f, next = next, f.Add(f, next)
	}
	for _, n := range []int64{0, 1, 7, 299, 300, 841, 12_999, 13_000, 1 << 40, math.MaxInt64} {
		for _, k := range []int64{0, 1, 2, 64, 127, 128, 149, 150, 420, n - 1, n} {
			if k >= 0 {
				same(t, "Binomial", ubig.Binomial[L](uint64(n), uint64(k)), new(bigInt).Binomial(n, k))
			}
		}
	}
	whole, parts := ubig.Binomial[L](1e6, 5000), ubig.Binomial[L](1e6-1, 5000).Add(ubig.Binomial[L](1e6-1, 4999))
	testkit.Equal(t, "Pascal's rule", whole, parts)
	for _, n := range []int64{1<<16 - 1, 1 << 16} { // the primes come from a table below that
		same(t, "long Factorial", ubig.Factorial[L](uint64(n)), new(bigInt).MulRange(1, n))
	}
	same(t, "Binomial of whole words", ubig.Binomial[L](1<<63-1, 140), new(bigInt).Binomial(1<<63-1, 140))
	same(t, "long Binomial", whole, new(bigInt).Binomial(1e6, 5000))
	for _, n := range []uint64{1 << 36, math.MaxUint64} {
		testkit.Panics(t, "Factorial", ubig.ErrTooLarge, func() { ubig.Factorial[L](n) })
		testkit.Panics(t, "Fibonacci", ubig.ErrTooLarge, func() { ubig.Fibonacci[L](n) })
		testkit.Panics(t, "Lucas", ubig.ErrTooLarge, func() { ubig.Lucas[L](n) })
		testkit.Panics(t, "DoubleFactorial", ubig.ErrTooLarge, func() { ubig.DoubleFactorial[L](n) })
		testkit.Panics(t, "Primorial", ubig.ErrTooLarge, func() { ubig.Primorial[L](n) })
		testkit.Panics(t, "Binomial", ubig.ErrTooLarge, func() { ubig.Binomial[L](n, n/3) })
	}
}

func TestSequences(t *testing.T) {
	testkit.DebugWidths(t, sequences[testkit.U8], sequences[testkit.U16], sequences[testkit.U32], sequences[uint64])
}

func sequences[L limb.Type](t *testing.T) {
	lucas, doubles, primorial := [2]*bigInt{big.NewInt(2), big.NewInt(1)}, [2]*bigInt{big.NewInt(1), big.NewInt(1)}, big.NewInt(1)
	for n := range uint64(1300) {
		N := new(bigInt).SetUint64(n)
		if N.ProbablyPrime(0) {
			primorial.Mul(primorial, N)
		}
		if n > 0 {
			doubles[n%2].Mul(doubles[n%2], N)
		}
		same(t, "Lucas", ubig.Lucas[L](n), lucas[n%2])
		same(t, "DoubleFactorial", ubig.DoubleFactorial[L](n), doubles[n%2])
		same(t, "Primorial", ubig.Primorial[L](n), primorial)
		lucas[n%2].Add(lucas[0], lucas[1])
	}
	const n = 3 << 13
	testkit.Equal(t, "F(2n)", ubig.Lucas[L](n).Mul(ubig.Fibonacci[L](n)), ubig.Fibonacci[L](2*n))
	testkit.Equal(t, "n!", ubig.DoubleFactorial[L](n).Mul(ubig.DoubleFactorial[L](n-1)), ubig.Factorial[L](n))
	testkit.Equal(t, "past the table of primes", ubig.Primorial[L](65_538), ubig.Primorial[L](65_535).MulUint64(65_537))
}

func TestPowersAndFactors(t *testing.T) {
	testkit.DebugProperties(t, powersAndFactors[testkit.U8], powersAndFactors[testkit.U16], powersAndFactors[testkit.U32], powersAndFactors[uint64])
}

func powersAndFactors[L limb.Type](t *rapid.T) {
	F := testkit.DrawBig(t, rapid.SampledFrom([]int{5, 12, 70, 200}).Draw(t, "scale"))
	n := rapid.Int64Range(1, int64(2+1500/(F.BitLen()+1))).Draw(t, "exponent")
	X := new(bigInt).Exp(F, big.NewInt(n), nil)
	if !rapid.Bool().Draw(t, "a power") {
		X.Mul(X, testkit.DrawBig(t, 100)).Add(X, big.NewInt(rapid.Int64Range(0, 1).Draw(t, "more")))
	}
	x, f := ubig.FromBig[L](X), ubig.FromBig[L](F)

	root, k := ubig.PerfectPower(x)
	same(t, "root^k", x, new(bigInt).Exp(root.Big(), new(bigInt).SetUint64(k), nil))
	testkit.Equal(t, "0 and 1 are first powers", X.BitLen() >= 2 || k == 1, true)
	for degree := uint(2); degree < uint(root.BitLen()); degree += 1 + degree%2 {
		testkit.Equal(t, "the root is a power", root.Root(degree).Pow(uint64(degree)).Equal(root), false)
	}

	if F.BitLen() < 2 {
		testkit.Panics(t, "RemoveFactor", ubig.ErrDomain, func() { ubig.RemoveFactor(x, f) })
		return
	}
	want := uint64(0)
	for ; X.Sign() > 0 && new(bigInt).Rem(X, F).Sign() == 0; want++ {
		X.Quo(X, F)
	}
	rest, count := ubig.RemoveFactor(x, f)
	same(t, "RemoveFactor", rest, X)
	testkit.Equal(t, "its count", count, want)
}
