package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/ir"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// Predicates of VPCMPUQ.
const (
	equal, below, above = U8(0), U8(1), U8(6)
)

// binary returns op(a, b) in a new 512-bit register, in Intel's operand order.
func binary(op func(...Op), a, b Op) VecVirtual {
	z := ZMM()
	op(b, a, z)
	return z
}

func add(a, b Op) VecVirtual { return binary(VPADDQ, a, b) }
func sub(a, b Op) VecVirtual { return binary(VPSUBQ, a, b) }
func and(a, b Op) VecVirtual { return binary(VPANDQ, a, b) }
func or(a, b Op) VecVirtual  { return binary(VPORQ, a, b) }

func shiftUp(a Op, n int) VecVirtual   { return binary(VPSLLQ, a, U8(n)) }
func shiftDown(a Op, n int) VecVirtual { return binary(VPSRLQ, a, U8(n)) }

// slideUp moves the lanes of a up by n, filling in from the top of under.
func slideUp(a, under Op, n int) VecVirtual {
	z := ZMM()
	VALIGNQ(U8(8-n), under, a, z)
	return z
}

func zeros() VecVirtual {
	z := ZMM()
	// Spelled out, since avo would take z for an input and keep it live from the start.
	Instruction(&ir.Instruction{Opcode: "VPXORQ", Operands: []Op{z, z, z}, Outputs: []Op{z}, ISA: []string{"AVX512F"}})
	return z
}

// vector returns a new register with the value of a register or of memory.
func vector(src Op) VecVirtual {
	z := ZMM()
	VMOVDQU64(src, z)
	return z
}

func broadcast(src Op) VecVirtual {
	z := ZMM()
	VPBROADCASTQ(src, z)
	return z
}

func constant(v uint64) VecVirtual { return broadcast(copyOf(U64(v))) }

// addLow and addHigh add the low or high 52 bits of the product a·b to acc.
func addLow(acc VecVirtual, a, b Op) VecVirtual  { VPMADD52LUQ(b, a, acc); return acc }
func addHigh(acc VecVirtual, a, b Op) VecVirtual { VPMADD52HUQ(b, a, acc); return acc }

// lowBitsMask returns a mask of the n lowest lanes or bytes, for n ≤ 255.
func lowBitsMask(n Register) OpmaskVirtual {
	bits, k := copyOf(I32(-1)), K()
	BZHIQ(n, bits, bits)
	KMOVQ(bits, k)
	return k
}

// compare returns a bit for each lane where a stands in the relation to b.
func compare(a Op, relation U8, b Op) GPVirtual {
	k, bits := K(), GP64()
	VPCMPUQ(relation, b, a, k)
	KMOVB(k, bits.As32())
	return bits
}

// rippleCarries returns the lanes that receive a carry, given those that
// generate one and those that pass one on. One scalar addition ripples through
// all eight; its bit 8 is the next carry.
func rippleCarries(generate, propagate, carry GPVirtual) OpmaskVirtual {
	LEAQ(Mem{Base: propagate, Index: generate, Scale: 2}, generate)
	ADDQ(generate, carry)
	XORQ(carry, propagate)
	k := K()
	KMOVB(propagate.As32(), k)
	SHRQ(U8(8), carry)
	return k
}

// table declares 64 constant bytes and returns them in a register.
func table(name string, entry func(i int) int) VecVirtual { return vector(constantBytes(name, entry)) }

// laneTable is table for eight words.
func laneTable(name string, entry func(lane int) uint64) VecVirtual {
	return vector(constantWords(name, entry))
}

func constantWords(name string, entry func(lane int) uint64) Mem {
	return constantBytes(name, func(i int) int { return int(byte(entry(i/8) >> (8 * (i % 8)))) })
}

func constantBytes(name string, entry func(i int) int) Mem {
	data, known := tables[name]
	if !known {
		data = GLOBL(name, RODATA|NOPTR)
		for i := 0; i < 64; i += 8 {
			var w uint64
			for j := range 8 {
				w |= uint64(entry(i+j)) << (8 * j)
			}
			DATA(i, U64(w))
		}
		tables[name] = data
	}
	return data
}

var tables = map[string]Mem{}

func vectorReturn() {
	VZEROUPPER()
	RET()
}
