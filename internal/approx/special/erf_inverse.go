package special

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Exact: 0, and the infinities at the ends.

// Erfinv returns the y with erf y = x.
func Erfinv(c ziv.Evaluator, x number) number { return erfinv(c, "Erfinv", x) }

// Erfcinv returns the y with erfc y = x.
func Erfcinv(c ziv.Evaluator, x number) number {
	const op = "Erfcinv"
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case x.Sign() < 0 || cmpInt(c, x, 2) > 0:
		return c.Invalid(op, "argument outside [0, 2]")
	case x.IsZero():
		return c.Pole(op, scaled.Plus)
	case roughly(c, x) < 0.5:
		return inverse(c, op, x, true, false)
	}
	return erfinv(c, op, plusInt(c, x.Neg(), 1))
}

func erfinv(c ziv.Evaluator, op string, x number) number {
	switch order := c.Base.CmpAbs(x, scaled.One()); {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case order > 0:
		return c.Invalid(op, "argument outside [-1, 1]")
	case order == 0:
		return c.Pole(op, x.SignBit())
	case x.IsZero():
		return c.Round(op, x)
	case math.Abs(roughly(c, x)) > 0.5:
		return inverse(c, op, plusInt(c, x.Abs().Neg(), 1), true, x.Negative())
	}
	return inverse(c, op, x.Abs(), false, x.Negative())
}

// inverse returns ±y where erf y, or erfc y if `complement`, is a t from 0 to about 1/2.
func inverse(c ziv.Evaluator, op string, t number, complement, negative bool) number {
	loss := int64(ziv.FormulaBits)
	if complement {
		loss += bitsOf(float64(-c.Top(t)))
	}
	return c.Approximate(op, loss, func(a *ball.Arithmetic) *ball.Ball { return newton(c, a, t, complement).WithSign(negative) })
}

// maxBitsFromFloat is what one step makes of a float64.
const maxBitsFromFloat = 90

// newton takes one step from a y of half the precision.
func newton(c ziv.Evaluator, a *ball.Arithmetic, t number, complement bool) *ball.Ball {
	var y *ball.Ball
	switch {
	case a.Bits > maxBitsFromFloat:
		before := a.Raise(8 - int64(a.Bits/2))
		y = a.Midpoint(newton(c, a, t, complement))
		a.Restore(before)
	case complement:
		y = a.Float(roughErfcinv(-c.Log2(t) * math.Ln2))
	default:
		v := max(c.Enclose(a, t).Rough(), 0x1p-40)
		y = a.Midpoint(a.Mul(c.Enclose(a, t), a.Float(math.Erfinv(v)/v)))
	}
	if y == nil {
		return nil
	}
	return newtonStep(c, a, t, complement, y)
}

// newtonStep takes a step δ from an exact y, on erf y − t or on log(erfc y/t). For both, |f″/f′| is below 2 near y, so
// the root is within 4δ² of y − δ, if |δ| < 1/8.
func newtonStep(c ziv.Evaluator, a *ball.Arithmetic, t number, complement bool, y *ball.Ball) *ball.Ball {
	arg, tail := func(a *ball.Arithmetic) *ball.Ball { return a.Copy(y) }, tailBits(y.Rough())
	var gap *ball.Ball // f(y), and for the logarithm also times −erfc y
	if complement {
		value := erfc(c, a, arg, tail)
		gap = a.Mul(a.Log(a.Div(c.Enclose(a, t), value)), value)
	} else {
		gap = a.Sub(erf(c, a, arg, tail), c.Enclose(a, t))
	}
	before := a.Raise(bitsOf(tail) + 16 - int64(a.Bits/2))
	short := a.Copy(y)
	step := a.Div(a.Mul(gap, a.Exp(a.Mul(short, short))), overRootPi.value(a).Scale(1))
	if a.Restore(before); step == nil || step.MaxTop() > -3 {
		return nil
	}
	return a.Sub(y, step).Widen(step.SquareTop() + 2)
}

// roughErfcinv returns the y with erfc y = e^−depth, for a depth of at least about log 2.
func roughErfcinv(depth float64) float64 {
	y := math.Sqrt(max(depth-math.Log(math.Pi*depth)/2, 0.2))
	for range 5 {
		w := 1 / (2 * y * y)
		scaledErfc := (1 - w*(1-3*w*(1-5*w*(1-7*w*(1-9*w))))) / (y * math.SqrtPi) // e^y²·erfc y
		if y < 25 {
			scaledErfc = math.Erfc(y) * math.Exp(y*y)
		}
		y += (math.Log(scaledErfc) - y*y + depth) * scaledErfc * math.SqrtPi / 2
	}
	return y
}
