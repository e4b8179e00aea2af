package bfloat

import (
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/scaled"
)

// Round returns x rounded to the context.
func (c *Context[L, B]) Round(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.calc().roundAs("Round", x.v)}
}

// RoundToInt returns x rounded to a whole number in the context's mode, and raises [Inexact] if that changes it.
// It takes no account of Prec or the exponent range, and adds no zeros, so 1e300 stays as it is. This is
// roundToIntegralExact in IEEE 754.
func (c *Context[L, B]) RoundToInt(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.calc().roundToInt(x.v)}
}

func (c calc) roundToInt(x number) number {
	if c.rejects("RoundToInt", x.Form()) {
		return nan()
	}
	z, exact := c.base.RoundAt(x, 0, c.mode())
	c.note(exact)
	return z
}

func (c calc) roundAs(op string, x number) number {
	switch {
	case c.rejects(op, x.Form()):
		return nan()
	case x.IsInf():
		return x
	}
	return c.round(op, x)
}

// round returns a finite x, of any exponent, rounded to the context.
func (c calc) round(op string, x number) number {
	return c.finish(op, func(prec int, mode scaled.Mode) (number, bool) {
		return c.base.Round(x, prec, mode)
	}, func() int64 { return int64(c.base.Digits(x)) })
}

// A computation gives a finite result, rounded to any precision.
type computation func(prec int, mode scaled.Mode) (z number, exact bool)

// finish returns the result of op, rounded to the context. If the result ends at
// all, it does so within exactDigits, which is called only when Prec is 0.
func (c calc) finish(op string, compute computation, exactDigits func() int64) number {
	prec := c.precision()
	if c.exactOnly() {
		prec = int(max(min(exactDigits(), MaxPrec), 1))
	}
	z, exact := compute(prec, c.mode())
	emin, emax := c.exponents()
	lead, tiny := c.base.LeadingExp(z), false
	switch {
	case emin < lead && lead <= emax:
	case z.IsZero():
		z = c.base.Zero(z.SignBit(), min(max(lead, c.leastExp()), emax))
	case lead > emax:
		return c.overflow(op, z.SignBit())
	default:
		// A subnormal has fewer digits, and rounding z again would round twice.
		if !exact {
			z, exact = compute(prec+1, scaled.ToZero)
			z = c.base.WithSticky(z, prec+1, exact)
		}
		tiny = c.base.LeadingExp(z) < emin
		if tiny {
			z, exact = c.base.RoundAt(z, c.leastExp(), c.mode())
		} else {
			z, exact = c.base.Round(z, prec, c.mode())
		}
	}
	if exact {
		return z
	}
	if tiny && !c.exactOnly() {
		c.Flags |= Underflow
	}
	return c.inexact(op, z)
}

const inexactAtPrec0 = "Prec is 0 and the result is not exact, or too long"

// note raises Inexact unless exact.
func (c *settings) note(exact bool) {
	if !exact {
		c.Flags |= Inexact
	}
}

// spans reports whether the context is valid, and all exponents from low to high lie inside its
// range. A result between them needs nothing of finish.
func (c *settings) spans(low, high int64) bool {
	emin, emax := c.exponents()
	return emin < low && high < emax && uint(c.Prec) <= MaxPrec && c.Mode <= ToPositiveInf
}

// inexact returns a z that was rounded, if the context allows that.
func (c *settings) inexact(op string, z number) number {
	if c.exactOnly() {
		return c.invalid(op, inexactAtPrec0)
	}
	c.Flags |= Inexact
	return z
}

// overflow returns an infinity, or the largest number if the mode rounds that way.
func (c calc) overflow(op string, sign form) number {
	c.raise(op, Overflow|Inexact, fault.ErrTooLarge, "overflow")
	if c.exactOnly() || !c.mode().Truncates(sign) {
		return special(infinite | sign)
	}
	_, emax := c.exponents()
	largest, _ := c.base.Add(scaled.Unit(emax+1), scaled.Unit(-scaled.MaxExp).Neg(), c.precision(), scaled.ToZero)
	return largest.WithSign(sign)
}

// underflow returns what any magnitude far below the least subnormal rounds to.
func (c calc) underflow(op string, sign form) number {
	return c.round(op, scaled.Unit(2*minExp).WithSign(sign))
}
