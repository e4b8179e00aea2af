package bfloat

import (
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// Rem returns x − n·y, where n is x/y truncated towards zero, as math.Mod does. The
// result has the sign of x.
func (c *Context[L, B]) Rem(x, y BFloat[L, B]) BFloat[L, B] { return c.remainder("Rem", x, y, false) }

// Remainder returns x − n·y, where n is x/y rounded to nearest even, as IEEE 754 and
// math.Remainder do.
func (c *Context[L, B]) Remainder(x, y BFloat[L, B]) BFloat[L, B] {
	return c.remainder("Remainder", x, y, true)
}

func (c *Context[L, B]) remainder(op string, x, y BFloat[L, B], nearest bool) BFloat[L, B] {
	switch {
	case c.rejects(op, x.form()|y.form()):
		return NaN[L, B]()
	case x.IsInf() || y.IsZero():
		return c.invalid(op, "infinite dividend or zero divisor")
	case y.IsInf():
		return c.round(op, x.form(), x.mag())
	}
	a, aExp := x.mag().MantExp()
	b, bExp := y.mag().MantExp()
	if aExp < bExp && x.LeadingExp() < y.LeadingExp()-2 {
		return c.round(op, x.form(), x.mag())
	}
	// Work modulo 2y, which keeps the parity of the quotient. The gap between the
	// exponents may be vast, so its power is taken modulo 2y too.
	exp := min(aExp, bExp)
	b = b.Mul(radix[L, B]().Pow(uint64(bExp - exp)))
	twice := b.Lsh(1)
	r, odd := a.Mul(radix[L, B]().ModExp(ubig.From[L](aExp-exp), twice)).Mod(twice), false
	if r.Cmp(b) >= 0 {
		r, odd = r.Sub(b), true
	}
	sign := x.form()
	if order := r.Lsh(1).Cmp(b); nearest && (order > 0 || order == 0 && odd) {
		r, sign = b.Sub(r), sign^minus
	}
	return c.round(op, sign, ufloat.New[B](r, exp))
}
