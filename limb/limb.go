// Package limb defines the machine words that numbers are made of, and
// arithmetic on one of them.
//
// The integer and float types of this module are generic over their limb type. The
// width never changes a result or an encoding; it changes speed, and how often rare
// carries occur. Building with -tags debuglimb makes the default limb 8 bits
// wide and turns on self-checks.
package limb

import (
	"math/bits"
	"unsafe"
)

// Type is the set of limb types.
type Type interface {
	uint8 | uint16 | uint32 | uint64
}

// Bits returns the width of L.
func Bits[L Type]() int { return int(unsafe.Sizeof(L(0))) * 8 }

// Len returns the number of bits needed to write x; Len(0) is 0.
func Len[L Type](x L) int { return bits.Len64(uint64(x)) }

// LeadingZeros returns the number of zero bits above the highest one in x.
func LeadingZeros[L Type](x L) int {
	return bits.LeadingZeros64(uint64(x)) - (64 - int(unsafe.Sizeof(x))*8)
}

// Add returns x + y + carry and the carry out. The carry must be 0 or 1.
func Add[L Type](x, y, carry L) (sum, carryOut L) {
	s, c := bits.Add64(uint64(x), uint64(y), uint64(carry))
	if unsafe.Sizeof(x) < 8 {
		c = s >> (unsafe.Sizeof(x) * 8 % 64)
	}
	return L(s), L(c)
}

// Sub returns x − y − borrow and the borrow out. The borrow must be 0 or 1.
func Sub[L Type](x, y, borrow L) (diff, borrowOut L) {
	d, b := bits.Sub64(uint64(x), uint64(y), uint64(borrow))
	return L(d), L(b)
}

// Mul returns the two limbs of x × y.
func Mul[L Type](x, y L) (hi, lo L) {
	h, l := bits.Mul64(uint64(x), uint64(y))
	if unsafe.Sizeof(x) < 8 {
		h = l >> (unsafe.Sizeof(x) * 8 % 64)
	}
	return L(h), L(l)
}

// Div divides the two-limb number (hi, lo) by y. It panics unless hi < y.
func Div[L Type](hi, lo, y L) (quo, rem L) {
	if unsafe.Sizeof(y) == 8 || hi >= y {
		q, r := bits.Div64(uint64(hi), uint64(lo), uint64(y))
		return L(q), L(r)
	}
	n := uint64(hi)<<(unsafe.Sizeof(y)*8%64) | uint64(lo)
	return L(n / uint64(y)), L(n % uint64(y))
}
