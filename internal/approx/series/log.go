package series

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// Log returns log x, for x in [1, 2).
func (w *Work) Log(x Fixed) Result {
	switch n := x.words(); {
	case n <= maxTableWords:
		return w.logByTables(x)
	case n <= maxPrimeWords:
		return w.logByPrimes(x)
	}
	return w.logByExp(x)
}

// logOfRatio returns log(x/y) = 2·atanh((x − y)/(x + y)) with n words after the point, for integers
// in normal form with y ≤ x < 3y.
func (w *Work) logOfRatio(n int, x, y []uint64) Result {
	t := w.ratio(n, nat.Difference(&w.Stack, x, y), nat.Sum(&w.Stack, x, y))
	z := w.odd(&arcSeries, t, 2, false)
	vec.Add(z.Fixed, z.Fixed, z.Fixed)
	return Result{z.Fixed, 2 * z.Error}
}

// logByTables divides by a product of factors, and adds their entries.
func (w *Work) logByTables(x Fixed) (z Result) {
	var chosen [levels]uint64
	n := x.words()
	product := chooseLogFactors(&chosen, x[n-1])
	if n <= maxHornerWords {
		z = w.logOverWord(x, product)
	} else {
		y := w.whole(1, n)
		y[n-1] = product << 2
		z = w.logOfRatio(n, x, y)
	}
	w.addEntries(&z, &logs, &chosen)
	return z
}

// logOverWord returns log(x/y) for y = product/2^62, where x/y = 1 + r is below 1 + 2^−24. The series of log(1 + r) has twice the terms of that in
// logOfRatio, but needs no long division. As r multiplies its sum, that can spare more bits. r is off by a unit, and the product loses 2.
func (w *Work) logOverWord(x Fixed, product uint64) Result {
	const unseen = 14 // with MaxSpare, the error of the sum still fits a word
	n, r := x.words(), Fixed(w.Take(len(x)))
	r[n] = vec.Lsh(r[:n], x, 62) - product&(1<<62-1)
	vec.DivLimb(r[:n], r, product, r[n])
	r[n] = 0
	w.Spare += unseen
	sum := w.taylor(&logSeries, r, true)
	w.Spare -= unseen
	w.mul(r, r, sum.Fixed)
	return Result{r, sum.Error>>24 + 4}
}

// logByPrimes works with one more word, and chooses the product from a rough logarithm.
func (w *Work) logByPrimes(x Fixed) Result {
	n := x.words() + 1
	values := w.valuesOf(&realPrimes, n)
	e := w.choose(&realPrimes, values, w.logByTables(x.top(roughWords)).Fixed, x.Places())
	above, below := w.realProduct(&e)
	z := w.logOfRatio(n, nat.Product(&w.Stack, x, below), nat.ShiftedUp(&w.Stack, above, uint(x.Places())))
	z.Error += values.addSum(z.Fixed, &e, 1)
	return z
}

// logByExp is log x = y + log(x/e^y), for a y that is right to an eighth of the places, so that the series
// has a few terms. An error in e^y ≥ 1 moves that logarithm by no more than itself.
func (w *Work) logByExp(x Fixed) Result {
	y := w.below(w.Log(x.top(x.words()/8+1)), x.words())
	power := Result{Fixed: w.whole(1, x.words())}
	if y.zeros() < y.Places() {
		power = w.Exp(w.padded(y, y.words()))
	}
	n := power.words()
	z := w.logOfRatio(n, w.padded(x, n), power.Fixed)
	vec.Add(z.top(y.words()), z.top(y.words()), y)
	return Result{z.Fixed, z.Error + power.Error}
}

// below returns 0, or else a number of n words after the point that lies below the truth by about 2^64 units of
// the rough result. That is a unit of its argument. Cutting the argument short raises the result by at most half of
// that (and only lowers a logarithm), and the errors of either result are far less than the other half.
func (w *Work) below(rough Result, n int) Fixed {
	if vec.Dec(rough.Fixed[1:], 1) != 0 {
		return w.whole(0, n)
	}
	return w.padded(rough.Fixed, n)
}
