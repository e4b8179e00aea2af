package scaled

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// Every inexact result is an integer m that loses its last digits: by a shift in base 2, and by a
// division in base 10. What they came to is a tail, and the mode's increment does the rest. With
// `sticky`, the true mantissa is more than m and less than m + 1.

// Round returns x with at most prec digits.
func (b Base) Round(x Float, prec int, mode Mode) (z Float, exact bool) {
	if b.Digits(x) <= prec {
		return x, true
	}
	var buf integer.Buffer
	if b == Binary {
		m, exp := x.Stored()
		return roundBinary(x.SignBit(), m.Words(&buf), exp, false, prec, mode)
	}
	if m, fits := x.Mant().Wide(); fits && tryShort {
		return b.roundWide(x.SignBit(), m, x.Exp(), false, prec, mode)
	}
	var s nat.Stack
	defer s.Free()
	return b.round(&s, x.SignBit(), x.limbs(&buf), x.Exp(), false, prec, mode)
}

// RoundAbove returns the rounding of a magnitude between m and m + 1 times b^exp. Unless the mode is ToZero,
// m must have more than prec digits.
func (b Base) RoundAbove(s *nat.Stack, sign Form, m []uint64, exp int64, prec int, mode Mode) (z Float) {
	if b == Binary {
		z, _ = roundBinary(sign, m, exp, true, prec, mode)
		return z
	}
	if len(m) > 4 || prec >= u128.Bits || !tryShort {
		z, _ = b.round(s, sign, integer.AsLimbs[piece](m), exp, true, prec, mode)
		return z
	}
	var w [4]uint64
	copy(w[:], m)
	z, _ = b.roundWide(sign, u128.Wide{Lo: u128.Uint{Lo: w[0], Hi: w[1]}, Hi: u128.Uint{Lo: w[2], Hi: w[3]}}, exp, true, prec, mode)
	return z
}

// RoundAt returns x rounded to a multiple of b^exp. It drops digits and never adds any. An
// infinity or NaN stays as it is.
func (b Base) RoundAt(x Float, exp int64, mode Mode) (z Float, exact bool) {
	if x.Exp() >= exp || !x.IsFinite() {
		return x, true
	}
	n := checkExp(exp) - x.Exp()
	if mode > ToPositiveInf {
		panic(ErrMode)
	}
	if b == Binary {
		return roundBinaryAt(x, exp, mode)
	}
	low, fits := x.mant.Short()
	m := u128.Wide{Lo: low}
	if !fits {
		m, fits = x.Mant().Wide()
	}
	if fits && tryShort {
		q, rest, ok := m.Cut(uint64(n))
		if q, fits := mode.rounded(x.SignBit(), q, tail(rest)); ok && fits {
			return assemble(x.SignBit(), integer.ShortCompact(q), exp), rest == 0
		}
	}
	return roundLongAt(x, n, mode)
}

func roundLongAt(x Float, n int64, mode Mode) (z Float, exact bool) {
	var buf integer.Buffer
	var s nat.Stack
	defer s.Free()
	return roundOff(&s, x.SignBit(), x.limbs(&buf), x.Exp(), n, false, Unlimited, mode)
}

// round returns ±m × b^exp to prec digits. With `sticky`, m must have more.
func (b Base) round(s *nat.Stack, sign Form, m []piece, exp int64, sticky bool, prec int, mode Mode) (z Float, exact bool) {
	if b == Binary {
		return roundBinary(sign, integer.AsWords(m), exp, sticky, prec, mode)
	}
	if excess := int64(countDigits(m) - prec); excess > 0 {
		return roundOff(s, sign, m, exp, excess, sticky, prec, mode)
	}
	return b.build(sign, m, exp), true
}

// roundOff is the rounding routine for decimals. It returns ±m × 10^exp without its last n > 0 digits, where m
// has no more than n + prec.
func roundOff(s *nat.Stack, sign Form, m []piece, exp, n int64, sticky bool, prec int, mode Mode) (z Float, exact bool) {
	// Past the end of m, each further digit only moves the exponent.
	cut := int(min(n, int64(nat.BitLen(m))+1))
	exp += n - int64(cut)
	kept, t := cutDecimal(s, m, cut)
	t = t.with(sticky)
	if mode.increment(sign, t, uint64(nat.Bit(kept, 0))) == 1 {
		vec.Inc(kept, 1)
		if kept := nat.Norm(kept); nat.TrailingZeros(kept) == prec && countDigits(kept) > prec {
			return Decimal.build(sign, pow10(prec-1), exp+int64(cut)+1), false // 99 became 100
		}
	}
	return Decimal.build(sign, nat.Norm(kept), exp+int64(cut)), t == nothing
}

// cutDecimal returns ⌊m/10^n⌋, for n > 0, with a high zero limb, and what that drops.
func cutDecimal(s *nat.Stack, m []piece, n int) ([]piece, tail) {
	unit := pow10(n)
	q := nat.Take[piece](s, max(len(m)-len(unit), 0)+2)
	q[0], q[len(q)-1] = 0, 0
	r := m
	if len(m) >= len(unit) {
		r = nat.Take[piece](s, len(unit))
		nat.DivModTo(s, q[:len(q)-1], r, m, unit)
		r = nat.Norm(r)
	}
	if len(r) == 0 {
		return q, nothing
	}
	return q, tail(int(half) + nat.Cmp(r, nat.Difference(s, unit, r)))
}

// WithSticky marks z, which was truncated to prec digits, with a further digit if
// that lost anything. It then rounds to fewer digits as the true value would.
func (b Base) WithSticky(z Float, prec int, exact bool) Float {
	if !exact {
		z, _ = b.Add(z, Unit(b.LeadingExp(z)-int64(prec)).WithSign(z.SignBit()), prec+1, ToZero)
	}
	return z
}
