package gen_test

import (
	"flag"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/ubig"
)

// A source draws operands: from this package's generators, or uniformly if it has no test.
type source[W word] struct {
	t      *rapid.T
	random *rand.Rand
}

func (s source[W]) limbs(n int) []W {
	if s.t != nil {
		return gen.Limbs[W](n).Draw(s.t, "x")
	}
	x := make([]W, n)
	for i := range x {
		x[i] = W(s.random.Uint64())
	}
	return x
}

func (s source[W]) pair(n int) (x, y []W) {
	if s.t != nil {
		pair := gen.LimbPairs[W](n).Draw(s.t, "pair")
		return pair.X, pair.Y
	}
	return s.limbs(n), s.limbs(n)
}

func (s source[W]) below(m []W) []W {
	if s.t != nil {
		return testkit.Limbs[W](gen.Below(ubig.FromLimbs(m)).Draw(s.t, "x").Big(), len(m))
	}
	return testkit.Limbs[W](new(big.Int).Mod(testkit.Big(s.limbs(len(m)+2)), testkit.Big(m)), len(m))
}

func (s source[W]) wide(m []W) []W {
	if s.t != nil {
		return testkit.Limbs[W](gen.NearMultiple(ubig.FromLimbs(m), 8*limb.Bits[W]()).Draw(s.t, "x").Big(), 8)
	}
	return s.limbs(8)
}

func (s source[W]) division(n, m int) (x, y []W) {
	if s.t != nil {
		pair := gen.Division[W](n, m).Draw(s.t, "pair")
		return pair.X, pair.Y
	}
	return s.limbs(n), s.limbs(m)
}

func (s source[W]) floats(ties func(int) *rapid.Generator[gen.Pair[bfloat.Binary]]) (x, y *big.Float) {
	prec := floatPrec[W]()
	if s.t != nil {
		pair := ties(prec).Draw(s.t, "pair")
		x, _ = pair.X.Big(uint(prec))
		y, _ = pair.Y.Big(uint(prec))
		return x, y
	}
	uniform := func() *big.Float {
		return new(big.Float).SetPrec(uint(prec)).SetMantExp(new(big.Float).SetPrec(uint(prec)).SetInt64(int64(s.random.Uint64())), s.random.IntN(prec))
	}
	return uniform(), uniform()
}

// A trial draws operands, and reports whether the code gives the right result.
type trial[W word] struct {
	faults []fault
	passes func(s source[W], f fault) bool
}

