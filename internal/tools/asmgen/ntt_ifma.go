package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

func ifmaTransform() {
	field := func(modulus Mem) arithmetic[VecVirtual, Mem] { return newIFMAField(modulus.Base) }
	transform[VecVirtual, Mem]{x86{}, "IFMA", 8, 2, field, ifmaRecombiner}.write()
}

type ifmaFactor = factor[VecVirtual]

// ifmaField is Montgomery arithmetic with R = 2^52, step for step as in
// internal/kernel/ntt/kernels_generic.go, where the bounds are derived.
type ifmaField struct {
	modulus         Register
	p, twoP, mask50 VecVirtual
}

func newIFMAField(modulus Register) ifmaField {
	p := broadcast(word(modulus, modulusP))
	return ifmaField{modulus, p, add(p, p), constant(1<<50 - 1)}
}

func (ifmaField) factor(at Mem) ifmaFactor { return ifmaFactor{broadcast(at), broadcast(at.Offset(8))} }

// trim takes bound from x where x ≥ bound.
func trim(x, bound VecVirtual) VecVirtual { return binary(VPMINUQ, x, sub(x, bound)) }

func (f ifmaField) fold(x VecVirtual) VecVirtual {
	return addLow(and(x, f.mask50), shiftDown(x, 50), broadcast(word(f.modulus, modulusC)))
}

func (f ifmaField) reducer() func(a, twin, x Mem) {
	return func(a, twin, x Mem) {
		v := f.fold(vector(x))
		storeAll([]Mem{a, twin}, v, v)
	}
}

// addProduct returns acc + t, where t ≡ x·w and |t| < p. It overwrites acc.
func (f ifmaField) addProduct(acc, x VecVirtual, w ifmaFactor) VecVirtual {
	q := addLow(zeros(), x, w.companion)
	return sub(addHigh(acc, x, w.value), addHigh(zeros(), q, f.p))
}

func (f ifmaField) product(x VecVirtual, w ifmaFactor) VecVirtual {
	return f.addProduct(vector(f.p), x, w)
}

func (f ifmaField) spread(x, y VecVirtual, w ifmaFactor) (VecVirtual, VecVirtual) {
	x, t := add(trim(x, f.twoP), f.p), f.addProduct(zeros(), y, w)
	return add(x, t), sub(x, t)
}

func (f ifmaField) gather(x, y VecVirtual, w ifmaFactor) (VecVirtual, VecVirtual) {
	return trim(add(x, y), f.twoP), f.product(sub(add(x, f.twoP), y), w)
}

func storeAll(at []Mem, values ...VecVirtual) {
	for i, v := range values {
		VMOVDQU64(v, at[i])
	}
}

func (f ifmaField) forward2(at []Mem, w []ifmaFactor) {
	a, b := f.spread(vector(at[0]), vector(at[1]), w[0])
	storeAll(at, a, b)
}

func (f ifmaField) forward4(at []Mem, w []ifmaFactor) {
	b, d := f.spread(vector(at[1]), vector(at[3]), w[0])
	a, c := f.spread(vector(at[0]), vector(at[2]), w[0])
	a, b = f.spread(a, b, w[1])
	c, d = f.spread(c, d, w[2])
	storeAll(at, a, b, c, d)
}

func (f ifmaField) inverse2(at []Mem, w []ifmaFactor) {
	a, b := f.gather(vector(at[0]), vector(at[1]), w[0])
	storeAll(at, a, b)
}

func (f ifmaField) inverse4(at []Mem, w []ifmaFactor) {
	a, b := f.gather(vector(at[0]), vector(at[1]), w[1])
	c, d := f.gather(vector(at[2]), vector(at[3]), w[2])
	a, c = f.gather(a, c, w[0])
	b, d = f.gather(b, d, w[0])
	storeAll(at, a, b, c, d)
}

func (f ifmaField) mix(z, x, y Mem, cx, cy ifmaFactor) {
	VMOVDQU64(trim(f.addProduct(f.addProduct(vector(f.twoP), vector(x), cx), vector(y), cy), f.twoP), z)
}

func (f ifmaField) blockMultiplier() func(a, b, root Mem, negate bool, pause func()) {
	return f.blockProduct
}

func (f ifmaField) blockProduct(a, b, root Mem, negate bool, pause func()) {
	raw, w := vector(b), f.factor(root)
	plain, wrapped := trim(trim(raw, f.twoP), f.p), f.product(raw, w)
	if negate {
		wrapped = sub(f.twoP, wrapped)
	}
	wrapped = trim(wrapped, f.p)
	pause()
	lo, hi := [2]VecVirtual{zeros(), zeros()}, [2]VecVirtual{vector(f.p), zeros()}
	for j := range 8 {
		rotated, aj := plain, broadcast(a.Offset(8*j))
		if j > 0 {
			rotated = slideUp(plain, wrapped, j)
		}
		addLow(lo[j%2], rotated, aj)
		addHigh(hi[j%2], rotated, aj)
	}
	pause()
	low := add(lo[0], lo[1])
	q := addLow(zeros(), low, broadcast(word(f.modulus, modulusInverse)))
	sum := add(add(hi[0], hi[1]), shiftDown(low, 52))
	VMOVDQU64(f.fold(sub(sum, addHigh(zeros(), q, f.p))), a)
}

func ifmaRecombiner(constants Mem) func(planes []Mem, pause func()) {
	var fields [3]ifmaField
	for i := range fields {
		p := broadcast(wordAt(constants, garnerPrimes+i))
		fields[i] = ifmaField{p: p, twoP: add(p, p)}
	}
	bothLow, bothHigh, mask := broadcast(wordAt(constants, garnerFirstTwo)), broadcast(wordAt(constants, garnerFirstTwo+1)), constant(digitMask)
	return func(planes []Mem, pause func()) {
		var v []VecVirtual
		next := 0
		for i, f := range fields {
			term := func(acc, x VecVirtual) VecVirtual {
				next++
				return f.addProduct(acc, x, f.factor(wordAt(constants, factorWords*(next-1))))
			}
			// The earlier digits are below 2^50, so each adds a term in (−p, p/4).
			sum := term(vector(f.p), vector(planes[i]))
			for _, digit := range v {
				sum = trim(term(add(sum, f.p), digit), f.twoP)
			}
			v = append(v, trim(sum, f.p))
			pause()
		}
		d0 := addLow(addLow(v[0], v[1], fields[0].p), v[2], bothLow)
		d1 := addLow(addHigh(addHigh(zeros(), v[1], fields[0].p), v[2], bothLow), v[2], bothHigh)
		d1 = add(d1, shiftDown(d0, 52))
		d2 := addHigh(shiftDown(d1, 52), v[2], bothHigh)
		VMOVDQU64(or(and(d0, mask), shiftUp(d1, 52)), planes[0])
		VMOVDQU64(or(shiftDown(and(d1, mask), 12), shiftUp(d2, 40)), planes[1])
		VMOVDQU64(shiftDown(d2, 24), planes[2])
	}
}
