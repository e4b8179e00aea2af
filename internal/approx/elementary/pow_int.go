package elementary

import (
	"math"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// PowInt returns x^n.
func PowInt(c ziv.Evaluator, x number, n int64) number { return powInt(c, "PowInt", x, n) }

func powInt(c ziv.Evaluator, op string, x number, n int64) number {
	sign, count := x.SignBit()&scaled.Form(n&1), integer.Abs(n)
	switch {
	case n == 0:
		return c.Round(op, scaled.One())
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case x.IsZero() && n < 0:
		return c.Pole(op, sign)
	case x.IsInf() && n > 0:
		return scaled.Inf(sign)
	case x.IsZero() || x.IsInf():
		return scaled.Special(sign)
	}
	if n < 0 || count > u128.Bits/uint64(x.BitLen()) { // a shorter power is found exactly
		if z, done := c.TryShort(x, func(x short) short { return x.Pow(n) }); done {
			return z
		}
	}
	if z, ok := c.OutOfRange(op, sign, roughLog2(c, x)*float64(n)); ok {
		return z
	}
	reduced := c.Base.Reduce(x)
	if !mayBeExact(c, reduced, n) {
		return c.Approximate(op, int64(ball.PowBits(count))+ziv.FormulaBits, func(a *ball.Arithmetic) *ball.Ball {
			z := a.Pow(c.Enclose(a, x), count)
			if n < 0 {
				return a.Inv(z)
			}
			return z
		})
	}
	power := c.Base.Pow(reduced, count)
	if c.Interrupted(op, "power", 0.5) {
		return scaled.NaN()
	}
	if n < 0 {
		return c.Quotient(op, scaled.One(), power)
	}
	// A decimal gets back the trailing zeros that repeated products would have.
	zeros := float64(c.Base.Digits(x)-c.Base.Digits(reduced)) * float64(n)
	return c.Padded(op, power, power.Exp()-int64(min(zeros, digits.MaxGap)))
}

// mayBeExact reports whether x^n is worth working out in full, for an x with no trailing zeros.
// If not, it is certainly inexact, or at Prec 0 too long.
func mayBeExact(c ziv.Evaluator, x number, n int64) bool {
	mant := c.Base.Scale(x, -x.Exp())
	size := c.Log2(mant) * float64(integer.Abs(n)) / c.BitsPerDigit()
	if !c.ExactOnly() {
		// A power or its reciprocal has at least 2/5 of those digits, the worst case being
		// 1/5^k = 2^k/10^k.
		return size <= 3*float64(c.Precision()+10)
	}
	if size > 3*float64(c.Base.Digits(x)+10)+digits.MaxGap {
		return false
	}
	if n > 0 {
		return true
	}
	// The reciprocal of a power ends just if that of its base does.
	_, ends := c.Base.Div(scaled.One(), mant, 3*min(c.Base.Digits(x), rounding.MaxPrec)+1, scaled.ToZero)
	return ends
}

// roughLog2 is log2 with a small relative error even for |x| near 1.
func roughLog2(c ziv.Evaluator, x number) float64 {
	size := c.Log2(x)
	if math.Abs(size) < 0.25 {
		gap, _ := c.Base.Float64(rounding.ExactSum(c.Base, x.Abs(), scaled.One().Neg()))
		return math.Log1p(gap) / math.Ln2
	}
	return size
}
