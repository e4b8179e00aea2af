package scaled

import (
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// Every inexact result is an integer m that loses its last digits. Package binfloat sees to that in base 2. In
// base 10 they go by a division. What they came to is a tail, and the mode's increment does the rest. With
// `sticky`, the true mantissa is more than m and less than m + 1.

// Round returns x with at most prec digits.
func (b Base) Round(x Float, prec int, mode Mode) (z Float, exact bool) {
	if b.Digits(x) <= prec {
		return x, true
	}
	if m, short := x.mant.Short(); short && tryShort {
		return b.RoundWide(x.SignBit(), u128.Wide{Lo: m}, x.Exp(), false, prec, mode)
	}
	var buf integer.Buffer
	return b.RoundWords(x.SignBit(), x.mant.Words(&buf), x.Exp()-int64(x.mant.Padding()), false, prec, mode)
}

// RoundWords returns ±m × b^exp to prec digits, for an m in normal form. With `sticky`, m must have more, unless the mode is ToZero.
func (b Base) RoundWords(sign Form, m []uint64, exp int64, sticky bool, prec int, mode Mode) (z Float, exact bool) {
	if cut := len(m) - 3; b == Binary && prec < u128.Bits && cut > 0 { // three words hold the result and its rounding bit
		m, exp, sticky = m[cut:], exp+64*int64(cut), sticky || len(nat.Norm(m[:cut])) > 0
	}
	switch {
	case len(m) <= 4 && tryShort:
		return b.RoundWide(sign, u128.Wide{Lo: nat.Pair(m), Hi: nat.Pair(m[min(len(m), 2):])}, exp, sticky, prec, mode)
	case b == Binary:
		return roundBinary(sign, m, exp, sticky, prec, mode)
	}
	return roundOnStack(sign, m, exp, sticky, prec, mode)
}

func roundOnStack(sign Form, m []uint64, exp int64, sticky bool, prec int, mode Mode) (z Float, exact bool) {
	var s nat.Stack
	defer s.Free()
	return roundDecimal(&s, sign, integer.AsLimbs[piece](nat.Norm(m)), exp, sticky, prec, mode)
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

// roundDecimal returns ±m × 10^exp to prec digits. With `sticky`, m must have more, unless the mode is ToZero.
func roundDecimal(s *nat.Stack, sign Form, m []piece, exp int64, sticky bool, prec int, mode Mode) (z Float, exact bool) {
	if excess := int64(digits.Count(integer.AsWords(m)) - prec); excess > 0 {
		return roundOff(s, sign, m, exp, excess, sticky, prec, mode)
	}
	return Decimal.build(sign, m, exp), !sticky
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
		if kept := nat.Norm(kept); nat.TrailingZeros(kept) == prec && digits.Count(integer.AsWords(kept)) > prec {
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
