package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// vectorSquare writes the IFMA square, with the tiles and bounds of vectorProduct.
// It sums the products of digits i < j, doubles them, and adds the digits' squares.
func vectorSquare() {
	TEXT("sqrIFMA", 0, "func(z *uint64, zLen int, x *uint64, xLen int)")
	Pragma("noescape")
	digits, columns := productFrame()
	size := newSpreader().all(digits, arg("x"), byteLen("xLen"))
	clearColumns(columns)

	Comment("Each vector meets itself in two partial tiles, and those above it in whole ones.")
	row, own, under := copyOf(columns), copyOf(U32(0)), zeros()
	Label("row")
	source, target := Mem{Base: digits, Index: own, Scale: 1}, Mem{Base: row, Index: own, Scale: 1}
	current := vector(source)
	slid := slides(current, under)
	addPartialTile(target, source, 0, func(r int) VecVirtual { return slid[r] })
	addPartialTile(target.Offset(64), source, 8, func(r int) VecVirtual { return slideUp(current, current, r%8) })
	ADDQ(U8(64), own)
	CMPQ(own, size)
	JGE(LabelRef("carry"))
	addTiles(slid, row, digits, copyOf(own), size)
	VMOVDQA64(current, under)
	ADDQ(U8(64), row)
	JMP(LabelRef("row"))

	Label("carry")
	Comment("A vector of columns takes the squares of four digits: low halves in its even lanes, high in its odd.")
	z, zLeft := arg("z"), byteLen("zLen")
	carries, pack := newCarrier(), newPacker()
	twice := laneTable("eachTwice", func(lane int) uint64 { return uint64(lane / 2) })
	evenLanes := laneTable("evenLanes", func(lane int) uint64 { return uint64(lane%2) - 1 })
	untilSpent(zLeft, func() {
		pairs := binary(VPERMQ, twice, word(digits, 0))
		even := and(pairs, evenLanes)
		odd := sub(pairs, even)
		doubled := shiftUp(word(columns, 0), 1)
		pack.next(carries.next(addHigh(addLow(doubled, even, even), odd, odd)), z, zLeft)
		advance(4, digits)
		advance(8, columns)
	})
	vectorReturn()
}

// addPartialTile adds the products of digits i < j in the tile whose lanes are
// `first` to first+7 columns above twice the index of y's first digit. With j at
// place r of y, a low half has i < j in columns below 2r, and a high half up to 2r.
func addPartialTile(target, y Mem, first int, slid func(r int) VecVirtual) {
	low, high := zeros(), vector(target)
	for r := first / 2; r < 8; r++ {
		digit, lanes := broadcast(y.Offset(8*r)), 2*r-first
		if lanes > 0 {
			addLow(low, lanesBelow(lanes, slid(r)), digit)
		}
		addHigh(high, lanesBelow(lanes+1, slid(r+1)), digit)
	}
	VMOVDQU64(add(low, high), target)
}

// lanesBelow returns v with the lanes from n up cleared.
func lanesBelow(n int, v VecVirtual) VecVirtual {
	if n >= 8 {
		return v
	}
	return and(v, laneTable(fmt.Sprint("lanesBelow", n), func(lane int) uint64 {
		if lane < n {
			return 1<<64 - 1
		}
		return 0
	}))
}