func trials[W word]() []trial[W] {
	of, width := testkit.Big[W], limb.Bits[W]()
	is := func(got []W, want *big.Int) bool { return of(got).Cmp(want) == 0 }
	z := func() *big.Int { return new(big.Int) }
	modulus := testkit.Pow2(4*width, map[int]int64{32: -159, 64: -0x1000003d1}[width]) // primes; the second is that of secp256k1
	m := testkit.Limbs[W](modulus, 4)
	rounds := func(method func(z, x, y *big.Float) *big.Float, ties func(int) *rapid.Generator[gen.Pair[bfloat.Binary]]) func(source[W], fault) bool {
		return func(s source[W], f fault) bool {
			x, y := s.floats(ties)
			return floatOp[W](f, method, x, y).Cmp(floatOp[W](none, method, x, y)) == 0
		}
	}
	return []trial[W]{
		{[]fault{sumByComparison}, func(s source[W], f fault) bool {
			x, y := s.limbs(4), s.limbs(4)
			return is(add(f, x, y), z().Add(of(x), of(y)))
		}},
		{[]fault{carryInDropped}, func(s source[W], f fault) bool {
			x, y := s.pair(4)
			return is(addOne(f, x, y), z().Add(z().Add(of(x), of(y)), big.NewInt(1)))
		}},
		{[]fault{borrowAddedFirst}, func(s source[W], f fault) bool {
			x, y := s.limbs(4), s.limbs(4)
			return is(sub(f, x, y)[:4], z().Mod(z().Sub(of(x), of(y)), testkit.Pow2(4*width, 0)))
		}},
		{[]fault{rowCarryStops}, func(s source[W], f fault) bool {
			x, y, sum := s.limbs(4), s.limbs(4), s.limbs(8)
			return is(mulAdd(f, x, y, sum), z().Add(z().Mul(of(x), of(y)), of(sum)))
		}},
		{[]fault{columnCarryLost}, func(s source[W], f fault) bool {
			x, y := s.limbs(4), s.limbs(4)
			return is(comba(f, x, y), z().Mul(of(x), of(y)))
		}},
		{[]fault{doubledCarryLost}, func(s source[W], f fault) bool {
			x := s.limbs(4)
			return is(comba(f, x, x), z().Mul(of(x), of(x)))
		}},
		{[]fault{modulusKept}, func(s source[W], f fault) bool {
			x, y := s.below(m), s.below(m)
			return is(modAdd(f, x, y, m), z().Mod(z().Add(of(x), of(y)), modulus))
		}},
		{[]fault{subtractsOnCarry, topCarryLost}, func(s source[W], f fault) bool {
			x, y := s.below(m), s.below(m)
			product := z().Mul(z().Mul(of(x), of(y)), z().ModInverse(testkit.Pow2(4*width, 0), modulus))
			return is(montgomery(f, x, y, m), z().Mod(product, modulus))
		}},
		{[]fault{secondFoldWraps, notFullyReduced}, func(s source[W], f fault) bool {
			x := s.wide(m)
			return is(fold(f, x, m), z().Mod(of(x), modulus))
		}},
		{[]fault{guessWraps, addsBackOnce, neverAddsBack}, func(s source[W], f fault) bool {
			x, y := s.division(8, 4)
			return is(divide(f, x, y), z().Div(of(x), of(y)))
		}},
		{[]fault{oneAdjustment}, func(s source[W], f fault) bool {
			x, y := s.division(4, 1)
			return is(divideByWord(f, x, y[0]), z().Div(of(x), of(y)))
		}},
		{[]fault{stickyFromOneWord, incrementInOneWord}, func(s source[W], f fault) bool {
			x := s.limbs(4)
			return is(shiftUp(f, x), z().Rsh(z().Add(of(x), testkit.Pow2(2*width, -1)), uint(2*width)))
		}},
		{[]fault{sumRoundedTwice}, rounds((*big.Float).Add, gen.SumTies[limb.Default, bfloat.Base2])},
		{[]fault{productTieAway, productTwice}, rounds((*big.Float).Mul, gen.ProductTies[limb.Default, bfloat.Base2])},
		{[]fault{quotientTwice}, rounds((*big.Float).Quo, gen.QuotientTies[limb.Default, bfloat.Base2])},
	}
}

// failures returns the percentages of draws that give a wrong result, from the generators and from uniform draws.
func failures[W word](passes func(source[W], fault) bool, f fault, draws int) (generated, uniform float64) {
	outcomes := rapid.Custom(func(t *rapid.T) bool { return passes(source[W]{t: t}, f) })
	random := rand.New(rand.NewPCG(1, 2))
	for seed := range draws {
		generated += float64(bit[W](!outcomes.Example(seed)))
		uniform += float64(bit[W](!passes(source[W]{random: random}, f)))
	}
	return 100 * generated / float64(draws), 100 * uniform / float64(draws)
}

var draws = flag.Int("draws", 1000, "the draws for each classic fault")

// With -v this prints the table of docs/limbs.md.
func TestOneDrawInFiftyExposesEachClassicFault(t *testing.T) {
	narrow, table := trials[uint32](), ""
	for i, wide := range trials[uint64]() {
		for _, f := range slices.Concat([]fault{none}, wide.faults) {
			generated32, uniform32 := failures(narrow[i].passes, f, *draws)
			generated64, uniform64 := failures(wide.passes, f, *draws)
			if f == none {
				testkit.Equal(t, fmt.Sprint("failures without ", wide.faults), generated32+uniform32+generated64+uniform64, 0)
				continue
			}
			if min(generated32, generated64) < 2 {
				t.Errorf("%s: exposed by %.1f%% and %.1f%% of draws", f, generated32, generated64)
			}
			table += fmt.Sprintf("| %s | %.1f | %.2g | %.1f | %.2g |\n", f, generated32, uniform32, generated64, uniform64)
		}
	}
	t.Log("\n" + table)
}
