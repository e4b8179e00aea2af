//go:build !purego

package ntt

import "github.com/bignum/bignum/internal/kernel/vec"

func assemblyKernels() []*kernels {
	return []*kernels{assembly{forward2NEON, forward4NEON, inverse2NEON, inverse4NEON, pointwiseNEON, recombineNEON}.checked(vec.ARM64, doubles)}
}

// These two are as in kernels_amd64.go.

func (k *kernels) reduce(a, twin, x []uint64, m *modulus) {
	if n := len(x); k.tier == vec.ARM64 {
		reduceNEON(&a[:n][0], &twin[:n][0], &x[0], n, m.words())
	} else {
		reduceGo(a, twin, x, m)
	}
}

func (k *kernels) mix(z, x, y []uint64, c [2]factor, m *modulus) {
	if n := len(z); k.tier == vec.ARM64 {
		mixNEON(&z[0], &x[:n][0], &y[:n][0], n, &c, m.words())
	} else {
		mixGo(z, x, y, c, m)
	}
}
