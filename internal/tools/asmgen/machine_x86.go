package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// x86 is the machine for amd64.
type x86 struct{}

func (x86) begin(name, signature string) { kernel(name, signature) }
func (x86) end()                         { vectorReturn() }
func (x86) pointer(name string) Mem      { return word(arg(name), 0) }

// floatX86 is x86 for kernels in doubles.
type floatX86 struct {
	x86
	leave func()
}

func (m *floatX86) begin(name, signature string) {
	kernel(name, signature)
	m.leave = roundToNearest()
}

func (m *floatX86) end() { m.leave() }

// roundToNearest starts a kernel in doubles, whose bounds need that mode. A host in C may have left the thread in another.
// Only within a kernel is it certain that the goroutine stays on one thread. The result ends the kernel, with the mode as it was.
func roundToNearest() (leave func()) {
	const modeBits = 3 << 13 // of MXCSR; all zero for nearest
	found := AllocLocal(8)
	ifChanged := func(body func()) {
		TESTL(U32(modeBits), found)
		unless(JZ, body)
	}
	VSTMXCSR(found)
	ifChanged(func() {
		nearest := found.Offset(4)
		VSTMXCSR(nearest)
		ANDL(U32(1<<32-1-modeBits), nearest)
		VLDMXCSR(nearest)
	})
	return func() {
		ifChanged(func() { VLDMXCSR(found) })
		vectorReturn()
	}
}

func (x86) repeat(step int, moves []move[Mem], body func()) {
	whileAtLeast(arg("n"), step, func() {
		body()
		for _, m := range moves {
			advance(m.words, m.pointer.Base)
		}
	})
}

func (x86) eachNode(radix, lanes int, node func(roots []Mem) func(parts []Mem)) {
	a, stride, width, nodes := arg("a"), byteLen("stride"), arg("width"), arg("nodes")
	roots, offset, stride3 := arg("roots"), arg("node"), GP64()
	SHLQ(U8(4), offset)
	LEAQ(Mem{Base: stride, Index: stride, Scale: 2}, stride3)

	Label("node")
	children := Mem{Base: roots, Index: offset, Scale: 2}
	butterfly := node([]Mem{{Base: roots, Index: offset, Scale: 1}, children, wordAt(children, factorWords)}[:radix-1])
	p, left := copyOf(a), copyOf(width)
	Label("butterfly")
	butterfly([]Mem{{Base: p}, {Base: p, Index: stride, Scale: 1}, {Base: p, Index: stride, Scale: 2}, {Base: p, Index: stride3, Scale: 1}}[:radix])
	advance(lanes, p)
	SUBQ(U8(lanes), left)
	JG(LabelRef("butterfly"))
	LEAQ(Mem{Base: a, Index: stride, Scale: uint8(radix)}, a)
	ADDQ(U8(8*factorWords), offset)
	DECQ(nodes)
	JG(LabelRef("node"))
}

// avx is the vectorUnit of AVX2 with four lanes, and of AVX-512 with eight.
type avx struct{ count int }

func (u avx) lanes() int { return u.count }

func (u avx) register() VecVirtual {
	if u.count == 4 {
		return YMM()
	}
	return ZMM()
}

func (u avx) unary(op func(...Op), a Op) Op {
	z := u.register()
	op(a, z)
	return z
}

func (u avx) binary(op func(...Op), a, b Op) Op {
	z := u.register()
	op(b, a, z)
	return z
}

func (u avx) load(at Mem) Op      { return u.unary(VMOVUPD, at) }
func (u avx) store(at Mem, x Op)  { VMOVUPD(x, at) }
func (u avx) broadcast(at Mem) Op { return u.unary(VBROADCASTSD, at) }
func (u avx) copy(x Op) Op        { return u.unary(VMOVUPD, x) }

func (u avx) constant(bits uint64) Op {
	x := XMM()
	VMOVQ(copyOf(U64(bits)), x)
	return u.unary(VBROADCASTSD, x)
}

// park leaves x in the frame if there are only 16 registers.
func (u avx) park(x Op) Op {
	if u.count == 8 {
		return x
	}
	at := AllocLocal(32)
	VMOVUPD(x, at)
	return at
}

func (u avx) unpark(x Op) Op {
	if u.count == 8 {
		return x
	}
	return u.copy(x)
}

func (u avx) add(a, b Op) Op         { return u.binary(VADDPD, a, b) }
func (u avx) sub(a, b Op) Op         { return u.binary(VSUBPD, a, b) }
func (u avx) mul(a, b Op) Op         { return u.binary(VMULPD, a, b) }
func (u avx) mulAdd(acc, a, b Op) Op { VFMADD231PD(b, a, acc); return acc }
func (u avx) mulSub(acc, a, b Op) Op { VFNMADD231PD(b, a, acc); return acc }

func (u avx) and(a, b Op) Op           { return u.binary(VANDPD, a, b) }
func (u avx) or(a, b Op) Op            { return u.binary(VORPD, a, b) }
func (u avx) addWords(a, b Op) Op      { return u.binary(VPADDQ, a, b) }
func (u avx) shiftUp(a Op, n int) Op   { return u.binary(VPSLLQ, a, U8(n)) }
func (u avx) shiftDown(a Op, n int) Op { return u.binary(VPSRLQ, a, U8(n)) }

func (u avx) whereBelow(a, b, x Op) Op {
	const less = U8(0x11)
	z := u.register()
	if u.count == 4 {
		VCMPPD(less, b, a, z)
		return u.and(z, x)
	}
	k := K()
	VCMPPD(less, b, a, k)
	VMOVUPD_Z(x, k, z)
	return z
}

func (u avx) slides(lo, hi Op) func(n int) Op {
	if u.count == 8 {
		return func(n int) Op { return slideUp(hi, lo, 8-n) }
	}
	middle := YMM()
	VPERM2F128(U8(0x21), hi, lo, middle)
	return func(n int) Op {
		if n == 2 {
			return middle
		}
		pair, z := []Op{lo, middle, hi}[n/2:], YMM()
		VSHUFPD(U8(0b0101), pair[1], pair[0], z)
		return z
	}
}
