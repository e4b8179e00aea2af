package rounding

import (
	"cmp"
	"strings"

	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
)

// Flags is a bfloat.Flags, which documents the constants.
type Flags uint8

// The conditions.
const (
	Inexact Flags = 1 << iota
	Overflow
	Underflow
	DivByZero
	Invalid
)

const errorFlags = Overflow | DivByZero | Invalid

func (f Flags) String() string {
	var names []string
	for i, name := range [...]string{"Inexact", "Overflow", "Underflow", "DivByZero", "Invalid"} {
		if f>>i&1 == 1 {
			names = append(names, name)
		}
	}
	return cmp.Or(strings.Join(names, "|"), "0")
}

// A failure is the first operation that raised one of errorFlags.
type failure struct {
	op, reason string
	cause      error
}

func (f failure) Error() string { return "bignum: " + f.op + ": " + f.reason }
func (f failure) Unwrap() error { return f.cause }

// Err returns the first failure since the flags were last clear of errors, or nil.
//
//go:noinline
func (c *Settings) Err() error {
	switch {
	case c.Flags&errorFlags == 0:
		return nil
	case c.state.failure.cause == nil:
		return failure{"Context", "the caller set " + c.Flags.String(), fault.ErrDomain}
	}
	return c.state.failure
}

func (c *Settings) raise(op string, flags Flags, cause error, reason string) {
	if c.Flags&errorFlags == 0 {
		c.state.failure = failure{op, reason, cause}
	}
	c.Flags |= flags
}

// Failure returns the operation and the reason that Err would name, or "".
func (c *Settings) Failure() string {
	if c.Flags&errorFlags == 0 {
		return ""
	}
	return c.state.failure.op + ": " + c.state.failure.reason
}

// Adopt raises those of these flags that w has, and for the same cause.
func (c *Settings) Adopt(w *Settings, flags Flags) {
	failure := w.state.failure
	c.raise(failure.op, w.Flags&flags, failure.cause, failure.reason)
}

// Invalid fails op, and returns NaN.
func (c *Settings) Invalid(op, reason string) number {
	c.raise(op, Invalid, fault.ErrDomain, reason)
	return scaled.NaN()
}

// Pole returns the exact infinity of a division by zero.
func (c *Settings) Pole(op string, sign scaled.Form) number {
	c.raise(op, DivByZero, fault.ErrDivByZero, "division by zero")
	return scaled.Inf(sign)
}
