package bfloat

import (
	"context"

	"github.com/bignum/bignum/bfloat/internal/ball"
	"github.com/bignum/bignum/bfloat/internal/series"
)

// A watcher is a context's line to a caller who waits for it.
type watcher struct {
	ctx      context.Context
	progress func(stage string, done float64)
}

// Watch ties the context's elementary functions, powers, Root, Cbrt, Hypot and constants to ctx. Once ctx
// is done they return NaN and raise [Invalid], and [Context.Err] matches ctx.Err(). They look
// between long products, so they stop within the time of a few divisions at Prec.
//
// If progress is not nil, they call it at those points, on the calling goroutine, with a name
// for the current stage and the share of that stage that is done. A computation has several.
// A nil ctx ends the watch.
func (c *Context[L, B]) Watch(ctx context.Context, progress func(stage string, done float64)) {
	c.watch = nil
	if ctx != nil {
		c.watch = &watcher{ctx, progress}
	}
}

// cancelled reports whether the watch has ended, and if so fails op.
func (c *settings) cancelled(op string) bool {
	if c.watch == nil {
		return false
	}
	err := c.watch.ctx.Err()
	if err != nil {
		c.raise(op, Invalid, err, err.Error())
	}
	return err != nil
}

// interrupted is cancelled for a point between two steps, which it also reports if they are long.
func (c *settings) interrupted(op, stage string, done float64) bool {
	if c.watch != nil && c.watch.progress != nil && c.precision() >= series.MinTickPlaces {
		c.watch.progress(stage, done)
	}
	return c.cancelled(op)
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

// runWatched runs work that uses a, and reports whether it ran to its end. If not, op has failed.
func (c *settings) runWatched(op string, a *ball.Arithmetic, work func()) (finished bool) {
	a.Tick = c.watch.tick
	defer func() {
		if r := recover(); r == (abandoned{}) {
			c.cancelled(op)
		} else if r != nil {
			panic(r)
		}
	}()
	work()
	return true
}
