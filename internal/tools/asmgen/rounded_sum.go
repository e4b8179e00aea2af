package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

const (
	maxSumLen         = 40 // beyond this, the separate passes of addGo, on vectors, are faster
	maxRegisterSumLen = 8
)

// A sum holds the registers of addAsm. x is the operand of the greater magnitude.
type sum struct {
	first GPVirtual // the Number x
	x, y  GPVirtual // the words, of which each has n
	n     GPVirtual
	shift GPVirtual // of y, modulo 64
	guard GPVirtual // the word below the others
	mask  GPVirtual // all ones if the signs differ
}

// roundedSum follows addGo, with a window of one word more than the result. It declines a difference whose top word is below 2. So the
// bit of the guard that stands for all lower ones stays below the rounding bit.
func roundedSum() {
	kernel("addAsm", roundedSignature)
	paddedX, paddedY := AllocLocal(8*maxSumLen), AllocLocal(8*(maxSumLen+1))
	z, x, y := arg("z"), arg("x"), arg("y")
	s := sum{first: x, n: copyOf(lenOf(z)), guard: GP64(), mask: GP64()}
	orderByMagnitude(x, y)
	s.x, s.y, s.shift = copyOf(mantOf(x)), copyOf(mantOf(y)), copyOf(expOf(x))
	SUBQ(expOf(y), s.shift)
	MOVBQZX(negOf(x), s.mask)
	XORB(negOf(y), s.mask.As8())
	NEGQ(s.mask)
	CMPQ(s.n, U8(maxSumLen))
	JA(LabelRef("declined"))
	CMPQ(lenOf(x), s.n)
	JNE(LabelRef("padX"))
	Label("xReady")
	CMPQ(lenOf(y), s.n)
	JNE(LabelRef("padY"))
	CMPQ(s.shift, U8(64))
	JAE(LabelRef("padY"))
	XORL(s.guard.As32(), s.guard.As32())
	Label("yReady")

	// RDX = 2^(64 − shift), or 0, gives the bits that leave a word for the one below. Unlike a shift, that works for a count of 0.
	back := copyOf(s.shift)
	NOTQ(back)
	SHLXQ(back, copyOf(U32(2)), RDX)

	result := newUnrounded()
	CMPQ(s.n, U8(maxRegisterSumLen))
	unless(JA, func() {
		branchOnIndex(s.n, 1, maxRegisterSumLen+1, func(n int) {
			s.inRegisters(n, result)
			JMP(LabelRef("round"))
		})
	})
	s.inLoops(result)
	Label("round")
	MOVBQZX(negOf(x), result.sign)
	ADDQ(expOf(x), result.exp)
	result.roundAndReturn()

	Label("padX")
	JA(LabelRef("declined"))
	padBelow(paddedX, s.x, copyOf(lenOf(x)), s.n)
	JMP(LabelRef("xReady"))
	Label("padY")
	s.moveDown(paddedY, copyOf(lenOf(y)))
	JMP(LabelRef("yReady"))
	returnDeclined()
}

// inRegisters has no branch that depends on the signs or on a carry. It adds the complement to subtract. It leaves
// the change of the exponent in result.exp.
func (s sum) inRegisters(n int, result unrounded) {
	words := []GPVirtual{s.guard}
	for i := range n {
		across, down := copyOf(word(s.y, i)), GP64()
		SHRXQ(s.shift, across, down)
		IMULQ(RDX, across)
		ORQ(across, words[i])
		words = append(words, down)
	}
	for _, w := range words {
		XORQ(s.mask, w)
	}
	carry := s.mask
	BTQ(U8(0), s.mask)
	ADCQ(U8(0), words[0])
	for i, w := range words[1:] {
		ADCQ(word(s.x, i), w)
	}
	ADCQ(U8(0), carry)
	JS(LabelRef("declined"))

	// After a carry, all words move down by one, and the shift brings them back by 63 bits.
	lost := copyOf(words[0])
	for i, above := range append(words[1:], carry) {
		CMOVQNE(above, words[i])
	}
	NEGQ(lost)
	SBBQ(lost, lost)
	ANDQ(carry, lost)
	top, zeros := words[n], GP64()
	LEAQ(Mem{Base: top, Index: carry, Scale: 1}, zeros)
	CMPQ(zeros, U8(2))
	JB(LabelRef("declined"))
	leadingZeros(top, zeros)
	SHLXQ(zeros, copyOf(U32(1)), RDX)
	SHLQ(U8(6), carry)
	SUBQ(zeros, carry)
	scaleUp(words)
	ORQ(lost, words[0])
	MOVQ(carry, result.exp)
	result.store(words)
}

