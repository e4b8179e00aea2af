package binfloat

import (
	"math/bits"
)

// A Mode says which neighbour stands for a result that cannot be held exactly.
type Mode uint8

// The modes, in the order of package ufloat, which documents them.
const (
	ToNearestEven Mode = iota
	ToNearestAway
	ToNearestZero
	ToZero
	AwayFromZero
	ToNegativeInf
	ToPositiveInf
)

// A Side says where a result lies, against the true value.
type Side int

// The sides.
const (
	Below Side = -1
	Exact Side = 0
	Above Side = +1
)

// A tail is what rounding drops, as a fraction of the last place kept, in 64 bits. Its lowest bit is set if any lower one is.
const (
	noTail      = 0
	underHalf   = 1<<63 - 1
	half        = 1 << 63
	largestTail = 1<<64 - 1
)

// truncatedTails is the one place where the modes differ. It holds the greatest tail that leaves a magnitude as it is, by
// mode, by sign, and by whether the last digit kept is odd. The assembly reads it too.
var truncatedTails = [8][2][2]uint64{
	ToNearestEven: {{half, underHalf}, {half, underHalf}},
	ToNearestAway: {{underHalf, underHalf}, {underHalf, underHalf}},
	ToNearestZero: {{half, half}, {half, half}},
	ToZero:        {{largestTail, largestTail}, {largestTail, largestTail}},
	AwayFromZero:  {{noTail, noTail}, {noTail, noTail}},
	ToNegativeInf: {{largestTail, largestTail}, {noTail, noTail}},
	ToPositiveInf: {{noTail, noTail}, {largestTail, largestTail}},
}

// Increment returns what rounding adds to a magnitude whose low bits are `last`: 0 or 1. The sign is 1 if negative, and otherwise 0. It does
// not branch, since that could not be predicted.
func (m Mode) Increment(sign, last, tail uint64) uint64 {
	_, up := bits.Sub64(truncatedTails[m%8][sign%2][last%2], tail, 0)
	return up
}

func bit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
