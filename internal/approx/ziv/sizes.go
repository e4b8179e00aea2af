package ziv

import (
	"math"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Top returns an n with |x| < 2^n, which for x ≠ 0 is at most 5 too large.
func (c Evaluator) Top(x number) int64 {
	if x.IsZero() { // whatever its scale
		return 0
	}
	if c.Base == scaled.Binary {
		return c.Base.LeadingExp(x) + 1
	}
	return digits.Log2Of10(c.Base.LeadingExp(x)+1) + 2
}

// Negligible reports whether |x|^power is too small a share of near to do more than decide
// which side of it a result lies on.
func (c Evaluator) Negligible(x number, power int64, near number) bool {
	return (c.Base.LeadingExp(x)+1)*power <= -int64(max(c.Precision(), c.Base.Digits(near)))-3
}

// Nudged returns the rounding of a result that is negligibly further from zero than x, or nearer.
func (c Evaluator) Nudged(op string, x number, further bool) number {
	if c.ExactOnly() {
		return c.NotExact(op)
	}
	trace := scaled.Unit(-scaled.MaxExp).WithSign(x.SignBit() ^ scaled.SignOf(!further))
	return c.FiniteSum(op, x, trace)
}

// NudgedQuotient is Nudged for x/y, if that is short enough for the nudge to matter.
func (c Evaluator) NudgedQuotient(op string, x, y number, further bool) (z number, done bool) {
	if c.ExactOnly() {
		return c.NotExact(op), true
	}
	if q, exact := c.Base.Div(x, y, c.Precision()+3, scaled.ToZero); exact {
		return c.Nudged(op, q, further), true
	}
	return z, false
}

// Log2 returns log2 |x| roughly, for x ≠ 0.
func (c Evaluator) Log2(x number) float64 {
	var buf integer.Buffer
	m, exp := x.Stored()
	return nat.Log2(m.Words(&buf)) + float64(exp)*c.BitsPerDigit()
}

// BitsPerDigit returns log2 of the base.
func (c Evaluator) BitsPerDigit() float64 {
	if c.Base == scaled.Binary {
		return 1
	}
	return math.Ln10 / math.Ln2
}

// OutOfRange returns the result for a magnitude of about 2^size, if that is far
// outside the widest range.
func (c Evaluator) OutOfRange(op string, sign scaled.Form, size float64) (z number, ok bool) {
	switch limit := 1.05 * rounding.MaxExp * c.BitsPerDigit(); {
	case size > limit:
		return c.Overflow(op, sign), true
	case size < -limit:
		return c.Underflow(op, sign), true
	}
	return z, false
}
