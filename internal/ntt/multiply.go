package ntt

import (
	"github.com/bignum/bignum/internal/parallel"
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// Multiply returns the product of x and y, which fit the plan. The result lives
// in work, which has p.WorkLen() words. Passing one slice twice squares it.
func Multiply[L limb.Type](p Plan, work []uint64, x, y []L) Product {
	square := len(x) == len(y) && &x[0] == &y[0]
	for prime := range primes {
		f, a := p.field(prime, work), work[p.planeAt(prime):][:p.size]
		load(p, f, a, x)
		if square {
			p.multiply(f, a, a, transformed)
			continue
		}
		b := work[p.otherAt():][:p.size]
		load(p, f, b, y)
		p.multiply(f, a, b, raw)
	}
	return Product{p, work}
}

// Transform stores y in spectrum, which has p.SpectrumLen() words. Each product
// with it then takes two transforms instead of three.
func Transform[L limb.Type](p Plan, work, spectrum []uint64, y []L) {
	for prime := range primes {
		f, b := p.field(prime, work), work[:p.size]
		load(p, f, b, y)
		p.wholeNodes(func(at, n, node int) { f.descend(b[at:][:n], node) })
		copy(spectrum[prime*p.used:], b[:p.used])
	}
}

// MultiplyTransformed is Multiply for a stored transform, which it only reads.
func MultiplyTransformed[L limb.Type](p Plan, work []uint64, x []L, spectrum []uint64) Product {
	for prime := range primes {
		f, a := p.field(prime, work), work[p.planeAt(prime):][:p.size]
		load(p, f, a, x)
		p.multiply(f, a, spectrum[prime*p.used:], transformed)
	}
	return Product{p, work}
}

func (p Plan) multiply(f *field, a, b []uint64, kind operand) {
	p.wholeNodes(func(at, n, node int) { f.convolve(a[at:][:n], b[at:][:n], kind, node) })
	f.mergeRoot(a, p.used)
}

// load cuts x into coefficients and takes them down to the plan's whole nodes.
// It copies x before any other goroutine starts, so operands can stay on their
// callers' stacks.
func load[L limb.Type](p Plan, f *field, a []uint64, x []L) {
	words, half := vec.WordsFor[L](len(x)), p.size/2
	n := coefficients(words, p.width)
	filled := (n + blockLen - 1) &^ (blockLen - 1)
	if p.width == 64 {
		vec.Pack(a[:filled], x)
	} else {
		cut(a[:filled], vec.Words(x), p.width)
	}
	if n <= half {
		// With nothing in the high half, both children equal the low one.
		f.spread(a[:half], a[half:], filled)
	} else {
		f.spread(a, nil, filled)
		f.apply(f.forward2, 2, a, half, 0, f.roots)
	}
	f.split(a[half:], p.used-half, 1)
}

// spread reduces a[:filled], clears the rest, and copies it all to twin, if any.
func (f *field) spread(a, twin []uint64, filled int) {
	if len(a) <= grain {
		f.spreadRange(a, twin, filled, 0, len(a))
		return
	}
	parallel.Range(0, len(a), grain/2, func(lo, hi int) { f.spreadRange(a, twin, filled, lo, hi) })
}

func (f *field) spreadRange(a, twin []uint64, filled, lo, hi int) {
	end := min(max(filled, lo), hi)
	if end > lo {
		f.reduce(a[lo:end], f.m)
	}
	clear(a[end:hi])
	if twin != nil {
		copy(twin[lo:hi], a[lo:hi])
	}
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
