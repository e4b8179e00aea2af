//go:build !purego && (amd64 || arm64)

package binfloat

const kernelsBuilt = true

// addAsm declines if the operand of the greater magnitude is longer than z, and for a difference in which the whole top word may cancel.
//
//go:noescape
func addAsm(z, x, y *Number[uint64], prec int, mode Mode) Side

// mulAsm declines most lengths other than that of z or one word, and a product whose high half cannot decide the rounding.
//
//go:noescape
func mulAsm(z, x, y *Number[uint64], prec int, mode Mode) Side

//go:noescape
func addHighProductAsm(sum, x, y *uint64, n int, factor uint64)
