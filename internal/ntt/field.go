package ntt

import (
	"math/bits"
	"sync/atomic"
	"unsafe"
)

// maxCachedRoots bounds each cached table, for 24 MiB over all primes. Longer
// transforms build their tables in their working space.
const maxCachedRoots = 1 << 18

// A field is all that transforms modulo one prime need. It never changes.
type field struct {
	*kernels
	m                   *modulus
	roots, inverseRoots []factor
	// steps[k] is w[2^k], of order 2^(k+2). Any w[j] is the product of the steps
	// for the bits of j, which makes w[2j]² = w[j] and w[2j+1]² = −w[j].
	steps [27]uint64
}

var cachedFields [3]atomic.Pointer[field]

func rootCount(used int) int { return used / (2 * blockLen) }

func uncachedRootWords(used int) int {
	if rootCount(used) <= maxCachedRoots {
		return 0
	}
	return 4 * rootCount(used)
}

// field returns the field for one prime, with roots enough for the plan.
func (p Plan) field(prime int, work []uint64) *field {
	n := rootCount(p.used)
	if n > maxCachedRoots {
		space := work[p.rootsAt():p.WorkLen()]
		return newField(active, prime, unsafe.Slice((*factor)(unsafe.Pointer(&space[0])), 2*n))
	}
	f := cachedFields[prime].Load()
	if f == nil || len(f.roots) < n {
		// Racing builders store equally good tables, if not equally long ones.
		f = newField(active, prime, make([]factor, 2*ceilPow2(n)))
		cachedFields[prime].Store(f)
	}
	return f
}

// newField fills the two halves of tables with the roots and their inverses.
func newField(k *kernels, prime int, tables []factor) *field {
	n, m := len(tables)/2, &moduli()[prime]
	f := &field{kernels: k, m: m, roots: tables[:n], inverseRoots: tables[n:]}
	last := len(f.steps) - 1
	f.steps[last] = m.pow(primes[prime].nonResidue, m.p>>(last+2))
	for i := last - 1; i >= 0; i-- {
		f.steps[i] = m.mul(f.steps[i+1], f.steps[i+1])
	}
	f.fill(f.roots, func(step uint64) uint64 { return step })
	f.fill(f.inverseRoots, m.invert)
	return f
}

func (f *field) fill(table []factor, generator func(step uint64) uint64) {
	table[0][0] = 1
	for k := 0; 1<<k < len(table); k++ {
		step := f.m.montgomeryFactor(generator(f.steps[k]))
		for j := range min(1<<k, len(table)-1<<k) {
			table[1<<k+j][0] = trim(product(table[j][0], step, f.m.p), f.m.p)
		}
	}
	for j := range table {
		table[j] = f.form.factor(f.m, table[j][0])
	}
}

// root returns w[node] as a plain residue.
func (f *field) root(node int) uint64 {
	w := uint64(1)
	for rest := uint(node); rest != 0; rest &= rest - 1 {
		w = f.m.mul(w, f.steps[bits.TrailingZeros(rest)])
	}
	return w
}
