package series

import (
	"sync/atomic"

	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/sbig"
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
)

var cache [Ln10 + 1]atomic.Pointer[Fixed]

// Constant returns c with at least the given places, to within 2 units, for reading only.
func (w *Work) Constant(c Constant, places int) Fixed {
	n := (places+63)/64 + 1
	known := cache[c].Load()
	if known == nil || len(*known) < n {
		// Some spare words save starting again for a retry. One more, dropped, absorbs
		// the errors.
		mark := w.Mark()
		known = new(Fixed(vec.Clone(w.compute(c, n+n/64+8)[1:])))
		if w.Release(mark); places <= maxCachedPlaces {
			cache[c].Store(known)
		}
	}
	return (*known)[len(*known)-n:]
}

// compute returns c with n words after the point, to within 16 units.
func (w *Work) compute(c Constant, n int) Fixed {
	of, places := sbig.From[uint64, int64], 64*n
	switch c {
	case QuarterPi:
		return w.quarterPi(n)
	case E:
		h := hypergeometric{name: "e", term: func(k int64) (p, q, a bigInt) { return of(1), of(max(k, 1)), of(1) }}
		t, q := h.sum(w, int64(expSeries.countTerms(0, places)), places)
		return w.quotient(n, t, q, 0)
	case Ln2: // Zuniga's series, whose terms each gain more than 11.9 bits
		h := hypergeometric{name: "log 2", term: func(k int64) (p, q, a bigInt) {
			return of(max(k*(2*k-1), 1)), of(216 * (6*k + 5)).MulInt64(6*k + 1), of(1794*k + 1497)
		}}
		t, q := h.sum(w, int64(places)*10/119+5, places)
		return w.quotient(n, t, q, 1)
	}
	z := w.arcOfReciprocal(n, 9, false) // 10 is 8 × (9 + 1)/(9 − 1)
	vec.Add(z, z, z)
	vec.AddMulLimb(z, w.Constant(Ln2, places), 3)
	return z
}

// quarterPi returns 106720·√10005/S, where the terms of S each gain more than 47.1 bits.
func (w *Work) quarterPi(words int) Fixed {
	n, places := sbig.From[uint64, int64], 64*words
	// The 2^15 in 640320³/24 is kept out of the products.
	h := hypergeometric{name: "pi", shift: 15, term: func(k int64) (p, q, a bigInt) {
		if a = n(545_140_134*k + 13_591_409); k == 0 {
			return n(1), n(1), a
		}
		return n(5 - 6*k).MulInt64(2*k - 1).MulInt64(6*k - 1), n(k * k).MulInt64(k).MulInt64(640320 * 640320 * 640320 / 24 >> 15), a
	}}
	terms := int64(places)*10/471 + 3
	t, q := h.sum(w, terms, places)
	excess := max(q.BitLen()-places-64, 0)
	root := n(10005 * 106720 * 106720).Lsh(2 * uint(places)).Sqrt()
	w.Progress("pi", places, int(terms-1), int(terms))
	return w.quotient(words, root.Mul(q.Rsh(uint(excess))), t, places-excess-int(h.shift)*int(terms-1))
}
