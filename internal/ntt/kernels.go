package ntt

// A pass applies butterflies to the consecutive nodes in a, the first of which
// is `node`. Each node has 2 or 4 parts of `stride` coefficients, and the pass
// visits the first `width` of each part. Both are multiples of blockLen.
type pass func(a []uint64, stride, width, node int, roots []factor, m *modulus)

// kernels is one tier's inner loops. Coefficients are reduced lazily: they are
// below 4p on the way down the tree and below 2p on the way up.
type kernels struct {
	encode func(m *modulus, w uint64) factor

	// The forward passes go one or two levels down. The inverse passes come back
	// up, and leave a factor of 2 for each level.
	forward2, forward4, inverse2, inverse4 pass

	// pointwise sets each block of a to a·b/R, below 2p. Blocks 2i and 2i+1 are
	// the children of the node whose root is roots[i]. a may be b.
	pointwise func(a, b []uint64, roots []factor, m *modulus)

	// mix sets z = c[0]·x + c[1]·y, below 2p, for x and y below 4p.
	mix func(z, x, y []uint64, c [2]factor, m *modulus)

	// recombine turns three residues into the three words of a coefficient.
	recombine func(r0, r1, r2 []uint64, g *garner)
}

var generic = kernels{
	encode:   (*modulus).montgomeryFactor,
	forward2: forward2Go, forward4: forward4Go, inverse2: inverse2Go, inverse4: inverse4Go,
	pointwise: pointwiseGo, mix: mixGo, recombine: recombineGo,
}

// runnable lists the sets that this processor can run, fastest last.
var runnable = append([]*kernels{&generic}, assemblyKernels()...)

var active = runnable[len(runnable)-1]
