package bfloat

import (
	"unsafe"

	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// A Mode is a rounding mode. It says which of the two neighbouring numbers to use for a result that lies between them.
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
const MaxPrec = rounding.MaxPrec

// A Context says how results are rounded, and records what happened to them.
//
// Each method rounds the exact result once. It returns a single value, so you can nest calls.
//
// The methods do not panic. If an operation has no result, it returns NaN and raises [Invalid]. It does the same if the
// context's fields are out of range. A NaN operand gives NaN unless the method says otherwise, and raises no flag.
//
// The time of a method depends on Prec and on the lengths of the operands, and not on their exponents.
//
// Methods write to Flags, so each goroutine needs a copy of its own.
type Context[L limb.Type, B ufloat.Base] struct {
	// Prec is the most digits of base B in a result. At 0 the result must be exact,
	// and is otherwise invalid.
	Prec int
	Mode Mode
	// Emin and Emax bound the exponent of a leading digit. Below Emin numbers are
	// subnormal, and lose digits. If both are 0, the range is ±MaxExp. Otherwise set both,
	// because a single 0 is a real bound.
	Emin, Emax int64
	// Flags collects conditions until the caller clears it.
	Flags Flags

	state rounding.State
}

// settings is a context as the core sees it; a test holds the two to one layout. The methods spell out the
// cast, since a helper would keep the commonest of them from being inlined.
type settings = rounding.Settings

func (c *Context[L, B]) rounder() rounding.Rounder {
	return (*settings)(unsafe.Pointer(c)).In(baseOf[B]())
}

func (c *Context[L, B]) evaluator() ziv.Evaluator {
	return ziv.For((*settings)(unsafe.Pointer(c)), baseOf[B]())
}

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
