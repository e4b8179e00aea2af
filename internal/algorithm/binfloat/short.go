package binfloat

import (
	"math/bits"

	"github.com/bignum/bignum/internal/kernel/u128"
)

// This file serves numbers that live in registers, as an odd integer of up to two words times a power of two.

// RoundShort is Round for four words. It needs a precision below 128, or an m of two words that is not sticky. Zero gets the exponent 0.
func RoundShort(m u128.Wide, exp int64, sign uint64, sticky bool, prec int, mode Mode) (z u128.Uint, zExp int64, exact bool) {
	z, tail := m.Lo, bit(sticky)
	if !m.Hi.IsZero() { // all below the top 128 bits is less than half of the last place
		n := uint(m.Hi.BitLen())
		tail |= m.Lo.Lsh(u128.Bits - n).Nonzero()
		z, exp = m.Hi.Lsh(u128.Bits-n).Or(m.Lo.Rsh(n)), exp+int64(n)
	}
	if n := z.BitLen() - prec; n > 0 {
		dropped := z.Lsh(uint(u128.Bits - n))
		tail |= dropped.Hi | bit(dropped.Lo != 0)
		z, exp = z.Rsh(uint(n)), exp+int64(n)
		z, _ = z.Add(u128.Word(mode.Increment(sign, z.Lo, tail)))
	} else if z.IsZero() {
		return z, 0, true
	}
	zeros := z.TrailingZeros()
	return z.Rsh(zeros), exp + int64(zeros), tail == 0
}

// DivShort rounds x/y × 2^exp as RoundShort does, for operands that are not zero. It finds one word of the quotient if that will do.
func DivShort(x, y u128.Uint, exp int64, sign uint64, prec int, mode Mode) (z u128.Uint, zExp int64, exact bool) {
	xZeros, yZeros := u128.Bits-x.BitLen(), u128.Bits-y.BitLen()
	x, y = x.Lsh(uint(xZeros)), y.Lsh(uint(yZeros))
	places := uint(63)
	if prec < 63 && x.Lo|y.Lo == 0 {
		q, r := bits.Div64(x.Hi>>1, x.Hi<<63, y.Hi)
		z, exact = u128.Word(q), r == 0
	} else {
		z, places, exact = x.FullQuotient(y)
	}
	return RoundShort(u128.Wide{Lo: z}, exp+int64(yZeros-xZeros)-int64(places), sign, !exact, prec, mode)
}
