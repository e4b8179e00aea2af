package ball

import (
	"math/bits"

	"github.com/bignum/bignum/bfloat/internal/series"
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/vec"
)

// Each function here brings its argument into a kernel's range, with some error δ. The result's radius is
// the kernel's own, and δ times a bound on the function's slope. A δ above 2^−8 is given up, so that those
// bounds hold across the whole ball.
const maxDeltaTop = -8

// ofResult returns the ball for a kernel's result, with that much more error.
func ofResult(z series.Result, more bound, negative bool) Ball {
	exp := -int64(z.Places())
	return Ball{mid: nat.Norm(z.Fixed), exp: exp, radius: units(z.Error, exp).plus(more), negative: negative}
}

// Const returns c.
func (a *Arithmetic) Const(c series.Constant) Ball {
	return ofResult(series.Result{Fixed: a.Constant(c, a.Bits), Error: 2}, bound{}, false)
}

// Pi returns π.
func (a *Arithmetic) Pi() Ball { return a.Const(series.QuarterPi).Scale(2) }

// A reduction is |x| = q·c + r for a constant c between 1/2 and 1, with r in [0, c).
//
// c has as many more words than r as q can have, and q < 2^63 for one word. So its 2 units, even times q + 1,
// are at most a unit of r. Dropping those words loses another.
type reduction struct {
	rest, constant series.Fixed
	quotient       uint64 // the last word of q
	delta          bound
}

func (a *Arithmetic) reduce(x *Ball, c series.Constant) (r reduction) {
	n, whole := a.words(), int(max(x.Top(), 0)+2+63)/64
	r.constant = a.Constant(c, 64*(n+whole))
	u, delta := a.inUnits(x, -int64(r.constant.Places()), n+2*whole)
	r.rest, r.delta = u[:len(r.constant)], delta.plus(units(2, -64*int64(n)))
	if whole > 1 {
		q := a.Take(whole + 1)
		nat.DivModTo(&a.Stack, q, u[:n+whole], u, r.constant[:n+whole])
		r.quotient, u[n+whole] = q[0], 0
		return r
	}
	// The top words give a quotient that is at most 2 too small.
	r.quotient, _ = bits.Div64(u[n+1], u[n], r.constant[n]+1)
	for vec.SubMulLimb(u, r.constant, r.quotient); vec.Cmp(u, r.constant) >= 0; r.quotient++ {
		vec.Sub(u, u, r.constant)
	}
	return r
}

// remainder returns r, or c − r if complemented, with n words after the point.
func (r *reduction) remainder(complemented bool, n int) series.Fixed {
	if complemented {
		vec.Sub(r.rest, r.constant, r.rest)
	}
	return r.rest[len(r.rest)-n-1:]
}

// Exp returns e^x, for |x| < 2^62, as 2^k·e^r with r in [0, log 2]. The slope there is below 4.
func (a *Arithmetic) Exp(x Ball) Ball {
	if x.lost || !x.radius.within(maxDeltaTop) {
		return lost
	}
	r := a.reduce(&x, series.Ln2)
	k := int64(r.quotient)
	if x.negative {
		k = -k - 1
	}
	return ofResult(a.Work.Exp(r.remainder(x.negative, a.words())), r.delta.scaled(2), false).Scale(k)
}

// Log returns log x, for x > 0, as k·log 2 + log m with m in [1, 2). The slope there is below 2. The error
// is absolute, so the result is short if x is near 1.
func (a *Arithmetic) Log(x Ball) Ball {
	if x.Vague() {
		return lost
	}
	n, k := a.words(), x.Top()-1
	m, delta := a.inUnits(&x, k-64*int64(n), n+1)
	z := a.Work.Log(m)

	// With one more word, the error of k·log 2 is below a unit, and dropping the word loses another.
	multiple := a.Take(len(z.Fixed) + 1)
	vec.MulLimb(multiple, a.Constant(series.Ln2, z.Places()+64), integer.Abs(k), 0)
	negative := k < 0
	if z.Error += 2; !negative {
		vec.Add(z.Fixed, multiple[1:], z.Fixed)
	} else if vec.Sub(z.Fixed, multiple[1:], z.Fixed) != 0 {
		vec.Neg(z.Fixed, z.Fixed)
		negative = false
	}
	return ofResult(z, delta.scaled(1-k), negative)
}

// A Circular is an angle, reduced to the first octant. No slope is above 1, and the errors are absolute.
type Circular struct {
	turn           series.Turn
	octant         uint64
	delta          bound
	negative, lost bool
}

// Reduce prepares an angle for Sin and Cos.
func (a *Arithmetic) Reduce(x Ball) Circular {
	if x.lost {
		return Circular{lost: true}
	}
	r := a.reduce(&x, series.QuarterPi)
	turn := a.Turn(r.remainder(r.quotient%2 == 1, a.words()))
	return Circular{turn: turn, octant: r.quotient, delta: r.delta, negative: x.negative}
}

// Sin returns the sine of the angle.
func (a *Arithmetic) Sin(c Circular) Ball { return a.sineIn(c.octant, &c, c.negative) }

// Cos returns the cosine of the angle, which is the sine of a right angle more than its magnitude.
func (a *Arithmetic) Cos(c Circular) Ball { return a.sineIn(c.octant+2, &c, false) }

func (a *Arithmetic) sineIn(octant uint64, c *Circular, negated bool) Ball {
	negative := octant%8 >= 4 != negated
	switch nearAxis := (octant+1)%4 < 2; {
	case c.lost:
		return lost
	case nearAxis:
		return ofResult(a.Work.Sin(&c.turn), c.delta, negative)
	}
	return ofResult(a.Work.Cos(&c.turn), c.delta, negative)
}

// Angle returns the angle in [0, π] of the point (x, |y|), which is on neither axis.
func (a *Arithmetic) Angle(y, x Ball) Ball {
	if x.Vague() || y.Vague() {
		return lost
	}
	z, steep := a.angleToAxis(&y, &x)
	switch {
	case steep && x.negative:
		return a.Add(a.Pi().Scale(-1), z)
	case steep:
		return a.Sub(a.Pi().Scale(-1), z)
	case x.negative:
		return a.Sub(a.Pi(), z)
	}
	return z
}

// angleToAxis returns the angle between the point and the nearer axis, with a relative error, and whether that
// is the axis of y.
//
// With the mid of the longer side x scaled into [1, 2), the angle moves by at most (|x|·δy + |y|·δx)/(x² + y²),
// which is below 2·(δy + |y|·δx).
func (a *Arithmetic) angleToAxis(y, x *Ball) (z Ball, steep bool) {
	if steep = y.Top() > x.Top(); steep {
		y, x = x, y
	}
	gap := x.Top() - y.Top()
	if gap > int64(a.Bits/2+4) { // for t < 2^(2 − gap), atan t is less than t³/3 < t·2^−Bits from t
		z = a.Div(*y, *x).Abs()
		z.radius = z.radius.plus(z.size().scaled(-int64(a.Bits)))
		return z, steep
	}
	k, n := x.Top()-1, (a.Bits+int(gap)+63)/64
	short, shortDelta := a.inUnits(y, k-64*int64(n), n+1)
	long, longDelta := a.inUnits(x, k-64*int64(n), n+1)
	if vec.Cmp(short, long) > 0 {
		short, long, shortDelta, longDelta, steep = long, short, longDelta, shortDelta, !steep
	}
	delta := shortDelta.plus(longDelta.scaled(2 - gap)) // |y| < 2^(2 − gap)
	return ofResult(a.Atan(short, long), delta.scaled(1-k), false), steep
}
