// Package fixed provides decimals for prices and balances. They behave as SQL's NUMERIC does.
//
// A [Decimal] is a whole number of units and a count of places after the point. For example, 19.90 is 1990 units with
// two places. A Decimal is always finite, has no negative zero, and prints without an exponent.
//
// Add, Sub and Mul are exact. Every method that rounds takes the places and the rounding mode as arguments. Values are
// immutable, so they are safe to copy and share. They do not allocate up to 38 digits.
//
// Bad data returns an error, and a mistake in the program panics. A zero divisor panics with [ubig.ErrDivByZero], and
// an unknown mode with [ubig.ErrDomain]. A count of places that would add more than 10,000,000 digits panics with
// [ubig.ErrTooLarge].
package fixed

import (
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/ufloat"
)

// A Decimal is a number with a fixed count of places. The zero value is 0, with no places. Compare with [Decimal.Equal]
// or [Decimal.Cmp], because == does not compile.
type Decimal struct {
	// v is finite, is not −0, and has an exponent from −scaled.MaxPrec to 0.
	//
	// No method may name a generic type in its signature, or in a body that can be inlined. Every
	// package that can see a Decimal would compile that type again.
	v scaled.Float
}

const ten = scaled.Decimal

// A Mode is a rounding mode. It says which of the two neighbouring numbers to use for a result that lies between them.
type Mode = ufloat.Mode

// The rounding modes.
const (
	ToNearestEven = ufloat.ToNearestEven // ties go to an even last digit, as bankers round
	ToNearestAway = ufloat.ToNearestAway // ties go away from zero, as SQL and shops round
	ToNearestZero = ufloat.ToNearestZero // ties go towards zero
	ToZero        = ufloat.ToZero
	AwayFromZero  = ufloat.AwayFromZero
	ToNegativeInf = ufloat.ToNegativeInf
	ToPositiveInf = ufloat.ToPositiveInf
)

var (
	errNegativePlaces = fault.With(fault.ErrNegative, "a count of places; 19.90 is 1990 units at 2")
	errManyDigits     = fault.With(fault.ErrTooLarge, "the places or the exponent would add more than 10,000,000 digits")
	errManyPlaces     = fault.With(fault.ErrTooLarge, "the result would have too many places")
)

// of returns the Decimal for a finite v, with zeros in place of a positive exponent.
func of(v scaled.Float) Decimal {
	if uint64(-v.Exp()) > scaled.MaxPrec {
		v = withoutExponent(v)
	}
	return Decimal{v.PlusZero()}
}

func withoutExponent(v scaled.Float) scaled.Float {
	switch {
	case v.Exp() < 0:
		panic(errManyPlaces)
	case v.IsZero():
		return scaled.Float{}
	case v.Exp() > digits.MaxGap:
		panic(errManyDigits)
	}
	return ten.Padded(v, 0)
}

// New returns units × 10^−places, so New(1990, 2) is 19.90. It panics with [ubig.ErrNegative] if
// places < 0.
func New(units int64, places int) Decimal { return ofUnits(integer.SignedWord(units), places) }

func ofUnits(units integer.Int, places int) Decimal {
	if places < 0 {
		panic(errNegativePlaces)
	}
	if places > digits.MaxGap && places-digits.MaxGap > ten.Digits(ten.FromInt(units, 0)) {
		panic(errManyDigits)
	}
	return of(ten.FromInt(units, -int64(places)))
}

// Places returns the number of digits after the point.
func (x Decimal) Places() int { return int(-x.v.Exp()) }

// Sign returns −1, 0 or +1 as x is negative, zero or positive.
func (x Decimal) Sign() int { return x.v.Sign() }

// IsZero reports whether x is 0, at any places.
func (x Decimal) IsZero() bool { return x.v.IsZero() }

// IsInt reports whether x is a whole number, as 12.00 is.
func (x Decimal) IsInt() bool { return ten.IsInt(x.v) }

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y.
func (x Decimal) Cmp(y Decimal) int { return ten.Cmp(x.v, y.v) }

// Equal reports whether x and y have the same value, as 1.0 and 1.00 do.
func (x Decimal) Equal(y Decimal) bool { return ten.Cmp(x.v, y.v) == 0 }

// Min returns the lesser of x and y, and x if they are equal.
func (x Decimal) Min(y Decimal) Decimal {
	if y.Cmp(x) < 0 {
		return y
	}
	return x
}

// Max returns the greater of x and y, and x if they are equal.
func (x Decimal) Max(y Decimal) Decimal {
	if y.Cmp(x) > 0 {
		return y
	}
	return x
}

// FitsNumeric reports whether a column NUMERIC(precision, scale) holds x without rounding it.
func (x Decimal) FitsNumeric(precision, scale int) bool {
	if x.IsZero() {
		return precision > 0
	}
	// The digits from the leading one down to the column's last place are precision or fewer.
	shortest := ten.Reduce(x.v)
	return int64(scale) >= -shortest.Exp() && precision > 0 && uint64(ten.LeadingExp(shortest)+int64(scale)) < uint64(precision)
}

//go:generate go run ../../internal/tools/holders

// A Key stands for a Decimal where == is needed, as in a map. Two keys are equal if and only if their numbers are
// equal, so 1.0 and 1.00 have the same key. The zero Key stands for 0.
type Key struct {
	units  integer.Key
	places int
}

// Key returns the key for x.
func (x Decimal) Key() Key {
	x = x.Reduce()
	return Key{x.units().Key(), x.Places()}
}

func (x Decimal) units() integer.Int { return integer.Signed(x.v.Mant(), x.v.Negative()) }

// FromKey returns the number whose key is k, with no trailing zeros.
func FromKey(k Key) Decimal { return Decimal{ten.FromInt(k.units.Int(), -int64(k.places))} }

// String returns the text of the key's number.
func (k Key) String() string { return FromKey(k).String() }

// Equal reports whether k == other. It lets go-cmp compare keys.
func (k Key) Equal(other Key) bool { return k == other }
