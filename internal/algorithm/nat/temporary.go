package nat

import (
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// These functions leave their results on the stack, so that a formula allocates nothing.

// OfWord returns the limbs of v.
func OfWord[L limb.Type](s *Stack, v uint64) []L {
	w := Take[uint64](s, 1)
	w[0] = v
	return Narrow[L](w)
}

// OfPair returns the limbs of v.
func OfPair[L limb.Type](s *Stack, v u128.Uint) []L {
	w := Take[uint64](s, 2)
	w[0], w[1] = v.Lo, v.Hi
	return Narrow[L](w)
}

// Copy returns a copy of x.
func Copy[L limb.Type](s *Stack, x []L) []L {
	z := Take[L](s, len(x))
	vec.Copy(z, x)
	return z
}

// Sum returns x + y.
func Sum[L limb.Type](s *Stack, x, y []L) []L { return SumIn(Take[L](s, max(len(x), len(y))+1), x, y) }

// Difference returns x − y, for x ≥ y.
func Difference[L limb.Type](s *Stack, x, y []L) []L { return DifferenceIn(Take[L](s, len(x)), x, y) }

// Product returns x·y.
func Product[L limb.Type](s *Stack, x, y []L) []L {
	if len(x) == 0 || len(y) == 0 {
		return nil
	}
	CheckProduct(x, y)
	z := Take[L](s, len(x)+len(y))
	MulInto(z, x, y)
	return Norm(z)
}

// Products returns y·x1 and y·x2, which share the transform of y.
func Products[L limb.Type](s *Stack, y, x1, x2 []L) (z1, z2 []L) {
	if len(y) == 0 {
		return nil, nil
	}
	z1, z2 = Take[L](s, len(y)+len(x1)), Take[L](s, len(y)+len(x2))
	defer s.Release(s.Mark())
	n := max(len(x1), len(x2), 1)
	m := newMultiplier[L](n, len(y), n+len(y))
	m.storeOnStack(s, y)
	times := func(z, x []L) []L {
		if len(x) == 0 {
			return nil
		}
		m.mul(s, z, x, y)
		return Norm(z)
	}
	return times(z1, x1), times(z2, x2)
}

// Quotient returns ⌊x/y⌋, for y ≠ 0.
func Quotient[L limb.Type](s *Stack, x, y []L) []L {
	if len(x) < len(y) {
		return nil
	}
	q := Take[L](s, len(x)-len(y)+1)
	DivTo(s, q, x, y)
	return Norm(q)
}

// Remainder returns x mod y, for y ≠ 0. That may be x itself.
func Remainder[L limb.Type](s *Stack, x, y []L) []L {
	if Cmp(x, y) < 0 {
		return x
	}
	r := Take[L](s, len(y))
	if len(y) == 1 && limb.Bits[L]() == 64 {
		r[0] = L(ModWord(vec.Words(x), uint64(y[0])))
		return Norm(r)
	}
	mark := s.Mark()
	DivModTo(s, Take[L](s, len(x)-len(y)+1), r, x, y)
	s.Release(mark)
	return Norm(r)
}

// ShiftedUp returns x·2^n.
func ShiftedUp[L limb.Type](s *Stack, x []L, n uint) []L {
	whole, rest := SplitBits[L](n)
	z := Take[L](s, whole+len(x)+1)
	vec.Clear(z[:whole])
	z[len(z)-1] = vec.Lsh(z[whole:len(z)-1], x, rest)
	return Norm(z)
}

// ShiftedDown returns ⌊x/2^n⌋.
func ShiftedDown[L limb.Type](s *Stack, x []L, n uint) []L {
	whole, rest := SplitBits[L](n)
	if whole >= len(x) {
		return nil
	}
	z := Take[L](s, len(x)-whole)
	vec.Rsh(z, x[whole:], rest)
	return Norm(z)
}

// LowBits returns x mod 2^n. That may be x itself.
func LowBits[L limb.Type](s *Stack, x []L, n uint) []L {
	whole, rest := SplitBits[L](n)
	if whole >= len(x) {
		return x
	}
	z := Take[L](s, whole+1)
	vec.Copy(z, x)
	z[whole] &= 1<<rest - 1
	return Norm(z)
}
