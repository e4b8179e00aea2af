//go:build !purego

package ntt

import (
	"slices"

	"github.com/bignum/bignum/internal/kernel/vec"
)

func assemblyKernels() []*kernels {
	all := []*kernels{
		assembly{forward2AVX2, forward4AVX2, inverse2AVX2, inverse4AVX2, pointwiseAVX2, recombineAVX2}.checked(vec.AVX2, doubles),
		assembly{forward2AVX512, forward4AVX512, inverse2AVX512, inverse4AVX512, pointwiseAVX512, recombineAVX512}.checked(vec.AVX512, doubles),
		assembly{forward2IFMA, forward4IFMA, inverse2IFMA, inverse4IFMA, pointwiseIFMA, recombineIFMA}.checked(vec.IFMA, integers),
	}
	return slices.DeleteFunc(all, func(k *kernels) bool { return k.tier > vec.Active() })
}

// reduce is reduceGo for whole blocks, in the kernels' form. It calls them by name, so that x does not escape.
func (k *kernels) reduce(a, twin, x []uint64, m *modulus) {
	switch n := len(x); k.tier {
	case vec.AVX2:
		reduceAVX2(&a[:n][0], &twin[:n][0], &x[0], n, m.words())
	case vec.AVX512:
		reduceAVX512(&a[:n][0], &twin[:n][0], &x[0], n, m.words())
	case vec.IFMA:
		reduceIFMA(&a[:n][0], &twin[:n][0], &x[0], n, m.words())
	default:
		reduceGo(a, twin, x, m)
	}
}

// mix sets z = c[0]·x + c[1]·y, for the way up, from x and y of either range. It calls the kernels
// by name, so that c does not escape.
func (k *kernels) mix(z, x, y []uint64, c [2]factor, m *modulus) {
	switch n := len(z); k.tier {
	case vec.AVX2:
		mixAVX2(&z[0], &x[:n][0], &y[:n][0], n, &c, m.words())
	case vec.AVX512:
		mixAVX512(&z[0], &x[:n][0], &y[:n][0], n, &c, m.words())
	case vec.IFMA:
		mixIFMA(&z[0], &x[:n][0], &y[:n][0], n, &c, m.words())
	default:
		mixGo(z, x, y, c, m)
	}
}
