package scaled

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/binfloat"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// Mul returns x·y to prec digits.
func (b Base) Mul(x, y Float, prec int, mode Mode) (z Float, exact bool) {
	m, xShort := x.mant.Short()
	n, yShort := y.mant.Short()
	if short := xShort && yShort && tryShort; !short && b == Binary {
		return mulBinary(x, y, prec, mode)
	} else if !short {
		return mulDecimal(x, y, prec, mode)
	}
	sign, exp := x.SignBit()^y.SignBit(), x.Exp()+y.Exp()
	if b == Binary {
		if product := m.Mul(n); prec < u128.Bits || product.Hi.IsZero() {
			odd, exp, exact := binfloat.RoundShort(product, exp, uint64(sign), false, prec, binfloat.Mode(mode))
			return assemble(sign, integer.ShortCompact(odd), exp), exact
		}
		return b.RoundWide(sign, m.Mul(n), exp, false, prec, mode)
	}
	if m.Hi|n.Hi == 0 {
		if product := u128.Product(m.Lo, n.Lo); holdsDigits(product, prec) {
			return assemble(sign, integer.ShortCompact(product), exp), true
		}
	}
	if prec == Unlimited {
		return assemble(sign, integer.WideCompact(m.Mul(n)), exp), true
	}
	return b.RoundWide(sign, m.Mul(n), exp, false, prec, mode)
}

// MulAt returns the product of decimals with the exponent exp, rounded or padded.
func MulAt(x, y Float, exp int64, mode Mode) Float {
	m, xShort := x.mant.Short()
	n, yShort := y.mant.Short()
	if sign := x.SignBit() ^ y.SignBit(); xShort && yShort && tryShort {
		q, rest, ok := m.Mul(n).Cut(uint64(exp - x.Exp() - y.Exp()))
		if q, fits := mode.rounded(sign, q, tail(rest)); ok && fits {
			return assemble(sign, integer.ShortCompact(q), exp)
		}
	}
	return MulDivAt(x, y, One(), exp, mode)
}

// minInPlaceLen is the length from which an exact product or power is made where it stays, and not copied
// there, at the price of a second allocation.
const minInPlaceLen = 64

func mulDecimal(x, y Float, prec int, mode Mode) (z Float, exact bool) {
	var xBuf, yBuf integer.Buffer
	m, n := x.limbs(&xBuf), y.limbs(&yBuf)
	sign, exp := x.SignBit()^y.SignBit(), x.Exp()+y.Exp()
	if prec == Unlimited && len(m)+len(n) >= minInPlaceLen {
		return Decimal.New(sign, integer.Own(integer.AsWords(nat.Mul(m, n))), exp), true
	}
	var s nat.Stack
	defer s.Free()
	return roundDecimal(&s, sign, nat.Product(&s, m, n), exp, false, prec, mode)
}

// Pow returns x^n exactly, with 0^0 = 1.
func (b Base) Pow(x Float, n uint64) Float {
	if overflow, size := bits.Mul64(integer.Abs(x.Exp()), n); overflow != 0 || size > MaxExp {
		panic(ErrExponent)
	}
	sign, exp := x.SignBit()&Form(n%2), x.Exp()*int64(n)
	if size := uint64(x.BitLen()); size > 1 && n > 0 && n < 64*minInPlaceLen/size {
		var buf integer.Buffer
		var s nat.Stack
		defer s.Free()
		return b.build(sign, nat.Power(&s, x.unpadded(&s, &buf), n), exp)
	}
	return b.New(sign, x.Mant().Pow(n), exp)
}

// Sqrt returns √|x| to prec digits, with the sign of x. An exact decimal root has the scale nearest
// to half that of x.
func (b Base) Sqrt(x Float, prec int, mode Mode) (z Float, exact bool) {
	if x.IsZero() {
		return b.Zero(x.SignBit(), x.Exp()>>1), true
	}
	size := b.Digits(x)
	if prec/8 > size+100 {
		if z, exact = b.Sqrt(x, size, ToZero); exact {
			return z, true
		}
	}
	shift := max(2*int64(prec)+1-int64(size), 0)
	shift += (x.Exp() - shift) & 1
	exp := (x.Exp() - shift) / 2
	if m, ok := b.widened(x, shift); ok {
		root, isSquare := m.Sqrt()
		z, exact = b.RoundWide(x.SignBit(), u128.Wide{Lo: root}, exp, !isSquare, prec, mode)
	} else if b == Binary {
		return sqrtBinary(x, prec, mode)
	} else {
		var buf integer.Buffer
		var s nat.Stack
		defer s.Free()
		square := b.scaledUp(&s, x.limbs(&buf), shift)
		root := nat.Take[piece](&s, (len(square)+1)/2)
		sticky := !nat.SqrtTo(&s, root, square)
		z, exact = roundDecimal(&s, x.SignBit(), root, exp, sticky, prec, mode)
	}
	if exact {
		z = b.ReduceTo(z, x.Exp()>>1)
	}
	return z, exact
}
