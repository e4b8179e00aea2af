package elementary

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Pow returns x^y.
func Pow(c ziv.Evaluator, x, y number) number {
	const op = "Pow"
	if n, ok := c.Base.MachineInt(y).Int64(); ok {
		return powInt(c, op, x, n)
	}
	if z, done := c.TryShortPair(x, y, pow[short]); done {
		return z
	}
	sign, isWhole := scaled.Plus, c.Base.IsInt(y)
	if isWhole && isOdd(c, y) {
		sign = x.SignBit()
	}
	order := c.Base.CmpAbs(x, scaled.One())
	grows := (order > 0) != y.Negative()
	finite := x.IsFinite() && y.IsFinite()
	switch {
	case finite && x.Sign() < 0 && !isWhole:
		return c.Invalid(op, "fractional power of a negative number")
	case order == 0 && !x.Negative(): // even for a y that is NaN
		return c.Round(op, scaled.One())
	case c.Rejects(op, x.Form()|y.Form()):
		return scaled.NaN()
	case order == 0:
		return c.Round(op, scaled.One().WithSign(sign))
	case finite && !x.IsZero():
		return finitePow(c, op, sign, x.Abs(), y, grows)
	case !grows:
		return c.Round(op, scaled.Special(sign))
	case finite:
		return c.Pole(op, sign)
	}
	return scaled.Inf(sign)
}

// isOdd reports whether half of a whole number is none.
func isOdd(c ziv.Evaluator, n number) bool {
	return !c.Base.IsInt(c.UnroundedProduct(n, c.Base.Half()))
}

// finitePow returns ±x^y, for x > 0 other than 1 and a y that is no int64.
func finitePow(c ziv.Evaluator, op string, sign scaled.Form, x, y number, grows bool) number {
	size := c.Log2(y) + log2OfLog2(c, x) // the result is 2^±2^size
	if size < -float64(c.Precision()+4)*c.BitsPerDigit() {
		return c.Nudged(op, scaled.One().WithSign(sign), grows)
	}
	resultSize := math.Exp2(size)
	if !grows {
		resultSize = -resultSize
	}
	if z, ok := c.OutOfRange(op, sign, resultSize); ok {
		return z
	}
	// For y = n/k in lowest terms, the power is rational only if x has a k-th root.
	if n, k, ok := asFraction(c, y); ok {
		if root, exact := exactRoot(c, x, k); exact {
			return powInt(c, op, root, n)
		}
	}
	wholeBits := int64(max(size, 0)) // of y·log x
	return c.Approximate(op, ziv.FormulaBits+logLoss(c, x)+wholeBits, func(a *ball.Arithmetic) *ball.Ball {
		return pow(c.EncloseLong(a, x), c.EncloseLong(a, y)).Ball.WithSign(sign == scaled.Minus)
	})
}

// log2OfLog2 returns log2 |log2 x| roughly, even for an x so near 1 that its logarithm is no float64.
func log2OfLog2(c ziv.Evaluator, x number) float64 {
	if logLoss(c, x) > 50 {
		gap := rounding.ExactSum(c.Base, x, scaled.One().Neg())
		return c.Log2(gap) + math.Log2(math.Log2E)
	}
	return math.Log2(math.Abs(roughLog2(c, x)))
}

// asFraction returns a y that is not whole as n/k in lowest terms, if both fit. Neither an
// exponent nor a mantissa allows a k-th root for any greater k.
func asFraction(c ziv.Evaluator, y number) (n, k int64, ok bool) {
	y = c.Base.Reduce(y)
	if y.Exp() <= -64 || y.Exp() >= 0 {
		return 0, 0, false
	}
	above, below := y.Mant(), c.Base.Power(uint64(-y.Exp()))
	common := above.GCD(below)
	n, nFits := integer.Signed(above.Div(common), y.Negative()).Int64()
	k, kFits := below.Div(common).Int().Int64()
	return n, k, nFits && kFits
}
