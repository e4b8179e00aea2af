package main

import "math"

// The kernels here hold 100-bit products in pairs of doubles. Added to a large enough constant, a product
// is rounded to a fixed unit, and a second fused operation gives what that rounding left.

// highBase is 1.5·2^103. Within 2^102 of it, doubles lie 2^51 apart.
const highBase = 3 << 102

// A wideSum is high − highBase + low. Each term adds at most 2^50 to low, which so holds eight exactly.
type wideSum[V any] struct {
	high, low V
	started   bool
}

func (f floatField[V, M]) accumulate(sum *wideSum[V], x, y V) {
	high := f.mulAdd(f.copy(sum.high), x, y)
	low := f.mulAdd(f.sub(sum.high, high), x, y)
	if sum.started {
		low = f.add(sum.low, low)
	}
	*sum = wideSum[V]{high, low, true}
}

// blockMultiplier reduces only the sums. With w·b laid out before b, coefficient i of the result is the sum
// over j of a[j] times place 8 + i − j. Those are within p/2 + 2 and 9p/16, so a sum is within 2.3·p² < 2^102.
func (f floatField[V, M]) blockMultiplier() func(a, b, root M, negate bool, pause func()) {
	base, evenRounder := f.park(f.number(highBase)), f.park(f.number(2*rounder))
	lanes := f.lanes()
	return func(a, b, root M, negate bool, pause func()) {
		w, row, count := f.factor(root), make([]V, 2*blockWords/lanes), blockWords/lanes
		for i := range count {
			plain := f.load(wordAt(b, i*lanes))
			reduced, excess := f.productParts(plain, w)
			if negate {
				reduced, excess = excess, reduced
			}
			row[i], row[count+i] = f.park(f.sub(reduced, excess)), f.park(f.reduce(plain))
		}
		for i := range count { // only now, since a may be b
			f.store(wordAt(a, i*lanes), f.reduce(f.load(wordAt(a, i*lanes))))
		}

		pause()
		for i := range row {
			row[i] = f.unpark(row[i])
		}
		sums := make([]wideSum[V], count)
		var slide func(int) V
		for start := 1; start <= 2*blockWords-lanes; start++ {
			window := row[start/lanes]
			if start%lanes == 1 {
				slide = f.slides(window, row[start/lanes+1])
			}
			if start%lanes != 0 {
				window = slide(start % lanes)
			}
			for i := range sums {
				if j := blockWords + i*lanes - start; 0 <= j && j < blockWords {
					if !sums[i].started {
						sums[i].high = f.copy(base)
					}
					f.accumulate(&sums[i], window, f.broadcast(wordAt(a, j)))
				}
			}
		}
		for i, sum := range sums {
			sums[i].high, sums[i].low = f.park(f.sub(sum.high, base)), f.park(sum.low)
		}

		pause()
		for i, sum := range sums {
			// The high part's quotient may pass 2^51, so it is rounded to an even number. That leaves less than 1.3p.
			high, low := f.unpark(sum.high), f.unpark(sum.low)
			q := f.sub(f.mulAdd(f.copy(evenRounder), high, f.reciprocal), evenRounder)
			high = f.mulSub(high, q, f.p)
			// The sum of the two may round, which does for a quotient.
			low = f.mulSub(low, f.nearest(f.add(low, high), f.reciprocal), f.p)
			f.store(wordAt(a, i*lanes), f.add(low, high))
		}
	}
}

// recombiner finds Garner's digits v0, v1 and v2, and then v0 + v1·p0 + v2·p0·p1 in 52-bit digits.
func (f floatField[V, M]) recombiner(constants M) func(planes []M, pause func()) {
	f.rounder = f.number(rounder)
	const top = 1 << 104 // above it, doubles lie 2^52 apart
	zero, unit, topUnit, mask := f.park(f.number(0)), f.park(f.number(1<<52)), f.number(top), f.park(f.constant(digitMask))

	// Each half of a product comes as the bits of a double, which are its value plus those of a constant.
	// The low halves are within 2^51 of zero, so each digit borrows 2^52 from the next to stay positive.
	unitBits, lowBits, highBits := math.Float64bits(1<<52), math.Float64bits(rounder), math.Float64bits(top)
	offsets := [...]V{
		f.park(f.constant(1<<52 - unitBits - 2*lowBits)),
		f.park(f.constant(1<<52 - 1 - lowBits - 2*highBits)),
		f.park(f.constant(-highBits - 1)),
	}
	halves := func(x V, constant int) (low, high V) {
		y := f.broadcast(wordAt(constants, constant))
		high = f.mulAdd(f.copy(topUnit), x, y)
		return f.add(f.mulAdd(f.sub(topUnit, high), x, y), f.rounder), high
	}

	return func(planes []M, pause func()) {
		f, next := f, constants
		for i, plane := range planes { // each digit takes the place of its residue
			f.p = f.broadcast(wordAt(constants, garnerPrimes+i))
			sum := f.product(f.load(plane), f.factor(next))
			for _, digit := range planes[:i] {
				next = wordAt(next, factorWords)
				sum = f.add(sum, f.product(f.load(digit), f.factor(next)))
			}
			next = wordAt(next, factorWords)
			if i > 0 {
				f.reciprocal = f.broadcast(wordAt(constants, garnerReciprocals+i))
				sum = f.reduce(sum)
			}
			f.store(plane, f.add(sum, f.whereBelow(sum, zero, f.p)))
			pause()
		}
		v := []V{f.load(planes[0]), f.load(planes[1]), f.load(planes[2])}
		low1, high1 := halves(v[1], garnerPrimes)
		low2, high2 := halves(v[2], garnerFirstTwo)
		d0 := f.addWords(f.addWords(f.add(v[0], unit), offsets[0]), f.addWords(low1, low2))
		d1 := f.addWords(f.addWords(high1, offsets[1]), high2)
		low3, high3 := halves(v[2], garnerFirstTwo+1)
		d1 = f.addWords(f.addWords(d1, low3), f.shiftDown(d0, 52))
		d2 := f.addWords(f.addWords(high3, offsets[2]), f.shiftDown(d1, 52))
		f.store(planes[0], f.or(f.and(d0, mask), f.shiftUp(d1, 52)))
		f.store(planes[1], f.or(f.shiftDown(f.and(d1, mask), 12), f.shiftUp(d2, 40)))
		f.store(planes[2], f.shiftDown(d2, 24))
	}
}
