package fixed

import (
	"slices"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/ubig"
)

// Neg returns −x.
func (x Decimal) Neg() Decimal { return Decimal{x.v.Neg().PlusZero()} }

// Abs returns |x|.
func (x Decimal) Abs() Decimal { return Decimal{x.v.Abs()} }

// Add returns x + y exactly, with as many places as the operand that has more. It panics with [ubig.ErrTooLarge] if
// more than 10,000,000 zeros lie between the digits of the two.
func (x Decimal) Add(y Decimal) (z Decimal) {
	z.v, _ = ten.Add(x.v, y.v, scaled.Unlimited, scaled.ToZero)
	return z
}

// Sub returns x − y exactly, and is otherwise as [Decimal.Add].
func (x Decimal) Sub(y Decimal) (z Decimal) {
	z.v, _ = ten.Add(x.v, y.v.Neg(), scaled.Unlimited, scaled.ToZero)
	return z
}

// Sum returns the exact sum of the terms, and 0 for none.
func Sum(terms ...Decimal) (sum Decimal) {
	for _, x := range terms {
		sum = sum.Add(x)
	}
	return sum
}

// Mul returns x·y exactly, with the places of both together.
func (x Decimal) Mul(y Decimal) Decimal {
	z, _ := ten.Mul(x.v, y.v, scaled.Unlimited, scaled.ToZero)
	if z.Exp() < -scaled.MaxPrec {
		panic(errManyPlaces)
	}
	return Decimal{z.PlusZero()}
}

// Pow returns x^n exactly, with n times the places of x. 0^0 is 1.
func (x Decimal) Pow(n uint64) Decimal {
	if x.Places() > 0 && n > uint64(scaled.MaxPrec/x.Places()) {
		panic(errManyPlaces)
	}
	return of(ten.Pow(x.v, n))
}

// Shift returns x × 10^n by moving the point: 1.505 shifted by 2 is 150.5, and by −2 is 0.01505. It panics with
// [ubig.ErrTooLarge] if that would add more than 10,000,000 digits.
func (x Decimal) Shift(n int) Decimal {
	if x.IsZero() {
		n = min(n, x.Places())
	}
	if int64(n) < -digits.MaxGap-int64(ten.Digits(x.v)) || int64(n) > digits.MaxGap-x.v.Exp() {
		panic(errManyDigits)
	}
	return of(ten.Scale(x.v, int64(n)))
}

// Reduce returns x without zeros at the end of its places: 2.50 becomes 2.5, and 100.00 becomes 100.
func (x Decimal) Reduce() Decimal {
	if x.IsZero() {
		return Decimal{}
	}
	return Decimal{ten.ReduceTo(x.v, 0)}
}

// Allocate splits x in proportion to the weights. The parts have as many places as x, and add up to x. Each share is
// first rounded towards zero. The units that are left over then go, one each, to the parts that lost the most. If two
// lost the same, the earlier part comes first.
//
// It panics with [ubig.ErrNegative] for a negative weight, and with [ubig.ErrDivByZero] if no weight is positive.
func (x Decimal) Allocate(weights ...int64) []Decimal {
	exact := make([]Decimal, len(weights))
	for i, weight := range weights {
		exact[i] = New(weight, 0)
	}
	return x.AllocateBy(exact...)
}

// AllocateBy is [Decimal.Allocate] for weights such as percentages, or the amounts of an invoice's lines.
func (x Decimal) AllocateBy(weights ...Decimal) []Decimal {
	if slices.ContainsFunc(weights, func(weight Decimal) bool { return weight.Sign() < 0 }) {
		panic(fault.With(fault.ErrNegative, "a weight"))
	}
	sum := Sum(weights...) // has the places of the finest weight
	total := ubig.Uint(sum.v.Mant())
	if total.IsZero() {
		panic(fault.With(fault.ErrDivByZero, "no weight is positive"))
	}

	type share struct {
		index       int
		units, lost ubig.Uint
	}
	whole := ubig.Uint(x.v.Mant())
	shares, left := make([]share, len(weights)), whole
	for i, weight := range weights {
		units, lost := whole.Mul(ubig.Uint(ten.Padded(weight.v, sum.v.Exp()).Mant())).DivMod(total)
		shares[i], left = share{i, units, lost}, left.Sub(units)
	}
	slices.SortStableFunc(shares, func(a, b share) int { return b.lost.Cmp(a.lost) })

	parts := make([]Decimal, len(weights))
	for rank, s := range shares {
		if left.CmpUint64(uint64(rank)) > 0 {
			s.units = s.units.AddUint64(1)
		}
		parts[s.index] = of(ten.New(x.v.SignBit(), integer.Nat(s.units), x.v.Exp()))
	}
	return parts
}
