package intervalmath

import (
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// The functions here that take a base are exact. Most need no case for the empty interval, whose ends lie beyond all others.

// Neg returns −x.
func Neg(x Interval) Interval { return Interval{plain(x.Hi.Neg()), plain(x.Lo.Neg())} }

// Abs returns |x|.
func Abs(b scaled.Base, x Interval) Interval {
	switch {
	case !x.Lo.Negative():
		return x
	case x.Hi.Sign() <= 0:
		return Neg(x)
	}
	return Interval{Hi: rounding.Greater(b, x.Lo.Neg(), x.Hi)}
}

// Max returns the greater of a number in x and one in y.
func Max(b scaled.Base, x, y Interval) Interval {
	if x.IsEmpty() || y.IsEmpty() {
		return Empty()
	}
	return Interval{rounding.Greater(b, x.Lo, y.Lo), rounding.Greater(b, x.Hi, y.Hi)}
}

// Min returns the lesser.
func Min(b scaled.Base, x, y Interval) Interval { return Neg(Max(b, Neg(x), Neg(y))) }

// Whole rounds all of x to whole numbers.
func Whole(b scaled.Base, x Interval, mode scaled.Mode) Interval {
	return between(rounding.Whole(b, x.Lo, mode), rounding.Whole(b, x.Hi, mode))
}

// Hull returns the least interval that holds x and y.
func Hull(b scaled.Base, x, y Interval) Interval {
	return Interval{rounding.Lesser(b, x.Lo, y.Lo), rounding.Greater(b, x.Hi, y.Hi)}
}

// Intersect returns the numbers that are in both x and y.
func Intersect(b scaled.Base, x, y Interval) Interval {
	z := Interval{rounding.Greater(b, x.Lo, y.Lo), rounding.Lesser(b, x.Hi, y.Hi)}
	if b.Cmp(z.Lo, z.Hi) > 0 {
		return Empty()
	}
	return z
}

// Equal reports whether x and y hold the same numbers.
func Equal(b scaled.Base, x, y Interval) bool {
	return b.Cmp(x.Lo, y.Lo) == 0 && b.Cmp(x.Hi, y.Hi) == 0
}

// Subset reports whether all of x is in y.
func Subset(b scaled.Base, x, y Interval) bool {
	return b.Cmp(y.Lo, x.Lo) <= 0 && b.Cmp(x.Hi, y.Hi) <= 0
}

// Interior reports whether all of x is in y, and none of it is at an end of y.
func Interior(b scaled.Base, x, y Interval) bool {
	return Subset(b, x, y) && (y.Lo.IsInf() || b.Cmp(y.Lo, x.Lo) < 0) && (y.Hi.IsInf() || b.Cmp(x.Hi, y.Hi) < 0)
}

// Less reports whether all of x is below all of y, or also equal to it.
func Less(b scaled.Base, x, y Interval, orEqual bool) bool {
	order := b.Cmp(x.Hi, y.Lo)
	return order < 0 || order == 0 && orEqual || x.IsEmpty() || y.IsEmpty()
}

// Mid returns the number of the context that is nearest to the middle of x.
func Mid(c ziv.Evaluator, x Interval) number {
	r := c.In(c.Base)
	switch {
	case r.Rejects("Mid", 0) || x.IsEmpty():
		return scaled.NaN()
	case x.Lo.IsInf() && x.Hi.IsInf():
		return number{}
	case x.Lo.IsInf():
		return nearestFinite(r, x.Lo)
	case x.Hi.IsInf():
		return nearestFinite(r, x.Hi)
	}
	halve := func(v number) number { return c.Base.ReduceTo(r.UnroundedProduct(v, c.Base.Half()), v.Exp()) }
	mid := inMode(c, scaled.ToNearestEven, func() number { return r.FiniteSum("Mid", halve(x.Lo), halve(x.Hi)) })
	return plain(nearestFinite(r, mid))
}

func nearestFinite(c rounding.Rounder, x number) number {
	switch {
	case !x.IsInf():
		return x
	case x.Negative():
		return c.NextUp(x)
	}
	return c.NextDown(x)
}

// Width returns the length of x, rounded up.
func Width(c ziv.Evaluator, x Interval) number {
	if x.IsEmpty() {
		return scaled.NaN()
	}
	return plain(up(c, func() number { return c.Add(x.Hi, x.Lo, c.Base, scaled.Minus) }))
}
