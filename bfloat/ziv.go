package bfloat

import (
	"math"
	"sync"

	"github.com/bignum/bignum/bfloat/internal/ball"
	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/scaled"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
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
func (c calc) approximate(op string, loss int64, f formula) number {
	if c.exactOnly() {
		return c.invalid(op, inexactAtPrec0)
	}
	a := arithmetics.Get().(*ball.Arithmetic)
	defer func() {
		a.Free()
		*a = ball.Arithmetic{}
		arithmetics.Put(a)
	}()
	bits := int64(c.precision()) + 12 + loss
	if c.base == scaled.Decimal {
		bits = digits.Log2Of10(int64(c.precision())) + 34 + loss
	}
	for ; bits <= fault.MaxBits/4; bits += max(bits/2, 64) {
		a.Bits = int(bits)
		var point number
		var certain bool
		if !c.runWatched(op, a, func() { point, certain = c.pointInGap(a, f(a)) }) {
			return nan()
		}
		if certain {
			return c.round(op, point)
		}
	}
	return c.invalid(op, "the precision needed is beyond MaxBits")
}

// pointInGap returns z cut to between Prec + 1 and Prec + 3 digits, with a 1 after them.
func (c calc) pointInGap(a *ball.Arithmetic, z ball.Ball) (point number, certain bool) {
	if z.Vague() {
		return point, false
	}
	var m ubig.UBig[uint64]
	exp := z.Top() - int64(c.precision()) - 1
	if c.base == scaled.Binary {
		m, certain = z.Floor(exp)
		m = m.Lsh(1)
	} else {
		exp = digits.Log10Of2(z.Top()-1) - int64(c.precision())
		if integer.Abs(exp) > 1<<30 {
			exp-- // the logarithm may be one too large
		}
		m, certain = a.Scale10(z, -exp).Floor(0)
		m = m.MulUint64(10)
	}
	return c.base.New(scaled.SignOf(z.Negative()), integer.Nat(m.AddUint64(1)), exp-1), certain
}

// enclose returns x ≠ 0 as a ball.
func (c calc) enclose(a *ball.Arithmetic, x number) ball.Ball {
	m := sbig.SBig[uint64](integer.Signed(x.Mant(), x.Negative()))
	if c.base == scaled.Binary {
		return a.Exact(m, x.Exp())
	}
	return a.Scale10(a.Exact(m, 0), x.Exp())
}

// top returns an n with |x| < 2^n, which for x ≠ 0 is at most 5 too large.
func (c calc) top(x number) int64 {
	if c.base == scaled.Binary {
		return c.base.LeadingExp(x) + 1
	}
	return digits.Log2Of10(c.base.LeadingExp(x)+1) + 2
}

// negligible reports whether |x|^power is too small a share of near to do more than decide
// which side of it a result lies on.
func (c calc) negligible(x number, power int64, near number) bool {
	return (c.base.LeadingExp(x)+1)*power <= -int64(max(c.precision(), c.base.Digits(near)))-3
}

// nudged returns the rounding of a result that is negligibly further from zero than x, or nearer.
func (c calc) nudged(op string, x number, further bool) number {
	if c.exactOnly() {
		return c.invalid(op, inexactAtPrec0)
	}
	trace := scaled.Unit(-scaled.MaxExp).WithSign(x.SignBit() ^ scaled.SignOf(!further))
	return c.finiteSum(op, x, trace)
}

// log2 returns log2 |x| roughly, for x ≠ 0.
func (c calc) log2(x number) float64 {
	var buf integer.Buffer
	return nat.Log2(x.Mant().Words(&buf)) + float64(x.Exp())*c.bitsPerDigit()
}

func (c calc) bitsPerDigit() float64 {
	if c.base == scaled.Binary {
		return 1
	}
	return math.Ln10 / math.Ln2
}

// outOfRange returns the result for a magnitude of about 2^size, if that is far
// outside the widest range.
func (c calc) outOfRange(op string, sign form, size float64) (z number, ok bool) {
	switch limit := 1.05 * MaxExp * c.bitsPerDigit(); {
	case size > limit:
		return c.overflow(op, sign), true
	case size < -limit:
		return c.underflow(op, sign), true
	}
	return z, false
}
