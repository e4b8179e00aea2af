package scaled

import (
	"github.com/bignum/bignum/internal/algorithm/binfloat"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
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
	if m, short := x.mant.Short(); short && y.IsShort() && b == Binary && prec < u128.Bits && tryShort {
		n, _ := y.mant.Short()
		q, exp, exact := binfloat.DivShort(m, n, ideal, uint64(sign), prec, binfloat.Mode(mode))
		return assemble(sign, integer.ShortCompact(q), exp), exact
	}
	xDigits, yDigits := b.Digits(x), b.Digits(y)
	// A quotient that ends does so within these digits, since 1/2^k = 5^k/10^k.
	if enough := int64(xDigits) + 3*int64(yDigits); int64(prec/8) > enough+100 {
		if z, exact = b.Div(x, y, int(enough), ToZero); exact {
			return z, true
		}
	}
	if b == Binary {
		return divBinary(x, y, prec, mode)
	}
	shift := int64(max(prec+1+yDigits-xDigits, 0))
	dividend, ok := b.widened(x, shift)
	if divisor, short := y.mant.Short(); ok && short && dividend.Hi.Less(divisor) {
		q, r := dividend.DivMod(divisor)
		z, exact = b.RoundWide(sign, u128.Wide{Lo: q}, ideal-shift, !r.IsZero(), prec, mode)
	} else {
		var buf integer.Buffer
		var s nat.Stack
		defer s.Free()
		q, sticky := quotient(&s, x.limbs(&buf), y, shift)
		z, exact = roundDecimal(&s, sign, q, ideal-shift, sticky, prec, mode)
	}
	if exact {
		z = b.ReduceTo(z, ideal)
	}
	return z, exact
}

// DivAt returns x/y rounded to a multiple of b^exp, for y ≠ 0. A decimal has that exponent. The
// caller must know that the quotient is not too long.
func (b Base) DivAt(x, y Float, exp int64, mode Mode) (z Float, exact bool) {
	if b == Binary {
		return divBinaryAt(x, y, exp, mode)
	}
	if z, exact, ok := DivShortAt(x, y, exp, mode); ok {
		return z, exact
	}
	var buf integer.Buffer
	var s nat.Stack
	defer s.Free()
	return divLongAt(&s, x.term(&buf), y, exp, mode)
}

// DivShortAt is DivAt for any decimals, if two words will do. They never do for an infinity, NaN
// or a zero divisor.
func DivShortAt(x, y Float, exp int64, mode Mode) (z Float, exact, ok bool) {
	m, xShort := x.mant.Short()
	divisor, yShort := y.mant.Short()
	sign, shift := x.SignBit()^y.SignBit(), x.Exp()-y.Exp()-exp
	if !tryShort || !xShort || !yShort || !x.IsFinite() {
		return z, false, false
	}
	q, rest, ok := m.ScaledDiv(uint64(shift), divisor)
	q, fits := mode.rounded(sign, q, tail(rest))
	return assemble(sign, integer.ShortCompact(q), exp), rest == 0, ok && fits
}

// MulDivAt returns x·y/z for decimals, with the exponent exp. It panics if z is 0.
func MulDivAt(x, y, z Float, exp int64, mode Mode) Float {
	if z.IsZero() {
		panic(fault.ErrDivByZero)
	}
	var xBuf, yBuf integer.Buffer
	var s nat.Stack
	defer s.Free()
	product := nat.Product(&s, x.limbs(&xBuf), y.limbs(&yBuf))
	q, _ := divLongAt(&s, term{x.SignBit() ^ y.SignBit(), integer.AsWords(product), x.Exp() + y.Exp()}, z, exp, mode)
	return q
}

// divLongAt finds at least one digit too many, and rounds that off.
func divLongAt(s *nat.Stack, x term, y Float, exp int64, mode Mode) (z Float, exact bool) {
	ideal := x.exp - y.Exp()
	shift := max(ideal-exp+1, 0)
	q, sticky := quotient(s, integer.AsLimbs[piece](x.words), y, shift)
	return roundOff(s, x.sign^y.SignBit(), q, ideal-shift, exp-(ideal-shift), sticky, Unlimited, mode)
}

// quotient divides m × 10^shift by the mantissa of y, and reports a remainder.
func quotient(s *nat.Stack, m []piece, y Float, shift int64) (q []piece, sticky bool) {
	var buf integer.Buffer
	dividend, divisor := Decimal.scaledUp(s, m, shift), y.limbs(&buf)
	if len(dividend) < len(divisor) {
		return nil, len(dividend) > 0
	}
	q = nat.Take[piece](s, len(dividend)-len(divisor)+1)
	sticky = !nat.DivTo(s, q, dividend, divisor)
	return nat.Norm(q), sticky
}
