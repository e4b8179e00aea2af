package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

const (
	maxMulLen   = 384 // vec.MaxMulLen
	vectorBytes = 52  // eight 52-bit digits, packed
	maxVectors  = (8*maxMulLen + vectorBytes - 1) / vectorBytes
	digitMask   = 1<<52 - 1
)

// vectorProduct writes the IFMA basecase. It sets z to the low zLen words of
// x·y, leaving out the lowest `skip` vectors of columns, whose bytes in z it
// does not write.
//
// The operands are cut into 52-bit digits. A tile multiplies a vector of x by
// eight digits of y and lands in a single vector of columns, because digit r
// meets x slid up r lanes for the low halves and r+1 lanes for the high ones.
// A column sums at most 2·8·maxVectors < 2^10 halves, so it stays below 2^62.
func vectorProduct() {
	TEXT("mulIFMA", 0, "func(z *uint64, zLen int, x *uint64, xLen int, y *uint64, yLen, skip int)")
	Pragma("noescape")
	yDigits, columns := productFrame()
	spread := newSpreader()
	ySize := spread.all(yDigits, arg("y"), byteLen("yLen"))
	hi, lo, zero := clearColumns(columns), arg("skip"), zeros()
	SHLQ(U8(6), lo)

	Comment("One row of tiles for each vector of x, and one more for what slid out.")
	x, xLeft, row, under := arg("x"), byteLen("xLen"), copyOf(columns), zeros()
	Label("row")
	digits := spread.next(x, xLeft)
	multiplyRow(digits, under, row, yDigits, ySize, lo, hi)
	VMOVDQA64(digits, under)
	ADDQ(U8(64), row)
	SUBQ(U8(64), lo)
	SUBQ(U8(64), hi)
	SUBQ(U8(vectorBytes), xLeft)
	JG(LabelRef("row"))
	multiplyRow(zero, under, row, yDigits, ySize, lo, hi)

	Comment("Carry, and pack the digits into z.")
	z, skip, zLeft := arg("z"), arg("skip"), byteLen("zLen")
	skipped := GP64()
	IMUL3Q(U8(vectorBytes), skip, skipped)
	ADDQ(skipped, z)
	SUBQ(skipped, zLeft)
	SHLQ(U8(6), skip)
	ADDQ(skip, columns)
	carries, pack := newCarrier(), newPacker()
	untilSpent(zLeft, func() {
		pack.next(carries.next(vector(word(columns, 0))), z, zLeft)
		advance(8, columns)
	})
	vectorReturn()
}

// productFrame returns aligned room for the digits of one operand, and for a product's columns.
// Offsets into either count 64 bytes a vector.
func productFrame() (digits, columns GPVirtual) {
	frame := AllocLocal(64 * (3*maxVectors + 3))
	digits, columns = GP64(), GP64()
	LEAQ(frame.Offset(63), digits)
	ANDQ(I8(-64), digits)
	LEAQ(Mem{Base: digits, Disp: 64 * maxVectors}, columns)
	return digits, columns
}

// clearColumns clears the columns that z needs, and returns their size.
func clearColumns(columns Register) GPVirtual {
	left, size, zero := byteLen("zLen"), copyOf(U32(0)), zeros()
	untilSpent(left, func() {
		VMOVDQU64(zero, Mem{Base: columns, Index: size, Scale: 1})
		ADDQ(U8(64), size)
	})
	return size
}

func byteLen(name string) GPVirtual {
	n := arg(name)
	SHLQ(U8(3), n)
	return n
}

// untilSpent runs body once for each 52 bytes of a positive count.
func untilSpent(bytes Register, body func()) {
	loop := newLabel("vector")
	Label(loop)
	body()
	SUBQ(U8(vectorBytes), bytes)
	JG(LabelRef(loop))
}

// multiplyRow adds one vector of x, over the vector under it, times y to the
// columns at row, for the offsets into y in [max(lo, 0), min(hi, ySize)).
func multiplyRow(digits, under VecVirtual, row, yDigits, ySize, lo, hi Register) {
	at, end := copyOf(U32(0)), copyOf(ySize)
	TESTQ(lo, lo)
	CMOVQGT(lo, at)
	CMPQ(hi, end)
	CMOVQLT(hi, end)
	CMPQ(at, end)
	unless(JGE, func() { addTiles(slides(digits, under), row, yDigits, at, end) })
}

