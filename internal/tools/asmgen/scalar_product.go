package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/ir"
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

// scalarLowProduct follows mulLowByRows. Its strips are those of scalarProduct, but each stops where z does. So in its last
// rows the window narrows, a word at a time.
func scalarLowProduct() {
	kernel("mulLowAsm", "func(z, x, y *uint64, n int)")
	locals := AllocLocal(16)
	yEnd, stripZ := locals, locals.Offset(8) // yEnd is where the full rows end
	Load(Param("z"), rowZ)
	Load(Param("x"), rowX)
	Load(Param("y"), rowY)
	Load(Param("n"), RAX)
	LEAQ(Mem{Base: rowY, Index: RAX, Scale: 8}, RBX)
	MOVQ(RBX, yEnd)

	strip := func(width int, accumulate bool) {
		window := windowRegisters[:width]
		LEAQ(word(rowZ, width), RAX)
		MOVQ(RAX, stripZ)
		SUBQ(U8(8*width), yEnd)
		clearWindow(window)
		CMPQ(rowY, yEnd)
		unless(JEQ, func() { slideRows(window, yEnd, accumulate) })
		for j := range width {
			MOVQ(word(rowY, j), RDX)
			slideOut(window[:width-j], addendIf(accumulate, word(rowZ, j)))
			MOVQ(rowOut, word(rowZ, j))
		}
		advance(width, rowX)
		Load(Param("y"), rowY)
		CMPQ(rowY, yEnd)
		JNE(LabelRef("next"))
		RET()
	}
	DECQ(RAX)
	ANDQ(U8(stripWidth-1), RAX)
	branchOnIndex(RAX, 0, stripWidth, func(i int) { strip(i+1, false) })
	Label("next")
	MOVQ(stripZ, rowZ)
	strip(stripWidth, true)
}

// scalarSquare follows sqrByRows. Its strips are those of scalarProduct, but each meets only the words
// from its own on.
func scalarSquare() {
	kernel("sqrAsm", "func(z, x *uint64, n int)")
	locals := AllocLocal(16)
	xEnd, stripZ := locals, locals.Offset(8)
	Load(Param("z"), rowZ)
	Load(Param("x"), rowX)
	Load(Param("n"), RAX)
	LEAQ(Mem{Base: rowX, Index: RAX, Scale: 8}, RBX)
	MOVQ(RBX, xEnd)
	MOVQ(U32(0), word(rowZ, 0))

	strip := func(width int, accumulate bool) {
		LEAQ(word(rowZ, 2*width), RAX)
		MOVQ(RAX, stripZ)
		window := windowRegisters[:width]
		clearWindow(window)
		for j := 1; j < width; j++ { // the triangle within the strip
			MOVQ(word(rowX, j), RDX)
			slideWindow(window[:j], addendIf(accumulate, word(rowZ, j)))
			MOVQ(rowOut, word(rowZ, j))
		}
		LEAQ(word(rowX, width), rowY)
		advance(width, rowZ)
		CMPQ(rowY, xEnd)
		unless(JNE, func() {
			storeWindow(window, rowZ)
			JMP(LabelRef("diagonal"))
		})
		slideRows(window, xEnd, accumulate)
		storeWindow(window, rowZ)
		advance(width, rowX)
		JMP(LabelRef("next"))
	}
	DECQ(RAX)
	ANDQ(U8(stripWidth-1), RAX)
	branchOnIndex(RAX, 0, stripWidth, func(i int) { strip(i+1, false) })
	Label("next")
	MOVQ(stripZ, rowZ)
	strip(stripWidth, true)

	// The CF chain doubles, and the OF chain adds the squares. Nothing else in the loop touches a flag.
	Label("diagonal")
	Load(Param("z"), rowZ)
	Load(Param("x"), rowX)
	addSquares := func(count int) {
		for j := range count {
			MOVQ(word(rowX, j), RDX)
			MULXQ(RDX, RAX, RBX)
			for i, half := range []Register{RAX, RBX} {
				MOVQ(word(rowZ, 2*j+i), R8)
				ADCXQ(R8, R8)
				ADOXQ(half, R8)
				MOVQ(R8, word(rowZ, 2*j+i))
			}
		}
		advance(count, rowX)
		advance(2*count, rowZ)
	}
	Load(Param("n"), RCX)
	MOVQ(RCX, R9)
	ANDQ(U8(3), RCX)
	SHRQ(U8(2), R9)
	XORL(EAX, EAX)
	repeatRCXTimes(func() { addSquares(1) })
	MOVQ(R9, RCX)
	repeatRCXTimes(func() { addSquares(4) })
	RET()
}

// repeatRCXTimes is a loop that keeps the flags. Its test reaches only a short way, so it jumps over a longer jump.
func repeatRCXTimes(body func()) {
	start, test := newLabel("repeat"), newLabel("test")
	JMP(LabelRef(test))
	Label(start)
	body()
	LEAQ(Mem{Base: RCX, Disp: -1}, RCX)
	Label(test)
	unless(jumpIfRCXIsZero, func() { JMP(LabelRef(start)) })
}

// jumpIfRCXIsZero is spelled out, since avo has it only for a numeric offset.
func jumpIfRCXIsZero(label Op) {
	Instruction(&ir.Instruction{Opcode: "JCXZQ", Operands: []Op{label}, Inputs: []Op{RCX}, IsBranch: true, IsConditional: true})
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
	clearWindow(window)
	slideRows(window, yEnd, accumulate)
	storeWindow(window, rowZ)
}

func clearWindow(window []GPPhysical) {
	for _, w := range window {
		XORL(w.As32(), w.As32())
	}
}

func storeWindow(window []GPPhysical, at Register) {
	for i, w := range window {
		MOVQ(w, word(at, i))
	}
}

func addendIf(accumulate bool, at Mem) Op {
	if accumulate {
		return at
	}
	return nil
}

// slideRows slides the window along the words from rowY to yEnd, of which there is at least one.
func slideRows(window []GPPhysical, yEnd Mem, accumulate bool) {
	row := newLabel("row")
	Label(row)
	MOVQ(word(rowY, 0), RDX)
	slideWindow(window, addendIf(accumulate, word(rowZ, 0)))
	MOVQ(rowOut, word(rowZ, 0))
	advance(1, rowY, rowZ)
	CMPQ(rowY, yEnd)
	JNE(LabelRef(row))
}

// slideWindow adds RDX times the words at rowX, and an optional word, to the
// window, then shifts its lowest word out to rowOut. The sum cannot overflow:
// (B^n − 1) + (B^n − 1)(B − 1) + (B − 1) < B^(n+1).
func slideWindow(window []GPPhysical, addend Op) {
	slideOut(window, addend)
	top := window[len(window)-1]
	MOVL(U32(0), rowLow.As32())
	ADOXQ(rowLow, top)
	ADCXQ(rowLow, top)
}

// slideOut is slideWindow without the carries into the top word.
func slideOut(window []GPPhysical, addend Op) {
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
}
