package ntt

import (
	"runtime"

	"github.com/bignum/bignum/internal/kernel/parallel"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// load cuts x into coefficients and takes them down to the plan's whole nodes.
func (p Plan) load(f *field, a, x []uint64) {
	n, half := coefficients(len(x), p.width), p.size/2
	low, high, rest := a[:half], a[half:], p.used-half
	switch {
	case n > half:
		p.spread(f, a, a, x)
		f.apply(f.forward2, 2, a, half, 0, f.roots)
		f.split(high, rest, 1)
	case rest > half/2:
		// With nothing in the high half, both of the root's children equal the low one.
		p.spread(f, low, high, x)
		f.split(high, rest, 1)
	default:
		// One short node holds all that is used of the high half, so the levels above it are skipped.
		high = high[:ceilPow2(rest)]
		node, pieces := half/len(high), max((n+len(high)-1)/len(high), 2)
		p.spread(f, low, low, x)
		f.wrapInto(high, low[:pieces*len(high)], f.root(node/2))
		f.split(high, rest, node)
	}
}

// wrapInto sets z to a modulo x^len(z) − w, by Horner's rule. a is two or more times as long as z.
func (f *field) wrapInto(z, a []uint64, w uint64) {
	c := [2]factor{f.form.factor(f.m, w), f.form.factor(f.m, 1)}
	if len(a) <= grain {
		f.wrapColumns(z, a, len(z), c)
		return
	}
	parallel.Range(0, len(z), grain/8, func(lo, hi int) { f.wrapColumns(z[lo:hi], a[lo:len(a)-len(z)+hi], len(z), c) })
}

func (f *field) wrapColumns(z, a []uint64, stride int, c [2]factor) {
	sum := a[len(a)-len(z):]
	for at := len(a) - len(z) - stride; at >= 0; at -= stride {
		f.mix(z, sum, a[at:], c, f.m)
		sum = z
	}
}

// spread fills both a and twin with the residues of x's coefficients, then zeros.
func (p Plan) spread(f *field, a, twin, x []uint64) {
	if len(x) > minSharedWords {
		shared := parallel.Untracked(x)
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
	if &twin[0] != &a[0] {
		vec.Clear(twin[whole:len(a)])
	}
}

// minSharedWords is the length above which an operand can be shared with other goroutines.
const minSharedWords = parallel.MaxStackBytes / 8

// cut fills a with the successive fields of x that are `width` < 64 bits wide. The last begins in x.
func cut(a, x []uint64, width uint) {
	mask, at := uint64(1)<<width-1, uint(0)
	for i := range a {
		word, shift := at/64, at%64
		field := x[word] >> shift
		if word+1 < uint(len(x)) {
			field |= x[word+1] << 1 << (63 - shift)
		}
		a[i], at = field&mask, at+width
	}
}
