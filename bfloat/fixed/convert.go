package fixed

import (
	"strconv"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/encoding/codec"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
)

// FromFloat64 returns the shortest decimal that reads back as f: 1.005, not 1.00499999999999989…
// The error matches [ubig.ErrDomain] for an infinity or NaN.
func FromFloat64(f float64) (Decimal, error) {
	var buf [32]byte
	return Parse(codec.Borrow(strconv.AppendFloat(buf[:0], f, 'e', -1, 64)))
}

// Float64 returns the float64 nearest to x, with ties to even, and whether it equals x.
func (x Decimal) Float64() (f float64, exact bool) { return ten.Float64(x.v) }

// Units returns x × 10^places and true, so 19.9 at two places is 1990 cents. It returns 0 and false if that is not a
// whole number, or does not fit. If x may have more places, round it first.
func (x Decimal) Units(places int) (units int64, ok bool) {
	const far = 2 * scaled.MaxPrec // any further gives the same answer
	return ten.MachineInt(ten.Scale(x.v, min(max(int64(places), -far), far))).Int64()
}

// FromBigUnits is [New] for any number of units, such as wei at 18 places.
func FromBigUnits(units sbig.Int, places int) Decimal { return ofUnits(integer.Int(units), places) }

// ToBigUnits is [Decimal.Units] for any number of units. It panics as [Decimal.Shift] does.
func ToBigUnits(x Decimal, places int) (units sbig.Int, ok bool) {
	// Past the leading digit there is no whole unit.
	if x.IsZero() || int64(places) < -ten.LeadingExp(x.v) {
		return units, x.IsZero()
	}
	x = x.Shift(places)
	if !x.IsInt() {
		return units, false
	}
	return sbig.Int(x.Trunc().units()), true
}

// FromBFloat returns x exactly, with its places. The error matches [ubig.ErrDomain] for an infinity
// or NaN, and [ubig.ErrTooLarge] if the exponent stands for more than 10,000,000 zeros.
func FromBFloat(x bfloat.Decimal) (Decimal, error) {
	v := sibling.Number(x)
	switch {
	case !x.IsFinite():
		return Decimal{}, fault.With(fault.ErrDomain, x.String()+notFinite)
	case v.Exp() > digits.MaxGap && !x.IsZero() || x.LeadingExp() < -digits.MaxGap || v.Exp() < -scaled.MaxPrec:
		return Decimal{}, errManyDigits
	}
	return of(v.PlusZero()), nil
}

// ToBFloat returns x as a float with the same digits, so that a [bfloat.Context] can take its roots, logarithms and
// powers.
func ToBFloat(x Decimal) bfloat.Decimal {
	return sibling.Float[limb.Default, bfloat.Base10](x.v)
}
