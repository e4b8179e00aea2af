package main

import (
	"cmp"
	"fmt"
	"math"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// The basecase for vectors without IFMA multiplies 48-bit digits held in doubles.
//
// Added to 2^100, a product is rounded to a multiple of 2^48, and a second fused operation gives
// what that left, which is within 2^47. A chain of 16 products keeps its high sum below 2^101, and
// its low sum within 2^51 of `rounder`. The bits of each are then its value plus a constant, so
// chains are added up as integers. A column has at most 512 products, and stays within 2^58.
const (
	digitBytes   = 6
	groupColumns = 8 // which fill groupWords
	groupWords   = 6
	chains       = 4 // enough to hide the latency of a fused operation
	chainLen     = 16
	chainBase    = 1 << 100

	// digitRoom has 8 zeros, the digits of maxMulLen words, and 16 zeros.
	digitRoom = 8 + 8*maxMulLen/digitBytes + 16
)

// A columnSummer finds a product's columns, one group at a time, and writes them out.
type columnSummer struct {
	avx
	low, high      Mem // the group's sums of each half
	last           Mem // the last group's words, which may be too many for z
	base, rounder  Op
	offsets        [2]Op // what takes the constants out of the sums of a vector's chains
	z, left, carry GPVirtual
}

// floatProducts writes the product and the square for one vector length.
func floatProducts(suffix string, u avx) {
	// This sets z to the low zLen words of x·y, leaving out the lowest `skip` groups, whose words it does not write.
	TEXT("mul"+suffix, 0, "func(z *uint64, zLen int, x *uint64, xLen int, y *uint64, yLen, skip int)")
	Pragma("noescape")
	leave := roundToNearest()
	x, xDigits := spreadDigits("x", "xLen")
	y, yDigits := spreadDigits("y", "yLen")
	s, column := newColumnSummer(u), arg("skip")
	skipped := GP64()
	IMUL3Q(U8(groupWords), column, skipped)
	SUBQ(skipped, s.left)
	seekEnd(skipped, s.z)
	SHLQ(U8(3), column)
	s.eachGroup(column, func() {
		end := GP64()
		LEAQ(Mem{Base: column, Disp: groupColumns}, end)
		CMPQ(yDigits, end)
		CMOVQLT(yDigits, end)
		s.addProducts(x, xDigits, y, end, column)
	})
	leave()

	TEXT("sqr"+suffix, 0, "func(z *uint64, zLen int, x *uint64, xLen int)")
	Pragma("noescape")
	leave = roundToNearest()
	x, xDigits = spreadDigits("x", "xLen")
	s, column = newColumnSummer(u), copyOf(U32(0))
	s.eachGroup(column, func() {
		middle := copyOf(column)
		SHRQ(U8(1), middle)
		s.addProducts(x, xDigits, x, middle, column)
		s.doubleAndAddDiagonal(Mem{Base: x, Index: middle, Scale: 8})
	})
	leave()
}

// spreadDigits cuts an operand into doubles in the frame, four from each three words, between zeros.
func spreadDigits(operand, length string) (digits, count GPVirtual) {
	u, src, left := avx{4}, arg(operand), arg(length)
	digits = GP64()
	LEAQ(AllocLocal(8*digitRoom+32).Offset(64+31), digits)
	ANDQ(I8(-32), digits)
	zero, unit := u.constant(0), u.constant(math.Float64bits(1<<52))
	halves := u.load(constantWords("digitHalves", func(i int) uint64 { // 12 bytes to each half of the vector
		first := uint64(i/2*3 + i%2*2)
		return first | (first+1)<<32
	}))
	fields := u.load(constantBytes("digitFields", func(i int) int {
		if i%8 >= digitBytes {
			return 0x80 // which selects zero
		}
		return i%16/8*digitBytes + i%8
	}))
	u.store(word(digits, -8), zero)
	u.store(word(digits, -4), zero)

	at := copyOf(digits)
	spread := func(words Op) {
		u.store(word(at, 0), u.sub(u.or(u.binary(VPSHUFB, u.binary(VPERMD, halves, words), fields), unit), unit))
		advance(4, at)
	}
	DECQ(left) // a whole load must not reach the end
	whileAtLeast(left, 3, func() {
		spread(word(src, 0))
		advance(3, src)
	})
	spread(lastWords(src, left))
	for i := range 4 {
		u.store(word(at, 4*i), zero)
	}
	// The last 1, 2 or 3 words gave 2, 3 or 4 digits.
	SUBQ(digits, at)
	SHRQ(U8(3), at)
	LEAQ(Mem{Base: at, Index: left, Scale: 1, Disp: -2}, at)
	return digits, at
}

// lastWords loads the words up to src[top], for a top of 0, 1 or 2, with zeros above them.
// It uses no masked load: under qemu, one faults on the lanes that it leaves out.
func lastWords(src, top Register) VecVirtual {
	u, middle, words := avx{4}, GP64(), YMM()
	LEAQ(Mem{Base: top, Disp: 1}, middle)
	SHRQ(U8(1), middle)
	VPBLENDD(U8(0b1100), u.broadcast(Mem{Base: src, Index: middle, Scale: 8}), u.broadcast(word(src, 0)), words)
	VPBLENDD(U8(0b110000), u.broadcast(Mem{Base: src, Index: top, Scale: 8}), words, words)

	masks, back := GP64(), copyOf(top)
	LEAQ(constantBytes("firstWords", func(i int) int { return 0xFF * max(1-i/24, 0) }), masks)
	NEGQ(back)
	VPAND(Mem{Base: masks, Index: back, Scale: 8, Disp: 16}, words, words)
	return words
}

func newColumnSummer(u avx) columnSummer {
	frame := GP64()
	LEAQ(AllocLocal(4*64).Offset(63), frame)
	ANDQ(I8(-64), frame)
	base, low, perVector := math.Float64bits(chainBase), math.Float64bits(rounder), uint64(chains*u.count/groupColumns)
	return columnSummer{
		avx: u, low: word(frame, 0), high: word(frame, 8), last: word(frame, 16),
		base: u.constant(base), rounder: u.constant(low),
		offsets: [2]Op{u.park(u.constant(-perVector * low)), u.park(u.constant(-perVector * base))},
		z:       arg("z"), left: arg("zLen"), carry: copyOf(U32(0)),
	}
}

// eachGroup ends a kernel with the loop that clears the sums, has them found, and carries through them.
// Each digit is stored as a whole word, whose top is then overwritten by the next.
func (s columnSummer) eachGroup(column Register, sum func()) {
	Label("group")
	zero := s.binary(VXORPD, s.base, s.base)
	for i := 0; i < 2*groupColumns; i += s.count {
		s.store(wordAt(s.low, i), zero)
	}
	sum()
	out := GP64()
	LEAQ(s.last, out)
	CMPQ(s.left, U8(groupWords))
	CMOVQGT(s.z, out)
	for i := range groupColumns {
		total := copyOf(wordAt(s.low, i))
		if i > 0 {
			ADDQ(wordAt(s.high, i-1), total)
		}
		ADDQ(total, s.carry)
		MOVQ(s.carry, Mem{Base: out, Disp: digitBytes * i})
		SARQ(U8(8*digitBytes), s.carry)
	}
	ADDQ(wordAt(s.high, groupColumns-1), s.carry)
	advance(groupWords, s.z)
	ADDQ(U8(groupColumns), column)
	SUBQ(U8(groupWords), s.left)
	JG(LabelRef("group"))

	Label("word")
	MOVQ(copyOf(Mem{Base: out, Index: s.left, Scale: 8, Disp: 8 * (groupWords - 1)}), Mem{Base: s.z, Index: s.left, Scale: 8, Disp: -8})
	DECQ(s.left)
	CMPQ(s.left, I8(-groupWords))
	JG(LabelRef("word"))
}

// addProducts adds x[column + lane − j]·y[j] to the sums for each j below end, four at a time and
// downwards, until j is 0 or meets nothing of x.
func (s columnSummer) addProducts(x, xDigits, y, end, column Register) {
	window, digit, left := copyOf(column), GP64(), GP64()
	SUBQ(end, window)
	LEAQ(Mem{Base: xDigits, Disp: -1}, left)
	SUBQ(window, left)
	CMPQ(end, left)
	CMOVQLT(end, left)
	LEAQ(Mem{Base: x, Index: window, Scale: 8}, window)
	LEAQ(Mem{Base: y, Index: end, Scale: 8}, digit)
	TESTQ(left, left)
	unless(JLE, func() {
		Label("chains")
		perFlush := chainLen * chains * s.count / groupColumns
		c, turn := s.newChains(), copyOf(U32(perFlush))
		CMPQ(left, turn)
		CMOVQLT(left, turn)
		Label("products")
		for j := range 4 {
			s.addDigit(c, j, s.broadcast(word(digit, -1-j)), func(lane int) Op { return s.load(word(window, 1+j+lane)) })
		}
		advance(4, window)
		advance(-4, digit)
		SUBQ(U8(4), turn)
		JG(LabelRef("products"))
		s.flush(c, s.load)
		SUBQ(U8(perFlush), left)
		JG(LabelRef("chains"))
	})
}

// doubleAndAddDiagonal finishes a group of a square. Digit j from the middle meets itself in column 2j,
// and in the columns above that it meets higher digits, which count twice.
func (s columnSummer) doubleAndAddDiagonal(middle Mem) {
	c := s.newChains()
	for j := range 4 {
		weights := constantWords(fmt.Sprint("diagonal", j), func(lane int) uint64 {
			return math.Float64bits(float64(cmp.Compare(lane, 2*j) + 1))
		})
		s.addDigit(c, j, s.broadcast(wordAt(middle, j)), func(lane int) Op {
			return s.mul(s.load(wordAt(middle, lane-j)), wordAt(weights, lane))
		})
	}
	s.flush(c, func(sum Mem) Op { return s.shiftUp(s.load(sum), 1) })
}

// A chain is a running sum of products, in two parts.
type chain struct{ low, high Op }

func (s columnSummer) newChains() (c [chains]chain) {
	for i := range c {
		c[i] = chain{s.copy(s.rounder), s.copy(s.base)}
	}
	return c
}

// addDigit adds the products of the j-th of four digits with a window, which is given by its first lane.
func (s columnSummer) addDigit(c [chains]chain, j int, digit Op, window func(lane int) Op) {
	for lane := 0; lane < groupColumns; lane += s.count {
		sum, x := c[(j*groupColumns+lane)/s.count%chains], window(lane)
		before := s.copy(sum.high)
		s.mulAdd(sum.high, x, digit)
		VSUBPD(sum.high, before, before)
		VADDPD(s.mulAdd(before, x, digit), sum.low, sum.low)
	}
}

// flush adds the chains to what `earlier` makes of the group's sums.
func (s columnSummer) flush(c [chains]chain, earlier func(Mem) Op) {
	vectors := groupColumns / s.count
	for v := range vectors {
		lowAt, highAt := wordAt(s.low, v*s.count), wordAt(s.high, v*s.count)
		low, high := s.addWords(earlier(lowAt), s.offsets[0]), s.addWords(earlier(highAt), s.offsets[1])
		for i := v; i < chains; i += vectors {
			low, high = s.addWords(low, c[i].low), s.addWords(high, c[i].high)
		}
		s.store(lowAt, low)
		s.store(highAt, high)
	}
}
