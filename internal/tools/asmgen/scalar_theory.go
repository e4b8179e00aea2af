package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// scalarMix follows mixGo. The state is the matrix, the mask, and the two carries.
func scalarMix() {
	kernel("mixAsm", "func(a, b *uint64, n int, state *[7]uint64)")
	a, b, n, state := arg("a"), arg("b"), arg("n"), arg("state")
	carryA, carryB := copyOf(word(state, 5)), copyOf(word(state, 6))
	whileAtLeast(n, 1, func() {
		x, y := copyOf(word(a, 0)), copyOf(word(b, 0))
		sum := func(z Register, own, other GPVirtual, ownEntry, otherEntry int, carry GPVirtual) {
			lo, hi, otherLo, otherHi := GP64(), GP64(), GP64(), GP64()
			MOVQ(own, RDX)
			MULXQ(word(state, ownEntry), lo, hi)
			MOVQ(other, RDX)
			XORQ(word(state, 4), RDX)
			MULXQ(word(state, otherEntry), otherLo, otherHi)
			ADDQ(otherLo, lo)
			ADCQ(otherHi, hi)
			ADDQ(carry, lo)
			ADCQ(U8(0), hi)
			MOVQ(lo, word(z, 0))
			MOVQ(hi, carry)
		}
		sum(a, x, y, 0, 1, carryA)
		sum(b, y, x, 3, 2, carryB)
		advance(1, a, b)
	})
	MOVQ(carryA, word(state, 5))
	MOVQ(carryB, word(state, 6))
	RET()
}

// scalarRedc follows redcGo, for a modulus longer than a strip. It finds a strip of multipliers from the low
// words of m, leaves them in the words of t that they clear, and adds their product with the rest of m. What
// carries out of that then takes their place.
func scalarRedc() {
	kernel("redcAsm", "func(z, t, m *uint64, n int, inverse uint64)")
	locals := AllocLocal(16)
	mEnd, tEnd := locals, locals.Offset(8)
	Load(Param("n"), RAX)
	LEAQ(Mem{Base: Load(Param("m"), RBX), Index: RAX, Scale: 8}, RBX)
	MOVQ(RBX, mEnd)
	LEAQ(Mem{Base: Load(Param("t"), rowZ), Index: RAX, Scale: 8}, RBX)
	MOVQ(RBX, tEnd)

	strip := func(width int) {
		window := windowRegisters[:width]
		Load(Param("m"), rowX)
		for i, w := range window {
			MOVQ(word(rowZ, i), w)
		}
		for i := range window {
			Load(Param("inverse"), RDX)
			IMULQ(window[0], RDX)
			MOVQ(RDX, word(rowZ, i))
			slideWindow(window, nil)
		}
		LEAQ(word(rowX, width), rowY)
		MOVQ(rowZ, rowX)
		advance(width, rowZ)
		slideRows(window, mEnd, true)
		storeWindow(window, rowX)
		LEAQ(word(rowX, width), rowZ)
	}
	DECQ(RAX)
	ANDQ(U8(stripWidth-1), RAX)
	branchOnIndex(RAX, 0, stripWidth, func(i int) {
		strip(i + 1)
		JMP(LabelRef("next"))
	})
	Label("next")
	strip(stripWidth)
	CMPQ(rowZ, tEnd)
	JNE(LabelRef("next"))

	carry := copyOf(U32(0))
	carryChain(arg("z"), copyOf(tEnd), arg("t"), arg("n"), carry, ADCQ)
	unless(JZ, func() { carryChain(arg("z"), arg("z"), arg("m"), arg("n"), copyOf(U32(0)), SBBQ) })
	RET()
}

// scalarShortRedc is redcAsm for a modulus that fits the register window.
func scalarShortRedc() {
	kernel("shortRedcAsm", "func(z, t, m *uint64, n int, inverse uint64)")
	Load(Param("z"), rowZ)
	Load(Param("t"), rowY)
	Load(Param("m"), rowX)
	branchOnIndex(Load(Param("n"), RAX), 1, stripWidth+1, func(n int) {
		window := windowRegisters[:n]
		for i, w := range window {
			MOVQ(word(rowY, i), w)
		}
		for range n {
			Load(Param("inverse"), RDX)
			IMULQ(window[0], RDX)
			slideWindow(window, nil)
		}
		XORL(EDX, EDX)
		for i, w := range window {
			ADCQ(word(rowY, n+i), w)
		}
		ADCQ(RDX, RDX) // clears CF; MULX by this carry then gives m or 0 and keeps the flags
		for i, w := range window {
			MULXQ(word(rowX, i), rowLow, rowOut)
			SBBQ(rowLow, w)
			MOVQ(w, word(rowZ, i))
		}
		RET()
	})
}

// maxMulRedcLen is vec.MaxMulRedcLen: the sum, two words more and the three pointers fill the registers.
const maxMulRedcLen = 6

// scalarMulRedc adds a row of the product and a row of the reduction in turn. The sum stays below B^n + m after each pair.
func scalarMulRedc() {
	kernel("mulRedcAsm", "func(z, x, y, m *uint64, n int, inverse uint64)")
	x, y, m := arg("x"), arg("y"), arg("m")
	branchOnIndex(Load(Param("n"), RAX), 1, maxMulRedcLen+1, func(n int) {
		sum, lo, hi := make([]GPVirtual, n+2), RAX, GP64()
		for i := range sum {
			sum[i] = copyOf(U32(0))
		}
		addRow := func(row Register) {
			XORL(EAX, EAX)
			for j := range n {
				MULXQ(word(row, j), lo, hi)
				ADOXQ(lo, sum[j])
				ADCXQ(hi, sum[j+1])
			}
			MOVQ(U32(0), lo)
			ADOXQ(lo, sum[n])
			ADCXQ(lo, sum[n+1])
			ADOXQ(lo, sum[n+1])
		}
		for i := range n {
			MOVQ(word(y, i), RDX)
			addRow(x)
			Load(Param("inverse"), RDX)
			IMULQ(sum[0], RDX)
			addRow(m)
			sum = append(sum[1:], sum[0]) // which is now 0
		}
		z := arg("z")
		MOVQ(sum[n], RDX)
		TESTQ(RDX, RDX) // clears CF; MULX by this carry then gives m or 0 and keeps the flags
		for i, w := range sum[:n] {
			MULXQ(word(m, i), lo, hi)
			SBBQ(lo, w)
			MOVQ(w, word(z, i))
		}
		RET()
	})
}

