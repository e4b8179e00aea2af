package rounding

import (
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
)

// The commonest operations first ask whether their result must lie inside the range. The exponent
// of an infinity or NaN lies outside any. Their base comes after the operands, so that those stay in
// registers.

// Add returns x + y, or x − y if `sign` is Minus.
func (c *Settings) Add(x, y number, b scaled.Base, sign scaled.Form) number {
	low, high := min(x.Exp(), y.Exp()), max(x.Exp(), y.Exp())
	if c.Spans(low, high+scaled.Reach(x, y)) && high-low <= digits.MaxGap {
		z, exact := b.Add(x, y.NegIf(sign), c.Precision(), c.Mode)
		if !exact {
			return c.inexact(sumNames[sign%2], z)
		}
		return z
	}
	if sign == scaled.Minus {
		y = y.Neg()
	}
	return c.In(b).sum(sumNames[sign%2], x, y)
}

var sumNames = [...]string{scaled.Plus: "Add", scaled.Minus: "Sub"}

func (c Rounder) sum(op string, x, y number) number {
	switch {
	case c.Rejects(op, x.Form()|y.Form()):
		return scaled.NaN()
	case x.IsInf() && y.IsInf() && x.Form() != y.Form():
		return c.Invalid(op, "difference of infinities")
	case x.IsInf():
		return x
	case y.IsInf():
		return y
	}
	return c.FiniteSum(op, x, y)
}

// FiniteSum returns x + y, for finite operands that may be beyond the range of a BFloat.
func (c Rounder) FiniteSum(op string, x, y number) number {
	if c.ExactOnly() && integer.Abs(x.Exp()-y.Exp()) > digits.MaxGap && (c.tooFarBelow(x, y) || c.tooFarBelow(y, x)) {
		return c.NotExact(op)
	}
	return c.Finish(op, func(prec int, mode scaled.Mode) (number, bool) {
		return c.Base.Add(x, y, prec, mode)
	}, func() int64 { return MaxPrec })
}

// tooFarBelow reports whether an exact sum would have to fill too long a gap between low and high.
func (c Rounder) tooFarBelow(low, high number) bool {
	if high.IsZero() || low.IsZero() && c.Base == scaled.Binary {
		return false
	}
	return high.Exp()-c.Base.LeadingExp(low)-1 > digits.MaxGap
}

// Mul returns x·y.
func (c *Settings) Mul(x, y number, b scaled.Base) number {
	if exp := x.Exp() + y.Exp(); c.Spans(exp, exp+scaled.Reach(x, y)) {
		z, exact := b.Mul(x, y, c.Precision(), c.Mode)
		if !exact {
			return c.inexact("Mul", z)
		}
		return z
	}
	return c.In(b).product(x, y)
}

func (c Rounder) product(x, y number) number {
	const op = "Mul"
	switch {
	case c.Rejects(op, x.Form()|y.Form()):
		return scaled.NaN()
	case x.IsInf() || y.IsInf():
		return c.infiniteProduct(op, x, y)
	}
	return c.Product(op, x, y)
}

// Product is Mul for finite operands, which may be beyond the range of a BFloat.
func (c Rounder) Product(op string, x, y number) number {
	if exp := x.Exp() + y.Exp(); c.rounds(exp, exp+scaled.Reach(x, y)) {
		return c.noted(c.Base.Mul(x, y, c.Prec, c.Mode))
	}
	return c.Finish(op, func(prec int, mode scaled.Mode) (number, bool) {
		return c.Base.Mul(x, y, prec, mode)
	}, func() int64 { return MaxPrec })
}

func (c Rounder) infiniteProduct(op string, x, y number) number {
	if x.IsZero() || y.IsZero() {
		return c.Invalid(op, "zero times infinity")
	}
	return scaled.Inf(x.SignBit() ^ y.SignBit())
}

// UnroundedProduct returns x·y, which may be beyond the range of a BFloat.
func (c Rounder) UnroundedProduct(x, y number) number {
	z, _ := c.Base.Mul(x, y, scaled.Unlimited, scaled.ToZero)
	return z
}

