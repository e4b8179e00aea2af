// Package sbig provides signed integers of any size, stored in two's complement.
//
// An [SBig] is an immutable value. Every operation returns a new value, so it is safe to copy one or to share it
// between goroutines. The zero value is 0. Arithmetic does not allocate while magnitudes fit 128 bits. Bit operations
// and shifts treat a negative number as if it had infinitely many leading ones.
//
// Errors and panics match the Err values of package [ubig]. That package also explains M(n), which stands for the time
// of a product of n bits. Nothing runs in constant time.
package sbig

import (
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

// An SBig is a signed integer made of limbs of type L. The limb type never affects
// a result. Most programs use [Int].
type SBig[L limb.Type] integer.Int

// Int is the signed integer with the default limb.
type Int = SBig[limb.Default]

// New returns v as an Int.
func New(v int64) Int { return Int(integer.SignedWord(v)) }

// Every package that can see an SBig compiles all its methods again, so each is a single call
// into package integer.

func integers[L limb.Type]() integer.Integers { return integer.Integers(integer.WidthOf[L]()) }

// IsZero reports whether x is 0.
func (x SBig[L]) IsZero() bool { return integer.Int(x).IsZero() }

// Sign returns −1, 0 or +1 as x is negative, zero or positive.
func (x SBig[L]) Sign() int { return integer.Int(x).Sign() }

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y.
func (x SBig[L]) Cmp(y SBig[L]) int { return integer.Int(x).Cmp(integer.Int(y)) }

// CmpAbs compares |x| with |y|.
func (x SBig[L]) CmpAbs(y SBig[L]) int { return integer.Int(x).CmpAbs(integer.Int(y)) }

// CmpInt64 is [SBig.Cmp] for a machine word.
func (x SBig[L]) CmpInt64(y int64) int { return integer.Int(x).CmpWord(y) }

// Equal reports whether x and y are the same number.
func (x SBig[L]) Equal(y SBig[L]) bool { return integer.Int(x).Equal(integer.Int(y)) }

// Magnitude returns |x| as an unsigned integer.
func (x SBig[L]) Magnitude() ubig.UBig[L] { return ubig.UBig[L](integer.Int(x).Magnitude()) }
