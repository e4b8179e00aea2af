// Package fault holds the error values that all packages share.
package fault

import (
	"errors"
	"fmt"
	"math/bits"
)

// MaxBits bounds the length of an integer: 2^35 on 64-bit platforms, and 2^30
// on 32-bit ones, where a bit count must fit an int.
const MaxBits = 1 << (30 + 5*(bits.UintSize/64))

// The causes that errors.Is matches. Package ubig exports and documents them.
var (
	ErrDivByZero = errors.New("bignum: division by zero")
	ErrNegative  = errors.New("bignum: negative value")
	ErrTooLarge  = errors.New("bignum: too large")
	ErrSyntax    = errors.New("bignum: invalid syntax")
	ErrDomain    = errors.New("bignum: argument outside the domain")
)

// CheckBits panics with ErrTooLarge if a result of n bits is not allowed.
func CheckBits(n uint64) {
	if n > MaxBits {
		panic(errBits)
	}
}

var errBits error = tooManyBits{}

type tooManyBits struct{}

func (tooManyBits) Error() string {
	return fmt.Sprintf("%v: the result needs more than %d bits", ErrTooLarge, uint64(MaxBits))
}

func (tooManyBits) Unwrap() error { return ErrTooLarge }

// With returns an error that matches cause and adds a detail to its message.
func With(cause error, detail string) error { return fmt.Errorf("%w: %s", cause, detail) }

// BitIndex returns i, and panics if it is negative.
func BitIndex(i int) uint {
	if i < 0 {
		panic(With(ErrNegative, "bit index"))
	}
	return uint(i)
}

// CheckBit panics unless b is 0 or 1.
func CheckBit(b uint) {
	if b > 1 {
		panic(With(ErrDomain, "a bit must be 0 or 1"))
	}
}

// CheckFit returns an error if a value of `need` bytes overflows a buffer.
func CheckFit(need, have int) error {
	if need > have {
		return With(ErrTooLarge, fmt.Sprintf("the value needs %d bytes and the buffer has %d", need, have))
	}
	return nil
}

// NotNil returns p, and panics if it is nil, as is what a failed call returns.
func NotNil[V any](p *V) *V {
	if p == nil {
		panic(With(ErrDomain, fmt.Sprintf("the %T is nil", p)))
	}
	return p
}

// Must returns v, and panics if there is an error.
func Must[V any](v V, err error) V {
	if err != nil {
		panic(err)
	}
	return v
}
