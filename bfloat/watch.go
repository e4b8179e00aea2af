package bfloat

import (
	"context"
	"unsafe"
)

// Watch lets ctx cancel long computations. It covers the context's elementary functions, powers, Root, Cbrt, Hypot and
// constants. It also covers the functions of packages special, cmplx and interval, but not their basic arithmetic.
//
// Once ctx is done, those functions fail and raise [Invalid], and [Context.Err] matches ctx.Err(). They check ctx
// between long products, so they stop within the time of a few divisions at Prec.
//
// If progress is not nil, they call it at the same points, on the calling goroutine. A computation has several stages.
// The arguments are the name of the current stage, and the share of it that is done.
//
// A nil ctx ends the watch.
func (c *Context[L, B]) Watch(ctx context.Context, progress func(stage string, done float64)) {
	(*settings)(unsafe.Pointer(c)).Watch(ctx, progress)
}
