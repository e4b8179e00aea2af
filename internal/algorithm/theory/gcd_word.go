package theory

import "math/bits"

// GCD64 is GCD for words, by the binary method.
func GCD64(a, b uint64) uint64 {
	twos := bits.TrailingZeros64(a | b)
	a, b = oddParts(a, b)
	for a != b {
		a, b = binaryStep(a, b)
	}
	return a << twos
}

// TwoGCDs returns gcd(a, b) and gcd(c, d). Each step must wait for the one before, so two chains side
// by side take little longer than one.
func TwoGCDs(a, b, c, d uint64) (g, h uint64) {
	gTwos, hTwos := bits.TrailingZeros64(a|b), bits.TrailingZeros64(c|d)
	a, b = oddParts(a, b)
	c, d = oddParts(c, d)
	for a != b && c != d {
		a, b = binaryStep(a, b)
		c, d = binaryStep(c, d)
	}
	for a != b {
		a, b = binaryStep(a, b)
	}
	for c != d {
		c, d = binaryStep(c, d)
	}
	return a << gTwos, c << hTwos
}

// oddParts returns a pair whose GCD is the odd part of that of a and b. It is equal or odd, and of like
// length, since a step gains only a bit or two.
func oddParts(a, b uint64) (uint64, uint64) {
	const unlike = 8
	a, b = min(a, b), max(a, b)
	if a != 0 && a < b>>unlike {
		b %= a
	}
	if a == 0 || b == 0 {
		a, b = a|b, a|b
	}
	return a >> (bits.TrailingZeros64(a) & 63), b >> (bits.TrailingZeros64(b) & 63)
}

// binaryStep keeps the lesser of two unequal odd numbers, and the odd part of their difference.
func binaryStep(a, b uint64) (uint64, uint64) {
	return min(a, b), (max(a, b) - min(a, b)) >> (bits.TrailingZeros64(a-b) & 63)
}
