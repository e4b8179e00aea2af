package bfloat

import (
	"math"
	"sync"

	"github.com/bignum/bignum/bfloat/internal/ball"
	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// A formula encloses a result, at the arithmetic's precision less what it loses.
type formula func(a *ball.Arithmetic) ball.Ball

// formulaBits is what a formula of a handful of operations loses.
const formulaBits = 28

var arithmetics = sync.Pool{New: func() any { return new(ball.Arithmetic) }}

// approximate is Ziv's strategy: it evaluates a formula, which is expected to lose `loss`
// bits, at rising precision until the rounding is certain.
//
// That ends because the caller has dealt with every exact case. The value then has more than
// Prec + 3 digits, and so lies strictly inside a gap between two such numbers. Every point of
// that gap rounds as it does, in any mode and with the same flags.
func (c *Context[L, B]) approximate(op string, loss int64, f formula) BFloat[L, B] {
	if c.Prec == 0 {
		return c.invalid(op, inexactAtPrec0)
	}
	a := arithmetics.Get().(*ball.Arithmetic)
	defer func() {
		a.Free()
		*a = ball.Arithmetic{}
		arithmetics.Put(a)
	}()
	bits := int64(c.Prec) + 12 + loss
	if !isBinary[B]() {
		bits = digits.Log2Of10(int64(c.Prec)) + 34 + loss
	}
	for ; bits <= fault.MaxBits/4; bits += max(bits/2, 64) {
		a.Bits = int(bits)
		var z ball.Ball
		if c.watch == nil {
			z = f(a)
		} else if watched, ok := c.watch.watched(a, f); ok {
			z = watched
		} else {
			c.raise(op, Invalid, c.watch.ctx.Err(), c.watch.ctx.Err().Error())
			return NaN[L, B]()
		}
		if mag, certain := c.pointInGap(a, z); certain {
			return c.round(op, signOf(z.Negative()), mag)
		}
	}
	return c.invalid(op, "the precision needed is beyond MaxBits")
}

// pointInGap returns |z| cut to between Prec + 1 and Prec + 3 digits, with a 1 after them.
func (c *Context[L, B]) pointInGap(a *ball.Arithmetic, z ball.Ball) (mag ufloat.UFloat[L, B], certain bool) {
	if z.Vague() {
		return mag, false
	}
	var m ubig.UBig[uint64]
	exp := z.Top() - int64(c.Prec) - 1
	if isBinary[B]() {
		m, certain = z.Floor(exp)
		m = m.Lsh(1)
	} else {
		exp = digits.Log10Of2(z.Top()-1) - int64(c.Prec)
		if rep.Abs(exp) > 1<<30 {
			exp-- // the logarithm may be one too large
		}
		m, certain = a.Scale10(z, -exp).Floor(0)
		m = m.MulUint64(10)
	}
	return ufloat.New[B](ubig.Convert[L](m.AddUint64(1)), exp-1), certain
}

// enclose returns x ≠ 0 as a ball.
func (x BFloat[L, B]) enclose(a *ball.Arithmetic) ball.Ball {
	m, exp := x.MantExp()
	if isBinary[B]() {
		return a.Exact(sbig.Convert[uint64](m), exp)
	}
	return a.Scale10(a.Exact(sbig.Convert[uint64](m), 0), exp)
}

// top returns an n with |x| < 2^n, which for x ≠ 0 is at most 5 too large.
func (x BFloat[L, B]) top() int64 {
	if isBinary[B]() {
		return x.LeadingExp() + 1
	}
	return digits.Log2Of10(x.LeadingExp()+1) + 2
}

// negligible reports whether |x|^power is too small a share of near to do more than decide
// which side of it a result lies on.
func (c *Context[L, B]) negligible(x BFloat[L, B], power int64, near BFloat[L, B]) bool {
	return (x.LeadingExp()+1)*power <= -int64(max(c.Prec, near.Digits()))-3
}

// nudged returns the rounding of a result that is negligibly further from zero than x, or nearer.
func (c *Context[L, B]) nudged(op string, x BFloat[L, B], further bool) BFloat[L, B] {
	return c.nudgedMagnitude(op, x.form(), x.mag(), further)
}

func (c *Context[L, B]) nudgedMagnitude(op string, sign form, mag ufloat.UFloat[L, B], further bool) BFloat[L, B] {
	if c.Prec == 0 {
		return c.invalid(op, inexactAtPrec0)
	}
	return c.finiteSum(op, mag, sign, unit[L, B](-ufloat.MaxExp), sign^signOf(!further))
}

func one[L limb.Type, B ufloat.Base]() BFloat[L, B] { return fromWord[L, B](1, 0, 0) }

// log2 returns log2(x) roughly, for x ≠ 0.
func log2[L limb.Type, B ufloat.Base](x ufloat.UFloat[L, B]) float64 {
	var buf rep.Buffer
	return nat.Log2(rep.Scaled[L](x).Limbs(&buf)) + float64(rep.Scaled[L](x).Exp())*bitsPerDigit[B]()
}

func bitsPerDigit[B ufloat.Base]() float64 {
	if isBinary[B]() {
		return 1
	}
	return math.Ln10 / math.Ln2
}

// outOfRange returns the result for a magnitude of about 2^size, if that is far
// outside the widest range.
func (c *Context[L, B]) outOfRange(op string, sign form, size float64) (z BFloat[L, B], ok bool) {
	switch limit := 1.05 * MaxExp * bitsPerDigit[B](); {
	case size > limit:
		return c.overflow(op, sign), true
	case size < -limit:
		return c.underflow(op, sign), true
	}
	return z, false
}
