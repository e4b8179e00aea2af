package gen

import (
	"math/big"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

// Below generates the numbers from 0 to m − 1, for arithmetic modulo m. It favours these:
//
//   - numbers next to 0 and next to m;
//   - numbers such as (m + 1)/2, of which a small multiple is next to a multiple of m;
//   - small multiples of the least power of the limb base above m, which are the small numbers in Montgomery's form, and their negatives;
//   - the patterns of [Limbs].
//
// They shrink to the simplest of their kind, such as 0, 1 or m − 1. It panics with [ubig.ErrDivByZero] if m is 0.
func Below[L limb.Type](m ubig.UBig[L]) *rapid.Generator[ubig.UBig[L]] {
	if m.IsZero() {
		panic(fault.With(fault.ErrDivByZero, "a generator's modulus is zero"))
	}
	montgomeryOne := ubig.From[L](1).Lsh(uint(len(m.Limbs()) * limb.Bits[L]())).Mod(m)
	return rapid.Custom(func(t *rapid.T) ubig.UBig[L] {
		switch kind := shape.Even(t, 4); {
		case kind < 7:
			return drawNearEnds(t, m)
		case kind < 10:
			parts := 2 + drawSmall(t)
			edge, _ := m.MulUint64(rapid.Uint64Range(1, parts-1).Draw(t, "part")).DivModUint64(parts)
			return edge.AddUint64(uint64(shape.Even(t, 1))).Mod(m)
		case kind < 14:
			return montgomeryOne.MulUint64(1 + drawSmall(t)).Mod(m)
		}
		return montgomeryOne.MulUint64(1 + drawSmall(t)).Mul(m.SubUint64(1)).Mod(m)
	})
}

// BigBelow is [Below] for the integers of math/big, with 64-bit limbs. It panics with [ubig.ErrNegative] if m < 0.
func BigBelow(m *big.Int) *rapid.Generator[*big.Int] {
	return rapid.Map(Below(ubig.FromBig[uint64](m)), ubig.UBig[uint64].Big)
}

// NearMultiple generates numbers of at most maxBits bits for a reduction modulo m. Each is a multiple of m plus a number of [Below], so it is
// often a multiple of m or next to one. It panics with [ubig.ErrDivByZero] if m is 0.
func NearMultiple[L limb.Type](m ubig.UBig[L], maxBits int) *rapid.Generator[ubig.UBig[L]] {
	checkLimit(maxBits)
	remainders := Below(m)
	return rapid.Custom(func(t *rapid.T) ubig.UBig[L] {
		pattern := drawBits[L](t, maxBits)
		x := pattern.Sub(pattern.Mod(m)).Add(remainders.Draw(t, "remainder"))
		if x.BitLen() > maxBits || shape.Even(t, 2) == 3 {
			return pattern
		}
		return x
	})
}

// drawSmall is mostly 0 or 1.
func drawSmall(t *rapid.T) uint64 { return [...]uint64{0, 1, 0, 1, 0, 1, 2, 6}[shape.Even(t, 3)] }

// drawNearEnds draws a number below m whose distance from one end of the range is small, or has the pattern of [Limbs].
func drawNearEnds[L limb.Type](t *rapid.T, m ubig.UBig[L]) ubig.UBig[L] {
	distance := ubig.From[L](drawSmall(t))
	if shape.Even(t, 3) > 4 {
		distance = drawBits[L](t, m.BitLen())
	}
	if distance = distance.Mod(m); rapid.Bool().Draw(t, "from the top") {
		return m.SubUint64(1).Sub(distance)
	}
	return distance
}
