//go:build !purego && (amd64 || arm64)

package ntt

import (
	"unsafe"

	"github.com/bignum/bignum/internal/kernel/vec"
)

type (
	modulusWords = [unsafe.Sizeof(modulus{}) / 8]uint64
	garnerWords  = [unsafe.Sizeof(garner{}) / 8]uint64

	passKernel func(a *uint64, stride, width, nodes int, roots *factor, node int, m *modulusWords)
)

func (m *modulus) words() *modulusWords { return (*modulusWords)(unsafe.Pointer(m)) }

// An assembly is a set of kernels as the generator declares them.
type assembly struct {
	forward2, forward4, inverse2, inverse4 passKernel

	pointwise func(a, b *uint64, n int, roots *factor, m *modulusWords)
	recombine func(r0, r1, r2 *uint64, n int, constants *garnerWords)
}

// checked returns the kernels behind checks of their bounds.
func (asm assembly) checked(tier vec.Tier, form coefficientForm) *kernels {
	return &kernels{
		tier: tier, form: form,
		forward2: asm.forward2.checked(1), forward4: asm.forward4.checked(2),
		inverse2: asm.inverse2.checked(1), inverse4: asm.inverse4.checked(2),
		pointwise: func(a, b []uint64, roots []factor, m *modulus) {
			asm.pointwise(&a[0], &b[:len(a)][0], len(a), &roots[:rootCount(len(a))][0], m.words())
		},
		recombine: func(r0, r1, r2 []uint64, g *garner) {
			asm.recombine(&r0[0], &r1[:len(r0)][0], &r2[:len(r0)][0], len(r0), (*garnerWords)(unsafe.Pointer(g)))
		},
	}
}

// checked adapts a kernel that goes down or up a number of levels.
func (kernel passKernel) checked(levels uint) pass {
	return func(a []uint64, stride, width, node int, roots []factor, m *modulus) {
		nodes := nodeCount(a, stride, width, levels)
		_ = roots[(node+nodes)<<(levels-1)-1]
		kernel(&a[0], stride, width, nodes, &roots[0], node, m.words())
	}
}
