package series

import (
	"sync/atomic"

	"github.com/bignum/bignum/internal/kernel/vec"
)

// A table holds the logarithms or angles of the factors. It computes each entry when it is first needed, and again for a longer fraction.
type table struct {
	bits    int
	compute func(w *Work, n int, j, over uint64) Result
	entries [levels][2 << logBits]atomic.Pointer[Fixed]
}

var (
	logs   = table{bits: logBits, compute: (*Work).logOfFactor}
	angles = table{bits: angleBits, compute: (*Work).angleOfFactor}
)

// entry returns the value for j ≥ 1 at a level from 1 up, with n words after the point, for reading only. It
// is less than 2 units too small, and never too large.
func (w *Work) entry(t *table, level int, j uint64, n int) Fixed {
	slot := &t.entries[level-1][j]
	known := slot.Load()
	if known == nil || len(*known) <= n {
		known = w.newEntry(t, level, j, n)
		slot.Store(known)
	}
	return known.top(n)
}

// newEntry computes at one of three lengths, and with one more word that takes the error.
func (w *Work) newEntry(t *table, level int, j uint64, n int) *Fixed {
	defer w.Release(w.Mark())
	length := 8
	for length < n {
		length *= 3
	}
	z := t.compute(w, length+1, j, 1<<(t.bits*level))
	vec.Dec(z.Fixed, z.Error)
	return new(Fixed(vec.Clone(z.top(length))))
}

// logOfFactor returns log(1 + j/over) = 2·atanh(j/(2·over + j)), for j ≤ over.
func (w *Work) logOfFactor(n int, j, over uint64) Result {
	return w.logOfRatio(n, []uint64{over + j}, []uint64{over})
}

// angleOfFactor returns atan(j/over), for j ≤ over. From a half up that is π/4 less a smaller angle.
func (w *Work) angleOfFactor(n int, j, over uint64) Result {
	if 2*j < over {
		return w.odd(&arcSeries, w.ratio(n, []uint64{j}, []uint64{over}), 2, true)
	}
	z := w.odd(&arcSeries, w.ratio(n, []uint64{over - j}, []uint64{over + j}), 2, true)
	vec.Sub(z.Fixed, w.Constant(QuarterPi, 64*n), z.Fixed)
	return Result{z.Fixed, z.Error + 2}
}

// addEntries adds the entry for each level's j to z.
func (w *Work) addEntries(z *Result, t *table, chosen *[levels]uint64) {
	for i, j := range chosen {
		if j != 0 {
			vec.Add(z.Fixed, z.Fixed, w.entry(t, i+1, j, z.words()))
		}
	}
	z.Error += 2 * levels
}
