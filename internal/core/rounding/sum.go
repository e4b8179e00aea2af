package rounding

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/scaled"
)

// UnroundedSum returns x + y, for finite operands with fewer than MaxPrec digits between them. It ignores the scale of a zero, which may be far off.
func (c Rounder) UnroundedSum(x, y number) number {
	switch {
	case x.IsZero() && !y.IsZero():
		return y
	case y.IsZero() && !x.IsZero():
		return x
	}
	z, _ := c.Base.Add(x, y, 2*MaxPrec, scaled.ToZero)
	return z
}

// Dot returns the sum of the products of x and y, rounded once.
func (c Rounder) Dot(x, y []number) number {
	const op = "Dot"
	if len(x) != len(y) {
		return c.Invalid(op, "the lengths differ")
	}
	if z, done := c.accumulated(op, x, y); done {
		return z
	}
	products := make([]number, len(x))
	for i, factor := range y {
		switch forms := x[i].Form() | factor.Form(); {
		case forms&scaled.NotANumber != 0:
			products[i] = scaled.NaN()
		case forms&scaled.Infinite != 0:
			products[i] = c.infiniteProduct(op, x[i], factor)
		default:
			products[i] = c.UnroundedProduct(x[i], factor)
		}
	}
	return c.sumByClusters(op, products)
}

// Sum returns the sum of the terms, which may be beyond the range of a BFloat, rounded once.
func (c Rounder) Sum(op string, terms []number) number {
	if z, done := c.accumulated(op, terms, nil); done {
		return z
	}
	return c.sumByClusters(op, terms)
}

// An addend is a term, or the exact sum of several, with the exponent of its leading digit.
type addend struct {
	number
	lead int64
}

// sumByClusters is Sum for any terms.
//
// In order of size, the terms fall into clusters so far apart that all the rest come to less than a unit of the last digit of each. A
// cluster is summed exactly. Once one that is not zero lies below the precision, only its sign matters, and no later one does.
func (c Rounder) sumByClusters(op string, terms []number) number {
	var forms scaled.Form
	var special []number
	var rest []addend
	zero, ideal := scaled.Special(scaled.Plus), int64(math.MaxInt64)
	for i, x := range terms {
		switch forms |= x.Form(); {
		case !x.IsFinite():
			special = append(special, x)
		case !x.IsZero():
			rest = append(rest, addend{x, c.Base.LeadingExp(x)})
		}
		if ideal = min(ideal, x.Exp()); i == 0 || x.SignBit() != zero.SignBit() && x.Negative() == (c.Mode == scaled.ToNegativeInf) {
			zero = scaled.Special(x.SignBit())
		}
	}
	switch {
	case c.Rejects(op, forms):
		return scaled.NaN()
	case len(special) > 0:
		if slices.ContainsFunc(special, func(x number) bool { return x.Form() != special[0].Form() }) {
			return c.Invalid(op, "difference of infinities")
		}
		return special[0]
	case len(terms) == 0:
		return c.RoundFinite(op, zero)
	}
	slices.SortFunc(rest, func(x, y addend) int { return cmp.Compare(y.lead, x.lead) })
	total, margin := zero, int64(bits.Len(uint(len(rest))))+3
	for len(rest) > 0 {
		end := 1
		for low := rest[0].Exp(); end < len(rest) && rest[end].lead >= low-margin; end++ {
			low = min(low, rest[end].Exp())
		}
		cluster := c.sumByHalves(rest[:end])
		switch rest = rest[end:]; {
		case cluster.IsZero():
		case total.IsZero():
			total = cluster
		case c.ExactOnly() && total.Exp()-c.Base.LeadingExp(cluster)-1 > digits.MaxGap:
			return c.NotExact(op)
		case c.Base.LeadingExp(cluster) < c.Base.LeadingExp(total)-int64(c.Precision())-4:
			return c.FiniteSum(op, total, cluster)
		default:
			total = c.UnroundedSum(total, cluster)
		}
	}
	if total.IsZero() {
		return c.RoundFinite(op, c.Base.Zero(zero.SignBit(), ideal))
	}
	return c.Padded(op, total, ideal)
}

// sumByHalves keeps the long sums few.
func (c Rounder) sumByHalves(terms []addend) number {
	if len(terms) == 1 {
		return terms[0].number
	}
	return c.UnroundedSum(c.sumByHalves(terms[:len(terms)/2]), c.sumByHalves(terms[len(terms)/2:]))
}
