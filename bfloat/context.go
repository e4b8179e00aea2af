package bfloat

import (
	"cmp"

	"github.com/bignum/bignum/internal/fault"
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

// magnitudeMode returns the mode that rounds the magnitude of a number with this sign.
func magnitudeMode(mode Mode, sign form) Mode {
	if sign&minus != 0 && (mode == ToNegativeInf || mode == ToPositiveInf) {
		return ToNegativeInf + ToPositiveInf - mode
	}
	return mode
}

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

func (c *Context[L, B]) exponents() (emin, emax int64) {
	if c.Emin|c.Emax == 0 {
		return -MaxExp, MaxExp
	}
	return max(c.Emin, -MaxExp), min(c.Emax, MaxExp)
}

// leastExp returns the exponent of the least subnormal.
func (c *Context[L, B]) leastExp() int64 {
	emin, _ := c.exponents()
	return emin - int64(cmp.Or(c.Prec, MaxPrec)) + 1
}

// rejects reports whether the result of op is NaN before it starts, because of a
// NaN among the operands' forms or a field out of range.
func (c *Context[L, B]) rejects(op string, forms form) bool {
	if emin, emax := c.exponents(); uint(c.Prec) > MaxPrec || c.Mode > ToPositiveInf || emin > emax {
		c.invalid(op, "the context's precision, mode or exponent range is not valid")
		return true
	}
	return forms&notANumber != 0
}

// A magnitudeOp computes the magnitude of a result, rounded to any precision.
type magnitudeOp[L limb.Type, B ufloat.Base] func(prec int, mode Mode) (z ufloat.UFloat[L, B], exact bool)

// finish returns the result of op, rounded to the context. If the result ends at
// all, it does so within exactDigits, which is called only when Prec is 0.
func (c *Context[L, B]) finish(op string, sign form, compute magnitudeOp[L, B], exactDigits func() int64) BFloat[L, B] {
	prec, mode := c.Prec, magnitudeMode(c.Mode, sign)
	if prec == 0 {
		prec = int(max(min(exactDigits(), MaxPrec), 1))
	}
	z, exact := compute(prec, mode)
	emin, emax := c.exponents()
	lead, tiny := z.LeadingExp(), false
	switch {
	case emin < lead && lead <= emax:
	case z.IsZero():
		z = ufloat.New[B](ubig.UBig[L]{}, min(max(lead, c.leastExp()), emax))
	case lead > emax:
		return c.overflow(op, sign)
	default:
		// A subnormal has fewer digits, and rounding z again would round twice.
		if !exact {
			z, exact = compute(prec+1, ToZero)
			z = withSticky(z, prec+1, exact)
		}
		if tiny = z.LeadingExp() < emin; tiny {
			z, exact = z.RoundAt(c.leastExp(), mode)
		} else {
			z, exact = z.Round(prec, mode)
		}
	}
	if !exact {
		if c.Prec == 0 {
			return c.invalid(op, inexactAtPrec0)
		}
		if c.Flags |= Inexact; tiny {
			c.Flags |= Underflow
		}
	}
	return pack(z, sign)
}

const inexactAtPrec0 = "Prec is 0 and the result is not exact, or too long"

// withSticky marks z, which was truncated to prec digits, with a further digit if
// that lost anything. It then rounds to fewer digits as the true value would.
func withSticky[L limb.Type, B ufloat.Base](z ufloat.UFloat[L, B], prec int, exact bool) ufloat.UFloat[L, B] {
	if !exact {
		z, _ = z.AddRound(unit[L, B](z.LeadingExp()-int64(prec)), prec+1, ToZero)
	}
	return z
}

// round returns ±mag rounded to the context.
func (c *Context[L, B]) round(op string, sign form, mag ufloat.UFloat[L, B]) BFloat[L, B] {
	return c.finish(op, sign, mag.Round, func() int64 { return int64(mag.Digits()) })
}

// overflow returns an infinity, or the largest number if the mode rounds that way.
func (c *Context[L, B]) overflow(op string, sign form) BFloat[L, B] {
	c.raise(op, Overflow|Inexact, fault.ErrTooLarge, "overflow")
	if mode := magnitudeMode(c.Mode, sign); c.Prec == 0 || mode != ToZero && mode != ToNegativeInf {
		return special[L, B](infinite | sign)
	}
	_, emax := c.exponents()
	return pack(justBelow(unit[L, B](emax+1), c.Prec), sign)
}

// justBelow returns the greatest number of prec digits that is less than x > 0.
func justBelow[L limb.Type, B ufloat.Base](x ufloat.UFloat[L, B], prec int) ufloat.UFloat[L, B] {
	z, _ := x.SubRound(unit[L, B](-ufloat.MaxExp), prec, ToZero)
	return z
}

// underflow returns what any magnitude far below the least subnormal rounds to.
func (c *Context[L, B]) underflow(op string, sign form) BFloat[L, B] {
	return c.round(op, sign, unit[L, B](2*minExp))
}

// Round returns x rounded to the context.
func (c *Context[L, B]) Round(x BFloat[L, B]) BFloat[L, B] { return c.roundAs("Round", x) }

func (c *Context[L, B]) roundAs(op string, x BFloat[L, B]) BFloat[L, B] {
	switch {
	case c.rejects(op, x.form()):
		return NaN[L, B]()
	case x.IsInf():
		return x
	}
	return c.round(op, x.form(), x.mag())
}
