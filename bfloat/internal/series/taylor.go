package series

import (
	"math"
	mathbits "math/bits"

	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/vec"
)

// taylor returns the sum over k of (±x)^k/(d(1)·d(2)···d(k)), for x ≤ 1/2, to within 64
// units and 2^−bits. It needs d(k) ≥ k.
//
// It is Horner's rule by rectangular splitting: with m powers of x at hand, only every
// m-th step takes a long product. Divisions wait until their divisors fill a word.
//
// The powers are each within 4 units. A step adds that, a unit for a division and at most
// 10 for a long product, to an error that d(k) at least halves on all steps but the last:
// so the total is below 45. The computed powers never increase, so an alternating sum
// never goes negative.
func (w *Work) taylor(x Fixed, d func(k uint64) uint64, alternating bool, bits int) Fixed {
	terms := termsFor(x.zeros(), d, bits)
	m, n := int(math.Sqrt(float64(terms)))+1, len(x)
	sum := w.Zero(x.Places())
	defer w.Release(w.Mark())
	table := nat.Take[uint64](&w.Stack, (m+1)*n)
	power := func(i int) Fixed { return table[i*n:][:n] }
	vec.Clear(power(0))
	power(0)[n-1] = 1
	vec.Copy(power(1), x)
	for i := 2; i <= m; i++ {
		w.mul(power(i), power(i-1), x)
	}

	pending := uint64(1) // the true sum is sum/pending
	for k, i := terms-1, (terms-1)%m; k >= 0; k, i = k-1, i-1 {
		divisor := d(uint64(k + 1))
		if over, product := mathbits.Mul64(pending, divisor); over != 0 || product >= 1<<62 {
			nat.DivLimb(sum, sum, pending)
			pending = 1
		}
		if i < 0 {
			w.Progress("series", x.Places(), terms-k, terms)
			w.mul(sum, sum, power(m))
			i = m - 1
		}
		if pending *= divisor; alternating {
			vec.Neg(sum, sum)
		}
		vec.AddMulLimb(sum, power(i), pending)
	}
	nat.DivLimb(sum, sum, pending)
	return sum
}

// termsFor returns how many terms leave a tail below 2^−bits, for x < 2^−zeros ≤ 1/2.
func termsFor(zeros int, d func(k uint64) uint64, bits int) (terms int) {
	// The tail is at most twice its first term.
	for gained := 0; gained <= bits; gained += zeros + mathbits.Len64(d(uint64(terms))) - 1 {
		terms++
	}
	return terms
}

// oddSeries replaces x < 2^−20 by atanh x, or by atan x if alternating, to within 4 units
// a term and 2^−bits.
func (w *Work) oddSeries(x Fixed, alternating bool, bits int) {
	defer w.Release(w.Mark())
	if 3*x.zeros() >= bits {
		return
	}
	square, power, term := w.Zero(x.Places()), w.halved(x, 0, x.Places()), w.Zero(x.Places())
	w.mul(square, x, x)
	for k, zeros := 3, x.zeros(); k*zeros < bits; k += 2 {
		w.mul(power, power, square)
		if nat.DivLimb(term, power, uint64(k)); alternating && k%4 == 3 {
			vec.Sub(x, x, term)
		} else {
			vec.Add(x, x, term)
		}
	}
}
