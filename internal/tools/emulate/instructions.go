package main

import (
	"fmt"
	"slices"
	"strings"
)

// An instruction is a line of vector code, with its operands sorted by role.
type instruction struct {
	name, immediate string
	sources         []string
	mask            string
	zeroing         bool // lanes outside the mask become zero, and do not keep their value
	destination     string
}

func parse(name string, operands []string) instruction {
	var in instruction
	in.name, in.zeroing = strings.CutSuffix(name, ".Z")
	if strings.HasPrefix(operands[0], "$") {
		in.immediate, operands = operands[0], operands[1:]
	}
	last := len(operands) - 1
	in.sources, in.destination = operands[:last], operands[last]
	if last > 1 && maskRegister.MatchString(operands[last-1]) {
		in.sources, in.mask = operands[:last-1], operands[last-1]
	}
	return in
}

// on reports whether an operand is a vector register of the kind: "X", "Y" or "Z".
func (in instruction) on(kind string) bool {
	is := func(operand string) bool { return vectorRegister.MatchString(operand) && operand[:1] == kind }
	return is(in.destination) || slices.ContainsFunc(in.sources, is)
}

// halves returns the offsets of the instruction's 32-byte parts.
func (in instruction) halves() []int {
	if in.on("Z") {
		return []int{0, 32}
	}
	return []int{0}
}

// instruction emits the translation of a line, and reports whether it has one. It knows only the forms that the kernels use.
func (f *function) instruction(name string, operands []string) bool {
	in := parse(name, operands)
	if in.name == "VMOVDQU8" && in.mask != "" && in.on("Z") {
		return f.moveBytes(in)
	}
	if code := recipe(in.name, in.immediate); code != nil && !in.on("X") {
		return f.lanewise(in, code)
	}
	if in.mask != "" {
		return false
	}
	source, destination := f.at(in.sources[0], 0), f.at(in.destination, 0)
	toVector, toMask := vectorRegister.MatchString(in.destination), maskRegister.MatchString(in.destination)
	switch {
	case name == "KMOVB" && toMask:
		f.emit("MOVQ $0, %s", destination)
		f.emit("MOVB %s, %s", source, destination)
	case name == "KMOVB":
		f.emit("MOVBLZX %s, %s", source, destination)
	case name == "KMOVQ":
		f.emit("MOVQ %s, %s", source, destination)
	case name == "VMOVQ" && toVector:
		f.emit("VMOVQ %s, X2", source)
		f.store(in, "Y2", "")
	case (name == "VPBROADCASTQ" || name == "VBROADCASTSD") && in.destination[0] != 'X':
		f.emit("VMOVQ %s, X2", source)
		f.emit("VPBROADCASTQ X2, Y2")
		f.store(in, "Y2", "Y2")
	case name == "VALIGNQ" && in.on("Z"):
		f.align(in)
	case name == "VPERMQ" && in.on("Z") && in.immediate == "":
		f.permuteLanes(in)
	case name == "VPERMB" && in.on("Z"):
		f.permuteBytes(in)
	case name == "VPERMD" && in.on("Y"):
		return f.lanewise(in, []string{"VPERMD Y0, Y1, Y2"})
	case name == "VPBLENDD" && in.on("Y"):
		return f.lanewise(in, []string{"VPBLENDD " + in.immediate + ", Y0, Y1, Y2"})
	default:
		return false
	}
	return true
}

// store sets a vector register from two real ones. A write to a shorter register clears the rest, and ignores high.
func (f *function) store(in instruction, low, high string) {
	if in.destination[0] != 'Z' {
		high = "Y15"
		f.emit("VPXOR Y15, Y15, Y15")
	}
	f.emit("VMOVDQU %s, %s", low, f.at(in.destination, 0))
	f.emit("VMOVDQU %s, %s", high, f.at(in.destination, 32))
}

// lanewise runs a recipe on each half, and gathers the results in Y12 and Y13.
func (f *function) lanewise(in instruction, code []string) bool {
	toVector := vectorRegister.MatchString(in.destination)
	fromMemory := slices.ContainsFunc(in.sources, address.MatchString)
	if in.mask != "" && (fromMemory || !toVector) { // a masked lane must not touch memory
		return false
	}
	for i, half := range in.halves() {
		for j, source := range in.sources {
			f.emit("VMOVDQU %s, Y%d", f.at(source, half), j)
		}
		if toVector {
			f.emit("VMOVDQU %s, Y2", f.at(in.destination, half))
		}
		for _, line := range code {
			f.emit("%s", line)
		}
		if in.mask != "" {
			f.applyMask(in, half)
		}
		f.emit("VMOVDQU Y2, Y%d", 12+i)
	}
	switch {
	case toVector:
		f.store(in, "Y12", "Y13")
	case maskRegister.MatchString(in.destination):
		f.storeMask(in)
		return in.on("Z")
	default:
		for i, half := range in.halves() {
			f.emit("VMOVDQU Y%d, %s", 12+i, f.at(in.destination, half))
		}
	}
	return true
}

