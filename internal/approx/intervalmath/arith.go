package intervalmath

import (
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// The basic operations take only nanoseconds, and a copy of an Interval would stall the processor for as long. So they work through pointers, and
// set the mode themselves. The receiver may be an operand.

// Add sets z = x + y, or x − y if `sign` is Minus.
func (z *Interval) Add(c *rounding.Settings, b scaled.Base, x, y *Interval, sign scaled.Form) {
	if x.IsEmpty() || y.IsEmpty() {
		*z = Empty()
		return
	}
	mode := c.Mode
	c.Mode = scaled.ToNegativeInf
	lo := c.Add(x.Lo, *y.end(sign == scaled.Minus), b, sign)
	c.Mode = scaled.ToPositiveInf
	hi := c.Add(x.Hi, *y.end(sign == scaled.Plus), b, sign)
	c.Mode = mode
	z.set(lo, hi)
}

// Mul sets z = x·y.
func (z *Interval) Mul(c *rounding.Settings, b scaled.Base, x, y *Interval) {
	if x.IsEmpty() || y.IsEmpty() {
		*z = Empty()
		return
	}
	least, greatest := extremeProducts(b, x, y)
	z.setProducts(c, b, least, greatest)
}

func (z *Interval) setProducts(c *rounding.Settings, b scaled.Base, least, greatest corner) {
	mode := c.Mode
	c.Mode = scaled.ToNegativeInf
	lo := c.Mul(*least.x, *least.y, b)
	c.Mode = scaled.ToPositiveInf
	hi := c.Mul(*greatest.x, *greatest.y, b)
	c.Mode = mode
	z.set(lo, hi)
}

// Sqr sets z = x².
func (z *Interval) Sqr(c *rounding.Settings, b scaled.Base, x *Interval) {
	least, greatest := x.end(x.Lo.Negative()), x.end(!x.Lo.Negative())
	switch {
	case x.IsEmpty():
		*z = Empty()
		return
	case x.sideOfZero() == across:
		least, greatest = new(number), x.end(b.CmpAbs(x.Lo, x.Hi) < 0)
	}
	z.setProducts(c, b, corner{least, least}, corner{greatest, greatest})
}

// minPointPrec is the precision from which a quotient or a root takes clearly longer than a step to the next number.
const minPointPrec = 512

// Div sets z = x/y.
func (z *Interval) Div(c *rounding.Settings, b scaled.Base, x, y *Interval) {
	if x.IsEmpty() || y.IsEmpty() {
		*z = Empty()
		return
	}
	ySide := y.sideOfZero()
	if ySide == across || y.Lo.IsZero() || y.Hi.IsZero() {
		c.Invalid("Div", "the divisor holds zero")
		switch {
		case ySide == at:
			*z = Empty()
			return
		case x.isZero():
			*z = Interval{}
			return
		case ySide == across:
			*z = Entire()
			return
		}
	}
	if c.Prec >= minPointPrec && x.IsPoint(b) && y.IsPoint(b) {
		*z = around(ziv.For(c, b), "Div", func() number { return c.Div(x.Lo, y.Lo, b) })
		return
	}
	// A quotient rises with x if y is positive, and falls with y if the end of x is positive.
	least, greatest := x.end(ySide == below), x.end(ySide == above)
	mode := c.Mode
	c.Mode = scaled.ToNegativeInf
	lo := quotient(c, b, least, y.end(isPositive(least, ySide == above)), infinity.Neg())
	c.Mode = scaled.ToPositiveInf
	hi := quotient(c, b, greatest, y.end(!isPositive(greatest, ySide == below)), infinity)
	c.Mode = mode
	z.set(lo, hi)
}

// isPositive returns ifZero for a zero. Div chooses that so as not to divide 0 by 0.
func isPositive(x *number, ifZero bool) bool {
	if x.IsZero() {
		return ifZero
	}
	return !x.Negative()
}

func quotient(c *rounding.Settings, b scaled.Base, x, y *number, byZero number) number {
	if y.IsZero() {
		return byZero
	}
	return c.Div(*x, *y, b)
}

// Sqrt sets z = √x.
func (z *Interval) Sqrt(c *rounding.Settings, b scaled.Base, x *Interval) {
	if x.Lo.Negative() {
		x = new(fromZero.restrict(ziv.For(c, b), "Sqrt", *x))
	}
	if x.IsEmpty() {
		*z = Empty()
		return
	}
	if c.Prec >= minPointPrec && x.IsPoint(b) {
		*z = around(ziv.For(c, b), "Sqrt", func() number { return c.Sqrt(x.Lo, b) })
		return
	}
	mode := c.Mode
	c.Mode = scaled.ToNegativeInf
	lo := c.Sqrt(x.Lo, b)
	c.Mode = scaled.ToPositiveInf
	hi := c.Sqrt(x.Hi, b)
	c.Mode = mode
	z.set(lo, hi)
}

// add and mul are for formulas.
func add(c ziv.Evaluator, x, y Interval) (z Interval) {
	z.Add(c.Settings, c.Base, &x, &y, scaled.Plus)
	return z
}

func mul(c ziv.Evaluator, x, y Interval) (z Interval) {
	z.Mul(c.Settings, c.Base, &x, &y)
	return z
}

// FMA returns x·y + z.
func FMA(c ziv.Evaluator, x, y, z Interval) Interval {
	if x.IsEmpty() || y.IsEmpty() || z.IsEmpty() {
		return Empty()
	}
	r := c.In(c.Base)
	least, greatest := extremeProducts(c.Base, &x, &y)
	return outward(c,
		func() number { return r.FMA(*least.x, *least.y, z.Lo) },
		func() number { return r.FMA(*greatest.x, *greatest.y, z.Hi) })
}

// Sum returns the sum of the terms.
func Sum(c ziv.Evaluator, terms []Interval) Interval {
	lows, highs := make([]number, len(terms)), make([]number, len(terms))
	for i, x := range terms {
		if x.IsEmpty() {
			return x
		}
		lows[i], highs[i] = x.Lo, x.Hi
	}
	return outward(c, func() number { return c.Sum("Sum", lows) }, func() number { return c.Sum("Sum", highs) })
}

// Dot returns the sum of the products of x and y.
func Dot(c ziv.Evaluator, x, y []Interval) Interval {
	n := len(x)
	if len(y) != n {
		c.Invalid("Dot", "the lengths differ")
		return Entire()
	}
	all := make([]number, 4*n)
	lowX, lowY, highX, highY := all[:n], all[n:2*n], all[2*n:3*n], all[3*n:]
	for i := range x {
		if x[i].IsEmpty() || y[i].IsEmpty() {
			return Empty()
		}
		least, greatest := extremeProducts(c.Base, &x[i], &y[i])
		lowX[i], lowY[i], highX[i], highY[i] = *least.x, *least.y, *greatest.x, *greatest.y
	}
	return outward(c, func() number { return c.Dot(lowX, lowY) }, func() number { return c.Dot(highX, highY) })
}
