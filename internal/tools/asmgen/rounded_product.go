package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

const (
	maxProductLen         = 20 // from here on, the vector kernels are faster
	maxRegisterProductLen = 8
)

// roundedProduct multiplies by one word, or by about as many as the result has. It pads a factor that lacks one word.
func roundedProduct() {
	kernel("mulAsm", roundedSignature)
	product, paddedY := AllocLocal(8*(maxSumLen+1)), AllocLocal(8*maxProductLen)
	first, second := arg("x"), arg("y")
	n, x, y := copyOf(lenOf(arg("z"))), copyOf(mantOf(first)), copyOf(mantOf(second))
	yLen := copyOf(lenOf(second))
	CMPQ(n, lenOf(first))
	JNE(LabelRef("swap"))
	Label("xReady")
	CMPQ(n, yLen)
	JNE(LabelRef("shortY"))
	Label("yReady")
	result := newUnrounded()
	CMPQ(n, U8(maxRegisterProductLen))
	JA(LabelRef("long"))
	branchOnIndex(n, 1, maxRegisterProductLen+1, func(n int) {
		productInRegisters(x, y, n, result)
		JMP(LabelRef("round"))
	})

	Label("long")
	CMPQ(n, U8(maxProductLen))
	JA(LabelRef("declined"))
	longHighProduct(product, x, y, n)
	MOVQ(lenOf(arg("z")), n)
	storeDoubled(product, n, result, 4*maxProductLen)
	JMP(LabelRef("round"))

	Label("swap")
	CMPQ(n, yLen)
	JNE(LabelRef("declined"))
	XCHGQ(x, y)
	MOVQ(lenOf(first), yLen)
	Label("shortY")
	CMPQ(yLen, U8(1))
	unless(JEQ, func() {
		full := GP64()
		LEAQ(Mem{Base: yLen, Disp: 1}, full)
		CMPQ(n, full)
		JNE(LabelRef("declined"))
		CMPQ(n, U8(maxProductLen))
		JA(LabelRef("declined"))
		padBelow(paddedY, y, yLen, n)
		JMP(LabelRef("yReady"))
	})
	CMPQ(n, U8(maxSumLen))
	JA(LabelRef("declined"))
	productByWord(product, x, y, n)
	storeDoubled(product, n, result, 0)

	Label("round")
	first, second = arg("x"), arg("y")
	MOVBQZX(negOf(first), result.sign)
	XORB(negOf(second), result.sign.As8())
	ADDQ(expOf(first), result.exp)
	ADDQ(expOf(second), result.exp)
	result.roundAndReturn()
	returnDeclined()
}

func productInRegisters(x, y Register, n int, result unrounded) {
	var words []GPVirtual
	if n <= 2 {
		words = wholeProduct(x, y, n)
	} else {
		words = highProduct(x, y, n)
	}
	chooseDoubling(words[len(words)-1], result.exp)
	scaleUp(words)
	switch {
	case n == 2: // the lowest word only says whether there is more
		CMPQ(words[0], U8(1))
		SBBQ(words[0], words[0])
		INCQ(words[0])
		ORQ(words[0], words[1])
		words = words[1:]
	case n > 2:
		declineNearBoundary(words[0], 4*n)
	}
	result.store(words)
}

// chooseDoubling sets RDX to 1 if the top bit is set, and otherwise to 2. It sets the change of the exponent to match.
func chooseDoubling(top Op, change Register) {
	MOVQ(top, change)
	NOTQ(change)
	SARQ(U8(63), change)
	MOVQ(U32(1), RDX)
	SUBQ(change, RDX)
}

// productByWord stores the n + 1 words of x·y[0].
func productByWord(product Mem, x, y, n Register) {
	end, index, high := GP64(), copyOf(n), GP64()
	LEAQ(product.Idx(n, 8), end)
	LEAQ(indexed(x, n, 0), x)
	MOVQ(word(y, 0), RDX)
	NEGQ(index)
	XORL(high.As32(), high.As32())
	countUp(index, func() {
		lo, hi := GP64(), GP64()
		MULXQ(indexed(x, index, 0), lo, hi)
		ADCQ(high, lo)
		MOVQ(lo, indexed(end, index, 0))
		MOVQ(hi, high)
	})
	ADCQ(U8(0), high)
	MOVQ(high, word(end, 0))
}

// storeDoubled stores a product of n + 1 words in the result, doubled if it lacks its top bit.
func storeDoubled(product Mem, n Register, result unrounded, maxError int) {
	top, to, below := GP64(), GP64(), GP64()
	LEAQ(product.Idx(n, 8), top)
	chooseDoubling(word(top, 0), result.exp)
	MULXQ(product, result.guard, below)
	if maxError > 0 {
		declineNearBoundary(result.guard, maxError)
	}
	Load(Param("z"), result.z)
	MOVQ(mantOf(result.z), result.mant)
	LEAQ(indexed(result.mant, n, 0), to)
	NEGQ(n)
	countUp(n, func() {
		w, above := GP64(), GP64()
		MULXQ(indexed(top, n, 1), w, above)
		ORQ(below, w)
		MOVQ(w, indexed(to, n, 0))
		MOVQ(above, below)
	})
	MOVQ(word(result.mant, 0), result.low)
}

// declineNearBoundary declines unless the guard is above a multiple of 2^63, and stays below the next whatever the error adds.
// The true value then rounds as the estimate does.
func declineNearBoundary(guard Register, maxError int) {
	twice := GP64()
	LEAQ(Mem{Base: guard, Index: guard, Scale: 1, Disp: 2 * maxError}, twice)
	CMPQ(twice, U8(2*maxError))
	JBE(LabelRef("declined"))
}
