package bfloat

import (
	"math"

	"github.com/bignum/bignum/bfloat/internal/ball"
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/sbig"
)

// Pow returns x^y, exactly wherever that is possible: 100^0.5 is 10. The special cases are
// those of math.Pow; a negative x with a fractional y is invalid.
func (c *Context[L, B]) Pow(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().pow(x.v, y.v)}
}

func (c calc) pow(x, y number) number {
	const op = "Pow"
	if n, ok := c.base.MachineInt(y).Int64(); ok {
		return c.powInt(op, x, n)
	}
	sign, isWhole := plus, c.base.IsInt(y)
	if isWhole && c.isOdd(y) {
		sign = x.SignBit()
	}
	order := c.base.CmpAbs(x, one())
	grows := (order > 0) != y.Negative()
	finite := x.IsFinite() && y.IsFinite()
	switch {
	case finite && x.Sign() < 0 && !isWhole:
		return c.invalid(op, "fractional power of a negative number")
	case order == 0 && !x.Negative(): // even for a y that is NaN
		return c.roundAs(op, one())
	case c.rejects(op, x.Form()|y.Form()):
		return nan()
	case order == 0:
		return c.roundAs(op, one().WithSign(sign))
	case finite && !x.IsZero():
		return c.finitePow(op, sign, x.Abs(), y, grows)
	case !grows:
		return c.roundAs(op, special(sign))
	case finite:
		return c.pole(op, sign)
	}
	return special(infinite | sign)
}

// isOdd reports whether half of a whole number is none.
func (c calc) isOdd(n number) bool {
	half := compose(c.base, plus, c.radix().Rsh(1), -1)
	return !c.base.IsInt(c.unroundedProduct(n, half))
}

// finitePow returns ±x^y, for x > 0 other than 1 and a y that is no int64.
func (c calc) finitePow(op string, sign form, x, y number, grows bool) number {
	size := c.log2(y) + c.log2OfLog2(x) // the result is 2^±2^size
	if size < -float64(c.precision()+4)*c.bitsPerDigit() {
		return c.nudged(op, one().WithSign(sign), grows)
	}
	resultSize := math.Exp2(size)
	if !grows {
		resultSize = -resultSize
	}
	if z, ok := c.outOfRange(op, sign, resultSize); ok {
		return z
	}
	// For y = n/k in lowest terms, the power is rational only if x has a k-th root.
	if n, k, ok := c.asFraction(y); ok {
		if root, exact := c.exactRoot(x, k); exact {
			return c.powInt(op, root, n)
		}
	}
	wholeBits := int64(max(size, 0)) // of y·log x
	return c.approximate(op, formulaBits+c.logLoss(x)+wholeBits, func(a *ball.Arithmetic) *ball.Ball {
		logarithm := a.Mul(c.enclose(a, y), a.Log(c.enclose(a, x)))
		return a.Exp(logarithm).WithSign(sign == minus)
	})
}

// log2OfLog2 returns log2 |log2 x| roughly, even for an x so near 1 that its logarithm is no float64.
func (c calc) log2OfLog2(x number) float64 {
	if c.logLoss(x) > 50 {
		gap := exactSum(c.base, x, one().Neg())
		return c.log2(gap) + math.Log2(math.Log2E)
	}
	return math.Log2(math.Abs(c.roughLog2(x)))
}

// asFraction returns a y that is not whole as n/k in lowest terms, if both fit. Neither an
// exponent nor a mantissa allows a k-th root for any greater k.
func (c calc) asFraction(y number) (n, k int64, ok bool) {
	y = c.base.Reduce(y)
	if y.Exp() <= -64 || y.Exp() >= 0 {
		return 0, 0, false
	}
	above := sbig.Int(integer.Signed(y.Mant(), y.Negative()))
	below := sbig.New(c.base.Radix()).Pow(uint64(-y.Exp()))
	common := above.GCD(below)
	n, nFits := above.Quo(common).Int64()
	k, kFits := below.Quo(common).Int64()
	return n, k, nFits && kFits
}
