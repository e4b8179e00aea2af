package random_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// counter yields 1, 2, 3, ... so that a draw shows which words it used.
type counter uint64

func (c *counter) Uint64() uint64 {
	*c++
	return uint64(*c)
}

func transcript[L limb.Type]() string {
	src, n := rand.NewPCG(1, 2), sbig.From[L, int64]
	return fmt.Sprint(random.Bits[L](src, 70), random.ExactBits[L](src, 9), random.Below(src, ubig.From[L](1000)), random.Between(src, n(-5), n(5)),
		random.Prime[L](src, 80), random.Float[limb.Default, ufloat.Base10](src, 25), random.Float[limb.Default, ufloat.Base2](src, 53))
}

func TestOneSeedOneSequence(t *testing.T) {
	const recorded = "825849171040350958864 392 410 -5 675840659122485151300763 0.8182826339961797420703532 0.20525976488989695"
	testkit.Equal(t, "widths", [4]string{transcript[uint8](), transcript[uint16](), transcript[uint32](), transcript[uint64]()}, [4]string{recorded, recorded, recorded, recorded})
	testkit.Equal(t, "word order", random.Bits[uint8](new(counter), 129).Text(16), "100000000000000020000000000000001")
}

// uniform fails unless draws spread evenly over the cells: with k of them, the χ²
// statistic should be within five deviations of k − 1.
func uniform(t *testing.T, name string, cells int, draw func() string) {
	t.Helper()
	const perCell = 400
	counts, chi := map[string]float64{}, 0.0
	for range cells * perCell {
		counts[draw()]++
	}
	for _, n := range counts {
		chi += (n - perCell) * (n - perCell) / perCell
	}
	if k := float64(cells - 1); len(counts) != cells || chi > k+5*math.Sqrt(2*k) {
		t.Errorf("%s: χ² is %.1f over %d cells, of %d", name, chi, len(counts), cells)
	}
}

func TestUniform(t *testing.T) {
	testkit.DebugWidths(t, spread[testkit.U8], spread[testkit.U16], spread[testkit.U32], spread[uint64])
}

func spread[L limb.Type](t *testing.T) {
	src, n := rand.NewPCG(3, 4), sbig.From[L, int64]
	for _, size := range []uint{8, 16, 31, 32, 64, 128} {
		for _, offset := range []int64{-1, 0, 1} { // bounds at and around a full limb
			bound := n(1).Lsh(size).AddInt64(offset).Magnitude()
			uniform(t, "Below "+bound.String(), 4, func() string { return random.Below(src, bound).Lsh(2).Div(bound).String() })
		}
	}
	third := ubig.From[L](1).Lsh(62) // reducing modulo the bound would favour the first third
	uniform(t, "thirds", 3, func() string { return random.Below(src, third.MulUint64(3)).Div(third).String() })
	uniform(t, "Between", 7, func() string { return random.Between(src, n(-3), n(3)).String() })
	uniform(t, "Range", 6, func() string { return random.Range(src, n(-3), n(3)).String() })
	uniform(t, "one value", 1, func() string { return random.Between(src, n(0), n(0)).String() })
	uniform(t, "ExactBits", 8, func() string { return random.ExactBits[L](src, 4).String() })
	uniform(t, "2-bit primes", 2, func() string { return random.Prime[L](src, 2).String() })
	uniform(t, "7-bit primes", 13, func() string { return random.Prime[L](src, 7).String() })
	lo, hi := bfloat.NewDecimal(-1, 0), bfloat.NewDecimal(4, 0)
	uniform(t, "FloatRange", 5, func() string { return testkit.Must(random.FloatRange(src, lo, hi, 30).Floor().Int()).String() })

	for i, call := range []func(){
		func() { random.Below(nil, ubig.UBig[L]{}) }, func() { random.Range(nil, n(0), n(0)) }, func() { random.Between(nil, n(1), n(-1)) },
		func() { random.Bits[L](nil, 1) }, func() { random.Prime[L](nil, 200) },
		func() { random.Prime[L](nil, 1) }, func() { random.FloatRange(nil, hi, hi, 5) }, func() { random.Float[limb.Default, ufloat.Base2](nil, 0) },
	} {
		testkit.Panics(t, fmt.Sprint("empty range or nil source ", i), ubig.ErrDomain, call)
	}
}

func TestCrypto(t *testing.T) {
	a, b := random.Bits[uint64](random.Crypto(), 512), random.Bits[uint64](random.Crypto(), 512)
	if differing := a.Xor(b).OnesCount(); differing < 156 || differing > 356 { // nine deviations
		t.Errorf("two draws of 512 bits differ in %d", differing)
	}
}
