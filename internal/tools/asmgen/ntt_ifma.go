package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

func ifmaTransform() {
	transformKernels("IFMA", func(m Register) arithmetic { return newIFMAField(m) })

	kernel("reduceIFMA", "func(a, twin, x *uint64, n int, m *[6]uint64)")
	a, twin, x, n, f := arg("a"), arg("twin"), arg("x"), arg("n"), newIFMAField(arg("m"))
	whileAtLeast(n, 8, func() {
		v := f.fold(vector(word(x, 0)))
		storeAll([]Mem{word(a, 0), word(twin, 0)}, v, v)
		advance(8, a, twin, x)
	})
	vectorReturn()

	ifmaRecombine()
}

// ifmaField is Montgomery arithmetic with R = 2^52, step for step as in
// internal/ntt/kernels_generic.go, where the bounds are derived.
type ifmaField struct {
	modulus         Register
	p, twoP, mask50 VecVirtual
}

func newIFMAField(modulus Register) ifmaField {
	p := broadcast(word(modulus, modulusP))
	return ifmaField{modulus, p, add(p, p), constant(1<<50 - 1)}
}

func (ifmaField) lanes() int { return 8 }

func (ifmaField) factor(at Mem) factor { return factor{broadcast(at), broadcast(at.Offset(8))} }

// trim takes bound from x where x ≥ bound.
func trim(x, bound VecVirtual) VecVirtual { return binary(VPMINUQ, x, sub(x, bound)) }

func (f ifmaField) fold(x VecVirtual) VecVirtual {
	return addLow(and(x, f.mask50), shiftDown(x, 50), broadcast(word(f.modulus, modulusC)))
}

// addProduct returns acc + t, where t ≡ x·w and |t| < p. It overwrites acc.
func (f ifmaField) addProduct(acc, x VecVirtual, w factor) VecVirtual {
	q := addLow(zeros(), x, w.companion)
	return sub(addHigh(acc, x, w.value), addHigh(zeros(), q, f.p))
}

func (f ifmaField) product(x VecVirtual, w factor) VecVirtual { return f.addProduct(vector(f.p), x, w) }

func (f ifmaField) spread(x, y VecVirtual, w factor) (VecVirtual, VecVirtual) {
	x, t := add(trim(x, f.twoP), f.p), f.addProduct(zeros(), y, w)
	return add(x, t), sub(x, t)
}

func (f ifmaField) gather(x, y VecVirtual, w factor) (VecVirtual, VecVirtual) {
	return trim(add(x, y), f.twoP), f.product(sub(add(x, f.twoP), y), w)
}

func storeAll(at []Mem, values ...VecVirtual) {
	for i, v := range values {
		VMOVDQU64(v, at[i])
	}
}

func (f ifmaField) forward2(at []Mem, w []factor) {
	a, b := f.spread(vector(at[0]), vector(at[1]), w[0])
	storeAll(at, a, b)
}

func (f ifmaField) forward4(at []Mem, w []factor) {
	b, d := f.spread(vector(at[1]), vector(at[3]), w[0])
	a, c := f.spread(vector(at[0]), vector(at[2]), w[0])
	a, b = f.spread(a, b, w[1])
	c, d = f.spread(c, d, w[2])
	storeAll(at, a, b, c, d)
}

func (f ifmaField) inverse2(at []Mem, w []factor) {
	a, b := f.gather(vector(at[0]), vector(at[1]), w[0])
	storeAll(at, a, b)
}

func (f ifmaField) inverse4(at []Mem, w []factor) {
	a, b := f.gather(vector(at[0]), vector(at[1]), w[1])
	c, d := f.gather(vector(at[2]), vector(at[3]), w[2])
	a, c = f.gather(a, c, w[0])
	b, d = f.gather(b, d, w[0])
	storeAll(at, a, b, c, d)
}

func (f ifmaField) mix(z, x, y Mem, cx, cy factor) {
	VMOVDQU64(trim(f.addProduct(f.addProduct(vector(f.twoP), vector(x), cx), vector(y), cy), f.twoP), z)
}

func (f ifmaField) blockProduct(a, b Mem, w factor, negate bool) {
	raw := vector(b)
	plain, wrapped := trim(trim(raw, f.twoP), f.p), f.product(raw, w)
	if negate {
		wrapped = sub(f.twoP, wrapped)
	}
	wrapped = trim(wrapped, f.p)
	lo, hi := [2]VecVirtual{zeros(), zeros()}, [2]VecVirtual{vector(f.p), zeros()}
	for j := range 8 {
		rotated, aj := plain, broadcast(a.Offset(8*j))
		if j > 0 {
			rotated = slideUp(plain, wrapped, j)
		}
		addLow(lo[j%2], rotated, aj)
		addHigh(hi[j%2], rotated, aj)
	}
	low := add(lo[0], lo[1])
	q := addLow(zeros(), low, broadcast(word(f.modulus, modulusInverse)))
	sum := add(add(hi[0], hi[1]), shiftDown(low, 52))
	VMOVDQU64(f.fold(sub(sum, addHigh(zeros(), q, f.p))), a)
}

// ifmaRecombine writes Garner's recombination. The constants are six factors,
// the three primes, and the two 52-bit digits of p0·p1.
func ifmaRecombine() {
	kernel("recombineIFMA", "func(r0, r1, r2 *uint64, n int, constants *[17]uint64)")
	planes, n, constants := []Register{arg("r0"), arg("r1"), arg("r2")}, arg("n"), arg("constants")
	var fields [3]ifmaField
	for i := range fields {
		p := broadcast(word(constants, 12+i))
		fields[i] = ifmaField{p: p, twoP: add(p, p)}
	}
	bothLow, bothHigh, mask := broadcast(word(constants, 15)), broadcast(word(constants, 16)), constant(digitMask)
	whileAtLeast(n, 8, func() {
		var v []VecVirtual
		next := 0
		for i, f := range fields {
			term := func(acc, x VecVirtual) VecVirtual {
				next++
				return f.addProduct(acc, x, f.factor(word(constants, factorWords*(next-1))))
			}
			// The earlier digits are below 2^50, so each adds a term in (−p, p/4).
			sum := term(vector(f.p), vector(word(planes[i], 0)))
			for _, digit := range v {
				sum = trim(term(add(sum, f.p), digit), f.twoP)
			}
			v = append(v, trim(sum, f.p))
		}
		d0 := addLow(addLow(v[0], v[1], fields[0].p), v[2], bothLow)
		d1 := addLow(addHigh(addHigh(zeros(), v[1], fields[0].p), v[2], bothLow), v[2], bothHigh)
		d1 = add(d1, shiftDown(d0, 52))
		d2 := addHigh(shiftDown(d1, 52), v[2], bothHigh)
		VMOVDQU64(or(and(d0, mask), shiftUp(d1, 52)), word(planes[0], 0))
		VMOVDQU64(or(shiftDown(and(d1, mask), 12), shiftUp(d2, 40)), word(planes[1], 0))
		VMOVDQU64(shiftDown(d2, 24), word(planes[2], 0))
		advance(8, planes...)
	})
	vectorReturn()
}
