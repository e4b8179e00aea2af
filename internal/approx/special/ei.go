package special

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Exact: the values at 0 and the infinities.

// Ei returns the exponential integral: the principal value of that of e^t/t up to x.
func Ei(c ziv.Evaluator, x number) number {
	const op = "Ei"
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case x.IsZero():
		return c.Pole(op, scaled.Minus)
	case x.Form() == scaled.Infinite:
		return x
	case x.IsInf():
		return c.Round(op, scaled.Special(scaled.Minus))
	}
	return c.Approximate(op, ziv.FormulaBits, func(a *ball.Arithmetic) *ball.Ball { return ei(c, a, argumentOf(c, x)) })
}

// ei is γ + log |x| + x + x²/(2·2!) + ···, or e^x/x times 1 + 1!/x + 2!/x² + ···. The least term of that is about e^−|x|, and its
// rest after n terms is below the next one times 2 + √(πn/2).
func ei(c ziv.Evaluator, a *ball.Arithmetic, arg argument) *ball.Ball {
	defer a.Restore(a.Bits)
	x := arg(a)
	size, slack := math.Abs(x.Rough())*math.Log2E, bitsOf(float64(a.Bits))/2+3
	if size > float64(int64(a.Bits)+2*slack+asymptoticMargin) {
		inverse := a.Div(a.Int(1), x)
		factor := a.Mul(inverse, a.Sum(&ball.Series{Z: inverse, Above: []ball.Factor{linear(1, 1)}, Asymptotic: true, Slack: slack}))
		a.Raise(exponentLoss(x.Top()))
		return expTimes(c, a, arg(a), factor)
	}
	if x.Negative() {
		a.Raise(int64(2 * size))
		x = arg(a)
	}
	sum := a.Sum(&ball.Series{Z: x, Above: []ball.Factor{linear(1, 1)}, Below: []ball.Factor{linear(1, 2), linear(1, 2)}})
	return a.Add(a.Add(a.Const(series.Euler), a.Log(a.Copy(x).WithSign(false))), a.Mul(x, sum))
}
