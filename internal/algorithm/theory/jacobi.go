package theory

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/limb"
)

// Jacobi returns the Jacobi symbol (x/m), for odd m, in the time of a GCD. It follows the GCD's steps, of
// which it needs only the low two bits (Schönhage's way; see Möller, "Efficient computation of the Jacobi
// symbol", 2019).
func Jacobi[L limb.Type](x, m []L) int {
	if len(x) <= 2 && len(m) <= 2 {
		return Jacobi128(nat.Pair(x), nat.Pair(m))
	}
	var s nat.Stack
	defer s.Free()
	if len(x) > len(m) {
		x = nat.Remainder(&s, x, m)
	}
	symbol := jacobiState{low: [2]uint{uint(nat.Word(x, 0) % 4), uint(m[0] % 4)}, below: 1}
	rest := follow(&s, x, m, 2, observer[L]{short: func(side int, q L) { symbol.step(side, uint(q%4)) }})
	if len(rest.a) > 2 { // which is the GCD
		return 0
	}
	parts := [2]u128.Uint{nat.Pair(rest.a), nat.Pair(rest.b)}
	return (1 - 2*int(symbol.flips%2)) * Jacobi128(parts[1-symbol.below], parts[symbol.below])
}

// Jacobi128 is Jacobi for two words, by the binary method. Bit 1 of flips counts the changes of sign: one for each two
// that is taken from x if m ≡ ±3 (mod 8), and one for a swap if both are 3 modulo 4.
func Jacobi128(x, m u128.Uint) int {
	var flips uint64
	for x.Hi|m.Hi != 0 {
		if x.IsZero() {
			return 0
		}
		twos := x.TrailingZeros()
		x = x.Rsh(twos)
		difference, below := x.Sub(m)
		flips ^= uint64(twos)<<1&(m.Lo^m.Lo>>1) ^ x.Lo&m.Lo&-below
		m, _ = m.Add(difference.Masked(below))
		if x = difference.NegIf(below); m.Hi == 0 {
			_, x.Lo = x.DivModWord(m.Lo)
			x.Hi = 0
		}
	}
	a, b := x.Lo, m.Lo
	for a != 0 {
		twos := uint64(bits.TrailingZeros64(a))
		a >>= twos % 64
		_, below := bits.Sub64(a, b, 0)
		flips ^= twos<<1&(b^b>>1) ^ a&b&-below
		a, b = max(a, b)-min(a, b), min(a, b)
	}
	if b != 1 {
		return 0
	}
	return 1 - int(flips&2)
}

// A jacobiState says that the wanted symbol is (−1)^flips times that of one of a pair over the other.
type jacobiState struct {
	low   [2]uint // the pair, modulo 4
	below int     // which of them is the denominator, and so odd
	flips uint
}

// step takes q times the other number from the one on this side.
func (j *jacobiState) step(side int, q uint) {
	this, other := j.low[side], j.low[1-side]
	switch {
	case side != j.below: // a numerator counts only modulo the denominator
	case other%2 == 1: // reciprocity makes this one the numerator
		j.flips += this & other >> 1
		j.below = 1 - side
	case other == 2:
		// For an even n, (n/d) has the period n in d if 4 divides n. If not, each n taken from d
		// changes the sign just if d ≡ 3 (mod 4), and d goes back and forth between 1 and 3.
		j.flips += q*(this>>1) + q>>1
	}
	j.low[side] = (this - q*other) % 4
}
