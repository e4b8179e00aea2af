package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// Layouts shared with internal/ntt, in words.
const (
	factorWords                        = 2
	modulusP, modulusInverse, modulusC = 0, 1, 2
	modulusReciprocal, modulusUnscale  = 3, 4
)

// A factor is a constant multiplier with its companion, broadcast to all lanes.
type factor struct{ value, companion VecVirtual }

// An arithmetic is one instruction set's way to compute modulo a prime. Its
// methods read and write coefficients in memory, in the ranges that the Go
// twins state.
type arithmetic interface {
	lanes() int
	factor(at Mem) factor
	forward2(at []Mem, w []factor)
	forward4(at []Mem, w []factor)
	inverse2(at []Mem, w []factor)
	inverse4(at []Mem, w []factor)
	mix(z, x, y Mem, cx, cy factor)
	// blockProduct multiplies the block at a by the one at b modulo x^8 ∓ w.
	blockProduct(a, b Mem, w factor, negate bool)
}

// transformKernels writes the loops that all instruction sets share.
func transformKernels(suffix string, setup func(modulus Register) arithmetic) {
	pass("forward2"+suffix, 2, setup, arithmetic.forward2)
	pass("forward4"+suffix, 4, setup, arithmetic.forward4)
	pass("inverse2"+suffix, 2, setup, arithmetic.inverse2)
	pass("inverse4"+suffix, 4, setup, arithmetic.inverse4)

	kernel("mix"+suffix, "func(z, x, y *uint64, n int, factors *[2][2]uint64, m *[6]uint64)")
	z, x, y, n, factors, f := arg("z"), arg("x"), arg("y"), arg("n"), arg("factors"), setup(arg("m"))
	cx, cy := f.factor(word(factors, 0)), f.factor(word(factors, factorWords))
	whileAtLeast(n, f.lanes(), func() {
		f.mix(word(z, 0), word(x, 0), word(y, 0), cx, cy)
		advance(f.lanes(), z, x, y)
	})
	vectorReturn()

	kernel("pointwise"+suffix, "func(a, b *uint64, n int, roots *[2]uint64, m *[6]uint64)")
	a, b, n, roots, f := arg("a"), arg("b"), arg("n"), arg("roots"), setup(arg("m"))
	whileAtLeast(n, 16, func() {
		f.blockProduct(word(a, 0), word(b, 0), f.factor(word(roots, 0)), false)
		f.blockProduct(word(a, 8), word(b, 8), f.factor(word(roots, 0)), true)
		advance(16, a, b)
		advance(factorWords, roots)
	})
	vectorReturn()
}

// pass writes a butterfly pass over `nodes` consecutive nodes, each of `radix`
// parts that lie `stride` words apart, of which it visits the first `width`.
func pass(name string, radix int, setup func(Register) arithmetic, butterfly func(arithmetic, []Mem, []factor)) {
	kernel(name, "func(a *uint64, stride, width, nodes int, roots *[2]uint64, node int, m *[6]uint64)")
	a, stride, width, nodes, f := arg("a"), byteLen("stride"), arg("width"), arg("nodes"), setup(arg("m"))
	roots, offset, stride3 := arg("roots"), arg("node"), GP64()
	SHLQ(U8(4), offset)
	LEAQ(Mem{Base: stride, Index: stride, Scale: 2}, stride3)

	Label("node")
	w := []factor{f.factor(Mem{Base: roots, Index: offset, Scale: 1})}
	if radix == 4 {
		children := Mem{Base: roots, Index: offset, Scale: 2}
		w = append(w, f.factor(children), f.factor(children.Offset(8*factorWords)))
	}
	p, left := copyOf(a), copyOf(width)
	Label("butterfly")
	parts := []Mem{{Base: p}, {Base: p, Index: stride, Scale: 1}, {Base: p, Index: stride, Scale: 2}, {Base: p, Index: stride3, Scale: 1}}
	butterfly(f, parts[:radix], w)
	advance(f.lanes(), p)
	SUBQ(U8(f.lanes()), left)
	JG(LabelRef("butterfly"))
	LEAQ(Mem{Base: a, Index: stride, Scale: uint8(radix)}, a)
	ADDQ(U8(8*factorWords), offset)
	DECQ(nodes)
	JG(LabelRef("node"))
	vectorReturn()
}
