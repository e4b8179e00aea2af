// Package ubig provides unsigned integers of any size.
//
// A [UBig] is an immutable value: operations return new values, the zero value
// is 0, and copying or sharing one between goroutines is safe. Values that fit
// 64 bits are stored inline, so arithmetic and bit operations among them do not
// allocate. Compare with [UBig.Equal] or
// [UBig.Cmp]; == does not compile.
//
// Bad data returns an error. A broken precondition, such as division by zero,
// panics with an error that [errors.Is] matches against the Err values here.
// Any operation whose result would exceed [MaxBits] panics with [ErrTooLarge].
//
// Costs are given for operands of n bits, where M(n), the cost of a product, is
// O(n log n). Methods that state none are linear or better. Nothing is
// constant-time, so do not use this package with secret keys.
package ubig

//go:generate go run ./internal/facades

import (
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
)

// MaxBits is the greatest length of an integer: 2^35 on 64-bit platforms and
// 2^30 on 32-bit ones.
const MaxBits = fault.MaxBits

// The causes of errors and panics in all packages of this module.
var (
	// ErrDivByZero is a zero divisor or modulus.
	ErrDivByZero = fault.ErrDivByZero
	// ErrNegative is a negative value where none can be held.
	ErrNegative = fault.ErrNegative
	// ErrTooLarge is a result beyond MaxBits, another stated limit, or a buffer.
	ErrTooLarge = fault.ErrTooLarge
	// ErrSyntax is malformed text or encoded data. For text, the message gives
	// the byte offset and an excerpt.
	ErrSyntax = fault.ErrSyntax
	// ErrDomain is any other argument for which there is no result, such as
	// base 1, the logarithm of zero, or an empty range.
	ErrDomain = fault.ErrDomain
)

// A UBig is an unsigned integer made of limbs of type L. The limb type affects
// only speed. Most programs use [Uint].
type UBig[L limb.Type] rep.Natural[L]

// Uint is the unsigned integer with the default limb.
type Uint = UBig[limb.Default]

// New returns v as a Uint.
func New(v uint64) Uint { return word[limb.Default](v) }

func word[L limb.Type](v uint64) UBig[L]      { return UBig[L](rep.Word[L](v)) }
func pair[L limb.Type](hi, lo uint64) UBig[L] { return UBig[L](rep.Pair[L](hi, lo)) }
func own[L limb.Type](limbs []L) UBig[L]      { return UBig[L](rep.Own(limbs)) }

func (x UBig[L]) small() (uint64, bool)     { return rep.Natural[L](x).Small() }
func (x UBig[L]) limbs(buf *rep.Buffer) []L { return rep.Natural[L](x).Limbs(buf) }

// bothSmall returns the values of x and y, and true if both are inline.
func bothSmall[L limb.Type](x, y UBig[L]) (a, b uint64, ok bool) {
	a, aOK := rep.Natural[L](x).Small()
	b, bOK := rep.Natural[L](y).Small()
	return a, b, aOK && bOK
}

// IsZero reports whether x is 0.
func (x UBig[L]) IsZero() bool {
	v, ok := x.small()
	return ok && v == 0
}

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y.
func (x UBig[L]) Cmp(y UBig[L]) int { return rep.Natural[L](x).Cmp(rep.Natural[L](y)) }

// CmpUint64 is [UBig.Cmp] for a machine word.
func (x UBig[L]) CmpUint64(y uint64) int { return x.Cmp(word[L](y)) }

// Equal reports whether x and y are the same number.
func (x UBig[L]) Equal(y UBig[L]) bool { return x.Cmp(y) == 0 }
