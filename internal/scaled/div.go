package scaled

import (
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/u128"
)

// Div returns x/y to prec digits. An exact decimal quotient has the scale nearest to that of x less
// that of y. It panics if y is 0.
func (b Base) Div(x, y Float, prec int, mode Mode) (z Float, exact bool) {
	sign, ideal := x.SignBit()^y.SignBit(), x.Exp()-y.Exp()
	if y.IsZero() {
		panic(fault.ErrDivByZero)
	}
	if x.IsZero() {
		return b.Zero(sign, ideal), true
	}
	xDigits, yDigits := b.Digits(x), b.Digits(y)
	// A quotient that ends does so within these digits, since 1/2^k = 5^k/10^k.
	if enough := int64(xDigits) + 3*int64(yDigits); int64(prec/8) > enough+100 {
		if z, exact = b.Div(x, y, int(enough), ToZero); exact {
			return z, true
		}
	}
	shift := int64(max(prec+1+yDigits-xDigits, 0))
	dividend, ok := b.widened(x, shift)
	if divisor, short := y.mant.Short(); ok && short && dividend.Hi.Less(divisor) {
		q, r := dividend.DivMod(divisor)
		z, exact = b.roundWide(sign, u128.Wide{Lo: q}, ideal-shift, !r.IsZero(), prec, mode)
	} else {
		var s nat.Stack
		defer s.Free()
		q, sticky := b.quotient(&s, x, y, shift)
		z, exact = b.round(&s, sign, q, ideal-shift, sticky, prec, mode)
	}
	if exact {
		z = b.reduceTo(z, ideal)
	}
	return z, exact
}

// DivAt returns x/y rounded to a multiple of b^exp, for y ≠ 0. A decimal has that exponent. The
// caller must know that the quotient is not too long.
func (b Base) DivAt(x, y Float, exp int64, mode Mode) (z Float, exact bool) {
	if b == Decimal {
		if z, exact, ok := DivShortAt(x, y, exp, mode); ok {
			return z, exact
		}
	}
	return b.divLongAt(x, y, exp, mode)
}

// DivShortAt is DivAt for any decimals, if two words will do. They never do for an infinity, NaN
// or a zero divisor.
func DivShortAt(x, y Float, exp int64, mode Mode) (z Float, exact, ok bool) {
	m, xShort := x.mant.Short()
	divisor, yShort := y.mant.Short()
	sign, shift := x.SignBit()^y.SignBit(), x.Exp()-y.Exp()-exp
	if !tryShort || !xShort || !yShort || uint64(shift) > u128.MaxDigits || !x.IsFinite() {
		return z, false, false
	}
	dividend := m.Mul(u128.Pow10(int(shift)))
	if !dividend.Hi.Less(divisor) {
		return z, false, false
	}
	q, r := dividend.DivMod(divisor)
	t := tail(u128.RestOf(r, divisor))
	q, carry := q.Add(u128.Word(mode.increment(sign, t, q.Lo)))
	return assemble(sign, integer.ShortCompact(q), exp), t == nothing, carry == 0
}

// divLongAt finds at least one digit too many, and rounds that off.
func (b Base) divLongAt(x, y Float, exp int64, mode Mode) (z Float, exact bool) {
	var s nat.Stack
	defer s.Free()
	ideal := x.Exp() - y.Exp()
	shift := max(ideal-exp+1, 0)
	q, sticky := b.quotient(&s, x, y, shift)
	return b.roundOff(&s, x.SignBit()^y.SignBit(), q, ideal-shift, exp-(ideal-shift), sticky, Unlimited, mode)
}

// quotient divides the mantissa of x, times b^shift, by that of y, and reports a remainder.
func (b Base) quotient(s *nat.Stack, x, y Float, shift int64) (q []piece, sticky bool) {
	var xBuf, yBuf integer.Buffer
	dividend, divisor := b.scaledUp(s, x.limbs(&xBuf), shift), y.limbs(&yBuf)
	if len(dividend) < len(divisor) {
		return nil, len(dividend) > 0
	}
	q = nat.Take[piece](s, len(dividend)-len(divisor)+1)
	sticky = !nat.DivTo(s, q, dividend, divisor)
	return nat.Norm(q), sticky
}
