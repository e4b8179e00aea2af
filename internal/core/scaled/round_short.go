package scaled

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// roundWide is round for a mantissa of four words. It stays in registers if the result has two.
func (b Base) roundWide(sign Form, m u128.Wide, exp int64, sticky bool, prec int, mode Mode) (z Float, exact bool) {
	if b == Binary {
		return roundWideBinary(sign, m, exp, sticky, prec, mode)
	}
	if m.Hi.IsZero() && holdsDigits(m.Lo, prec) {
		return assemble(sign, integer.ShortCompact(m.Lo), exp), true
	}
	n := m.Digits() - prec
	if n <= 0 {
		return assemble(sign, integer.WideCompact(m), exp), true
	}
	q, rest, ok := m.Cut(uint64(n))
	if !ok || prec > u128.MaxDigits {
		return b.roundWideAsLimbs(sign, m, exp, sticky, prec, mode)
	}
	t := tail(rest).with(sticky)
	q, _ = mode.rounded(sign, q, t)
	if q == u128.Pow10(prec) { // 99 became 100
		q, n = u128.Pow10(prec-1), n+1
	}
	return assemble(sign, integer.ShortCompact(q), exp+int64(n)), t == nothing
}

// RoundShortAbove is RoundAbove for two words.
func (b Base) RoundShortAbove(sign Form, m u128.Uint, exp int64, prec int, mode Mode) (z Float) {
	if b == Binary {
		z, _ = roundWideBinary(sign, u128.Wide{Lo: m}, exp, true, prec, mode)
	} else {
		z, _ = b.roundWide(sign, u128.Wide{Lo: m}, exp, true, prec, mode)
	}
	return z
}

// holdsDigits reports whether m has at most prec decimal digits.
func holdsDigits(m u128.Uint, prec int) bool {
	return prec > u128.MaxDigits || m.Less(u128.Pow10(prec))
}

func roundWideBinary(sign Form, m u128.Wide, exp int64, sticky bool, prec int, mode Mode) (z Float, exact bool) {
	top, t := m.Lo, nothing.with(sticky)
	if !m.Hi.IsZero() {
		if prec >= u128.Bits {
			return Binary.roundWideAsLimbs(sign, m, exp, sticky, prec, mode)
		}
		// All below the top 128 bits is less than half of the last place.
		n := uint(m.Hi.BitLen())
		t |= tail(m.Lo.Lsh(u128.Bits - n).Nonzero())
		top, exp = m.Hi.Lsh(u128.Bits-n).Or(m.Lo.Rsh(n)), exp+int64(n)
	}
	if n := top.BitLen() - prec; n > 0 {
		dropped := top.Lsh(uint(u128.Bits - n))
		t |= tail(dropped.Hi>>63<<1 | u128.Uint{Lo: dropped.Lo, Hi: dropped.Hi << 1}.Nonzero())
		top, exp = top.Rsh(uint(n)), exp+int64(n)
		top, _ = mode.rounded(sign, top, t)
	} else if top.IsZero() {
		return Special(sign), true
	}
	zeros := top.TrailingZeros()
	return assemble(sign, integer.ShortCompact(top.Rsh(zeros)), exp+int64(zeros)), t == nothing
}

func (b Base) roundWideAsLimbs(sign Form, m u128.Wide, exp int64, sticky bool, prec int, mode Mode) (z Float, exact bool) {
	var s nat.Stack
	defer s.Free()
	words := [...]uint64{m.Lo.Lo, m.Lo.Hi, m.Hi.Lo, m.Hi.Hi}
	return b.round(&s, sign, nat.Narrow[piece](words[:]), exp, sticky, prec, mode)
}
