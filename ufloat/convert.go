package ufloat

import (
	"fmt"
	"math"

	"golang.org/x/exp/constraints"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/rebase"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

// Convert returns x in the base To, to prec digits of that base. An exact decimal
// has no zeros after its last nonzero place.
func Convert[To Base, L limb.Type, From Base](x UFloat[L, From], prec int, mode Mode) (z UFloat[L, To], exact bool) {
	if checkRounding(prec, mode); isBinary[To]() == isBinary[From]() {
		return UFloat[L, To](x).Round(prec, mode)
	}
	m, exp := x.MantExp()
	if m.IsZero() {
		return z, true
	}
	if uint64(prec/8) > uint64(m.BitLen())+4*min(rep.Abs(exp), MaxPrec)+100 {
		if z, err := convertExactly[To](x, MaxPrec); err == nil {
			return z, true
		}
	}
	// Scale x to an integer of prec + 1 digits or a few more.
	var to int64
	if isBinary[To]() {
		if rep.Abs(exp) > MaxExp/10*3 {
			panic(errExponent)
		}
		to = digits.Log2Of10(exp) + int64(m.BitLen()-prec) - 3
		m, exact = rebase.Floor(m, exp-to, exp, prec+8)
	} else {
		to = digits.Log10Of2(exp+int64(m.BitLen())-1) - int64(prec) - 1
		m, exact = rebase.Floor(m, exp-to, -to, int(digits.Log2Of10(int64(prec)+5)))
	}
	var buf rep.Buffer
	var w workspace[L, To]
	defer w.Free()
	if z, exact = w.round(rep.Natural[L](m).Limbs(&buf), to, !exact, prec, mode); exact && !isBinary[To]() {
		z = z.reduceTo(0)
	}
	return z, exact
}

// ConvertExact returns x in the base To. The error matches [ubig.ErrDomain] for a
// decimal such as 0.1 that has no binary form, and [ubig.ErrTooLarge] if the
// exponent stands for more than 10,000,000 digits.
func ConvertExact[To Base, L limb.Type, From Base](x UFloat[L, From]) (UFloat[L, To], error) {
	return convertExactly[To](x, digits.MaxGap)
}

var (
	errNotBinary = fault.With(fault.ErrDomain, "the number has no exact binary form; round it in a bfloat.Context")
	errNotFinite = fault.With(fault.ErrDomain, "an unsigned float cannot be infinite or NaN")
)

func convertExactly[To Base, L limb.Type, From Base](x UFloat[L, From], maxDigits int64) (z UFloat[L, To], err error) {
	m, exp := x.MantExp()
	switch {
	case isBinary[To]() == isBinary[From]():
		return UFloat[L, To](x), nil
	case m.IsZero():
		return z, nil
	case isBinary[To]() && exp < 0:
		if -exp <= int64(m.BitLen()/2) {
			if q, exact := rebase.Floor(m, 0, exp, m.BitLen()); exact {
				return New[To](q, exp), nil
			}
		}
		return z, errNotBinary
	case isBinary[To]() && exp > maxDigits || digits.Log10Of2(exp) > maxDigits || -exp > maxDigits+int64(m.BitLen()):
		return z, fault.With(fault.ErrTooLarge, fmt.Sprintf("the exponent stands for more than %d digits", maxDigits))
	case !isBinary[To]() && exp >= 0:
		return New[To](m.Lsh(uint(exp)), 0), nil
	}
	return New[To](m.Mul(ubig.From[L](5).Pow(rep.Abs(exp))), exp), nil
}

// Uint returns x truncated to an integer. The error matches [ubig.ErrTooLarge] if
// the exponent is above 10,000,000.
func (x UFloat[L, B]) Uint() (ubig.UBig[L], error) {
	x, _ = x.RoundAt(0, ToZero)
	var buf rep.Buffer
	m, exp := x.parts(&buf)
	if exp > digits.MaxGap && len(m) > 0 {
		return ubig.UBig[L]{}, errGap
	}
	var w workspace[L, B]
	defer w.Free()
	return ubig.UBig[L](rep.Copy(w.scaled(m, exp))), nil
}

// From returns the machine integer v. It panics with [ubig.ErrNegative] if v < 0.
func From[L limb.Type, B Base, T constraints.Integer](v T) UFloat[L, B] {
	return New[B](ubig.From[L](v), 0)
}

// To returns x as a machine integer and true, or 0 and false unless x is a whole number that fits.
func To[T constraints.Integer, L limb.Type, B Base](x UFloat[L, B]) (v T, ok bool) {
	if !x.IsZero() && x.LeadingExp() > 64 || !x.IsInt() {
		return 0, false
	}
	n, _ := x.Uint()
	return ubig.To[T](n)
}

// Int64 returns x and true, or 0 and false unless x is a whole number that fits.
func (x UFloat[L, B]) Int64() (v int64, ok bool) { return To[int64](x) }

// Uint64 returns x and true, or 0 and false unless x is a whole number that fits.
func (x UFloat[L, B]) Uint64() (v uint64, ok bool) { return To[uint64](x) }

// FromFloat64 returns f exactly. The error matches [ubig.ErrDomain] for an infinity
// or NaN, and [ubig.ErrNegative] for f < 0.
func FromFloat64[L limb.Type, B Base](f float64) (UFloat[L, B], error) {
	if math.IsNaN(f) || math.IsInf(f, 0) {
		return UFloat[L, B]{}, errNotFinite
	}
	if f < 0 {
		return UFloat[L, B]{}, fault.ErrNegative
	}
	fraction, exp := math.Frexp(f)
	return ConvertExact[B](New[Base2](ubig.From[L](int64(fraction*(1<<53))), int64(exp-53)))
}

// Float64 returns the float64 nearest to x, with ties to even and +Inf on overflow,
// and whether it equals x.
func (x UFloat[L, B]) Float64() (f float64, exact bool) { return x.toIEEE(53, -1074, 1023) }

// Float32 is [UFloat.Float64] for float32. It rounds once.
func (x UFloat[L, B]) Float32() (f float32, exact bool) {
	wide, exact := x.toIEEE(24, -149, 127)
	return float32(wide), exact
}

// toIEEE rounds to prec bits, none below 2^minExp, and none above 2^maxExp.
func (x UFloat[L, B]) toIEEE(prec int, minExp, maxExp int64) (f float64, exact bool) {
	if lead := x.LeadingExp(); x.IsZero() || lead < 2*minExp {
		return 0, x.IsZero()
	} else if lead > maxExp {
		return math.Inf(1), false
	}
	z, exact := Convert[Base2](x, 60, ToZero)
	lead := z.LeadingExp()
	if !exact {
		z = z.Add(New[Base2](ubig.From[L](1), lead-62)) // a sticky bit
	}
	if z, exact = z.RoundAt(max(lead-int64(prec)+1, minExp), ToNearestEven); z.LeadingExp() > maxExp {
		return math.Inf(1), false
	}
	m, exp := z.MantExp()
	f, _ = m.Float64()
	return math.Ldexp(f, int(exp)), exact
}
