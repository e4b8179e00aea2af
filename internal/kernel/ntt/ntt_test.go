package ntt

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
)

func TestPrimesAndBounds(t *testing.T) {
	product := big.NewInt(1)
	for i, prime := range primes {
		p := new(big.Int).SetUint64(prime.p)
		testkit.Equal(t, "prime", p.ProbablyPrime(20), true)
		testkit.Equal(t, "Jacobi", big.Jacobi(new(big.Int).SetUint64(prime.nonResidue), p), -1)
		testkit.Equal(t, "c below 2^36", moduli()[i].c>>36, 0)
		testkit.Equal(t, "inverse", prime.p*moduli()[i].inverse%radix, 1)
		product.Mul(product, p)
	}
	// Every length up to MaxBits, at and around each change of width.
	const maxWords = fault.MaxBits / 64
	for words := 1; words <= maxWords/2; words += words/4096 + 1 {
		for _, other := range []int{words, maxWords + 2 - words} {
			p := Linear(words, other)
			term := testkit.Pow2(int(p.width), -1)
			sum := new(big.Int).Mul(term.Mul(term, term), big.NewInt(int64(coefficients(words, p.width))))
			if sum.Cmp(product) >= 0 || rootCount(p.size) > 1<<len(field{}.steps) ||
				p.used < coefficients(words, p.width)+coefficients(other, p.width)-1 {
				t.Fatalf("%d × %d words overflow the plan %+v", words, other, p)
			}
		}
	}
}

// drawResidues draws n values below bound, many of them at a multiple of p.
func drawResidues(t *rapid.T, n int, p, multiple uint64) []uint64 {
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	kind, a := rapid.IntRange(0, 5).Draw(t, "kind"), make([]uint64, n)
	for i := range a {
		// The last two make the greatest sums of products of centred residues.
		a[i] = [...]uint64{
			multiple*p - 1, random.Uint64N(multiple)*p + random.Uint64N(2)*(p-1), random.Uint64N(multiple * p),
			random.Uint64N(2) * (multiple*p - 1), p/2 - random.Uint64N(99), p/2 + 1 + random.Uint64N(99),
		}[kind]
	}
	return a
}

// inForm returns a copy of values below multiple·p as the field's kernels hold them, in a range as wide.
func inForm(f *field, values []uint64, multiple uint64) []uint64 {
	z := slices.Clone(values)
	for i := range z {
		if f.form == doubles {
			z[i] = math.Float64bits(float64(int64(z[i]) - int64(multiple/2*f.m.p)))
		}
	}
	return z
}

func TestKernelsMatchTwins(t *testing.T) {
	for i, k := range runnable {
		var fields [3][2]*field
		for prime := range fields {
			fields[prime] = [2]*field{newField(k, prime, make([]factor, 512)), newField(&generic, prime, make([]factor, 512))}
		}
		t.Run(fmt.Sprint("set", i), testkit.Repeat(func(t *rapid.T) {
			kernelsMatchTwins(t, fields[rapid.IntRange(0, 2).Draw(t, "prime")])
		}))
	}
}

