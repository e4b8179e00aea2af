package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// scalarDivision follows divRowsGo.
func scalarDivision() {
	kernel("divRowsAsm", "func(q *uint64, rows int, u, d *uint64, n int, reciprocal uint64)")
	v := newDivisionFrame()
	MOVQ(arg("q"), v.q)
	MOVQ(arg("d"), v.d)
	MOVQ(arg("reciprocal"), v.reciprocal)
	v.setTop(arg("d"), arg("n"))
	v.divideRows(arg("rows"), arg("u"), RET)
}

// A divisionFrame holds what every row needs.
type divisionFrame struct{ q, d, d1, d0, lowLen, reciprocal Mem }

func newDivisionFrame() divisionFrame {
	at := AllocLocal(48)
	return divisionFrame{at, at.Offset(8), at.Offset(16), at.Offset(24), at.Offset(32), at.Offset(40)}
}

// setTop notes the top two of the n limbs at d, and how many are below them.
func (v divisionFrame) setTop(d, n GPVirtual) {
	SUBQ(U8(2), n)
	MOVQ(n, v.lowLen)
	seekEnd(n, d)
	MOVQ(copyOf(word(d, 0)), v.d0)
	MOVQ(copyOf(word(d, 1)), v.d1)
}

// divideRows takes at least one row, and ends with the code of finish. The top two limbs of the remainder stay in
// registers, since each row's estimate waits for them.
func (v divisionFrame) divideRows(rows, row GPVirtual, finish func()) {
	q, d1, d0, lowLen := v.q, v.d1, v.d0, v.lowLen
	seekEnd(rows, row)
	top := Mem{Base: row, Index: copyOf(lowLen), Scale: 8}
	r1, r0 := copyOf(top.Offset(8)), copyOf(top)
	CMPQ(lowLen, U8(0))
	JE(LabelRef("pair"))

	Label("row")
	advance(-1, row)
	u0 := copyOf(Mem{Base: row, Index: copyOf(lowLen), Scale: 8})
	borrow, overflow := GP64(), GP64()
	CMPQ(r1, d1)
	JE(LabelRef("nearOverflow"))
	Label("estimate")
	estimateDigit(r1, r0, u0, d1, d0, v.reciprocal)
	Label("subtract")
	XORL(borrow.As32(), borrow.As32())
	accumulateRow(copyOf(row), copyOf(v.d), copyOf(lowLen), borrow, true)
	SUBQ(borrow, r0)
	SBBQ(U8(0), r1)
	JC(LabelRef("addBack"))
	Label("store")
	MOVQ(RDX, Mem{Base: copyOf(q), Index: rows, Scale: 8, Disp: -8})
	DECQ(rows)
	JG(LabelRef("row"))
	Label("divided")
	top = Mem{Base: row, Index: copyOf(lowLen), Scale: 8}
	MOVQ(r0, top)
	MOVQ(r1, top.Offset(8))
	finish()

	Comment("By two limbs, the estimate is the whole row.")
	Label("pair")
	advance(-1, row)
	estimateDigit(r1, r0, copyOf(word(row, 0)), d1, d0, v.reciprocal)
	MOVQ(RDX, Mem{Base: copyOf(q), Index: rows, Scale: 8, Disp: -8})
	DECQ(rows)
	JG(LabelRef("pair"))
	JMP(LabelRef("divided"))

	Comment("With equal top limbs the digit is B - 1, and the top becomes (d1, d0) + u0.")
	Label("nearOverflow")
	CMPQ(r0, d0)
	JNE(LabelRef("estimate"))
	MOVQ(I32(-1), RDX)
	ADDQ(u0, r0)
	ADCQ(U8(0), r1)
	JNC(LabelRef("subtract"))
	Comment("That carried, so the borrow to come is not a real one.")
	XORL(overflow.As32(), overflow.As32())
	accumulateRow(copyOf(row), copyOf(v.d), copyOf(lowLen), overflow, true)
	SUBQ(overflow, r0)
	SBBQ(U8(0), r1)
	JMP(LabelRef("store"))

	Label("addBack")
	digit, carry := copyOf(RDX), copyOf(U32(0))
	MOVQ(U32(1), RDX)
	accumulateRow(copyOf(row), copyOf(v.d), copyOf(lowLen), carry, false)
	NEGQ(carry)
	ADCQ(d0, r0)
	ADCQ(d1, r1)
	LEAQ(Mem{Base: digit, Disp: -1}, RDX)
	JMP(LabelRef("store"))
}

// estimateDigit divides (r1, r0, u0) by (d1, d0), leaving the quotient in RDX
// and the remainder in (r1, r0).
func estimateDigit(r1, r0, u0 GPVirtual, d1, d0, reciprocal Mem) {
	fraction, digit := GP64(), GP64()
	MOVQ(reciprocal, RDX)
	MULXQ(r1, fraction, digit)
	ADDQ(r0, fraction)
	ADCQ(r1, digit)
	MOVQ(digit, RDX)
	MOVQ(r0, r1)
	MOVQ(u0, r0)
	SUBQ(d0, r0)
	SBBQ(d1, r1)
	t0, t1 := GP64(), GP64()
	IMULQ(d1, digit)
	MULXQ(d0, t0, t1)
	SUBQ(digit, r1)
	SUBQ(t0, r0)
	SBBQ(t1, r1)
	MOVQ(r0, t0)
	MOVQ(r1, t1)
	ADDQ(d0, t0)
	ADCQ(d1, t1)
	CMPQ(r1, fraction)
	CMOVQCC(t0, r0)
	CMOVQCC(t1, r1)
	ADCQ(U8(0), RDX)
	CMPQ(r1, d1)
	unless(JB, func() {
		MOVQ(r0, t0)
		MOVQ(r1, t1)
		SUBQ(d0, t0)
		SBBQ(d1, t1)
		CMOVQCC(t0, r0)
		CMOVQCC(t1, r1)
		SBBQ(I8(-1), RDX)
	})
}
