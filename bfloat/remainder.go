package bfloat

import "github.com/bignum/bignum/ubig"

// Rem returns x − n·y, where n is x/y truncated towards zero, as math.Mod does. The
// result has the sign of x.
func (c *Context[L, B]) Rem(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.calc().remainder("Rem", x.v, y.v, false)}
}

// Remainder returns x − n·y, where n is x/y rounded to nearest even, as IEEE 754 and
// math.Remainder do.
func (c *Context[L, B]) Remainder(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.calc().remainder("Remainder", x.v, y.v, true)}
}

func (c calc) remainder(op string, x, y number, nearest bool) number {
	switch {
	case c.rejects(op, x.Form()|y.Form()):
		return nan()
	case x.IsInf() || y.IsZero():
		return c.invalid(op, "infinite dividend or zero divisor")
	case y.IsInf():
		return c.round(op, x)
	}
	a, aExp := mantissa(x), x.Exp()
	b, bExp := mantissa(y), y.Exp()
	if aExp < bExp && c.base.LeadingExp(x) < c.base.LeadingExp(y)-2 {
		return c.round(op, x)
	}
	// Work modulo 2y, which keeps the parity of the quotient. The gap between the
	// exponents may be vast, so its power is taken modulo 2y too.
	exp := min(aExp, bExp)
	b = b.Mul(c.radix().Pow(uint64(bExp - exp)))
	twice := b.Lsh(1)
	r, odd := a.Mul(c.radix().ModExp(ubig.New(uint64(aExp-exp)), twice)).Mod(twice), false
	if r.Cmp(b) >= 0 {
		r, odd = r.Sub(b), true
	}
	sign := x.Form()
	if order := r.Lsh(1).Cmp(b); nearest && (order > 0 || order == 0 && odd) {
		r, sign = b.Sub(r), sign^minus
	}
	return c.round(op, compose(c.base, sign, r, exp))
}
