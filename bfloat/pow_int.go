package bfloat

import (
	"cmp"
	"math"

	"github.com/bignum/bignum/bfloat/internal/ball"
	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// PowInt returns x^n, with x^0 = 1 for every x, in time O(M(Prec) log n).
func (c *Context[L, B]) PowInt(x BFloat[L, B], n int64) BFloat[L, B] { return c.powInt("PowInt", x, n) }

func (c *Context[L, B]) powInt(op string, x BFloat[L, B], n int64) BFloat[L, B] {
	sign, count := x.form()&minus&form(n&1), rep.Abs(n)
	switch {
	case n == 0:
		return c.roundAs(op, one[L, B]())
	case c.rejects(op, x.form()):
		return NaN[L, B]()
	case x.IsZero() && n < 0:
		return c.pole(op, sign)
	case x.IsInf() && n > 0:
		return special[L, B](infinite | sign)
	case x.IsZero() || x.IsInf():
		return special[L, B](sign)
	}
	if z, ok := c.outOfRange(op, sign, roughLog2(x.mag())*float64(n)); ok {
		return z
	}
	// A power or its reciprocal has at least 2/5 of the mantissa's digits, the worst
	// case being 1/5^k = 2^k/10^k. So only a short one can be exact.
	reduced := x.mag().Reduce()
	m, _ := reduced.MantExp()
	size := log2(ufloat.New[B](m, 0)) * float64(count) / bitsPerDigit[B]()
	if size > 3*float64(cmp.Or(c.Prec, x.Digits()+digits.MaxGap/3)+10) {
		return c.approximate(op, int64(ball.PowBits(count))+formulaBits, func(a *ball.Arithmetic) ball.Ball {
			z := a.Pow(x.enclose(a), count)
			if n < 0 {
				return a.Div(a.Int(1), z)
			}
			return z
		})
	}
	power := reduced.Pow(count)
	if n < 0 {
		return c.quotient(op, sign, unit[L, B](0), power)
	}
	// A decimal gets back the trailing zeros that repeated products would have.
	_, exp := power.MantExp()
	return c.padded(op, sign, power, exp-int64(min(float64(x.Digits()-reduced.Digits())*float64(n), digits.MaxGap)))
}

// padded rounds an exact result, with zeros down to the ideal exponent as far as they fit.
func (c *Context[L, B]) padded(op string, sign form, mag ufloat.UFloat[L, B], ideal int64) BFloat[L, B] {
	_, exp := mag.MantExp()
	return c.finiteSum(op, mag, sign, ufloat.New[B](ubig.UBig[L]{}, max(ideal, exp-digits.MaxGap)), sign)
}

// roughLog2 is log2 with a small relative error even for x near 1.
func roughLog2[L limb.Type, B ufloat.Base](x ufloat.UFloat[L, B]) float64 {
	size := log2(x)
	if math.Abs(size) < 0.25 {
		gap, _ := pack(x, 0).Sub(one[L, B]()).Float64()
		return math.Log1p(gap) / math.Ln2
	}
	return size
}
