package theory

import "github.com/bignum/bignum/internal/algorithm/nat"

// sievingPrimes are each one more than a multiple of a small degree, and their product fits a word.
var sievingPrimes = [...]uint64{7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 61, 71}

const sievingProduct = 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31 * 37 * 41 * 43 * 61 * 71

// MayBePower reports false if a small prime shows that x is no k-th power. Modulo p, those that
// are have an order that divides (p − 1)/gcd(k, p − 1).
func MayBePower(x []uint64, k uint64) bool {
	r := nat.ModWord(x, sievingProduct)
	for _, p := range sievingPrimes {
		if g := GCD64(k, p-1); g > 1 && ModExp64(r, (p-1)/g, p) > 1 {
			return false
		}
	}
	return true
}
