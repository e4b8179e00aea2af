package sums

import (
	"math"
	"slices"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/limb"
)

// Split returns the sum of a series whose ratios are exact, and its slope if it has one. Sizes, if not nil, has the rough exponent of each term.
//
// Binary splitting gives a span of terms as exact integers. For a whole series those would be many times longer than the precision. So each span
// stops at about that length, and Horner's rule joins the spans on balls, which carry all errors. A span of small terms gets by with less precision.
func Split(a *ball.Arithmetic, r series.Ratios, sizes []int64) (sum, slope *ball.Ball) {
	defer a.Restore(a.Raise(32)) // for the roundings of many spans
	exact := func(v integer.Int, exp int) *ball.Ball { return a.Exact(v.Negative(), v.Magnitude(), int64(exp)) }
	total, totalSlope := a.Variable(a.Int(0)), a.Variable(a.Int(0))
	most, later, bits := int64(0), int64(math.MinInt64/2), a.Bits
	if sizes != nil {
		most = slices.Max(sizes)
	}
	for hi, scope := r.Terms, a.Enter(); hi > 0; {
		p, q := r.Ratio(max(hi-1, 1))
		if sizes != nil {
			bits = a.Bits + int(max(max(later, sizes[hi-1])-most, -int64(a.Bits)*3/4))
		}
		lo := max(hi-int64(bits/max(p.BitLen(), q.BitLen()+r.Shift))-1, 0)
		if sizes != nil {
			later = max(later, slices.Max(sizes[lo:hi]))
			a.Raise(later - most)
		}
		span := a.Span(r, lo, hi, bits)
		a.Step("series", int(r.Terms-hi), int(r.Terms))
		above, below := exact(span.P, 0), exact(span.Q, span.Shift)
		total.Set(a.Div(a.Add(exact(span.T, 0), a.Mul(above, total.Ball)), below))
		if r.Slope != nil {
			a.Step("series", int(r.Terms-hi), int(r.Terms))
			gain := a.Add(exact(span.TSlope, 0), a.Mul(above, totalSlope.Ball))
			totalSlope.Set(a.Div(a.Sub(gain, a.Mul(total.Ball, exact(span.QSlope, span.Shift))), below))
		}
		a.Leave(scope)
		hi = lo
	}
	return total.Ball, totalSlope.Ball
}

// splittingWins reports whether n terms take less time by Split than by blocks, if each ratio has so many bits. The first way costs in proportion
// to those bits, and the second to the precision.
func splittingWins(a *ball.Arithmetic, termBits, n int) bool {
	return a.Bits > 45*(termBits+50) && n > 100 || limb.Debug && a.Bits > 200
}

// sumBySplitting returns the sum of the terms that survey has counted, if Z is a short fraction and that way is the quicker. It also returns how far Z is from the fraction.
func (s *Series) sumBySplitting(a *ball.Arithmetic, withSlope bool) (sum, slope *ball.Ball, off ball.Bound) {
	n := len(a.Tops)
	if !splittingWins(a, 0, n) {
		return nil, nil, off
	}
	num, den, rest := a.Fraction(s.Z, 60+a.Bits/1000)
	if rest == nil || rest.MaxTop() > s.Z.Top()-int64(a.Bits)+8 {
		return nil, nil, off
	}
	twos := den.Int().TrailingZeros()
	above, below := integer.Signed(num, s.Z.Negative()), den.Rsh(twos).Int()
	r := series.Ratios{Terms: int64(n), Shift: int(twos), Ratio: func(k int64) (p, q integer.Int) {
		return times(above, s.Above, k-1), times(below, s.Below, k-1)
	}}
	if withSlope {
		r.Slope = func(k int64) integer.Int {
			if len(s.Below) == 1 {
				return below
			}
			return below.MulWord(s.Below[0].at(int(k-1)) + s.Below[1].at(int(k-1)))
		}
	}
	if p, q := r.Ratio(int64(n)); !splittingWins(a, p.BitLen()+q.BitLen()+r.Shift, n) {
		return nil, nil, off
	}
	sum, slope = Split(a, r, a.Tops)
	return sum, slope, rest.Size()
}

func times(z integer.Int, factors []Factor, k int64) integer.Int {
	for _, f := range factors {
		z = z.MulWord(f.at(int(k)))
	}
	return z
}

// Product returns that of the factor for k from 0 to below n. Like Split, it is exact for as long as it is shorter than the precision.
func Product(a *ball.Arithmetic, f Factor, n int) *ball.Ball {
	defer a.Restore(a.Raise(16))
	z, length := a.Variable(a.Int(1)), a.Bits/integer.SignedWord(f.at(n)).BitLen()+1
	for lo, scope := 0, a.Enter(); lo < n; lo += length {
		a.Step("product", lo, n)
		part := exactProduct(f, lo, min(lo+length, n))
		z.Set(a.Mul(z.Ball, a.Exact(part.Negative(), part.Magnitude(), 0)))
		a.Leave(scope)
	}
	return z.Ball
}

func exactProduct(f Factor, lo, hi int) integer.Int {
	if hi-lo == 1 {
		return integer.SignedWord(f.at(lo))
	}
	return exactProduct(f, lo, (lo+hi)/2).Mul(exactProduct(f, (lo+hi)/2, hi))
}
