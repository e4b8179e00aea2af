package bfloat

import (
	"context"

	"github.com/bignum/bignum/bfloat/internal/ball"
)

// A watcher is a context's line to a caller who waits for it.
type watcher struct {
	ctx      context.Context
	progress func(stage string, done float64)
}

// Watch ties the context's elementary functions, powers and constants to ctx. Once ctx is
// done they return NaN and raise [Invalid], and [Context.Err] matches ctx.Err(). They look
// between long products, so they stop in about the time of one division at Prec.
//
// If progress is not nil, they call it at those points, on the calling goroutine, with a name
// for the current stage and the share of that stage that is done. A computation has several.
// A nil ctx ends the watch.
func (c *Context[L, B]) Watch(ctx context.Context, progress func(stage string, done float64)) {
	if c.watch = nil; ctx != nil {
		c.watch = &watcher{ctx, progress}
	}
}

// abandoned unwinds a cancelled computation.
type abandoned struct{}

func (w *watcher) tick(stage string, done float64) {
	if w.progress != nil {
		w.progress(stage, done)
	}
	if w.ctx.Err() != nil {
		panic(abandoned{})
	}
}

// watched runs f under the watcher, and reports whether it ran to its end.
func (w *watcher) watched(a *ball.Arithmetic, f formula) (z ball.Ball, ok bool) {
	if w.ctx.Err() != nil {
		return z, false
	}
	defer func() {
		if r := recover(); r != nil && r != (abandoned{}) {
			panic(r)
		}
	}()
	a.Tick = w.tick
	return f(a), true
}