// applyMask undoes, in Y2, the lanes that the mask leaves out.
func (f *function) applyMask(in instruction, half int) {
	f.emit("VPBROADCASTQ %s, Y3", f.at(in.mask, 0))
	f.emit("VPAND laneBits<>+%d(SB), Y3, Y3", half)
	f.emit("VPCMPEQQ laneBits<>+%d(SB), Y3, Y3", half)
	if in.zeroing {
		f.emit("VPAND Y3, Y2, Y2")
		return
	}
	f.emit("VMOVDQU %s, Y4", f.at(in.destination, half))
	f.emit("VPBLENDVB Y3, Y2, Y4, Y2")
}

// storeMask sets a mask register to a bit for each lane of Y12 and Y13.
func (f *function) storeMask(in instruction) {
	f.emit("VPACKSSDW Y13, Y12, Y2")
	f.emit("VPERMQ $0xd8, Y2, Y2") // packing interleaves the two in pairs of lanes
	f.emit("MOVQ AX, %s", f.stack(saved))
	f.emit("VMOVMSKPS Y2, AX")
	f.emit("MOVQ AX, %s", f.at(in.destination, 0))
	f.emit("MOVQ %s, AX", f.stack(saved))
}

// toScratch lays vectors end to end in the scratch area.
func (f *function) toScratch(operands ...string) {
	for i, operand := range operands {
		for _, half := range []int{0, 32} {
			f.emit("VMOVDQU %s, Y0", f.at(operand, half))
			f.emit("VMOVDQU Y0, %s", f.stack(scratch+64*i+half))
		}
	}
}

func (f *function) align(in instruction) {
	f.toScratch(in.sources...)
	start := scratch + 8*(number(in.immediate)%8) // the processor reads three bits of the count
	f.emit("VMOVDQU %s, Y12", f.stack(start))
	f.emit("VMOVDQU %s, Y13", f.stack(start+32))
	f.store(in, "Y12", "Y13")
}

func (f *function) permuteLanes(in instruction) {
	table, indices := in.sources[0], in.sources[1]
	f.toScratch(table)
	for i, half := range in.halves() {
		f.emit("VPBROADCASTQ laneIndex<>(SB), Y1")
		f.emit("VPAND %s, Y1, Y1", f.at(indices, half))
		f.emit("VPCMPEQQ Y0, Y0, Y0")
		f.emit("VPGATHERQQ Y0, %s(Y1*8), Y%d", f.stack(scratch), 12+i)
	}
	f.store(in, "Y12", "Y13")
}

// permuteBytes looks each index up in the table's four quarters. An index outside a quarter
// gets its top bit set by the saturating sum, and for that VPSHUFB gives zero.
func (f *function) permuteBytes(in instruction) {
	table, indices := in.sources[0], in.sources[1]
	f.emit("VPBROADCASTQ quarter<>(SB), Y4")
	f.emit("VPBROADCASTQ beyondQuarter<>(SB), Y5")
	for i, half := range in.halves() {
		f.emit("VPBROADCASTQ byteIndex<>(SB), Y1")
		f.emit("VPAND %s, Y1, Y1", f.at(indices, half))
		f.emit("VPXOR Y2, Y2, Y2")
		for quarter := range 4 {
			f.emit("VBROADCASTI128 %s, Y0", f.at(table, 16*quarter))
			f.emit("VPADDUSB Y5, Y1, Y3")
			f.emit("VPSHUFB Y3, Y0, Y0")
			f.emit("VPOR Y0, Y2, Y2")
			f.emit("VPSUBB Y4, Y1, Y1")
		}
		f.emit("VMOVDQU Y2, Y%d", 12+i)
	}
	f.store(in, "Y12", "Y13")
}

// moveBytes is a masked load or store. It goes byte by byte, since the bytes outside the mask may lie in a guard page.
func (f *function) moveBytes(in instruction) bool {
	if !slices.ContainsFunc([]string{in.sources[0], in.destination}, address.MatchString) {
		return false
	}
	memory, from, to := in.destination, f.at(in.sources[0], 0), "(AX)"
	if vectorRegister.MatchString(in.destination) {
		memory, from, to = in.sources[0], "(AX)", f.at(in.destination, 0)
	}
	if in.zeroing {
		f.emit("VPXOR Y2, Y2, Y2")
		f.store(in, "Y2", "Y2")
	}
	const pointer, remaining, index, value, flags = "AX", "BX", "CX", "DX", "SI"
	borrowed := []string{pointer, remaining, index, value, flags}
	for i, register := range borrowed {
		f.emit("MOVQ %s, %s", register, f.stack(saved+8*i))
	}
	f.emit("LEAQ %s, %s", memory, pointer)
	f.emit("PUSHFQ")
	f.emit("POPQ %s", flags)
	f.emit("MOVQ %s, %s", f.at(in.mask, 0), remaining)
	loop := fmt.Sprint("bytes", len(f.code))
	f.emit("%s: TZCNTQ %s, %s", loop, remaining, index)
	f.emit("JCS %sDone", loop)
	f.emit("MOVBLZX %s(%s*1), %s", from, index, value)
	f.emit("MOVB %s, %s(%s*1)", value, to, index)
	f.emit("BLSRQ %s, %[1]s", remaining)
	f.emit("JMP %s", loop)
	f.emit("%sDone: PUSHQ %s", loop, flags)
	f.emit("POPFQ")
	for i, register := range borrowed {
		f.emit("MOVQ %s, %s", f.stack(saved+8*i), register)
	}
	return true
}
