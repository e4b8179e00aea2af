package special

import (
	"iter"
	"sync/atomic"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/approx/sums"
	"github.com/bignum/bignum/internal/approx/ziv"
)

// maxTableBits bounds each table to 4 MiB.
const maxTableBits = 1 << 25

// A table is a sequence of numbers that is computed on first use, and again for more of them or more bits.
type table struct {
	// compute returns those from lo to below hi, each from ball.Kept.
	compute func(a *ball.Arithmetic, lo, hi int) []*ball.Ball
	known   atomic.Pointer[tableEntries]
}

type tableEntries struct {
	bits  int
	balls []*ball.Ball
}

// first returns the first n, for reading only, or nil if they are too many to keep.
func (t *table) first(a *ball.Arithmetic, n int) []*ball.Ball {
	known := t.known.Load()
	if known != nil && known.bits >= a.Bits && len(known.balls) >= n {
		return known.balls[:n]
	}
	// Some spare saves starting again for a retry.
	bits, count := a.Bits+a.Bits/8+128, n+n/8+min(n-1, 16)
	if known != nil && int64(max(bits, known.bits))*int64(max(count, len(known.balls))) <= maxTableBits {
		bits, count = max(bits, known.bits), max(count, len(known.balls))
	}
	if int64(bits)*int64(count) > maxTableBits {
		return nil
	}
	defer a.Leave(a.Enter())
	a.Bits = bits
	known = &tableEntries{bits, t.compute(a, 0, count)}
	t.known.Store(known)
	return known.balls[:n]
}

// descending yields the first n in runs, each with its first index, from the last run to the first.
func (t *table) descending(a *ball.Arithmetic, n int) iter.Seq2[int, []*ball.Ball] {
	return func(yield func(int, []*ball.Ball) bool) {
		const runLen = 512
		if all := t.first(a, n); all != nil {
			yield(0, all)
			return
		}
		for hi := n; hi > 0; hi -= runLen {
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
	if all := t.first(a, n); all != nil || x.Vague() {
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
	kept := k.first(a, 1)
	if kept == nil {
		kept = k.compute(a, 0, 1)
	}
	return a.Copy(kept[0])
}

var (
	overRootPi   = newConstant(func(a *ball.Arithmetic) *ball.Ball { return a.Inv(a.Sqrt(a.Pi())) })
	logRootTwoPi = newConstant(func(a *ball.Arithmetic) *ball.Ball { return a.Log(a.Pi().Scale(1)).Scale(-1) })
)

// Euler returns γ.
func Euler(c ziv.Evaluator) number { return elementary.Constant(c, "Euler", series.Euler) }

// Catalan returns 1 − 1/9 + 1/25 − ···.
func Catalan(c ziv.Evaluator) number { return elementary.Constant(c, "Catalan", series.Catalan) }
