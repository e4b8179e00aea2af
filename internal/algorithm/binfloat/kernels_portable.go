//go:build purego || !(amd64 || arm64)

package binfloat

const kernelsBuilt = false

func addAsm(_, _, _ *Number[uint64], _ int, _ Mode) Side { return declined }
func mulAsm(_, _, _ *Number[uint64], _ int, _ Mode) Side { return declined }
func addHighProductAsm(_, _, _ *uint64, _ int, _ uint64) {
	panic("binfloat: kernel not built for this platform")
}
