package vec

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
)

// The kernels write between sentinels, and are compared with their Go twins,
// which are compared with math/big.

const sentinel = 0xA5

// fenced returns a copy of x, and a check that nothing was written around it.
func fenced[L limb.Type](t testkit.T, x []L) ([]L, func()) {
	const margin = 16
	all := slices.Repeat([]L{sentinel}, len(x)+2*margin)
	inner := all[margin : margin+len(x) : margin+len(x)]
	copy(inner, x)
	return inner, func() {
		testkit.Equal(t, "sentinels", slices.Concat(all[:margin], all[margin+len(x):]), slices.Repeat([]L{sentinel}, 2*margin))
	}
}

func TestLinear(t *testing.T) {
	t.Log("tier", Active())
	testkit.Properties(t, linear[uint8], linear[uint16], linear[uint32], linear[uint64])
}

func linear[L limb.Type](t *rapid.T) {
	n := rapid.IntRange(0, 90).Draw(t, "n")
	if rapid.IntRange(0, 99).Draw(t, "long") == 77 {
		n += 2*maxRun - 45
	}
	x, y, c := testkit.DrawLimbs[L](t, n+1)[:n], testkit.DrawLimbs[L](t, n+1)[:n], testkit.DrawLimbs[L](t, 3)
	s := uint(rapid.IntRange(0, limb.Bits[L]()-1).Draw(t, "shift"))
	X, Y, C := testkit.Big(x), testkit.Big(y), testkit.Big(c[:1])
	product := new(big.Int).Mul(X, C)

	// check runs kernels on a copy of y. Their result is z + sign·top·B^n.
	check := func(name string, want *big.Int, sign int64, kernels ...func(z []L) L) {
		for _, kernel := range kernels {
			z, intact := fenced(t, y)
			top := testkit.Big([]L{kernel(z)})
			top.Lsh(top.Mul(top, big.NewInt(sign)), uint(n*limb.Bits[L]()))
			testkit.SameInt(t, name, top.Add(top, testkit.Big(z)), want)
			intact()
		}
	}
	check("Add", new(big.Int).Add(X, Y), 1, func(z []L) L { return Add(z, x, y) },
		func(z []L) L { return Add(z, z, x) }, func(z []L) L { return addGo(z, x, y) })
	check("Sub", new(big.Int).Sub(X, Y), -1, func(z []L) L { return Sub(z, x, y) },
		func(z []L) L { return Sub(z, x, z) }, func(z []L) L { return subGo(z, x, y) })
	check("MulLimb", new(big.Int).Add(product, testkit.Big(c[1:2])), 1,
		func(z []L) L { return MulLimb(z, x, c[0], c[1]) }, func(z []L) L { return mulLimbGo(z, x, c[0], c[1]) })
	check("AddMulLimb", new(big.Int).Add(Y, product), 1,
		func(z []L) L { return AddMulLimb(z, x, c[0]) }, func(z []L) L { return addMulLimbGo(z, x, c[0], 0) })
	check("SubMulLimb", new(big.Int).Sub(Y, product), -1,
		func(z []L) L { return SubMulLimb(z, x, c[0]) }, func(z []L) L { return subMulLimbGo(z, x, c[0], 0) })
	check("Lsh", new(big.Int).Lsh(Y, s), 1, func(z []L) L { return Lsh(z, y, s) }, func(z []L) L { return Lsh(z, z, s) })
	check("Rsh", new(big.Int).Rsh(Y, s), 1, func(z []L) L { Rsh(z, y, s); return 0 }, func(z []L) L { Rsh(z, z, s); return 0 })
	for op, want := range []*big.Int{new(big.Int).And(X, Y), new(big.Int).Or(X, Y), new(big.Int).Xor(X, Y), new(big.Int).AndNot(X, Y)} {
		check("Bitwise", want, 1, func(z []L) L { Bitwise(BitOp(op), z, x, y); return 0 }, func(z []L) L { bitwiseGo(BitOp(op), z, x, y); return 0 })
	}
	check("Not", new(big.Int).Xor(X, testkit.Pow2(n*limb.Bits[L](), -1)), 1, func(z []L) L { Not(z, x); return 0 })
	if n > 0 && s > 0 {
		got, twin := make([]L, n), make([]L, n-1)
		Lsh(got, x, s)
		lshGo(twin, x, s)
		testkit.Equal(t, "Lsh twin", got[1:], twin)
		Rsh(got, x, s)
		rshGo(twin, x, s)
		testkit.Equal(t, "Rsh twin", got[:n-1], twin)
	}
}

func TestMul(t *testing.T) {
	testkit.Properties(t, mul[uint8], mul[uint16], mul[uint32], mul[uint64])
}

