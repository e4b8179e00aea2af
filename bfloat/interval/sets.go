package interval

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	"github.com/bignum/bignum/internal/approx/intervalmath"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// Hull returns the least interval that holds both x and y.
func Hull[L limb.Type, B ufloat.Base](x, y Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Hull(sibling.Base[B](), x.v, y.v)}
}

// Intersect returns the numbers that are in both x and y.
func Intersect[L limb.Type, B ufloat.Base](x, y Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Intersect(sibling.Base[B](), x.v, y.v)}
}

// Mid returns the number of the context that is nearest to the middle of x, whatever the context's mode. It is NaN if x is empty, and 0 if x is [Entire].
// It can lie outside x if the ends of x have more digits than the context.
// If x is unbounded on one side, it is the context's last finite number on that side.
func Mid[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](intervalmath.Mid(sibling.Evaluator(c), x.v))
}

// Width returns the distance between the ends of x, rounded up. It is NaN if x is empty.
func Width[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](intervalmath.Width(sibling.Evaluator(c), x.v))
}

// Contains reports whether x holds the number v. No interval holds an infinity or NaN.
func Contains[L limb.Type, B ufloat.Base](x Interval[L, B], v bfloat.BFloat[L, B]) bool {
	return v.IsFinite() && Subset(Point(v), x)
}

// Subset reports whether all of x is in y. The empty interval is a subset of every interval.
func Subset[L limb.Type, B ufloat.Base](x, y Interval[L, B]) bool {
	return intervalmath.Subset(sibling.Base[B](), x.v, y.v)
}

// Interior reports whether all of x is in y, and none of x is at an end of y.
func Interior[L limb.Type, B ufloat.Base](x, y Interval[L, B]) bool {
	return intervalmath.Interior(sibling.Base[B](), x.v, y.v)
}

// CertainlyLess reports whether every number in x is less than every number in y. If they overlap, it is false both ways round.
// As the standard says, it is true if either is empty.
func CertainlyLess[L limb.Type, B ufloat.Base](x, y Interval[L, B]) bool {
	return intervalmath.Less(sibling.Base[B](), x.v, y.v, false)
}

// CertainlyLessOrEqual reports whether no number in x is greater than any number in y.
func CertainlyLessOrEqual[L limb.Type, B ufloat.Base](x, y Interval[L, B]) bool {
	return intervalmath.Less(sibling.Base[B](), x.v, y.v, true)
}
