package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

func scalarLinear() {
	addOrSub("addAsm", ADCQ)
	addOrSub("subAsm", SBBQ)
	mulLimb()
	accumulateProduct("addMulLimbAsm", false)
	accumulateProduct("subMulLimbAsm", true)
	funnelShift("lshAsm", true)
	funnelShift("rshAsm", false)
}

// inBlocks covers n words with unrolled blocks of 8, then of 4, 2 and 1. The
// flags do not survive from one block to the next.
func inBlocks(n Register, block func(size int)) {
	whileAtLeast(n, 8, func() { block(8) })
	for size := 4; size > 0; size /= 2 {
		TESTQ(U32(size), n)
		unless(JZ, func() { block(size) })
	}
}

func addOrSub(name string, withCarry func(src, dst Op)) {
	kernel(name, "func(z, x, y *uint64, n int, carry uint64) uint64")
	z, x, y, n, carry := arg("z"), arg("x"), arg("y"), arg("n"), arg("carry")
	carryChain(z, x, y, n, carry, withCarry)
	Store(carry, ReturnIndex(0))
	RET()
}

// carryChain adds or subtracts n words, and sets ZF if nothing carries out.
func carryChain(z, x, y, n, carry GPVirtual, withCarry func(src, dst Op)) {
	inBlocks(n, func(size int) {
		NEGQ(carry) // sets CF unless carry is zero
		for i := range size {
			t := copyOf(word(x, i))
			withCarry(word(y, i), t)
			MOVQ(t, word(z, i))
		}
		SBBQ(carry, carry)
		advance(size, z, x, y)
	})
	ANDQ(U8(1), carry)
}

const limbProductSignature = "func(z, x *uint64, n int, y, carry uint64) uint64"

func mulLimb() {
	kernel("mulLimbAsm", limbProductSignature)
	z, x, n, carry := arg("z"), arg("x"), arg("n"), arg("carry")
	Load(Param("y"), RDX)
	inBlocks(n, func(size int) {
		high := carry
		for i := range size {
			lo, hi := GP64(), GP64()
			MULXQ(word(x, i), lo, hi)
			if i == 0 {
				ADDQ(high, lo)
			} else {
				ADCQ(high, lo)
			}
			MOVQ(lo, word(z, i))
			high = hi
		}
		ADCQ(U8(0), high)
		MOVQ(high, carry)
		advance(size, z, x)
	})
	Store(carry, ReturnIndex(0))
	RET()
}

func accumulateProduct(name string, subtract bool) {
	kernel(name, limbProductSignature)
	z, x, n, carry := arg("z"), arg("x"), arg("n"), arg("carry")
	Load(Param("y"), RDX)
	accumulateRow(z, x, n, carry, subtract)
	Store(carry, ReturnIndex(0))
	RET()
}

// accumulateRow adds or subtracts RDX times n words at x, plus carry, at z.
// It forms the product on the OF chain and accumulates on the CF chain, where
// z − p is z + ^p + 1.
func accumulateRow(z, x, n, carry GPVirtual, subtract bool) {
	inBlocks(n, func(size int) {
		zero, high := GP64(), carry
		XORL(zero.As32(), zero.As32())
		if subtract {
			STC()
		}
		for i := range size {
			lo, hi := GP64(), GP64()
			MULXQ(word(x, i), lo, hi)
			ADOXQ(high, lo)
			if subtract {
				NOTQ(lo)
			}
			ADCXQ(word(z, i), lo)
			MOVQ(lo, word(z, i))
			high = hi
		}
		ADOXQ(zero, high)
		if subtract {
			SBBQ(I8(-1), high) // adds 1 − CF
		} else {
			ADCXQ(zero, high)
		}
		MOVQ(high, carry)
		advance(size, z, x)
	})
}

const shiftSignature = "func(z, x *uint64, n int, s uint)"

// shiftCounts returns how far x[i] moves down and x[i+1] moves up.
func shiftCounts(left bool) (down, up GPVirtual) {
	s, back := arg("s"), copyOf(U32(64))
	SUBQ(s, back)
	if left {
		return back, s
	}
	return s, back
}

// seekEnd moves pointers on by n words.
func seekEnd(n Register, pointers ...Register) {
	for _, p := range pointers {
		LEAQ(Mem{Base: p, Index: n, Scale: 8}, p)
	}
}

func funnelShift(name string, left bool) {
	kernel(name, shiftSignature)
	z, x, n := arg("z"), arg("x"), arg("n")
	down, up := shiftCounts(left)
	if left {
		seekEnd(n, z, x)
	}
	shiftWords(z, x, n, down, up, left)
}

// shiftWords shifts n words, backwards if left, and returns from the kernel.
func shiftWords(z, x, n, down, up GPVirtual, left bool) {
	inBlocks(n, func(size int) {
		if left {
			advance(-size, z, x)
		}
		for i := range size {
			if left {
				i = size - 1 - i
			}
			lo, hi := GP64(), GP64()
			SHRXQ(down, word(x, i), lo)
			SHLXQ(up, word(x, i+1), hi)
			ORQ(hi, lo)
			MOVQ(lo, word(z, i))
		}
		if !left {
			advance(size, z, x)
		}
	})
	RET()
}
