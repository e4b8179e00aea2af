package scaled

import (
	"github.com/bignum/bignum/internal/algorithm/binfloat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// A Mode is a ufloat.Mode, which documents the constants.
type Mode uint8

// The rounding modes.
const (
	ToNearestEven = Mode(binfloat.ToNearestEven)
	ToNearestAway = Mode(binfloat.ToNearestAway)
	ToNearestZero = Mode(binfloat.ToNearestZero)
	ToZero        = Mode(binfloat.ToZero)
	AwayFromZero  = Mode(binfloat.AwayFromZero)
	ToNegativeInf = Mode(binfloat.ToNegativeInf)
	ToPositiveInf = Mode(binfloat.ToPositiveInf)
)

// ErrMode is the error for any other Mode.
var ErrMode = integer.ErrMode

// A tail is the size of what rounding drops, against half of the last place kept. Its high bit is
// the half, and its low bit says that there is more below.
type tail u128.Rest

const (
	nothing tail = iota
	belowHalf
	half
	aboveHalf
)

// with returns the tail with a trace more below it, if sticky.
func (t tail) with(sticky bool) tail {
	if sticky {
		return t | 1
	}
	return t
}

// increment returns what rounding adds to a magnitude whose low bits are `last`: 0 or 1.
func (m Mode) increment(sign Form, t tail, last uint64) uint64 {
	return binfloat.Mode(m).Increment(uint64(sign), last, uint64(t)<<62)
}

// rounded returns a magnitude q of two words with its increment, and whether that still fits them.
func (m Mode) rounded(sign Form, q u128.Uint, t tail) (z u128.Uint, fits bool) {
	z, carry := q.Add(u128.Word(m.increment(sign, t, q.Lo)))
	return z, carry == 0
}

// Truncates reports whether the mode never takes a number of this sign away from zero.
func (m Mode) Truncates(sign Form) bool { return m.increment(sign, aboveHalf, 0) == 0 }
