package costtest

import (
	"bytes"
	"os"
	"runtime"
	"sync/atomic"
	"testing"
	"time"

	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
)

// longestWait runs work while another goroutine keeps stopping the world, and returns the longest
// that a stop took.
func longestWait(work func()) (longest time.Duration) {
	var done atomic.Bool
	go func() {
		work()
		done.Store(true)
	}()
	for !done.Load() {
		start := time.Now()
		runtime.ReadMemStats(new(runtime.MemStats))
		longest = max(longest, time.Since(start))
		time.Sleep(100 * time.Microsecond)
	}
	return longest
}

// The yardstick is the time to copy an operand there and back, so a third of it is less than one pass that
// nothing can interrupt. A busy machine only lengthens a wait, so the best of several tries counts.
func TestGiantCallsLetTheWorldStop(t *testing.T) {
	if os.Getenv("BIGNUM_GIANT") == "" || runtime.GOMAXPROCS(0) < 2 {
		t.Skip("takes 3 GiB and two processors; set BIGNUM_GIANT to run it")
	}
	const n = min(1<<31, ubig.MaxBits/4)
	from, to := bytes.Repeat([]byte{1}, n/8), bytes.Repeat([]byte{2}, n/8)
	yardstick := time.Hour
	for range 5 {
		start := time.Now()
		copy(to, from)
		copy(from, to)
		yardstick = min(yardstick, time.Since(start))
	}
	x, short := sbig.FromBytes[limb.Default](from), sbig.New(-3).Pow(200)
	twin, part := x.Neg().Neg(), x.Rsh(n-n/8)
	var a sbig.Accumulator[limb.Default]
	a.Set(x.Lsh(256))
	for name, call := range (operations{
		"Accumulator.Add": func() { a.Add(x) }, "Accumulator.Sub": func() { a.Sub(x) }, "Accumulator.Set": func() { a.Set(x) },
		"Accumulator.MulInt64": func() { a.MulInt64(3) }, "Accumulator.AddMul": func() { a.AddMul(x, sbig.New(5)) },
		"Accumulator.Lsh": func() { a.Lsh(64); a.Lsh(1) }, "Accumulator.Rsh": func() { a.Rsh(64); a.Rsh(1) },
		"Accumulator.Value": func() { signed = a.Value() },
		"Add":               func() { signed = x.Add(short) }, "Xor": func() { signed = x.Xor(twin) }, "Or": func() { signed = x.Or(short.Neg()) },
		"Neg": func() { signed = x.Neg() }, "Lsh": func() { signed = short.Lsh(n) }, "Equal": func() { x.Equal(twin) },
		"short Mul": func() { signed = x.Mul(short) }, "Mul": func() { signed = part.Sqr() },
		"Quo": func() { signed = x.Quo(short) }, "ModInt64": func() { x.ModInt64(7) },
		"MarshalBinary": func() { testkit.Must(x.MarshalBinary()) }, "Text": func() { x.Text(32) },
	}) {
		wait := longestWait(call)
		for try := 0; try < 6 && wait > yardstick/3; try++ {
			wait = min(wait, longestWait(call))
		}
		if t.Logf("%s: %v", name, wait); wait > yardstick/3 {
			t.Errorf("%s held up the world for %v; two copies take %v", name, wait, yardstick)
		}
	}
}
