package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// maxFractionLen is vec.MaxFractionLen.
const maxFractionLen = 9

// scalarHornerStep follows hornerStepGo. Each row is a word longer than the last, and all start at one column.
func scalarHornerStep() {
	kernel("hornerStepAsm", "func(z, x, c *uint64, n int, subtract uint64)")
	x := arg("x")
	branchOnIndex(Load(Param("n"), RAX), 1, maxFractionLen+1, func(n int) {
		sum := []GPVirtual{copyOf(U32(0))}
		for i := range n {
			MOVQ(word(Load(Param("z"), RDX), i), RDX)
			sum = append(sum, copyOf(U32(0)))
			addRowOf(sum, x, n-1-i)
		}
		z, c, subtract := Load(Param("z"), RAX), Load(Param("c"), RDX), arg("subtract")
		for _, w := range sum[1:] {
			XORQ(subtract, w)
		}
		NEGQ(subtract) // a mask of ones gives the carry that completes the negation
		for i, w := range sum[1:] {
			ADCQ(word(c, i), w)
			MOVQ(w, word(z, i))
		}
		RET()
	})
}
