// Package sibling lets the packages beside bfloat pass its types to the cores and back, as its own methods do.
// Exporting that from bfloat would make it permanent. A test holds the layouts that the casts rest on.
package sibling

import (
	"unsafe"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// Evaluator returns the core of c, which rounds by its fields and raises its flags.
func Evaluator[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B]) ziv.Evaluator {
	return ziv.For((*rounding.Settings)(unsafe.Pointer(c)), Base[B]())
}

// Context undoes the cast of Evaluator.
func Context[L limb.Type, B ufloat.Base](c *rounding.Settings) *bfloat.Context[L, B] {
	return (*bfloat.Context[L, B])(unsafe.Pointer(c))
}

// Base returns the core of B.
func Base[B ufloat.Base]() scaled.Base { return scaled.Base(unsafe.Sizeof(*new(B))) }

// Number returns the core of x.
func Number[L limb.Type, B ufloat.Base](x bfloat.BFloat[L, B]) scaled.Float {
	return *(*scaled.Float)(unsafe.Pointer(&x))
}

// Numbers returns the cores of a slice, in its own memory.
func Numbers[L limb.Type, B ufloat.Base](x []bfloat.BFloat[L, B]) []scaled.Float {
	return *(*[]scaled.Float)(unsafe.Pointer(&x))
}

// Float undoes Number, for a z in the base B and within the widest range.
func Float[L limb.Type, B ufloat.Base](z scaled.Float) bfloat.BFloat[L, B] {
	return *(*bfloat.BFloat[L, B])(unsafe.Pointer(&z))
}
