package rat

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ufloat"
)

// Floor returns the greatest integer that is at most x.
func (x Rat) Floor() sbig.Int { return x.num.FloorDiv(x.Denom()) }

// Ceil returns the least integer that is at least x.
func (x Rat) Ceil() sbig.Int { return x.Neg().Floor().Neg() }

// Trunc returns x without its fraction.
func (x Rat) Trunc() sbig.Int { return x.num.Quo(x.Denom()) }

// Round returns x rounded to a number of decimal places, as by [Rat.Fixed].
func (x Rat) Round(places int, mode fixed.Mode) Rat { return FromFixed(x.Fixed(places, mode)) }

// Fixed returns x rounded once to a number of places. A negative count rounds to tens, hundreds and so
// on. It panics as [fixed.Decimal.Div] does.
func (x Rat) Fixed(places int, mode fixed.Mode) fixed.Decimal {
	return fixed.FromBigUnits(x.num, 0).Div(fixed.FromBigUnits(x.Denom(), 0), places, mode)
}

// ToFloat returns x rounded once to the context, which records in its flags what happened.
func ToFloat[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], x Rat) bfloat.BFloat[L, B] {
	return c.Div(bfloat.New[B](sbig.Convert[L](x.num), 0), bfloat.New[B](sbig.Convert[L](x.Denom()), 0))
}

// Float64 returns the float64 nearest to x, with ties to even, and whether it equals x.
func (x Rat) Float64() (f float64, exact bool) { return scaled.Binary.Float64(x.forMachine()) }

// Float32 is [Rat.Float64] for float32. It rounds once.
func (x Rat) Float32() (f float32, exact bool) { return scaled.Binary.Float32(x.forMachine()) }

// forMachine returns a binary number that rounds as x does to any machine float.
func (x Rat) forMachine() scaled.Float {
	const bits = 60
	z, exact := x.toDigits(scaled.Binary, bits, scaled.ToZero)
	return scaled.Binary.WithSticky(z, bits, exact)
}

func (x Rat) toDigits(b scaled.Base, prec int, mode scaled.Mode) (z scaled.Float, exact bool) {
	return b.Div(b.FromInt(integer.Int(x.num), 0), b.FromInt(integer.Int(x.Denom()), 0), prec, mode)
}
