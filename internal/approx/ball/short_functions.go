package ball

import (
	"sync"

	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// maxTop bounds the exponent of an argument to a series.
const maxTop = 60

func (x Short) suitsSeries() bool {
	return -maxTop <= x.mid.Top() && x.mid.Top() <= maxTop && !x.IsVague()
}

// absoluteRadius bounds the error of an x that suits a series, in units of 2^−128.
func (x Short) absoluteRadius() float32 { return x.radius * twoTo(x.mid.Top()) }

// Exp returns e^x, whose relative error is the absolute error of x.
func (x Short) Exp() Short {
	if !x.suitsSeries() || x.mid.Top() > 32 {
		return vague
	}
	z := around(false, series.ExpShort(x.mid, x.negative), series.ShortError)
	return Short{z.mid, roundedUp(z.radius + x.absoluteRadius()), false}
}

// Log returns log x, whose absolute error is the relative error of x. Its last place is 2^−128 or more.
func (x Short) Log() Short {
	if x.negative {
		return vague
	}
	log, negative := series.LogShort(x.mid)
	return around(negative, log, series.ShortError+x.radius)
}

// ExpAndLess returns e^x, and 1 less.
func (x Short) ExpAndLess() (exp, expm1 Short) {
	exp = x.Exp()
	return exp, exp.AddInt(-1)
}

// Log1p returns log(1 + x).
func (x Short) Log1p() Short { return x.AddInt(1).Log() }

// SinCos returns both.
func (x Short) SinCos() (sin, cos Short) { return x.Sin(), x.Cos() }

// Sin returns sin x.
func (x Short) Sin() Short { return x.sine(0, x.negative) }

// Cos returns cos x.
func (x Short) Cos() Short { return x.sine(1, false) }

// sine returns that of |x| plus so many right angles, or its negation. The slope is at most 1, and the last place is 2^−127.
func (x Short) sine(rightAngles uint64, negate bool) Short {
	if !x.suitsSeries() {
		return vague
	}
	sine, negative := series.SinShort(x.mid, rightAngles)
	return around(negative != negate, sine, series.ShortError+x.absoluteRadius()/2)
}

// Atan returns the angle whose tangent is x. As x/(1 + x²) is below that, the relative error does not grow.
func (x Short) Atan() Short {
	if !x.suitsSeries() {
		return vague
	}
	z := around(x.negative, series.AtanShort(x.mid), series.ShortError)
	return Short{z.mid, roundedUp(z.radius + x.radius), z.negative}
}

// Atan2 returns the angle of the point at the height x, so far ahead.
func (x Short) Atan2(ahead Short) Short {
	angle := x.Div(ahead).Atan()
	if ahead.negative {
		return angle.Add(ShortPi().WithSign(x.negative))
	}
	return angle
}

// maxTabledTen covers the places of a short decimal.
const maxTabledTen = 48

var powersOfTen = sync.OnceValue(func() (powers *[2*maxTabledTen + 1]Short) {
	powers = new([2*maxTabledTen + 1]Short)
	for n := range maxTabledTen + 1 {
		exact := min(n, u128.MaxDigits)
		power := ExactShort(false, u128.Pow10(exact), 0)
		if n > exact {
			power = power.Mul(ExactShort(false, u128.Pow10(n-exact), 0))
		}
		powers[maxTabledTen-n], powers[maxTabledTen+n] = power.Inv(), power
	}
	return powers
})

// Scale10 returns x·10^n.
func (x Short) Scale10(n int64) Short {
	switch {
	case n == 0:
		return x
	case integer.Abs(n) <= maxTabledTen:
		return x.Mul(powersOfTen()[maxTabledTen+n])
	}
	return x.Mul(IntShort(10).Pow(n))
}

// shortConstants has QuarterPi, Ln2 and Ln10, each with its inverse.
var shortConstants = sync.OnceValue(func() *[series.Ln10 + 1][2]Short {
	both := func(c Short) [2]Short { return [2]Short{c, c.Inv()} }
	return &[...][2]Short{series.QuarterPi: both(shortOne.Atan()), series.Ln2: both(IntShort(2).Log()), series.Ln10: both(IntShort(10).Log())}
})

// ShortPi returns π.
func ShortPi() Short { return shortConstants()[series.QuarterPi][0].Scale(2) }

// MulConst returns x·c, for QuarterPi, Ln2 or Ln10.
func (x Short) MulConst(c series.Constant) Short { return x.Mul(shortConstants()[c][0]) }

// DivConst returns x/c, for the same.
func (x Short) DivConst(c series.Constant) Short { return x.Mul(shortConstants()[c][1]) }
