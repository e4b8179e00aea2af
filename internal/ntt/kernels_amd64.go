//go:build !purego

package ntt

import (
	"unsafe"

	"github.com/bignum/bignum/internal/vec"
)

func assemblyKernels() (sets []*kernels) {
	if vec.Active() >= vec.AVX2 {
		sets = append(sets, &kernels{
			encode:   (*modulus).floatFactor,
			forward2: asmPass(forward2FMA, 1), forward4: asmPass(forward4FMA, 2),
			inverse2: asmPass(inverse2FMA, 1), inverse4: asmPass(inverse4FMA, 2),
			pointwise: func(a, b []uint64, roots []factor, m *modulus) {
				pointwiseFMA(&a[0], &b[:len(a)][0], len(a), &roots[:rootCount(len(a))][0], m.words())
			},
			mix: func(z, x, y []uint64, c [2]factor, m *modulus) {
				mixFMA(&z[0], &x[:len(z)][0], &y[:len(z)][0], len(z), &c, m.words())
			},
			recombine: recombineGo,
		})
	}
	if vec.Active() >= vec.IFMA {
		sets = append(sets, &kernels{
			encode:   (*modulus).montgomeryFactor,
			forward2: asmPass(forward2IFMA, 1), forward4: asmPass(forward4IFMA, 2),
			inverse2: asmPass(inverse2IFMA, 1), inverse4: asmPass(inverse4IFMA, 2),
			pointwise: func(a, b []uint64, roots []factor, m *modulus) {
				pointwiseIFMA(&a[0], &b[:len(a)][0], len(a), &roots[:rootCount(len(a))][0], m.words())
			},
			mix: func(z, x, y []uint64, c [2]factor, m *modulus) {
				mixIFMA(&z[0], &x[:len(z)][0], &y[:len(z)][0], len(z), &c, m.words())
			},
			recombine: func(r0, r1, r2 []uint64, g *garner) {
				recombineIFMA(&r0[0], &r1[:len(r0)][0], &r2[:len(r0)][0], len(r0), (*[17]uint64)(unsafe.Pointer(g)))
			},
		})
	}
	return sets
}

func (m *modulus) words() *[6]uint64 { return (*[6]uint64)(unsafe.Pointer(m)) }

// asmPass adapts a kernel that goes down or up a number of levels.
func asmPass(kernel func(*uint64, int, int, int, *factor, int, *[6]uint64), levels uint) pass {
	return func(a []uint64, stride, width, node int, roots []factor, m *modulus) {
		nodes := nodeCount(a, stride, width, levels)
		_ = roots[(node+nodes)<<(levels-1)-1]
		kernel(&a[0], stride, width, nodes, &roots[0], node, m.words())
	}
}

// reduce is reduceGo for whole blocks. It is called directly, not through
// kernels, so that x does not escape.
func reduce(a, twin, x []uint64, m *modulus) {
	if vec.Active() < vec.IFMA || len(x) == 0 {
		reduceGo(a, twin, x, m)
		return
	}
	reduceIFMA(&a[:len(x)][0], &twin[:len(x)][0], &x[0], len(x), m.words())
}
