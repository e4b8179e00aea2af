package bfloat

import (
	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/internal/scaled"
)

// The commonest operations first ask whether their result must lie inside the range. The exponent
// of an infinity or NaN lies outside any. Their base comes last, so that the operands stay in
// registers.

// Add returns x + y.
func (c *Context[L, B]) Add(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{(*settings)(c).add(x.v, y.v, baseOf[B]())}
}

func (c *settings) add(x, y number, b scaled.Base) number {
	low, high := min(x.Exp(), y.Exp()), max(x.Exp(), y.Exp())
	if c.spans(low, high+scaled.Reach(x, y)) && high-low <= digits.MaxGap {
		z, exact := b.Add(x, y, c.precision(), c.mode())
		if !exact {
			return c.inexact("Add", z)
		}
		return z
	}
	return c.in(b).sum("Add", x, y)
}

// Sub returns x − y.
func (c *Context[L, B]) Sub(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{(*settings)(c).sub(x.v, y.v, baseOf[B]())}
}

func (c *settings) sub(x, y number, b scaled.Base) number {
	low, high := min(x.Exp(), y.Exp()), max(x.Exp(), y.Exp())
	if c.spans(low, high+scaled.Reach(x, y)) && high-low <= digits.MaxGap {
		z, exact := b.Add(x, y.Neg(), c.precision(), c.mode())
		if !exact {
			return c.inexact("Sub", z)
		}
		return z
	}
	return c.in(b).sum("Sub", x, y.Neg())
}

func (c calc) sum(op string, x, y number) number {
	switch {
	case c.rejects(op, x.Form()|y.Form()):
		return nan()
	case x.IsInf() && y.IsInf() && x.Form() != y.Form():
		return c.invalid(op, "difference of infinities")
	case x.IsInf():
		return x
	case y.IsInf():
		return y
	}
	return c.finiteSum(op, x, y)
}

// finiteSum takes operands that may be beyond the range of a BFloat.
func (c calc) finiteSum(op string, x, y number) number {
	if c.exactOnly() && integer.Abs(x.Exp()-y.Exp()) > digits.MaxGap && (c.tooFarBelow(x, y) || c.tooFarBelow(y, x)) {
		return c.invalid(op, inexactAtPrec0)
	}
	return c.finish(op, func(prec int, mode scaled.Mode) (number, bool) {
		return c.base.Add(x, y, prec, mode)
	}, func() int64 { return MaxPrec })
}

// tooFarBelow reports whether an exact sum would have to fill too long a gap between low and high.
func (c calc) tooFarBelow(low, high number) bool {
	if high.IsZero() || low.IsZero() && c.base == scaled.Binary {
		return false
	}
	return high.Exp()-c.base.LeadingExp(low)-1 > digits.MaxGap
}

// Mul returns x·y.
func (c *Context[L, B]) Mul(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{(*settings)(c).mul(x.v, y.v, baseOf[B]())}
}

func (c *settings) mul(x, y number, b scaled.Base) number {
	if exp := x.Exp() + y.Exp(); c.spans(exp, exp+scaled.Reach(x, y)) {
		z, exact := b.Mul(x, y, c.precision(), c.mode())
		if !exact {
			return c.inexact("Mul", z)
		}
		return z
	}
	return c.in(b).product(x, y)
}

func (c calc) product(x, y number) number {
	const op = "Mul"
	switch {
	case c.rejects(op, x.Form()|y.Form()):
		return nan()
	case x.IsInf() || y.IsInf():
		return c.infiniteProduct(op, x, y)
	}
	return c.finish(op, func(prec int, mode scaled.Mode) (number, bool) {
		return c.base.Mul(x, y, prec, mode)
	}, func() int64 { return MaxPrec })
}

func (c calc) infiniteProduct(op string, x, y number) number {
	if x.IsZero() || y.IsZero() {
		return c.invalid(op, "zero times infinity")
	}
	return special(infinite | (x.SignBit() ^ y.SignBit()))
}

// unroundedProduct returns x·y, which may be beyond the range of a BFloat.
func (c calc) unroundedProduct(x, y number) number {
	z, _ := c.base.Mul(x, y, scaled.Unlimited, scaled.ToZero)
	return z
}

// FMA returns x·y + z, rounded once.
func (c *Context[L, B]) FMA(x, y, z BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.calc().fma(x.v, y.v, z.v)}
}

func (c calc) fma(x, y, z number) number {
	const op = "FMA"
	switch {
	case c.rejects(op, x.Form()|y.Form()|z.Form()):
		return nan()
	case x.IsInf() || y.IsInf():
		return c.sum(op, c.infiniteProduct(op, x, y), z)
	case z.IsInf():
		return z
	case c.exactOnly() && integer.Abs(x.Exp()+y.Exp()-z.Exp()) > digits.MaxGap:
		return c.finiteSum(op, c.unroundedProduct(x, y), z)
	}
	return c.finish(op, func(prec int, mode scaled.Mode) (number, bool) {
		return c.base.FMA(x, y, z, prec, mode)
	}, func() int64 { return MaxPrec })
}

// Div returns x/y, in time O(M(Prec)), as do Mul, FMA and Sqrt.
func (c *Context[L, B]) Div(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.calc().div(x.v, y.v)}
}

func (c calc) div(x, y number) number {
	const op = "Div"
	sign := x.SignBit() ^ y.SignBit()
	switch {
	case c.rejects(op, x.Form()|y.Form()):
		return nan()
	case x.IsInf() && y.IsInf():
		return c.invalid(op, "quotient of infinities")
	case x.IsInf():
		return special(infinite | sign)
	case y.IsInf() && c.Emin|c.Emax == 0:
		return special(sign)
	case y.IsInf(): // a decimal zero of the least scale, which would be absurd in the widest range
		return c.base.Zero(sign, c.leastExp())
	case y.IsZero() && x.IsZero():
		return c.invalid(op, "zero divided by zero")
	case y.IsZero():
		return c.pole(op, sign)
	}
	return c.quotient(op, x, y)
}

func (c calc) quotient(op string, x, y number) number {
	return c.finish(op, func(prec int, mode scaled.Mode) (number, bool) {
		return c.base.Div(x, y, prec, mode)
	}, func() int64 { return int64(c.base.Digits(x)) + 3*int64(c.base.Digits(y)) })
}

// Sqrt returns √x. The root of −0 is −0.
func (c *Context[L, B]) Sqrt(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.calc().sqrt(x.v)}
}

func (c calc) sqrt(x number) number {
	const op = "Sqrt"
	switch {
	case c.rejects(op, x.Form()):
		return nan()
	case x.Sign() < 0:
		return c.invalid(op, "negative argument")
	case x.IsInf():
		return x
	}
	return c.root(op, x)
}

func (c calc) root(op string, x number) number {
	return c.finish(op, func(prec int, mode scaled.Mode) (number, bool) {
		return c.base.Sqrt(x, prec, mode)
	}, func() int64 { return int64(c.base.Digits(x)) })
}
