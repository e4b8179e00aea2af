package fixed

import (
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
)

// lastPlace returns the exponent of a result's last digit, for operands that have `own` places.
func lastPlace(places int, own int64, mode Mode) int64 {
	if mode > ToPositiveInf {
		panic(scaled.ErrMode)
	}
	if int64(places) > min(own+digits.MaxGap, scaled.MaxPrec) {
		panic(errManyDigits)
	}
	return -max(int64(places), -scaled.MaxExp/2) // further out, every result is 0 or too long
}

// ofRounded is `of` for the rounding of a number that has up to `whole` digits before its point. Zeros
// that take the place of those are not added digits.
func ofRounded(z scaled.Float, whole int64) Decimal {
	if z.Exp() > digits.MaxGap && z.Exp() <= whole {
		z = ten.Padded(z, 0)
	}
	return of(z)
}

// Round returns x with exactly that many places, and adds zeros if necessary. A negative count rounds to tens, hundreds
// and so on, and gives a result with no places. That holds for every method that rounds.
func (x Decimal) Round(places int, mode Mode) Decimal {
	exp := lastPlace(places, -x.v.Exp(), mode)
	if x.v.Exp() >= exp {
		return of(ten.Padded(x.v, exp))
	}
	z, _ := ten.RoundAt(x.v, exp, scaled.Mode(mode))
	if places < 0 {
		return ofRounded(z, ten.LeadingExp(x.v)+1)
	}
	return Decimal{z.PlusZero()}
}

// Trunc returns the whole part of x, with no places.
func (x Decimal) Trunc() Decimal { return x.Round(0, ToZero) }

// RoundToStep returns x rounded to a multiple of step, such as 0.05, with the places of step. It
// panics with [ubig.ErrNegative] if step < 0.
func (x Decimal) RoundToStep(step Decimal, mode Mode) Decimal {
	if step.Sign() < 0 {
		panic(fault.With(fault.ErrNegative, "a step to round to"))
	}
	return x.Div(step, 0, mode).Mul(step)
}

// MulRound is x.Mul(y).Round(places, mode), but it does not allocate for a long product whose rounded result is short.
func (x Decimal) MulRound(y Decimal, places int, mode Mode) Decimal {
	if places < -digits.MaxGap {
		return x.Mul(y).Round(places, mode)
	}
	return of(scaled.MulAt(x.v, y.v, lastPlace(places, -x.v.Exp()-y.v.Exp(), mode), scaled.Mode(mode)))
}

// Div returns x/y with exactly that many places, rounded once. It panics with [ubig.ErrDivByZero]
// if y is 0.
func (x Decimal) Div(y Decimal, places int, mode Mode) Decimal {
	exp := lastPlace(places, -x.v.Exp(), mode)
	if z, _, ok := scaled.DivShortAt(x.v, y.v, exp, scaled.Mode(mode)); ok && places >= 0 {
		return Decimal{z.PlusZero()}
	}
	return mulDiv(x.v, scaled.Unit(0), y.v, exp, mode)
}

// mulDiv refuses a divisor so small that its zeros would add too many digits.
func mulDiv(x, y, z scaled.Float, exp int64, mode Mode) Decimal {
	added := x.Exp() + y.Exp() - ten.LeadingExp(z) - exp
	if added > digits.MaxGap && !x.IsZero() && !y.IsZero() && !z.IsZero() {
		panic(errManyDigits)
	}
	q := scaled.MulDivAt(x, y, z, exp, scaled.Mode(mode))
	if exp <= 0 {
		return of(q)
	}
	return ofRounded(q, ten.LeadingExp(x)+ten.LeadingExp(y)-ten.LeadingExp(z)+2)
}

// CheckedDiv returns the result of [Decimal.Div] and true, or 0 and false if y is 0.
func (x Decimal) CheckedDiv(y Decimal, places int, mode Mode) (z Decimal, ok bool) {
	if y.IsZero() {
		return z, false
	}
	return x.Div(y, places, mode), true
}

// MulDiv returns x·y/z with exactly that many places, rounded once, as for a share of a total. It
// panics with [ubig.ErrDivByZero] if z is 0.
func (x Decimal) MulDiv(y, z Decimal, places int, mode Mode) Decimal {
	return mulDiv(x.v, y.v, z.v, lastPlace(places, -x.v.Exp()-y.v.Exp(), mode), mode)
}

// QuoRem returns the quotient q = x/y, rounded towards zero to that many places. It also returns the exact remainder r
// = x − q·y, which is 0 or has the sign of x. It panics with [ubig.ErrDivByZero] if y is 0.
func (x Decimal) QuoRem(y Decimal, places int) (q, r Decimal) {
	q = x.Div(y, places, ToZero)
	rest, _ := ten.FMA(q.v.Neg(), y.v, x.v, scaled.Unlimited, scaled.ToZero)
	return q, of(rest)
}
