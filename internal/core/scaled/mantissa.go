package scaled

import (
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A piece is a limb of a mantissa that goes the long way.
type piece = limb.Default

// tryShort says whether operations try two words first. A debuglimb build sends even the shortest
// values through the algorithms and their checks.
const tryShort = !limb.Debug

// widened returns the mantissa of x times b^n, and true if x is short and n is too. That is then
// below 2^255.
func (b Base) widened(x Float, n int64) (u128.Wide, bool) {
	m, short := x.mant.Short()
	if b == Binary {
		return m.Widened(uint(n)), tryShort && short && uint64(n) < u128.Bits
	}
	if uint64(n) > u128.MaxDigits {
		return u128.Wide{}, false
	}
	return m.Mul(u128.Pow10(int(n))), tryShort && short
}

// limbs returns the mantissa of a decimal, for reading only, using buf for a short one.
func (x Float) limbs(buf *integer.Buffer) []piece { return integer.AsLimbs[piece](x.mant.Words(buf)) }

// unpadded is limbs for either base.
func (x Float) unpadded(s *nat.Stack, buf *integer.Buffer) []piece {
	if x.mant.Padding() == 0 {
		return x.limbs(buf)
	}
	return nat.ShiftedDown(s, x.limbs(buf), x.mant.Padding())
}

func pow10(n int) []piece { return integer.AsLimbs[piece](digits.Pow10(n)) }

// scaledUp returns m × b^n, which may be m itself.
func (b Base) scaledUp(s *nat.Stack, m []piece, n int64) []piece {
	if n == 0 || len(m) == 0 {
		return m
	}
	fault.CheckBits(uint64(n))
	if b == Binary {
		return nat.ShiftedUp(s, m, uint(n))
	}
	return nat.Product(s, m, pow10(int(n)))
}

// scaledWithRoom returns m × 10^n in new limbs, with high zeros that leave room to add otherLen limbs.
func scaledWithRoom(s *nat.Stack, m []piece, n int64, otherLen int) []piece {
	if len(m) == 0 || n == 0 {
		z := nat.Take[piece](s, max(len(m), otherLen)+1)
		nat.Assign(z, m)
		return z
	}
	fault.CheckBits(uint64(n))
	power := pow10(int(n))
	used := len(m) + len(power)
	z := nat.Take[piece](s, max(used, otherLen)+1)
	nat.MulInto(z[:used], m, power)
	vec.Clear(z[used:])
	return z
}

// build returns ±m × b^exp, in words of its own.
func (b Base) build(sign Form, m []piece, exp int64) Float {
	if b == Binary {
		z, _ := roundBinary(sign, integer.AsWords(m), exp, false, Unlimited, ToZero)
		return z
	}
	return assemble(sign, integer.CopyCompact(integer.AsWords(m)), exp)
}
