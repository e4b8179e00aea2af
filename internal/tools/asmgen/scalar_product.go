package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// stripWidth is the number of partial sums that fit in registers.
const stripWidth = 8

// Fixed registers, since a full strip needs every one.
var (
	windowRegisters = []GPPhysical{R8, R9, R10, R11, R12, R13, R14, R15}
	rowZ, rowX      = RDI, RSI
	rowY            = RCX
	rowOut, rowLow  = RAX, RBX
)

// scalarProduct multiplies y by strips of x: first the odd 1 to 8 words, then
// 8 at a time, each of which adds to what the strips before it left in z.
func scalarProduct() {
	kernel("mulAsm", "func(z, x *uint64, xLen int, y *uint64, yLen int)")
	locals := AllocLocal(24)
	yEnd, xEnd, stripZ := locals, locals.Offset(8), locals.Offset(16)
	Load(Param("z"), rowZ)
	Load(Param("x"), rowX)
	Load(Param("y"), rowY)
	Load(Param("yLen"), RAX)
	LEAQ(Mem{Base: rowY, Index: RAX, Scale: 8}, RAX)
	MOVQ(RAX, yEnd)
	Load(Param("xLen"), RAX)
	LEAQ(Mem{Base: rowX, Index: RAX, Scale: 8}, RBX)
	MOVQ(RBX, xEnd)

	strip := func(width int, accumulate bool) {
		LEAQ(word(rowZ, width), RAX)
		MOVQ(RAX, stripZ)
		multiplyStrip(windowRegisters[:width], yEnd, accumulate)
		advance(width, rowX)
		CMPQ(rowX, xEnd)
		JNE(LabelRef("next"))
		RET()
	}
	DECQ(RAX)
	ANDQ(U8(stripWidth-1), RAX)
	branchOnIndex(RAX, 0, stripWidth, func(i int) { strip(i+1, false) })
	Label("next")
	MOVQ(stripZ, rowZ)
	Load(Param("y"), rowY)
	strip(stripWidth, true)
}

// branchOnIndex runs body(r) for r in [lo, hi), by binary search. The bodies
// must not fall through.
func branchOnIndex(r Register, lo, hi int, body func(i int)) {
	if hi-lo == 1 {
		Comment(fmt.Sprint("case ", lo))
		body(lo)
		return
	}
	mid := (lo + hi) / 2
	CMPQ(r, U8(mid))
	unless(JAE, func() { branchOnIndex(r, lo, mid, body) })
	branchOnIndex(r, mid, hi, body)
}

// multiplyStrip writes len(window) words at rowX times the words at rowY to rowZ.
func multiplyStrip(window []GPPhysical, yEnd Mem, accumulate bool) {
	for _, w := range window {
		XORL(w.As32(), w.As32())
	}
	row := newLabel("row")
	Label(row)
	MOVQ(word(rowY, 0), RDX)
	var addend Op
	if accumulate {
		addend = word(rowZ, 0)
	}
	slideWindow(window, addend)
	MOVQ(rowOut, word(rowZ, 0))
	advance(1, rowY, rowZ)
	CMPQ(rowY, yEnd)
	JNE(LabelRef(row))
	for i, w := range window {
		MOVQ(w, word(rowZ, i))
	}
}

// slideWindow adds RDX times the words at rowX, and an optional word, to the
// window, then shifts its lowest word out to rowOut. The sum cannot overflow:
// (B^n − 1) + (B^n − 1)(B − 1) + (B − 1) < B^(n+1).
func slideWindow(window []GPPhysical, addend Op) {
	XORL(rowLow.As32(), rowLow.As32())
	MOVQ(window[0], rowOut)
	if addend != nil {
		ADOXQ(addend, rowOut)
	}
	below := rowOut
	for i, w := range window {
		if i > 0 {
			ADOXQ(w, below)
		}
		MULXQ(word(rowX, i), rowLow, w)
		ADCXQ(rowLow, below)
		below = w
	}
	MOVL(U32(0), rowLow.As32())
	ADOXQ(rowLow, below)
	ADCXQ(rowLow, below)
}
