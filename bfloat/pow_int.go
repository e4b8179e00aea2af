package bfloat

import (
	"math"

	"github.com/bignum/bignum/bfloat/internal/ball"
	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/internal/scaled"
)

// PowInt returns x^n, with x^0 = 1 for every x, in time O(M(Prec) log n). At Prec 0 it is invalid
// if x^|n| has more than about 10,000,000 digits.
func (c *Context[L, B]) PowInt(x BFloat[L, B], n int64) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().powInt("PowInt", x.v, n)}
}

func (c calc) powInt(op string, x number, n int64) number {
	sign, count := x.SignBit()&form(n&1), integer.Abs(n)
	switch {
	case n == 0:
		return c.roundAs(op, one())
	case c.rejects(op, x.Form()):
		return nan()
	case x.IsZero() && n < 0:
		return c.pole(op, sign)
	case x.IsInf() && n > 0:
		return special(infinite | sign)
	case x.IsZero() || x.IsInf():
		return special(sign)
	}
	if z, ok := c.outOfRange(op, sign, c.roughLog2(x)*float64(n)); ok {
		return z
	}
	reduced := c.base.Reduce(x)
	if !c.mayBeExact(reduced, n) {
		return c.approximate(op, int64(ball.PowBits(count))+formulaBits, func(a *ball.Arithmetic) *ball.Ball {
			z := a.Pow(c.enclose(a, x), count)
			if n < 0 {
				return a.Div(a.Int(1), z)
			}
			return z
		})
	}
	power := c.base.Pow(reduced, count)
	if c.interrupted(op, "power", 0.5) {
		return nan()
	}
	if n < 0 {
		return c.quotient(op, one(), power)
	}
	// A decimal gets back the trailing zeros that repeated products would have.
	zeros := float64(c.base.Digits(x)-c.base.Digits(reduced)) * float64(n)
	return c.padded(op, power, power.Exp()-int64(min(zeros, digits.MaxGap)))
}

// mayBeExact reports whether x^n is worth working out in full, for an x with no trailing zeros.
// If not, it is certainly inexact, or at Prec 0 too long.
func (c calc) mayBeExact(x number, n int64) bool {
	mant := c.base.Scale(x, -x.Exp())
	size := c.log2(mant) * float64(integer.Abs(n)) / c.bitsPerDigit()
	if !c.exactOnly() {
		// A power or its reciprocal has at least 2/5 of those digits, the worst case being
		// 1/5^k = 2^k/10^k.
		return size <= 3*float64(c.precision()+10)
	}
	if size > 3*float64(c.base.Digits(x)+10)+digits.MaxGap {
		return false
	}
	if n > 0 {
		return true
	}
	// The reciprocal of a power ends just if that of its base does.
	_, ends := c.base.Div(one(), mant, 3*min(c.base.Digits(x), MaxPrec)+1, scaled.ToZero)
	return ends
}

// padded rounds an exact result, with zeros down to the ideal exponent as far as they fit.
func (c calc) padded(op string, z number, ideal int64) number {
	if c.base == scaled.Binary || ideal >= z.Exp() {
		return c.round(op, z)
	}
	return c.finiteSum(op, z, c.base.Zero(z.SignBit(), max(ideal, z.Exp()-digits.MaxGap)))
}

// roughLog2 is log2 with a small relative error even for |x| near 1.
func (c calc) roughLog2(x number) float64 {
	size := c.log2(x)
	if math.Abs(size) < 0.25 {
		gap, _ := c.base.Float64(exactSum(c.base, x.Abs(), one().Neg()))
		return math.Log1p(gap) / math.Ln2
	}
	return size
}
