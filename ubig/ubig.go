// Package ubig provides unsigned integers of any size.
//
// A [UBig] is an immutable value. Every operation returns a new value, so it is safe to copy one or to share it between
// goroutines. The zero value is 0. Arithmetic and bit operations do not allocate while their numbers fit 128 bits.
//
// Compare numbers with [UBig.Equal] or [UBig.Cmp], because == does not compile. For the key of a map, use [UBig.Key].
//
// Bad data returns an error. A mistake in the program, such as division by zero, panics. Both errors and panic values
// match the Err values of this package under [errors.Is]. Any operation whose result would exceed [MaxBits] panics with
// [ErrTooLarge].
//
// The comments give the time of each method for operands of n bits. M(n) stands for the time of a product, which is O(n
// log n). A method whose comment gives no time takes linear time or less.
//
// Nothing runs in constant time, so do not use this package with secret keys.
package ubig

//go:generate go run ./internal/facades

import (
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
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
	// ErrSyntax is malformed text or encoded data. For text, the error is a
	// [SyntaxError].
	ErrSyntax = fault.ErrSyntax
	// ErrDomain is any other argument for which there is no result, such as
	// base 1, the logarithm of zero, or an empty range.
	ErrDomain = fault.ErrDomain
)

// A SyntaxError is a fault at one place in a number's text. Every parser of this module
// reports malformed text with a pointer to one, which matches [ErrSyntax], and which
// [errors.As] finds. Its fields are:
//
//	Offset int    // in bytes, from the start of the text
//	Reason string // such as "'x' is not a digit in base 10"
type SyntaxError = digits.Error

// A UBig is an unsigned integer made of limbs of type L. The limb type never
// affects a result. Most programs use [Uint].
type UBig[L limb.Type] integer.Nat

// Uint is the unsigned integer with the default limb.
type Uint = UBig[limb.Default]

// New returns v as a Uint.
func New(v uint64) Uint { return Uint(integer.Word(v)) }

// Every package that can see a UBig compiles all its methods again, so each is a single call
// into package integer.

func naturals[L limb.Type]() integer.Naturals { return integer.Naturals(integer.WidthOf[L]()) }
func integers[L limb.Type]() integer.Integers { return integer.Integers(integer.WidthOf[L]()) }

// IsZero reports whether x is 0.
func (x UBig[L]) IsZero() bool { return integer.Nat(x).IsZero() }

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y.
func (x UBig[L]) Cmp(y UBig[L]) int { return integer.Nat(x).Cmp(integer.Nat(y)) }

// CmpUint64 is [UBig.Cmp] for a machine word.
func (x UBig[L]) CmpUint64(y uint64) int { return integer.Nat(x).Cmp(integer.Word(y)) }

// Equal reports whether x and y are the same number.
func (x UBig[L]) Equal(y UBig[L]) bool { return integer.Nat(x).Equal(integer.Nat(y)) }
