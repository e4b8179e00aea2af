package intervalmath

import (
	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/special"
	"github.com/bignum/bignum/internal/approx/ziv"
)

// A function is correctly rounded. At an infinity or a pole it gives its limit.
type function struct {
	name string
	of   func(c ziv.Evaluator, x number) number
}

// at encloses the value at one number.
func (f function) at(c ziv.Evaluator, x number) Interval {
	return around(c, f.name, func() number { return f.of(c, x) })
}

// from encloses the values from that at `least` up to that at `greatest`.
func (f function) from(c ziv.Evaluator, least, greatest number) Interval {
	if c.Base.Cmp(least, greatest) == 0 {
		return f.at(c, least)
	}
	return outward(c, func() number { return f.of(c, least) }, func() number { return f.of(c, greatest) })
}

// rising encloses f, if it rises all along x.
func (f function) rising(c ziv.Evaluator, x Interval) Interval {
	if x.IsEmpty() {
		return x
	}
	return f.from(c, x.Lo, x.Hi)
}

// falling encloses f, if it falls all along x.
func (f function) falling(c ziv.Evaluator, x Interval) Interval {
	if x.IsEmpty() {
		return x
	}
	return f.from(c, x.Hi, x.Lo)
}

// A domain is where a function is defined.
type domain struct {
	Interval
	open    bool   // it lacks its finite ends
	outside string // what the rest of the reals are
}

var (
	fromZero      = domain{Interval{Hi: infinity}, false, "below 0"}
	aboveZero     = domain{Interval{Hi: infinity}, true, "at or below 0"}
	fromOne       = domain{Interval{one, infinity}, false, "below 1"}
	aboveMinusOne = domain{Interval{one.Neg(), infinity}, true, "at or below -1"}
	upToOne       = domain{Interval{one.Neg(), one}, false, "outside [-1, 1]"}
	insideOne     = domain{Interval{one.Neg(), one}, true, "outside (-1, 1)"}
)

// restrict returns the part of x in the domain, with the ends that an open one lacks. It raises Invalid if there is another part.
func (d *domain) restrict(c ziv.Evaluator, op string, x Interval) Interval {
	if d.open && Interior(c.Base, x, d.Interval) || !d.open && Subset(c.Base, x, d.Interval) {
		return x
	}
	c.Invalid(op, "the operand holds numbers "+d.outside)
	if x = Intersect(c.Base, x, d.Interval); d.open && x.IsPoint(c.Base) {
		return Empty()
	}
	return x
}

// Exp returns e^x.
func Exp(c ziv.Evaluator, x Interval) Interval {
	return function{"Exp", elementary.Exp}.rising(c, x)
}

// Exp2 returns 2^x.
func Exp2(c ziv.Evaluator, x Interval) Interval {
	return function{"Exp2", elementary.Exp2}.rising(c, x)
}

// Exp10 returns 10^x.
func Exp10(c ziv.Evaluator, x Interval) Interval {
	return function{"Exp10", elementary.Exp10}.rising(c, x)
}

// Expm1 returns e^x − 1.
func Expm1(c ziv.Evaluator, x Interval) Interval {
	return function{"Expm1", elementary.Expm1}.rising(c, x)
}

// Log returns log x.
func Log(c ziv.Evaluator, x Interval) Interval {
	return function{"Log", elementary.Log}.rising(c, aboveZero.restrict(c, "Log", x))
}

// Log2 returns the binary logarithm.
func Log2(c ziv.Evaluator, x Interval) Interval {
	return function{"Log2", elementary.Log2}.rising(c, aboveZero.restrict(c, "Log2", x))
}

// Log10 returns the decimal logarithm.
func Log10(c ziv.Evaluator, x Interval) Interval {
	return function{"Log10", elementary.Log10}.rising(c, aboveZero.restrict(c, "Log10", x))
}

// Log1p returns log(1 + x).
func Log1p(c ziv.Evaluator, x Interval) Interval {
	return function{"Log1p", elementary.Log1p}.rising(c, aboveMinusOne.restrict(c, "Log1p", x))
}

// Cbrt returns the cube root.
func Cbrt(c ziv.Evaluator, x Interval) Interval {
	return function{"Cbrt", elementary.Cbrt}.rising(c, x)
}

// Asin returns the inverse sine.
func Asin(c ziv.Evaluator, x Interval) Interval {
	return function{"Asin", elementary.Asin}.rising(c, upToOne.restrict(c, "Asin", x))
}

// Acos returns the inverse cosine.
func Acos(c ziv.Evaluator, x Interval) Interval {
	return function{"Acos", elementary.Acos}.falling(c, upToOne.restrict(c, "Acos", x))
}

// Atan returns the inverse tangent.
func Atan(c ziv.Evaluator, x Interval) Interval {
	return function{"Atan", elementary.Atan}.rising(c, x)
}

// Sinh returns the hyperbolic sine.
func Sinh(c ziv.Evaluator, x Interval) Interval {
	return function{"Sinh", elementary.Sinh}.rising(c, x)
}

// Cosh returns the hyperbolic cosine.
func Cosh(c ziv.Evaluator, x Interval) Interval {
	return function{"Cosh", elementary.Cosh}.rising(c, Abs(c.Base, x))
}

// Tanh returns the hyperbolic tangent.
func Tanh(c ziv.Evaluator, x Interval) Interval {
	return function{"Tanh", elementary.Tanh}.rising(c, x)
}

// Asinh returns the inverse of Sinh.
func Asinh(c ziv.Evaluator, x Interval) Interval {
	return function{"Asinh", elementary.Asinh}.rising(c, x)
}

// Acosh returns the inverse of Cosh.
func Acosh(c ziv.Evaluator, x Interval) Interval {
	return function{"Acosh", elementary.Acosh}.rising(c, fromOne.restrict(c, "Acosh", x))
}

// Atanh returns the inverse of Tanh.
func Atanh(c ziv.Evaluator, x Interval) Interval {
	return function{"Atanh", elementary.Atanh}.rising(c, insideOne.restrict(c, "Atanh", x))
}

// Erf returns the error function.
func Erf(c ziv.Evaluator, x Interval) Interval {
	return function{"Erf", special.Erf}.rising(c, x)
}

// Erfc returns 1 − Erf(x).
func Erfc(c ziv.Evaluator, x Interval) Interval {
	return function{"Erfc", special.Erfc}.falling(c, x)
}

// Constant encloses one of package elementary or special.
func Constant(c ziv.Evaluator, name string, value func(ziv.Evaluator) number) Interval {
	return around(c, name, func() number { return value(c) })
}
