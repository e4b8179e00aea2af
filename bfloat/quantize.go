package bfloat

import (
	"cmp"
	"math"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// Quantize returns x with exactly the given number of places after the point, in
// base B; a negative count rounds to tens, hundreds and so on. It is invalid if that
// takes more than Prec digits or leaves the exponent range, or if x is infinite. At
// Prec 0 it still rounds, and adds up to 10,000,000 zeros.
func (c *Context[L, B]) Quantize(x BFloat[L, B], places int) BFloat[L, B] {
	const op = "Quantize"
	exp := -int64(places)
	if !isBinary[B]() && x.form() <= minus && rep.Abs(exp) < MaxExp {
		if v, from, small := x.word(); small {
			if z, ok := c.quantizeWord(x, v, from, exp); ok {
				return fromWord[L, B](z, exp, x.form())
			}
		}
	}
	switch {
	case c.rejects(op, x.form()):
		return NaN[L, B]()
	case x.IsInf():
		return c.invalid(op, "infinite argument")
	}
	return c.quantize(op, x.form(), x.mag(), exp)
}

// DivQuantize returns x/y with exactly the given number of places, rounded once; Quantize of Div
// would round twice. With no places and [ToZero] it is the quotient that goes with [Context.Rem].
// It is invalid where [Context.Quantize] is.
func (c *Context[L, B]) DivQuantize(x, y BFloat[L, B], places int) BFloat[L, B] {
	const op = "DivQuantize"
	sign, exp := (x.form()^y.form())&minus, -int64(max(places, -math.MaxInt))
	switch {
	case c.rejects(op, x.form()|y.form()):
		return NaN[L, B]()
	case x.IsInf() || x.IsZero() && y.IsZero():
		return c.invalid(op, "infinite dividend, or zero divided by zero")
	case y.IsZero():
		return c.pole(op, sign)
	case x.IsZero() || y.IsInf() || rep.Abs(exp) > 2*MaxExp:
		return c.quantize(op, sign, ufloat.UFloat[L, B]{}, exp)
	}
	prec := max(x.LeadingExp()-y.LeadingExp()-exp+2, 1)
	if prec > c.quantizeRoom(x.mag())+2 {
		return c.invalid(op, "the result has too many digits")
	}
	q, exact := x.mag().Div(y.mag(), int(prec), ToZero)
	return c.quantize(op, sign, withSticky(q, int(prec), exact), exp)
}

func (c *Context[L, B]) quantizeRoom(x ufloat.UFloat[L, B]) int64 {
	return int64(cmp.Or(c.Prec, min(x.Digits(), MaxPrec)+digits.MaxGap))
}

func (c *Context[L, B]) quantize(op string, sign form, mag ufloat.UFloat[L, B], exp int64) BFloat[L, B] {
	_, emax := c.exponents()
	if exp < c.leastExp() || exp > emax {
		return c.invalid(op, "the last place is outside the exponent range")
	}
	z, exact := mag.RoundAt(exp, magnitudeMode(c.Mode, sign))
	m, from := z.MantExp()
	if !m.IsZero() {
		if lead := z.LeadingExp(); lead-exp >= c.quantizeRoom(z) || lead > emax {
			return c.invalid(op, "the result has too many digits")
		}
		if !isBinary[B]() && from > exp {
			m = m.Mul(ubig.UBig[L](rep.Own(digits.Pow10[L](int(from - exp)))))
		}
	}
	if !isBinary[B]() {
		z = ufloat.New[B](m, exp)
	}
	if !exact {
		c.Flags |= Inexact
	}
	return pack(z, sign)
}

// quantizeWord moves the word v from one exponent to another, if the context
// certainly holds the result.
func (c *Context[L, B]) quantizeWord(x BFloat[L, B], v uint64, from, to int64) (z uint64, ok bool) {
	if from >= to {
		z, ok = timesPow10(v, from-to)
		return z, ok && c.holdsWord(z, to)
	}
	if !c.holdsWord(v/10+1, to) || limb.Debug {
		return 0, false
	}
	mag, exact := x.mag().RoundAt(to, magnitudeMode(c.Mode, x.form()))
	if !exact {
		c.Flags |= Inexact
	}
	z, _ = rep.Scaled[L](mag).Small()
	return z, true
}

// NextUp returns the least number of the context that is greater than x. It raises
// no flag, but is invalid at Prec 0.
func (c *Context[L, B]) NextUp(x BFloat[L, B]) BFloat[L, B] { return c.nextUp("NextUp", x) }

// NextDown is [Context.NextUp] in the other direction.
func (c *Context[L, B]) NextDown(x BFloat[L, B]) BFloat[L, B] {
	return c.nextUp("NextDown", x.Neg()).Neg()
}

func (c *Context[L, B]) nextUp(op string, x BFloat[L, B]) BFloat[L, B] {
	if c.rejects(op, x.form()) {
		return NaN[L, B]()
	}
	if c.Prec == 0 {
		return c.invalid(op, "numbers have no neighbours at Prec 0")
	}
	up := *c
	if up.Mode = ToPositiveInf; x.form() == infinite|minus {
		return up.overflow(op, minus)
	}
	if x.IsInf() {
		return x
	}
	return up.finiteSum(op, x.mag(), x.form(), unit[L, B](2*minExp), 0)
}
