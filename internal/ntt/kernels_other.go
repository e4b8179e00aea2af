//go:build purego || !amd64

package ntt

func assemblyKernels() []*kernels { return nil }

func reduce(a, twin, x []uint64, m *modulus) { reduceGo(a, twin, x, m) }
