package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

func vectorLinear() {
	vectorAddOrSub("addAVX512", false)
	vectorAddOrSub("subAVX512", true)
	vectorShift("lshAVX512", true)
	vectorShift("rshAVX512", false)
	vectorBitwise()
}

// vectorAddOrSub works on whole vectors and leaves the last words to a scalar
// loop: a masked store would stall the loads that usually follow it.
func vectorAddOrSub(name string, subtract bool) {
	kernel(name, "func(z, x, y *uint64, n int, carry uint64) uint64")
	z, x, y, n, carry := arg("z"), arg("x"), arg("y"), arg("n"), arg("carry")
	ones, zero := constant(1<<64-1), zeros()
	whileAtLeast(n, 8, func() {
		a := vector(word(x, 0))
		var s VecVirtual
		if subtract {
			s = sub(a, word(y, 0))
			VPADDQ(ones, s, rippleCarries(compare(s, above, a), compare(s, equal, zero), carry), s)
		} else {
			s = add(a, word(y, 0))
			VPSUBQ(ones, s, rippleCarries(compare(s, below, a), compare(s, equal, ones), carry), s)
		}
		VMOVDQU64(s, word(z, 0))
		advance(8, z, x, y)
	})
	VZEROUPPER()
	if subtract {
		carryChain(z, x, y, n, carry, SBBQ)
	} else {
		carryChain(z, x, y, n, carry, ADCQ)
	}
	Store(carry, ReturnIndex(0))
	RET()
}

func vectorShift(name string, left bool) {
	kernel(name, shiftSignature)
	z, x, n := arg("z"), arg("x"), arg("n")
	downCount, upCount := shiftCounts(left)
	down, up := broadcast(downCount), broadcast(upCount)
	if left {
		seekEnd(n, z, x)
	}
	whileAtLeast(n, 8, func() {
		if left {
			advance(-8, z, x)
		}
		lo, hi := binary(VPSRLVQ, vector(word(x, 0)), down), binary(VPSLLVQ, vector(word(x, 1)), up)
		VMOVDQU64(or(lo, hi), word(z, 0))
		if !left {
			advance(8, z, x)
		}
	})
	VZEROUPPER()
	shiftWords(z, x, n, downCount, upCount, left)
}

// vectorBitwise computes any function of two bits on whole vectors. Bit 2x + y of
// truth is its value at (x, y).
func vectorBitwise() {
	kernel("bitwiseAVX512", "func(z, x, y *uint64, n int, truth uint64)")
	z, x, y, n, truth := arg("z"), arg("x"), arg("y"), arg("n"), broadcast(arg("truth"))
	var at [4]VecVirtual
	for i := range at {
		at[i] = binary(VPSRAQ, shiftUp(truth, 63-i), U8(63))
	}
	choose := func(condition, ifOne, ifZero VecVirtual) VecVirtual {
		VPTERNLOGQ(U8(0xCA), ifZero, ifOne, condition)
		return condition
	}
	whileAtLeast(n, 8, func() {
		a, b := vector(word(x, 0)), vector(word(y, 0))
		VMOVDQU64(choose(a, choose(vector(b), at[3], at[2]), choose(vector(b), at[1], at[0])), word(z, 0))
		advance(8, z, x, y)
	})
	vectorReturn()
}
