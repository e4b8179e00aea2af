//go:build !purego

package vec

import "golang.org/x/sys/cpu"

const asmBuilt, amd64Built = true, true

func detect() Tier {
	x := &cpu.X86
	switch {
	case !x.HasADX || !x.HasBMI2:
		return Generic
	case !x.HasAVX || !x.HasAVX2 || !x.HasFMA:
		return ADX
	case !x.HasAVX512F || !x.HasAVX512BW || !x.HasAVX512DQ || !x.HasAVX512VL:
		return AVX2
	case !x.HasAVX512IFMA, !x.HasAVX512VBMI:
		return AVX512
	}
	return IFMA
}
