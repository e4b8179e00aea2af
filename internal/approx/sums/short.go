package sums

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
)

// maxShortTerms is more than a sum can take that two words decide.
const maxShortTerms = 400

// SumShort is Sum in two words, for a series that converges and whose factors multiply to less than 2^63. It takes z for Z, and offset for Real
// if there are no factors. It stops at a term that lies so many places below the greatest.
func (s *Series) SumShort(z, offset ball.Short, places int64) ball.Short {
	one, size, most := ball.IntShort(1), math.Abs(z.Rough()), int64(0)
	term, sum, den := one, one, one // the first two are over the last
	for k := 0; k < maxShortTerms && size < maxShortTerms*maxShortTerms; k++ {
		below := offset
		if s.Below != nil {
			below = ball.IntShort(product(s.Below, k))
		} else if k > 0 {
			below = offset.AddInt(int64(k))
		}
		if term, sum, den = term.Mul(z), sum.Mul(below), den.Mul(below); s.Above != nil {
			term = term.Mul(ball.IntShort(product(s.Above, k)))
		}
		// The quotient of two normal mantissas is below 2, and one more bit covers their radii.
		top := term.Mid().Exp - den.Mid().Exp + 2
		if most = max(most, top); top < most-places && !term.IsVague() {
			r := s.laterRatios(k+1) * size
			if s.Below == nil {
				r /= max(below.Rough(), 0)
			}
			if rest, bounded := s.tailTop(top, r); bounded && !den.IsVague() {
				return sum.Div(den).Widen(rest)
			}
		}
		sum = sum.Add(term)
	}
	return ball.Vague()
}

func product(factors []Factor, k int) int64 {
	z := int64(1)
	for _, f := range factors {
		z *= f.at(k)
	}
	return z
}
