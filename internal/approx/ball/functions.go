package ball

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// Each function here brings its argument into a kernel's range, with some error δ. The result's radius is
// the kernel's own, and δ times a bound on the function's slope. A δ above 2^−8 is given up, so that those
// bounds hold across the whole ball.
const maxDeltaTop = -8

// ofResult returns the ball for a kernel's result, with that much more error.
func (a *Arithmetic) ofResult(z series.Result, more Bound, negative bool) *Ball {
	exp := -int64(z.Places())
	return a.ball(negative, z.Fixed, exp, Units(z.Error, exp).Plus(more))
}

// kernelWords returns the length at which a kernel gives these many places, and tells it of the bits to spare.
func (a *Arithmetic) kernelWords(places int) int {
	n := (places + 63) / 64
	a.Spare = min(max(64*n-places-1, 0), series.MaxSpare)
	return n
}

// Const returns c.
func (a *Arithmetic) Const(c series.Constant) *Ball {
	return a.ofResult(series.Result{Fixed: a.Constant(c, a.Bits), Error: 2}, Bound{}, false)
}

// Pi returns π.
func (a *Arithmetic) Pi() *Ball { return a.Const(series.QuarterPi).Scale(2) }

// reduce returns r and the last word of q, for |x| = q·c + r and a constant c between 1/2 and 1. If `complement`
// says so for q, it returns c − r instead.
//
// c has as many more words than r as q can have, and q < 2^63 for one word. So its 2 units, even times q + 1,
// are at most a unit of r. Dropping those words loses another.
func (a *Arithmetic) reduce(x *Ball, c series.Constant, complement func(q uint64) bool) (r series.Fixed, q uint64, delta Bound) {
	n, whole := a.kernelWords(a.Bits), int(max(x.Top(), 0)+2+63)/64
	constant := a.Constant(c, 64*(n+whole))
	u, delta := a.InUnits(x, -int64(constant.Places()), n+2*whole)
	if whole > 1 {
		quotient := a.Take(whole + 1)
		nat.DivModTo(&a.Stack, quotient, u[:n+whole], u, constant[:n+whole])
		q, u[n+whole] = quotient[0], 0
	} else {
		q, _ = bits.Div64(u[n+1], u[n], constant[n]+1) // at most 2 too small
		for vec.SubMulLimb(u, constant, q); vec.Cmp(u, constant) >= 0; q++ {
			vec.Sub(u, u, constant)
		}
	}
	u = u[:len(constant)]
	if complement(q) {
		vec.Sub(u, constant, u)
	}
	return u[whole:], q, delta.Plus(Units(2, -64*int64(n)))
}

// Exp returns e^x, for |x| < 2^62, as 2^k·e^r with r in [0, log 2]. The slope there is below 4.
func (a *Arithmetic) Exp(x *Ball) *Ball {
	if x == nil || !x.radius.within(maxDeltaTop) {
		return nil
	}
	if half := -int64(a.Bits / 2); (len(x.mid) == 0 || x.Top() < half) && x.MaxTop() < half { // which spares a first call all tables
		return a.AddInt(x, 1).Widen(x.SquareTop())
	}
	if a.Bits > series.MaxTableBits && x.radius.Count == 0 && x.exp+int64(nat.TrailingZeros(x.mid)) >= 0 && x.Top() < 12 {
		return a.powerOfE(x)
	}
	Require(len(x.mid) == 0 || x.Top() <= 62, "an exponential of 2^62 or more")
	r, k, delta := a.reduce(x, series.Ln2, func(uint64) bool { return x.negative })
	if x.negative {
		k = -k - 1
	}
	return a.ofResult(a.Work.Exp(r), delta.Scaled(2), false).Scale(int64(k))
}

// powerOfE is Exp for a small whole x ≠ 0.
func (a *Arithmetic) powerOfE(x *Ball) *Ball {
	n, _ := a.Floor(x).Uint64()
	defer a.Restore(a.Raise(int64(PowBits(n))))
	z := a.Pow(a.Const(series.E), n)
	if x.negative {
		return a.Inv(z)
	}
	return z
}

// Log returns log x, for x > 0, as k·log 2 + log m with m in [1, 2). The slope there is below 2. The error
// is absolute, so the result is short if x is near 1.
func (a *Arithmetic) Log(x *Ball) *Ball {
	if x.Vague() {
		return nil
	}
	Require(!x.negative, "the logarithm of a negative number")
	if a.Bits > series.MaxTableBits {
		if z := a.logBesidePower(x); z != nil {
			return z
		}
	}
	n, k := a.kernelWords(a.Bits), x.Top()-1
	m, delta := a.InUnits(x, k-64*int64(n), n+1)
	z := a.Work.Log(m)

	// With one more word, the error of k·log 2 is below a unit, and dropping the word loses another. In practice the
	// room in the kernel's own bound hides those two.
	multiple := a.Take(len(z.Fixed) + 1)
	vec.MulLimb(multiple, a.Constant(series.Ln2, z.Places()+64), integer.Abs(k), 0)
	negative := k < 0
	z.Error += 2
	if !negative {
		vec.Add(z.Fixed, multiple[1:], z.Fixed)
	} else if vec.Sub(z.Fixed, multiple[1:], z.Fixed) != 0 {
		vec.Neg(z.Fixed, z.Fixed)
		negative = false
	}
	return a.ofResult(z, delta.Scaled(1-k), negative)
}

