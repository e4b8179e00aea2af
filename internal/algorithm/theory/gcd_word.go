package theory

import (
	"math/bits"

	"github.com/bignum/bignum/internal/kernel/u128"
)

// GCD64 is GCD for words, by the binary method.
func GCD64(a, b uint64) uint64 {
	twos := bits.TrailingZeros64(a | b)
	a, b = oddParts(a, b)
	for a != b {
		a, b = binaryStep(a, b)
	}
	return a << twos
}

// GCD128 is GCD for two words, by the binary method until one number fits a word.
func GCD128(a, b u128.Uint) u128.Uint {
	switch {
	case a.Hi|b.Hi == 0:
		return u128.Word(GCD64(a.Lo, b.Lo))
	case a.IsZero() || b.IsZero():
		return a.Or(b)
	}
	twos := a.Or(b).TrailingZeros()
	a, b = a.Rsh(a.TrailingZeros()), b.Rsh(b.TrailingZeros())
	for a.Hi != 0 && b.Hi != 0 {
		difference, below := b.Sub(a)
		if difference.IsZero() {
			return a.Lsh(twos)
		}
		a, _ = a.Add(difference.Masked(below))
		b = difference.NegIf(below).Rsh(difference.TrailingZeros())
	}
	if b.Hi != 0 {
		a, b = b, a
	}
	_, rest := a.DivModWord(b.Lo)
	return u128.Word(GCD64(rest, b.Lo)).Lsh(twos)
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
