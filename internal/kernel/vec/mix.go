package vec

import "github.com/bignum/bignum/limb"

// A Matrix has the rows (M00, M01) and (M10, M11). Unlike an array, it is passed in registers.
type Matrix[L limb.Type] struct{ M00, M01, M10, M11 L }

// Mix sets (a, b) = (M00·a + M01·b, M10·a + M11·b) in one pass, and returns
// the two high limbs. With `subtract` the terms in M01 and M10 are taken away
// instead, and the results must fit. Entries are below B/2.
func Mix[L limb.Type](a, b []L, m Matrix[L], subtract bool) (highA, highB L) {
	// −m·b is m·^b + m, modulo the length.
	var flip L
	if subtract {
		flip, highA, highB = ^L(0), m.M01, m.M10
	}
	if !hasADX[L]() {
		return mixGo(a, b, m, flip, highA, highB)
	}
	var state [7]uint64 // a literal would be copied, which waits for its stores
	state[0], state[1], state[2], state[3] = uint64(m.M00), uint64(m.M01), uint64(m.M10), uint64(m.M11)
	state[4], state[5], state[6] = uint64(flip), uint64(highA), uint64(highB)
	for b = b[:len(a)]; len(a) > maxRun; a, b = a[maxRun:], b[maxRun:] {
		mixAsm(first(a), first(b), maxRun, &state)
		pause()
	}
	mixAsm(first(a), first(b), len(a), &state)
	return L(state[5]), L(state[6])
}

func mixGo[L limb.Type](a, b []L, m Matrix[L], flip, carryA, carryB L) (L, L) {
	b = b[:len(a)]
	for i, x := range a {
		y := b[i]
		carryA, a[i] = sumOfProducts(m.M00, x, m.M01, y^flip, carryA)
		carryB, b[i] = sumOfProducts(m.M11, y, m.M10, x^flip, carryB)
	}
	return carryA, carryB
}

func sumOfProducts[L limb.Type](p, x, q, y, carry L) (hi, lo L) {
	hi, lo = limb.Mul(p, x)
	h, l := limb.Mul(q, y)
	lo, c := limb.Add(lo, l, 0)
	hi, _ = limb.Add(hi, h, c)
	lo, c = limb.Add(lo, carry, 0)
	return hi + c, lo
}
