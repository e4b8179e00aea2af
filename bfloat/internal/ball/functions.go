package ball

import (
	"math"

	"github.com/bignum/bignum/bfloat/internal/series"
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/twos"
	"github.com/bignum/bignum/internal/vec"
)

// Each function here reduces its argument to a kernel's range, and asks the kernel for no
// more bits than the argument can justify. In that range no slope is above 2.1, so an
// argument good to 2^−(n+2), and a kernel good to the same, give a result good to 2^−n.

// minKernelBits is the least that the kernels are asked for.
const minKernelBits = 56

// scaled returns the integer ⌊|x|·2^places⌋ in the given number of words.
func (a *Arithmetic) scaled(x Ball, places, words int) []uint64 {
	var buf integer.Buffer
	z := nat.Take[uint64](&a.Stack, words)
	series.SetScaled(z, twos.Magnitude(&a.Stack, integer.View(integer.Int(x.mid), &buf)), x.exp+int64(places))
	return z
}

// ofFixed returns the ball for a z that is less than 2^−places off.
func (a *Arithmetic) ofFixed(z series.Fixed, places int, negative bool) Ball {
	words := nat.Take[uint64](&a.Stack, len(z))
	series.SetScaled(words, z, int64(places-z.Places()))
	return Ball{mid: bigInt(integer.CopySigned(twos.Signed(words, negative))), exp: -int64(places)}
}

// placesOf returns the n for which x is good to 2^−(n+2), or the wanted n if that is less.
func placesOf(x Ball, wanted int) int { return int(max(min(-x.exp-3, int64(wanted)), 0)) }

// reduce returns |x| modulo a constant over 2^halvings, to the given places and a few units,
// with the last word of the quotient. It gives the complement of the remainder instead if
// flip says so for that word.
func (a *Arithmetic) reduce(x Ball, c series.Constant, halvings int64, places int, flip func(q uint64) bool) (r series.Fixed, q uint64) {
	// The constant's error is multiplied by the quotient, so it needs that many more places.
	whole := int(max(x.Top(), 0)+3+63) / 64
	constant := a.Constant(c, places+64*whole)
	unit := nat.Take[uint64](&a.Stack, len(constant)-1) // below 1
	series.SetScaled(unit, constant, -halvings)
	u, quotient := a.scaled(x, constant.Places(), len(unit)+whole), nat.Take[uint64](&a.Stack, whole+1)
	nat.DivModTo(&a.Stack, quotient, u[:len(unit)], u, unit)
	if u[len(unit)] = 0; flip(quotient[0]) {
		vec.Sub(u[:len(unit)], unit, u)
	}
	return u[whole : len(unit)+1], quotient[0]
}

// Const returns c.
func (a *Arithmetic) Const(c series.Constant) Ball {
	return a.ofFixed(a.Constant(c, a.Bits+1), a.Bits, false)
}

// Exp returns e^x, for |x| < 2^62, as 2^k·e^r with r in [0, log 2].
func (a *Arithmetic) Exp(x Ball) Ball {
	places := placesOf(x, a.Bits)
	if x.lost || places < minBits {
		return lost
	}
	defer a.Release(a.Mark())
	r, k := a.reduce(x, series.Ln2, 0, places+8, func(uint64) bool { return x.Negative() })
	if x.Negative() {
		k = ^k
	}
	return a.ofFixed(a.Work.Exp(r, max(places+2, minKernelBits)), places, false).Scale(int64(k))
}

// Log returns log x, for x > 0, as k·log 2 + log m with m in [1, 2). Its error is absolute,
// so the result is short if x is near 1.
func (a *Arithmetic) Log(x Ball) Ball {
	if x.Vague() {
		return lost
	}
	defer a.Release(a.Mark())
	k, places := x.Top()-1, x.mid.BitLen()-5
	bits := max(places+2, minKernelBits)
	n := (bits + 63) / 64
	y := a.Work.Log(a.scaled(x.Scale(-k), 64*n, n+1), bits)

	z := series.Fixed(nat.Take[uint64](&a.Stack, len(y)+1))
	vec.MulLimb(z, a.Constant(series.Ln2, z.Places()), integer.Abs(k), 0)
	if z = z[1:]; k >= 0 {
		vec.Add(z, z, y)
	} else if vec.Sub(z, z, y) != 0 {
		vec.Clear(z) // the true value is positive, so this only moves towards it
	}
	return a.ofFixed(z, places, k < 0)
}

// SinCos returns sin x and cos x, with an absolute error.
func (a *Arithmetic) SinCos(x Ball) (sin, cos Ball) {
	places := placesOf(x, a.Bits)
	if x.lost || places < minBits {
		return lost, lost
	}
	defer a.Release(a.Mark())
	r, octant := a.reduce(x, series.Pi, 2, places+8, func(q uint64) bool { return q%2 == 1 })
	s, c := a.Work.SinCos(r, max(places+2, minKernelBits))
	if (octant+1)%4 >= 2 {
		s, c = c, s
	}
	return a.ofFixed(s, places, octant%8 >= 4 != x.Negative()), a.ofFixed(c, places, (octant+2)%8 >= 4)
}

// Angle returns the angle in [0, π] of the point (x, |y|), which is on neither axis.
func (a *Arithmetic) Angle(y, x Ball) Ball {
	ratio, steep := a.Div(y, x).Abs(), false
	if !ratio.Vague() && ratio.Top() > 0 {
		ratio, steep = a.Div(x, y).Abs(), true
	}
	if x.Vague() || ratio.Vague() {
		return lost
	}
	z := a.atan(ratio)
	switch {
	case steep && x.Negative():
		return a.Add(a.Const(series.Pi).Scale(-1), z)
	case steep:
		return a.Sub(a.Const(series.Pi).Scale(-1), z)
	case x.Negative():
		return a.Sub(a.Const(series.Pi), z)
	}
	return z
}

// atan returns atan x, for x > 0 and hardly above 1, with a relative error.
func (a *Arithmetic) atan(x Ball) Ball {
	if x.Top() < -int64(x.mid.BitLen()) { // x³/3 is less than a unit
		return a.settle(x.mid, x.exp, 2)
	}
	defer a.Release(a.Mark())
	places := placesOf(x, math.MaxInt)
	bits := max(places+2, minKernelBits)
	n := (bits + 63) / 64
	return a.ofFixed(a.Atan(a.scaled(x, 64*n, n+1), bits), places, false)
}
