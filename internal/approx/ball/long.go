package ball

import (
	"math"

	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/core/rounding"
)

// A Real is a kind of number that carries its error: a Short, a Long, or one that a package above defines. A formula that is generic
// over it is written once for all of them. Unless it says otherwise, each method keeps the error relative.
type Real[T any] interface {
	Add(y T) T
	Sub(y T) T
	Mul(y T) T
	Div(y T) T
	Inv() T
	AddInt(n int64) T
	Scale(twos int64) T
	DivConst(c series.Constant) T
	Neg() T
	Negative() bool // any answer will do for what may be zero
	Sqrt() T
	Exp() T
	ExpAndLess() (exp, expm1 T)
	Log() T // may have an absolute error
	Log1p() T
	SinCos() (sin, cos T)
	Atan2(ahead T) T // the angle of the point at this height, so far ahead
}

// NegIf returns x or −x.
func NegIf[T Real[T]](x T, negate bool) T {
	if negate {
		return x.Neg()
	}
	return x
}

// A Long is a Ball with its Arithmetic, which makes it a Real. Its methods change no operand.
type Long struct {
	a    *Arithmetic
	Ball *Ball
}

// Long returns x as a Real.
func (a *Arithmetic) Long(x *Ball) Long { return Long{a, x} }

//revive:disable:exported Real describes these methods.

func (x Long) Add(y Long) Long                 { return Long{x.a, x.a.Add(x.Ball, y.Ball)} }
func (x Long) Sub(y Long) Long                 { return Long{x.a, x.a.Sub(x.Ball, y.Ball)} }
func (x Long) Mul(y Long) Long                 { return Long{x.a, x.a.Mul(x.Ball, y.Ball)} }
func (x Long) Div(y Long) Long                 { return Long{x.a, x.a.Div(x.Ball, y.Ball)} }
func (x Long) Inv() Long                       { return Long{x.a, x.a.Inv(x.Ball)} }
func (x Long) AddInt(n int64) Long             { return Long{x.a, x.a.AddInt(x.Ball, n)} }
func (x Long) Scale(twos int64) Long           { return Long{x.a, x.a.Copy(x.Ball).Scale(twos)} }
func (x Long) DivConst(c series.Constant) Long { return Long{x.a, x.a.Div(x.Ball, x.a.Const(c))} }
func (x Long) Neg() Long                       { return Long{x.a, x.a.Copy(x.Ball).Negate()} }
func (x Long) Negative() bool                  { return x.Ball != nil && x.Ball.negative }
func (x Long) Sqrt() Long                      { return Long{x.a, x.a.Sqrt(x.Ball)} }
func (x Long) Log() Long                       { return Long{x.a, x.a.Log(x.Ball)} }
func (x Long) Log1p() Long                     { return Long{x.a, x.a.Log1p(x.Ball)} }
func (x Long) Atan2(ahead Long) Long           { return Long{x.a, x.a.Angle(x.Ball, ahead.Ball)} }

// IsSmall reports whether an absolute error would cost x more than a few bits.
func (x Long) IsSmall() bool { return !x.Ball.Vague() && x.Ball.Top() < -3 }

// maxPower is an exponent whose power is out of range in either base, even beside the other factors of a formula.
const maxPower = 1.05 * rounding.MaxExp * math.Ln10

// Exp takes maxPower for anything beyond, which rounds the same way.
func (x Long) Exp() Long {
	if !x.Ball.Vague() && x.Ball.Top() > 60 && math.Abs(x.Ball.Rough()) > maxPower {
		x.Ball = x.a.Float(maxPower).WithSign(x.Negative())
	}
	return Long{x.a, x.a.Exp(x.Ball)}
}

func (x Long) ExpAndLess() (exp, expm1 Long) {
	if x.IsSmall() {
		expm1 = Long{x.a, x.a.Expm1(x.Ball)}
		return expm1.AddInt(1), expm1
	}
	exp = x.Exp()
	return exp, exp.AddInt(-1)
}

func (x Long) SinCos() (sin, cos Long) {
	a, v := x.a, x.Ball
	if x.IsSmall() {
		if v.Top() < -int64(a.Bits) { // the cosine is less than x² from 1
			return Long{a, a.SmallSin(v)}, Long{a, a.Int(1).Widen(v.SquareTop())}
		}
		defer a.Restore(a.Raise(-v.Top()))
	}
	angle := a.Reduce(v)
	return Long{a, a.Sin(angle)}, Long{a, a.Cos(angle)}
}
