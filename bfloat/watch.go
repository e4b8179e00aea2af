package bfloat

import (
	"context"
	"unsafe"
)

// Watch ties to ctx the context's elementary functions, powers, Root, Cbrt, Hypot and constants, and the functions
// of packages special and cmplx. Once ctx is done they return NaN and raise [Invalid], and [Context.Err] matches
// ctx.Err(). They look between long products, so they stop within the time of a few divisions at Prec.
//
// If progress is not nil, they call it at those points, on the calling goroutine, with a name
// for the current stage and the share of that stage that is done. A computation has several.
// A nil ctx ends the watch.
func (c *Context[L, B]) Watch(ctx context.Context, progress func(stage string, done float64)) {
	(*settings)(unsafe.Pointer(c)).Watch(ctx, progress)
}
