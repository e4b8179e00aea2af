package elementary

import (
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/approx/ziv"
)

// A generic formula serves both the first try in two words and the rounds on long balls. None needs a case: where one does not hold, or
// cancels, its ball is vague or wide.

type (
	short = ball.Short
	long  = ball.Long
)

func expm1[T ball.Real[T]](x T) T { return x.Exp().AddInt(-1) }

func sinh[T ball.Real[T]](x T) T {
	e := x.Exp()
	return e.Sub(e.Inv()).Scale(-1)
}

func cosh[T ball.Real[T]](x T) T {
	e := x.Exp()
	return e.Add(e.Inv()).Scale(-1)
}

func tanh[T ball.Real[T]](x T) T {
	e := x.Scale(1).Exp()
	return e.AddInt(-1).Div(e.AddInt(1))
}

func asinh[T ball.Real[T]](x T) T {
	return ball.NegIf(x.Mul(x).AddInt(1).Sqrt().Add(ball.NegIf(x, x.Negative())).Log(), x.Negative())
}

func pow[T ball.Real[T]](x, y T) T { return x.Log().Mul(y).Exp() }

// at returns the formula for a long x.
func at(c ziv.Evaluator, f func(long) long, x number) ziv.Formula {
	return func(a *ball.Arithmetic) *ball.Ball { return f(c.EncloseLong(a, x)).Ball }
}

// These formulas serve only the first try. On long balls 1 ± x is found before x is rounded, so that nothing cancels, and a tangent needs only one reduction.

var one = ball.IntShort(1)

func shortTan(x short) short      { return x.Sin().Div(x.Cos()) }
func shortAsin(x short) short     { return x.Div(one.Add(x).Mul(one.Sub(x)).Sqrt()).Atan() }
func shortAcos(x short) short     { return one.Sub(x).Div(one.Add(x)).Sqrt().Atan().Scale(1) }
func shortAcosh(x short) short    { return x.Add(x.Add(one).Mul(x.Sub(one)).Sqrt()).Log() }
func shortAtanh(x short) short    { return one.Add(x).Div(one.Sub(x)).Log().Scale(-1) }
func shortHypot(x, y short) short { return x.Mul(x).Add(y.Mul(y)).Sqrt() }

func shortOverPi(x short) short { return x.DivConst(series.QuarterPi).Scale(-2) }
