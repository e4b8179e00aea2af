package ball

import "math"

// maxShortTerms is more than a sum can take that two words decide.
const maxShortTerms = 400

// SumShort is Sum in two words, for a series that converges and whose factors multiply to less than 2^63. It takes z for Z, and offset for Real
// if there are no factors. It stops at a term that lies so many places below the greatest.
func (s *Series) SumShort(z, offset Short, places int64) Short {
	one, size, most := IntShort(1), math.Abs(z.Rough()), int64(0)
	term, sum, den := one, one, one // the first two are over the last
	for k := 0; k < maxShortTerms && size < maxShortTerms*maxShortTerms; k++ {
		below := offset
		if s.Below != nil {
			below = IntShort(product(s.Below, k))
		} else if k > 0 {
			below = offset.AddInt(int64(k))
		}
		if term, sum, den = term.Mul(z), sum.Mul(below), den.Mul(below); s.Above != nil {
			term = term.Mul(IntShort(product(s.Above, k)))
		}
		top := term.exp - den.exp + 2
		if most = max(most, top); top < most-places && term.radius < maxRadius {
			r := s.laterRatios(k+1) * size
			if s.Below == nil {
				r /= max(below.Rough(), 0)
			}
			if rest, bounded := s.tailTop(top, r); bounded && den.radius < maxRadius {
				return sum.Div(den).Widen(rest)
			}
		}
		sum = sum.Add(term)
	}
	return vague
}

func product(factors []Factor, k int) int64 {
	z := int64(1)
	for _, f := range factors {
		z *= f.at(k)
	}
	return z
}
