// Package shape draws the bit patterns that upset carries. It serves the tests of
// every package, and those of users through random/gen.
package shape

import (
	"math/bits"
	"math/rand/v2"

	"pgregory.net/rapid"
)

// BitLen draws a length up to maxBits, favouring those next to a limb boundary. No draw makes it
// shorter by growing, so shrinking finds the shortest length that fails.
func BitLen(t *rapid.T, maxBits int) int {
	// Now and then rapid picks the end of a range outright, and cannot shrink from there. So the
	// end counts as 0, and a stretch before it as maxBits.
	end := maxBits + maxBits/16 + 1
	length := func() int { return min(rapid.IntRange(0, end).Draw(t, "bits")%end, maxBits) }
	n, kind := length(), rapid.IntRange(0, 4).Draw(t, "length kind")
	if kind >= 2 { // rapid favours small integers, so long numbers need more chances
		n = max(n, length(), length())
	}
	switch kind {
	case 1:
		n = n&^7 + rapid.IntRange(-1, 1).Draw(t, "past a byte")
	case 2, 4:
		n = max((n+32)&^63, 64) + rapid.IntRange(-1, 1).Draw(t, "past a word")
	}
	return max(0, min(n, maxBits))
}

// Words draws a number of exactly n bits, least significant word first. It
// shrinks towards 2^(n−1).
func Words(t *rapid.T, n int) []uint64 {
	w := make([]uint64, (n+63)/64)
	if n == 0 {
		return w
	}
	kind := rapid.IntRange(0, 5).Draw(t, "pattern")
	if kind == 1 {
		flip(w, 0, n)
	} else if kind > 1 {
		fill(w, n, kind, rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), uint64(n))))
	}
	for range rapid.IntRange(0, 2).Draw(t, "flipped runs") {
		from := BitLen(t, n)
		flip(w, from, from+BitLen(t, n-from))
	}
	top := &w[len(w)-1]
	*top = *top&(1<<((n-1)%64)-1) | 1<<((n-1)%64)
	return w
}

func fill(w []uint64, n, kind int, random *rand.Rand) {
	switch kind {
	case 2: // long runs of ones and zeros
		for at, longest := 0, 8<<random.IntN(bits.Len(uint(n))); at < n; {
			end := min(at+random.IntN(longest), n)
			flip(w, at, end)
			at = end + random.IntN(longest)
		}
	case 3: // words at the edges of their range
		edges := [...]uint64{0, 1, 1<<63 - 1, 1 << 63, 1<<64 - 2, 1<<64 - 1, 0, 1<<64 - 1}
		for i := range w {
			w[i] = edges[random.IntN(len(edges))]
		}
	default:
		for i := range w {
			w[i] = random.Uint64()
		}
	}
}

// flip inverts the bits in [from, to).
func flip(w []uint64, from, to int) {
	for from < to {
		n := min(64-from%64, to-from)
		w[from/64] ^= (1<<n - 1) << (from % 64)
		from += n
	}
}
