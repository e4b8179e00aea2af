// Package sums adds up long series, polynomials and products on balls. Where a loop of ball operations would bound each step's
// error, these work on plain integers and bound all errors once.
package sums

import (
	"math"
	"math/bits"
	"slices"

	"github.com/bignum/bignum/internal/approx/ball"
)

// A Factor is Slope·k + Offset.
type Factor struct{ Slope, Offset int64 }

func (f Factor) at(k int) int64 { return f.Slope*int64(k) + f.Offset }

// A Series is the sum of t(k) from k = 0, where t(0) = 1, and t(k+1)/t(k) is Z times the factors Above, over those Below.
//
// There is one bound for the tail from t(n) on: |t(n)|·2^Slack/(1 − r). A series that converges must have positive slopes, and no more
// factors above than below. Then r bounds all later ratios, so the tail is below a geometric series, and needs no Slack. For one that is Asymptotic, r is
// the next ratio if that is positive, and otherwise 0. The caller must then know that the bound holds for every n at which the terms are falling.
type Series struct {
	Z            *ball.Ball
	Above, Below []Factor
	Asymptotic   bool
	Slack        int64

	// Terms, if not 0, is where the sum ends, with no tail.
	Terms int
	// Real, if not nil, makes the only factor k + Real, which is above if the series is asymptotic.
	Real *ball.Ball
}

// At returns s with that Z.
func (s Series) At(z *ball.Ball) Series {
	s.Z = z
	return s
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

// laterRatios bounds |ratio| from k on. The quotient of two factors is monotonic once the lower is positive, so it is at most
// its present value or its limit. By the time a sum ends those are close, and the room in the bounds on the terms would hide the difference.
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

// survey bounds the terms in float64, with their exponents apart. It leaves in a.Tops an n with |t(k)| < 2^n for each term that
// counts, and returns the greatest. The terms after those come to less than 2^−Bits of that power. It fails if the terms of an asymptotic series turn to grow.
func (s *Series) survey(a *ball.Arithmetic) (most int64, ok bool) {
	size := s.Z.Size()
	z, zExp := float64(size.Count), size.Exp
	signedZ := math.Ldexp(z, int(min(max(zExp, -900), 900)))
	if s.Z.Negative() {
		signedZ = -signedZ
	}
	term, exp, fallen := 1.0, int64(0), false
	a.Tops = a.Tops[:0]
	for k := 0; ; k++ {
		top := exp + 2 // as term < 2, this has a bit to spare for the roundings of float64, which are below 2^−49 a step
		ratio := s.ratio(k)
		if top <= most-int64(a.Bits) && s.Terms == 0 {
			r := ratio * signedZ
			if !s.Asymptotic {
				r = s.laterRatios(k) * math.Abs(signedZ)
			}
			if rest, bounded := s.tailTop(top, r); bounded && rest <= most-int64(a.Bits) {
				return most, true
			}
		}
		if k%4096 == 4095 {
			a.Step("terms", 0, 1)
			if cap(a.Tops) < k+4096 { // append would copy and clear far more, and a watch could not end that
				a.Tops = append(make([]int64, 0, 8*k), a.Tops...)
			}
		}
		a.Tops, most = append(a.Tops, top), max(most, top)
		if ratio == 0 || k+1 == s.Terms {
			return most, true
		}
		falls := math.Abs(ratio*signedZ) < 1
		if s.Asymptotic && fallen && !falls {
			return 0, false
		}
		product := math.Float64bits(math.Abs(term * z * ratio))
		term, exp = math.Float64frombits(product&(1<<52-1)|1023<<52), exp+zExp+int64(product>>52)-1023
		fallen = fallen || falls
	}
}

// Sum returns the sum of a series, with an error relative to its greatest term.
func (s Series) Sum(a *ball.Arithmetic) *ball.Ball {
	if s.Real != nil {
		return s.sumWithReal(a)
	}
	sum, _ := s.sum(a, false)
	return sum
}

// SumAndSlope is Sum for a series with no factor above, and one or two below, with positive slopes and offsets. It also
// returns the derivative of the sum as all the offsets grow together.
func (s Series) SumAndSlope(a *ball.Arithmetic) (sum, slope *ball.Ball) { return s.sum(a, true) }

// sum adds up the terms that count, and bounds what that leaves out. Let M = 2^most, which exceeds every term.
//
//   - The tail is below 2^−Bits·M.
//   - If Z is off by a share δ, then t(k) is off by at most k·δ·|t(k)|, as the survey bounds the terms over all of Z. The sum of those k is below n²/2.
//   - The slope has each t(k) times a sum h(k) of 2k reciprocals, which is below 2^6 for any n that fits in memory. In the tail h(k) grows only as log k. So
//     2^7 times the sum's errors cover those of the slope.
func (s *Series) sum(a *ball.Arithmetic, withSlope bool) (sum, slope *ball.Ball) {
	if s.Z.Vague() {
		return nil, nil
	}
	most, ok := s.survey(a)
	if !ok {
		return nil, nil
	}
	sum, slope, off := s.sumBySplitting(a, withSlope)
	radius := ball.Units(1, most-int64(a.Bits))
	if sum == nil {
		sum, slope = s.sumByBlocks(a, most, withSlope)
		radius, off = radius.Scaled(1), s.Z.Radius() // its roundings are as much again as the tail
	}
	if n := len(a.Tops); n > 1 {
		share := off.Scaled(1 - s.Z.Top())
		radius = radius.Plus(share.Scaled(slices.Max(a.Tops[1:]) + 2*int64(bits.Len(uint(n))) - 1))
	}
	if withSlope {
		slope.WidenBy(radius.Scaled(7))
	}
	return sum.WidenBy(radius), slope
}
