package bfloat

import (
	"github.com/bignum/bignum/internal/scaled"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// A Mode says which neighbour stands for a result that cannot be held exactly.
type Mode = ufloat.Mode

// The rounding modes.
const (
	ToNearestEven = ufloat.ToNearestEven // ties go to an even last digit
	ToNearestAway = ufloat.ToNearestAway // ties go away from zero
	ToNearestZero = ufloat.ToNearestZero // ties go towards zero
	ToZero        = ufloat.ToZero
	AwayFromZero  = ufloat.AwayFromZero
	ToNegativeInf = ufloat.ToNegativeInf
	ToPositiveInf = ufloat.ToPositiveInf
)

// MaxPrec bounds a context's precision: 2^30 digits, or 2^25 on 32-bit platforms.
const MaxPrec = ufloat.MaxPrec / 4

// A Context says how results are rounded, and records what happened to them.
//
// Each method rounds the exact result once and returns one value, so calls nest. It
// does not panic: where there is no result it returns NaN and raises [Invalid], as
// it does if the fields are out of range. A NaN operand gives NaN and raises nothing.
// Time follows Prec and the lengths of the operands, never their exponents.
//
// Methods write to Flags, so each goroutine needs a copy of its own.
type Context[L limb.Type, B ufloat.Base] struct {
	// Prec is the most digits of base B in a result. At 0 the result must be exact,
	// and is otherwise invalid.
	Prec int
	Mode Mode
	// Emin and Emax bound the exponent of a leading digit. Below Emin numbers are
	// subnormal, and lose digits. If both are 0 the range is ±MaxExp; otherwise set both,
	// since a single 0 is taken at its word.
	Emin, Emax int64
	// Flags collects conditions until the caller clears it.
	Flags Flags

	failure failure
	watch   *watcher
}

// settings is a Context of any limb and base. The compiler checks that the fields agree.
type settings struct {
	Prec       int
	Mode       Mode
	Emin, Emax int64
	Flags      Flags

	failure failure
	watch   *watcher
}

// A calc is a context with its base, and does the work of the context's methods.
type calc struct {
	*settings
	base    scaled.Base
	watched bool // the operation is one that Watch covers
}

func (c *settings) in(b scaled.Base) calc { return calc{settings: c, base: b} }

func (c *Context[L, B]) calc() calc { return calc{(*settings)(c), baseOf[B](), false} }

func (c *Context[L, B]) watchedCalc() calc { return calc{(*settings)(c), baseOf[B](), true} }

type (
	// BinaryContext is the context for [Binary].
	BinaryContext = Context[limb.Default, ufloat.Base2]
	// DecimalContext is the context for [Decimal].
	DecimalContext = Context[limb.Default, ufloat.Base10]
)

// Binary16 returns a new context for IEEE 754 half precision.
func Binary16() *BinaryContext { return &BinaryContext{Prec: 11, Emin: -14, Emax: 15} }

// Binary32 returns a new context that computes as float32 does.
func Binary32() *BinaryContext { return &BinaryContext{Prec: 24, Emin: -126, Emax: 127} }

// Binary64 returns a new context that computes as float64 does.
func Binary64() *BinaryContext { return &BinaryContext{Prec: 53, Emin: -1022, Emax: 1023} }

// Binary128 returns a new context for IEEE 754 quadruple precision.
func Binary128() *BinaryContext { return &BinaryContext{Prec: 113, Emin: -16382, Emax: 16383} }

// Decimal64 returns a new context with the 16 digits and range of IEEE 754 decimal64.
func Decimal64() *DecimalContext { return &DecimalContext{Prec: 16, Emin: -383, Emax: 384} }

// Decimal128 returns a new context with the 34 digits and range of IEEE 754 decimal128.
func Decimal128() *DecimalContext { return &DecimalContext{Prec: 34, Emin: -6143, Emax: 6144} }

// exactOnly reports whether Prec is 0. That means the greatest precision, with any rounding
// refused, so formulas read precision and never Prec.
func (c *settings) exactOnly() bool { return c.Prec == 0 }

// precision returns the most digits that a result may have.
func (c *settings) precision() int {
	if c.exactOnly() {
		return MaxPrec
	}
	return c.Prec
}

func (c *settings) mode() scaled.Mode { return scaled.Mode(c.Mode) }

func (c calc) radix() ubig.Uint { return ubig.New(uint64(c.base.Radix())) }

func (c *settings) exponents() (emin, emax int64) {
	if c.Emin|c.Emax == 0 {
		return -MaxExp, MaxExp
	}
	return max(c.Emin, -MaxExp), min(c.Emax, MaxExp)
}

// leastExp returns the exponent of the least subnormal.
func (c *settings) leastExp() int64 {
	emin, _ := c.exponents()
	return emin - int64(c.precision()) + 1
}

// rejects reports whether the result of op is NaN before it starts, because of a
// NaN among the operands' forms, a field out of range, or a watch that has ended.
func (c calc) rejects(op string, forms form) bool {
	if emin, emax := c.exponents(); uint(c.Prec) > MaxPrec || c.Mode > ToPositiveInf || emin > emax {
		c.invalid(op, "the context's precision, mode or exponent range is not valid")
		return true
	}
	return c.watched && c.cancelled(op) || forms&notANumber != 0
}
