package elementary

import (
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/scaled"
)

// By Niven's theorem, an angle in half turns and its sine or tangent both end only at the multiples of a right angle, and for
// the tangent halfway between those. Next to a right angle, a sine is negligibly near to ±1.

// Turns is an angle of Count right angles, modulo 4, and the Rest of one, from −1/2 to 1/2. It needs no π to reduce.
type Turns struct {
	Count uint
	Rest  number
}

// QuarterTurns returns the angle πx/2, for a finite x.
func QuarterTurns(c ziv.Evaluator, x number) Turns {
	if x.Exp() >= 2 {
		return Turns{}
	}
	whole, _ := c.Base.RoundAt(x, 0, scaled.ToNearestEven)
	if whole.IsZero() {
		return Turns{0, x}
	}
	n, _ := c.Base.Int(whole) //nolint:errcheck // its exponent is small
	return Turns{n.Bit(1)<<1 | n.Bit(0), c.UnroundedSum(x, whole.Neg())}
}

// HalfTurns returns the angle πx.
func HalfTurns(c ziv.Evaluator, x number) Turns {
	return QuarterTurns(c, c.UnroundedProduct(x, c.Base.FromInt64(2)))
}

// SineIsNegative is for a sine that is not zero.
func (t Turns) SineIsNegative() bool { return t.Count >= 2 != (t.Count%2 == 0 && t.Rest.Negative()) }

// Sin returns a sine that is not zero, with a relative error.
func (t Turns) Sin(c ziv.Evaluator, a *ball.Arithmetic) *ball.Ball {
	z := a.Int(1)
	if !t.Rest.IsZero() {
		if rest := t.rest(c, a); t.Count%2 == 0 {
			z = a.SmallSin(rest)
		} else {
			z = a.Cos(a.Reduce(rest))
		}
	}
	return z.WithSign(t.SineIsNegative())
}

// Tan is for a Rest that is not zero.
func (t Turns) Tan(c ziv.Evaluator, a *ball.Arithmetic) *ball.Ball {
	tan := a.SmallTan(t.rest(c, a))
	if t.Count%2 == 1 {
		return a.Div(a.Int(-1), tan)
	}
	return tan
}

func (t Turns) rest(c ziv.Evaluator, a *ball.Arithmetic) *ball.Ball {
	return a.Mul(c.Enclose(a, t.Rest), a.Pi()).Scale(-1)
}

func (t Turns) further() Turns { return Turns{(t.Count + 1) % 4, t.Rest} }

// roundSine returns the sine, which has this sign if it is zero.
func (t Turns) roundSine(c ziv.Evaluator, op string, zeroSign scaled.Form) number {
	one := scaled.One().WithSign(scaled.SignOf(t.Count == 3))
	switch {
	case t.Rest.IsZero() && t.Count%2 == 0:
		return c.Round(op, scaled.Special(zeroSign))
	case t.Rest.IsZero():
		return c.Round(op, one)
	case t.Count%2 == 1 && c.Negligible(t.Rest, 2, one):
		return c.Nudged(op, one, false)
	}
	return c.Approximate(op, ziv.FormulaBits, func(a *ball.Arithmetic) *ball.Ball { return t.Sin(c, a) })
}

// tryHalfTurns settles a function of πx in two words, or where x is no angle.
func tryHalfTurns(c ziv.Evaluator, op string, x number, f func(short) short) (z number, done bool) {
	switch z, done := c.TryShort(x, func(x short) short { return f(x.Mul(ball.ShortPi())) }); {
	case done:
		return z, true
	case c.Rejects(op, x.Form()):
		return scaled.NaN(), true
	case x.IsInf():
		return c.Invalid(op, "the angle is infinite"), true
	}
	return z, false
}

// SinPi returns sin πx.
func SinPi(c ziv.Evaluator, x number) number {
	if z, done := tryHalfTurns(c, "SinPi", x, short.Sin); done {
		return z
	}
	return HalfTurns(c, x).roundSine(c, "SinPi", x.SignBit())
}

// CosPi returns cos πx.
func CosPi(c ziv.Evaluator, x number) number {
	if z, done := tryHalfTurns(c, "CosPi", x, short.Cos); done {
		return z
	}
	return HalfTurns(c, x).further().roundSine(c, "CosPi", scaled.Plus)
}

