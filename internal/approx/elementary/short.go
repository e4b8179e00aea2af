package elementary

import (
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
)

// These are the formulas for a first try in two words. None needs a case: where one does not hold, or cancels, its ball is vague.

type short = ball.Short

var one = ball.IntShort(1)

func shortExp2(x short) short  { return x.Mul(ball.Constants().Ln2).Exp() }
func shortExp10(x short) short { return x.Mul(ball.Constants().Ln10).Exp() }
func shortExpm1(x short) short { return x.Exp().Sub(one) }
func shortLog2(x short) short  { return x.Log().Mul(ball.Constants().Log2E) }
func shortLog10(x short) short { return x.Log().OverLn10() }

func shortTan(x short) short  { return x.Sin().Div(x.Cos()) }
func shortAsin(x short) short { return x.Div(one.Add(x).Mul(one.Sub(x)).Sqrt()).Atan() }
func shortAcos(x short) short { return one.Sub(x).Div(one.Add(x)).Sqrt().Atan().Scale(1) }

func timesPi(x short) short     { return x.Mul(ball.Constants().Pi) }
func shortOverPi(x short) short { return x.Div(ball.Constants().Pi) }

func shortSinh(x short) short {
	e := x.Exp()
	return e.Sub(one.Div(e)).Scale(-1)
}

func shortCosh(x short) short {
	e := x.Exp()
	return e.Add(one.Div(e)).Scale(-1)
}

func shortTanh(x short) short {
	e := x.Scale(1).Exp()
	return e.Sub(one).Div(e.Add(one))
}

func shortAsinh(x short) short {
	z := x.Mul(x).Add(one).Sqrt().Add(x.WithSign(false)).Log()
	return z.WithSign(x.Negative())
}

func shortAcosh(x short) short { return x.Add(x.Add(one).Mul(x.Sub(one)).Sqrt()).Log() }
func shortAtanh(x short) short { return one.Add(x).Div(one.Sub(x)).Log().Scale(-1) }

func shortPow(x, y short) short   { return x.Log().Mul(y).Exp() }
func shortHypot(x, y short) short { return x.Mul(x).Add(y.Mul(y)).Sqrt() }

func tryShortRoot(c ziv.Evaluator, x number, n int64) (z number, done bool) {
	return c.TryShort(x, func(x short) short {
		switch {
		case n == 2:
			return x.Sqrt()
		case n%2 == 0:
			return x.Log().Div(ball.IntShort(n)).Exp()
		}
		return x.WithSign(false).Log().Div(ball.IntShort(n)).Exp().WithSign(x.Negative())
	})
}
