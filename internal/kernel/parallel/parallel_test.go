package parallel

import (
	"io"
	"runtime"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/bignum/bignum/internal/tests/testkit"
)

func TestRangeCoversOnceWithinGOMAXPROCS(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	var running, peak atomic.Int64
	visits := make([]int, 1001)
	Range(0, len(visits), 7, func(lo, hi int) {
		if n := running.Add(1); n > peak.Load() {
			peak.Store(n)
		}
		runtime.Gosched()
		for i := lo; i < hi; i++ {
			visits[i]++
		}
		running.Add(-1)
	})
	testkit.Equal(t, "visits", visits, slices.Repeat([]int{1}, len(visits)))
	testkit.Equal(t, "slots left taken", helpers.Load(), 0)
	if peak.Load() > 3 {
		t.Errorf("%d pieces ran at once on 3 processors", peak.Load())
	}
}

func TestPanicReachesCaller(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	fail := func() { panic(io.EOF) }
	testkit.Panics(t, "first", io.EOF, func() { Do(fail, func() {}) })
	testkit.Panics(t, "second", io.EOF, func() { Do(func() {}, fail) })
	testkit.Equal(t, "slots left taken", helpers.Load(), 0)
}

// Untracked is sound only while nothing that long can be on a stack.
func TestSharedLengthsNeverStayOnAStack(t *testing.T) {
	const n = MaxStackBytes/8 + 1
	var last uint64
	for name, f := range map[string]func(){
		"variable": func() { var x [n]uint64; last += Untracked(x[:])[n-1] },
		"new":      func() { last += Untracked(new([n]uint64)[:])[n-1] },
		"make":     func() { last += Untracked(make([]uint64, n))[n-1] },
	} {
		testkit.Equal(t, "heap allocations for a "+name, testing.AllocsPerRun(3, f), 1)
	}
}
