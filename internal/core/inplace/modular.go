package inplace

import (
	"math/rand"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// ModExp returns x^y mod m, for m ≠ 0. z must share no storage with them.
func ModExp(z, x, y, m []Word) (power []Word, ok bool) {
	if Theirs.Modulus.Holds(len(m)) || max(len(x), len(m)) > MaxWords {
		return nil, false
	}
	var s nat.Stack
	power = Set(z, theory.ModExp(&s, x, y, m))
	s.Free()
	return power, true
}

// ProbablyPrime reports whether x passes the Baillie-PSW test, and so many rounds of Miller-Rabin with the bases that math/big would draw.
func ProbablyPrime(x []Word, rounds int) (prime, ok bool) {
	switch {
	case nat.BitLen(x) <= 64:
		return theory.IsPrime64(nat.Pair(x).Lo), true
	case Theirs.Modulus.Holds(len(x)) || len(x) > MaxWords:
		return false, false
	}
	return theory.IsPrime(x) && (rounds == 0 || theory.MillerRabin(x, rounds, DrawnBases(x))), true
}

// DrawnBases returns a function that gives the next base from 2 to x − 2. It fills as many bits as x − 3 has, 32 at a time, until
// they make a number below that.
func DrawnBases(x []Word) func() []Word {
	source, choices := rand.New(rand.NewSource(int64(x[0]))), nat.Clone(x)
	vec.Dec(choices, 3)
	choices = nat.Norm(choices)
	base, top := make([]Word, len(x)), len(choices)-1
	return func() []Word {
		clear(base)
		for {
			for i := range choices {
				if base[i] = Word(source.Uint32()); WordBits == 64 {
					base[i] |= Word(uint64(source.Uint32()) << 32)
				}
			}
			if base[top] &= ^Word(0) >> limb.LeadingZeros(choices[top]); vec.Cmp(base[:top+1], choices) < 0 {
				vec.Inc(base, 2)
				return nat.Norm(base)
			}
		}
	}
}
