// Package sums adds up long series, polynomials and products on balls. Where a loop of ball operations would bound each step's
// error, these work on plain integers and bound all errors once.
package sums

import (
	"math"
	"math/bits"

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
	sum, _ := s.sumByBlocks(a, false)
	return sum
}

// SumAndSlope is Sum for a series with no factor above, and up to two below, with slope 1 and positive offsets. It also
// returns the derivative of the sum as all the offsets grow together.
func (s Series) SumAndSlope(a *ball.Arithmetic) (sum, slope *ball.Ball) {
	return s.sumByBlocks(a, true)
}