// scalarSqrRedc squares and reduces so many times. The products off the diagonal fill the registers, so the lowest word of
// the square and its high half wait in the frame.
func scalarSqrRedc() {
	kernel("sqrRedcAsm", "func(z, m *uint64, n int, inverse uint64, times int)")
	left, waiting := AllocLocal(8), AllocLocal(16*maxMulRedcLen)
	MOVQ(arg("times"), left)
	branchOnIndex(Load(Param("n"), RAX), 1, maxMulRedcLen+1, func(n int) {
		again := newLabel("again")
		Label(again)
		sum, m := squareInRegisters(arg("z"), n, waiting), arg("m")
		for range n {
			Load(Param("inverse"), RDX)
			IMULQ(sum[0], RDX)
			sum = append(sum, copyOf(U32(0)))
			addRowOf(sum, m, 0)
			sum = sum[1:]
		}
		ADDQ(waiting.Offset(8*n), sum[0])
		for i := 1; i < n; i++ {
			ADCQ(waiting.Offset(8*(n+i)), sum[i])
		}
		unless(JCC, func() { // never taken if m is below B^n/4
			SUBQ(word(m, 0), sum[0])
			for i := 1; i < n; i++ {
				SBBQ(word(m, i), sum[i])
			}
		})
		z := arg("z")
		for i, w := range sum {
			MOVQ(w, word(z, i))
		}
		DECQ(left)
		JNZ(LabelRef(again))
		RET()
	})
}

// addRowOf adds RDX times the words from row[first] on to sum, whose top word is zero.
func addRowOf(sum []GPVirtual, row Register, first int) {
	hi := GP64()
	XORL(EAX, EAX)
	for j := range len(sum) - 1 {
		MULXQ(word(row, first+j), RAX, hi)
		ADOXQ(RAX, sum[j])
		ADCXQ(hi, sum[j+1])
	}
	MOVQ(U32(0), RAX)
	ADOXQ(RAX, sum[len(sum)-1])
}

// squareInRegisters returns the low half of the square of n words at x, and leaves the high half in its place in waiting.
func squareInRegisters(x Register, n int, waiting Mem) []GPVirtual {
	t := make([]GPVirtual, 2*n)
	for i := 1; i < n; i++ {
		t[i] = copyOf(U32(0))
	}
	for i := range n - 1 {
		MOVQ(word(x, i), RDX)
		t[i+n] = copyOf(U32(0))
		addRowOf(t[2*i+1:i+n+1], x, i+1)
	}
	hi := GP64()
	XORL(EAX, EAX)
	for i := range t {
		half := Register(hi)
		if i%2 == 0 {
			MOVQ(word(x, i/2), RDX)
			MULXQ(RDX, RAX, hi)
			half = RAX
		}
		if i == 0 {
			MOVQ(RAX, waiting)
			continue
		}
		if i == 2*n-1 {
			t[i] = copyOf(U32(0))
		}
		ADCXQ(t[i], t[i])
		ADOXQ(half, t[i])
		if i >= n {
			MOVQ(t[i], waiting.Offset(8*i))
		}
	}
	t[0] = copyOf(waiting)
	return t[:n]
}

// maxLowSquareLen is vec.MaxSqrLowLen: all words of the square but the lowest, a product and a pointer fill the registers.
const maxLowSquareLen = 11

// scalarLowSquare squares so many times modulo B^n. It follows squareInRegisters, and drops all that goes above word n − 1.
func scalarLowSquare() {
	kernel("sqrLowAsm", "func(z *uint64, n, times int)")
	left := AllocLocal(8)
	MOVQ(arg("times"), left)
	z := arg("z")
	branchOnIndex(Load(Param("n"), RAX), 1, maxLowSquareLen+1, func(n int) {
		again, t, hi := newLabel("again"), make([]GPVirtual, n), GP64()
		Label(again)
		for i := 1; i < n; i++ {
			t[i] = copyOf(U32(0))
		}
		for i := 0; 2*i+1 < n; i++ {
			MOVQ(word(z, i), RDX)
			XORL(EAX, EAX)
			for at := 2*i + 1; at < n; at++ {
				MULXQ(word(z, at-i), RAX, hi)
				ADOXQ(RAX, t[at])
				if at+1 < n {
					ADCXQ(hi, t[at+1])
				}
			}
		}
		XORL(EAX, EAX)
		for i := range n {
			half := Register(hi)
			if i%2 == 0 {
				MOVQ(word(z, i/2), RDX)
				MULXQ(RDX, RAX, hi)
				half = RAX
			}
			if i == 0 {
				MOVQ(RAX, word(z, 0)) // nothing reads that word again
				continue
			}
			ADCXQ(t[i], t[i])
			ADOXQ(half, t[i])
		}
		for i := 1; i < n; i++ {
			MOVQ(t[i], word(z, i))
		}
		DECQ(left)
		JNZ(LabelRef(again))
		RET()
	})
}
