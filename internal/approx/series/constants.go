package series

import (
	"sync/atomic"

	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// maxCachedPlaces bounds each cached constant to 8 MiB, which is 20 million digits.
const maxCachedPlaces = 1 << 26

// A Constant is a number that is computed on first use, and again for more places.
type Constant uint8

// The constants.
const (
	QuarterPi Constant = iota
	E
	Ln2
	Ln10
	Apery // ζ(3)
	Catalan
)

var cache [Catalan + 1]atomic.Pointer[Fixed]

// Constant returns c with at least the given places, to within 2 units, for reading only.
func (w *Work) Constant(c Constant, places int) Fixed {
	n := (places+63)/64 + 1
	known := cache[c].Load()
	if known == nil || len(*known) < n {
		// Some spare words save starting again for a retry. One more, dropped, absorbs
		// the errors.
		mark := w.Mark()
		known = new(Fixed(vec.Clone(w.compute(c, n+n/64+8)[1:])))
		w.Release(mark)
		if places <= maxCachedPlaces {
			cache[c].Store(known)
		}
	}
	return (*known)[len(*known)-n:]
}

// compute returns c with n words after the point, to within 16 units.
func (w *Work) compute(c Constant, n int) Fixed {
	of, places := integer.SignedWord, 64*n
	switch c {
	case QuarterPi:
		return w.quarterPi(n)
	case E:
		h := hypergeometric{name: "e", terms: expSeries.countTerms(0, places)}
		h.term = func(k int64) (p, q, a integer.Int) { return of(1), of(max(k, 1)), of(1) }
		return h.sum(w, n)
	case Ln2: // Zuniga's series, whose terms each gain more than 11.9 bits
		h := hypergeometric{name: "log 2", terms: int64(places)*10/119 + 5, gain: 11}
		h.term = func(k int64) (p, q, a integer.Int) {
			return of(max(k*(2*k-1), 1)), of(216 * (6*k + 5)).MulWord(6*k + 1), of(1794*k + 1497)
		}
		z := h.sum(w, n)
		vec.Rsh(z, z, 1)
		return z
	case Apery: // Amdeberhan and Zeilberger's series for 64 times it, whose terms each gain more than 9.9 bits
		h := hypergeometric{name: "Apéry's constant", terms: int64(places)*10/99 + 5, shift: 5, gain: 9}
		h.term = func(k int64) (p, q, a integer.Int) {
			if a = of(205*k + 250).MulWord(k).Add(of(77)); k == 0 {
				return of(1), of(1), a
			}
			return of(k * k).Sqr().MulWord(-k), of((2*k + 1) * (2*k + 1)).Sqr().MulWord(2*k + 1), a
		}
		z := h.sum(w, n)
		vec.Rsh(z, z, 6)
		return z
	case Catalan: // the Pilehroods' series for 64 times it, whose terms each gain more than 7.5 bits
		h := hypergeometric{name: "Catalan's constant", terms: int64(places)*2/15 + 5, gain: 7}
		h.term = func(k int64) (p, q, a integer.Int) {
			p, root := of(32), of(3*(6*k+5)).MulWord(6*k+1)
			if k > 0 {
				p = of(32 * k).MulWord(k * k).MulWord(2*k - 1)
			}
			return p, root.Sqr(), of(580*k + 976).MulWord(k).Add(of(411))
		}
		z := h.sum(w, n)
		vec.Rsh(z, z, 6)
		return z
	}
	z := w.arcOfReciprocal(n, 9, false) // 10 is 8 × (9 + 1)/(9 − 1)
	vec.Add(z, z, z)
	vec.AddMulLimb(z, w.Constant(Ln2, places), 3)
	return z
}
