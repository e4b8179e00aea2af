package vec

import "github.com/bignum/bignum/limb"

// Mix sets (a, b) = (m[0]·a + m[1]·b, m[2]·a + m[3]·b) in one pass, and returns
// the two high limbs. With `subtract` the terms in m[1] and m[2] are taken away
// instead, and the results must fit. Entries are below B/2.
func Mix[L limb.Type](a, b []L, m [4]L, subtract bool) (highA, highB L) {
	// −m·b is m·^b + m, modulo the length.
	var flip L
	if subtract {
		flip, highA, highB = ^L(0), m[1], m[2]
	}
	if !hasADX[L]() {
		return mixGo(a, b, m, flip, highA, highB)
	}
	state := [7]uint64{uint64(m[0]), uint64(m[1]), uint64(m[2]), uint64(m[3]), uint64(flip), uint64(highA), uint64(highB)}
	for b = b[:len(a)]; len(a) > 0; a, b = a[min(len(a), maxRun):], b[min(len(a), maxRun):] {
		mixAsm(first(a), first(b), min(len(a), maxRun), &state)
		pauseIn(len(a))
	}
	return L(state[5]), L(state[6])
}

func mixGo[L limb.Type](a, b []L, m [4]L, flip, carryA, carryB L) (L, L) {
	b = b[:len(a)]
	for i, x := range a {
		y := b[i]
		carryA, a[i] = sumOfProducts(m[0], x, m[1], y^flip, carryA)
		carryB, b[i] = sumOfProducts(m[3], y, m[2], x^flip, carryB)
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