func kernelsMatchTwins(t *rapid.T, fields [2]*field) {
	p := fields[0].m.p
	check := func(name string, in []uint64, from, to uint64, run func(f *field, a []uint64)) {
		var out [2][]uint64
		for i, f := range fields {
			out[i] = append(inForm(f, in, from), 1, 1, 1, 1, 1, 1, 1, 1) // sentinels
			run(f, out[i][:len(in):len(in)])
			for j, v := range out[i][:len(in)] {
				inRange := v < to*p
				if x := math.Float64frombits(v); f.form == doubles {
					inRange, v = math.Abs(x) <= float64(to/2*p) && x == math.Trunc(x), uint64(int64(x)+int64(2*p))
				}
				if name == "pointwise" || name == "square" {
					v = f.form.scale(f.m, v%p)
				}
				if out[i][j] = v % p; !inRange {
					t.Fatalf("%s left %d, from a range wider than %d·p", name, v, to)
				}
			}
		}
		testkit.Equal(t, name, out[0], out[1])
	}
	const n = 128
	stride := 8 << rapid.IntRange(0, 2).Draw(t, "stride")
	node := rapid.IntRange(0, 100).Draw(t, "node")
	down, up, other := drawResidues(t, n, p, 4), drawResidues(t, n, p, 2), drawResidues(t, n, p, 4)
	words := testkit.DrawLimbs[uint64](t, n)
	check("reduce", down, 4, 4, func(f *field, a []uint64) { f.reduce(a, a, words, f.m) })
	check("forward2", down, 4, 4, func(f *field, a []uint64) { f.forward2(a, stride, stride, node, f.roots, f.m) })
	check("forward4", down, 4, 4, func(f *field, a []uint64) { f.forward4(a, stride, stride, node, f.roots, f.m) })
	check("inverse2", up, 2, 2, func(f *field, a []uint64) { f.inverse2(a, stride, stride, node, f.inverseRoots, f.m) })
	check("inverse4", up, 2, 2, func(f *field, a []uint64) { f.inverse4(a, stride, stride, node, f.inverseRoots, f.m) })
	check("pointwise", down, 4, 2, func(f *field, a []uint64) { f.pointwise(a, inForm(f, other, 4), f.roots[node:], f.m) })
	check("square", down, 4, 2, func(f *field, a []uint64) { f.pointwise(a, a, f.roots[node:], f.m) })
	c := drawResidues(t, 2, p, 1)
	check("mix", down, 4, 2, func(f *field, a []uint64) { f.combine(a, c[0], a, c[1], inForm(f, other, 4)) })

	var planes [2][3][]uint64
	for i, prime := range primes {
		planes[1][i] = drawResidues(t, n, prime.p, 2)
		f := &field{kernels: fields[0].kernels, m: &moduli()[i]}
		planes[0][i] = inForm(f, planes[1][i], 2)
		if overR := f.m.invert(radix); f.form == doubles { // the twin takes out a factor that only its own block product leaves
			for j, v := range planes[1][i] {
				planes[1][i][j] = f.m.mul(v, overR)
			}
		}
	}
	for i, f := range fields {
		f.recombine(planes[i][0], planes[i][1], planes[i][2], &f.garners()[5+node%27])
	}
	testkit.Equal(t, "recombine", planes[0], planes[1])
}

func dirty(n int) []uint64 { return slices.Repeat([]uint64{1<<64 - 3}, n) }

func sum(p Product, words int) *big.Int {
	z := dirty(words)
	p.Sum(z)
	return testkit.Big(z)
}

// Long products are loaded and summed in pieces.
func TestMultiplyInPieces(t *testing.T) {
	const n = 2 * minSharedWords
	for seed := range 3 {
		x := rapid.Custom(func(t *rapid.T) []uint64 { return testkit.DrawLimbs[uint64](t, n-seed) }).Example(seed)
		y := slices.Repeat([]uint64{1<<64 - 1}, n-99)
		want := testkit.Big(x)
		want.Sub(new(big.Int).Lsh(want, uint(64*len(y))), want)
		p := linear(len(x), len(y), uint(64-seed))
		testkit.SameInt(t, "Multiply", sum(Multiply(p, dirty(p.WorkLen()), x, y), len(x)+len(y)), want)
		p, _ = Cyclic(n)
		want.Add(new(big.Int).Rsh(want, 64*n), new(big.Int).And(want, testkit.Pow2(64*n, -1)))
		got, m := sum(Multiply(p, dirty(p.WorkLen()), x, y), n), testkit.Pow2(64*n, -1)
		testkit.SameInt(t, "cyclic", got.Mod(got, m), want.Mod(want, m))
	}
}

