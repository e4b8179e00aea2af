package bfloat

import "unsafe"

// NextUp returns the least number of the context that is greater than x. It raises
// no flag, but is invalid at Prec 0.
func (c *Context[L, B]) NextUp(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.rounder().NextUp(x.v)}
}

// NextDown is [Context.NextUp] in the other direction.
func (c *Context[L, B]) NextDown(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.rounder().NextDown(x.v)}
}

// Quantize returns x with exactly the given number of places after the point, in base B. A negative count rounds to
// tens, hundreds and so on. Quantize is invalid if x is infinite, or if the result needs more than Prec digits or
// leaves the exponent range. At Prec 0 it still rounds, and it may add up to 10,000,000 zeros.
func (c *Context[L, B]) Quantize(x BFloat[L, B], places int) BFloat[L, B] {
	return BFloat[L, B]{(*settings)(unsafe.Pointer(c)).Quantize(x.v, places, baseOf[B]())}
}

// DivQuantize returns x/y with exactly the given number of places, rounded once; Quantize of Div would round twice.
// With 0 places and [ToZero], it gives the quotient that goes with [Context.Rem]. It is invalid where
// [Context.Quantize] is.
func (c *Context[L, B]) DivQuantize(x, y BFloat[L, B], places int) BFloat[L, B] {
	return BFloat[L, B]{(*settings)(unsafe.Pointer(c)).DivQuantize(x.v, y.v, places, baseOf[B]())}
}

// Round returns x rounded to the context.
func (c *Context[L, B]) Round(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.rounder().Round("Round", x.v)}
}

// RoundToInt returns x rounded to a whole number in the context's mode, and raises [Inexact] if that changes it.
// It takes no account of Prec or the exponent range, and adds no zeros, so 1e300 stays as it is. This is
// roundToIntegralExact in IEEE 754.
func (c *Context[L, B]) RoundToInt(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.rounder().RoundToInt(x.v)}
}
