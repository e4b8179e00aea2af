package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// vectorMontgomery computes MulRedc52 as three tiled products: t = x·y, the low
// half of q = t·inverse, and the high half of t + q·m. That keeps the multipliers
// busy, where a reduction digit by digit would wait on each quotient.
//
// The work holds the columns of t (2n), the columns of q (n), and n digits.
func vectorMontgomery() {
	kernel("mulRedcIFMA", "func(z, x, y, m, inverse, work *uint64, n int)")
	size := byteLen("n")
	workAt := func(sizes int) GPVirtual {
		p := arg("work")
		for range sizes {
			ADDQ(size, p)
		}
		return p
	}
	const tColumns, tHigh, qColumns, digits = 0, 1, 2, 3
	zero := zeros()
	eachVector(size, func(at Register) {
		for i := range 3 {
			VMOVDQU64(zero, Mem{Base: workAt(i), Index: at, Scale: 1})
		}
	})
	twice := func() GPVirtual { r := copyOf(size); ADDQ(size, r); return r }

	addProduct(workAt(tColumns), arg("x"), arg("y"), size, copyOf(U32(0)), twice())
	carryColumns(workAt(digits), workAt(tColumns), size, newCarrier())
	addProduct(workAt(qColumns), arg("inverse"), workAt(digits), size, copyOf(U32(0)), copyOf(size))
	carryColumns(workAt(digits), workAt(qColumns), size, newCarrier())
	lo := copyOf(size)
	SUBQ(U8(64), lo)
	addProduct(workAt(tColumns), arg("m"), workAt(digits), size, lo, twice())

	// The low half is a multiple of R, and all that lies under its top column adds
	// less than 2^12 to it. So its carry is that column over 2^52, rounded up.
	carries, high := newCarrier(), workAt(tHigh)
	VPSRLQ(U8(52), add(carries.mask, word(high, -8)), carries.excess)
	carryColumns(arg("z"), high, size, carries)
	vectorReturn()
}

// eachVector runs body for the byte offsets 0, 64, ... below size.
func eachVector(size Register, body func(at Register)) {
	at, loop := copyOf(U32(0)), newLabel("each")
	Label(loop)
	body(at)
	ADDQ(U8(64), at)
	CMPQ(at, size)
	JL(LabelRef(loop))
}

// addProduct adds the columns of x·y at the byte offsets in [lo, hi).
func addProduct(columns, x, y, size, lo, hi Register) {
	under := zeros()
	eachVector(size, func(at Register) {
		digits := vector(Mem{Base: x, Index: at, Scale: 1})
		multiplyRow(digits, under, columns, y, size, lo, hi)
		VMOVDQA64(digits, under)
		ADDQ(U8(64), columns)
		SUBQ(U8(64), lo)
		SUBQ(U8(64), hi)
	})
	multiplyRow(zeros(), under, columns, y, size, lo, hi)
}

func carryColumns(digits, columns, size Register, carries carrier) {
	eachVector(size, func(at Register) {
		VMOVDQU64(carries.next(vector(Mem{Base: columns, Index: at, Scale: 1})), Mem{Base: digits, Index: at, Scale: 1})
	})
}
