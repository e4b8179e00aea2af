package bfloat

import "github.com/bignum/bignum/internal/scaled"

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
	return BFloat[L, B]{c.watchedCalc().cbrt(x.v)}
}

func (c calc) cbrt(x number) number {
	const op = "Cbrt"
	if c.rejects(op, x.Form()) {
		return nan()
	}
	if x.IsInf() || x.IsZero() {
		return c.roundAs(op, c.base.Reduce(x))
	}
	if root, exact := c.exactRoot(x, 3); exact {
		// A decimal gets a third of its trailing zeros back.
		return c.padded(op, root, x.Exp()/3)
	}
	if c.exactOnly() {
		return c.invalid(op, inexactAtPrec0)
	}
	m, exp := mantissa(x), x.Exp()
	shift := max(3*int64(c.precision()+1)-int64(c.base.Digits(x)), 0)
	shift += ((exp-shift)%3 + 3) % 3
	base := c.radix()
	cube := m.Mul(base.Pow(uint64(shift)))
	if c.interrupted(op, "root", 0.25) {
		return nan()
	}
	floor := cube.Root(3)
	if c.interrupted(op, "root", 1) {
		return nan()
	}
	return c.round(op, compose(c.base, x.SignBit(), floor.Mul(base).AddUint64(1), (exp-shift)/3-1))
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