func mul[L limb.Type](t *rapid.T) {
	x := testkit.DrawLimbs[L](t, 1+shape.BitLen(t, MaxMulLen-1))
	y := testkit.DrawLimbs[L](t, 1+shape.BitLen(t, len(x)-1))
	want := new(big.Int).Mul(testkit.Big(x), testkit.Big(y))
	z, intact := fenced(t, slices.Repeat([]L{7}, len(x)+len(y)))
	mulGo(z, x, y)
	testkit.SameInt(t, "mulGo", testkit.Big(z), want)
	clear(z)
	Mul(z, x, y)
	testkit.SameInt(t, "Mul", testkit.Big(z), want)

	lo := shape.BitLen(t, len(z)-1)
	hi := len(z) - shape.BitLen(t, len(z)-lo-1)
	window := slices.Clone(z[lo:hi])
	clear(z)
	MulWindow(z, x, y, lo, hi)
	if Cmp(window, z[lo:hi]) != 0 && lo > 0 {
		Dec(window, 1)
	}
	testkit.Equal(t, "MulWindow", z[lo:hi], window)
	intact()

	for _, mulLow := range []func(z, x, y []L){MulLow[L], mulLowByRows[L]} {
		z, intact = fenced(t, slices.Repeat([]L{7}, len(y)))
		mulLow(z, x, y)
		testkit.Equal(t, "MulLow", z, testkit.Limbs[L](want, len(x)+len(y))[:len(y)])
		intact()
	}

	for _, sqr := range []func(z, x []L){Sqr[L], sqrByRows[L]} {
		z, intact = fenced(t, slices.Repeat([]L{7}, 2*len(x)))
		sqr(z, x)
		testkit.SameInt(t, "Sqr", testkit.Big(z), want.Mul(testkit.Big(x), testkit.Big(x)))
		intact()
	}
}

// All ones fill every column to its bound, and every shape meets every tail.
func TestMulEveryShapeOfOnes(t *testing.T) {
	ones := slices.Repeat([]uint64{1<<64 - 1}, MaxMulLen)
	for n := 1; n <= MaxMulLen; n++ {
		square, twin := make([]uint64, 2*n), make([]uint64, 2*n)
		Sqr(square, ones[:n])
		sqrByRows(twin, ones[:n])
		testkit.Equal(t, fmt.Sprint(n, " squared"), square, twin)
		for m := 1; m <= n; m += 1 + n/60*n/9 {
			got, want := make([]uint64, n+m), make([]uint64, n+m)
			Mul(got, ones[:n], ones[:m])
			mulGo(want, ones[:n], ones[:m])
			testkit.Equal(t, fmt.Sprint(n, "×", m), got, want)
		}
	}
}

func TestDivRows(t *testing.T) {
	testkit.Properties(t, divRows[uint8], divRows[uint16], divRows[uint32], divRows[uint64])
}

func divRows[L limb.Type](t *rapid.T) {
	width := limb.Bits[L]()
	d := testkit.DrawLimbs[L](t, rapid.IntRange(2, 40).Draw(t, "divisor"))
	d[len(d)-1] |= 1 << (width - 1)
	wantQ := testkit.DrawLimbs[L](t, rapid.IntRange(1, 30).Draw(t, "quotient"))
	D := testkit.Big(d)
	R := testkit.DrawBig(t, D.BitLen()-1)
	if rapid.Bool().Draw(t, "just below d") {
		R.Sub(D, R.Add(R, big.NewInt(1)))
	}
	U := new(big.Int).Mul(testkit.Big(wantQ), D)
	v := new(big.Int).Div(testkit.Pow2(3*width, -1), testkit.Big(d[len(d)-2:]))
	for _, kernel := range []func(q, u, d []L, v L){DivRows[L], divRowsGo[L]} {
		u, uIntact := fenced(t, testkit.Limbs[L](new(big.Int).Add(U, R), len(wantQ)+len(d)))
		q, qIntact := fenced(t, make([]L, len(wantQ)))
		kernel(q, u, d, testkit.Limbs[L](v, 1)[0])
		testkit.Equal(t, "quotient", q, wantQ)
		testkit.SameInt(t, "remainder", testkit.Big(u[:len(d)]), R)
		uIntact()
		qIntact()
	}
}

func TestDivModAndDivLimb(t *testing.T) {
	testkit.Properties(t, divMod[uint8], divMod[uint16], divMod[uint32], divMod[uint64])
}

