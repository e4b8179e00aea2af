package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// This file has what the kernels of package binfloat share.

// The pointers are to Numbers.
const roundedSignature = "func(z, x, y *uint64, prec int, mode uint8) int"

const declined = 2

// The fields of a Number.
func mantOf(number Register) Mem { return word(number, 0) }
func lenOf(number Register) Mem  { return word(number, 1) }
func expOf(number Register) Mem  { return word(number, 3) }
func negOf(number Register) Mem  { return word(number, 4) }

func indexed(base, index Register, i int) Mem {
	return Mem{Base: base, Index: index, Scale: 8, Disp: 8 * i}
}

func returnDeclined() {
	Label("declined")
	Store(copyOf(U32(declined)), ReturnIndex(0))
	RET()
}

// padBelow points x at a copy of its words that has zeros below, and n > xLen words in all.
func padBelow(room Mem, x, xLen, n Register) {
	to, left := GP64(), copyOf(n)
	LEAQ(room, to)
	countDown(xLen, func() {
		DECQ(left)
		MOVQ(copyOf(indexed(x, xLen, -1)), indexed(to, left, 0))
	})
	countDown(left, func() { MOVQ(U32(0), indexed(to, left, -1)) })
	MOVQ(to, x)
}

// countDown runs body for each count from n ≥ 1 down to 1. It leaves the carry flag alone.
func countDown(n Register, body func()) {
	loop := newLabel("loop")
	Label(loop)
	body()
	DECQ(n)
	JNZ(LabelRef(loop))
}

// countUp runs body for each index from a negative one up to −1. It leaves the carry flag alone.
func countUp(index Register, body func()) {
	loop := newLabel("loop")
	Label(loop)
	body()
	INCQ(index)
	JNZ(LabelRef(loop))
}

// scaleUp multiplies words by the power of two in RDX. It returns what leaves the top one.
func scaleUp(words []GPVirtual) (out GPVirtual) {
	for _, w := range words {
		above := GP64()
		MULXQ(w, w, above)
		if out != nil {
			ORQ(out, w)
		}
		out = above
	}
	return out
}

// An unrounded is a result that is stored, but for its sign, exponent and lowest word. The guard is the word below that, with its
// lowest bit set if any lower one is.
type unrounded struct{ z, mant, low, guard, exp, sign GPVirtual }

func newUnrounded() unrounded { return unrounded{GP64(), GP64(), GP64(), GP64(), GP64(), GP64()} }

// store takes the words of the result, with the guard first.
func (u unrounded) store(words []GPVirtual) {
	MOVQ(words[0], u.guard)
	MOVQ(words[1], u.low)
	Load(Param("z"), u.z)
	MOVQ(mantOf(u.z), u.mant)
	for i, w := range words[2:] {
		MOVQ(w, word(u.mant, i+1))
	}
}

// roundAndReturn follows binfloat.roundLast.
func (u unrounded) roundAndReturn() {
	MOVQ(u.exp, expOf(u.z))
	MOVB(u.sign.As8(), negOf(u.z))
	spare, back, tail := GP64(), arg("prec"), u.guard
	MOVQ(lenOf(u.z), spare)
	SHLQ(U8(6), spare)
	SUBQ(back, spare)
	JLE(LabelRef("full"))
	NEGQ(tail)
	SHLXQ(back, u.low, tail) // the precision is 64 − spare, modulo 64
	ADCQ(U8(0), tail)
	SHRXQ(spare, u.low, u.low)
	Label("tail")

	// The index in truncatedTails is 4·mode + 2·sign + the last bit.
	index, up, table := GP64(), GP64(), GP64()
	Load(Param("mode"), index)
	LEAQ(Mem{Base: u.sign, Index: index, Scale: 2}, index)
	BTQ(U8(0), u.low)
	ADCQ(index, index)
	ANDQ(U8(31), index)
	LEAQ(NewDataAddr(Symbol{Name: "·truncatedTails"}, 0), table)
	XORL(up.As32(), up.As32())
	CMPQ(indexed(table, index, 0), tail)
	SETCS(up.As8())
	ADDQ(up, u.low)
	SHLXQ(spare, u.low, u.low)
	MOVQ(u.low, word(u.mant, 0))

	side := u.sign
	XORQ(up, side)
	LEAQ(Mem{Base: side, Index: side, Scale: 1, Disp: -1}, side)
	TESTQ(tail, tail)
	CMOVQEQ(tail, side)
	Store(side, ReturnIndex(0))
	CMPQ(u.low, up)
	unless(JB, RET)

	left := copyOf(lenOf(u.z))
	Label("carry")
	DECQ(left)
	unless(JNZ, func() {
		BTSQ(U8(63), word(u.mant, 0))
		INCQ(expOf(u.z))
		RET()
	})
	advance(1, u.mant)
	INCQ(word(u.mant, 0))
	JZ(LabelRef("carry"))
	RET()

	Label("full")
	XORL(spare.As32(), spare.As32())
	JMP(LabelRef("tail"))
}
