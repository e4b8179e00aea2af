package vec

import (
	"slices"
	"unsafe"

	"github.com/bignum/bignum/limb"
)

// The runtime cannot interrupt assembly, and that includes its own copy and clear. While it waits
// to, every goroutine that it has stopped waits too. So long work goes in runs, with a pause between.

// maxRun bounds the limbs in one run, which then takes well under a millisecond.
const maxRun = 1 << 15

// pause lets the runtime stop this goroutine. A signal would hardly ever arrive in the few
// instructions between two runs, but a function that makes a call checks for the request on entry.
//
//go:noinline
func pause() { doNothing() }

//go:noinline
func doNothing() {}

// pauseIn pauses if work on n limbs takes several runs.
func pauseIn(n int) {
	if n > maxRun {
		pause()
	}
}

// Copy is the built-in copy, for any length.
func Copy[L limb.Type](z, x []L) int {
	if len(x) > maxRun {
		return copyInRuns(z, x)
	}
	return copy(z, x)
}

func copyInRuns[L limb.Type](z, x []L) int {
	n := min(len(z), len(x))
	downwards := uintptr(unsafe.Pointer(first(z))) > uintptr(unsafe.Pointer(first(x))) // in case they overlap
	for done := 0; done < n; done += maxRun {
		lo, hi := done, min(done+maxRun, n)
		if downwards {
			lo, hi = n-hi, n-lo
		}
		copy(z[lo:hi], x[lo:hi])
		pause()
	}
	return n
}

// Clear is the built-in clear, for any length.
func Clear[L limb.Type](z []L) {
	if len(z) > maxRun {
		z = clearRuns(z)
	}
	clear(z)
}

// clearRuns clears all but the last run, and returns that.
//
//go:noinline
func clearRuns[L limb.Type](z []L) []L {
	for ; len(z) > maxRun; z = z[maxRun:] {
		clear(z[:maxRun])
		pause()
	}
	return z
}

// Clone returns a copy of x with no room to spare.
func Clone[L limb.Type](x []L) []L {
	if len(x) > maxRun {
		z := make([]L, len(x))
		copyInRuns(z, x)
		return z
	}
	z := make([]L, len(x))
	copy(z, x) // the compiler joins these two, and skips the zeroing
	return z
}

// Grow is slices.Grow, for any n. That would clear the new room in one run, where make pauses.
func Grow(b []byte, n int) []byte {
	if n <= cap(b)-len(b) || n <= 8*maxRun {
		return slices.Grow(b, n)
	}
	return append(make([]byte, 0, len(b)+len(b)/4+n), b...)
}
