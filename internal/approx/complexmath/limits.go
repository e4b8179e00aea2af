package complexmath

import (
	"math"
	"slices"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Where an operand is not finite, the result depends only on signs, on which part is the greater, and on the quadrant of an angle.
// Package math/cmplx has the table of Annex G for that, and is asked with a stand-in.

// standIn returns a complex128 whose finite parts are 0, 1 or 2 in size.
func standIn(c ziv.Evaluator, z Complex) complex128 {
	part := func(x, other number) float64 {
		if !x.IsFinite() || x.IsZero() {
			f, _ := c.Base.Float64(x)
			return f
		}
		if other.IsFinite() && c.Base.CmpAbs(x, other) > 0 {
			return float64(2 * x.Sign())
		}
		return float64(x.Sign())
	}
	return complex(part(z.Re, z.Im), part(z.Im, z.Re))
}

// quadrant returns the signs of sin x and cos x, for a finite x.
func quadrant(c ziv.Evaluator, x number) (sin, cos scaled.Form) {
	probe := ziv.For(&rounding.Settings{Prec: 2}, c.Base)
	return elementary.Sin(probe, x).SignBit(), elementary.Cos(probe, x).SignBit()
}

// withAngle returns the stand-in v, with an imaginary part in the quadrant of the angle.
func withAngle(c ziv.Evaluator, v complex128, angle number) complex128 {
	if !angle.IsFinite() || angle.IsZero() {
		return v
	}
	sin, cos := quadrant(c, angle)
	return complex(real(v), float64(1+cos)*float64(1-2*int(sin)))
}

// ofStandIn returns what v stands for. Its finite parts are 0, ±1 or multiples of π/4. A NaN from operands that have none is invalid.
func ofStandIn(c ziv.Evaluator, op string, v complex128, operands ...Complex) Complex {
	hasNaN := func(z Complex) bool { return z.Re.IsNaN() || z.Im.IsNaN() }
	part := func(f float64) number {
		switch {
		case math.IsNaN(f) && !slices.ContainsFunc(operands, hasNaN):
			return c.Invalid(op, "there is no limit at this infinity or zero")
		case math.IsNaN(f) || f == math.Trunc(f):
			return c.Round(op, c.Base.FromFloat64(f))
		}
		return eighthTurns(c, op, int64(math.Round(f/(math.Pi/4))), false)
	}
	return Complex{part(real(v)), part(imag(v))}
}

// eighthTurns returns nπ/4, for n ≠ 0, perhaps over log 10.
func eighthTurns(c ziv.Evaluator, op string, n int64, overLn10 bool) number {
	return c.Approximate(op, ziv.FormulaBits, func(a *ball.Arithmetic) *ball.Ball {
		angle := a.Long(a.Mul(a.Pi(), a.Int(n)).Scale(-2))
		if overLn10 {
			return angle.DivConst(series.Ln10).Ball
		}
		return angle.Ball
	})
}

// atInfinity settles a z that is not finite, and any if the context is invalid or its watch has ended.
func atInfinity(c ziv.Evaluator, op string, z Complex, limit func(complex128) complex128) (w Complex, done bool) {
	switch {
	case c.Rejects(op, 0):
		return NaN(), true
	case z.IsFinite():
		return w, false
	}
	return ofStandIn(c, op, limit(standIn(c, z)), z), true
}

// atInfiniteAngle is atInfinity for an imaginary part that is an angle, which it also holds to the limit.
func atInfiniteAngle(c ziv.Evaluator, op string, z Complex, limit func(complex128) complex128) (w Complex, done bool) {
	if beyondAngles(c, z.Im) && !c.Rejects(op, 0) {
		return refused(c, op, "an angle is beyond 10^10,000"), true
	}
	return atInfinity(c, op, z, func(v complex128) complex128 { return limit(withAngle(c, v, z.Im)) })
}

func beyondAngles(c ziv.Evaluator, x number) bool {
	return x.IsFinite() && !x.IsZero() && c.Top(x) > 1<<15 && c.Log2(x) > maxAngleBits
}

// angleLoss returns the bits that the whole parts of z cost an exponential.
func angleLoss(c ziv.Evaluator, z Complex) int64 { return max(min(c.Top(z.Re), 70), c.Top(z.Im), 0) }
