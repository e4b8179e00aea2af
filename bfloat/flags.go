package bfloat

import (
	"cmp"
	"strings"

	"github.com/bignum/bignum/internal/fault"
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
func (f Flags) String() string {
	var names []string
	for i, name := range [...]string{"Inexact", "Overflow", "Underflow", "DivByZero", "Invalid"} {
		if f>>i&1 == 1 {
			names = append(names, name)
		}
	}
	return cmp.Or(strings.Join(names, "|"), "0")
}

const errorFlags = Overflow | DivByZero | Invalid

// A failure is the first operation that raised one of errorFlags.
type failure struct {
	op, reason string
	cause      error
}

func (f failure) Error() string { return "bignum: " + f.op + ": " + f.reason }
func (f failure) Unwrap() error { return f.cause }

// Err returns nil unless Flags holds [Overflow], [DivByZero] or [Invalid]. It then
// names the first operation that raised one since they were last clear, and matches
// [ubig.ErrTooLarge], [ubig.ErrDivByZero] or [ubig.ErrDomain] accordingly.
func (c *Context[L, B]) Err() error { return (*settings)(c).err() }

//go:noinline
func (c *settings) err() error {
	switch {
	case c.Flags&errorFlags == 0:
		return nil
	case c.failure.cause == nil:
		return failure{"Context", "the caller set " + c.Flags.String(), fault.ErrDomain}
	}
	return c.failure
}

func (c *settings) raise(op string, flags Flags, cause error, reason string) {
	if c.Flags&errorFlags == 0 {
		c.failure = failure{op, reason, cause}
	}
	c.Flags |= flags
}

func (c *settings) invalid(op, reason string) number {
	c.raise(op, Invalid, fault.ErrDomain, reason)
	return nan()
}

// pole returns the exact infinity of a division by zero.
func (c *settings) pole(op string, sign form) number {
	c.raise(op, DivByZero, fault.ErrDivByZero, "division by zero")
	return special(infinite | sign)
}
