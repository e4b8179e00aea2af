package scaled

import (
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/vec"
)

// Every inexact result is an integer m that loses its last digits: by a shift in base 2, and by a
// division in base 10. What they came to is a tail, and the mode's increment does the rest. With
// `sticky`, the true mantissa is more than m and less than m + 1.

// Round returns x with at most prec digits.
func (b Base) Round(x Float, prec int, mode Mode) (z Float, exact bool) {
	if b.Digits(x) <= prec {
		return x, true
	}
	if m, fits := x.Mant().Wide(); fits && tryShort {
		return b.roundWide(x.SignBit(), m, x.Exp(), false, prec, mode)
	}
	var buf integer.Buffer
	var s nat.Stack
	defer s.Free()
	return b.round(&s, x.SignBit(), x.limbs(&buf), x.Exp(), false, prec, mode)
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
	if m, fits := x.Mant().Wide(); fits && tryShort && b == Decimal && canCut(m, n) {
		q, t := cutWide(x.SignBit(), m, int(n), false, mode)
		return assemble(x.SignBit(), integer.WideCompact(q), exp), t == nothing
	}
	return b.roundLongAt(x, n, mode)
}

func (b Base) roundLongAt(x Float, n int64, mode Mode) (z Float, exact bool) {
	var buf integer.Buffer
	var s nat.Stack
	defer s.Free()
	return b.roundOff(&s, x.SignBit(), x.limbs(&buf), x.Exp(), n, false, Unlimited, mode)
}

// round returns ±m × b^exp to prec digits. With `sticky`, m must have more.
func (b Base) round(s *nat.Stack, sign Form, m []piece, exp int64, sticky bool, prec int, mode Mode) (z Float, exact bool) {
	if excess := int64(b.countLimbs(m) - prec); excess > 0 {
		return b.roundOff(s, sign, m, exp, excess, sticky, prec, mode)
	}
	return b.build(sign, m, exp), true
}

// roundOff is the rounding routine. It returns ±m × b^exp without its last n > 0 digits, where m
// has no more than n + prec.
func (b Base) roundOff(s *nat.Stack, sign Form, m []piece, exp, n int64, sticky bool, prec int, mode Mode) (z Float, exact bool) {
	// Past the end of m, each further digit only moves the exponent.
	cut := int(min(n, int64(nat.BitLen(m))+1))
	exp += n - int64(cut)
	if b == Binary {
		t := binaryTail(m, uint(cut)).with(sticky)
		up := mode.increment(sign, t, uint64(nat.Bit(m, uint(cut))))
		return buildBinary(sign, vec.Words(m), exp, uint(cut), up), t == nothing
	}
	kept, t := cutDecimal(s, m, cut)
	if t = t.with(sticky); mode.increment(sign, t, uint64(kept[0])) == 1 {
		vec.Inc(kept, 1)
		if kept := nat.Norm(kept); nat.TrailingZeros(kept) == prec && b.countLimbs(kept) > prec {
			return b.build(sign, pow10(prec-1), exp+int64(cut)+1), false // 99 became 100
		}
	}
	return b.build(sign, nat.Norm(kept), exp+int64(cut)), t == nothing
}

// binaryTail classifies the low n > 0 bits of m.
func binaryTail(m []piece, n uint) tail {
	if len(m) == 0 {
		return nothing
	}
	return tail(2 * nat.Bit(m, n-1)).with(uint(nat.TrailingZeros(m)) < n-1)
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
