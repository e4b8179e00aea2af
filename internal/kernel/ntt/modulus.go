package ntt

import (
	"math"
	"math/bits"
	"sync"
)

// The primes are the three largest of the form 2^50 − m·2^28 + 1. Below 2^50,
// four times a prime fits the 52 bits that IFMA multiplies. Each comes with a
// quadratic non-residue, whose powers give the roots of unity.
var primes = [3]struct{ p, nonResidue uint64 }{
	{1<<50 - 103<<28 + 1, 5},
	{1<<50 - 106<<28 + 1, 7},
	{1<<50 - 147<<28 + 1, 3},
}

// radix is R, the Montgomery radix.
const radix = 1 << 52

// A factor is a constant multiplier and a companion that speeds up its
// products. Each set of kernels has its own encoding.
type factor = [2]uint64

// A modulus holds a prime's constants in the order that the assembly expects.
type modulus struct {
	p                          uint64
	inverse                    uint64  // 1/p mod R
	c                          uint64  // 2^50 − p, below 2^36
	floatP, floatC, reciprocal float64 // p, c and 1/p
}

var moduli = sync.OnceValue(func() (all *[3]modulus) {
	all = new([3]modulus)
	for i, prime := range primes {
		m := &all[i]
		m.p, m.c = prime.p, 1<<50-prime.p
		m.inverse = (2 - m.p) % radix // p = 1 + t with t² ≡ 0, so 1/p = 1 − t
		m.floatP, m.floatC, m.reciprocal = float64(m.p), float64(m.c), m.over(1)
	}
	return all
})

// mul returns x·y mod p, for y < p. It is for constants, not for inner loops.
func (m *modulus) mul(x, y uint64) uint64 {
	hi, lo := bits.Mul64(x, y)
	_, r := bits.Div64(hi, lo, m.p)
	return r
}

func (m *modulus) pow(x, n uint64) uint64 {
	z := uint64(1)
	for x %= m.p; n > 0; n, x = n/2, m.mul(x, x) {
		if n%2 == 1 {
			z = m.mul(z, x)
		}
	}
	return z
}

func (m *modulus) invert(x uint64) uint64 { return m.pow(x, m.p-2) }

// montgomeryFactor encodes w < p as w·R mod p, and that over p modulo R.
func (m *modulus) montgomeryFactor(w uint64) factor { return integers.factor(m, w) }

// floatFactor encodes w < p as a float64 within p/2 of zero, and that over p.
func (m *modulus) floatFactor(w uint64) factor {
	if w > m.p/2 {
		return factor{math.Float64bits(-float64(m.p - w)), math.Float64bits(-m.over(m.p - w))}
	}
	return factor{math.Float64bits(float64(w)), math.Float64bits(m.over(w))}
}

// over returns the float64 nearest to w/p, for w ≤ p/2. A float division would follow the thread's rounding mode.
func (m *modulus) over(w uint64) float64 {
	if w == 0 {
		return 0
	}
	shift := bits.Len64(m.p) - 1 - bits.Len64(w)
	q, _ := bits.Div64(w<<shift, 0, m.p)
	dropped := bits.Len64(q) - 53
	nearest := (q>>(dropped-1) + 1) / 2 // p is odd, so there is no tie
	return float64(nearest) * math.Float64frombits(uint64(1023+dropped-64-shift)<<52)
}
