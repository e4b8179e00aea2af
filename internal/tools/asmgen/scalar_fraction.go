package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// maxFractionLen is vec.MaxFractionLen.
const maxFractionLen = 9

// scalarHorner follows hornerGo. It takes the last coefficient and its count of unused bits. Each row of a product is a word longer than
// the last, and all start at one column. Every length has code of its own.
func scalarHorner() {
	kernel("hornerAsm", "func(z, x, c *uint64, n, count, unused, gain int, subtract uint64)")
	zEnd, c, left, unused := AllocLocal(8), AllocLocal(8), AllocLocal(8), AllocLocal(8)
	xEnd, z, length := arg("x"), arg("z"), arg("n")
	seekEnd(length, xEnd, z)
	MOVQ(z, zEnd)
	MOVQ(arg("c"), c)
	MOVQ(arg("count"), left)
	MOVQ(arg("unused"), unused)

	Label("step")
	MOVQ(unused, RDX)
	SHRQ(U8(6), RDX)
	SUBQ(RDX, Load(Param("n"), RAX))
	branchOnIndex(RAX, 1, maxFractionLen+1, func(n int) {
		sum := []GPVirtual{copyOf(U32(0))}
		for i := range n {
			MOVQ(zEnd, RDX)
			MOVQ(word(RDX, i-n), RDX)
			sum = append(sum, copyOf(U32(0)))
			addRowOf(sum, xEnd, -1-i)
		}
		MOVQ(zEnd, RAX)
		MOVQ(c, RDX)
		subtract := arg("subtract")
		for _, w := range sum[1:] {
			XORQ(subtract, w)
		}
		NEGQ(subtract) // a mask of ones gives the carry that completes the negation
		for i, w := range sum[1:] {
			ADCQ(word(RDX, maxFractionLen-n+i), w)
			MOVQ(w, word(RAX, i-n))
		}
		SUBQ(U8(8*maxFractionLen), RDX)
		MOVQ(RDX, c)
		SUBQ(Load(Param("gain"), RAX), unused)
		DECQ(left)
		JNZ(LabelRef("step"))
		RET()
	})
}
