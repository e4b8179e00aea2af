//go:build purego || !amd64

package vec

const amd64Built = false

const noKernel = "vec: kernel not built for this platform"

// The compiler drops every call to these, since amd64Built is false.

func addAVX512(_, _, _ *uint64, _ int, _ uint64) uint64                 { panic(noKernel) }
func subAVX512(_, _, _ *uint64, _ int, _ uint64) uint64                 { panic(noKernel) }
func lshAVX512(_, _ *uint64, _ int, _ uint)                             { panic(noKernel) }
func rshAVX512(_, _ *uint64, _ int, _ uint)                             { panic(noKernel) }
func sqrAVX2(_ *uint64, _ int, _ *uint64, _ int)                        { panic(noKernel) }
func sqrAVX512(_ *uint64, _ int, _ *uint64, _ int)                      { panic(noKernel) }
func mulAVX2(_ *uint64, _ int, _ *uint64, _ int, _ *uint64, _, _ int)   { panic(noKernel) }
func mulAVX512(_ *uint64, _ int, _ *uint64, _ int, _ *uint64, _, _ int) { panic(noKernel) }
func sqrIFMA(_ *uint64, _ int, _ *uint64, _ int)                        { panic(noKernel) }
func mulIFMA(_ *uint64, _ int, _ *uint64, _ int, _ *uint64, _, _ int)   { panic(noKernel) }
func divLimbAsm(_, _ *uint64, _ int, _, _ uint64) uint64                { panic(noKernel) }
func divModAsm(_, _, _ *uint64, _ int, _ *uint64, _ int)                { panic(noKernel) }
func bitwiseAVX512(_, _, _ *uint64, _ int, _ uint64)                    { panic(noKernel) }
func mulRedcIFMA(_, _, _, _, _, _ *uint64, _ int)                       { panic(noKernel) }
func mulRedcAsm(_, _, _, _ *uint64, _ int, _ uint64)                    { panic(noKernel) }
func sqrRedcAsm(_, _ *uint64, _ int, _ uint64, _ int)                   { panic(noKernel) }
func hornerAsm(_, _, _ *uint64, _, _, _, _ int, _ uint64)               { panic(noKernel) }
func shortRedcAsm(_, _, _ *uint64, _ int, _ uint64)                     { panic(noKernel) }
func sqrLowAsm(_ *uint64, _, _ int)                                     { panic(noKernel) }
func mulLowAsm(_, _, _ *uint64, _ int)                                  { panic(noKernel) }
func mixAsm(_, _ *uint64, _ int, _ *[7]uint64)                          { panic(noKernel) }
