// Package sbig provides signed integers of any size, stored in two's complement.
//
// An [SBig] is an immutable value: operations return new values, the zero value
// is 0, and copying or sharing one between goroutines is safe. Values that fit an
// int64 are stored inline, so arithmetic among them does not allocate. Bit operations and shifts behave as
// if the sign bit went on for ever.
//
// Errors, panics and costs are those of package [ubig], whose Err values they
// match. Nothing is constant-time.
package sbig

import (
	"cmp"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/internal/twos"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

// An SBig is a signed integer made of limbs of type L. The limb type affects only
// speed. Most programs use [Int].
type SBig[L limb.Type] rep.Integer[L]

// Int is the signed integer with the default limb.
type Int = SBig[limb.Default]

// New returns v as an Int.
func New(v int64) Int { return word[limb.Default](v) }

func word[L limb.Type](v int64) SBig[L]      { return SBig[L](rep.SignedWord[L](v)) }
func own[L limb.Type](x twos.Int[L]) SBig[L] { return SBig[L](rep.OwnSigned(x)) }

// signed returns m or −m.
func signed[L limb.Type](m ubig.UBig[L], negative bool) SBig[L] {
	return SBig[L](rep.FromMagnitude(rep.Natural[L](m), negative))
}

func (x SBig[L]) small() (int64, bool)             { return rep.Integer[L](x).Small() }
func (x SBig[L]) negative() bool                   { return rep.Integer[L](x).Negative() }
func (x SBig[L]) view(buf *rep.Buffer) twos.Int[L] { return rep.Integer[L](x).View(buf) }

// bothSmall returns the values of x and y, and true if both are inline.
func bothSmall[L limb.Type](x, y SBig[L]) (a, b int64, ok bool) {
	a, aOK := rep.Integer[L](x).Small()
	b, bOK := rep.Integer[L](y).Small()
	return a, b, aOK && bOK
}

// IsZero reports whether x is 0.
func (x SBig[L]) IsZero() bool {
	v, ok := x.small()
	return ok && v == 0
}

// Sign returns −1, 0 or +1 as x is negative, zero or positive.
func (x SBig[L]) Sign() int {
	switch {
	case x.negative():
		return -1
	case x.IsZero():
		return 0
	}
	return 1
}

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y.
func (x SBig[L]) Cmp(y SBig[L]) int {
	if a, b, ok := bothSmall(x, y); ok {
		return cmp.Compare(a, b)
	}
	var xBuf, yBuf rep.Buffer
	return twos.Cmp(x.view(&xBuf), y.view(&yBuf))
}

// CmpAbs compares |x| with |y|.
func (x SBig[L]) CmpAbs(y SBig[L]) int { return x.Magnitude().Cmp(y.Magnitude()) }

// CmpInt64 is [SBig.Cmp] for a machine word.
func (x SBig[L]) CmpInt64(y int64) int { return x.Cmp(word[L](y)) }

// Equal reports whether x and y are the same number.
func (x SBig[L]) Equal(y SBig[L]) bool { return x.Cmp(y) == 0 }

// Magnitude returns |x| as an unsigned integer.
func (x SBig[L]) Magnitude() ubig.UBig[L] { return ubig.UBig[L](rep.Integer[L](x).Magnitude()) }

// unsigned returns x, and panics if it is negative.
func (x SBig[L]) unsigned(role string) ubig.UBig[L] {
	if x.negative() {
		panic(fault.With(fault.ErrNegative, role))
	}
	return x.Magnitude()
}
