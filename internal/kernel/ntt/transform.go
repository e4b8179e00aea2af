package ntt

import (
	"math/bits"

	"github.com/bignum/bignum/internal/kernel/parallel"
)

const (
	// leafLen is the longest node done level by level; two fit the L1 cache.
	// Longer nodes recurse, so that each level works in the nearest cache.
	leafLen = 1 << 11

	// grain is the least work, in coefficients, worth a goroutine, and the most
	// that goes to one kernel call.
	grain = 1 << 15
)

// An operand says what the second argument of convolve holds.
type operand uint8

const (
	raw         operand = iota // coefficients, which are overwritten
	transformed                // its transform, or the first argument itself
)

// descend transforms a whole node. To do the top passes of a long node in blocks, four levels at a time, is no faster on a Zen 5.
func (f *field) descend(a []uint64, node int) {
	n := len(a) / 4
	if len(a) <= leafLen {
		f.descendLeaf(a, node)
		return
	}
	f.apply(f.forward4, 4, a, n, node, f.roots)
	if len(a) > grain {
		parallel.Range(0, 4, 1, func(i, _ int) { f.descend(a[i*n:][:n], 4*node+i) })
		return
	}
	for i := range 4 {
		f.descend(a[i*n:][:n], 4*node+i)
	}
}

// convolve multiplies a by b within a whole node, and leaves the product's
// coefficients in a, scaled by len(a)/(blockLen·R). Going down and up in one
// recursion touches each leaf while it is in the cache.
func (f *field) convolve(a, b []uint64, kind operand, node int) {
	if len(a) <= leafLen {
		f.descendLeaf(a, node)
		if kind == raw {
			f.descendLeaf(b, node)
		}
		f.pointwise(a, b, f.roots[node*rootCount(len(a)):], f.m)
		f.ascendLeaf(a, node)
		return
	}
	n := len(a) / 4
	if kind == raw {
		f.apply(f.forward4, 4, b, n, node, f.roots)
	}
	f.apply(f.forward4, 4, a, n, node, f.roots)
	if len(a) > grain {
		parallel.Range(0, 4, 1, func(i, _ int) { f.convolve(a[i*n:][:n], b[i*n:][:n], kind, 4*node+i) })
	} else {
		for i := range 4 {
			f.convolve(a[i*n:][:n], b[i*n:][:n], kind, 4*node+i)
		}
	}
	f.apply(f.inverse4, 4, a, n, node, f.inverseRoots)
}

// oddLevels reports whether a node is an odd number of levels above its blocks.
func oddLevels(n int) bool { return bits.TrailingZeros(uint(n/blockLen))%2 == 1 }

func (f *field) descendLeaf(a []uint64, node int) {
	n := len(a)
	if oddLevels(n) {
		f.forward2(a, n/2, n/2, node, f.roots, f.m)
		n, node = n/2, 2*node
	}
	for ; n > blockLen; n, node = n/4, 4*node {
		f.forward4(a, n/4, n/4, node, f.roots, f.m)
	}
}

func (f *field) ascendLeaf(a []uint64, node int) {
	first := node * (len(a) / blockLen)
	for n := blockLen; 4*n <= len(a); n *= 4 {
		first /= 4
		f.inverse4(a, n, n, first, f.inverseRoots, f.m)
	}
	if n := len(a) / 2; oddLevels(len(a)) {
		f.inverse2(a, n, n, node, f.inverseRoots, f.m)
	}
}

// apply runs a pass over the first `width` butterflies of one node.
func (f *field) apply(run pass, parts int, a []uint64, width, node int, roots []factor) {
	stride := len(a) / parts
	last := len(a) - stride
	if width*parts <= grain {
		run(a[:last+width], stride, width, node, roots, f.m)
		return
	}
	parallel.Range(0, width, grain/parts, func(lo, hi int) { run(a[lo:last+hi], stride, hi-lo, node, roots, f.m) })
}

// combine sets z = cx·x + cy·y for plain residues cx and cy.
func (f *field) combine(z []uint64, cx uint64, x []uint64, cy uint64, y []uint64) {
	c := [2]factor{f.form.factor(f.m, cx), f.form.factor(f.m, cy)}
	if len(z) > grain {
		parallel.Range(0, len(z), grain, func(lo, hi int) { f.mix(z[lo:hi], x[lo:], y[lo:], c, f.m) })
	} else if len(z) > 0 {
		f.mix(z, x, y, c, f.m)
	}
}
