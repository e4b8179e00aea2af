//go:build purego || !(amd64 || arm64)

package ntt

func assemblyKernels() []*kernels { return nil }

func (*kernels) reduce(a, twin, x []uint64, m *modulus)        { reduceGo(a, twin, x, m) }
func (*kernels) mix(z, x, y []uint64, c [2]factor, m *modulus) { mixGo(z, x, y, c, m) }
