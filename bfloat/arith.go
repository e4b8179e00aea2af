package bfloat

import (
	"unsafe"

	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Add returns x + y.
func (c *Context[L, B]) Add(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{(*settings)(unsafe.Pointer(c)).Add(x.v, y.v, baseOf[B](), scaled.Plus)}
}

// Sub returns x − y.
func (c *Context[L, B]) Sub(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{(*settings)(unsafe.Pointer(c)).Add(x.v, y.v, baseOf[B](), scaled.Minus)}
}

// Mul returns x·y.
func (c *Context[L, B]) Mul(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{(*settings)(unsafe.Pointer(c)).Mul(x.v, y.v, baseOf[B]())}
}

// FMA returns x·y + z, rounded once.
func (c *Context[L, B]) FMA(x, y, z BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.rounder().FMA(x.v, y.v, z.v)}
}

// Div returns x/y, in time O(M(Prec)), as do Mul, FMA and Sqrt.
func (c *Context[L, B]) Div(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{(*settings)(unsafe.Pointer(c)).Div(x.v, y.v, baseOf[B]())}
}

// Sqrt returns √x. The root of −0 is −0.
func (c *Context[L, B]) Sqrt(x BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{(*settings)(unsafe.Pointer(c)).Sqrt(x.v, baseOf[B]())}
}

// Add returns x + y exactly. It panics with [ubig.ErrTooLarge] if more than
// 10,000,000 digits lie between the two, or the sum is beyond the widest range.
func (x BFloat[L, B]) Add(y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{rounding.ExactSum(baseOf[B](), x.v, y.v)}
}

// Sub returns x − y exactly, and panics as [BFloat.Add] does.
func (x BFloat[L, B]) Sub(y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{rounding.ExactSum(baseOf[B](), x.v, y.v.Neg())}
}

// Mul returns x·y exactly, in time M(n). It panics with [ubig.ErrTooLarge] if the
// product is beyond the widest range.
func (x BFloat[L, B]) Mul(y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{rounding.ExactProduct(baseOf[B](), x.v, y.v)}
}

// Rem returns x − n·y, where n is x/y truncated towards zero, as math.Mod does. The
// result has the sign of x.
func (c *Context[L, B]) Rem(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.rounder().Remainder("Rem", x.v, y.v, false)}
}

// Remainder returns x − n·y, where n is x/y rounded to nearest even, as IEEE 754 and
// math.Remainder do.
func (c *Context[L, B]) Remainder(x, y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{c.rounder().Remainder("Remainder", x.v, y.v, true)}
}
