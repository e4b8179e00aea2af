package scaled

import (
	"github.com/bignum/bignum/internal/algorithm/binfloat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// RoundWide is RoundWords for a mantissa of four words. It stays in registers if the result has two.
func (b Base) RoundWide(sign Form, m u128.Wide, exp int64, sticky bool, prec int, mode Mode) (z Float, exact bool) {
	if b == Binary {
		if prec >= u128.Bits && (sticky || !m.Hi.IsZero()) {
			return roundBinary(sign, []uint64{m.Lo.Lo, m.Lo.Hi, m.Hi.Lo, m.Hi.Hi}, exp, sticky, prec, mode)
		}
		odd, exp, exact := binfloat.RoundShort(m, exp, uint64(sign), sticky, prec, binfloat.Mode(mode))
		return assemble(sign, integer.ShortCompact(odd), exp), exact
	}
	if m.Hi.IsZero() && holdsDigits(m.Lo, prec) {
		return assemble(sign, integer.ShortCompact(m.Lo), exp), !sticky
	}
	n := m.Digits() - prec
	if n <= 0 {
		return assemble(sign, integer.WideCompact(m), exp), !sticky
	}
	q, rest, ok := m.Cut(uint64(n))
	if !ok || prec > u128.MaxDigits {
		return roundOnStack(sign, []uint64{m.Lo.Lo, m.Lo.Hi, m.Hi.Lo, m.Hi.Hi}, exp, sticky, prec, mode)
	}
	t := tail(rest).with(sticky)
	q, _ = mode.rounded(sign, q, t)
	if q == u128.Pow10(prec) { // 99 became 100
		q, n = u128.Pow10(prec-1), n+1
	}
	return assemble(sign, integer.ShortCompact(q), exp+int64(n)), t == nothing
}

// holdsDigits reports whether m has at most prec decimal digits.
func holdsDigits(m u128.Uint, prec int) bool {
	return prec > u128.MaxDigits || m.Less(u128.Pow10(prec))
}
