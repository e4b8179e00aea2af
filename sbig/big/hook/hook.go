// Package hook is what the command fastbig makes the standard math/big call. It is public only because math/big must be
// able to import it. Programs have no use for it: see package [github.com/bignum/bignum/sbig/big].
//
// Operands are the words of magnitudes, and z is the storage of a receiver. A function that is not `ok` has changed nothing,
// and leaves the work to math/big.
package hook

import (
	"strings"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/inplace"
)

// A Word has the size of a big.Word.
type Word = inplace.Word

// Mul returns x·y.
func Mul(z, x, y []Word) (product []Word, ok bool) { return inplace.Mul(z, x, y) }

// QuoRem sets a quotient and a remainder, of which one may be nil.
func QuoRem(q, r *[]Word, x, y []Word) (exact, ok bool) { return inplace.QuoRem(q, r, x, y) }

// Exp returns x^y modulo m, or x^y itself if m is 0. It needs x ≥ 2 and y ≥ 1. A modular power gets new storage, since
// z may have that of a modulus which math/big has copied.
func Exp(z, x, y, m []Word) (power []Word, ok bool) {
	if len(m) == 0 {
		return inplace.Pow(z, x, y)
	}
	return inplace.ModExp(nil, x, y, m)
}

// Sqrt returns ⌊√x⌋.
func Sqrt(z, x []Word) (root []Word, ok bool) { return inplace.Sqrt(z, x) }

// GCD sets the greatest common divisor, and the magnitudes of the cofactors that are not nil. It says which cofactor is negative.
func GCD(z, x, y *[]Word, a, b []Word) (firstNegative, ok bool) { return inplace.GCD(z, x, y, a, b) }

// ModInverse returns the inverse of ±x modulo m, if that exists.
func ModInverse(z, x []Word, negative bool, m []Word) (inverse []Word, exists, ok bool) {
	return inplace.ModInverse(z, x, negative, m)
}

// Jacobi returns the Jacobi symbol of ±x and ±y.
func Jacobi(x, y []Word, xNegative, yNegative bool) (symbol int, ok bool) {
	return inplace.Jacobi(x, y, xNegative, yNegative)
}

// ProbablyPrime is that of a big.Int.
func ProbablyPrime(x []Word, rounds int) (prime, ok bool) { return inplace.ProbablyPrime(x, rounds) }

// Append appends ±x in a base.
func Append(buf []byte, x []Word, negative bool, base int) (text []byte, ok bool) {
	return inplace.Append(buf, x, negative, base)
}

// Text returns ±x in a base.
func Text(x []Word, negative bool, base int) (s string, ok bool) {
	return inplace.Text(x, negative, base)
}

// Parse reads what the SetString of a big.Int does. It is ok only for valid text that is not zero.
func Parse(z []Word, s string, base int) (abs []Word, negative, ok bool) {
	var n inplace.Numeral
	if base != 0 && (base < 2 || base > digits.MaxBase) || !n.ScanInteger(s, base) || n.Digits == "" || n.TooLong() {
		return nil, false, false
	}
	return n.Magnitude(z), n.Negative, true
}

// ParseDecimal reads the decimal digits that s starts with, and if `fraction`, a point and more digits. It returns their value as
// a whole number, and the lengths of the text before the point and after it. The latter is −1 if there is no point. It is
// ok only for digits that are not all zero, and that no underscore follows.
func ParseDecimal(z []Word, s string, fraction bool) (abs []Word, whole, places int, ok bool) {
	whole, places = digits.Run(s, 10), -1
	if fraction && strings.HasPrefix(s[whole:], ".") {
		places = digits.Run(s[whole+1:], 10)
	}
	var n inplace.Numeral
	if end := whole + 1 + places; strings.HasPrefix(s[end:], "_") || !n.ScanReal(s[:end], 10) || n.Digits == "" || n.TooLong() {
		return nil, 0, 0, false
	}
	return n.Magnitude(z), whole, places, true
}
