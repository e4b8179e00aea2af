//go:build purego || !(amd64 || arm64)

package vec

const asmBuilt = false

func detect() Tier { return Generic }

// The compiler drops every call to these, since asmBuilt is false.

func addAsm(_, _, _ *uint64, _ int, _ uint64) uint64             { panic(noKernel) }
func subAsm(_, _, _ *uint64, _ int, _ uint64) uint64             { panic(noKernel) }
func mulLimbAsm(_, _ *uint64, _ int, _, _ uint64) uint64         { panic(noKernel) }
func addMulLimbAsm(_, _ *uint64, _ int, _, _ uint64) uint64      { panic(noKernel) }
func subMulLimbAsm(_, _ *uint64, _ int, _, _ uint64) uint64      { panic(noKernel) }
func lshAsm(_, _ *uint64, _ int, _ uint)                         { panic(noKernel) }
func rshAsm(_, _ *uint64, _ int, _ uint)                         { panic(noKernel) }
func mulAsm(_, _ *uint64, _ int, _ *uint64, _ int)               { panic(noKernel) }
func divRowsAsm(_ *uint64, _ int, _, _ *uint64, _ int, _ uint64) { panic(noKernel) }
func sqrAsm(_, _ *uint64, _ int)                                 { panic(noKernel) }
func redcAsm(_, _, _ *uint64, _ int, _ uint64)                   { panic(noKernel) }
