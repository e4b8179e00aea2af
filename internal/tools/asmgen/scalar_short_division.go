package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// maxDividendLen is vec.MaxDividendLen.
const maxDividendLen = 64

// A normaliser shifts words by the count of a divisor's leading zeros, which may be none.
type normaliser struct{ shift, rest GPVirtual } // rest is 63 − shift

func newNormaliser(shift GPVirtual) normaliser {
	rest := copyOf(shift)
	NOTQ(rest)
	return normaliser{shift, rest}
}

// up shifts w left, and returns the bits that leave it.
func (n normaliser) up(w GPVirtual) (out GPVirtual) {
	out = GP64()
	SHRXQ(n.rest, w, out)
	SHRQ(U8(1), out)
	SHLXQ(n.shift, w, w)
	return out
}

// copyUp writes count ≥ 1 words shifted left, and returns the bits that leave the last.
func (n normaliser) copyUp(to Mem, from, count GPVirtual) (out GPVirtual) {
	i, below, loop := GP64(), GP64(), newLabel("up")
	XORL(i.As32(), i.As32())
	XORL(below.As32(), below.As32())
	Label(loop)
	w := copyOf(Mem{Base: from, Index: i, Scale: 8})
	next := n.up(w)
	ORQ(below, w)
	MOVQ(w, to.Idx(i, 8))
	MOVQ(next, below)
	INCQ(i)
	CMPQ(i, count)
	JL(LabelRef(loop))
	return below
}

// limbReciprocal leaves ⌊(B² − 1)/d⌋ − B in RAX.
func limbReciprocal(d GPVirtual) {
	MOVQ(d, RDX)
	NOTQ(RDX)
	MOVQ(I32(-1), RAX)
	DIVQ(d)
}

// leadingZeros counts those of x ≠ 0. No tier promises LZCNT, which without it would run as BSR.
func leadingZeros(x Op, count Register) {
	BSRQ(x, count)
	XORQ(U8(63), count)
}

// scalarLimbDivision follows divLimbGo.
func scalarLimbDivision() {
	kernel("divLimbAsm", "func(q, x *uint64, n int, y, r uint64) uint64")
	d, shift, r := arg("y"), GP64(), arg("r")
	leadingZeros(d, shift)
	by := newNormaliser(shift)
	SHLXQ(shift, d, d)
	SHLXQ(shift, r, r)
	limbReciprocal(d)
	MOVQ(RAX, RDX)
	q, x, n := arg("q"), arg("x"), arg("n")
	whileAtLeast(n, 1, func() {
		low, fraction, digit := copyOf(Mem{Base: x, Index: n, Scale: 8, Disp: -8}), GP64(), GP64()
		ORQ(by.up(low), r)
		MULXQ(r, fraction, digit)
		INCQ(r)
		ADDQ(low, fraction)
		ADCQ(r, digit)
		multiple := copyOf(digit)
		IMULQ(d, multiple)
		LEAQ(Mem{Base: low, Index: d, Scale: 1}, r)
		SUBQ(multiple, r)
		SUBQ(multiple, low)
		CMPQ(fraction, low)
		CMOVQCC(low, r)
		SBBQ(U8(0), digit)
		CMPQ(r, d)
		unless(JB, func() {
			SUBQ(d, r)
			INCQ(digit)
		})
		MOVQ(digit, Mem{Base: q, Index: n, Scale: 8, Disp: -8})
	})
	SHRXQ(shift, r, r)
	Store(r, ReturnIndex(0))
	RET()
}

// scalarShortDivision follows divModGo, with the shifted operands in its own frame, which nothing has to clear.
func scalarShortDivision() {
	TEXT("divModAsm", 0, "func(q, r, x *uint64, xLen int, y *uint64, yLen int)")
	Pragma("noescape")
	v := newDivisionFrame()
	savedShift, u, d := AllocLocal(8), AllocLocal(8*(maxDividendLen+1)), AllocLocal(8*maxDividendLen)

	y, yLen, shift := arg("y"), arg("yLen"), GP64()
	leadingZeros(Mem{Base: y, Index: yLen, Scale: 8, Disp: -8}, shift)
	MOVQ(shift, savedShift)
	by := newNormaliser(shift)
	by.copyUp(d, y, yLen)
	divisor := GP64()
	LEAQ(d, divisor)
	MOVQ(divisor, v.d)
	v.setTop(divisor, copyOf(yLen))
	pairReciprocal(v)
	rows := arg("xLen")
	top := by.copyUp(u, arg("x"), rows)
	MOVQ(top, u.Idx(rows, 8))
	next := copyOf(u.Offset(-8).Idx(rows, 8))
	SUBQ(yLen, rows)
	q := arg("q")
	MOVQ(q, v.q)

	Comment("The top digit is often plainly zero.")
	MOVQ(U32(0), Mem{Base: q, Index: rows, Scale: 8})
	CMPQ(next, v.d1)
	SBBQ(U8(0), top)
	SBBQ(I8(-1), rows) // adds 1, unless the top two words are below (0, d1)
	JZ(LabelRef("remainder"))
	row := GP64()
	LEAQ(u, row)
	v.divideRows(rows, row, func() {
		Label("remainder")
		back, r, i, above := newNormaliser(copyOf(savedShift)), arg("r"), arg("yLen"), copyOf(U32(0))
		Label("down")
		w, low := copyOf(u.Offset(-8).Idx(i, 8)), GP64()
		SHRXQ(back.shift, w, low)
		ORQ(above, low)
		MOVQ(low, Mem{Base: r, Index: i, Scale: 8, Disp: -8})
		ADDQ(w, w)
		SHLXQ(back.rest, w, above)
		DECQ(i)
		JG(LabelRef("down"))
		RET()
	})
}

// pairReciprocal follows u128.NewDivisor.
func pairReciprocal(v divisionFrame) {
	d1, d0 := copyOf(v.d1), copyOf(v.d0)
	MOVQ(d1, RDX)
	NOTQ(RDX)
	MOVQ(d0, RAX)
	NOTQ(RAX)
	DIVQ(d1)
	r1, r0, hi := copyOf(RDX), GP64(), GP64()
	MOVQ(RAX, RDX)
	MULXQ(d0, r0, hi)
	NOTQ(r0)
	SUBQ(hi, r1)
	negative := copyOf(U32(0))
	SBBQ(negative, negative)
	ANDQ(negative, d0)
	ANDQ(negative, d1)
	ADDQ(d0, r0)
	ADCQ(d1, r1)
	ADCQ(negative, RAX) // this and the next take one for each time that the remainder is negative
	ADDQ(negative, RAX)
	MOVQ(RAX, v.reciprocal)
}
