// Package interval computes with ranges of real numbers, so that the result of a whole formula is certain to hold its true value.
// [Evaluate] uses that to round any formula correctly.
//
// An [Interval] is an immutable value, safe to copy and share. Its ends are floats of package bfloat, in base 2 or 10.
// Its meaning is that of IEEE 1788.1, without decorations.
//
// A function that may round takes a [bfloat.Context] first. It returns the tightest interval of that precision and exponent range that holds
// the function's value at every point of the operands. The context's Mode does not matter. Only [Gamma], [Lgamma], [Zeta] and [Jn] may return a wider interval.
//
// The part of an operand that is outside a function's domain is dropped, and that raises [bfloat.Invalid]. So the square root of [−1, 4] is [0, 2], with the flag.
// A proof should check [bfloat.Context.Err] once, at its end. An empty operand gives an empty result, and raises nothing.
//
// Rounding an end raises Inexact, Overflow and Underflow as it does for a float. Where the float function would fail, as for a watch that has ended,
// the result is [Entire] and Invalid is raised.
package interval

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	"github.com/bignum/bignum/internal/approx/intervalmath"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// An Interval is a closed set of real numbers, which may be empty or unbounded. The zero value holds only 0.
type Interval[L limb.Type, B ufloat.Base] struct{ v intervalmath.Interval }

type (
	// Binary is the base-2 interval with the default limb.
	Binary = Interval[limb.Default, ufloat.Base2]
	// Decimal is the base-10 interval with the default limb.
	Decimal = Interval[limb.Default, ufloat.Base10]
)

// New returns the numbers from lo to hi. An infinite end leaves that side unbounded.
// It panics with [ubig.ErrDomain] if an end is NaN, if lo > hi, or if both ends are the same infinity.
func New[L limb.Type, B ufloat.Base](lo, hi bfloat.BFloat[L, B]) Interval[L, B] {
	v, err := intervalmath.New(sibling.Base[B](), sibling.Number(lo), sibling.Number(hi))
	if err != nil {
		panic(err)
	}
	return Interval[L, B]{v}
}

// Point returns the interval that holds only x. It panics with [ubig.ErrDomain] if x is not finite.
func Point[L limb.Type, B ufloat.Base](x bfloat.BFloat[L, B]) Interval[L, B] { return New(x, x) }

// Empty returns the interval that holds no number.
func Empty[L limb.Type, B ufloat.Base]() Interval[L, B] {
	return Interval[L, B]{intervalmath.Empty()}
}

// Entire returns the interval that holds every real number.
func Entire[L limb.Type, B ufloat.Base]() Interval[L, B] {
	return Interval[L, B]{intervalmath.Entire()}
}

// Int returns the tightest interval of the context that holds n. It is the short way to write a constant in a formula.
func Int[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], n int64) Interval[L, B] {
	return Round(c, Point(bfloat.From[L, B](n)))
}

// Round returns x with its ends rounded outwards to the context.
func Round[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Round(sibling.Evaluator(c), "Round", x.v)}
}

// Convert is [Round] for an interval of any base or limb.
func Convert[L limb.Type, B ufloat.Base, FromL limb.Type, FromB ufloat.Base](c *bfloat.Context[L, B], x Interval[FromL, FromB]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Convert(sibling.Evaluator(c), sibling.Base[FromB](), x.v)}
}

// Lo returns the low end of x. That is −Inf if x is unbounded below, and +Inf if x is empty. An end that is zero is always +0.
func (x Interval[L, B]) Lo() bfloat.BFloat[L, B] { return sibling.Float[L, B](x.v.Lo) }

// Hi returns the high end of x. That is +Inf if x is unbounded above, and −Inf if x is empty.
func (x Interval[L, B]) Hi() bfloat.BFloat[L, B] { return sibling.Float[L, B](x.v.Hi) }

// IsEmpty reports whether x holds no number.
func (x Interval[L, B]) IsEmpty() bool { return x.v.IsEmpty() }

// IsPoint reports whether x holds exactly one number.
func (x Interval[L, B]) IsPoint() bool { return x.v.IsPoint(sibling.Base[B]()) }

// Equal reports whether x and y are the same set. It does not say that the unknown numbers in them are equal.
func (x Interval[L, B]) Equal(y Interval[L, B]) bool {
	return intervalmath.Equal(sibling.Base[B](), x.v, y.v)
}

// Evaluate returns the value of a formula, correctly rounded to the precision, mode and range of c.
//
// It calls the formula with a working context w, and raises the precision of w until both ends of the result round to the same number.
// So the formula must compute everything in w, including constants such as 0.1 and π. The working context has the widest exponent range.
// Evaluate raises [bfloat.Inexact] unless the formula gives a single number that needs no rounding.
//
// A value that lies exactly on a rounding boundary can never be decided, unless every step is exact. An example is sin π, which is 0.
// Evaluate gives up when the working precision exceeds Prec by 10,000 digits in base 10, or by 32,768 bits in base 2, or by Prec itself if that is more.
// It then returns NaN and raises [bfloat.Invalid]. It does the same if the formula has no value, and when the watch of c ends.
// In each case [bfloat.Context.Err] names the cause.
func Evaluate[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], formula func(w *bfloat.Context[L, B]) Interval[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](intervalmath.Evaluate(sibling.Evaluator(c), func(w *rounding.Settings) intervalmath.Interval {
		return formula(sibling.Context[L, B](w)).v
	}))
}
