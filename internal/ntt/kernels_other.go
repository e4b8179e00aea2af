//go:build purego || !amd64

package ntt

func assemblyKernels() []*kernels { return nil }
