package bfloat

import (
	"math"

	"github.com/bignum/bignum/bfloat/internal/ball"
	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ufloat"
)

// Pow returns x^y, exactly wherever that is possible: 100^0.5 is 10. The special cases are
// those of math.Pow; a negative x with a fractional y is invalid.
func (c *Context[L, B]) Pow(x, y BFloat[L, B]) BFloat[L, B] {
	const op = "Pow"
	if n, ok := y.Int64(); ok {
		return c.powInt(op, x, n)
	}
	sign, order := form(0), x.CmpAbs(one[L, B]())
	if whole := y.IsInt(); whole && !y.mag().Mul(ufloat.New[B](radix[L, B]().Rsh(1), -1)).IsInt() {
		sign = x.form() & minus // y is odd
	} else if !whole && y.IsFinite() && x.IsFinite() && x.Sign() < 0 {
		return c.invalid(op, "fractional power of a negative number")
	}
	switch grows := (order > 0) != y.Signbit(); {
	case order == 0 && (!y.IsNaN() || !x.Signbit()):
		return c.roundAs(op, pack(unit[L, B](0), sign))
	case c.rejects(op, x.form()|y.form()):
		return NaN[L, B]()
	case x.IsZero() && grows && y.IsFinite():
		return c.pole(op, sign)
	case (x.IsZero() || x.IsInf() || y.IsInf()) && grows:
		return special[L, B](infinite | sign)
	case x.IsZero() || x.IsInf() || y.IsInf():
		return c.roundAs(op, special[L, B](sign))
	default:
		return c.finitePow(op, sign, x.Abs(), y, grows)
	}
}

// finitePow returns ±x^y, for x > 0 other than 1 and a y that is no int64.
func (c *Context[L, B]) finitePow(op string, sign form, x, y BFloat[L, B], grows bool) BFloat[L, B] {
	// The result is 2^±2^size.
	size := log2(y.mag()) + math.Log2(math.Abs(roughLog2(x.mag())))
	if gap, near := x.gapFromOne(); near && gap.top() < -50 {
		size = log2(y.mag()) + log2(gap.mag()) + math.Log2(math.Log2E)
	}
	if size < -float64(c.Prec+4)*bitsPerDigit[B]() {
		return c.nudged(op, pack(unit[L, B](0), sign), grows)
	}
	resultSize := math.Exp2(size)
	if !grows {
		resultSize = -resultSize
	}
	if z, ok := c.outOfRange(op, sign, resultSize); ok {
		return z
	}
	// For y = n/k in lowest terms, the power is rational only if x has a k-th root. Neither x's
	// exponent nor its mantissa allows one for k ≥ 2^63.
	if m, exp := y.Reduce().MantExp(); -64 < exp && exp < 0 {
		power := sbig.From[L](radixOf[B]()).Pow(uint64(-exp))
		g := m.GCD(power)
		n, nFits := m.Quo(g).Int64()
		if k, kFits := power.Quo(g).Int64(); nFits && kFits {
			if root, exact := exactRoot(x.mag(), k); exact {
				return c.powInt(op, pack(root, 0), n)
			}
		}
	}
	return c.approximate(op, formulaBits+x.logLoss()+int64(max(size, 0)), func(a *ball.Arithmetic) ball.Ball {
		return withSign(a.Exp(a.Mul(y.enclose(a), a.Log(x.enclose(a)))), sign)
	})
}

// exactRoot returns the k-th root of x > 0, if it ends. A power of a mantissa with no trailing
// zero has none, so mantissa and exponent can be tried apart.
func exactRoot[L limb.Type, B ufloat.Base](x ufloat.UFloat[L, B], k int64) (root ufloat.UFloat[L, B], exact bool) {
	m, exp := x.Reduce().MantExp()
	if exp%k != 0 {
		return root, false
	}
	r := m.Root(uint(min(k, int64(m.BitLen()))))
	return ufloat.New[B](r, exp/k), r.Pow(uint64(k)).Equal(m)
}

// Cbrt returns the cube root of x, in time O(M(Prec)).
func (c *Context[L, B]) Cbrt(x BFloat[L, B]) BFloat[L, B] {
	const op = "Cbrt"
	if c.rejects(op, x.form()) || x.IsInf() || x.IsZero() {
		return c.roundAs(op, x.Reduce())
	}
	if root, exact := exactRoot(x.mag(), 3); exact {
		// A decimal gets a third of its trailing zeros back.
		_, exp := x.mag().MantExp()
		return c.padded(op, x.form(), root, exp/3)
	}
	if c.Prec == 0 {
		return c.invalid(op, inexactAtPrec0)
	}
	m, exp := x.mag().MantExp()
	shift := max(3*int64(c.Prec+1)-int64(x.Digits()), 0)
	shift += ((exp-shift)%3 + 3) % 3
	base := radix[L, B]()
	floor := m.Mul(base.Pow(uint64(shift))).Root(3)
	return c.round(op, x.form(), ufloat.New[B](floor.Mul(base).AddUint64(1), (exp-shift)/3-1))
}

// Hypot returns √(x² + y²), in time O(M(Prec)). It is +Inf if either is infinite, even beside NaN.
func (c *Context[L, B]) Hypot(x, y BFloat[L, B]) BFloat[L, B] {
	const op = "Hypot"
	switch {
	case x.IsInf() || y.IsInf():
		return c.roundAs(op, Inf[L, B](1))
	case c.rejects(op, x.form()|y.form()):
		return NaN[L, B]()
	}
	// The square of any rounding boundary has fewer digits than this, so the sum, cut here and
	// marked, is on the same side of each.
	keep := 2*c.Prec + 4
	if c.Prec == 0 {
		keep = min(x.Digits()+y.Digits(), MaxPrec)*2 + digits.MaxGap
	}
	sum, exact := x.mag().Mul(x.mag()).AddRound(y.mag().Mul(y.mag()), keep, ToZero)
	if !exact && c.Prec == 0 {
		return c.invalid(op, inexactAtPrec0)
	}
	sum = withSticky(sum, keep, exact)
	return c.finish(op, 0, sum.Sqrt, func() int64 { return int64(sum.Digits()) })
}
