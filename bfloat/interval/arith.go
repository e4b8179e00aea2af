package interval

import (
	"unsafe"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	"github.com/bignum/bignum/internal/approx/intervalmath"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// Add returns x + y.
func Add[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x, y Interval[L, B]) (z Interval[L, B]) {
	z.v.Add(sibling.Evaluator(c).Settings, sibling.Base[B](), &x.v, &y.v, scaled.Plus)
	return z
}

// Sub returns x − y.
func Sub[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x, y Interval[L, B]) (z Interval[L, B]) {
	z.v.Add(sibling.Evaluator(c).Settings, sibling.Base[B](), &x.v, &y.v, scaled.Minus)
	return z
}

// Mul returns x·y. The factors vary independently, so use [Sqr] for a square.
func Mul[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x, y Interval[L, B]) (z Interval[L, B]) {
	z.v.Mul(sibling.Evaluator(c).Settings, sibling.Base[B](), &x.v, &y.v)
	return z
}

// Sqr returns x², which holds no negative number.
func Sqr[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) (z Interval[L, B]) {
	z.v.Sqr(sibling.Evaluator(c).Settings, sibling.Base[B](), &x.v)
	return z
}

// Div returns x/y. If y holds zero, the result is usually unbounded, and [bfloat.Invalid] is raised.
func Div[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x, y Interval[L, B]) (z Interval[L, B]) {
	z.v.Div(sibling.Evaluator(c).Settings, sibling.Base[B](), &x.v, &y.v)
	return z
}

// Sqrt returns √x, for x ≥ 0.
func Sqrt[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Interval[L, B]) (z Interval[L, B]) {
	z.v.Sqrt(sibling.Evaluator(c).Settings, sibling.Base[B](), &x.v)
	return z
}

// FMA returns x·y + z, and rounds each end once.
func FMA[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x, y, z Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.FMA(sibling.Evaluator(c), x.v, y.v, z.v)}
}

// Sum returns the sum of the terms, and rounds each end once. It is 0 if there are none.
func Sum[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], terms ...Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Sum(sibling.Evaluator(c), cores(terms))}
}

// Dot returns x[0]·y[0] + x[1]·y[1] + ···, and rounds each end once. It is invalid if the lengths differ.
func Dot[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x, y []Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Dot(sibling.Evaluator(c), cores(x), cores(y))}
}

// cores returns those of a slice, in its own memory.
func cores[L limb.Type, B ufloat.Base](x []Interval[L, B]) []intervalmath.Interval {
	return *(*[]intervalmath.Interval)(unsafe.Pointer(&x))
}

// Neg returns −x, exactly.
func Neg[L limb.Type, B ufloat.Base](x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Neg(x.v)}
}

// Abs returns |x|, exactly.
func Abs[L limb.Type, B ufloat.Base](x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Abs(sibling.Base[B](), x.v)}
}

// Min returns the lesser of a number in x and a number in y, exactly.
func Min[L limb.Type, B ufloat.Base](x, y Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Min(sibling.Base[B](), x.v, y.v)}
}

// Max returns the greater of a number in x and a number in y, exactly.
func Max[L limb.Type, B ufloat.Base](x, y Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Max(sibling.Base[B](), x.v, y.v)}
}

// Floor rounds both ends of x down to whole numbers.
func Floor[L limb.Type, B ufloat.Base](x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Whole(sibling.Base[B](), x.v, scaled.ToNegativeInf)}
}

// Ceil rounds both ends of x up to whole numbers.
func Ceil[L limb.Type, B ufloat.Base](x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Whole(sibling.Base[B](), x.v, scaled.ToPositiveInf)}
}

// Trunc drops the fraction of both ends of x.
func Trunc[L limb.Type, B ufloat.Base](x Interval[L, B]) Interval[L, B] {
	return Interval[L, B]{intervalmath.Whole(sibling.Base[B](), x.v, scaled.ToZero)}
}
