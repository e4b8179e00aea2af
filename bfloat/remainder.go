package bfloat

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
	if x.Exp() < y.Exp() && c.base.LeadingExp(x) < c.base.LeadingExp(y)-2 {
		return c.round(op, x)
	}
	return c.round(op, c.base.Rem(x, y, nearest))
}
