// Package ntt multiplies by number-theoretic transforms modulo three primes.
//
// An operand is cut into coefficients of up to 64 bits, the two polynomials are
// multiplied modulo each prime, and the Chinese remainder theorem recovers the
// true coefficients.
//
// The transform splits x^size − 1 down a binary tree. Node j holds a polynomial
// modulo x^n − w[j]², and its children 2j and 2j+1 hold it modulo x^(n/2) − w[j]
// and x^(n/2) + w[j]. The tree stops at blocks of 8 coefficients, one AVX-512
// vector, which are multiplied directly: no kernel shuffles lanes to make a
// butterfly, and the table of roots is an eighth as long. A product shorter than
// the transform uses only the leftmost nodes (see truncate.go).
//
// More primes with wider coefficients would only fill the gaps between powers of two, as truncation does. Four primes
// reach 1.43 times the length for at least 4/3 of the time, before their dearer cutting and recombination. With AVX2,
// truncation takes 1.31 times as long at 1.1 times the length, and 1.61 times as long at 1.43. So a fourth prime could
// win a sixth at best, and only in a narrow band.
package ntt

import "math/bits"

const (
	blockLen = 8
	minSize  = 32

	// MaxWholeWords is the most products of two 64-bit coefficients whose sum
	// stays below the product of the primes, which exceeds 2^150·(1 − 2^−13).
	// Each bit dropped from the coefficients allows four times as many. At
	// fault.MaxBits the shorter operand has at most 2^34 bits, which takes 60-bit
	// coefficients and a transform of 2^30, within the primes' reach of 2^31.
	MaxWholeWords = 1<<22 - 1<<9

	// padding keeps the planes from competing for the same cache sets.
	padding = blockLen
)

// A Plan fixes the shape of a product. The zero Plan is no plan.
type Plan struct {
	size   int  // length of the transform, a power of two
	used   int  // coefficients computed, in (size/2, size]
	width  uint // bits in a coefficient
	cyclic bool
}

// Linear plans the whole product of operands with these many 64-bit words.
func Linear(xWords, yWords int) Plan {
	width := uint(64)
	for uint64(coefficients(min(xWords, yWords), width)) > MaxWholeWords<<(2*(64-width)) {
		width--
	}
	return linear(xWords, yWords, width)
}

func linear(xWords, yWords int, width uint) Plan {
	step := 2 * blockLen
	if width < 64 {
		step = 64 // so that the last coefficient ends with a word
	}
	n := coefficients(xWords, width) + coefficients(yWords, width) - 1
	size := max(ceilPow2(n), 2*step)
	// Finer steps, or a last step this near the end, cost more than they save.
	step = max(size/32, step)
	used := max((n+step-1)/step*step, size/2+step)
	if used > size-size/8 {
		used = size
	}
	return Plan{size, used, width, false}
}

// Cyclic plans a product modulo 2^(64·words) − 1, for a power of two words, of
// operands no longer than that. It reports false for a length out of reach.
func Cyclic(words int) (Plan, bool) {
	return Plan{words, words, 64, true}, minSize <= words && words <= MaxWholeWords
}

// Cost returns a figure proportional to the time of a product: about the length
// of an untruncated transform that takes as long.
func (p Plan) Cost() int { return p.used + (p.size-p.used)/6 }

// WorkLen returns the words of working space that a product needs. The planes
// of the three primes overlap, since each shrinks to `used` before the next
// begins.
func (p Plan) WorkLen() int { return p.rootsAt() + uncachedRootWords(p.used) }

// SpectrumLen returns the words that a stored transform takes.
func (p Plan) SpectrumLen() int { return len(primes) * p.used }

func (p Plan) planeAt(prime int) int { return prime * (p.used + padding) }
func (p Plan) otherAt() int          { return p.planeAt(len(primes)-1) + p.size + padding }
func (p Plan) rootsAt() int          { return p.otherAt() + p.size }

// wordsIn returns the words that n coefficients span, rounded down.
func (p Plan) wordsIn(n int) int { return int(uint64(n) * uint64(p.width) / 64) }

func coefficients(words int, width uint) int {
	if width == 64 {
		return words
	}
	return int((uint64(words)*64 + uint64(width) - 1) / uint64(width))
}

func ceilPow2(n int) int { return 1 << bits.Len(uint(n-1)) }
