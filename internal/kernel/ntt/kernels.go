package ntt

import (
	"math"

	"github.com/bignum/bignum/internal/kernel/vec"
)

// A pass applies butterflies to the consecutive nodes in a, the first of which
// is `node`. Each node has 2 or 4 parts of `stride` coefficients, and the pass
// visits the first `width` of each part. Both are multiples of blockLen.
type pass func(a []uint64, stride, width, node int, roots []factor, m *modulus)

// A coefficientForm is how a set of kernels holds residues. They are reduced lazily, and a zero word is
// zero in either form.
type coefficientForm uint8

const (
	// integers are below 4p on the way down the tree, and below 2p on the way up.
	integers coefficientForm = iota
	// doubles are the bits of whole float64s, within 2p of zero on the way down and within p on the way up.
	doubles
)

// factor returns the plain residue w as a multiplier for kernels of this form.
func (form coefficientForm) factor(m *modulus, w uint64) factor {
	return form.encode(m, form.scale(m, w))
}

// scale is the first half of factor. It is linear, so a product needs it for only one of its terms.
func (form coefficientForm) scale(m *modulus, w uint64) uint64 {
	if form == doubles {
		return w
	}
	return m.mul(radix, w)
}

func (form coefficientForm) encode(m *modulus, scaled uint64) factor {
	if form == doubles {
		return m.floatFactor(scaled)
	}
	return factor{scaled, scaled * m.inverse % radix}
}

// word returns v < 2^53 in this form.
func (form coefficientForm) word(v uint64) uint64 {
	if form == doubles {
		return math.Float64bits(float64(v))
	}
	return v
}

// kernels is one tier's inner loops. Two more, reduce and mix, are its methods.
type kernels struct {
	tier vec.Tier
	form coefficientForm

	// The forward passes go one or two levels down. The inverse passes come back
	// up, and leave a factor of 2 for each level.
	forward2, forward4, inverse2, inverse4 pass

	// pointwise sets each block of a to a·b/R, for the way up, where R is 1 for doubles. Blocks 2i and 2i+1 are
	// the children of the node whose root is roots[i]. a may be b.
	pointwise func(a, b []uint64, roots []factor, m *modulus)

	// recombine turns three residues into the three words of a coefficient.
	recombine func(r0, r1, r2 []uint64, g *garner)
}

var generic = kernels{
	tier: vec.Generic, form: integers,
	forward2: forward2Go, forward4: forward4Go, inverse2: inverse2Go, inverse4: inverse4Go,
	pointwise: pointwiseGo, recombine: recombineGo,
}

// runnable lists the sets that this processor can run, fastest last.
var runnable = append([]*kernels{&generic}, assemblyKernels()...)

var active = runnable[len(runnable)-1]
