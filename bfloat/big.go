package bfloat

import (
	"math/big"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/scaled"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// FromBig returns v exactly. For a decimal, pass the result to [Convert].
func FromBig[L limb.Type](v *big.Float) BFloat[L, ufloat.Base2] {
	return BFloat[L, ufloat.Base2]{fromBig(v)}
}

// BinaryFromBig is [FromBig] for a [Binary].
func BinaryFromBig(v *big.Float) Binary { return Binary{fromBig(v)} }

func fromBig(v *big.Float) number {
	sign := scaled.SignOf(v.Signbit())
	if v.IsInf() {
		return special(infinite | sign)
	}
	mant := new(big.Float)
	exp, size := v.MantExp(mant), int(v.MinPrec())
	m, _ := mant.SetMantExp(mant.Abs(mant), size).Int(nil)
	return compose(scaled.Binary, sign, ubig.UintFromBig(m), int64(exp)-int64(size))
}

// Big returns x as a new big.Float of prec bits, rounded once to nearest even, and
// whether it equals x. At prec 0 it has as many bits as a binary x, and at least 64.
// Beyond big.Float's range it is ±Inf or ±0. For NaN it returns nil and false.
func (x BFloat[L, B]) Big(prec uint) (f *big.Float, exact bool) { return toBig(baseOf[B](), x.v, prec) }

func toBig(b scaled.Base, x number, prec uint) (f *big.Float, exact bool) {
	if x.IsNaN() {
		return nil, false
	}
	if prec == 0 {
		prec = uint(max(x.Mant().BitLen(), 64))
	}
	c := (&settings{Prec: int(min(prec, MaxPrec)), Emax: big.MaxExp - 1, Emin: -MaxExp}).in(scaled.Binary)
	z := c.convert("Big", b, x, digits.MaxGap)
	m, lead := mantissa(z), c.base.LeadingExp(z)
	f = new(big.Float).SetPrec(prec)
	switch {
	case z.IsInf():
		f.SetInf(false)
	case lead < big.MinExp-1:
		c.Flags |= Inexact
	default:
		f.SetMantExp(f.SetInt(m.Big()), -m.BitLen()).SetMantExp(f, int(lead+1))
	}
	if x.Negative() {
		f.Neg(f)
	}
	return f, c.Flags&Inexact == 0
}
