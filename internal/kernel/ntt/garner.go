package ntt

import (
	"math/bits"
	"sync"
)

// garner holds the constants, in the assembly's order, that find the digits of
// a coefficient v0 + p0·(v1 + p1·v2) from its residues r0, r1 and r2:
//
//	v0 = f0·r0                  mod p0
//	v1 = f1·r1 + f2·v0          mod p1
//	v2 = f3·r2 + f4·v0 + f5·v1  mod p2
//
// f0, f1 and f3 also undo the scale that the transform leaves.
type garner struct {
	factors     [6]factor
	primes      [3]uint64
	firstTwo    [2]uint64 // p0·p1 in 52-bit digits
	reciprocals [3]float64
}

// newGarners returns the constants for each log2(size), in the form that a set of kernels takes.
func newGarners(form coefficientForm) *[32]garner {
	m0, m1, m2 := &moduli()[0], &moduli()[1], &moduli()[2]
	over0, over01, over1 := m1.invert(m0.p), m2.invert(m2.mul(m0.p, m1.p%m2.p)), m2.invert(m1.p)
	hi, lo := bits.Mul64(m0.p, m1.p)
	all := new([32]garner)
	for log := bits.TrailingZeros(minSize); log < len(all); log++ {
		unscaled := func(m *modulus, w uint64) factor {
			overBlocks := m.p - m.p>>(log-3) // 2^k·(p − 1)/2^k ≡ −1
			return form.factor(m, form.scale(m, m.mul(w, overBlocks)))
		}
		all[log] = garner{
			factors: [6]factor{
				unscaled(m0, 1),
				unscaled(m1, over0), form.factor(m1, m1.p-over0),
				unscaled(m2, over01), form.factor(m2, m2.p-over01), form.factor(m2, m2.p-over1),
			},
			primes:      [3]uint64{form.word(m0.p), form.word(m1.p), form.word(m2.p)},
			firstTwo:    [2]uint64{form.word(lo % radix), form.word(hi<<12 | lo>>52)},
			reciprocals: [3]float64{m0.reciprocal, m1.reciprocal, m2.reciprocal},
		}
	}
	return all
}

var garnersByForm = [...]func() *[32]garner{
	integers: sync.OnceValue(func() *[32]garner { return newGarners(integers) }),
	doubles:  sync.OnceValue(func() *[32]garner { return newGarners(doubles) }),
}

func (k *kernels) garners() *[32]garner { return garnersByForm[k.form]() }
