package series

import (
	"math/bits"

	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// The functions here are those of the tables for a fraction of two words, which stays in registers. They
// take a normal x below 2^62, and return a magnitude that need not be normal. A unit is 2^−128.

type pair = u128.Uint

// ShortError bounds the error of each result, in units of its last place. It is the greatest of the bounds below.
// Like that of a Result it has room: the worst of 400,000 draws was 4.6.
const ShortError = 18

func plus(x, y pair) pair {
	z, _ := x.Add(y)
	return z
}

func minus(x, y pair) pair {
	z, _ := x.Sub(y)
	return z
}

// times returns x·y, less than 3 units too small.
func times(x, y pair) pair {
	a, _ := bits.Mul64(x.Hi, y.Lo)
	b, _ := bits.Mul64(x.Lo, y.Hi)
	cross, carry := bits.Add64(a, b, 0)
	return plus(u128.Product(x.Hi, y.Hi), pair{Lo: cross, Hi: carry})
}

// over returns 1/n for n ≥ 2, less than a unit too small. It folds to a constant.
func over(n uint64) pair {
	const most = 1<<64 - 1
	rest := most%n + 1 // of 2^64/n, which may be n itself
	return pair{Lo: rest%n*(most/n) + rest%n*rest/n, Hi: most/n + rest/n}
}

// shortEntry is entry for two words, and 0 for j = 0.
func shortEntry(t *table, level int, j uint64) pair {
	if j == 0 {
		return pair{}
	}
	known := t.entries[level-1][j].Load()
	if known == nil {
		w := new(Work)
		defer w.Free()
		known = new(w.entry(t, level, j, 2))
	}
	top := known.top(2)
	return pair{Lo: top[0], Hi: top[1]}
}

// shortConstant returns the first two words of a c below 1, and its third.
func shortConstant(c Constant) (top pair, next uint64) {
	known := cache[c].Load()
	if known == nil {
		w := new(Work)
		defer w.Free()
		known = new(w.Constant(c, 3*64))
	}
	words := known.top(3)
	return pair{Lo: words[1], Hi: words[2]}, words[0]
}

// multiple returns n·c, for n < 2^63, to within 2 units.
func multiple(c pair, next, n uint64) (whole uint64, fraction pair) {
	low, _ := bits.Mul64(next, n)
	fraction, whole = c.MulWord(n)
	fraction, carry := fraction.Add(u128.Word(low))
	return whole + carry, fraction
}

// reduceShort returns q and r for x = q·c + r, and c − r as well. Both are within 7 units: 1 from the
// argument, 2 from the multiple, and 1 and a trace each time that c is taken by itself, which is thrice at most.
func reduceShort(x u128.Float, constant Constant) (q uint64, r, complement pair) {
	whole, r := uint64(0), x.Mant.Rsh(uint(-x.Top()))
	if x.Top() > 0 {
		whole, r = x.Mant.Hi>>(64-x.Top()), x.Mant.Lsh(uint(x.Top()))
	}
	c, next := shortConstant(constant)
	q, _ = bits.Div64(whole, r.Hi, c.Hi+1)
	takenWhole, taken := multiple(c, next, q)
	r, borrow := r.Sub(taken)
	for whole -= takenWhole + borrow; whole != 0 || !r.Less(c); whole -= borrow {
		r, borrow = r.Sub(c)
		q++
	}
	return q, r, minus(c, r)
}

// ExpShort follows expByTables. The argument is off by 7 + 8 units, and the series by 6: 3 from its last
// product, half of the square's 3, and less than 1 from all else. A quarter of the factors' product halves
// that, and flooring makes it 12.
func ExpShort(x u128.Float, negative bool) u128.Float {
	k, r, complement := reduceShort(x, Ln2)
	if negative {
		k, r = -k-1, complement
	}
	product := uint64(1 << 62)
	for level := 1; level <= levels; level++ {
		j := expIndex(r.Hi, level)
		r = minus(r, shortEntry(&logs, level, j))
		product += j * (product >> (logBits * level))
	}
	sum := plus(over(24), times(r, over(120)))
	sum = plus(over(6), times(r, sum))
	sum = plus(over(2), times(r, sum))
	low, high := plus(r, times(times(r, r), sum)).MulWord(product)
	return u128.Float{Mant: pair{Lo: low.Hi, Hi: high + product}, Exp: int64(k) - 126}
}

// LogShort follows logByTables, but divides by the product alone, and so takes the series of log(1 + r). That
// is off by 6 units as in ExpShort, r by 1, the entries by 8 and the multiple of log 2 by 2. Making room for a
// whole part adds 1. The result is 0 if its sign is in doubt.
func LogShort(x u128.Float) (log u128.Float, negative bool) {
	k, fraction := x.Top()-1, x.Mant.Lsh(1)
	var chosen [levels]uint64
	product := chooseLogFactors(&chosen, fraction.Hi)
	excess := pair{Lo: fraction.Lo, Hi: fraction.Hi - product<<2}
	var r pair // excess·2^62/product
	var rest uint64
	r.Hi, rest = bits.Div64(excess.Hi>>2, excess.Hi<<62|excess.Lo>>2, product)
	r.Lo, _ = bits.Div64(rest, excess.Lo<<62, product)

	sum := minus(over(4), times(r, over(5)))
	sum = minus(over(3), times(r, sum))
	sum = minus(over(2), times(r, sum))
	sum = minus(r, times(times(r, r), sum))
	for i, j := range chosen {
		sum = plus(sum, shortEntry(&logs, i+1, j))
	}
	ln2, next := shortConstant(Ln2)
	whole, z := multiple(ln2, next, integer.Abs(k))
	var carry uint64
	if k >= 0 {
		z, carry = z.Add(sum)
		whole += carry
	} else if z, carry = z.Sub(sum); whole >= carry {
		whole -= carry
	} else {
		return log, false
	}
	room := uint(bits.Len64(whole))
	return u128.Float{Mant: z.Rsh(room).Or(u128.Word(whole).Lsh(128 - room)), Exp: int64(room) - 128}, k < 0
}

// SinShort returns the sine of x plus so many right angles. It follows turnByTables and part. The argument is off by 7 + 12
// units. Each series is off by 6, as in ExpShort, which the last factor makes 9. Half of that and flooring come to 15.
func SinShort(x u128.Float, rightAngles uint64) (sine u128.Float, negative bool) {
	octant, r, complement := reduceShort(x, QuarterPi)
	if octant%2 == 1 {
		r = complement
	}
	a, b := uint64(1), uint64(0)
	for level := 1; level < levels; level++ {
		j := turnIndex(r.Hi, level)
		a, b = timesFactor(a, b, level, j)
		r = minus(r, shortEntry(&angles, level, j).Lsh(1))
	}
	square := times(r, r)
	sin := minus(over(120), times(square, over(5040)))
	sin = minus(over(6), times(square, sin))
	sin = minus(r, times(times(r, square), sin))
	versine := minus(over(720), times(square, over(40320))) // 1 − cos r
	versine = minus(over(24), times(square, versine))
	versine = times(square, minus(over(2), times(square, versine)))

	// The sine is (im·cos r + re·sin r)/norm, and the cosine (re·cos r − im·sin r)/norm.
	octant += 2 * rightAngles
	byCos, bySin, subtract := 2*a*b, a*a-b*b, uint64(0)
	if (octant+1)%4 >= 2 {
		byCos, bySin, subtract = bySin, byCos, 1
	}
	lost, lostWhole := versine.MulWord(byCos)
	z, borrow := pair{}.Sub(lost)
	turned, turnedWhole := sin.MulWord(bySin)
	z, carry := z.Add(turned.NegIf(subtract))
	turnedWhole = (turnedWhole ^ -subtract) + subtract&^turned.Nonzero() // the top word of that negation
	whole := byCos - lostWhole - borrow + turnedWhole + carry

	twiceNorm := 2 * (a*a + b*b)
	z.Hi, whole = bits.Div64(whole, z.Hi, twiceNorm)
	z.Lo, _ = bits.Div64(whole, z.Lo, twiceNorm)
	return u128.Float{Mant: z, Exp: -127}, octant%8 >= 4
}

// AtanShort follows atanByTables, with the greater of the slope and 1 scaled to fill two words. The lesser is then
// off by 2 units, and what is left of the slope by 3 more. The series adds 5, the entries 8, and π/2 adds 3.
// Half of that and flooring come to 12.
func AtanShort(slope u128.Float) u128.Float {
	one, full, top := pair{Hi: 1 << 63}, slope.Mant, slope.Top()
	y, x := full.Rsh(uint(1-top)), one
	if top > 0 {
		y, x = one.Rsh(uint(top-1)), full
	}
	var chosen [levels]uint64
	re, im := chooseAngleFactors(&chosen, y.Hi>>1, x.Hi>>1)
	across, acrossTop := y.MulWord(re)
	less, lessTop := x.MulWord(im)
	across, borrow := across.Sub(less)
	along, alongTop := x.MulWord(re)
	more, moreTop := y.MulWord(im)
	along, carry := along.Add(more)
	alongTop += moreTop + carry

	room := uint(bits.Len64(alongTop))
	cut := func(top uint64, rest pair) pair { return rest.Rsh(room).Or(u128.Word(top).Lsh(128 - room)) }
	t, _ := u128.Wide{Hi: cut(acrossTop-lessTop-borrow, across)}.DivMod(cut(alongTop, along))
	square := times(t, t)
	z := minus(t, times(times(t, square), minus(over(3), times(square, over(5)))))
	for i, j := range chosen {
		z = plus(z, shortEntry(&angles, i+1, j))
	}
	z = z.Rsh(1)
	if top > 0 {
		quarterPi, _ := shortConstant(QuarterPi)
		z = minus(quarterPi, z)
	}
	return u128.Float{Mant: z, Exp: -127}
}
