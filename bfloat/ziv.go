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
)

// A formula encloses a result, at the arithmetic's precision less what it loses.
type formula func(a *ball.Arithmetic) *ball.Ball

// formulaBits is what a formula of a handful of operations loses.
const formulaBits = 16

// spareBits cover a kernel's error of 7 bits and the bit that rounding reads, and leave about one first round in
// thirty undecided, or far fewer unless the precision nearly fills its words.
const spareBits = 14

// maxKeptBits is the precision up to which an Arithmetic goes back to the pool, with its scratch.
const maxKeptBits = 1 << 14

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
	bits := int64(c.precision())
	if c.base == scaled.Decimal {
		bits = digits.Log2Of10(bits + 3) // two more digits, and the changes of base
	}
	for bits += spareBits + loss; bits <= fault.MaxBits/4; bits += max(bits/2, 64) {
		if z, done := c.attempt(op, int(bits), f); done {
			return z
		}
	}
	return c.invalid(op, "the precision needed is beyond MaxBits")
}

// attempt is one round of approximate.
func (c calc) attempt(op string, bits int, f formula) (z number, done bool) {
	a := arithmetics.Get().(*ball.Arithmetic)
	a.Bits = bits
	if c.watch == nil {
		z, done = c.roundBall(op, a, f(a))
	} else if !c.runWatched(op, a, func() { z, done = c.roundBall(op, a, f(a)) }) {
		z, done = nan(), true
	}
	if bits > maxKeptBits {
		a.Free()
	} else {
		a.Reset()
		arithmetics.Put(a)
	}
	return z, done
}

// roundBall rounds the value in z, if all of z agrees on its first Prec + 1 to Prec + 3 digits.
func (c calc) roundBall(op string, a *ball.Arithmetic, z *ball.Ball) (result number, certain bool) {
	if z.Vague() {
		return result, false
	}
	m, exp := z.Mid()
	if c.base == scaled.Binary {
		certain = z.Agrees(z.Top() - int64(c.precision()) - 1)
	} else {
		exp = digits.Log10Of2(z.Top()-1) - int64(c.precision())
		if integer.Abs(exp) > 1<<30 {
			exp-- // the logarithm may be one too large
		}
		whole := a.Scale10(z, -exp)
		certain = whole.Agrees(0)
		if certain {
			words, point := whole.Mid()
			m = nat.ShiftedDown(&a.Stack, words, uint(-point))
		}
	}
	if !certain {
		return result, false
	}
	return c.finish(op, func(prec int, mode scaled.Mode) (number, bool) {
		return c.base.RoundAbove(&a.Stack, scaled.SignOf(z.Negative()), m, exp, prec, mode), false
	}, nil), true
}

// enclose returns x ≠ 0 as a ball.
func (c calc) enclose(a *ball.Arithmetic, x number) *ball.Ball {
	if c.base == scaled.Binary {
		return a.Exact(x.Negative(), x.Mant(), x.Exp())
	}
	return a.Scale10(a.Exact(x.Negative(), x.Mant(), 0), x.Exp())
}

// enclosePlaces is enclose with an absolute error, for an argument whose whole part a reduction cancels.
func (c calc) enclosePlaces(a *ball.Arithmetic, x number) *ball.Ball {
	whole := int(max(c.top(x), 0))
	a.Bits += whole
	z := c.enclose(a, x)
	a.Bits -= whole
	return z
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