// addTiles adds a row's tiles for the offsets into y from `at`, which is below end.
func addTiles(slid [9]VecVirtual, row, yDigits, at, end Register) {
	tile := newLabel("tile")
	Label(tile)
	target := Mem{Base: row, Index: at, Scale: 1}
	sums := [4]VecVirtual{zeros(), zeros(), zeros(), zeros()}
	multiplyTile(sums[:], slid, Mem{Base: yDigits, Index: at, Scale: 1})
	VMOVDQU64(add(add(add(sums[0], target), sums[1]), add(sums[2], sums[3])), target)
	ADDQ(U8(64), at)
	CMPQ(at, end)
	JL(LabelRef(tile))
}

// slides returns digits slid up by 0 to 8 lanes.
func slides(digits, under VecVirtual) (slid [9]VecVirtual) {
	slid[0], slid[8] = digits, under
	for r := 1; r < 8; r++ {
		slid[r] = slideUp(digits, under, r)
	}
	return slid
}

// multiplyTile spreads the 16 partial products of a tile over several sums, to
// keep their dependency chains short.
func multiplyTile(sums []VecVirtual, slid [9]VecVirtual, y Mem) {
	for r := range 8 {
		digit := broadcast(y.Offset(8 * r))
		addLow(sums[2*r%len(sums)], slid[r], digit)
		addHigh(sums[(2*r+1)%len(sums)], slid[r+1], digit)
	}
}

// byteMask selects the next 52 bytes, or all that are left.
func byteMask(left Register) OpmaskVirtual {
	n := copyOf(U32(vectorBytes))
	CMPQ(left, n)
	CMOVQLT(left, n)
	return lowBitsMask(n)
}

// A spreader reads 52 bytes as eight digits. It leaves stray bits above each
// digit, which IFMA ignores.
type spreader struct{ bytes, shifts VecVirtual }

func newSpreader() spreader {
	return spreader{
		table("spreadBytes", func(i int) int { return i/8*13/2 + i%8 }),
		table("oddNibbles", oddNibble),
	}
}

// oddNibble gives 4 in odd lanes, whose digits begin in the middle of a byte.
func oddNibble(i int) int {
	if i%16 == 8 {
		return 4
	}
	return 0
}

func (s spreader) next(src, left Register) VecVirtual {
	raw := ZMM()
	VMOVDQU8_Z(word(src, 0), byteMask(left), raw)
	ADDQ(U8(vectorBytes), src)
	return binary(VPSRLVQ, binary(VPERMB, s.bytes, raw), s.shifts)
}

// all spreads a whole operand into dst, and returns the size of its digits.
func (s spreader) all(dst, src, left Register) GPVirtual {
	size := copyOf(U32(0))
	untilSpent(left, func() {
		VMOVDQU64(s.next(src, left), Mem{Base: dst, Index: size, Scale: 1})
		ADDQ(U8(64), size)
	})
	return size
}

// A carrier turns successive vectors of columns into digits.
type carrier struct {
	mask, excess VecVirtual
	carry        GPVirtual
}

func newCarrier() carrier { return carrier{constant(digitMask), zeros(), copyOf(U32(0))} }

func (c carrier) next(columns VecVirtual) VecVirtual {
	excess := shiftDown(columns, 52)
	d := add(and(columns, c.mask), slideUp(excess, c.excess, 1))
	VMOVDQA64(excess, c.excess)
	// Taking away the mask adds one, modulo 2^52.
	VPSUBQ(c.mask, d, rippleCarries(compare(d, above, c.mask), compare(d, equal, c.mask), c.carry), d)
	return and(d, c.mask)
}

// A packer writes eight digits as 52 bytes. Each pair of digits fills 13 bytes
// and shares the seventh; byte 7 of any lane is zero and serves as filler.
type packer struct{ even, odd, shifts VecVirtual }

func newPacker() packer {
	pick := func(from, to, offset int) func(int) int {
		return func(i int) int {
			if i >= vectorBytes || i%13 < from || i%13 > to {
				return 7
			}
			return i/13*16 + i%13 + offset
		}
	}
	return packer{table("packEven", pick(0, 6, 0)), table("packOdd", pick(6, 12, 2)), table("oddNibbles", oddNibble)}
}

func (p packer) next(digits VecVirtual, dst, left Register) {
	digits = binary(VPSLLVQ, digits, p.shifts)
	VMOVDQU8(or(binary(VPERMB, p.even, digits), binary(VPERMB, p.odd, digits)), byteMask(left), word(dst, 0))
	ADDQ(U8(vectorBytes), dst)
}
