package ntt

import (
	"github.com/bignum/bignum/internal/kernel/parallel"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// Multiply returns the product of x and y, which fit the plan. The result lives
// in work, which has p.WorkLen() words. Passing one slice twice squares it.
func Multiply(p Plan, work, x, y []uint64) Product {
	square := len(x) == len(y) && &x[0] == &y[0]
	for prime := range primes {
		f, a := p.field(prime, work), work[p.planeAt(prime):][:p.size]
		p.load(f, a, x)
		if square {
			p.multiply(f, a, a, transformed)
			continue
		}
		b := work[p.otherAt():][:p.size]
		p.load(f, b, y)
		p.multiply(f, a, b, raw)
	}
	return Product{p, work}
}

// Transform stores y in spectrum, which has p.SpectrumLen() words. Each product
// with it then takes two transforms instead of three.
func Transform(p Plan, work, spectrum, y []uint64) {
	for prime := range primes {
		f, b := p.field(prime, work), work[:p.size]
		p.load(f, b, y)
		p.descend(f, b)
		vec.Copy(spectrum[prime*p.used:], b[:p.used])
	}
}

// MultiplyTransformed is Multiply for a stored transform, which it only reads.
func MultiplyTransformed(p Plan, work, x, spectrum []uint64) Product {
	for prime := range primes {
		f, a := p.field(prime, work), work[p.planeAt(prime):][:p.size]
		p.load(f, a, x)
		p.multiply(f, a, spectrum[prime*p.used:], transformed)
	}
	return Product{p, work}
}

// The root's halves are independent, so a long transform gives each to a core, whose cache then keeps it.

func (p Plan) descend(f *field, a []uint64) {
	if p.size <= grain {
		p.descendHalf(f, a, 0)
		p.descendHalf(f, a, 1)
		return
	}
	parallel.Do(func() { p.descendHalf(f, a, 0) }, func() { p.descendHalf(f, a, 1) })
}

func (p Plan) descendHalf(f *field, a []uint64, half int) {
	p.wholeNodes(half, func(at, n, node int) { f.descend(a[at:][:n], node) })
}

// multiply leaves the product in a, but for the last step up, which a Product takes.
func (p Plan) multiply(f *field, a, b []uint64, kind operand) {
	if p.size <= grain {
		p.multiplyHalf(f, a, b, kind, 0)
		p.multiplyHalf(f, a, b, kind, 1)
	} else {
		parallel.Do(func() { p.multiplyHalf(f, a, b, kind, 0) }, func() { p.multiplyHalf(f, a, b, kind, 1) })
	}
	f.mergeHigh(a, p.used)
}

func (p Plan) multiplyHalf(f *field, a, b []uint64, kind operand, half int) {
	p.wholeNodes(half, func(at, n, node int) { f.convolve(a[at:][:n], b[at:][:n], kind, node) })
}
