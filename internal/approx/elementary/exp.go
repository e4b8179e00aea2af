package elementary

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
)

// exponentRange returns the result for a magnitude of about 2^(x·bitsPerUnit), if that is far
// outside the widest range.
func exponentRange(c ziv.Evaluator, op string, sign scaled.Form, x number, bitsPerUnit float64) (z number, ok bool) {
	if c.Top(x) < 50 {
		return z, false
	}
	size, _ := c.Base.Float64(x)
	return c.OutOfRange(op, sign, size*bitsPerUnit)
}

// Exp returns e^x.
func Exp(c ziv.Evaluator, x number) number {
	if z, done := c.TryShort(x, short.Exp); done {
		return z
	}
	return exponential(c, "Exp", x, math.Log2E, 0, func(a *ball.Arithmetic) *ball.Ball { return c.EnclosePlaces(a, x) })
}

// A radix is the base of a power or a logarithm.
type radix struct {
	value int64
	log   series.Constant
	bits  float64 // log2 of the value
}

var two, ten = radix{2, series.Ln2, 1}, radix{10, series.Ln10, math.Ln10 / math.Ln2}

// Exp2 returns 2^x.
func Exp2(c ziv.Evaluator, x number) number { return two.power(c, "Exp2", x) }

// Exp10 returns 10^x.
func Exp10(c ziv.Evaluator, x number) number { return ten.power(c, "Exp10", x) }

func (r radix) power(c ziv.Evaluator, op string, x number) number {
	if x.Exp() < 0 { // a whole number has a shorter way
		if z, done := c.TryShort(x, func(x short) short { return x.MulConst(r.log).Exp() }); done {
			return z
		}
	}
	if n, ok := c.Base.MachineInt(x).Int64(); ok {
		return powInt(c, op, c.Base.FromInt64(r.value), n)
	}
	return exponential(c, op, x, r.bits, ziv.FormulaBits+max(c.Top(x), 0), func(a *ball.Arithmetic) *ball.Ball {
		return a.Mul(c.Enclose(a, x), a.Const(r.log))
	})
}

// exponential returns 2^(x·bitsPerUnit), which is e to the power that the formula gives.
func exponential(c ziv.Evaluator, op string, x number, bitsPerUnit float64, loss int64, power ziv.Formula) number {
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case x.Form() == scaled.Infinite:
		return x
	case x.IsInf():
		return c.Round(op, number{})
	case x.IsZero():
		return c.Round(op, scaled.One())
	case c.Negligible(x, 1, scaled.One()):
		return c.Nudged(op, scaled.One(), !x.Negative())
	}
	if z, ok := exponentRange(c, op, 0, x, bitsPerUnit); ok {
		return z
	}
	return c.Approximate(op, loss, func(a *ball.Arithmetic) *ball.Ball { return a.Exp(power(a)) })
}

// Expm1 returns e^x − 1.
func Expm1(c ziv.Evaluator, x number) number {
	const op = "Expm1"
	if z, done := c.TryShort(x, expm1[short]); done {
		return z
	}
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case x.Form() == scaled.Infinite || x.IsZero():
		return c.Round(op, x)
	case x.IsInf():
		return c.Round(op, scaled.One().Neg())
	case c.Negligible(x, 1, x):
		return c.Nudged(op, x, !x.Negative())
	case x.Negative() && decays(c, x):
		return c.Nudged(op, scaled.One().Neg(), false)
	}
	if z, ok := exponentRange(c, op, 0, x, math.Log2E); ok {
		return z
	}
	return c.Approximate(op, ziv.FormulaBits+int64(integer.Abs(c.Top(x))), at(c, expm1[long], x))
}

// decays reports whether e^−|x| is negligible beside 1.
func decays(c ziv.Evaluator, x number) bool {
	return c.Base.CmpAbs(x, c.Base.FromInt64(3*int64(c.Precision())+12)) > 0
}
