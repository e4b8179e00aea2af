// Package rounding holds the rules of IEEE 754 and General Decimal Arithmetic around the floats' arithmetic:
// precision, exponent range, infinities and NaN, and flags.
//
// Operands may be any numbers unless a function says otherwise. The argument op names the public
// operation, for the context's error.
package rounding

import (
	"github.com/bignum/bignum/internal/core/scaled"
)

// number is a value of either base.
type number = scaled.Float

// MaxPrec bounds a precision.
const MaxPrec = scaled.MaxPrec / 4

// Settings is a bfloat.Context, which documents the fields, without its limb and base. The two have one layout.
type Settings struct {
	Prec       int
	Mode       scaled.Mode
	Emin, Emax int64
	Flags      Flags

	state State
}

// State is the private part of a context.
type State struct {
	failure failure
	watch   *Watcher
}

// A Rounder is a context with its base: all that it takes to round a result and record what happened.
type Rounder struct {
	*Settings
	Base    scaled.Base
	Watched bool // the operation is one that a watch covers
}

// In returns the Rounder for a base.
func (c *Settings) In(b scaled.Base) Rounder { return Rounder{Settings: c, Base: b} }

// ExactOnly reports whether Prec is 0. That means the greatest precision, with any rounding
// refused, so formulas read Precision and never Prec.
func (c *Settings) ExactOnly() bool { return c.Prec == 0 }

// Precision returns the most digits that a result may have.
func (c *Settings) Precision() int {
	if c.ExactOnly() {
		return MaxPrec
	}
	return c.Prec
}

func (c *Settings) exponents() (emin, emax int64) {
	if c.Emin|c.Emax == 0 {
		return -MaxExp, MaxExp
	}
	return max(c.Emin, -MaxExp), min(c.Emax, MaxExp)
}

// leastExp returns the exponent of the least subnormal.
func (c *Settings) leastExp() int64 {
	emin, _ := c.exponents()
	return emin - int64(c.Precision()) + 1
}

// Rejects reports whether the result of op is NaN before it starts, because of a
// NaN among the operands' forms, a field out of range, or a watch that has ended.
func (c Rounder) Rejects(op string, forms scaled.Form) bool {
	if emin, emax := c.exponents(); uint(c.Prec) > MaxPrec || c.Mode > scaled.ToPositiveInf || emin > emax {
		c.Invalid(op, "the context's precision, mode or exponent range is not valid")
		return true
	}
	return c.Watched && c.Cancelled(op) || forms&scaled.NotANumber != 0
}

// Working returns a new context for the steps towards a result of c. It has the widest range and the watch of c.
func (c *Settings) Working(prec int) *Settings {
	return &Settings{Prec: prec, state: State{watch: c.state.watch}}
}