// inLoops shifts y while it adds, straight into the result, and then shifts that into place.
func (s sum) inLoops(result unrounded) {
	lowest, top, to := copyOf(word(s.y, 0)), GP64(), GP64()
	IMULQ(RDX, lowest)
	ORQ(lowest, s.guard)
	SHRXQ(s.shift, indexed(s.y, s.n, -1), top)
	MOVQ(mantOf(arg("z")), to)
	TESTQ(s.mask, s.mask)
	JNZ(LabelRef("subtract"))
	s.firstPass(to, top, CLC, ADCQ)
	s.halveOnCarry(to, result.exp)
	JMP(LabelRef("stored"))

	Label("subtract")
	difference := copyOf(indexed(s.x, s.n, -1))
	SUBQ(top, difference)
	CMPQ(difference, U8(3))
	JB(LabelRef("declined"))
	s.firstPass(to, top, func() { NEGQ(s.guard) }, SBBQ)
	s.normalize(to, top, result.exp)

	Label("stored")
	MOVQ(s.guard, result.guard)
	Load(Param("z"), result.z)
	MOVQ(mantOf(result.z), result.mant)
	MOVQ(word(result.mant, 0), result.low)
}

// orderByMagnitude swaps the Numbers unless x has the greater exponent, or the same and the greater top word.
func orderByMagnitude(x, y GPVirtual) {
	topOf := func(number Register) Mem { return indexed(copyOf(mantOf(number)), copyOf(lenOf(number)), -1) }
	top, exp, first := copyOf(topOf(x)), copyOf(expOf(x)), copyOf(x)
	CMPQ(top, topOf(y))
	SBBQ(expOf(y), exp)
	CMOVQLT(y, x)
	CMOVQLT(first, y)
}

// moveDown points y at a copy of n words that has moved down by the whole words of the shift. It sets the guard to what that gets from the words that fell off.
func (s sum) moveDown(room Mem, yLen GPVirtual) {
	CMPQ(yLen, U8(2*maxSumLen))
	JA(LabelRef("declined"))
	to, index := RAX, copyOf(s.n)
	LEAQ(room, to)
	MOVQ(U32(0), word(to, 0)) // the word below the n
	countDown(index, func() { MOVQ(U32(0), indexed(to, index, 0)) })
	whole, sticky := copyOf(s.shift), RDX
	SHRQ(U8(6), whole)
	MOVQ(s.n, index)
	SUBQ(whole, index)
	XORL(EDX, EDX)
	countDown(yLen, func() {
		w := copyOf(indexed(s.y, yLen, -1))
		TESTQ(index, index)
		unless(JLT, func() {
			MOVQ(w, indexed(to, index, 0))
			XORL(w.As32(), w.As32())
		})
		ORQ(w, sticky)
		DECQ(index)
	})
	LEAQ(word(to, 1), s.y)
	ANDQ(U8(63), s.shift)
	below := copyOf(word(to, 0))
	SHRXQ(s.shift, below, s.guard)
	BZHIQ(s.shift, below, below)
	ORQ(below, sticky)
	SETNE(DL)
	ORB(DL, s.guard.As8())
}

// firstPass stores x ± y/2^shift. It replaces the top word of the shifted y with that of the sum, and leaves the carry in its flag.
// It points z at its top word, and makes s.n the index of its lowest.
func (s sum) firstPass(z, top GPVirtual, setCarry func(), withCarry func(src, dst Op)) {
	for _, p := range []Register{z, s.x, s.y} {
		LEAQ(indexed(p, s.n, -1), p)
	}
	NEGQ(s.n)
	INCQ(s.n)
	index := copyOf(s.n)
	setCarry()
	countUp(index, func() {
		down, across := GP64(), GP64()
		MULXQ(indexed(s.y, index, 1), across, down)
		SHRXQ(s.shift, indexed(s.y, index, 0), down)
		LEAQ(Mem{Base: down, Index: across, Scale: 1}, down)
		MOVQ(indexed(s.x, index, 0), across)
		withCarry(down, across)
		MOVQ(across, indexed(z, index, 0))
	})
	w := copyOf(word(s.x, 0))
	withCarry(top, w)
	MOVQ(w, top)
	MOVQ(w, word(z, 0))
}

// halveOnCarry shifts the sum down by its carry, and sets the change of the exponent.
func (s sum) halveOnCarry(z, change GPVirtual) {
	MOVQ(U32(0), change)
	unless(JCC, func() {
		INCQ(change)
		MOVQ(U64(1<<63), RDX)
		below := copyOf(indexed(z, s.n, 0))
		NEGQ(s.guard) // all of it is now below the rounding bit
		SETCS(s.guard.As8())
		MOVBQZX(s.guard.As8(), s.guard)
		across := GP64()
		MULXQ(below, across, below)
		ORQ(across, s.guard)
		countUp(s.n, func() {
			down := GP64()
			MULXQ(indexed(z, s.n, 1), across, down)
			ORQ(below, across)
			MOVQ(across, indexed(z, s.n, 0))
			MOVQ(down, below)
		})
		ORQ(RDX, below)
		MOVQ(below, word(z, 0))
	})
}

// normalize shifts the difference up until its top bit is set, and sets the change of the exponent.
func (s sum) normalize(z, top, change GPVirtual) {
	leadingZeros(top, change)
	unless(JZ, func() {
		below := GP64()
		SHLXQ(change, copyOf(U32(1)), RDX)
		NEGQ(change)
		MULXQ(s.guard, s.guard, below)
		DECQ(s.n)
		countUp(s.n, func() {
			w, above := GP64(), GP64()
			MULXQ(indexed(z, s.n, 1), w, above)
			ORQ(below, w)
			MOVQ(w, indexed(z, s.n, 1))
			MOVQ(above, below)
		})
	})
}
