package bfloat

import (
	"github.com/bignum/bignum/internal/approx/elementary"
)

// The constants are cached, up to 20 million digits, so only the first call at a precision
// pays the O(M(Prec) log² Prec) of binary splitting.

// Pi returns π.
func (c *Context[L, B]) Pi() BFloat[L, B] {
	return BFloat[L, B]{elementary.Pi(c.evaluator())}
}

// E returns e, the base of natural logarithms.
func (c *Context[L, B]) E() BFloat[L, B] {
	return BFloat[L, B]{elementary.E(c.evaluator())}
}

// Ln2 returns the natural logarithm of 2.
func (c *Context[L, B]) Ln2() BFloat[L, B] {
	return BFloat[L, B]{elementary.Ln2(c.evaluator())}
}

// Exp returns e^x. Like the other elementary functions, it takes time O(M(Prec) log² Prec).
func (c *Context[L, B]) Exp(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Exp(c.evaluator(), x.v)}
}

// Exp2 returns 2^x.
func (c *Context[L, B]) Exp2(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Exp2(c.evaluator(), x.v)}
}

// Expm1 returns e^x − 1, which is accurate even for x near 0.
func (c *Context[L, B]) Expm1(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Expm1(c.evaluator(), x.v)}
}

// Log returns the natural logarithm of x. Every logarithm of zero is −Inf. That raises
// [DivByZero] in base 2, as in IEEE 754, and nothing in base 10, as in General Decimal Arithmetic.
func (c *Context[L, B]) Log(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Log(c.evaluator(), x.v)}
}

// Log1p returns Log(1 + x), which is accurate even for x near 0.
func (c *Context[L, B]) Log1p(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Log1p(c.evaluator(), x.v)}
}

// Log2 returns the binary logarithm of x, exactly if x is a power of two.
func (c *Context[L, B]) Log2(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Log2(c.evaluator(), x.v)}
}

// Log10 returns the decimal logarithm of x, exactly if x is a power of ten.
func (c *Context[L, B]) Log10(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{elementary.Log10(c.evaluator(), x.v)}
}
