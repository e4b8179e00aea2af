package sums

import (
	"math"
	"slices"

	"github.com/bignum/bignum/internal/approx/ball"
)

// sumWithReal is Horner's rule for a series whose only factor is Real + k. The balls carry all errors, from the bound on the tail
// outwards, so the sizes of the terms only choose the precision of each step.
func (s *Series) sumWithReal(a *ball.Arithmetic) *ball.Ball {
	rest, ok := s.surveyReal(a)
	if !ok {
		return nil
	}
	most, n := slices.Max(a.Tops), len(a.Tops)-1
	num, den, product := a.Variable(a.Int(0).Widen(rest)), a.Variable(a.Int(1)), a.Mul(s.Z, s.Real)
	for k, top, scope := n-1, a.Tops[n], a.Enter(); k >= 0; k-- {
		a.Step("series", n-k, n)
		top = max(top, a.Tops[k]) // a term must serve all later ones, which may be greater
		if s.Asymptotic {
			a.Raise(top - most)
			num.Set(a.AddInt(a.Mul(num.Ball, a.Add(product, a.Mul(s.Z, a.Int(int64(k))))), 1))
			a.Leave(scope)
			continue
		}
		factor := a.AddInt(s.Real, int64(k)) // which may cancel
		a.Raise(top - most)
		// The sum is num/den. An error in den is one of the same share in num, so den stays exact.
		below, above := a.Mul(den.Ball, a.Copy(factor)), a.Mul(num.Ball, a.Copy(s.Z))
		if below.Vague() {
			a.Leave(scope)
			return nil
		}
		above.WidenBy(above.Size().Times(below.Radius()).Times(below.Reciprocal()))
		den.Set(a.Midpoint(below))
		num.Set(a.Add(a.Midpoint(below), above))
		a.Leave(scope)
	}
	return a.Div(num.Ball, den.Ball)
}

// surveyReal leaves in a.Tops the rough exponents of the terms up to the first of the tail. The tail is less than 2^rest times that term.
func (s *Series) surveyReal(a *ball.Arithmetic) (rest int64, ok bool) {
	if s.Z.Vague() {
		return 0, false
	}
	const margin = 0x1p-16 // covers the error of the offset, which is below 2^32
	z, offset := math.Abs(s.Z.Rough())*(1+0x1p-7), s.Real.Rough()
	size, most, logZ := 0.0, 0.0, s.Z.Log2()
	a.Tops = a.Tops[:0]
	for k := 0; ; k++ {
		a.Tops, most = append(a.Tops, int64(size)), max(most, size)
		factor := offset + float64(k)
		r := max(z, 0x1p-900) / max(factor-margin, 0)
		if s.Asymptotic {
			r = z * (max(math.Copysign(1, s.Z.Rough())*factor, 0) + margin)
		}
		if rest, bounded := s.tailTop(0, r); bounded && size+float64(rest) <= most-float64(a.Bits) {
			return rest, true
		}
		logFactor := math.Log2(math.Abs(factor))
		if math.Abs(factor) < margin {
			switch exact := a.AddInt(s.Real, int64(k)); {
			case !exact.Vague():
				logFactor = exact.Log2()
			case s.Asymptotic: // a factor above that may be zero only makes the terms small
				logFactor = float64(max(exact.MaxTop(), -2*int64(a.Bits)))
			default:
				return 0, false
			}
		}
		if !s.Asymptotic {
			logFactor = -logFactor
		} else if logZ+logFactor >= 0 {
			return 0, false
		}
		size += logZ + logFactor
	}
}
