package ntt

import (
	"math/bits"
	"sync"

	"github.com/bignum/bignum/internal/parallel"
	"github.com/bignum/bignum/internal/vec"
)

// A Product is the residues of a product's coefficients. Each of its methods
// uses it up.
type Product struct {
	plan Plan
	work []uint64
}

// garner holds the constants, in the assembly's order, that find the digits of
// a coefficient v0 + p0·(v1 + p1·v2) from its residues r0, r1 and r2:
//
//	v0 = f0·r0                  mod p0
//	v1 = f1·r1 + f2·v0          mod p1
//	v2 = f3·r2 + f4·v0 + f5·v1  mod p2
//
// f0, f1 and f3 also undo the scale that the transform leaves.
type garner struct {
	factors  [6]factor
	primes   [3]uint64
	firstTwo [2]uint64 // p0·p1 in 52-bit digits
}

// garners holds the constants for each log2(size).
var garners = sync.OnceValue(func() *[32]garner {
	m0, m1, m2 := &moduli()[0], &moduli()[1], &moduli()[2]
	over0, over01, over1 := m1.invert(m0.p), m2.invert(m2.mul(m0.p, m1.p%m2.p)), m2.invert(m1.p)
	hi, lo := bits.Mul64(m0.p, m1.p)
	all := new([32]garner)
	for log := bits.TrailingZeros(minSize); log < len(all); log++ {
		unscaled := func(m *modulus, w uint64) factor {
			overBlocks := m.p - m.p>>(log-3) // 2^k·(p − 1)/2^k ≡ −1
			return m.montgomeryFactor(m.mul(radix, m.mul(w, overBlocks)))
		}
		all[log] = garner{
			factors: [6]factor{
				unscaled(m0, 1),
				unscaled(m1, over0), m1.montgomeryFactor(m1.p - over0),
				unscaled(m2, over01), m2.montgomeryFactor(m2.p - over01), m2.montgomeryFactor(m2.p - over1),
			},
			primes:   [3]uint64{m0.p, m1.p, m2.p},
			firstTwo: [2]uint64{lo % radix, hi<<12 | lo>>52},
		}
	}
	return all
})

// Coefficients returns the low, middle and high word of every coefficient, for
// a caller that carries in a base of its own.
func (r Product) Coefficients() (low, middle, high []uint64) {
	p := r.plan
	r0, r1, r2 := r.work[:p.used], r.work[p.planeAt(1):][:p.used], r.work[p.planeAt(2):][:p.used]
	g := &garners()[bits.TrailingZeros(uint(p.size))]
	if p.used <= grain {
		active.recombine(r0, r1, r2, g)
	} else {
		parallel.Range(0, p.used, grain, func(lo, hi int) { active.recombine(r0[lo:hi], r1[lo:], r2[lo:], g) })
	}
	return r0, r1, r2
}

// Words returns the product of a Linear plan, perhaps with high zeros.
func (r Product) Words() []uint64 {
	low, middle, high := r.Coefficients()
	z := r.work[:len(low)+padding]
	clear(z[len(low):])
	if r.plan.width < 64 {
		join(z, middle, high, r.plan.width)
		return z
	}
	vec.AddInto(z[1:], middle)
	vec.AddInto(z[2:], high)
	return z
}

// WrappedWords returns the product of a Cyclic plan. Zero may come as all ones.
func (r Product) WrappedWords() []uint64 {
	z, n := r.Words(), r.plan.size
	vec.Inc(z[:n], vec.AddInto(z[:n], z[n:]))
	return z[:n]
}

// join adds up coefficients that lie `width` < 64 bits apart. z holds their low
// words, and receives the sum behind the place where it is being read.
func join(z, middle, high []uint64, width uint) {
	var sum0, sum1, sum2, held uint64 // the carry so far, and bits not yet written
	var count uint
	mask, out := uint64(1)<<width-1, 0
	for i, low := range z {
		if i < len(middle) {
			var carry uint64
			sum0, carry = bits.Add64(sum0, low, 0)
			sum1, carry = bits.Add64(sum1, middle[i], carry)
			sum2 = high[i] + carry
		}
		digit := sum0 & mask
		sum0, sum1, sum2 = sum0>>(width%64)|sum1<<(-width%64), sum1>>(width%64)|sum2<<(-width%64), 0
		held |= digit << (count % 64)
		if count += width; count >= 64 {
			count -= 64
			z[out], held = held, digit>>((width-count)%64)
			out++
		}
	}
	z[out] = held
	clear(z[out+1:])
}
