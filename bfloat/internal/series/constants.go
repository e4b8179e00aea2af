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
	Pi Constant = iota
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
		z := make(Fixed, n+n/64+9)
		w.compute(c, z)
		if known = new(z[1:]); places <= maxCachedPlaces {
			cache[c].Store(known)
		}
	}
	return (*known)[len(*known)-n:]
}

func (w *Work) compute(c Constant, z Fixed) {
	defer w.Release(w.Mark())
	n, places := sbig.From[uint64, int64], int64(z.Places())
	switch c {
	case Pi:
		w.chudnovsky(z)
	case E:
		t, q := hypergeometric{name: "e", term: func(k int64) (p, q, a bigInt) { return n(1), n(max(k, 1)), n(1) }}.
			sum(w, int64(termsFor(0, counting, z.Places())), z.Places())
		w.setRatio(z, t, q, 0)
	case Ln2: // Zuniga's series, whose terms each gain more than 11.9 bits
		t, q := hypergeometric{name: "log 2", term: func(k int64) (p, q, a bigInt) {
			return n(max(k*(2*k-1), 1)), n(216 * (6*k + 5)).MulInt64(6*k + 1), n(1794*k + 1497)
		}}.sum(w, places*10/119+5, z.Places())
		w.setRatio(z, t, q, 1)
	case Ln10:
		x := w.one(64)
		x[0] = 1 << 62
		vec.Copy(z, w.Log(x, z.Places()).top(z)) // 10 is 8 × 5/4
		vec.AddMulLimb(z, w.Constant(Ln2, z.Places()), 3)
	}
}

// chudnovsky sets z = 426880·√10005/S, where the terms of S each gain more than 47.1 bits.
func (w *Work) chudnovsky(z Fixed) {
	n, places := sbig.From[uint64, int64], z.Places()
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
	root := n(10005 * 426880 * 426880).Lsh(2 * uint(places)).Sqrt()
	w.Progress("pi", places, int(terms-1), int(terms))
	w.setRatio(z, root.Mul(q.Rsh(uint(excess))), t, int64(places-excess)-int64(h.shift)*(terms-1))
}
