// Package intervalmath is the core of bfloat/interval, whose functions document what each returns. An end is the value of a
// correctly rounded function at an end of the operand, or at a point where that function turns. So no formula here has an error bound of its own.
package intervalmath

import (
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
)

// number is a value of either base.
type number = scaled.Float

// An Interval is the reals from Lo to Hi. The empty one runs from +Inf to −Inf. No end is NaN, and a zero end is the zero value.
type Interval struct{ Lo, Hi number }

var (
	one      = scaled.One()
	infinity = scaled.Inf(scaled.Plus)
)

// Empty returns the interval that holds nothing.
func Empty() Interval { return Interval{infinity, infinity.Neg()} }

// Entire returns the interval that holds all reals.
func Entire() Interval { return Interval{infinity.Neg(), infinity} }

// New returns the interval from lo to hi, or an error if they are not the ends of one that holds a number.
func New(b scaled.Base, lo, hi number) (Interval, error) {
	switch {
	case lo.IsNaN() || hi.IsNaN():
		return Entire(), fault.With(fault.ErrDomain, "an end of an interval is NaN")
	case b.Cmp(lo, hi) > 0:
		return Entire(), errReversed
	case lo.Form() == scaled.Infinite || hi.Form() == scaled.Infinite|scaled.Minus:
		return Entire(), fault.With(fault.ErrDomain, "an interval cannot start at +Inf or end at -Inf")
	}
	return between(lo, hi), nil
}

// FromStored is New, but also takes the ends of the empty interval.
func FromStored(b scaled.Base, lo, hi number) (Interval, error) {
	if lo.Form() == scaled.Infinite && hi.Form() == scaled.Infinite|scaled.Minus {
		return Empty(), nil
	}
	return New(b, lo, hi)
}

var errReversed = fault.With(fault.ErrDomain, "the low end of an interval is above its high end")

// set gives z these ends. Nothing is known if an end could not be computed.
func (z *Interval) set(lo, hi number) {
	if z.Lo, z.Hi = plain(lo), plain(hi); (!lo.IsFinite() || !hi.IsFinite()) && z.hasFailed() {
		*z = Entire()
	}
}

// hasFailed reports whether an end is NaN, or is an infinity on the wrong side. At Prec 0, an overflow gives that in every mode.
func (x *Interval) hasFailed() bool {
	return x.Lo.IsNaN() || x.Hi.IsNaN() || (x.Lo.Form() == scaled.Infinite) != (x.Hi.Form() == scaled.Infinite|scaled.Minus)
}

// between is set for a new interval.
func between(lo, hi number) (z Interval) {
	z.set(lo, hi)
	return z
}

func point(x number) Interval { return Interval{x, x} }

// plain takes the sign and the scale from a zero.
func plain(x number) number {
	if x.IsZero() {
		return number{}
	}
	return x
}

// IsEmpty reports whether x holds nothing.
func (x *Interval) IsEmpty() bool { return x.Lo.Form() == scaled.Infinite }

// IsPoint reports whether x holds one number.
func (x *Interval) IsPoint(b scaled.Base) bool { return b.Cmp(x.Lo, x.Hi) == 0 }

func (x *Interval) isZero() bool    { return x.Lo.IsZero() && x.Hi.IsZero() }
func (x *Interval) holdsZero() bool { return x.Lo.Sign() <= 0 && x.Hi.Sign() >= 0 }

// down runs work while c rounds downwards.
func down(c ziv.Evaluator, work func() number) number { return inMode(c, scaled.ToNegativeInf, work) }

// up runs work while c rounds upwards.
func up(c ziv.Evaluator, work func() number) number { return inMode(c, scaled.ToPositiveInf, work) }

// inMode runs work while c has another mode. A function's value at a pole is only the limit of an end here, so it raises no DivByZero.
func inMode(c ziv.Evaluator, mode scaled.Mode, work func() number) number {
	defer restore(c.Settings, c.Mode, c.Flags&rounding.DivByZero)
	c.Mode = mode
	return work()
}

func restore(c *rounding.Settings, mode scaled.Mode, divByZero rounding.Flags) {
	c.Mode, c.Flags = mode, c.Flags&^rounding.DivByZero|divByZero
}

// outward returns the interval from a value that is rounded down to one that is rounded up.
func outward(c ziv.Evaluator, lo, hi func() number) Interval { return between(down(c, lo), up(c, hi)) }

// around encloses one value, and computes it only once. If rounding down changed it, the high end is the next number.
func around(c ziv.Evaluator, op string, value func() number) Interval {
	before := c.Flags
	c.Flags &^= rounding.Inexact
	lo := down(c, value)
	hi := lo
	if c.Flags&rounding.Inexact != 0 && !lo.IsNaN() {
		if hi = c.NextUp(lo); hi.IsInf() {
			c.Overflow(op, scaled.Plus)
		}
	}
	c.Flags |= before
	return between(lo, hi)
}

// Round returns x with its ends rounded outwards.
func Round(c ziv.Evaluator, op string, x Interval) Interval {
	r := c.In(c.Base)
	return outward(c, func() number { return r.Round(op, x.Lo) }, func() number { return r.Round(op, x.Hi) })
}

// Convert is Round for an interval of another base.
func Convert(c ziv.Evaluator, from scaled.Base, x Interval) Interval {
	end := func(v number) func() number {
		return func() number { return c.In(c.Base).Convert("Convert", from, v, digits.MaxGap) }
	}
	return outward(c, end(x.Lo), end(x.Hi))
}
