package theory

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// This file serves rings whose elements are in the digits of IFMA, one to a limb. L is uint64.

const digitMask = 1<<vec.DigitBits - 1

// digitsFor returns the whole vectors of digits that make R exceed 16m.
func digitsFor[L limb.Type](m []L) int { return ((nat.BitLen(m)+3)/(8*vec.DigitBits) + 1) * 8 }

// toDigits sets the digits to the low ones of x.
func toDigits[L limb.Type](digits, x []L) {
	for i := range digits {
		at, shift := i*vec.DigitBits/64, uint(i)*vec.DigitBits%64
		var digit uint64
		if at < len(x) {
			digit = uint64(x[at]) >> shift
		}
		if at+1 < len(x) {
			digit |= uint64(x[at+1]) << 1 << (63 - shift)
		}
		digits[i] = L(digit & digitMask)
	}
}

// fromDigits packs digits into limbs, in place.
func fromDigits[L limb.Type](digits []L) []L {
	var word uint64
	n, filled := 0, uint(0)
	for _, digit := range digits {
		word |= uint64(digit) << (filled % 64)
		if filled += vec.DigitBits; filled >= 64 {
			filled -= 64
			digits[n], word = L(word), uint64(digit)>>((vec.DigitBits-filled)%64)
			n++
		}
	}
	digits[n] = L(word)
	return digits[:n+1]
}

// addDigits adds x to z, which has room for the sum.
func addDigits[L limb.Type](z, x []L) {
	var sum uint64
	for i := range z {
		sum = sum>>vec.DigitBits + uint64(z[i]) + uint64(x[i])
		z[i] = L(sum & digitMask)
	}
}
