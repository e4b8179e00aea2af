package intervalmath

import (
	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/ziv"
)

// PowInt returns x^n.
func PowInt(c ziv.Evaluator, x Interval, n int64) Interval {
	if n%2 == 0 {
		x = Abs(c.Base, x)
	}
	return function{"PowInt", func(c ziv.Evaluator, x number) number { return elementary.PowInt(c, x, n) }}.power(c, x, n < 0)
}

// Root returns x^(1/n).
func Root(c ziv.Evaluator, x Interval, n int64) Interval {
	const op = "Root"
	switch {
	case n == 0:
		c.Invalid(op, "root of degree 0")
		return Empty()
	case n%2 == 0:
		x = fromZero.restrict(c, op, x)
	}
	return function{op, func(c ziv.Evaluator, x number) number { return elementary.Root(c, x, n) }}.power(c, x, n < 0)
}

// power encloses a power of x, which must be an odd function if x holds negative numbers. An inverse power falls on each side of its pole at 0.
func (f function) power(c ziv.Evaluator, x Interval, inverse bool) Interval {
	if !inverse {
		return f.rising(c, x)
	}
	if x.holdsZero() {
		c.Invalid(f.name, "the operand holds zero, and the power is negative")
		switch x.sideOfZero() {
		case at:
			return Empty()
		case across:
			return Entire()
		case below:
			x.Hi = x.Hi.Neg() // the limit from that side
		case above:
		}
	}
	return f.falling(c, x)
}

// Pow returns x^y. That is e^(y·log x), so its extremes are at the same corners as those of the product.
func Pow(c ziv.Evaluator, x, y Interval) Interval {
	const op = "Pow"
	if y.IsEmpty() {
		return y
	}
	if x = fromZero.restrict(c, op, x); x.Lo.IsZero() && y.Lo.Sign() <= 0 {
		c.Invalid(op, "the base holds zero, and the exponent holds numbers at or below 0")
	}
	pow := func(p corner) func() number { return func() number { return elementary.Pow(c, *p.x, *p.y) } }
	logSide, ySide := sideOf(c.Base.Cmp(x.Lo, one) < 0, c.Base.Cmp(x.Hi, one) > 0), y.sideOfZero()
	switch {
	case x.IsEmpty() || x.isZero() && ySide&above == 0:
		return Empty()
	case x.isZero():
		return x
	case logSide == at || ySide == at:
		return Round(c, op, point(one))
	case x.IsPoint(c.Base) && y.IsPoint(c.Base):
		return around(c, op, pow(corner{&x.Lo, &y.Lo}))
	case logSide == across && ySide == across:
		return Hull(c.Base,
			outward(c, pow(corner{&x.Lo, &y.Hi}), pow(corner{&x.Lo, &y.Lo})),
			outward(c, pow(corner{&x.Hi, &y.Lo}), pow(corner{&x.Hi, &y.Hi})))
	}
	least, greatest := extremeCorners(&x, &y, logSide, ySide)
	return outward(c, pow(least), pow(greatest))
}

// Hypot returns √(x² + y²).
func Hypot(c ziv.Evaluator, x, y Interval) Interval {
	if x.IsEmpty() || y.IsEmpty() {
		return Empty()
	}
	x, y = Abs(c.Base, x), Abs(c.Base, y)
	return outward(c,
		func() number { return elementary.Hypot(c, x.Lo, y.Lo) },
		func() number { return elementary.Hypot(c, x.Hi, y.Hi) })
}
