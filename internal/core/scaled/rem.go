package scaled

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
)

// Rem returns x − n·y exactly, for y ≠ 0, where n is x/y truncated, or rounded to nearest even. A zero
// has the sign of x. The exponent of y must not lie far above the leading digit of x.
func (b Base) Rem(x, y Float, nearest bool) Float {
	var xBuf, yBuf integer.Buffer
	var s nat.Stack
	defer s.Free()
	exp := min(x.Exp(), y.Exp())
	divisor := b.scaledUp(&s, y.unpadded(&s, &yBuf), y.Exp()-exp)

	// Working modulo 2y keeps the parity of the quotient.
	twice := nat.Sum(&s, divisor, divisor)
	r := x.unpadded(&s, &xBuf)
	if gap := x.Exp() - exp; gap <= int64(nat.BitLen(twice)) {
		r = b.scaledUp(&s, r, gap)
	} else {
		r = nat.Product(&s, r, b.powerModulo(&s, uint64(gap), twice))
	}
	r = nat.Remainder(&s, r, twice)
	odd := nat.Cmp(r, divisor) >= 0
	if odd {
		r = nat.Difference(&s, r, divisor)
	}
	other := nat.Difference(&s, divisor, r)
	if order := nat.Cmp(r, other); nearest && (order > 0 || order == 0 && odd) {
		return b.build(x.SignBit()^Minus, other, exp)
	}
	return b.build(x.SignBit(), r, exp)
}

// powerModulo returns b^n mod m, for m > 1, in time that follows log n: the gap between two
// exponents may be vast.
func (b Base) powerModulo(s *nat.Stack, n uint64, m []piece) []piece {
	z := nat.Take[piece](s, len(m))[:1]
	z[0] = 1
	radix := nat.OfWord[piece](s, uint64(b.Radix()))
	for bit, mark := bits.Len64(n)-1, s.Mark(); bit >= 0; bit-- {
		power := nat.Product(s, z, z)
		if n>>bit&1 == 1 {
			power = nat.Product(s, power, radix)
		}
		z = append(z[:0], nat.Remainder(s, power, m)...)
		s.Release(mark)
	}
	return z
}
