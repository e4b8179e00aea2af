package bfloat

import (
	"math"
	"math/bits"

	"github.com/bignum/bignum/bfloat/internal/ball"
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/internal/scaled"
)

// exactRoot returns the k-th root of |x| ≠ 0 with the sign of x, if it ends. A power of a mantissa
// with no trailing zero has none, so mantissa and exponent can be tried apart.
func (c calc) exactRoot(x number, k int64) (root number, exact bool) {
	x = c.base.Reduce(x)
	if x.Exp()%k != 0 {
		return root, false
	}
	m := mantissa(x)
	r := m.Root(uint(min(k, int64(m.BitLen()))))
	return compose(c.base, x.SignBit(), r, x.Exp()/k), r.Pow(uint64(k)).Equal(m)
}

// Cbrt returns the cube root of x, in time O(M(Prec)).
func (c *Context[L, B]) Cbrt(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().cbrt(x.v)}
}

// cbrt differs from Root in the trailing zeros of an exact decimal, which the first release fixed.
func (c calc) cbrt(x number) number {
	if x.IsZero() {
		return c.nthRoot("Cbrt", x, 3, 0)
	}
	return c.nthRoot("Cbrt", x, 3, x.Exp()/3)
}

// Root returns x^(1/n), exactly wherever that is possible, as rootn does in IEEE 754. An odd root has the
// sign of x. An even root of a number below zero is invalid, and so is n = 0. An exact decimal root has the
// exponent nearest to ⌊e/n⌋, where e is that of x.
func (c *Context[L, B]) Root(x BFloat[L, B], n int64) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().nthRoot("Root", x.v, n, idealExp(x.v, n))}
}

// idealExp returns the exponent that IEEE 754 prefers for a root of positive degree. For a negative one, that is
// never below the exponent of the shortest form.
func idealExp(x number, n int64) int64 {
	switch {
	case n <= 0 || !x.IsFinite():
		return 0
	case x.Exp()%n < 0:
		return x.Exp()/n - 1
	}
	return x.Exp() / n
}

// maxIntegerRoot is the degree up to which the root of an integer n times as long beats a logarithm.
const maxIntegerRoot = 4

func (c calc) nthRoot(op string, x number, n, ideal int64) number {
	sign := x.SignBit() & form(n&1)
	switch {
	case c.rejects(op, x.Form()):
		return nan()
	case n == 0:
		return c.invalid(op, "root of degree 0")
	case x.Sign() < 0 && n%2 == 0:
		return c.invalid(op, "even root of a negative number")
	case x.IsZero() && n < 0:
		return c.pole(op, sign)
	case x.IsInf() && n > 0:
		return x
	case x.IsZero() || x.IsInf():
		return c.roundAs(op, c.base.Zero(sign, ideal))
	}
	// A degree of 2^63 may pass for one less, since only 1 has an exact root of either.
	root, exact := c.exactRoot(x, int64(min(integer.Abs(n), math.MaxInt64)))
	switch {
	case exact && n < 0:
		return c.quotient(op, one(), root)
	case exact: // a decimal gets its share of the trailing zeros back
		return c.padded(op, root, ideal)
	case c.exactOnly():
		return c.invalid(op, inexactAtPrec0)
	case 0 < n && n <= maxIntegerRoot && n*int64(c.precision()) <= 3*MaxPrec:
		return c.rootOfMantissa(op, x, n)
	}
	wholeBits := int64(bits.Len64(integer.Abs(c.top(x)))) // of the logarithm
	return c.approximate(op, formulaBits+wholeBits, func(a *ball.Arithmetic) *ball.Ball {
		return a.Exp(a.Div(a.Log(c.enclose(a, x.Abs())), a.Int(n))).WithSign(x.Negative())
	})
}

// rootOfMantissa rounds a root that does not end, from its first Prec + 1 digits or more with a 1 after them.
func (c calc) rootOfMantissa(op string, x number, n int64) number {
	m, exp := mantissa(x), x.Exp()
	shift := max(n*int64(c.precision()+1)-int64(c.base.Digits(x)), 0)
	shift += ((exp-shift)%n + n) % n
	base := c.radix()
	power := m.Mul(base.Pow(uint64(shift)))
	if c.interrupted(op, "root", 0.25) {
		return nan()
	}
	floor := power.Root(uint(n))
	if c.interrupted(op, "root", 1) {
		return nan()
	}
	return c.round(op, compose(c.base, x.SignBit(), floor.Mul(base).AddUint64(1), (exp-shift)/n-1))
}

// maxHypotZeros bounds the padding that the scale of a zero operand gives an exact Hypot.
const maxHypotZeros = 10_000

// Hypot returns √(x² + y²), in time O(M(Prec)). It is +Inf if either is infinite, even beside NaN.
func (c *Context[L, B]) Hypot(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.watchedCalc().hypot(x.v, y.v)}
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
	keep := 2*c.precision() + 4
	if c.exactOnly() {
		// In units of the lower last place, x² = z² − y² > y for any exact z. So neither has more
		// than twice the digits of the longer mantissa.
		keep = int(min(4*int64(max(c.base.Digits(x), c.base.Digits(y)))+2*maxHypotZeros, 2*MaxPrec))
	}
	sum, exact := c.base.Add(c.unroundedProduct(x, x), c.unroundedProduct(y, y), keep, scaled.ToZero)
	if !exact && c.exactOnly() {
		return c.invalid(op, inexactAtPrec0)
	}
	if c.interrupted(op, "root", 0.5) {
		return nan()
	}
	return c.root(op, c.base.WithSticky(sum, keep, exact))
}
