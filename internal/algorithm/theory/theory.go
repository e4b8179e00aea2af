// Package theory is number theory on limb slices: common divisors, modular powers, primes and
// combinatorics. It keeps the conventions of package nat.
package theory
