package sums

import (
	"math"
	"math/bits"
	"slices"

	"github.com/bignum/bignum/internal/kernel/vec"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/core/integer"
)

// A horner is the state of sumByBlocks: the sum from some term on is (sum + slope·ε)/(den + denSlope·ε), for ε² = 0.
type horner struct {
	sum, slope    tally
	den, denSlope uint64
	withSlope     bool
}

// scale multiplies the sum by ±y.
func (h *horner) scale(y uint64, negative bool) {
	if y != 1 {
		if h.sum.mulWord(y); h.withSlope {
			h.slope.mulWord(y)
		}
	}
	h.sum.negative, h.slope.negative = h.sum.negative != negative, h.slope.negative != negative
}

// divide divides the sum by y + slope·ε. That waits until the denominator fills a word, with room for its slope.
func (h *horner) divide(y, slope uint64) {
	if over, den := bits.Mul64(h.den, y); over != 0 || h.withSlope && den >= 1<<57 {
		h.settle()
	}
	h.den, h.denSlope = h.den*y, h.denSlope*y+h.den*slope
}

func (h *horner) settle() {
	h.sum.divWord(h.den)
	if h.withSlope {
		h.slope.addMul(h.sum.words, h.denSlope, !h.sum.negative)
		h.slope.divWord(h.den)
	}
	h.den, h.denSlope = 1, 0
}

// step multiplies the sum by the factors for k, and by 2^twos.
func (h *horner) step(s *Series, k int, twos int64) {
	above, negative := uint64(1)<<max(twos, 0), s.Z.Negative()
	for _, f := range s.Above {
		v := f.at(k)
		if over, _ := bits.Mul64(above, integer.Abs(v)); over != 0 {
			h.scale(above, false)
			above = 1
		}
		above, negative = above*integer.Abs(v), negative != (v < 0)
	}
	h.scale(above, negative)
	for _, f := range s.Below {
		v := f.at(k)
		if h.divide(integer.Abs(v), 1); v < 0 {
			h.scale(1, true)
		}
	}
	if twos < 0 {
		h.divide(1<<-twos, 0)
	}
}

// maxPowers bounds the memory of a block.
const maxPowers = 256

// sumByBlocks returns the midpoints of sum. It is Horner's rule with rectangular splitting. Write |Z| = u·2^e, with u from 1/2 to 1, and let ρ(k) be the factors for k times ±2^e.
// The n terms go in blocks of m. In the block that starts at f, step k sets H(k) = u^(k−f) + ρ(k)·H(k + 1), which takes only products and quotients by words.
// H(f) is the sum from t(f) on, over t(f). One long product by u^m turns that into the H with which the block before starts.
//
// Let M = 2^most, which exceeds every term, and let P be the places that are kept for M.
//
//  1. An error in H(k) reaches the sum times |t(k)|/u^(k−f), which is at most 2^m·|t(k)|. Each block keeps P places for its own greatest term.
//     So one unit of error, in any block, costs at most E = 2^(m − P)·M.
//  2. A power of u is off by less than 3m units, and by one more when it is cut to the block's places.
//  3. A step divides by at most four factors and a power of two. Each loses less than a unit, which the later ones only shrink.
//  4. The long product loses 2 units, and one more since it cuts u^m short. So steps 2 to 4 cost at most (3m + 9)·E for each term.
//  5. The error of u^m also multiplies the sum so far, which has up to n terms. That costs 3m·n·E for each of n/m blocks.
//  6. In all, n·(3m + 9) + 3n² is at most n²·(3m + 12), and P makes that many E less than 2^−Bits·M.
//
// An error in H(k) counts h(k) times for the slope, whose own roundings count once more. That is less than 2^7 times.
//
// Steps 1 to 6 all take the worst case at once, so the true rounding error is a tiny part of the bound. That costs only about 2·log2 n bits.
func (s *Series) sumByBlocks(a *ball.Arithmetic, most int64, withSlope bool) (sum, slope *ball.Ball) {
	ball.Require(len(s.Below) <= 4, "a series with more than four factors below")
	n, twos, wordsOfZ := len(a.Tops), s.Z.Top(), int64(0)
	m := min(int(math.Sqrt(float64(n)/2))+1, 8+a.Bits/16, maxPowers)
	if integer.Abs(twos) > 40 { // whole words of 2^e go with the product instead
		m, wordsOfZ = 1, (twos+32)>>6
		twos -= 64 * wordsOfZ
	}
	// A product that shifts words away comes before the factors of its step, which raise its error again.
	lift, lifted := max(-64*wordsOfZ, 0), most
	if n > 1 && lift > 0 {
		lifted = max(most, slices.Max(a.Tops[1:])+lift)
	}
	places := int64(a.Bits + m + bits.Len(uint(3*m+12)) + 2*bits.Len(uint(n)))
	size := int(places+lifted-most+63) / 64
	powers := powersOf(a, s.Z, min(m, n-1), size)
	power := func(i int) []uint64 { return powers[i*(size+1):][:size+1] }

	h := horner{sum: newTally(a, size+m+8), den: 1, withSlope: withSlope}
	if withSlope {
		h.slope = newTally(a, size+m+8)
	}
	point := 0 // words after the point
	for first := (n - 1) / m * m; first >= 0; first -= m {
		a.Step("series", (n-first)/m, n/m+1)
		end, before := min(first+m, n), point
		top := slices.Max(a.Tops[first:end])
		if end < n {
			top = max(top, a.Tops[end]+lift)
		}
		if point = int((places + top - most + 63) >> 6); end < n {
			u := last(power(m)[:size], max(len(h.sum.words), len(h.slope.words))+1)
			drop := len(u) + before - point - int(wordsOfZ)
			if h.sum.mulHigh(&a.Stack, u, drop); withSlope {
				h.slope.mulHigh(&a.Stack, u, drop)
			}
		}
		for k := end - 1; k >= first; k-- {
			if k < n-1 {
				h.step(s, k, twos)
			}
			if point > 0 {
				addend := power(k - first)[size-point:]
				if h.sum.addMul(addend, h.den, false); withSlope {
					h.slope.addMul(addend, h.denSlope, false)
				}
			}
		}
	}
	h.settle()
	if withSlope {
		slope = a.New(h.slope.negative, h.slope.words, -64*int64(point), ball.Bound{})
	}
	return a.New(h.sum.negative, h.sum.words, -64*int64(point), ball.Bound{}), slope
}

// powersOf returns u^0 to u^count in fixed point, each with `size` words after the point and less than 3·count units too small,
// for the u from 1/2 to 1 with the bits of z. A product of two has their errors and 2 more, so by induction u^i is off by at most 3i − 2.
func powersOf(a *ball.Arithmetic, z *ball.Ball, count, size int) []uint64 {
	table := a.Take((count + 1) * (size + 1))
	vec.Clear(table[:min(count+1, 2)*(size+1)])
	power := func(i int) []uint64 { return table[i*(size+1):][:size] }
	table[size] = 1
	if count > 0 {
		u, _ := a.InUnits(z, z.Top()-64*int64(size), size)
		copy(power(1), u)
	}
	for i := 2; i <= count; i++ {
		a.Step("powers", i, count)
		table[i*(size+1)+size] = 0
		nat.MulWindow(&a.Stack, power(i), power(i/2), power(i-i/2), size)
	}
	return table
}
