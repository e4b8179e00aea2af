package series

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// Atan returns atan(y/x), for y ≤ x of one length, and x in [1, 2).
func (w *Work) Atan(y, x Fixed) Result {
	switch n := x.words(); {
	case n <= maxTableWords:
		return w.atanByTables(y, x)
	case n <= maxPrimeWords:
		return w.atanByPrimes(y, x)
	}
	return w.atanBySinCos(y, x)
}

// angleFrom returns the angle from re + i·im up to x + iy, with n words after the point. It must be below 2/5.
func (w *Work) angleFrom(n int, re, im, y, x []uint64) Result {
	s := &w.Stack
	re, im, y, x = nat.Norm(re), nat.Norm(im), nat.Norm(y), nat.Norm(x)
	across := nat.Difference(s, nat.Product(s, y, re), nat.Product(s, x, im))
	along := nat.Sum(s, nat.Product(s, x, re), nat.Product(s, y, im))
	return w.odd(&arcSeries, w.ratio(n, across, along), 2, true)
}

// atanByTables turns back by a product of factors, and adds their entries.
func (w *Work) atanByTables(y, x Fixed) Result {
	var chosen [levels]uint64
	n := x.words()
	re, im := chooseAngleFactors(&chosen, y[n]<<62|y[n-1]>>2, x[n]<<62|x[n-1]>>2)
	// This is angleFrom for single words. They are below 2^51, so nothing overflows.
	across, along := w.Take(n+1), w.Take(n+1)
	vec.MulLimb(across, y, re, 0)
	vec.SubMulLimb(across, x, im)
	vec.MulLimb(along, x, re, 0)
	vec.AddMulLimb(along, y, im)
	z := w.odd(&arcSeries, w.ratio(n, across, along), 2, true)
	w.addEntries(&z, &angles, &chosen)
	return z
}

// atanByPrimes works with one more word, and chooses the product from a rough angle.
func (w *Work) atanByPrimes(y, x Fixed) Result {
	n := x.words() + 1
	values := w.valuesOf(&gaussianPrimes, n)
	rough := w.atanByTables(y.top(roughWords), x.top(roughWords)).Fixed
	vec.Add(rough, rough, rough)
	e := w.choose(&gaussianPrimes, values, rough, x.Places())
	product := gaussianProduct(&e)
	z, twice := w.angleFrom(n, w.wordsOf(product.re), w.wordsOf(product.im), y, x), w.whole(0, n)
	z.Error += values.addSum(twice, &e, 1) + 1
	vec.Rsh(twice, twice, 1)
	vec.Add(z.Fixed, z.Fixed, twice)
	return z
}

// atanBySinCos is logByExp for angles. Errors e in a sine and a cosine turn their point by less than 2e.
func (w *Work) atanBySinCos(y, x Fixed) Result {
	short := x.words()/8 + 1
	start := w.below(w.Atan(y.top(short), x.top(short)), x.words())
	if start.zeros() == start.Places() {
		return w.angleFrom(x.words(), []uint64{1}, nil, y, x)
	}
	var turn Turn
	w.Turn(&turn, w.padded(start, start.words()))
	sin, cos := w.Sin(&turn), w.Cos(&turn)
	z := w.angleFrom(sin.words(), cos.Fixed, sin.Fixed, y, x)
	vec.Add(z.top(start.words()), z.top(start.words()), start)
	return Result{z.Fixed, z.Error + 2*sin.Error}
}
