package special

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/sums"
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

// ei is γ + log |x| + x + x²/(2·2!) + ···, or e^x/x times 1 + 1!/x + 2!/x² + ···. The least term of that is about e^−|x|.
func ei(c ziv.Evaluator, a *ball.Arithmetic, arg argument) *ball.Ball {
	defer a.Restore(a.Bits)
	x := arg(a)
	size := math.Abs(x.Rough()) * math.Log2E
	if size > float64(int64(a.Bits)+2*eiSlack(a)+asymptoticMargin) {
		factor := asymptoticEi(a, x)
		a.Raise(exponentLoss(x.Top()))
		return expTimes(c, a, arg(a), factor)
	}
	if x.Negative() {
		a.Raise(int64(2 * size))
		x = arg(a)
	}
	sum := sums.Series{Z: x, Above: []sums.Factor{linear(1, 1)}, Below: []sums.Factor{linear(1, 2), linear(1, 2)}}.Sum(a)
	return a.Add(a.Add(euler.value(a), a.Log(a.Copy(x).WithSign(false))), a.Mul(x, sum))
}

// eiSlack bounds the rest of the asymptotic series.
//
// For x < 0 the rest after n terms is below the next one (DLMF 6.12.1). For x > 0 it is below 1 + χ(n + 1) times that (DLMF 6.12.2).
// By DLMF 9.7.3, χ(n)·χ(n + 1) = π·(n + 1)/2. As χ grows, χ(n + 1) is then below √(π·(n + 2)/2). The sum stops before 2·Bits terms, so the factor is
// below 1 + √(π·(Bits + 1)). The slack is at least 5·√Bits. No test can tell whether it is there: even at the switch of method, a sum ends well before its
// least term. The rest is then only a few times the next term, which the survey's spare bits cover.
func eiSlack(a *ball.Arithmetic) int64 { return bitsOf(float64(a.Bits))/2 + 3 }

// asymptoticEi returns Ei(x)/e^x.
func asymptoticEi(a *ball.Arithmetic, x *ball.Ball) *ball.Ball {
	inverse := a.Inv(x)
	return a.Mul(inverse, sums.Series{Z: inverse, Above: []sums.Factor{linear(1, 1)}, Asymptotic: true, Slack: eiSlack(a)}.Sum(a))
}
