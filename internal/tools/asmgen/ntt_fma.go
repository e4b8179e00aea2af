package main

import (
	"math"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

func fmaTransform() {
	transformKernels("FMA", func(m Register) arithmetic { return newFMAField(m) })
}

// fmaField computes with signed integers held exactly in doubles. Memory holds
// the same unsigned integers as on the other tiers; a load centres them on zero
// and a store moves them back.
//
// A factor is w with |w| ≤ p/2, and w/p rounded, which is off by at most 2^−55.
// For |x| ≤ 4p < 2^52 the quotient q nearest to x·(w/p) is below 2^51, where
// adding and taking away 1.5·2^52 rounds to an integer, and is off by at most
// 1/2 + 1/8. So |x·w − q·p| ≤ 5p/8. Two FMAs find that difference exactly: one
// gives the rounding error of x·w, the other its rounded part less q·p, an
// integer below 2^53.
type fmaField struct {
	modulus    Register
	p, rounder VecVirtual
	// The constants below stay in memory to spare registers: the bits of 2^52,
	// 2^52 + p, 2^52 + 2p, and 1/p.
	exponent, biasP, bias2P, reciprocal Mem
}

func floatOp(op func(...Op), a, b Op) VecVirtual {
	z := YMM()
	op(b, a, z)
	return z
}

func floatAdd(a, b Op) VecVirtual { return floatOp(VADDPD, a, b) }
func floatSub(a, b Op) VecVirtual { return floatOp(VSUBPD, a, b) }

func floatCopy(src Op) VecVirtual {
	z := YMM()
	VMOVUPD(src, z)
	return z
}

func floatBroadcast(src Op) VecVirtual {
	z := YMM()
	VBROADCASTSD(src, z)
	return z
}

func floatConstant(v float64) VecVirtual {
	x := XMM()
	VMOVQ(copyOf(U64(math.Float64bits(v))), x)
	return floatBroadcast(x)
}

func spill(v VecVirtual) Mem {
	at := AllocLocal(32)
	VMOVUPD(v, at)
	return at
}

func newFMAField(modulus Register) fmaField {
	exponent := floatConstant(1 << 52)
	biasP := floatOp(VXORPD, floatBroadcast(word(modulus, modulusP)), exponent)
	p := floatSub(biasP, exponent)
	return fmaField{
		modulus, p, floatConstant(3 << 51),
		spill(exponent), spill(biasP), spill(floatAdd(biasP, p)), spill(floatBroadcast(word(modulus, modulusReciprocal))),
	}
}

func (fmaField) lanes() int { return 4 }

func (fmaField) factor(at Mem) factor {
	return factor{floatBroadcast(at), floatBroadcast(at.Offset(8))}
}

func (f fmaField) load(at, bias Mem) VecVirtual {
	return floatSub(floatOp(VXORPD, floatCopy(at), f.exponent), bias)
}

func (f fmaField) store(at, bias Mem, x VecVirtual) {
	VMOVUPD(floatOp(VXORPD, floatAdd(x, bias), f.exponent), at)
}

// nearest returns the integer nearest to x·y.
func (f fmaField) nearest(x VecVirtual, y Op) VecVirtual {
	q := floatCopy(f.rounder)
	VFMADD231PD(y, x, q)
	return floatSub(q, f.rounder)
}

// reduce returns a value congruent to x and within 5p/8. It overwrites x.
func (f fmaField) reduce(x VecVirtual) VecVirtual {
	VFNMADD231PD(f.p, f.nearest(x, f.reciprocal), x)
	return x
}

func (f fmaField) remainder(x, y VecVirtual, quotient func(rounded VecVirtual) VecVirtual) VecVirtual {
	rounded, rest := floatOp(VMULPD, x, y), floatCopy(x)
	VFMSUB213PD(rounded, y, rest)
	VFNMADD231PD(f.p, quotient(rounded), rounded)
	return floatAdd(rounded, rest)
}

func (f fmaField) product(x VecVirtual, w factor) VecVirtual {
	return f.remainder(x, w.value, func(VecVirtual) VecVirtual { return f.nearest(x, w.companion) })
}

func (f fmaField) spread(x, y VecVirtual, w factor) (VecVirtual, VecVirtual) {
	t := f.product(y, w)
	return floatAdd(x, t), floatSub(x, t)
}

func (f fmaField) gather(x, y VecVirtual, w factor) (VecVirtual, VecVirtual) {
	return floatAdd(x, y), f.product(floatSub(x, y), w)
}

func (f fmaField) forward2(at []Mem, w []factor) {
	a, b := f.spread(f.reduce(f.load(at[0], f.bias2P)), f.load(at[1], f.bias2P), w[0])
	f.store(at[0], f.bias2P, a)
	f.store(at[1], f.bias2P, b)
}

// forward4 reduces only its first input: each result is that plus two
// products, within 15p/8, and the second input meets a factor within 21p/8.
func (f fmaField) forward4(at []Mem, w []factor) {
	b, d := f.spread(f.load(at[1], f.bias2P), f.load(at[3], f.bias2P), w[0])
	a, c := f.spread(f.reduce(f.load(at[0], f.bias2P)), f.load(at[2], f.bias2P), w[0])
	a, b = f.spread(a, b, w[1])
	f.store(at[0], f.bias2P, a)
	f.store(at[1], f.bias2P, b)
	c, d = f.spread(c, d, w[2])
	f.store(at[2], f.bias2P, c)
	f.store(at[3], f.bias2P, d)
}

func (f fmaField) inverse2(at []Mem, w []factor) {
	a, b := f.gather(f.load(at[0], f.biasP), f.load(at[1], f.biasP), w[0])
	f.store(at[0], f.biasP, f.reduce(a))
	f.store(at[1], f.biasP, b)
}

func (f fmaField) inverse4(at []Mem, w []factor) {
	a, b := f.gather(f.load(at[0], f.biasP), f.load(at[1], f.biasP), w[1])
	c, d := f.gather(f.load(at[2], f.biasP), f.load(at[3], f.biasP), w[2])
	a, c = f.gather(a, c, w[0])
	f.store(at[0], f.biasP, f.reduce(a))
	f.store(at[2], f.biasP, c)
	b, d = f.gather(b, d, w[0])
	f.store(at[1], f.biasP, f.reduce(b))
	f.store(at[3], f.biasP, d)
}

func (f fmaField) mix(z, x, y Mem, cx, cy factor) {
	f.store(z, f.biasP, f.reduce(floatAdd(f.product(f.load(x, f.bias2P), cx), f.product(f.load(y, f.bias2P), cy))))
}

// blockProduct lays out w·b and then b in the frame, so that any rotation is
// one load. Both are within 5p/8, as is a, so each quotient is below 2^49 and
// off by less than 5/8, and the eight terms sum to at most 5p < 2^53.
func (f fmaField) blockProduct(a, b Mem, w factor, negate bool) {
	left, right := AllocLocal(64), AllocLocal(128)
	unscale := f.factor(word(f.modulus, modulusUnscale)) // the R^−1 that the twin's product has
	for half := 0; half < 64; half += 32 {
		VMOVUPD(f.reduce(f.load(a.Offset(half), f.bias2P)), left.Offset(half))
		plain := f.product(f.load(b.Offset(half), f.bias2P), unscale)
		wrapped := f.product(plain, w)
		if negate {
			wrapped = floatSub(floatSub(f.p, f.p), wrapped)
		}
		VMOVUPD(wrapped, right.Offset(half))
		VMOVUPD(plain, right.Offset(64+half))
	}
	var sums [2]VecVirtual
	for j := range 8 {
		aj := floatBroadcast(left.Offset(8 * j))
		for half, sum := range sums {
			sums[half] = f.remainder(floatCopy(right.Offset(64+32*half-8*j)), aj, func(rounded VecVirtual) VecVirtual {
				return f.nearest(rounded, f.reciprocal)
			})
			if j > 0 {
				sums[half] = floatAdd(sums[half], sum)
			}
		}
	}
	for half, sum := range sums {
		f.store(a.Offset(32*half), f.biasP, f.reduce(sum))
	}
}
