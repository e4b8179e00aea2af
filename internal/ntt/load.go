package ntt

import (
	"runtime"
	"unsafe"

	"github.com/bignum/bignum/internal/parallel"
	"github.com/bignum/bignum/internal/vec"
)

// load cuts x into coefficients and takes them down to the plan's whole nodes.
func (p Plan) load(f *field, a, x []uint64) {
	n, half := coefficients(len(x), p.width), p.size/2
	// With nothing in the high half, both of the root's children equal the low one.
	if n <= half {
		p.spread(f, a[:half], a[half:], x)
	} else {
		p.spread(f, a, a, x)
		f.apply(f.forward2, 2, a, half, 0, f.roots)
	}
	f.split(a[half:], p.used-half, 1)
}

// spread fills both a and twin with the residues of x's coefficients, then zeros.
func (p Plan) spread(f *field, a, twin, x []uint64) {
	if len(x) > minSharedWords {
		shared := untracked(x)
		parallel.Range(0, len(a), grain/2, func(lo, hi int) {
			from, to := min(p.wordsIn(lo), len(shared)), min(p.wordsIn(hi), len(shared))
			p.spread(f, a[lo:hi], twin[lo:hi], shared[from:to])
		})
		runtime.KeepAlive(x)
		return
	}
	if p.width < 64 {
		cut(a[:coefficients(len(x), p.width)], x, p.width)
		x = a[:coefficients(len(x), p.width)]
	}
	whole := len(x) &^ (blockLen - 1)
	if whole > 0 {
		f.reduce(a, twin, x[:whole], f.m)
	}
	if whole < len(x) {
		var last [blockLen]uint64
		copy(last[:], x[whole:])
		f.reduce(a[whole:], twin[whole:], last[:], f.m)
		whole += blockLen
	}
	vec.Clear(a[whole:])
	vec.Clear(twin[whole:len(a)])
}

// minSharedWords is longer than any array that the compiler keeps on a stack, where it could move.
// A test pins that limit.
const minSharedWords = grain

// untracked hides x from escape analysis, so that sharing long operands with
// other goroutines does not force short ones onto the heap. x must be longer
// than minSharedWords, and the caller must keep it alive.
func untracked(x []uint64) []uint64 {
	address := uintptr(unsafe.Pointer(&x[0]))
	return unsafe.Slice(*(**uint64)(unsafe.Pointer(&address)), len(x))
}

// cut fills a with the successive fields of x that are `width` < 64 bits wide.
func cut(a, x []uint64, width uint) {
	var held uint64 // bits of x read and not yet used
	var count uint
	mask := uint64(1)<<width - 1
	for i := range a {
		if count >= width {
			a[i], held, count = held&mask, held>>(width%64), count-width
			continue
		}
		var next uint64
		if len(x) > 0 {
			next, x = x[0], x[1:]
		}
		a[i], held, count = (held|next<<(count%64))&mask, next>>((width-count)%64), count+64-width
	}
}
