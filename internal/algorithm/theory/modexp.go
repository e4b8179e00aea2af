package theory

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// ModExp returns x^e modulo m ≠ 0, which may be x itself.
//
// A modulus is an odd number times a power of two. Each of those has a way to multiply that needs no division, and the
// Chinese remainder theorem joins their two results.
func ModExp[L limb.Type](s *nat.Stack, x, e, m []L) []L {
	twos := uint(nat.TrailingZeros(m))
	switch {
	case len(e) == 0:
		return nat.Remainder(s, nat.OfWord[L](s, 1), m)
	case nat.BitLen(x) <= 1:
		return nat.Remainder(s, x, m)
	case int(twos) == nat.BitLen(m)-1 && dividingSteps(x, e, m) > 0:
		return powerModTwos(s, x, e, twos)
	case divisionWins(x, e, m, int(twos)):
		return powerByDivision(s, x, e, m)
	case twos == 0:
		return powerModOdd(s, x, e, m)
	}
	odd := nat.ShiftedDown(s, m, twos)
	return joinResidues(s, powerModOdd(s, x, e, odd), odd, powerModTwos(s, x, e, twos), twos)
}

// divisionWins compares the costs in squares modulo m. A square with its division takes about two of those, or three if m is short.
// A ring works only on the odd part of m, and to enter it and leave it takes about four.
func divisionWins[L limb.Type](x, e, m []L, twos int) bool {
	step, size := int64(2), int64(nat.BitLen(m))
	if len(m) <= vec.MaxMulRedcLen {
		step = 3
	}
	return (step*int64(dividingSteps(x, e, m))-4)*size <= int64(nat.BitLen(e)-1)*(size-int64(twos))
}

// dividingSteps estimates how many squarings give a number above m. The first ones do not, if x is much shorter than m.
func dividingSteps[L limb.Type](x, e, m []L) int {
	growing := max(bits.Len(uint(nat.BitLen(m)))-bits.Len(uint(nat.BitLen(x)))-1, 0)
	return nat.BitLen(e) - 1 - growing
}

// powerByDivision prepares nothing, and works at the true length of each power.
func powerByDivision[L limb.Type](s *nat.Stack, x, e, m []L) []L {
	if limb.Bits[L]() == 64 && len(m) == 1 && len(e) == 1 && !limb.Debug {
		word := uint64(m[0])
		return nat.OfWord[L](s, ModExp64(nat.ModWord(vec.Words(x), word), uint64(e[0]), word))
	}
	base, room := nat.Remainder(s, x, m), nat.Take[L](s, len(m))
	power := base
	for bit := nat.BitLen(e) - 2; bit >= 0; bit-- {
		switch {
		case nat.Bit(e, uint(bit)) == 0:
			power = mulMod(s, room, power, power, m)
		case len(m) <= vec.MaxMulRedcLen: // a longer product costs less than setting up a second division
			power = mulMod(s, room, nat.Product(s, power, power), base, m)
		default:
			power = mulMod(s, room, mulMod(s, room, power, power, m), base, m)
		}
	}
	return power
}

// mulMod returns x·y mod m in z, which is as long as m.
func mulMod[L limb.Type](s *nat.Stack, z, x, y, m []L) []L {
	if len(x) == 0 || len(y) == 0 {
		return nil
	}
	mark := s.Mark()
	product := nat.Take[L](s, len(x)+len(y))
	nat.MulTo(s, product, x, y)
	if product = nat.Norm(product); len(product) < len(m) {
		z = z[:vec.Copy(z, product)]
	} else {
		nat.DivModTo(s, product[:len(product)-len(m)+1], z, product, m)
	}
	s.Release(mark)
	return nat.Norm(z)
}

// powerModOdd returns x^e modulo an odd m > 1, for e ≠ 0.
func powerModOdd[L limb.Type](s *nat.Stack, x, e, m []L) []L {
	if limb.Bits[L]() == 64 && len(m) == 1 && !limb.Debug {
		word := uint64(m[0])
		return nat.OfWord[L](s, u128.OddExpWord(nat.ModWord(vec.Words(x), word), vec.Words(e), word))
	}
	r := oddRing(s, m)
	return r.power(s, x, e)
}

// powerModTwos returns x^e modulo 2^twos, for x ≠ 0 and e ≠ 0.
func powerModTwos[L limb.Type](s *nat.Stack, x, e []L, twos uint) []L {
	if x[0]%2 == 1 { // its order divides 2^twos
		e = nat.LowBits(s, e, twos)
	} else if nat.BitLen(e) > 64 || nat.Word(e, 0) > uint64(twos)/uint64(nat.TrailingZeros(x)) {
		return nil
	}
	if len(e) == 0 {
		return nat.LowBits(s, nat.OfWord[L](s, 1), twos)
	}
	if twos <= u128.Bits && !limb.Debug {
		return nat.OfPair[L](s, nat.Pair(x).WrappedPow(nat.Pair(e)).LowBits(twos))
	}
	r := wrappingRing[L](s, nat.LimbsFor[L](uint64(twos)))
	return nat.LowBits(s, r.power(s, x, e), twos)
}

// joinResidues returns the least number that leaves a modulo `odd`, and b modulo 2^twos. That is a + odd·t, where t ≡ (a − b)·(−1/odd).
func joinResidues[L limb.Type](s *nat.Stack, a, odd, b []L, twos uint) []L {
	n := nat.LimbsFor[L](uint64(twos))
	gap, t := nat.Take[L](s, n), nat.Take[L](s, n)
	nat.Assign(gap, a)
	vec.SubFrom(gap, b)
	nat.MulLow(s, t, gap, negatedInverse(s, odd, n))
	t[n-1] &= ^L(0) >> (uint(n*limb.Bits[L]()) - twos)
	z := nat.Take[L](s, n+len(odd))
	nat.MulTo(s, z, odd, t)
	vec.AddInto(z, a)
	return nat.Norm(z)
}

// ModExp64 returns x^e mod m, for m ≠ 0.
func ModExp64(x, e, m uint64) uint64 {
	if m%2 == 1 && e > 255 {
		return u128.OddExpWord(x, []uint64{e}, m)
	}
	if e == 0 {
		return 1 % m
	}
	if x >= m {
		x %= m
	}
	z := x
	for bit := bits.Len64(e) - 2; bit >= 0; bit-- {
		if z = mulMod64(z, z, m); e>>bit%2 == 1 {
			z = mulMod64(z, x, m)
		}
	}
	return z
}

func mulMod64(x, y, m uint64) uint64 {
	hi, lo := bits.Mul64(x, y)
	_, r := bits.Div64(hi, lo, m)
	return r
}
