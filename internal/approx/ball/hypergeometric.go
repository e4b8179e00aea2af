package ball

import (
	"math"
	"math/bits"
	"slices"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
)

// A Factor is Slope·k + Offset.
type Factor struct{ Slope, Offset int64 }

func (f Factor) at(k int) int64 { return f.Slope*int64(k) + f.Offset }

// A Series is the sum of t(k) from k = 0, where t(0) = 1, and t(k+1)/t(k) is Z times the factors Above, over those Below.
//
// There is one bound for the tail from t(n) on: |t(n)|·2^Slack/(1 − r). A series that converges must have positive slopes, and no more
// factors above than below. Then r bounds all later ratios, and the bound is proved, with no slack. For one that is Asymptotic, r is
// the next ratio if that is positive, and the caller must know that the bound holds.
type Series struct {
	Z            *Ball
	Above, Below []Factor
	Asymptotic   bool
	Slack        int64

	// Terms, if not 0, is where the sum ends, with no tail.
	Terms int
	// Real, if not nil, makes the only factor k + Real, which is above if the series is asymptotic.
	Real *Ball
}

// At returns s with that Z.
func (s Series) At(z *Ball) *Series {
	s.Z = z
	return &s
}

// ratio returns t(k+1)/t(k) without Z or Real.
func (s *Series) ratio(k int) float64 {
	above, below := 1.0, 1.0
	for _, f := range s.Above {
		above *= float64(f.at(k))
	}
	for _, f := range s.Below {
		below *= float64(f.at(k))
	}
	return above / below
}

// laterRatios bounds |ratio| from k on. The quotient of two factors is monotonic once the lower is positive.
func (s *Series) laterRatios(k int) float64 {
	most := 1.0
	for i, f := range s.Below {
		below := float64(f.at(k))
		switch {
		case below <= 0:
			return math.Inf(1)
		case i < len(s.Above):
			most *= max(math.Abs(float64(s.Above[i].at(k)))/below, float64(s.Above[i].Slope)/float64(f.Slope))
		default:
			most /= below
		}
	}
	return most
}

// tailTop returns the exponent of the bound on a tail whose first term is below 2^top, or false if there is none.
func (s *Series) tailTop(top int64, r float64) (int64, bool) {
	if r *= 1 + 0x1p-20; r >= 1 {
		return 0, false
	}
	return top + s.Slack + int64(bits.Len64(uint64(1/(1-max(r, 0))))), true
}

// survey bounds the terms in float64, with their exponents apart. It leaves in a.tops an n with |t(k)| < 2^n for each term that
// counts, and returns the greatest, and the bound on the rest. It fails if the terms of an asymptotic series turn to grow.
func (a *Arithmetic) survey(s *Series) (most int64, tail bound, ok bool) {
	size := s.Z.size()
	z, zExp := float64(size.count), size.exp
	signedZ := math.Ldexp(z, int(min(max(zExp, -900), 900)))
	if s.Z.negative {
		signedZ = -signedZ
	}
	term, exp, fallen := 1.0, int64(0), false
	a.tops = a.tops[:0]
	for k := 0; ; k++ {
		top := exp + 2 // one bit is for the roundings of float64
		ratio := s.ratio(k)
		if top <= most-int64(a.Bits)-s.Slack && s.Terms == 0 {
			r := ratio * signedZ
			if !s.Asymptotic {
				r = s.laterRatios(k) * math.Abs(signedZ)
			}
			if rest, bounded := s.tailTop(top, r); bounded && rest <= most-int64(a.Bits) {
				return most, units(1, rest), true
			}
		}
		a.tops, most = append(a.tops, top), max(most, top)
		if ratio == 0 || k+1 == s.Terms {
			return most, bound{}, true
		}
		falls := math.Abs(ratio*signedZ) < 1
		if s.Asymptotic && fallen && !falls {
			return 0, bound{}, false
		}
		product := math.Float64bits(math.Abs(term * z * ratio))
		term, exp = math.Float64frombits(product&(1<<52-1)|1023<<52), exp+zExp+int64(product>>52)-1023
		fallen = fallen || falls
	}
}

// Sum returns the sum of a series, with an error relative to its greatest term.
func (a *Arithmetic) Sum(s *Series) *Ball {
	if s.Real != nil {
		return a.sumWithReal(s)
	}
	sum, _ := a.sumByBlocks(s, false)
	return sum
}