func divMod[L limb.Type](t *rapid.T) {
	n := rapid.IntRange(1, MaxDividendLen).Draw(t, "dividend")
	m := rapid.IntRange(1, n).Draw(t, "divisor")
	x, y := testkit.DrawLimbs[L](t, n), testkit.DrawLimbs[L](t, m)
	if rapid.Bool().Draw(t, "next to a multiple") {
		X := testkit.Big(x)
		X.Sub(X, new(big.Int).Mod(X, testkit.Big(y)))
		x = testkit.Limbs[L](X.Abs(X.Sub(X, big.NewInt(rapid.Int64Range(0, 1).Draw(t, "less")))), n)
	}
	byLimb := func(f func(q, x []L, y, r L) L) func(q, r, x, y []L) {
		return func(q, r, x, y []L) { r[0] = f(q, x, y[0], 0) }
	}
	twins := []func(q, r, x, y []L){DivMod[L], divModGo[L]}
	if m == 1 {
		twins = []func(q, r, x, y []L){byLimb(DivLimb[L]), byLimb(divLimbGo[L])}
	}
	wantQ, wantR := new(big.Int).QuoRem(testkit.Big(x), testkit.Big(y), new(big.Int))
	for _, divide := range twins {
		q, checkQ := fenced(t, x[:n-m+1])
		r, checkR := fenced(t, y)
		divide(q, r, x, r)
		testkit.SameInt(t, "quotient", testkit.Big(q), wantQ)
		testkit.SameInt(t, "remainder", testkit.Big(r), wantR)
		checkQ()
		checkR()
	}
}

func TestWords(t *testing.T) {
	testkit.Properties(t, words[uint8], words[uint16], words[uint32], words[uint64])
}

func words[L limb.Type](t *rapid.T) {
	all := testkit.DrawLimbs[L](t, 40)
	from := rapid.IntRange(0, 9).Draw(t, "from")
	x := all[from:rapid.IntRange(from, 40).Draw(t, "to")]
	w := Words(x)
	testkit.SameInt(t, "Words", testkit.Big(w), testkit.Big(x))
	testkit.SameInt(t, "Unpack", testkit.Big(Unpack[L](slices.Clone(w))), testkit.Big(x))
}

func TestMix(t *testing.T) { testkit.Properties(t, mix[uint8], mix[uint16], mix[uint32], mix[uint64]) }

func mix[L limb.Type](t *rapid.T) {
	n := rapid.IntRange(1, 20).Draw(t, "n")
	x, y, m := testkit.DrawLimbs[L](t, n), testkit.DrawLimbs[L](t, n), [4]L(testkit.DrawLimbs[L](t, 4))
	term := func(i int, v []L) *big.Int { return new(big.Int).Mul(testkit.Big(m[i:i+1]), testkit.Big(v)) }
	for i := range m {
		m[i] &= ^L(0) >> 1
	}
	a, intact := fenced(t, x)
	b, twinA, twinB := slices.Clone(y), slices.Clone(x), slices.Clone(y)
	matrix := Matrix[L]{m[0], m[1], m[2], m[3]}
	highA, highB := Mix(a, b, matrix, false)
	testkit.SameInt(t, "a", testkit.Big(append(a, highA)), new(big.Int).Add(term(0, x), term(1, y)))
	testkit.SameInt(t, "b", testkit.Big(append(b, highB)), new(big.Int).Add(term(2, x), term(3, y)))
	Mix(twinA, twinB, matrix, true)
	mixGo(x, y, matrix, ^L(0), m[1], m[2])
	testkit.Equal(t, "differences", [][]L{twinA, twinB}, [][]L{x, y})
	intact()
}

func TestRedc(t *testing.T) {
	testkit.Properties(t, redc[uint8], redc[uint16], redc[uint32], redc[uint64])
}

// negatedInverse returns −1/m mod 2^n.
func negatedInverse(m *big.Int, n int) *big.Int {
	return new(big.Int).ModInverse(new(big.Int).Neg(m), testkit.Pow2(n, 0))
}

func redc[L limb.Type](t *rapid.T) {
	n := rapid.IntRange(1, 40).Draw(t, "n")
	m, x := testkit.DrawLimbs[L](t, n), testkit.DrawLimbs[L](t, 2*n)
	m[0] |= 1
	inverse := L(negatedInverse(testkit.Big(m), limb.Bits[L]()).Uint64())
	z, intact := fenced(t, m)
	twin := make([]L, n)
	Redc(z, slices.Clone(x), m, inverse)
	redcGo(twin, slices.Clone(x), m, inverse)
	testkit.Equal(t, "twin", z, twin)
	gap := new(big.Int).Lsh(testkit.Big(z), uint(n*limb.Bits[L]()))
	testkit.Equal(t, "z·R − x mod m", gap.Mod(gap.Sub(gap, testkit.Big(x)), testkit.Big(m)).Sign(), 0)
	intact()
}

