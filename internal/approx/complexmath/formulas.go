package complexmath

import (
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/core/integer"
)

// These take x + iy off the axes. None subtracts values that are alike and irrational, unless the result is small for no reason of form.

func norm[T ball.Real[T]](x, y T) T { return x.Mul(x).Add(y.Mul(y)) }

func mul[T ball.Real[T]](x, y, u, v T) (re, im T) {
	return x.Mul(u).Sub(y.Mul(v)), x.Mul(v).Add(y.Mul(u))
}

func sqr[T ball.Real[T]](x, y T) (re, im T) { return x.Add(y).Mul(x.Sub(y)), x.Mul(y).Scale(1) }

func div[T ball.Real[T]](x, y, u, v T) (re, im T) {
	re, im = mul(x, y, u, v.Neg())
	below := norm(u, v)
	return re.Div(below), im.Div(below)
}

// powInt takes the squares from the first on, for n ≠ 0. Those of a number on a diagonal lie on the axes, where no zero is lost.
func powInt[T ball.Real[T]](x, y T, n int64) (re, im T) {
	if n < 0 {
		below := norm(x, y)
		x, y = x.Div(below), y.Div(below).Neg()
	}
	count := integer.Abs(n)
	for ; count%2 == 0; count /= 2 {
		x, y = sqr(x, y)
	}
	for re, im = x, y; count > 1; {
		x, y = sqr(x, y)
		if count /= 2; count%2 == 1 {
			re, im = mul(re, im, x, y)
		}
	}
	return re, im
}

func sqrt[T ball.Real[T]](x, y T) (re, im T) {
	greater := norm(x, y).Sqrt().Add(ball.NegIf(x, x.Negative())).Scale(-1).Sqrt()
	lesser := y.Div(greater).Scale(-1)
	if x.Negative() {
		return ball.NegIf(lesser, y.Negative()), ball.NegIf(greater, y.Negative())
	}
	return greater, lesser
}

func rect[T ball.Real[T]](radius, angle T) (re, im T) {
	sin, cos := angle.SinCos()
	return radius.Mul(cos), radius.Mul(sin)
}

func exp[T ball.Real[T]](x, y T) (re, im T) { return rect(x.Exp(), y) }

func log[T ball.Real[T]](x, y T) (re, im T) { return norm(x, y).Log().Scale(-1), y.Atan2(x) }

func log10[T ball.Real[T]](x, y T) (re, im T) {
	re, im = log(x, y)
	return re.DivConst(series.Ln10), im.DivConst(series.Ln10)
}

func sinhCosh[T ball.Real[T]](x T) (sinh, cosh T) {
	e, less := ball.NegIf(x, x.Negative()).ExpAndLess()
	sinh = less.Add(less.Div(e)).Scale(-1)
	return ball.NegIf(sinh, x.Negative()), e.Sub(sinh)
}

func sinh[T ball.Real[T]](x, y T) (re, im T) {
	sinh, cosh := sinhCosh(x)
	sin, cos := y.SinCos()
	return sinh.Mul(cos), cosh.Mul(sin)
}

func cosh[T ball.Real[T]](x, y T) (re, im T) {
	sinh, cosh := sinhCosh(x)
	sin, cos := y.SinCos()
	return cosh.Mul(cos), sinh.Mul(sin)
}

// hyperbolicRatio is (sinh x·cosh x + i·sin·cos)/(sinh²x + cos²), with all times 4·e^(−2|x|) so that nothing is large.
func hyperbolicRatio[T ball.Real[T]](x, sin, cos T) (re, im T) {
	e, less := ball.NegIf(x, !x.Negative()).Scale(1).ExpAndLess()
	weighted := e.Mul(cos).Scale(2)
	below := less.Mul(less).Add(weighted.Mul(cos))
	return ball.NegIf(less.Mul(e.AddInt(1)).Div(below), !x.Negative()), weighted.Mul(sin).Div(below)
}

func tanh[T ball.Real[T]](x, y T) (re, im T) {
	sin, cos := y.SinCos()
	return hyperbolicRatio(x, sin, cos)
}

func cot[T ball.Real[T]](x, y T) (re, im T) {
	sin, cos := x.SinCos()
	im, re = hyperbolicRatio(y.Neg(), cos, sin)
	return re, im
}

// arcs returns the sine and cosine of the real part of asin z, both times e^height, and its imaginary part, that height. For
// p − iq = √(1 − z²) in the first quadrant, those are x + q and y + p, whose squares sum to 1 + 2·(q·(x + q) + y·(y + p)).
func arcs[T ball.Real[T]](x, y T) (sin, cos, height T) {
	left, down := x.Negative(), y.Negative()
	x, y = ball.NegIf(x, left), ball.NegIf(y, down)
	p, q := sqrt(y.Mul(y).Sub(x.AddInt(-1).Mul(x.AddInt(1))), x.Mul(y).Scale(1))
	sin, cos = x.Add(q), y.Add(p)
	height = q.Mul(sin).Add(y.Mul(cos)).Scale(1).Log1p().Scale(-1)
	return ball.NegIf(sin, left), cos, ball.NegIf(height, down)
}

func asin[T ball.Real[T]](x, y T) (re, im T) {
	sin, cos, height := arcs(x, y)
	return sin.Atan2(cos), height
}

func acos[T ball.Real[T]](x, y T) (re, im T) {
	sin, cos, height := arcs(x, y)
	return cos.Atan2(sin), height.Neg()
}

func acosh[T ball.Real[T]](x, y T) (re, im T) {
	angle, height := acos(x, y)
	return ball.NegIf(height, !y.Negative()), ball.NegIf(angle, y.Negative())
}

// atanh is half the logarithm of (1 + z)/(1 − z).
func atanh[T ball.Real[T]](x, y T) (re, im T) {
	size, square := ball.NegIf(x, x.Negative()), y.Mul(y)
	less := size.AddInt(-1)
	re = size.Scale(2).Div(less.Mul(less).Add(square)).Log1p().Scale(-2)
	return ball.NegIf(re, x.Negative()), y.Scale(1).Atan2(less.Mul(size.AddInt(1)).Add(square).Neg()).Scale(-1)
}
