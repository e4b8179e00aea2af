package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// wholeProduct returns the 2n words of x·y.
func wholeProduct(x, y Register, n int) (words []GPVirtual) {
	for range n {
		words = append(words, copyOf(U32(0)))
	}
	for i := range n {
		MOVQ(word(x, i), RDX)
		words = append(words, copyOf(U32(0)))
		addRowOf(words[i:], y, 0)
	}
	return words
}

// highProduct returns the top n + 1 words of x·y, for n ≥ 2, but less than 2n units too small. In each row it leaves out the low word of
// one product, and all lower products, which come to less than 2 units.
func highProduct(x, y Register, n int) (words []GPVirtual) {
	sum := []Op{copyOf(U32(0))}
	for i := range n {
		MOVQ(word(x, i), RDX)
		sum = addHighRow(sum, word(y, n-1-i), GP64(), func(add func()) {
			if i < n-1 {
				add()
			}
		})
	}
	for _, w := range sum {
		words = append(words, w.(GPVirtual))
	}
	return words
}

// addHighRow adds RDX times the len(sum) words at row to the sum, which grows by the word top. If unlessLast lets it, it also adds the high half of
// the product with the word below those.
func addHighRow(sum []Op, row Mem, top Op, unlessLast func(add func())) []Op {
	high, lo := GP64(), GP64()
	XORL(high.As32(), high.As32())
	unlessLast(func() { MULXQ(row.Offset(-8), lo, high) })
	XORL(lo.As32(), lo.As32())
	for j, w := range sum {
		above := GP64()
		if _, inMemory := w.(Mem); inMemory {
			MULXQ(row.Offset(8*j), lo, above)
			ADOXQ(high, lo)
			ADCXQ(w, lo)
			MOVQ(lo, w)
		} else {
			ADOXQ(high, w)
			MULXQ(row.Offset(8*j), lo, above)
			ADCXQ(lo, w)
		}
		high = above
	}
	MOVL(U32(0), lo.As32())
	ADOXQ(lo, high)
	ADCXQ(lo, high)
	if _, inMemory := top.(Mem); inMemory {
		MOVQ(high, top)
		return append(sum, top)
	}
	return append(sum, high)
}

// longHighProduct stores the words of highProduct, for any n above maxRegisterProductLen. Every length runs the same rows, and stops
// after its last. The low words of the sum stay in registers. It spoils x, y and n.
func longHighProduct(product Mem, x, y, n Register) {
	const inRegisters = 7
	done := newLabel("rows")
	LEAQ(indexed(y, n, 0), y)
	sum := []Op{copyOf(U32(0))}
	for i := range maxProductLen {
		var top Op = product.Offset(8 * (i + 1))
		if i+1 < inRegisters {
			top = GP64()
		}
		MOVQ(word(x, i), RDX)
		sum = addHighRow(sum, word(y, -1-i), top, func(add func()) {
			if i < maxRegisterProductLen {
				add()
				return
			}
			CMPQ(n, U8(i+1))
			unless(JEQ, add)
		})
		if i >= maxRegisterProductLen {
			CMPQ(n, U8(i+1))
			JEQ(LabelRef(done))
		}
	}
	Label(done)
	for i, w := range sum[:inRegisters] {
		MOVQ(w, product.Offset(8*i))
	}
}

// accumulatedProduct follows addHighProductGo.
func accumulatedProduct() {
	kernel("addHighProductAsm", "func(sum, x, y *uint64, n int, factor uint64)")
	product := AllocLocal(8 * (maxProductLen + 1))
	x, y, n, above := arg("x"), arg("y"), arg("n"), GP64()
	CMPQ(n, U8(maxRegisterProductLen))
	unless(JA, func() {
		branchOnIndex(n, 3, maxRegisterProductLen+1, func(n int) {
			words := highProduct(x, y, n)
			Load(Param("factor"), RDX)
			words = append(words, scaleUp(words))
			Load(Param("sum"), above)
			for i, w := range words {
				if i == 0 {
					ADDQ(w, word(above, 0))
				} else {
					ADCQ(word(above, i), w)
					MOVQ(w, word(above, i))
				}
			}
			advance(len(words), above)
			JC(LabelRef("carry"))
			RET()
		})
	})
	longHighProduct(product, x, y, n)
	row, carry, count := GP64(), copyOf(U32(0)), arg("n")
	LEAQ(product, row)
	INCQ(count)
	Load(Param("sum"), above)
	Load(Param("factor"), RDX)
	accumulateRow(above, row, count, carry, false)
	ADDQ(carry, word(above, 0))
	advance(1, above)
	unless(JC, RET)
	Label("carry")
	INCQ(word(above, 0))
	advance(1, above)
	JZ(LabelRef("carry"))
	RET()
}
