package rounding

import "context"

// A Watcher is a context's line to a caller who waits for it.
type Watcher struct {
	ctx      context.Context
	progress func(stage string, done float64)
}

// Watch starts a watch, or ends it if ctx is nil.
func (c *Settings) Watch(ctx context.Context, progress func(stage string, done float64)) {
	c.state.watch = nil
	if ctx != nil {
		c.state.watch = &Watcher{ctx, progress}
	}
}

// Watcher returns the watcher, or nil.
func (c *Settings) Watcher() *Watcher { return c.state.watch }

// Report tells the caller what share of a stage is done.
func (w *Watcher) Report(stage string, done float64) {
	if w.progress != nil {
		w.progress(stage, done)
	}
}

// Ended reports whether the caller has stopped waiting.
func (w *Watcher) Ended() bool { return w.ctx.Err() != nil }

// Cancelled reports whether the watch has ended, and if so fails op.
func (c *Settings) Cancelled(op string) bool {
	if c.state.watch == nil {
		return false
	}
	err := c.state.watch.ctx.Err()
	if err != nil {
		c.raise(op, Invalid, err, err.Error())
	}
	return err != nil
}
