package rounding

import (
	"math/big"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
)

// FromBig returns v exactly, in base 2.
func FromBig(v *big.Float) number {
	sign := scaled.SignOf(fault.NotNil(v).Signbit())
	if v.IsInf() {
		return scaled.Inf(sign)
	}
	mant := new(big.Float)
	exp, size := v.MantExp(mant), int(v.MinPrec())
	m, _ := mant.SetMantExp(mant.Abs(mant), size).Int(nil)
	return scaled.Binary.New(sign, integer.NatFromBig(m), int64(exp)-int64(size))
}

// ToBig returns x rounded to prec bits, as bfloat.BFloat.Big does.
func ToBig(b scaled.Base, x number, prec uint) (f *big.Float, exact bool) {
	if x.IsNaN() {
		return nil, false
	}
	if prec == 0 {
		prec = uint(max(x.BitLen(), 64))
	}
	c := (&Settings{Prec: int(min(prec, MaxPrec)), Emax: big.MaxExp - 1, Emin: -MaxExp}).In(scaled.Binary)
	z := c.Convert("Big", b, x, digits.MaxGap)
	m, lead := z.Mant(), c.Base.LeadingExp(z)
	f = new(big.Float).SetPrec(prec)
	switch {
	case z.IsInf():
		f.SetInf(false)
	case lead < big.MinExp-1:
		c.Flags |= Inexact
	default:
		f.SetMantExp(f.SetInt(m.Int().Big()), -m.BitLen()).SetMantExp(f, int(lead+1))
	}
	if x.Negative() {
		f.Neg(f)
	}
	return f, c.Flags&Inexact == 0
}
