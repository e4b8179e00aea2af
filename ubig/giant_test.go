package ubig_test

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"os"
	"runtime"
	"testing"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/random"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
)

func TestGiantProduct(t *testing.T) {
	if os.Getenv("BIGNUM_GIANT") == "" {
		t.Skip("takes 3 GiB; set BIGNUM_GIANT to run it")
	}
	const n = min(1<<30, ubig.MaxBits/2)
	src := rand.NewPCG(1, 2)
	x, y := random.ExactBits[uint64](src, n), random.ExactBits[uint64](src, n)
	heap := func() (live, total uint64) {
		var m runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&m)
		return m.HeapAlloc, m.TotalAlloc
	}
	liveBefore, totalBefore := heap()
	z := x.Mul(y)
	liveAfter, totalAfter := heap()

	// All that was allocated bounds the peak.
	const size = 2 * n / 8
	peak, kept := float64(totalAfter-totalBefore)/size, float64(liveAfter-liveBefore)/size
	if t.Logf("allocated %.2f times the result's size, and kept %.2f", peak, kept); peak >= 8 || kept > 1.1 {
		t.Fail()
	}
	X, Y, Z := x.Big(), y.Big(), z.Big()
	for _, p := range []*big.Int{testkit.Pow2(61, -1), testkit.Pow2(64, -59), testkit.Pow2(63, -25), testkit.Pow2(31, -1)} {
		want := new(big.Int).Mul(new(big.Int).Mod(X, p), new(big.Int).Mod(Y, p))
		testkit.SameInt(t, "residue", new(big.Int).Mod(Z, p), want.Mod(want, p))
	}
}

func TestResultsAtMaxBits(t *testing.T) {
	if bits.UintSize == 64 {
		t.Skip("each value takes 4 GiB; the 32-bit run covers this")
	}
	x := ubig.From[uint64](1).Lsh(ubig.MaxBits - 1)
	var a ubig.Accumulator[uint64]
	for name, call := range map[string]func(){
		"Add":    func() { x.Add(x) },
		"Mul":    func() { x.Rsh(2).MulUint64(3).MulUint64(3) },
		"signed": func() { sbig.FromUnsigned(x).Neg().Lsh(1) },
		"accumulator": func() {
			a.Set(x.Rsh(200))
			a.MulUint64(1 << 63)
			a.MulUint64(1 << 63)
			a.MulUint64(1 << 63)
			a.MulUint64(1 << 63)
		},
	} {
		runtime.GC()
		testkit.Panics(t, name, ubig.ErrTooLarge, call)
	}
	testkit.Equal(t, "accumulator afterwards", a.Value().OnesCount(), 1)
	quotient := bfloat.Binary64().Div(bfloat.NewBinary(1, 0), bfloat.New[bfloat.Base2](sbig.New(1).Lsh(720_000_000).AddInt64(1), -720_000_000))
	testkit.Equal(t, "a divisor whose length overflows when tripled", quotient.String(), "1")
	greatest := x.Add(x.SubUint64(1))
	testkit.Equal(t, "Log", greatest.Log(ubig.From[uint64](2)), ubig.MaxBits-1)
	testkit.Equal(t, "Log whose nearest power is at the limit", greatest.Log(greatest), 1)
}
