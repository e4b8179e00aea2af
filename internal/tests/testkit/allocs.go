package testkit

import (
	"math/bits"
	"runtime"
	"runtime/debug"
	"slices"
	"testing"

	"golang.org/x/sys/cpu"

	"github.com/bignum/bignum/limb"
)

// SkipAllocationCounts skips a test in the builds that allocate on purpose.
func SkipAllocationCounts(t *testing.T) {
	t.Helper()
	info, _ := debug.ReadBuildInfo()
	race := info != nil && slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
	if limb.Debug || race || cpu.IsBigEndian || bits.UintSize == 32 {
		t.Skip("debuglimb, -race, big-endian and 32-bit builds allocate more")
	}
}

// Allocated returns the bytes that f allocates. They stand for its work, which a test may not time.
func Allocated(f func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

// scalable is a float in either base.
type scalable[F any] interface {
	Text(format byte, prec int) string
	Scale(n int64) F
	Neg() F
}

// CheapAtAnyExponent fails if f allocates a megabyte for some pair of operands, which it makes by calling whole. Most of
// their exponents are too distant for an exact sum, and yet within the greatest precision.
func CheapAtAnyExponent[F scalable[F]](t *testing.T, name string, whole func(int) F, f func(x, y F)) {
	t.Helper()
	const distance = 30_000_000
	operands := []F{whole(1), whole(-3), whole(4 * distance), whole(-4*distance - 1)}
	for _, x := range []F{whole(1).Scale(-distance), whole(3).Scale(-distance), whole(1).Scale(distance), whole(3).Scale(distance)} {
		operands = append(operands, x, x.Neg())
	}
	for _, x := range operands {
		for _, y := range operands {
			if used := Allocated(func() { f(x, y) }); used >= 1<<20 {
				t.Errorf("%s of %s and %s allocates %d bytes", name, x.Text('g', 9), y.Text('g', 9), used)
			}
		}
	}
}
