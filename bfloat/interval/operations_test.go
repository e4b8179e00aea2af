package interval_test

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/bfloat/special"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

type (
	float[B ufloat.Base]    = bfloat.BFloat[limb.Default, B]
	rounding[B ufloat.Base] = bfloat.Context[limb.Default, B]
	set[B ufloat.Base]      = interval.Interval[limb.Default, B]
)

// An operation is a function on up to three intervals and an integer, with the same function on floats.
type operation[B ufloat.Base] struct {
	of func(c *rounding[B], v [3]set[B], n int64) set[B]
	at func(c *rounding[B], v [3]float[B], n int64) float[B]
}

func unary[B ufloat.Base](of func(*rounding[B], set[B]) set[B], at func(*rounding[B], float[B]) float[B]) operation[B] {
	return withInteger(
		func(c *rounding[B], x set[B], _ int64) set[B] { return of(c, x) },
		func(c *rounding[B], x float[B], _ int64) float[B] { return at(c, x) })
}

func exact[B ufloat.Base](of func(set[B]) set[B], at func(float[B]) float[B]) operation[B] {
	return unary(
		func(c *rounding[B], x set[B]) set[B] { return interval.Round(c, of(x)) },
		func(c *rounding[B], x float[B]) float[B] { return c.Round(at(x)) })
}

func withInteger[B ufloat.Base](of func(*rounding[B], set[B], int64) set[B], at func(*rounding[B], float[B], int64) float[B]) operation[B] {
	return operation[B]{
		func(c *rounding[B], v [3]set[B], n int64) set[B] { return of(c, v[0], n) },
		func(c *rounding[B], v [3]float[B], n int64) float[B] { return at(c, v[0], n) },
	}
}

func binary[B ufloat.Base](of func(*rounding[B], set[B], set[B]) set[B], at func(*rounding[B], float[B], float[B]) float[B]) operation[B] {
	return operation[B]{
		func(c *rounding[B], v [3]set[B], _ int64) set[B] { return of(c, v[0], v[1]) },
		func(c *rounding[B], v [3]float[B], _ int64) float[B] { return at(c, v[0], v[1]) },
	}
}

// operations gives NaN at each point that the standard leaves out of a domain, or an infinity.
func operations[B ufloat.Base]() map[string]operation[B] {
	type (
		C = rounding[B]
		F = float[B]
		I = set[B]
	)
	nan := bfloat.NaN[limb.Default, B]()
	return map[string]operation[B]{
		"Add": binary(interval.Add, (*C).Add), "Sub": binary(interval.Sub, (*C).Sub), "Mul": binary(interval.Mul, (*C).Mul), "Div": binary(interval.Div, (*C).Div),
		"Sqr": unary(interval.Sqr, func(c *C, x F) F { return c.Mul(x, x) }), "Sqrt": unary(interval.Sqrt, (*C).Sqrt), "Round": unary(interval.Round, (*C).Round),
		"FMA": {func(c *C, v [3]I, _ int64) I { return interval.FMA(c, v[0], v[1], v[2]) }, func(c *C, v [3]F, _ int64) F { return c.FMA(v[0], v[1], v[2]) }},
		"Sum": {func(c *C, v [3]I, _ int64) I { return interval.Sum(c, v[:]...) }, func(c *C, v [3]F, _ int64) F { return special.Sum(c, v[:]...) }},
		"Dot": {
			func(c *C, v [3]I, n int64) I {
				return interval.Dot(c, v[:2], []I{v[2], interval.Point(bfloat.From[limb.Default, B](n))})
			},
			func(c *C, v [3]F, n int64) F {
				return special.Dot(c, v[:2], []F{v[2], bfloat.From[limb.Default, B](n)})
			},
		},
		"Neg": exact(interval.Neg, F.Neg), "Abs": exact(interval.Abs, F.Abs),
		"Floor": exact(interval.Floor, F.Floor), "Ceil": exact(interval.Ceil, F.Ceil), "Trunc": exact(interval.Trunc, F.Trunc),
		"Min": binary(func(c *C, x, y I) I { return interval.Round(c, interval.Min(x, y)) }, func(c *C, x, y F) F { return c.Round(x.Min(y)) }),
		"Max": binary(func(c *C, x, y I) I { return interval.Round(c, interval.Max(x, y)) }, func(c *C, x, y F) F { return c.Round(x.Max(y)) }),

		"Exp": unary(interval.Exp, (*C).Exp), "Exp2": unary(interval.Exp2, (*C).Exp2), "Exp10": unary[B](interval.Exp10, special.Exp10), "Expm1": unary(interval.Expm1, (*C).Expm1),
		"Log": unary(interval.Log, (*C).Log), "Log2": unary(interval.Log2, (*C).Log2), "Log10": unary(interval.Log10, (*C).Log10), "Log1p": unary(interval.Log1p, (*C).Log1p),
		"PowInt": withInteger(interval.PowInt, (*C).PowInt), "Root": withInteger(interval.Root, (*C).Root), "Cbrt": unary(interval.Cbrt, (*C).Cbrt), "Hypot": binary(interval.Hypot, (*C).Hypot),
		"Pow": binary(interval.Pow, func(c *C, x, y F) F {
			if x.Sign() < 0 || x.IsZero() && y.IsZero() {
				return nan
			}
			return c.Pow(x, y)
		}),

		"Sin": unary(interval.Sin, (*C).Sin), "Cos": unary(interval.Cos, (*C).Cos), "Tan": unary(interval.Tan, (*C).Tan),
		"Asin": unary(interval.Asin, (*C).Asin), "Acos": unary(interval.Acos, (*C).Acos), "Atan": unary(interval.Atan, (*C).Atan),
		"Sinh": unary(interval.Sinh, (*C).Sinh), "Cosh": unary(interval.Cosh, (*C).Cosh), "Tanh": unary(interval.Tanh, (*C).Tanh),
		"Asinh": unary(interval.Asinh, (*C).Asinh), "Acosh": unary(interval.Acosh, (*C).Acosh), "Atanh": unary(interval.Atanh, (*C).Atanh),
		"Atan2": binary(interval.Atan2, func(c *C, y, x F) F {
			if x.IsZero() && y.IsZero() {
				return nan
			}
			return c.Atan2(y, x)
		}),

		"Erf": unary[B](interval.Erf, special.Erf), "Erfc": unary[B](interval.Erfc, special.Erfc), "Gamma": unary[B](interval.Gamma, special.Gamma), "Zeta": unary[B](interval.Zeta, special.Zeta),
		"Lgamma": unary(interval.Lgamma, func(c *C, x F) F {
			z, _ := special.Lgamma(c, x)
			return z
		}),
		"Jn": withInteger(func(c *C, x I, n int64) I { return interval.Jn(c, int(n), x) }, func(c *C, x F, n int64) F { return special.Jn(c, int(n), x) }),
	}
}
