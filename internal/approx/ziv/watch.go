package ziv

import (
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/series"
)

// Interrupted is Cancelled for a point between two steps, which it also reports if they are long.
func (c Evaluator) Interrupted(op, stage string, done float64) bool {
	if w := c.Watcher(); w != nil && c.Precision() >= series.MinTickPlaces {
		w.Report(stage, done)
	}
	return c.Cancelled(op)
}

// abandoned unwinds a cancelled computation.
type abandoned struct{}

// runWatched runs work that uses a, and reports whether it ran to its end. If not, op has failed.
func (c Evaluator) runWatched(op string, a *ball.Arithmetic, work func()) (finished bool) {
	watch := c.Watcher() // a closure over c would move every context to the heap
	a.Tick = func(stage string, done float64) {
		watch.Report(stage, done)
		if watch.Ended() {
			panic(abandoned{})
		}
	}
	defer func() {
		if r := recover(); r == (abandoned{}) {
			c.Cancelled(op)
		} else if r != nil {
			panic(r)
		}
	}()
	work()
	return true
}
