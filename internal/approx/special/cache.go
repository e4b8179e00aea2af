package special

import (
	"iter"
	"sync/atomic"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/sums"
	"github.com/bignum/bignum/internal/approx/ziv"
)

// maxTableBits bounds each table to 8 MiB.
const maxTableBits = 1 << 26

// A table is a sequence of numbers that is computed on first use, and again for more of them or more bits.
//
// Of a table that is too large it keeps the last entries, which take the longest to compute. So the time of a repeated call grows gradually.
type table struct {
	// compute returns those from lo to below hi, each from Ball.Kept.
	compute func(a *ball.Arithmetic, lo, hi int) []*ball.Ball
	// entryBits, if not nil, gives the length of an entry in a table for so many bits.
	entryBits func(bits, k int) int
	known     atomic.Pointer[tableEntries]
}

type tableEntries struct {
	bits  int
	from  int // the balls before this are nil
	balls []*ball.Ball
}

// first returns the first n, for reading only. Those before `from` are nil, since they are too many to keep.
func (t *table) first(a *ball.Arithmetic, n int) (balls []*ball.Ball, from int) {
	known := t.known.Load()
	if known == nil || known.bits < a.Bits || len(known.balls) < n || known.from > 0 && a.Bits < known.bits*3/4 {
		known = t.fill(a, n, known)
		t.known.Store(known)
	}
	return known.balls[:n], min(known.from, n)
}

// fill computes some spare, which saves starting again for a slightly harder call. It also keeps up with the old entries, if that fits.
func (t *table) fill(a *ball.Arithmetic, n int, old *tableEntries) *tableEntries {
	bits, count := a.Bits+a.Bits/64+128, n+n/64+min(n-1, 16)
	if old != nil && t.firstKept(max(bits, old.bits), max(count, len(old.balls))) == 0 {
		bits, count = max(bits, old.bits), max(count, len(old.balls))
	}
	defer a.Leave(a.Enter())
	entries := &tableEntries{bits, t.firstKept(bits, count), make([]*ball.Ball, count)}
	if a.Bits = bits; entries.from < count {
		copy(entries.balls[entries.from:], t.compute(a, entries.from, count))
	}
	return entries
}

func (t *table) firstKept(bits, count int) int {
	for room, size := int64(maxTableBits), bits; count > 0; count-- {
		if t.entryBits != nil {
			size = t.entryBits(bits, count-1)
		}
		if room -= int64(size); room < 0 {
			break
		}
	}
	return count
}

// descending yields the first n in runs, each with its first index, from the last run to the first.
func (t *table) descending(a *ball.Arithmetic, n int) iter.Seq2[int, []*ball.Ball] {
	return func(yield func(int, []*ball.Ball) bool) {
		kept, from := t.first(a, n)
		if from < n && !yield(from, kept[from:]) {
			return
		}
		for hi, runLen := from, maxTableBits/2/a.Bits+1; hi > 0; hi -= runLen {
			scope, lo := a.Enter(), max(hi-runLen, 0)
			run := t.compute(a, lo, hi)
			if a.Leave(scope); !yield(lo, run) {
				return
			}
		}
	}
}

// polynomial returns the sum of entry k times x^k, for k below n ≥ 1, with an absolute error.
func (t *table) polynomial(a *ball.Arithmetic, n int, x *ball.Ball) *ball.Ball {
	if all, from := t.first(a, n); from == 0 || x.Vague() {
		return sums.Polynomial(a, all, x, int64(a.Bits))
	}
	sum := a.Variable(nil)
	for lo, run := range t.descending(a, n) {
		scope := a.Enter()
		z := sums.Polynomial(a, run, x, int64(a.Bits)+int64(float64(lo)*x.Log2()))
		if lo+len(run) < n {
			z = a.Add(z, a.Mul(sum.Ball, a.Pow(x, uint64(len(run)))))
		}
		sum.Set(z)
		a.Leave(scope)
	}
	return sum.Ball
}

// A constant is a table of one number.
type constant struct{ table }

func newConstant(f ziv.Formula) *constant {
	return &constant{table{compute: func(a *ball.Arithmetic, _, _ int) []*ball.Ball { return []*ball.Ball{f(a).Kept()} }}}
}

func (k *constant) value(a *ball.Arithmetic) *ball.Ball {
	kept, from := k.first(a, 1)
	if from > 0 {
		kept = k.compute(a, 0, 1)
	}
	return a.Copy(kept[0])
}
