package shape

import (
	"math/rand/v2"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/limb"
)

// Even draws a number below 2^bits, with the same chance for each. Rapid's own integers are mostly small. It shrinks towards 0.
func Even(t *rapid.T, bits int) (n int) {
	for range bits {
		if n *= 2; rapid.Bool().Draw(t, "bit") {
			n++
		}
	}
	return n
}

// Scrambled draws a word that looks uniform.
func Scrambled(t *rapid.T) uint64 { return rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0).Uint64() }

// Limbs draws n limbs, most of them at an edge of their range. A carry that needs a sum of exactly B − 1 is then common. It shrinks towards zeros.
// A long number has runs of one kind of limb, so that it takes few draws.
func Limbs[L limb.Type](t *rapid.T, n int) []L {
	const maxRuns = 16
	x := make([]L, 0, n)
	appendRun := func(length int, next func() L) {
		for range min(length, n-len(x)) {
			x = append(x, next())
		}
	}
	if n <= maxRuns {
		for range n {
			appendRun(1, limbsOfOneKind[L](t))
		}
		return x
	}
	rest := limbsOfOneKind[L](t) // what is drawn first shrinks first
	for range maxRuns {
		appendRun(1+(Even(t, 4)*n+rapid.IntRange(0, n).Draw(t, "run"))/(8*maxRuns), limbsOfOneKind[L](t))
	}
	appendRun(n, rest)
	return x
}

func limbsOfOneKind[L limb.Type](t *rapid.T) (next func() L) {
	ones, middle := ^L(0), ^L(0)/2+1
	edges := [...]L{0, 1, ones, ones, 0, middle, ones - 1, middle + 1, ones, middle - 1, ones, middle + 1, ones - 1}
	var w L
	switch kind := Even(t, 4); kind - len(edges) {
	case 0: // a run of ones at one end
		if w = ones >> rapid.IntRange(1, limb.Bits[L]()-1).Draw(t, "shift"); rapid.Bool().Draw(t, "high") {
			w = ^w
		}
	case 1, 2:
		random := rand.NewPCG(rapid.Uint64().Draw(t, "seed"), uint64(kind))
		return func() L { return L(random.Uint64()) }
	default:
		w = edges[kind]
	}
	return func() L { return w }
}
