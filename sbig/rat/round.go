package rat

import (
	"math/bits"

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
func (x Rat) Ceil() sbig.Int {
	if x.Sign() <= 0 || x.IsInt() {
		return x.Trunc()
	}
	return x.Trunc().AddInt64(1)
}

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
func (x Rat) Float64() (f float64, exact bool) { return x.toMachine(&integer.Double) }

// Float32 is [Rat.Float64] for float32. It rounds once.
func (x Rat) Float32() (f float32, exact bool) {
	wide, exact := x.toMachine(&integer.Single)
	return float32(wide), exact
}

// toMachine divides the leading words. Each is off by less than a unit, so their quotient of 63 or 64 bits is off by
// less than 4. That seldom reaches a multiple of 2^9, as a rounding boundary is.
func (x Rat) toMachine(format *integer.MachineFloat) (f float64, exact bool) {
	num, numLen := integer.Int(x.num).Top()
	den, denLen := integer.Int(x.Denom()).Top()
	q, rest := bits.Div64(num>>1, num<<63, den)
	if isWhole := max(numLen, denLen) <= 64; isWhole || (q+4)%(1<<9) >= 8 {
		if rest != 0 || !isWhole {
			q |= 1
		}
		zeros := bits.LeadingZeros64(q)
		return format.Round(x.Sign() < 0, q<<zeros, int64(numLen-denLen+1-zeros))
	}
	z, exact := x.toDigits(scaled.Binary, 60, scaled.ToZero)
	return scaled.RoundToMachine(z, exact, format)
}

func (x Rat) toDigits(b scaled.Base, prec int, mode scaled.Mode) (z scaled.Float, exact bool) {
	return b.Div(b.FromInt(integer.Int(x.num), 0), b.FromInt(integer.Int(x.Denom()), 0), prec, mode)
}
