package series

import (
	"math"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// Exp returns e^x, for an x that is at most a few units above log 2, and which it may overwrite.
func (w *Work) Exp(x Fixed) Result {
	switch n := x.words(); {
	case n <= maxTableWords:
		return w.expByTables(x)
	case n <= maxPrimeWords:
		return w.expByPrimes(x)
	}
	return w.expByHalving(x)
}

// expByTables takes out a factor at each level.
//
// The entries leave x at most 8 units too large, which e^x < 1.01 makes 9. The product of the factors is
// below 2, and doubles that and the series' error, and its own flooring adds a unit.
func (w *Work) expByTables(x Fixed) Result {
	n, product := x.words(), uint64(1<<62)
	for level := 1; level <= levels; level++ {
		if j := expIndex(x[n-1], level); j != 0 {
			vec.Sub(x, x, w.entry(&logs, level, j, n))
			product += j * (product >> (logBits * level))
		}
	}
	z, excess := w.expOfSmall(x), w.Take(n+2)
	excess[n+1] = vec.MulLimb(excess[:n+1], z.Fixed, product<<2, 0) // the product's fraction
	vec.Add(z.Fixed, z.Fixed, excess[1:])
	return Result{z.Fixed, 2*(z.Error+9) + 1}
}

// expByPrimes works with one more word. As in expByTables, what the reduction leaves is below 1/100, and
// the product below 2.
func (w *Work) expByPrimes(x Fixed) Result {
	n := x.words() + 1
	x = w.padded(x, n)
	values := w.valuesOf(&realPrimes, n)
	e := w.choose(&realPrimes, values, x.top(roughWords), x.Places())
	err := values.addSum(x, &e, -1)
	z := w.expOfSmall(x)
	above, below := w.realProduct(&e)
	scaled := nat.Quotient(&w.Stack, nat.Product(&w.Stack, z.Fixed, above), below)
	nat.Assign(z.Fixed, scaled)
	return Result{z.Fixed, 2*z.Error + 3*err + 1}
}

// halvings returns how far to shrink x: each halving costs a product later, and saves terms.
func halvings(x Fixed) int {
	return max(min(int(math.Sqrt(float64(x.Places()))/2), 44)-x.zeros(), 0)
}

// halved returns x/2^r exactly, with one more word, for r < 64.
func (w *Work) halved(x Fixed, r int) Fixed {
	z := w.padded(x, x.words()+1)
	vec.Rsh(z, z, uint(r))
	return z
}

// expByHalving squares e^(x/2^r) r times. All values are at least 1, so a squaring takes a relative error
// of δ units to 2δ + δ² + 2, where δ² is less than a unit. The result, below 3, makes that absolute.
func (w *Work) expByHalving(x Fixed) Result {
	r := halvings(x) + 2
	z := w.expOfSmall(w.halved(x, r))
	for i := range r {
		w.Progress("squarings", x.Places(), i, r)
		w.mul(z.Fixed, z.Fixed, z.Fixed)
		z.Error = 2*z.Error + 3
	}
	return Result{z.Fixed, 3 * z.Error}
}

// minSinhWords is the length from which a root costs less than every second term of a series.
const minSinhWords = 24

// expOfSmall returns e^x, for an x < 1/4, which it may overwrite.
//
// Each burst multiplies by a factor that is within 3 units, and loses 2 more. All values lie between 1 and 4/3,
// so relative errors add up, and twice their sum bounds the absolute one.
func (w *Work) expOfSmall(x Fixed) Result {
	if x.words() < minSinhWords {
		return w.taylor(&expSeries, x, false)
	}
	pieces := takeBursts(x)
	z := w.odd(&sinSeries, x, 0, false)
	vec.Add(z.Fixed, z.Fixed, w.cosineOf(z.Fixed, true)) // sinh + cosh
	z.Error += z.Error/2 + 4
	for _, piece := range pieces {
		mark := w.Mark()
		w.mul(z.Fixed, z.Fixed, w.burstSeries(&expSeries, x.words(), piece.above, piece.shift))
		w.Release(mark)
	}
	return Result{z.Fixed, 2 * (z.Error + 5*uint64(len(pieces)))}
}
