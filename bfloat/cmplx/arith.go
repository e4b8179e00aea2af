package cmplx

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	"github.com/bignum/bignum/internal/approx/complexmath"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// Round returns z with each part rounded.
func Round[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return New(c.Round(z.re), c.Round(z.im))
}

// Add returns z + w.
func Add[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z, w Complex[L, B]) (sum Complex[L, B]) {
	sum.re = c.Add(z.re, w.re) // a Complex is too large for registers, and a copy of a new one would wait for its stores
	sum.im = c.Add(z.im, w.im)
	return sum
}

// Sub returns z − w.
func Sub[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z, w Complex[L, B]) (difference Complex[L, B]) {
	difference.re = c.Sub(z.re, w.re)
	difference.im = c.Sub(z.im, w.im)
	return difference
}

// Mul returns z·w.
func Mul[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z, w Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Mul(sibling.Evaluator(c), z.core(), w.core()))
}

// Sqr returns z², sooner than [Mul] does.
func Sqr[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Sqr(sibling.Evaluator(c), z.core()))
}

// FMA returns z·w + u, rounded once.
func FMA[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z, w, u Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.FMA(sibling.Evaluator(c), z.core(), w.core(), u.core()))
}

// Div returns z/w.
func Div[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z, w Complex[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Div(sibling.Evaluator(c), z.core(), w.core()))
}

// Norm returns |z|², which is the sum of the squares of the parts.
func Norm[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) bfloat.BFloat[L, B] {
	return sibling.Float[L, B](complexmath.Norm(sibling.Evaluator(c), z.core()))
}

// Abs returns |z|.
func Abs[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) bfloat.BFloat[L, B] {
	return c.Hypot(z.re, z.im)
}

// Phase returns the angle of z, from −π to π.
func Phase[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) bfloat.BFloat[L, B] {
	return c.Atan2(z.im, z.re)
}

// Polar returns [Abs] and [Phase].
func Polar[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], z Complex[L, B]) (r, angle bfloat.BFloat[L, B]) {
	return Abs(c, z), Phase(c, z)
}

// Rect returns r·e^(i·angle).
func Rect[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], r, angle bfloat.BFloat[L, B]) Complex[L, B] {
	return shell[L, B](complexmath.Rect(sibling.Evaluator(c), sibling.Number(r), sibling.Number(angle)))
}
