package gen

import (
	"math/big"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

// A Pair is two operands that were drawn to fit each other.
type Pair[V any] struct{ X, Y V }

// Limbs generates exactly n limbs, lowest first, for code on numbers of a fixed length. Most limbs are 0, 1, all ones, or next to the middle of their range.
// Those values make rare carries common. The limbs shrink towards zeros.
func Limbs[L limb.Type](n int) *rapid.Generator[[]L] {
	checkLimit(n)
	if n == 0 {
		return rapid.SliceOfN(rapid.Just[L](0), 0, 0)
	}
	return rapid.Custom(func(t *rapid.T) []L { return shape.Limbs[L](t, n) })
}

// LimbPairs generates two numbers of exactly n limbs each, as [Limbs] does. Most are related: Y is X, its complement or its negation, and may then differ in one limb.
// A carry or a borrow then runs through all the limbs, and a comparison must look at all of them.
func LimbPairs[L limb.Type](n int) *rapid.Generator[Pair[[]L]] {
	limbs := Limbs[L](n)
	return rapid.Custom(func(t *rapid.T) Pair[[]L] {
		x, y := limbs.Draw(t, "x"), limbs.Draw(t, "y")
		relation, unrelated := shape.Even(t, 2), rapid.IntRange(0, 2*n).Draw(t, "unrelated limb")-1
		var borrow L
		for i := range y {
			var negated L
			if negated, borrow = limb.Sub(0, x[i], borrow); i != unrelated {
				y[i] = [...]L{y[i], x[i], ^x[i], negated}[relation]
			}
		}
		return Pair[[]L]{x, y}
	})
}

// drawBits draws at most n bits, in the pattern of [Limbs].
func drawBits[L limb.Type](t *rapid.T, n int) ubig.UBig[L] {
	return ubig.FromLimbs(shape.Limbs[L](t, (n+limb.Bits[L]()-1)/limb.Bits[L]())).LowBits(uint(n))
}

// BigUint generates integers of math/big from 0 up to 2^maxBits − 1. Most have all their 64-bit words, and those are as for [Limbs].
// Now and then the pattern is that of 32-bit words.
func BigUint(maxBits int) *rapid.Generator[*big.Int] {
	checkLimit(maxBits)
	return rapid.Custom(func(t *rapid.T) *big.Int {
		switch shape.Even(t, 3) {
		case 0, 1:
			return drawBits[uint64](t, shape.BitLen(t, maxBits)).Big()
		case 2:
			return drawBits[uint32](t, maxBits).Big()
		}
		return drawBits[uint64](t, maxBits).Big()
	})
}

// BigInt generates the values of [BigUint] with either sign.
func BigInt(maxBits int) *rapid.Generator[*big.Int] {
	magnitudes := BigUint(maxBits)
	return rapid.Custom(func(t *rapid.T) *big.Int {
		x := magnitudes.Draw(t, "magnitude")
		if rapid.Bool().Draw(t, "negative") {
			x.Neg(x)
		}
		return x
	})
}

// Division generates a dividend X of exactly n limbs, and a divisor Y of exactly m limbs whose top limb is not zero. Limbs are lowest first.
//
// Long division guesses each digit of the quotient from the top limbs, and then corrects the guess. These pairs often need each correction: a guess that
// does not fit a limb, one that is too large by one or by two, and the rare one that must add the divisor back. That last needs m ≥ 3.
// It panics with [ubig.ErrDomain] unless 1 ≤ m ≤ n.
func Division[L limb.Type](n, m int) *rapid.Generator[Pair[[]L]] {
	if m < 1 || m > n {
		panic(fault.With(fault.ErrDomain, "a generator's divisor must have from one limb to as many as the dividend"))
	}
	width := limb.Bits[L]()
	return rapid.Custom(func(t *rapid.T) Pair[[]L] {
		// A guess is too large if what is left after its step is nearly the divisor. So the remainder is often that, and the quotient has limbs of all ones.
		y := drawDivisor[L](t, m)
		quotient, remainder := drawBits[L](t, (n-m+1)*width), drawNearEnds(t, y)
		x := quotient.Mul(y).Add(remainder)
		if x.BitLen() > n*width {
			x = quotient.LowBits(uint((n - m) * width)).Mul(y).Add(remainder)
		}
		dividend := make([]L, n)
		copy(dividend, x.Limbs())
		return Pair[[]L]{dividend, y.Limbs()}
	})
}

// drawDivisor gives its pattern to the divisor as it is after the shift that sets its top bit.
func drawDivisor[L limb.Type](t *rapid.T, m int) ubig.UBig[L] {
	y, width := shape.Limbs[L](t, m), limb.Bits[L]()
	switch shape.Even(t, 2) {
	case 2: // a reciprocal of this divisor gives its worst guesses
		y[m-1] = L(shape.Scrambled(t)) >> 4
	case 3: // and the top limb says least about this one
		y[max(m-2, 0)] = ^L(0)
		y[m-1] = 0
	}
	y[m-1] |= 1 << (width - 1)
	if shape.Even(t, 2) == 3 {
		return ubig.FromLimbs(y).Rsh(rapid.UintRange(1, uint(width-1)).Draw(t, "leading zeros"))
	}
	return ubig.FromLimbs(y)
}
