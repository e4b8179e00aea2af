package ntt

import (
	"math/bits"
	"sync/atomic"
	"unsafe"

	"github.com/bignum/bignum/internal/kernel/parallel"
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
	steps stepTable
}

type stepTable [27]uint64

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
	return cachedField(prime, n)
}

// cachedField returns a field with at least n ≤ maxCachedRoots roots.
func cachedField(prime, n int) *field {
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
	inverseSteps := f.steps
	for i := range bits.Len(uint(n - 1)) {
		inverseSteps[i] = m.invert(f.steps[i])
	}
	f.fill(f.roots, &f.steps)
	f.fill(f.inverseRoots, &inverseSteps)
	return f
}

// fill sets each table[j] to the product of the steps for the bits of j. One run of entries, times
// the first of each other run, gives the rest in a single pass.
func (f *field) fill(table []factor, steps *stepTable) {
	const run = 1 << 9
	first := make([]uint64, min(run, len(table)))
	for j := range first {
		first[j] = f.form.scale(f.m, steps.product(f.m, j))
	}
	parallel.Range(0, len(table), grain, func(lo, hi int) {
		for at := lo; at < hi; at += run {
			w := f.m.montgomeryFactor(steps.product(f.m, at))
			for j, v := range first[:min(run, hi-at)] {
				table[at+j] = f.form.encode(f.m, trim(product(v, w, f.m.p), f.m.p))
			}
		}
	})
}

// product returns the product of the steps for the bits of j.
func (steps *stepTable) product(m *modulus, j int) uint64 {
	w := uint64(1)
	for rest := uint(j); rest != 0; rest &= rest - 1 {
		w = m.mul(w, steps[bits.TrailingZeros(rest)])
	}
	return w
}

// root returns w[node] as a plain residue.
func (f *field) root(node int) uint64 { return f.steps.product(f.m, node) }
