package rounding

import (
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
)

// RoundToInt returns x rounded to a whole number in the context's mode.
func (c Rounder) RoundToInt(x number) number {
	if c.Rejects("RoundToInt", x.Form()) {
		return scaled.NaN()
	}
	z, exact := c.Base.RoundAt(x, 0, c.Mode)
	c.note(exact)
	return z
}

// Round returns x rounded to the context.
func (c Rounder) Round(op string, x number) number {
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case x.IsInf():
		return x
	}
	return c.RoundFinite(op, x)
}

// RoundFinite returns a finite x, of any exponent, rounded to the context.
func (c Rounder) RoundFinite(op string, x number) number {
	if c.rounds(x.Exp(), x.Exp()+scaled.Reach(x, x)) {
		return c.noted(c.Base.Round(x, c.Prec, c.Mode))
	}
	return c.Finish(op, func(prec int, mode scaled.Mode) (number, bool) {
		return c.Base.Round(x, prec, mode)
	}, func() int64 { return int64(c.Base.Digits(x)) })
}

// Padded rounds an exact result, with zeros down to the ideal exponent as far as they fit.
func (c Rounder) Padded(op string, z number, ideal int64) number {
	if c.Base == scaled.Binary || ideal >= z.Exp() {
		return c.RoundFinite(op, z)
	}
	return c.FiniteSum(op, z, c.Base.Zero(z.SignBit(), max(ideal, z.Exp()-digits.MaxGap)))
}

// A computation gives a finite result, rounded to any precision.
type computation func(prec int, mode scaled.Mode) (z number, exact bool)

// Finish returns the result of op, rounded to the context. If the result ends at
// all, it does so within exactDigits, which is called only when Prec is 0.
func (c Rounder) Finish(op string, compute computation, exactDigits func() int64) number {
	prec := c.Precision()
	if c.ExactOnly() {
		prec = int(max(min(exactDigits(), MaxPrec), 1))
	}
	z, exact := compute(prec, c.Mode)
	emin, emax := c.exponents()
	lead, tiny := c.Base.LeadingExp(z), false
	switch {
	case emin < lead && lead <= emax:
	case z.IsZero():
		z = c.Base.Zero(z.SignBit(), min(max(lead, c.leastExp()), emax))
	case lead > emax:
		return c.Overflow(op, z.SignBit())
	case c.ExactOnly() && !exact:
	default:
		// A subnormal has fewer digits, and rounding z again would round twice.
		if !exact {
			z, exact = compute(prec+1, scaled.ToZero)
			z = c.Base.WithSticky(z, prec+1, exact)
		}
		tiny = c.Base.LeadingExp(z) < emin
		if tiny {
			z, exact = c.Base.RoundAt(z, c.leastExp(), c.Mode)
		} else {
			z, exact = c.Base.Round(z, prec, c.Mode)
		}
	}
	if exact {
		return z
	}
	if tiny && !c.ExactOnly() {
		c.Flags |= Underflow
	}
	return c.inexact(op, z)
}

// NotExact fails an op whose result Prec 0 does not allow.
func (c *Settings) NotExact(op string) number {
	return c.Invalid(op, "Prec is 0 and the result is not exact, or too long")
}

// note raises Inexact unless exact.
func (c *Settings) note(exact bool) {
	if !exact {
		c.Flags |= Inexact
	}
}

// noted is note for a result that it returns.
func (c *Settings) noted(z number, exact bool) number {
	c.note(exact)
	return z
}

// Spans reports whether the context is valid, and all exponents from low to high lie inside its
// range. A result between them needs nothing of Finish.
func (c *Settings) Spans(low, high int64) bool {
	emin, emax := c.exponents()
	return emin < low && high < emax && uint(c.Prec) <= MaxPrec && c.Mode <= scaled.ToPositiveInf
}

// inexact returns a z that was rounded, if the context allows that.
func (c *Settings) inexact(op string, z number) number {
	if c.ExactOnly() {
		return c.NotExact(op)
	}
	c.Flags |= Inexact
	return z
}

// Overflow returns an infinity, or the largest number if the mode rounds that way.
func (c Rounder) Overflow(op string, sign scaled.Form) number {
	c.raise(op, Overflow|Inexact, fault.ErrTooLarge, "overflow")
	if c.ExactOnly() || !c.Mode.Truncates(sign) {
		return scaled.Inf(sign)
	}
	_, emax := c.exponents()
	largest, _ := c.Base.Add(scaled.Unit(emax+1), scaled.Unit(-scaled.MaxExp).Neg(), c.Precision(), scaled.ToZero)
	return largest.WithSign(sign)
}

// Underflow returns what any magnitude far below the least subnormal rounds to.
func (c Rounder) Underflow(op string, sign scaled.Form) number {
	return c.RoundFinite(op, scaled.Unit(2*minExp).WithSign(sign))
}