// TanPi returns tan πx.
func TanPi(c ziv.Evaluator, x number) number {
	const op = "TanPi"
	if z, done := tryHalfTurns(c, op, x, shortTan); done {
		return z
	}
	t := HalfTurns(c, x)
	switch {
	case t.Rest.IsZero() && t.Count%2 == 0:
		return c.Round(op, scaled.Special(x.SignBit()^scaled.SignOf(t.Count == 2)))
	case t.Rest.IsZero():
		return c.Pole(op, scaled.SignOf(t.Count == 3))
	case c.Base.CmpAbs(t.Rest, c.Base.Half()) == 0:
		return c.Round(op, scaled.One().WithSign(t.Rest.SignBit()^scaled.Form(t.Count%2)))
	}
	return c.Approximate(op, ziv.FormulaBits, func(a *ball.Arithmetic) *ball.Ball { return t.Tan(c, a) })
}

// quarters returns n/4.
func quarters(c ziv.Evaluator, n int64) number {
	z, _ := c.Base.Div(c.Base.FromInt64(n), c.Base.FromInt64(4), 8, scaled.ToZero)
	return z
}

// overPi rounds an angle from a formula, in half turns.
func overPi(c ziv.Evaluator, op string, angle ziv.Formula) number {
	return c.Approximate(op, ziv.FormulaBits, func(a *ball.Arithmetic) *ball.Ball { return a.Div(angle(a), a.Pi()) })
}

// AsinPi returns asin x/π.
func AsinPi(c ziv.Evaluator, x number) number {
	const op = "AsinPi"
	if z, done := c.TryShort(x, func(x short) short { return shortOverPi(shortAsin(x)) }); done {
		return z
	}
	switch order := c.Base.CmpAbs(x, scaled.One()); {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case order > 0:
		return c.Invalid(op, "argument outside [-1, 1]")
	case order == 0 || x.IsZero():
		return c.Round(op, quarters(c, int64(2+2*order)).WithSign(x.SignBit()))
	}
	return overPi(c, op, func(a *ball.Arithmetic) *ball.Ball { return a.Angle(c.Enclose(a, x), rootOfOneLessSquare(c, a, x)) })
}

// AcosPi returns acos x/π.
func AcosPi(c ziv.Evaluator, x number) number {
	const op = "AcosPi"
	if z, done := c.TryShort(x, func(x short) short { return shortOverPi(shortAcos(x)) }); done {
		return z
	}
	switch order := c.Base.CmpAbs(x, scaled.One()); {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case order > 0:
		return c.Invalid(op, "argument outside [-1, 1]")
	case order == 0 || x.IsZero():
		return c.Round(op, quarters(c, int64(2-2*x.Sign())))
	case c.Negligible(x, 1, scaled.One()):
		return c.Nudged(op, c.Base.Half(), x.Negative())
	}
	return overPi(c, op, func(a *ball.Arithmetic) *ball.Ball { return a.Angle(rootOfOneLessSquare(c, a, x), c.Enclose(a, x)) })
}

// AtanPi returns atan x/π.
func AtanPi(c ziv.Evaluator, x number) number {
	if z, done := c.TryShort(x, func(x short) short { return shortOverPi(x.Atan()) }); done {
		return z
	}
	return atan2Pi(c, "AtanPi", x, scaled.One())
}

// Atan2Pi returns the angle of the point (x, y) over π.
func Atan2Pi(c ziv.Evaluator, y, x number) number {
	if z, done := c.TryShortPair(y, x, func(y, x short) short { return shortOverPi(y.Atan2(x)) }); done {
		return z
	}
	return atan2Pi(c, "Atan2Pi", y, x)
}

func atan2Pi(c ziv.Evaluator, op string, y, x number) number {
	if c.Rejects(op, x.Form()|y.Form()) {
		return scaled.NaN()
	}
	sign, behind := y.SignBit(), int64(x.SignBit())
	if n, exact := eighthTurns(y, x); exact {
		return c.Round(op, quarters(c, n).WithSign(sign))
	}
	switch gap, far := c.Base.LeadingExp(x)-c.Base.LeadingExp(y), int64(c.Precision())+4; {
	case c.Base.CmpAbs(x, y) == 0:
		return c.Round(op, quarters(c, 1+2*behind).WithSign(sign))
	case -gap > far:
		return c.Nudged(op, c.Base.Half().WithSign(sign), behind == 1)
	case gap > far && behind == 1:
		return c.Nudged(op, scaled.One().WithSign(sign), false)
	}
	return overPi(c, op, func(a *ball.Arithmetic) *ball.Ball { return a.Angle(c.Enclose(a, y), c.Enclose(a, x)) })
}
