package ntt

import "github.com/bignum/bignum/internal/kernel/vec"

// A product with only `used` coefficients is fixed by its residues in the
// leftmost nodes whose lengths add up to `used`: one whole node for each binary
// digit of it. This is van der Hoeven's truncated transform.

// wholeNodes yields the place, length and number of each of those nodes in half 0 or 1 of the root,
// which loading has split.
func (p Plan) wholeNodes(half int, yield func(at, n, node int)) {
	n := p.size / 2
	for at, end := half*n, min((half+1)*n, p.used); at < end; {
		if at+n > p.used {
			n /= 2
			continue
		}
		yield(at, n, at/n)
		at += n
	}
}

// split takes a node down to the whole nodes in its first `used` places.
func (f *field) split(a []uint64, used, node int) {
	for 0 < used && used < len(a) {
		half := len(a) / 2
		f.apply(f.forward2, 2, a, half, node, f.roots)
		if used <= half {
			a, node = a[:half], 2*node
		} else {
			a, used, node = a[half:], used-half, 2*node+1
		}
	}
}

// mergeHigh is merge at the root, short of its last butterflies. There w is 1, and the coefficients from
// `used` up are known to be zero.
func (f *field) mergeHigh(a []uint64, used int) {
	half := len(a) / 2
	if both := used - half; both < half {
		left := a[both:half]
		vec.Copy(a[used:], left)
		f.combine(left, 1, left, 1, left)
		f.merge(a[half:], both, 1)
	}
}

// merge undoes split. On entry a[:used] holds the whole nodes' coefficients and
// a[used:] this node's own; on return a[:used] holds its own too. Every value
// is scaled by the length of the node that it belongs to.
//
// With halves lo and hi, the children hold L = lo + w·hi and R = lo − w·hi, and
// any two of the four give the others.
func (f *field) merge(a []uint64, used, node int) {
	if used == 0 || used == len(a) {
		return
	}
	half, w, p := len(a)/2, f.root(node), f.m.p
	lo, hi := a[:half], a[half:]
	if both := used - half; both >= 0 {
		f.combine(hi[both:], 1, lo[both:], p-w, hi[both:]) // R from L and hi
		f.combine(lo[both:], 1, lo[both:], 1, hi[both:])   // lo from L and R
		if both > 0 {
			f.merge(hi, both, 2*node+1)
			f.apply(f.inverse2, 2, a, both, node, f.inverseRoots)
		}
		return
	}
	oneHalf := (p + 1) / 2
	f.combine(lo[used:], oneHalf, lo[used:], f.m.mul(w, oneHalf), hi[used:]) // L from lo and hi
	f.merge(lo, used, 2*node)
	f.combine(lo[:used], 2, lo, p-w, hi) // lo from L and hi
}