// SumAndSlope is Sum for a series with no factor above, and up to two below, with slope 1 and positive offsets. It also
// returns the derivative of the sum as all the offsets grow together.
func (a *Arithmetic) SumAndSlope(s *Series) (sum, slope *Ball) { return a.sumByBlocks(s, true) }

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
	above, negative := uint64(1)<<max(twos, 0), s.Z.negative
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

// sumByBlocks is Horner's rule with rectangular splitting. |Z| is u·2^e for a u from 1/2 to 1, and 2^e goes with the factors. A step
// multiplies by those and adds a power of u, and only a block of m steps takes a long product, by u^m.
//
// An error at step k counts |t(k)|/u^m times at most, so each block keeps only the places that its greatest term needs. With M the
// greatest of all, and P places for that, a step is off by 3m + 8 units from its power, its divisions and the block's product. The
// error of u^m in that product adds 3m·n units for n terms. All come to less than 2n²·(3m + 8)·2^(m − P)·M, and the
// radius of Z adds n² times its share of the greatest term after the first. The slope has each term times a sum of 2n reciprocals, below 2^6, and so has its errors.
func (a *Arithmetic) sumByBlocks(s *Series, withSlope bool) (sum, slope *Ball) {
	if s.Z.Vague() {
		return nil, nil
	}
	most, tail, ok := a.survey(s)
	if !ok {
		return nil, nil
	}
	n, twos, wordsOfZ := len(a.tops), s.Z.Top(), int64(0)
	m := min(int(math.Sqrt(float64(n)/2))+1, 8+a.Bits/16)
	if integer.Abs(twos) > 40 { // whole words of 2^e go with the product instead
		m, wordsOfZ = 1, (twos+32)>>6
		twos -= 64 * wordsOfZ
	}
	// A product that shifts words away comes before the factors of its step, which raise its error again.
	lift, lifted := max(-64*wordsOfZ, 0), most
	if n > 1 && lift > 0 {
		lifted = max(most, slices.Max(a.tops[1:])+lift)
	}
	lengthBits := 2 * int64(bits.Len(uint(n)))
	places := int64(a.Bits+m+bits.Len(uint(3*m+8))) + lengthBits + 1
	size := int(places+lifted-most+63) / 64
	powers := a.powersOf(s.Z, min(m, n-1), size)
	power := func(i int) []uint64 { return powers[i*(size+1):][:size+1] }

	h := horner{sum: a.tally(size + m + 8), den: 1, withSlope: withSlope}
	if withSlope {
		h.slope = a.tally(size + m + 8)
	}
	point := 0 // words after the point
	for first := (n - 1) / m * m; first >= 0; first -= m {
		a.Step("series", (n-first)/m, n/m+1)
		end, before := min(first+m, n), point
		top := slices.Max(a.tops[first:end])
		if end < n {
			top = max(top, a.tops[end]+lift)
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
	radius := tail.plus(units(1, most-int64(a.Bits)))
	if n > 1 {
		share := s.Z.radius.scaled(2 - s.Z.Top())
		radius = radius.plus(share.scaled(slices.Max(a.tops[1:]) + lengthBits))
	}
	sum = a.settle(a.ball(h.sum.negative, h.sum.words, -64*int64(point), radius))
	if withSlope {
		slope = a.settle(a.ball(h.slope.negative, h.slope.words, -64*int64(point), radius.scaled(7)))
	}
	return sum, slope
}

// powersOf returns u^0 to u^count in fixed point, each with `size` words after the point and less than 3·count units too small,
// for the u from 1/2 to 1 with the bits of z.
func (a *Arithmetic) powersOf(z *Ball, count, size int) []uint64 {
	table := a.Take((count + 1) * (size + 1))
	clear(table)
	power := func(i int) []uint64 { return table[i*(size+1):][:size] }
	table[size] = 1
	if count > 0 {
		u, _ := a.inUnits(z, z.Top()-64*int64(size), size)
		copy(power(1), u)
	}
	for i := 2; i <= count; i++ {
		a.Step("powers", i, count)
		nat.MulWindow(&a.Stack, power(i), power(i/2), power(i-i/2), size)
	}
	return table
}
