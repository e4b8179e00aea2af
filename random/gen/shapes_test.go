package gen_test

import (
	"fmt"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

func TestLengthsAndBoundsHold(t *testing.T) {
	testkit.Properties(t, lengthsAndBounds[uint8], lengthsAndBounds[uint16], lengthsAndBounds[uint32], lengthsAndBounds[uint64])
}

func lengthsAndBounds[L limb.Type](t *rapid.T) {
	n := rapid.IntRange(0, 70).Draw(t, "n")
	testkit.Equal(t, "Limbs", len(gen.Limbs[L](n).Draw(t, "x")), n)
	testkit.Equal(t, "LimbPairs", len(gen.LimbPairs[L](n).Draw(t, "pair").Y), n)
	divisorLen := rapid.IntRange(1, n+1).Draw(t, "m")
	pair := gen.Division[L](n+1, divisorLen).Draw(t, "pair")
	testkit.Equal(t, "Division", []int{len(pair.X), len(pair.Y), int(min(pair.Y[len(pair.Y)-1], 1))}, []int{n + 1, divisorLen, 1})
	m := gen.Uint[L](n).Draw(t, "modulus").AddUint64(1)
	testkit.Equal(t, "Below", gen.Below(m).Draw(t, "x").Cmp(m), -1)
	testkit.Equal(t, "BigBelow", gen.BigBelow(m.Big()).Draw(t, "x").Cmp(m.Big()), -1)
	maxBits := rapid.IntRange(0, 200).Draw(t, "bits")
	testkit.Equal(t, "bits", max(gen.NearMultiple(m, maxBits).Draw(t, "x").BitLen(), gen.BigInt(maxBits).Draw(t, "x").BitLen(), maxBits), maxBits)
}

func TestEveryCorrectionOfAGuessComesUp(t *testing.T) {
	testkit.Widths(t, corrections[uint8], corrections[uint16], corrections[uint32], corrections[uint64])
}

// corrections compares each digit with the guesses from one and from two limbs of the divisor.
func corrections[L limb.Type](t *testing.T) {
	const draws = 1000
	width, seen := uint(limb.Bits[L]()), map[string]int{}
	for seed := range draws {
		pair, kinds := gen.Division[L](6, 3).Example(seed), map[string]bool{}
		shift := uint(limb.LeadingZeros(pair.Y[2]))
		x, y := new(big.Int).Lsh(testkit.Big(pair.X), shift), new(big.Int).Lsh(testkit.Big(pair.Y), shift)
		for digit := range uint(4) {
			part := new(big.Int).Mod(new(big.Int).Rsh(x, digit*width), new(big.Int).Lsh(y, width))
			guess := func(dropped uint) *big.Int {
				return new(big.Int).Div(new(big.Int).Rsh(part, dropped*width), new(big.Int).Rsh(y, dropped*width))
			}
			if rough := guess(2); rough.BitLen() > int(width) {
				kinds["overflow"] = true
			} else {
				kinds[fmt.Sprint("too large by ", rough.Sub(rough, guess(0)))] = true
			}
			kinds[fmt.Sprint("add back ", guess(1).Cmp(guess(0)) > 0 && guess(1).BitLen() <= int(width))] = true
		}
		for kind := range kinds {
			seen[kind]++
		}
	}
	for _, kind := range []string{"overflow", "too large by 0", "too large by 1", "too large by 2", "add back true"} {
		if seen[kind] < draws/50 {
			t.Errorf("%s: %d of %d", kind, seen[kind], draws)
		}
	}
}

func TestTiesAreTies(t *testing.T) {
	t.Run("binary", tiesAreTies[uint8, bfloat.Base2])
	t.Run("decimal", tiesAreTies[uint64, bfloat.Base10])
}

func tiesAreTies[L limb.Type, B ufloat.Base](t *testing.T) {
	type float = bfloat.BFloat[L, B]
	exactly := func(x float) *big.Rat { return testkit.Must(rat.FromFloat(x)).Big() }
	for name, op := range map[string]struct {
		pairs func(int) *rapid.Generator[gen.Pair[float]]
		exact func(z, x, y *big.Rat) *big.Rat
	}{"sum": {gen.SumTies[L, B], (*big.Rat).Add}, "product": {gen.ProductTies[L, B], (*big.Rat).Mul}, "quotient": {gen.QuotientTies[L, B], (*big.Rat).Quo}} {
		for _, prec := range []int{4, 5, 9, 53, 200} {
			sides := map[int]bool{}
			for seed := range 200 {
				pair := op.pairs(prec).Example(seed)
				result := op.exact(new(big.Rat), exactly(pair.X), exactly(pair.Y))
				below := rat.ToFloat(&bfloat.Context[L, B]{Prec: prec, Mode: bfloat.ToZero}, rat.FromBig(result.Abs(result)))
				lastPlace := exactly(bfloat.From[L, B](1).Scale(below.LeadingExp() + 1 - int64(prec)))
				fromTie := result.Sub(result.Quo(result.Sub(result, exactly(below)), lastPlace), big.NewRat(1, 2))
				sides[fromTie.Sign()] = true
				isLong := max(pair.X.Reduce().Digits(), pair.Y.Reduce().Digits()) > prec && (name != "quotient" || fromTie.Sign() != 0)
				if isLong || fromTie.Abs(fromTie).Cmp(big.NewRat(1, 4)) > 0 {
					t.Fatalf("%s at %d digits: %v is %v of a last place from a tie", name, prec, pair, fromTie)
				}
			}
			testkit.Equal(t, fmt.Sprint("sides of a ", name, " at ", prec), len(sides), 3)
		}
	}
}

func TestBadArgumentsPanic(t *testing.T) {
	testkit.Panics(t, "Limbs", ubig.ErrNegative, func() { gen.Limbs[uint8](-1) })
	testkit.Panics(t, "Below", ubig.ErrDivByZero, func() { gen.Below(ubig.New(0)) })
	testkit.Panics(t, "BigBelow", ubig.ErrNegative, func() { gen.BigBelow(big.NewInt(-5)) })
	testkit.Panics(t, "Division", ubig.ErrDomain, func() { gen.Division[uint8](1, 2) })
	testkit.Panics(t, "SumTies", ubig.ErrDomain, func() { gen.SumTies[uint8, bfloat.Base2](3) })
}

// A simple number has few runs of ones, as 1 and m − 1 have.
func TestFailuresShrinkToSimpleNumbers(t *testing.T) {
	m := ubig.FromBig[uint64](testkit.Pow2(255, -19))
	changes := func(x *big.Int) int {
		return ubig.FromBig[uint64](new(big.Int).Xor(x, new(big.Int).Lsh(x, 1))).OnesCount()
	}
	for name, draw := range map[string]func(*rapid.T) *big.Int{
		"Limbs":        func(t *rapid.T) *big.Int { return testkit.Big(gen.Limbs[uint64](4).Draw(t, "x")) },
		"many Limbs":   func(t *rapid.T) *big.Int { return testkit.Big(gen.Limbs[uint8](100).Draw(t, "x")) },
		"BigUint":      func(t *rapid.T) *big.Int { return gen.BigUint(256).Draw(t, "x") },
		"Below":        func(t *rapid.T) *big.Int { return gen.Below(m).Draw(t, "x").Big() },
		"NearMultiple": func(t *rapid.T) *big.Int { return gen.NearMultiple(m, 512).Draw(t, "x").Big() },
		"Division":     func(t *rapid.T) *big.Int { return testkit.Big(gen.Division[uint32](8, 4).Draw(t, "x").X) },
		"ProductTies": func(t *rapid.T) *big.Int {
			mant, _ := gen.ProductTies[uint64, bfloat.Base2](53).Draw(t, "x").X.Abs().MantExp()
			return mant.Big()
		},
	} {
		withSeeds(t, 5, func(run int) {
			var last *big.Int
			rapid.Check(expected{t}, func(t *rapid.T) {
				if x := draw(t); x.Sign() != 0 {
					last = x
					t.Fatal("not zero")
				}
			})
			if changes(last) > 6 {
				t.Errorf("%s, run %d: shrank to %x", name, run, last)
			}
		})
	}
}