// A product a little longer than half its transform loads one short node of the high half, in strips.
func TestMultiplyJustPastAPowerOfTwo(t *testing.T) {
	for seed, n := range []int{grain + 100, grain + grain/8, grain + grain/2} {
		x := rapid.Custom(func(t *rapid.T) []uint64 { return testkit.DrawLimbs[uint64](t, n) }).Example(seed)
		y := slices.Repeat([]uint64{1<<64 - 1}, n)
		want := testkit.Big(x)
		want.Sub(new(big.Int).Lsh(want, uint(64*n)), want)
		p := Linear(n, n)
		testkit.SameInt(t, "Multiply", sum(Multiply(p, dirty(p.WorkLen()), x, y), 2*n), want)
	}
}

func TestMultiply(t *testing.T) { testkit.Repeat(multiply)(t) }

func multiply(t *rapid.T) {
	x := testkit.DrawLimbs[uint64](t, 1+shape.BitLen(t, 1500))
	y := testkit.DrawLimbs[uint64](t, 1+shape.BitLen(t, 1500))
	if rapid.IntRange(0, 3).Draw(t, "square") == 3 {
		y = x
	}
	want := new(big.Int).Mul(testkit.Big(x), testkit.Big(y))
	p := linear(len(x), len(y), 64-rapid.UintRange(0, 5).Draw(t, "narrower"))
	testkit.SameInt(t, "Multiply", sum(Multiply(p, dirty(p.WorkLen()), x, y), len(x)+len(y)), want)
	spectrum := dirty(p.SpectrumLen())
	Transform(p, dirty(p.WorkLen()), spectrum, y)
	testkit.SameInt(t, "stored", sum(MultiplyTransformed(p, dirty(p.WorkLen()), x, spectrum), len(x)+len(y)), want)

	p, _ = Cyclic(max(ceilPow2(max(len(x), len(y))), minSize))
	got, m := sum(Multiply(p, dirty(p.WorkLen()), x, y), p.size), testkit.Pow2(64*p.size, -1)
	testkit.SameInt(t, "cyclic", got.Mod(got, m), want.Mod(want, m))
}

// (2^n − 1)² = 2^2n − 2^(n+1) + 1 fills every coefficient to its bound.
func TestOnesAtEveryLength(t *testing.T) {
	var lengths []int
	for size := 16; size <= 1<<16; size *= 2 {
		for step := range 16 {
			if n := size + size*step/16; size <= 1<<12 || step%5 == 0 && !testing.Short() {
				lengths = append(lengths, n, n+1)
			}
		}
	}
	if !testing.Short() {
		lengths = append(lengths, MaxWholeWords, MaxWholeWords+1)
	}
	// Fresh pages cost more than the products, so all lengths share their memory.
	longest := slices.Max(lengths)
	ones, zeros := slices.Repeat([]uint64{1<<64 - 1}, longest), make([]uint64, longest)
	work := make([]uint64, Linear(longest, longest).WorkLen())
	for _, n := range lengths {
		p, x, z := Linear(n, n), ones[:n], dirty(2*n)
		Multiply(p, work[:p.WorkLen()], x, x).Sum(z)
		if z[0] != 1 || !slices.Equal(z[1:n], zeros[1:n]) || z[n] != 1<<64-2 || !slices.Equal(z[n+1:], x[1:]) {
			t.Fatalf("wrong square of %d words of ones, with plan %+v", n, p)
		}
	}
}

// −1 times −B^k is B^k, whose low words come from an end-around carry that ripples.
func TestCyclicCarryRipples(t *testing.T) {
	p, _ := Cyclic(minSize)
	for k := range minSize {
		x := slices.Repeat([]uint64{1<<64 - 1}, minSize)
		y := slices.Clone(x)
		x[0], y[k] = x[0]-1, y[k]-1
		testkit.SameInt(t, "product", sum(Multiply(p, dirty(p.WorkLen()), x, y), minSize), testkit.Pow2(64*k, 0))
	}
}

func TestQuotientsAreRoundedToNearest(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		m := &moduli()[rapid.IntRange(0, 2).Draw(t, "prime")]
		w := rapid.Uint64Max(m.p/2).Draw(t, "w")
		testkit.Equal(t, "w/p", m.over(w), float64(w)/float64(m.p))
	})(t)
}
