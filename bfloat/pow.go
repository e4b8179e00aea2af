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
	sign, order := plus, c.base.CmpAbs(x, one())
	switch isWhole := c.base.IsInt(y); {
	case isWhole && c.isOdd(y):
		sign = x.SignBit()
	case !isWhole && y.IsFinite() && x.IsFinite() && x.Sign() < 0:
		return c.invalid(op, "fractional power of a negative number")
	}
	grows := (order > 0) != y.Negative()
	extreme := x.IsZero() || x.IsInf() || y.IsInf()
	switch {
	case order == 0 && (!y.IsNaN() || !x.Negative()):
		return c.roundAs(op, one().WithSign(sign))
	case c.rejects(op, x.Form()|y.Form()):
		return nan()
	case x.IsZero() && grows && y.IsFinite():
		return c.pole(op, sign)
	case extreme && grows:
		return special(infinite | sign)
	case extreme:
		return c.roundAs(op, special(sign))
	}
	return c.finitePow(op, sign, x.Abs(), y, grows)
}

// isOdd reports whether half of a whole number is none.
func (c calc) isOdd(n number) bool {
	half := compose(c.base, plus, c.radix().Rsh(1), -1)
	return !c.base.IsInt(c.unroundedProduct(n, half))
}

// finitePow returns ±x^y, for x > 0 other than 1 and a y that is no int64.
func (c calc) finitePow(op string, sign form, x, y number, grows bool) number {
	// The result is 2^±2^size.
	size := c.log2(y) + math.Log2(math.Abs(c.roughLog2(x)))
	if c.logLoss(x) > 50 {
		size = c.log2(y) + c.log2(exactSum(c.base, x, one().Neg())) + math.Log2(math.Log2E)
	}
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
	return c.approximate(op, formulaBits+c.logLoss(x)+int64(max(size, 0)), func(a *ball.Arithmetic) *ball.Ball {
		return a.Exp(a.Mul(c.enclose(a, y), a.Log(c.enclose(a, x)))).WithSign(sign == minus)
	})
}

// asFraction returns a y that is not whole as n/k in lowest terms, if both fit. Neither an
// exponent nor a mantissa allows a k-th root for any greater k.
func (c calc) asFraction(y number) (n, k int64, ok bool) {
	if y = c.base.Reduce(y); y.Exp() <= -64 || y.Exp() >= 0 {
		return 0, 0, false
	}
	above, below := sbig.Int(integer.Signed(y.Mant(), y.Negative())), sbig.New(c.base.Radix()).Pow(uint64(-y.Exp()))
	common := above.GCD(below)
	n, nFits := above.Quo(common).Int64()
	k, kFits := below.Quo(common).Int64()
	return n, k, nFits && kFits
}
