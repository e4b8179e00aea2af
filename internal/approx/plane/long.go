package plane

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// A long is a ball as a part. Its methods change no operand.
type long struct {
	a *ball.Arithmetic
	v *ball.Ball
}

// longOf gives a lost ball for 0, which is left to the expansions.
func longOf(c ziv.Evaluator, a *ball.Arithmetic, x number) long {
	if x.IsZero() {
		return long{a, nil}
	}
	return long{a, c.Enclose(a, x)}
}

func (x long) with(v *ball.Ball) long { return long{x.a, v} }

func (x long) Add(y long) long       { return x.with(x.a.Add(x.v, y.v)) }
func (x long) Sub(y long) long       { return x.with(x.a.Sub(x.v, y.v)) }
func (x long) Mul(y long) long       { return x.with(x.a.Mul(x.v, y.v)) }
func (x long) Div(y long) long       { return x.with(x.a.Div(x.v, y.v)) }
func (x long) AddInt(n int64) long   { return x.with(x.a.AddInt(x.v, n)) }
func (x long) Scale(twos int64) long { return x.with(x.a.Copy(x.v).Scale(twos)) }
func (x long) Neg() long             { return x.with(x.a.Copy(x.v).Negate()) }
func (x long) Negative() bool        { return x.v != nil && x.v.Negative() }
func (x long) Sqrt() long            { return x.with(x.a.Sqrt(x.v)) }
func (x long) Log() long             { return x.with(x.a.Log(x.v)) }
func (x long) OverLn10() long        { return x.with(x.a.Div(x.v, x.a.Const(series.Ln10))) }

func (x long) Atan2(ahead long) long { return x.with(x.a.Angle(x.v, ahead.v).WithSign(x.Negative())) }

// isSmall reports whether an absolute error would cost x more than a few bits.
func (x long) isSmall() bool { return !x.v.Vague() && x.v.Top() < -3 }

// maxPower is an exponent whose power is out of range in either base, even beside the other factors of a formula.
const maxPower = 1.05 * rounding.MaxExp * math.Ln10

// ExpAndLess takes maxPower for anything beyond, which rounds the same way.
func (x long) ExpAndLess() (exp, expm1 long) {
	if x.isSmall() {
		expm1 = x.with(x.a.Expm1(x.v))
		return expm1.AddInt(1), expm1
	}
	if !x.v.Vague() && x.v.Top() > 60 && math.Abs(x.v.Rough()) > maxPower {
		x.v = x.a.Float(maxPower).WithSign(x.Negative())
	}
	exp = x.with(x.a.Exp(x.v))
	return exp, exp.AddInt(-1)
}

func (x long) Log1p() long {
	if x.isSmall() {
		return x.with(x.a.Log1p(x.v))
	}
	return x.AddInt(1).Log()
}

func (x long) SinCos() (sin, cos long) {
	s, c := x.a.SinCos(x.v)
	return x.with(s), x.with(c)
}

// round rounds x, if it is known well enough.
func (x long) round(c ziv.Evaluator, op string) (z number, done bool) {
	if x.v.Vague() {
		return z, false
	}
	switch limit, sign := int64(surelyBeyond*rounding.MaxExp*c.BitsPerDigit()), scaled.SignOf(x.Negative()); {
	case x.v.Top() > limit:
		return c.Overflow(op, sign), true
	case x.v.Top() < -limit:
		return c.Underflow(op, sign), true
	}
	return c.RoundBall(op, x.a, x.v)
}