// logBesidePower returns log x if x is 2^k·(1 + δ) for a δ whose square does not count, and otherwise nil. That spares a first call the table of primes.
func (a *Arithmetic) logBesidePower(x *Ball) *Ball {
	k := x.Top() - 1 + int64(nat.Leading(x.mid).Mant.Hi>>62&1)
	z := a.AddInt(a.Copy(x).Scale(-k), -1)
	if z.MaxTop() >= -int64(a.Bits/2) {
		return nil
	}
	if z.Widen(z.SquareTop()); k == 0 {
		return z
	}
	defer a.Restore(a.Raise(64))
	return a.Add(z, a.Mul(a.Int(k), a.Const(series.Ln2)))
}

// A Circular is an angle, reduced to the first octant. No slope is above 1, and the errors are absolute.
type Circular struct {
	turn     series.Turn
	octant   uint64
	delta    Bound
	negative bool
}

// Reduce prepares an angle for Sin and Cos, in place of the last one.
func (a *Arithmetic) Reduce(x *Ball) *Circular {
	if x == nil {
		return nil
	}
	c := &a.circular
	r, octant, delta := a.reduce(x, series.QuarterPi, func(q uint64) bool { return q%2 == 1 })
	c.octant, c.delta, c.negative = octant, delta, x.negative
	a.Turn(&c.turn, r)
	return c
}

// Sin returns the sine of the angle.
func (a *Arithmetic) Sin(c *Circular) *Ball { return a.sine(c, 0).NegateIf(c != nil && c.negative) }

// Cos returns the cosine of the angle, which is the sine of a right angle more than its magnitude.
func (a *Arithmetic) Cos(c *Circular) *Ball { return a.sine(c, 2) }

// Tan returns the tangent of the angle.
func (a *Arithmetic) Tan(c *Circular) *Ball { return a.Div(a.Sin(c), a.Cos(c)) }

// sine returns that of the angle's magnitude plus so many octants.
func (a *Arithmetic) sine(c *Circular, octants uint64) *Ball {
	if c == nil {
		return nil
	}
	octant := (c.octant + octants) % 8
	if (octant+1)%4 < 2 {
		return a.ofResult(a.Work.Sin(&c.turn), c.delta, octant >= 4)
	}
	return a.ofResult(a.Work.Cos(&c.turn), c.delta, octant >= 4)
}

// Angle returns the angle from −π to π of the point (x, y), which is on neither axis.
func (a *Arithmetic) Angle(y, x *Ball) *Ball {
	if x.Vague() || y.Vague() {
		return nil
	}
	z, steep := a.angleToAxis(y, x)
	switch {
	case steep:
		z = a.Sub(a.Pi().Scale(-1), z.NegateIf(x.negative))
	case x.negative:
		z = a.Sub(a.Pi(), z)
	}
	return z.NegateIf(y.negative)
}

// angleToAxis returns the angle between the point and the nearer axis, with a relative error, and whether that
// is the axis of y.
//
// With the mid of the longer side x scaled into [1, 2), the angle moves by at most (|x|·δy + |y|·δx)/(x² + y²),
// which is below 2·(δy + |y|·δx).
func (a *Arithmetic) angleToAxis(y, x *Ball) (z *Ball, steep bool) {
	steep = y.Top() > x.Top()
	if steep {
		y, x = x, y
	}
	gap := x.Top() - y.Top()
	if gap > int64(a.Bits/2+4) { // for t < 2^(2 − gap), atan t is less than t³/3 < t·2^−Bits from t
		z = a.Div(y, x).WithSign(false)
		return z.WidenBy(z.Size().Scaled(-int64(a.Bits))), steep
	}
	k, n := x.Top()-1, a.kernelWords(a.Bits+int(gap))
	short, shortDelta := a.InUnits(y, k-64*int64(n), n+1)
	long, longDelta := a.InUnits(x, k-64*int64(n), n+1)
	if vec.Cmp(short, long) > 0 {
		short, long, shortDelta, longDelta, steep = long, short, longDelta, shortDelta, !steep
	}
	delta := shortDelta.Plus(longDelta.Scaled(2 - gap)) // |y| < 2^(2 − gap)
	return a.ofResult(a.Atan(short, long), delta.Scaled(1-k), false), steep
}
