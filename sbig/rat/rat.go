// Package rat provides exact fractions.
//
// A [Rat] is an immutable value in lowest terms, safe to copy and share. Arithmetic does not allocate while numerators
// and denominators fit a word. On longer fractions, an operation takes about as long as a greatest common divisor
// (GCD). It takes far less if one operand is short.
//
// Errors and panics match the Err values of package [ubig]. A zero denominator in text or stored data is an error that
// matches [ubig.ErrDivByZero]. Any other zero denominator or divisor panics with that value.
package rat

import (
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/sbig"
)

// A Rat is a fraction in lowest terms, with a positive denominator. The zero value is 0. Compare with [Rat.Equal] or
// [Rat.Cmp], because == does not compile.
type Rat struct {
	num sbig.Int
	den sbig.Int // 0 for a whole number, so that the zero value is one
}

// lowest returns num/den, which is in lowest terms with den > 0.
func lowest(num, den sbig.Int) Rat {
	if isOne(den) {
		return Rat{num: num}
	}
	return Rat{num, den}
}

func isOne(n sbig.Int) bool {
	v, _ := n.Uint64()
	return v == 1
}

// New returns num/den.
func New(num, den int64) Rat { return Ratio(sbig.New(num), sbig.New(den)) }

// Ratio is [New] for integers of any length.
func Ratio(num, den sbig.Int) Rat {
	if den.IsZero() {
		panic(fault.ErrDivByZero)
	}
	g := num.GCD(den)
	if den.Sign() < 0 {
		g = g.Neg()
	}
	return lowest(over(num, g), over(den, g))
}

// over returns n/divisor, for a divisor of n that is most often 1.
func over(n, divisor sbig.Int) sbig.Int {
	if isOne(divisor) {
		return n
	}
	return n.Quo(divisor)
}

// Num returns the numerator, which has the sign of x.
func (x Rat) Num() sbig.Int { return x.num }

// Denom returns the denominator, which is positive.
func (x Rat) Denom() sbig.Int {
	if x.IsInt() {
		return sbig.New(1)
	}
	return x.den
}

// Sign returns −1, 0 or +1 as x is negative, zero or positive.
func (x Rat) Sign() int { return x.num.Sign() }

// IsZero reports whether x is 0.
func (x Rat) IsZero() bool { return x.num.IsZero() }

// IsInt reports whether x is a whole number.
func (x Rat) IsInt() bool { return x.den.IsZero() }

//go:generate go run ../../internal/tools/holders

// A Key stands for a Rat where == is needed, as in a map. Two keys are equal if and only if their numbers are equal.
// The zero Key stands for 0.
type Key struct{ num, den sbig.Key }

// Key returns the key for x. It copies nothing.
func (x Rat) Key() Key { return Key{x.num.Key(), x.den.Key()} }

// FromKey returns the number whose key is k.
func FromKey(k Key) Rat { return Rat{sbig.FromKey(k.num), sbig.FromKey(k.den)} }

// String returns the text of the key's number.
func (k Key) String() string { return FromKey(k).String() }

// Equal reports whether k == other. It lets go-cmp compare keys.
func (k Key) Equal(other Key) bool { return k == other }
