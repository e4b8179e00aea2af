package main

import (
	"fmt"
	"strings"
)

// recipe returns AVX2 code for half of an instruction whose lanes are independent, or nil. The sources are
// in Y0 and Y1, in Go's order, and the destination is in Y2. A comparison leaves each lane all ones or zeros.
func recipe(name, immediate string) []string {
	switch name {
	case "VMOVUPD", "VMOVDQU64", "VMOVDQA64":
		return []string{"VMOVDQU Y0, Y2"}
	case "VPANDQ", "VPORQ", "VPXORQ":
		return []string{strings.TrimSuffix(name, "Q") + " Y0, Y1, Y2"}
	case "VADDPD", "VSUBPD", "VMULPD", "VFMADD231PD", "VFNMADD231PD", "VANDPD", "VORPD", "VXORPD",
		"VPADDQ", "VPSUBQ", "VPAND", "VPSLLVQ", "VPSRLVQ", "VPSHUFB":
		return []string{name + " Y0, Y1, Y2"}
	case "VCMPPD":
		return []string{name + " " + immediate + ", Y0, Y1, Y2"}
	case "VPMINUQ":
		return append(unsignedAbove("Y0", "Y1"), "VPBLENDVB Y2, Y1, Y0, Y2")
	case "VPMADD52LUQ":
		return append(product52(), "VPSLLQ $26, Y4, Y4", "VPADDQ Y3, Y4, Y3", "VPSLLQ $12, Y3, Y3", "VPSRLQ $12, Y3, Y3", "VPADDQ Y3, Y2, Y2")
	case "VPMADD52HUQ":
		return append(product52(), "VPSRLQ $26, Y3, Y3", "VPADDQ Y3, Y4, Y4", "VPSRLQ $26, Y4, Y4", "VPADDQ Y4, Y5, Y5", "VPADDQ Y5, Y2, Y2")
	}
	if immediate == "" {
		return nil
	}
	switch n := number(immediate); {
	case name == "VPSLLQ", name == "VPSRLQ":
		return []string{name + " " + immediate + ", Y0, Y2"}
	case name == "VPSRAQ" && n < 64:
		return []string{"VPXOR Y3, Y3, Y3", "VPCMPGTQ Y0, Y3, Y3", "VPXOR Y3, Y0, Y0", "VPSRLQ " + immediate + ", Y0, Y0", "VPXOR Y3, Y0, Y2"}
	case name == "VPTERNLOGQ" && n == 0xca: // Y1 where the destination has ones, and Y0 elsewhere
		return []string{"VPAND Y1, Y2, Y1", "VPANDN Y0, Y2, Y0", "VPOR Y0, Y1, Y2"}
	case name == "VPCMPUQ" && n == 0:
		return []string{"VPCMPEQQ Y0, Y1, Y2"}
	case name == "VPCMPUQ" && n == 1:
		return unsignedAbove("Y0", "Y1")
	case name == "VPCMPUQ" && n == 6:
		return unsignedAbove("Y1", "Y0")
	}
	return nil
}

// unsignedAbove sets Y2 to x > y. AVX2 compares only with signs, and flipping the top bits gives the same order.
func unsignedAbove(x, y string) []string {
	return []string{"VPXOR topBit<>(SB), " + x + ", Y3", "VPXOR topBit<>(SB), " + y + ", Y4", "VPCMPGTQ Y4, Y3, Y2"}
}

// product52 leaves the product of the low 52 bits of Y0 and Y1 as Y3 + Y4·2^26 + Y5·2^52.
func product52() []string {
	return []string{
		"VPBROADCASTQ low26<>(SB), Y8",
		"VPSRLQ $26, Y0, Y6", "VPAND Y8, Y6, Y6", "VPAND Y8, Y0, Y0",
		"VPSRLQ $26, Y1, Y7", "VPAND Y8, Y7, Y7", "VPAND Y8, Y1, Y1",
		"VPMULUDQ Y0, Y1, Y3", "VPMULUDQ Y6, Y7, Y5",
		"VPMULUDQ Y0, Y7, Y4", "VPMULUDQ Y1, Y6, Y6", "VPADDQ Y6, Y4, Y4",
	}
}

// constants returns the data that translated code reads.
func constants() string {
	var out strings.Builder
	define := func(name string, words ...uint64) {
		for i, word := range words {
			fmt.Fprintf(&out, "DATA %s<>+%d(SB)/8, $%#x\n", name, 8*i, word)
		}
		fmt.Fprintf(&out, "GLOBL %s<>(SB), RODATA|NOPTR, $%d\n", name, 8*len(words))
	}
	const eachByte = 0x0101010101010101
	define("topBit", 1<<63, 1<<63, 1<<63, 1<<63)
	define("low26", 1<<26-1)
	define("laneBits", 1, 2, 4, 8, 16, 32, 64, 128)
	define("laneIndex", 7)
	define("byteIndex", 63*eachByte)
	define("quarter", 16*eachByte)
	define("beyondQuarter", (128-16)*eachByte)
	return out.String()
}
