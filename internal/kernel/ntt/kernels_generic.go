package ntt

import "math/bits"

// trim takes bound from x if x ≥ bound. Both are below 2^63.
func trim(x, bound uint64) uint64 {
	x -= bound
	return x + bound&uint64(int64(x)>>63)
}

// high returns ⌊x·(y mod R)/R⌋.
func high(x, y uint64) uint64 {
	hi, _ := bits.Mul64(x, y<<12)
	return hi
}

// product returns x·w mod p in (0, 2p), for x < R. With q = x·w[0]/p mod R, the
// products x·w[0] and q·p agree modulo R, so their difference over R is the
// difference of their high halves, each of which is below p.
func product(x uint64, w factor, p uint64) uint64 {
	qp, _ := bits.Mul64(x*(w[1]<<12), p)
	return p + high(x, w[0]) - qp
}

// fold brings any word below 2^50 + 2^14·2^36, and one below 2^54 below 2p.
func fold(x, c uint64) uint64 { return x%(1<<50) + x>>50*c }

// nodeCount returns how many nodes of 2^levels parts a pass finds in a.
func nodeCount(a []uint64, stride, width int, levels uint) int {
	return (len(a) + stride - width) >> (uint(bits.TrailingZeros(uint(stride))) + levels)
}

// reduceGo brings any words x below 4p, into both a and twin.
func reduceGo(a, twin, x []uint64, m *modulus) {
	a, twin = a[:len(x)], twin[:len(x)]
	for i, v := range x {
		v = fold(v, m.c)
		a[i], twin[i] = v, v
	}
}

func forward2Go(a []uint64, stride, width, node int, roots []factor, m *modulus) {
	for j := range nodeCount(a, stride, width, 1) {
		lo, hi := a[2*j*stride:][:width], a[(2*j+1)*stride:][:width]
		w, p := roots[node+j], m.p
		for i := range lo {
			x, y := trim(lo[i], 2*p), product(hi[i], w, p)
			lo[i], hi[i] = x+y, x-y+2*p
		}
	}
}

func inverse2Go(a []uint64, stride, width, node int, roots []factor, m *modulus) {
	for j := range nodeCount(a, stride, width, 1) {
		lo, hi := a[2*j*stride:][:width], a[(2*j+1)*stride:][:width]
		w, p := roots[node+j], m.p
		for i := range lo {
			x, y := lo[i], hi[i]
			lo[i], hi[i] = trim(x+y, 2*p), product(x-y+2*p, w, p)
		}
	}
}

// The scalar code has too few registers to gain from fusing two levels.

func forward4Go(a []uint64, stride, width, node int, roots []factor, m *modulus) {
	forward2Go(a[:len(a)-stride], 2*stride, width, node, roots, m)
	forward2Go(a[stride:], 2*stride, width, node, roots, m)
	forward2Go(a, stride, width, 2*node, roots, m)
}

func inverse4Go(a []uint64, stride, width, node int, roots []factor, m *modulus) {
	inverse2Go(a, stride, width, 2*node, roots, m)
	inverse2Go(a[:len(a)-stride], 2*stride, width, node, roots, m)
	inverse2Go(a[stride:], 2*stride, width, node, roots, m)
}

// pointwiseGo sums eight products of a coefficient below 4p and one below p.
// That is below 8p·R, so one Montgomery reduction leaves less than 9p + 8.
func pointwiseGo(a, b []uint64, roots []factor, m *modulus) {
	for block := range len(a) / blockLen {
		z := (*[blockLen]uint64)(a[block*blockLen:])
		var y [2 * blockLen]uint64 // x^−8·b, then b
		for i, v := range b[block*blockLen:][:blockLen] {
			wrapped := product(v, roots[block/2], m.p)
			if block%2 == 1 {
				wrapped = 2*m.p - wrapped
			}
			y[i], y[blockLen+i] = trim(wrapped, m.p), trim(trim(v, 2*m.p), m.p)
		}
		x := *z
		for i := range z {
			y := (*[blockLen]uint64)(y[i+1:])
			hi, lo := bits.Mul64(x[0], y[7])
			hi, lo = mulAdd(hi, lo, x[1], y[6])
			hi, lo = mulAdd(hi, lo, x[2], y[5])
			hi, lo = mulAdd(hi, lo, x[3], y[4])
			hi, lo = mulAdd(hi, lo, x[4], y[3])
			hi, lo = mulAdd(hi, lo, x[5], y[2])
			hi, lo = mulAdd(hi, lo, x[6], y[1])
			hi, lo = mulAdd(hi, lo, x[7], y[0])
			z[i] = fold(m.p+(hi<<12|lo>>52)-high(m.p, lo*m.inverse), m.c)
		}
	}
}

// mulAdd returns the two-word number (hi, lo) plus x·y.
func mulAdd(hi, lo, x, y uint64) (uint64, uint64) {
	h, l := bits.Mul64(x, y)
	lo, carry := bits.Add64(lo, l, 0)
	hi, _ = bits.Add64(hi, h, carry)
	return hi, lo
}

func mixGo(z, x, y []uint64, c [2]factor, m *modulus) {
	for i := range z {
		z[i] = trim(product(x[i], c[0], m.p)+product(y[i], c[1], m.p), 2*m.p)
	}
}

func recombineGo(r0, r1, r2 []uint64, g *garner) {
	p0, p1, p2 := g.primes[0], g.primes[1], g.primes[2]
	r1, r2 = r1[:len(r0)], r2[:len(r0)]
	for i := range r0 {
		v0 := trim(product(r0[i], g.factors[0], p0), p0)
		v1 := product(r1[i], g.factors[1], p1) + product(v0, g.factors[2], p1)
		v1 = trim(trim(v1, 2*p1), p1)
		v2 := trim(product(r2[i], g.factors[3], p2)+product(v0, g.factors[4], p2), 2*p2)
		v2 = trim(trim(v2+product(v1, g.factors[5], p2), 2*p2), p2)
		hi, lo := mulAdd(0, v1, v2, p1)
		mid, low := mulAdd(0, v0, lo, p0)
		r0[i] = low
		r2[i], r1[i] = mulAdd(0, mid, hi, p0)
	}
}
