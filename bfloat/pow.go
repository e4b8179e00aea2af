package bfloat

import (
	"math"

	"github.com/bignum/bignum/bfloat/internal/ball"
	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/internal/scaled"
	"github.com/bignum/bignum/sbig"
)

// Pow returns x^y, exactly wherever that is possible: 100^0.5 is 10. The special cases are
// those of math.Pow; a negative x with a fractional y is invalid.
func (c *Context[L, B]) Pow(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.calc().pow(x.v, y.v)}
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
	if gap, near := c.gapFromOne(x); near && c.top(gap) < -50 {
		size = c.log2(y) + c.log2(gap) + math.Log2(math.Log2E)
	}
	if size < -float64(c.Prec+4)*c.bitsPerDigit() {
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
	return c.approximate(op, formulaBits+c.logLoss(x)+int64(max(size, 0)), func(a *ball.Arithmetic) ball.Ball {
		return withSign(a.Exp(a.Mul(c.enclose(a, y), a.Log(c.enclose(a, x)))), sign)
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

// exactRoot returns the k-th root of |x| ≠ 0 with the sign of x, if it ends. A power of a mantissa
// with no trailing zero has none, so mantissa and exponent can be tried apart.
func (c calc) exactRoot(x number, k int64) (root number, exact bool) {
	if x = c.base.Reduce(x); x.Exp()%k != 0 {
		return root, false
	}
	m := mantissa(x)
	r := m.Root(uint(min(k, int64(m.BitLen()))))
	return compose(c.base, x.SignBit(), r, x.Exp()/k), r.Pow(uint64(k)).Equal(m)
}

// Cbrt returns the cube root of x, in time O(M(Prec)).
func (c *Context[L, B]) Cbrt(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.calc().cbrt(x.v)}
}

func (c calc) cbrt(x number) number {
	const op = "Cbrt"
	if c.rejects(op, x.Form()) || x.IsInf() || x.IsZero() {
		return c.roundAs(op, c.base.Reduce(x))
	}
	if root, exact := c.exactRoot(x, 3); exact {
		// A decimal gets a third of its trailing zeros back.
		return c.padded(op, root, x.Exp()/3)
	}
	if c.Prec == 0 {
		return c.invalid(op, inexactAtPrec0)
	}
	m, exp := mantissa(x), x.Exp()
	shift := max(3*int64(c.Prec+1)-int64(c.base.Digits(x)), 0)
	shift += ((exp-shift)%3 + 3) % 3
	base := c.radix()
	floor := m.Mul(base.Pow(uint64(shift))).Root(3)
	return c.round(op, compose(c.base, x.SignBit(), floor.Mul(base).AddUint64(1), (exp-shift)/3-1))
}

// Hypot returns √(x² + y²), in time O(M(Prec)). It is +Inf if either is infinite, even beside NaN.
func (c *Context[L, B]) Hypot(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.calc().hypot(x.v, y.v)}
}

func (c calc) hypot(x, y number) number {
	const op = "Hypot"
	switch {
	case x.IsInf() || y.IsInf():
		return c.roundAs(op, special(infinite))
	case c.rejects(op, x.Form()|y.Form()):
		return nan()
	}
	// The square of any rounding boundary has fewer digits than this, so the sum, cut here and
	// marked, is on the same side of each.
	keep := 2*c.Prec + 4
	if c.Prec == 0 {
		keep = min(c.base.Digits(x)+c.base.Digits(y), MaxPrec)*2 + digits.MaxGap
	}
	sum, exact := c.base.Add(c.unroundedProduct(x, x), c.unroundedProduct(y, y), keep, scaled.ToZero)
	if !exact && c.Prec == 0 {
		return c.invalid(op, inexactAtPrec0)
	}
	return c.root(op, c.base.WithSticky(sum, keep, exact))
}
