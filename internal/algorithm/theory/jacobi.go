package theory

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/limb"
)

// Jacobi returns the Jacobi symbol (x/m), for odd m, in the time of a GCD. It follows the GCD's steps, of
// which it needs only the low two bits (Schönhage's way; see Möller, "Efficient computation of the Jacobi
// symbol", 2019).
func Jacobi[L limb.Type](x, m []L) int {
	symbol := jacobiState{low: [2]uint{uint(nat.Word(x, 0) % 4), uint(m[0] % 4)}, below: 1}
	var s nat.Stack
	defer s.Free()
	g := follow(&s, x, m, observer[L]{short: func(side int, q L) { symbol.step(side, uint(q%4)) }})
	if nat.BitLen(g) > 1 {
		return 0
	}
	return 1 - 2*int(symbol.flips%2)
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
