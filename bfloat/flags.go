package bfloat

import (
	"unsafe"

	"github.com/bignum/bignum/internal/core/rounding"
)

// Flags is a set of the conditions of IEEE 754.
type Flags uint8

// The conditions.
const (
	// Inexact means that a result differs from the true value.
	Inexact Flags = 1 << iota
	// Overflow means that a result was too large for the exponent range.
	Overflow
	// Underflow means that a result was inexact and, before rounding, below B^Emin.
	Underflow
	// DivByZero means that finite operands gave an exact infinity, as in 1/0.
	DivByZero
	// Invalid means that there was no result, and NaN stands for it.
	Invalid
)

// String returns the names of the flags, joined by |, or "0".
func (f Flags) String() string { return rounding.Flags(f).String() }

// Err returns an error if Flags holds [Overflow], [DivByZero] or [Invalid], and otherwise nil. The error names the
// first operation that raised one of those flags since they were last cleared. It matches [ubig.ErrTooLarge] for
// Overflow, [ubig.ErrDivByZero] for DivByZero, and [ubig.ErrDomain] for Invalid. After a watch has ended, it matches
// that context's error.
func (c *Context[L, B]) Err() error { return (*settings)(unsafe.Pointer(c)).Err() }