func TestMulRedc(t *testing.T) {
	if !HasFusedProducts[uint64]() {
		t.Skip("this tier has no such kernel")
	}
	testkit.Repeat(func(t *rapid.T) {
		n := rapid.IntRange(1, MaxMulRedcLen).Draw(t, "n")
		x, y, m := testkit.DrawLimbs[uint64](t, n), testkit.DrawLimbs[uint64](t, n), testkit.DrawLimbs[uint64](t, n)
		m[0] |= 1
		inverse := -new(big.Int).ModInverse(testkit.Big(m[:1]), testkit.Pow2(64, 0)).Uint64()
		want := make([]uint64, n)
		redcGo(want, testkit.Limbs[uint64](new(big.Int).Mul(testkit.Big(x), testkit.Big(y)), 2*n), m, inverse)
		MulRedc(x, x, y, m, inverse)
		testkit.Equal(t, "MulRedc", x, want)
		squarings := rapid.IntRange(1, 3).Draw(t, "squarings")
		copy(want, y)
		for range squarings {
			redcGo(want, testkit.Limbs[uint64](new(big.Int).Mul(testkit.Big(want), testkit.Big(want)), 2*n), m, inverse)
		}
		SqrRedc(y, m, inverse, squarings)
		testkit.Equal(t, "SqrRedc", y, want)

		want = testkit.DrawLimbs[uint64](t, rapid.IntRange(1, MaxSqrLowLen).Draw(t, "length of a low square"))
		z, intact := fenced(t, want)
		for range squarings {
			factor := slices.Clone(want)
			mulLowByRows(want, factor, factor)
		}
		SqrLow(z, squarings)
		testkit.Equal(t, "SqrLow", z, want)
		intact()
	})(t)
}

func TestHorner(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		n, count := rapid.IntRange(1, MaxFractionLen).Draw(t, "n"), rapid.IntRange(1, 12).Draw(t, "count")
		x, c := testkit.DrawLimbs[uint64](t, n), make([]Coefficient, count)
		for k := range c {
			c[k] = Coefficient(testkit.DrawLimbs[uint64](t, MaxFractionLen))
		}
		spare, subtract := rapid.IntRange(0, 63).Draw(t, "spare"), -rapid.Uint64Max(1).Draw(t, "subtract")
		gain := rapid.IntRange(0, (64*n-1-spare)/count).Draw(t, "gain")
		z, intact := fenced(t, testkit.DrawLimbs[uint64](t, n))
		twin := make([]uint64, n)
		Horner(z, x, c, gain, spare, subtract)
		hornerGo(twin, x, c, gain, spare, subtract)
		testkit.Equal(t, "twin", z, twin)
		intact()

		// With a first coefficient of 0, two steps are one product.
		Horner(z, x, []Coefficient{{}, c[0]}, 0, 0, 0)
		product := new(big.Int).Mul(testkit.Big(x), testkit.Big(c[0][MaxFractionLen-n:]))
		short := product.Sub(product.Rsh(product, uint(64*n)), testkit.Big(z))
		testkit.Equal(t, "less than n units too small", short.Sign() >= 0 && short.Cmp(big.NewInt(int64(n))) < 0, true)
	})(t)
}

func TestMulRedc52(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		n := 8 + 8*shape.BitLen(t, MaxDigits/8-1)
		digits := func(v *big.Int) []uint64 {
			d := make([]uint64, n)
			for i := range n * DigitBits {
				d[i/DigitBits] |= uint64(v.Bit(i)) << (i % DigitBits)
			}
			return d
		}
		M := testkit.DrawBig(t, n*DigitBits-4)
		M.SetBit(M, 0, 1)
		X, Y, inverse := testkit.DrawBig(t, M.BitLen()+1), testkit.DrawBig(t, M.BitLen()+1), negatedInverse(M, n*DigitBits)
		want := new(big.Int).Mul(X, Y)
		q := new(big.Int).Mul(want, inverse)
		want.Rsh(want.Add(want, q.Mul(q.And(q, testkit.Pow2(n*DigitBits, -1)), M)), uint(n*DigitBits))
		z, zIntact := fenced(t, digits(X))
		work, workIntact := fenced(t, slices.Repeat([]uint64{7}, 4*n))
		MulRedc52(z, z, digits(Y), digits(M), digits(inverse), work)
		testkit.Equal(t, "MulRedc52", z, digits(want))
		mulRedc52Go(z, digits(X), digits(Y), digits(M), digits(inverse)[0], work)
		testkit.Equal(t, "twin", z, digits(want))
		zIntact()
		workIntact()
	})(t)
}
