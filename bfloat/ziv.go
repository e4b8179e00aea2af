package bfloat

import (
	"math"

	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// An enclosure returns bounds on a positive magnitude, which agree to about the
// given number of digits of B.
type enclosure[L limb.Type, B ufloat.Base] func(digits int) (low, high ufloat.UFloat[L, B])

// approximate is Ziv's strategy: it tightens an enclosure until the rounding is
// certain. That ends because the caller has dealt with every exact case, so the
// magnitude has more than Prec + 1 digits and lies strictly inside one gap between
// numbers of that length. Any point of the gap rounds as it does, in every mode and
// with the same flags.
func (c *Context[L, B]) approximate(op string, sign form, enclose enclosure[L, B]) BFloat[L, B] {
	if c.Prec == 0 {
		return c.invalid(op, inexactAtPrec0)
	}
	guard := 5
	if isBinary[B]() {
		guard = 14
	}
	for digits := c.Prec + guard; digits <= 3*MaxPrec; digits += max(digits/2, 2*guard) {
		low, high := enclose(digits)
		low, _ = low.Round(c.Prec+1, ToZero)
		if high, _ = high.Round(c.Prec+1, ToZero); low.Equal(high) && !low.IsZero() {
			return c.round(op, sign, withSticky(low, c.Prec+1, false))
		}
	}
	return c.invalid(op, "the result is too near a rounding boundary")
}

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
