package main

import "math"

// A vectorUnit is one instruction set's vectors of doubles, V, which it reads at addresses M.
type vectorUnit[V, M any] interface {
	lanes() int
	load(at M) V
	store(at M, x V)
	broadcast(at M) V
	constant(bits uint64) V
	// park may move a value out of the registers. It can then only be copied, or be a last operand.
	park(x V) V
	unpark(x V) V
	copy(x V) V

	add(a, b V) V
	sub(a, b V) V
	mul(a, b V) V
	// mulAdd and mulSub set acc to acc ± a·b, rounded once, and return it.
	mulAdd(acc, a, b V) V
	mulSub(acc, a, b V) V
	// whereBelow returns x in the lanes where a < b, and 0 in the others.
	whereBelow(a, b, x V) V

	// These take the lanes for 64-bit words.
	and(a, b V) V
	or(a, b V) V
	addWords(a, b V) V
	shiftUp(a V, n int) V
	shiftDown(a V, n int) V
	// slides returns the way to the vector that starts at lane n of lo, for 0 < n < lanes, and ends in hi.
	slides(lo, hi V) func(n int) V
}

// floatTransform writes the kernels that compute in doubles.
func floatTransform[V any, M address[M]](suffix string, turns int, m machine[M], u vectorUnit[V, M]) {
	transform[V, M]{m, suffix, u.lanes(), turns,
		func(modulus M) arithmetic[V, M] {
			p, reciprocal := u.broadcast(wordAt(modulus, modulusFloatP)), u.broadcast(wordAt(modulus, modulusReciprocal))
			f := floatField[V, M]{vectorUnit: u, modulus: modulus, p: p, reciprocal: u.park(reciprocal)}
			f.rounder = f.number(rounder)
			return f
		},
		floatField[V, M]{vectorUnit: u}.recombiner,
	}.write()
}

// rounder is 1.5·2^52. Adding it to a number within 2^51 rounds that to an integer.
const rounder = 3 << 51

// A floatField computes with signed integers held exactly in doubles, in memory too. They are within 2p
// on the way down the tree, and within p on the way up.
//
// A factor is w with |w| ≤ p/2, and w/p rounded, which is off by at most 2^−55. For |x| ≤ k·p with
// k ≤ 4, the integer q nearest to x·(w/p) is below 2^51, and off by at most 1/2 + k/32. So the product
// x·w − q·p is within (1/2 + k/32)·p ≤ 5p/8. Two fused operations find it exactly: one gives the
// rounding error of x·w, and the other its rounded part less q·p, an integer below 2^53.
type floatField[V any, M address[M]] struct {
	vectorUnit[V, M]
	modulus                M
	p, reciprocal, rounder V
}

func (f floatField[V, M]) number(v float64) V { return f.constant(math.Float64bits(v)) }

func (f floatField[V, M]) factor(at M) factor[V] {
	return factor[V]{f.broadcast(at), f.broadcast(wordAt(at, 1))}
}

// nearest returns the integer nearest to x·y.
func (f floatField[V, M]) nearest(x, y V) V {
	return f.sub(f.mulAdd(f.copy(f.rounder), x, y), f.rounder)
}

// reduce returns a value congruent to x, for |x| ≤ 16p, and within p/2 + 2. It overwrites x.
func (f floatField[V, M]) reduce(x V) V { return f.mulSub(x, f.nearest(x, f.reciprocal), f.p) }

func (f floatField[V, M]) product(x V, w factor[V]) V {
	return f.sub(f.productParts(x, w))
}

// productParts returns two numbers whose difference is the product.
func (f floatField[V, M]) productParts(x V, w factor[V]) (reduced, excess V) {
	rounded, q := f.mul(x, w.value), f.nearest(x, w.companion)
	excess = f.mulSub(f.copy(rounded), x, w.value)
	return f.mulSub(rounded, q, f.p), excess
}

// reducer takes the top 14 bits of a word as that many times c = 2^50 − p < 2^36, which leaves it below 2p.
func (f floatField[V, M]) reducer() func(a, twin, x M) {
	c, mask, unit := f.broadcast(wordAt(f.modulus, modulusFloatC)), f.constant(1<<50-1), f.number(1<<52)
	toFloat := func(word V) V { return f.sub(f.or(word, unit), unit) }
	return func(a, twin, x M) {
		word := f.load(x)
		z := f.mulAdd(toFloat(f.and(word, mask)), toFloat(f.shiftDown(word, 50)), c)
		f.store(a, z)
		f.store(twin, z)
	}
}

func (f floatField[V, M]) spread(x, y V, w factor[V]) (V, V) {
	t := f.product(y, w)
	return f.add(x, t), f.sub(x, t)
}

func (f floatField[V, M]) gather(x, y V, w factor[V]) (V, V) {
	return f.add(x, y), f.product(f.sub(x, y), w)
}

func (f floatField[V, M]) forward2(at []M, w []factor[V]) {
	a, b := f.spread(f.reduce(f.load(at[0])), f.load(at[1]), w[0])
	f.store(at[0], a)
	f.store(at[1], b)
}

// forward4 reduces only its first input: each result is that plus two
// products, within 15p/8, and the second input meets a factor within 21p/8.
func (f floatField[V, M]) forward4(at []M, w []factor[V]) {
	b, d := f.spread(f.load(at[1]), f.load(at[3]), w[0])
	a, c := f.spread(f.reduce(f.load(at[0])), f.load(at[2]), w[0])
	a, b = f.spread(a, b, w[1])
	f.store(at[0], a)
	f.store(at[1], b)
	c, d = f.spread(c, d, w[2])
	f.store(at[2], c)
	f.store(at[3], d)
}

func (f floatField[V, M]) inverse2(at []M, w []factor[V]) {
	a, b := f.gather(f.load(at[0]), f.load(at[1]), w[0])
	f.store(at[0], f.reduce(a))
	f.store(at[1], b)
}

func (f floatField[V, M]) inverse4(at []M, w []factor[V]) {
	a, b := f.gather(f.load(at[0]), f.load(at[1]), w[1])
	c, d := f.gather(f.load(at[2]), f.load(at[3]), w[2])
	a, c = f.gather(a, c, w[0])
	f.store(at[0], f.reduce(a))
	f.store(at[2], c)
	b, d = f.gather(b, d, w[0])
	f.store(at[1], f.reduce(b))
	f.store(at[3], d)
}

func (f floatField[V, M]) mix(z, x, y M, cx, cy factor[V]) {
	f.store(z, f.reduce(f.add(f.product(f.load(x), cx), f.product(f.load(y), cy))))
}
