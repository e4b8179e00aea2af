package bfloat

import (
	"math/bits"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// Add returns x + y exactly. It panics with [ubig.ErrTooLarge] if more than
// 10,000,000 digits lie between the two, or the sum is beyond the widest range.
func (x BFloat[L, B]) Add(y BFloat[L, B]) BFloat[L, B] {
	a, aExp, aSmall := x.word()
	b, bExp, bSmall := y.word()
	if !isBinary[B]() && aSmall && bSmall && x.form()|y.form() <= minus {
		if mant, exp, sign, ok := sumWords(a, aExp, x.form(), b, bExp, y.form()); ok && exp < MaxExp-20 {
			return fromWord[L, B](mant, exp, sign)
		}
	}
	switch {
	case x.form()|y.form() > minus:
		return new(Context[L, B]).Add(x, y)
	case x.form() == y.form():
		return checked(x.mag().Add(y.mag()), x.form())
	}
	order := x.mag().Cmp(y.mag())
	if order < 0 {
		x, y = y, x
	}
	return pack(x.mag().Sub(y.mag()), x.form()&signOf(order != 0))
}

// Sub returns x − y exactly, and panics as [BFloat.Add] does.
func (x BFloat[L, B]) Sub(y BFloat[L, B]) BFloat[L, B] { return x.Add(y.Neg()) }

// Mul returns x·y exactly, in time M(n). It panics with [ubig.ErrTooLarge] if the
// product is beyond the widest range.
func (x BFloat[L, B]) Mul(y BFloat[L, B]) BFloat[L, B] {
	if x.form()|y.form() > minus {
		return new(Context[L, B]).Mul(x, y)
	}
	a, aExp, aSmall := x.word()
	b, bExp, bSmall := y.word()
	if hi, lo := bits.Mul64(a, b); aSmall && bSmall && hi == 0 && lo != 0 && rep.Abs(aExp+bExp) < MaxExp-64 {
		return fromWord[L, B](lo, aExp+bExp, x.form()^y.form())
	}
	return checked(x.mag().Mul(y.mag()), x.form()^y.form())
}

// Add returns x + y.
func (c *Context[L, B]) Add(x, y BFloat[L, B]) BFloat[L, B] {
	a, aExp, aSmall := x.word()
	b, bExp, bSmall := y.word()
	if !isBinary[B]() && aSmall && bSmall && x.form()|y.form() <= minus {
		if mant, exp, sign, ok := sumWords(a, aExp, x.form(), b, bExp, y.form()); ok && c.holdsWord(mant, exp) {
			return fromWord[L, B](mant, exp, sign)
		}
	}
	// A sum of like signs well inside the range needs none of the care that follows.
	if sign := x.form(); sign == y.form() && sign <= minus && uint(c.Prec-1) < MaxPrec && c.Mode <= ToPositiveInf {
		z, exact := x.mag().AddRound(y.mag(), c.Prec, magnitudeMode(c.Mode, sign))
		if emin, emax := c.exponents(); emin < z.LeadingExp() && z.LeadingExp() <= emax {
			if !exact {
				c.Flags |= Inexact
			}
			return pack(z, sign)
		}
	}
	return c.sum("Add", x, y)
}

// Sub returns x − y.
func (c *Context[L, B]) Sub(x, y BFloat[L, B]) BFloat[L, B] {
	before := c.Flags
	z := c.Add(x, y.Neg())
	if before&errorFlags == 0 && c.Flags&errorFlags != 0 {
		c.failure.op = "Sub"
	}
	return z
}

func (c *Context[L, B]) sum(op string, x, y BFloat[L, B]) BFloat[L, B] {
	switch {
	case c.rejects(op, x.form()|y.form()):
		return NaN[L, B]()
	case x.IsInf() && y.IsInf() && x.form() != y.form():
		return c.invalid(op, "difference of infinities")
	case x.IsInf():
		return x
	case y.IsInf():
		return y
	}
	return c.finiteSum(op, x.mag(), x.form(), y.mag(), y.form())
}

// finiteSum takes magnitudes, which may be beyond the range of a BFloat.
func (c *Context[L, B]) finiteSum(op string, x ufloat.UFloat[L, B], xSign form, y ufloat.UFloat[L, B], ySign form) BFloat[L, B] {
	if c.Prec == 0 && (tooFarBelow(x, y) || tooFarBelow(y, x)) {
		return c.invalid(op, inexactAtPrec0)
	}
	sign := xSign
	if xSign != ySign {
		if order := x.Cmp(y); order < 0 {
			x, y, sign = y, x, ySign
		} else if order == 0 {
			sign = signOf(c.Mode == ToNegativeInf)
		}
	}
	a, b := x, y
	return c.finish(op, sign, func(prec int, mode Mode) (ufloat.UFloat[L, B], bool) {
		if xSign == ySign {
			return a.AddRound(b, prec, mode)
		}
		return a.SubRound(b, prec, mode)
	}, func() int64 { return int64(a.Digits()) + int64(b.Digits()) + digits.MaxGap + 1 })
}

// tooFarBelow reports whether an exact sum would have to fill too long a gap between low and high.
func tooFarBelow[L limb.Type, B ufloat.Base](low, high ufloat.UFloat[L, B]) bool {
	_, exp := high.MantExp()
	return !high.IsZero() && (!isBinary[B]() || !low.IsZero()) && exp-low.LeadingExp()-1 > digits.MaxGap
}

// Mul returns x·y.
func (c *Context[L, B]) Mul(x, y BFloat[L, B]) BFloat[L, B] {
	const op = "Mul"
	sign := (x.form() ^ y.form()) & minus
	a, aExp, aSmall := x.word()
	b, bExp, bSmall := y.word()
	if !isBinary[B]() && aSmall && bSmall && x.form()|y.form() <= minus {
		if hi, lo := bits.Mul64(a, b); hi == 0 && c.holdsWord(lo, aExp+bExp) {
			return fromWord[L, B](lo, aExp+bExp, sign)
		}
	}
	switch {
	case c.rejects(op, x.form()|y.form()):
		return NaN[L, B]()
	case x.form()|y.form() > minus:
		return c.infiniteProduct(op, x, y)
	}
	return c.finish(op, sign, func(prec int, mode Mode) (ufloat.UFloat[L, B], bool) {
		return x.mag().MulRound(y.mag(), prec, mode)
	}, func() int64 { return int64(x.Digits()) + int64(y.Digits()) })
}

func (c *Context[L, B]) infiniteProduct(op string, x, y BFloat[L, B]) BFloat[L, B] {
	if x.IsZero() || y.IsZero() {
		return c.invalid(op, "zero times infinity")
	}
	return special[L, B](infinite | (x.form()^y.form())&minus)
}

// FMA returns x·y + z, rounded once.
func (c *Context[L, B]) FMA(x, y, z BFloat[L, B]) BFloat[L, B] {
	const op = "FMA"
	switch {
	case c.rejects(op, x.form()|y.form()|z.form()):
		return NaN[L, B]()
	case x.form()|y.form() > minus:
		return c.sum(op, c.infiniteProduct(op, x, y), z)
	case z.IsInf():
		return z
	}
	return c.finiteSum(op, x.mag().Mul(y.mag()), x.form()^y.form(), z.mag(), z.form())
}

// Div returns x/y, in time O(M(Prec)), as do Mul, FMA and Sqrt.
func (c *Context[L, B]) Div(x, y BFloat[L, B]) BFloat[L, B] {
	const op = "Div"
	sign := (x.form() ^ y.form()) & minus
	switch {
	case c.rejects(op, x.form()|y.form()):
		return NaN[L, B]()
	case x.IsInf() && y.IsInf():
		return c.invalid(op, "quotient of infinities")
	case x.IsInf():
		return special[L, B](infinite | sign)
	case y.IsInf() && c.Emin|c.Emax == 0:
		return special[L, B](sign)
	case y.IsInf(): // a decimal zero of the least scale, which would be absurd in the widest range
		return pack(ufloat.New[B](ubig.UBig[L]{}, c.leastExp()), sign)
	case y.IsZero() && x.IsZero():
		return c.invalid(op, "zero divided by zero")
	case y.IsZero():
		return c.pole(op, sign)
	}
	return c.quotient(op, sign, x.mag(), y.mag())
}

func (c *Context[L, B]) quotient(op string, sign form, x, y ufloat.UFloat[L, B]) BFloat[L, B] {
	return c.finish(op, sign, func(prec int, mode Mode) (ufloat.UFloat[L, B], bool) {
		return x.Div(y, prec, mode)
	}, func() int64 { return int64(x.Digits()) + 3*int64(y.Digits()) })
}

// Sqrt returns √x. The root of −0 is −0.
func (c *Context[L, B]) Sqrt(x BFloat[L, B]) BFloat[L, B] {
	const op = "Sqrt"
	switch {
	case c.rejects(op, x.form()):
		return NaN[L, B]()
	case x.Sign() < 0:
		return c.invalid(op, "negative argument")
	case x.IsInf():
		return x
	}
	return c.finish(op, x.form(), x.mag().Sqrt, func() int64 { return int64(x.Digits()) })
}