// FMA returns x·y + z.
func (c Rounder) FMA(x, y, z number) number {
	const op = "FMA"
	exp, reach := x.Exp()+y.Exp(), scaled.Reach(x, y)+scaled.Reach(z, z)
	switch {
	case x.IsFinite() && y.IsFinite() && c.rounds(min(exp, z.Exp()), max(exp, z.Exp())+reach):
		return c.noted(c.Base.FMA(x, y, z, c.Prec, c.Mode))
	case c.Rejects(op, x.Form()|y.Form()|z.Form()):
		return scaled.NaN()
	case x.IsInf() || y.IsInf():
		return c.sum(op, c.infiniteProduct(op, x, y), z)
	case z.IsInf():
		return z
	case c.ExactOnly() && integer.Abs(x.Exp()+y.Exp()-z.Exp()) > digits.MaxGap:
		return c.FiniteSum(op, c.UnroundedProduct(x, y), z)
	}
	return c.Finish(op, func(prec int, mode scaled.Mode) (number, bool) {
		return c.Base.FMA(x, y, z, prec, mode)
	}, func() int64 { return MaxPrec })
}

// SumOfProducts returns x·y + u·v, for finite operands.
func (c Rounder) SumOfProducts(op string, x, y, u, v number) number {
	first, second := x.Exp()+y.Exp(), u.Exp()+v.Exp()
	if c.rounds(min(first, second), max(first, second)+scaled.Reach(x, y)+scaled.Reach(u, v)) {
		return c.noted(c.Base.SumOfProducts(x, y, u, v, c.Prec, c.Mode))
	}
	return c.FiniteSum(op, c.UnroundedProduct(x, y), c.UnroundedProduct(u, v))
}

// Div returns x/y.
func (c *Settings) Div(x, y number, b scaled.Base) number {
	if exp, reach := x.Exp()-y.Exp(), scaled.Reach(x, y)+int64(c.Prec); c.rounds(exp-reach, exp+reach) && x.IsFinite() && !y.IsZero() {
		return c.noted(b.Div(x, y, c.Prec, c.Mode))
	}
	return c.In(b).anyQuotient(x, y)
}

// rounds is Spans for a context that has a precision.
func (c *Settings) rounds(low, high int64) bool { return !c.ExactOnly() && c.Spans(low, high) }

func (c Rounder) anyQuotient(x, y number) number {
	const op = "Div"
	sign := x.SignBit() ^ y.SignBit()
	switch {
	case c.Rejects(op, x.Form()|y.Form()):
		return scaled.NaN()
	case x.IsInf() && y.IsInf():
		return c.Invalid(op, "quotient of infinities")
	case x.IsInf():
		return scaled.Inf(sign)
	case y.IsInf() && c.Emin|c.Emax == 0:
		return scaled.Special(sign)
	case y.IsInf(): // a decimal zero of the least scale, which would be absurd in the widest range
		return c.Base.Zero(sign, c.leastExp())
	case y.IsZero() && x.IsZero():
		return c.Invalid(op, "zero divided by zero")
	case y.IsZero():
		return c.Pole(op, sign)
	}
	return c.Quotient(op, x, y)
}

// Quotient is Div for finite x and y ≠ 0.
func (c Rounder) Quotient(op string, x, y number) number {
	return c.Finish(op, func(prec int, mode scaled.Mode) (number, bool) {
		return c.Base.Div(x, y, prec, mode)
	}, func() int64 { return int64(c.Base.Digits(x)) + 3*int64(c.Base.Digits(y)) })
}

// Sqrt returns √x.
func (c *Settings) Sqrt(x number, b scaled.Base) number {
	if exp, reach := x.Exp()/2, scaled.Reach(x, x)+int64(c.Prec); c.rounds(exp-reach, exp+reach) && x.Form() == scaled.Plus {
		return c.noted(b.Sqrt(x, c.Prec, c.Mode))
	}
	return c.In(b).anyRoot(x)
}

func (c Rounder) anyRoot(x number) number {
	const op = "Sqrt"
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case x.Sign() < 0:
		return c.Invalid(op, "negative argument")
	case x.IsInf():
		return x
	}
	return c.SquareRoot(op, x)
}

// SquareRoot is Sqrt for a finite x that is not negative.
func (c Rounder) SquareRoot(op string, x number) number {
	return c.Finish(op, func(prec int, mode scaled.Mode) (number, bool) {
		return c.Base.Sqrt(x, prec, mode)
	}, func() int64 { return int64(c.Base.Digits(x)) })
}
