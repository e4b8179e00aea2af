package peers

import (
	"flag"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"
	"time"

	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
)

var soak = flag.Duration("soak", 3*time.Second, "how long each of TestAgainstGMP and TestFewWordsAgainstGMP goes on")

func firstSeed() int { return testkit.Must(strconv.Atoi(flag.Lookup("rapid.seed").Value.String())) }

// TestAgainstGMP reaches lengths at which math/big is too slow to be the oracle.
func TestAgainstGMP(t *testing.T) {
	rounds := 0
	for start := time.Now(); rounds == 0 || time.Since(start) < *soak; rounds++ {
		seed := firstSeed()<<32 + rounds
		most := 64 << (rounds % 18)
		if limb.Debug {
			most = 64 << (rounds % 11)
		}
		X, Y := gen.Int[limb.Default](2*most).Example(2*seed), gen.Int[limb.Default](most).Example(2*seed+1)
		if rounds%3 == 0 {
			X = X.Rsh(uint(X.BitLen() / 2)).Mul(Y).AddInt64(int64(rounds%5 - 2))
		}
		compareWithGMP(t, fmt.Sprint("round ", rounds, ": "), X, Y)
		if most <= 1<<17 {
			u, v := gen.Rat(most).Example(2*seed), gen.Rat(most).Example(2*seed+1)
			compareWithMPQ(t, fmt.Sprint("round ", rounds, ": "), u, v)
			compareWithMPQ(t, fmt.Sprint("round ", rounds, ", with common factors: "), u.Add(v), u.Mul(v))
		}
	}
	t.Log(rounds, "rounds on tier", vec.Active())
}

// Operands and results of one to five words cross the ends of the inline and the four-word forms.
func TestFewWordsAgainstGMP(t *testing.T) {
	source, rounds := rand.New(rand.NewPCG(uint64(firstSeed()), 0)), 0
	for start := time.Now(); rounds == 0 || time.Since(start) < *soak; rounds++ {
		x, y := fewWords(source), fewWords(source)
		if rounds%4 == 0 {
			x = x.Mul(y).AddInt64(source.Int64N(3) - 1)
		}
		round := fmt.Sprint(x, " and ", y, ": ")
		compareWithGMP(t, round, x, y)
		if u, v := fewWords(source), fewWords(source); !u.IsZero() && !v.IsZero() {
			compareWithMPQ(t, fmt.Sprint(round, "over ", u, " and ", v, ": "), rat.Ratio(x, u), rat.Ratio(y, v))
		}
	}
	t.Log(rounds, "rounds on tier", vec.Active())
}

// fewWords returns a number most of whose words are at the edges of their range.
func fewWords(source *rand.Rand) (x sbig.Int) {
	for range []int{1, 1, 2, 2, 2, 3, 3, 4, 4, 5}[source.IntN(10)] {
		word := []uint64{0, 1, 1<<63 - 1, 1 << 63, 1<<64 - 2, 1<<64 - 1, source.Uint64(), source.Uint64() >> source.IntN(64)}[source.IntN(8)]
		x = x.Lsh(64).Add(sbig.From[limb.Default](word))
	}
	if source.IntN(2) == 0 {
		return x.Neg()
	}
	return x
}

// Text of more than seven million digits is first cut up by division.
func TestLongTextAgainstGMP(t *testing.T) {
	power := sbig.New(10).Pow(8_000_000)
	for name, x := range map[string]sbig.Int{"random": sbig.FromBig[limb.Default](RandomBig(1<<25, 1)), "zeros": power, "nines": power.AddInt64(-1)} {
		testkit.Equal(t, name, x.String() == peer.NewInt(x.Big()).Text(1, 10), true)
	}
}

func compareWithMPQ(t *testing.T, round string, x, y rat.Rat) {
	a, b, c := peer.NewRat(x.Num().Big(), x.Denom().Big()), peer.NewRat(y.Num().Big(), y.Denom().Big()), peer.NewRat(big.NewInt(0), big.NewInt(1))
	for op, ours := range map[peer.Op]func(x, y rat.Rat) rat.Rat{peer.Add: rat.Rat.Add, peer.Sub: rat.Rat.Sub, peer.Mul: rat.Rat.Mul, peer.Div: rat.Rat.Div} {
		if op == peer.Div && y.IsZero() {
			continue
		}
		c.Apply(op, 1, a, b)
		num, den := c.Parts()
		z := ours(x, y)
		testkit.SameInt(t, fmt.Sprint(round, "numerator of operation ", op), z.Num().Big(), num)
		testkit.SameInt(t, fmt.Sprint(round, "denominator of operation ", op), z.Denom().Big(), den)
	}
}

func compareWithGMP(t *testing.T, round string, x, y sbig.Int) {
	check := func(name string, op peer.Op, operands []sbig.Int, got ...sbig.Int) {
		var converted []*big.Int
		for _, v := range operands {
			converted = append(converted, v.Big())
		}
		call := peer.NewCall(op, converted...)
		call.Run(1)
		for i, want := range []*peer.Int{call.First, call.Second}[:len(got)] {
			testkit.SameInt(t, round+name, got[i].Big(), want.Big())
		}
	}
	both := []sbig.Int{x, y}
	check("Add", peer.Add, both, x.Add(y))
	check("Sub", peer.Sub, both, x.Sub(y))
	check("Mul", peer.Mul, both, x.Mul(y))
	check("Sqr", peer.Mul, []sbig.Int{y}, y.Sqr())
	check("Sqrt", peer.Sqrt, []sbig.Int{x.Abs()}, x.Abs().Sqrt())
	check("Root", peer.Root, []sbig.Int{x, sbig.New(5)}, x.Root(5))
	base := 2 + x.BitLen()%35
	text := peer.NewInt(x.Big()).Text(1, base)
	testkit.Equal(t, round+"Text", x.Text(base) == text, true)
	testkit.Equal(t, round+"Parse", testkit.Must(sbig.Parse[limb.Default](text, base)).Equal(x), true)
	if y.IsZero() {
		return
	}
	q, r := x.QuoRem(y)
	check("QuoRem", peer.DivMod, both, q, r)
	check("Quo", peer.Div, both, x.Quo(y))
	if y.BitLen() <= 1<<20 {
		g, a, _ := x.ExtendedGCD(y)
		check("GCD", peer.GCD, both, x.GCD(y))
		check("ExtendedGCD", peer.ExtendedGCD, both, g, a)
		odd := y.SetBit(0, 1)
		check("Jacobi", peer.Jacobi, []sbig.Int{x, odd}, sbig.New(int64(x.Jacobi(odd))))
	}
	if e := x.Abs().Wrap(70).Abs(); y.BitLen() <= 1<<16 {
		check("ModExp", peer.ModExp, []sbig.Int{x, e, y.Abs()}, x.ModExp(e, y.Abs()))
	}
}
