package bfloat

import "github.com/bignum/bignum/internal/scaled"

// NextUp returns the least number of the context that is greater than x. It raises
// no flag, but is invalid at Prec 0.
func (c *Context[L, B]) NextUp(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.calc().nextUp("NextUp", x.v)}
}

// NextDown is [Context.NextUp] in the other direction.
func (c *Context[L, B]) NextDown(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.calc().nextDown(x.v)}
}

func (c calc) nextDown(x number) number {
	return c.nextUp("NextDown", x.Neg()).Neg()
}

func (c calc) nextUp(op string, x number) number {
	if c.rejects(op, x.Form()) {
		return nan()
	}
	if c.exactOnly() {
		return c.invalid(op, "numbers have no neighbours at Prec 0")
	}
	up := new(*c.settings).in(c.base) // its flags are dropped
	up.Mode = ToPositiveInf
	if x.Form() == infinite|minus {
		return up.overflow(op, minus)
	}
	if x.IsInf() {
		return x
	}
	return up.finiteSum(op, x, scaled.Unit(2*minExp))
}
