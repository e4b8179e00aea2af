// Package parallel forks work onto idle processors and always joins it.
package parallel

import (
	"runtime"
	"sync/atomic"
	"unsafe"
)

// helpers counts the forked goroutines that are running, less the callers that
// are only waiting for one. It keeps nested forks within GOMAXPROCS.
var helpers atomic.Int64

// Do runs f and g, at the same time if a processor is free, and returns when
// both have. A panic in either reaches the caller.
func Do(f, g func()) {
	if !Try(f, g) {
		f()
		g()
	}
}

// Try is Do if a processor is free, with f on the caller's goroutine. If not, it runs neither.
func Try(f, g func()) (ran bool) {
	if helpers.Add(1) >= int64(runtime.GOMAXPROCS(0)) {
		helpers.Add(-1)
		return false
	}
	// Whichever side ends first gives up the slot, so the other may fork again.
	var released atomic.Bool
	release := func() {
		if released.CompareAndSwap(false, true) {
			helpers.Add(-1)
		}
	}
	done := make(chan any, 1)
	go func() {
		defer func() {
			release()
			done <- recover()
		}()
		g()
	}()
	// The runtime holds the newest goroutine back from idle processors for some 50 µs, so let that be another.
	go func() {}()
	defer func() {
		release()
		if failure := <-done; failure != nil {
			panic(failure)
		}
	}()
	f()
	return true
}

// Range calls f on disjoint pieces that cover [lo, hi). Each piece starts at
// lo plus a multiple of grain and is at most grain long.
func Range(lo, hi, grain int, f func(lo, hi int)) {
	pieces := (hi - lo + grain - 1) / grain
	if pieces <= 1 {
		f(lo, hi)
		return
	}
	mid := lo + pieces/2*grain
	Do(func() { Range(lo, mid, grain, f) }, func() { Range(mid, hi, grain, f) })
}

// MaxStackBytes is more than any array that the compiler keeps on a stack, where it could move.
// A test pins that limit.
const MaxStackBytes = 1 << 18

// Untracked hides x from escape analysis, so that sharing long operands with other goroutines does not
// force short ones onto the heap. x must be longer than MaxStackBytes, and the caller must keep it alive.
func Untracked[T ~uint8 | ~uint16 | ~uint32 | ~uint64](x []T) []T {
	address := uintptr(unsafe.Pointer(&x[0]))
	return unsafe.Slice(*(**T)(unsafe.Pointer(&address)), len(x))
}
