// Package gen provides generators of this module's numbers for property tests with
// pgregory.net/rapid.
//
// They favour the values that break arithmetic: lengths next to a limb boundary,
// long runs of ones and zeros, the most negative value of each length, and decimals
// full of nines, fives and zeros. They shrink towards short numbers with few bits
// set.
//
// [Uint], [Int] and the generators of floats draw numbers of any length up to a limit. One rapid seed gives them the same values at every limb width.
// For code on numbers of one fixed length, use [Limbs], [LimbPairs], [Below], [NearMultiple] and [Division], whose patterns follow the limb.
// For code that uses none of this module's types, use [Limbs], [BigUint], [BigInt] and [BigBelow].
package gen

import (
	"strings"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/cmplx"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// Uint generates unsigned integers of at most maxBits bits. It panics with
// [ubig.ErrNegative] if maxBits < 0, as do the other generators.
func Uint[L limb.Type](maxBits int) *rapid.Generator[ubig.UBig[L]] {
	checkLimit(maxBits)
	return rapid.Custom(func(t *rapid.T) ubig.UBig[L] {
		return ubig.Convert[L](ubig.FromLimbs(shape.Words(t, shape.BitLen(t, maxBits))))
	})
}

func checkLimit[N int | int64](limit N) {
	if limit < 0 {
		panic(fault.With(fault.ErrNegative, "a generator's limit"))
	}
}

// Int generates signed integers in [−2^maxBits, 2^maxBits).
func Int[L limb.Type](maxBits int) *rapid.Generator[sbig.SBig[L]] {
	magnitudes := Uint[L](maxBits)
	return rapid.Custom(func(t *rapid.T) sbig.SBig[L] {
		x := sbig.FromUnsigned(magnitudes.Draw(t, "magnitude"))
		switch rapid.IntRange(0, 2).Draw(t, "sign") {
		case 1:
			return x.Neg()
		case 2:
			return x.Not()
		}
		return x
	})
}

// Rat generates fractions whose parts have magnitudes of at most 2^maxBits.
func Rat(maxBits int) *rapid.Generator[rat.Rat] {
	parts, below := Int[limb.Default](maxBits), Uint[limb.Default](maxBits)
	return rapid.Custom(func(t *rapid.T) rat.Rat {
		return rat.Ratio(parts.Draw(t, "numerator"), sbig.FromUnsigned(below.Draw(t, "denominator less 1").AddUint64(1)))
	})
}

// UFloat generates unsigned floats with at most maxDigits digits of base B, whose
// last digit has an exponent of about −maxExp to maxExp.
func UFloat[L limb.Type, B ufloat.Base](maxDigits int, maxExp int64) *rapid.Generator[ufloat.UFloat[L, B]] {
	mantissas := Uint[L](maxDigits)
	checkLimit(maxExp)
	if _, decimal := any(*new(B)).(ufloat.Base10); decimal {
		mantissas = rapid.OneOf(Uint[L](int(digits.Log2Of10(int64(maxDigits)))), decimalRuns[L](maxDigits))
	}
	return rapid.Custom(func(t *rapid.T) ufloat.UFloat[L, B] {
		return ufloat.New[B](mantissas.Draw(t, "mantissa"), rapid.Int64Range(-maxExp, maxExp).Draw(t, "exponent"))
	})
}

// decimalRuns generates up to five runs of one digit each.
func decimalRuns[L limb.Type](maxDigits int) *rapid.Generator[ubig.UBig[L]] {
	return rapid.Custom(func(t *rapid.T) ubig.UBig[L] {
		text := "0"
		for range rapid.IntRange(1, 5).Draw(t, "runs") {
			digit := rapid.SampledFrom([]string{"1", "0", "9", "5", "4", "2"}).Draw(t, "digit")
			text += strings.Repeat(digit, min(1+shape.BitLen(t, maxDigits), maxDigits+1-len(text)))
		}
		return ubig.UBig[L](integer.Naturals(integer.WidthOf[L]()).FromDigits(text, 10))
	})
}

// Finite generates the values of [UFloat] with either sign, both zeros included.
func Finite[L limb.Type, B ufloat.Base](maxDigits int, maxExp int64) *rapid.Generator[bfloat.BFloat[L, B]] {
	magnitudes := UFloat[L, B](maxDigits, maxExp)
	return rapid.Custom(func(t *rapid.T) bfloat.BFloat[L, B] {
		x := bfloat.FromUnsigned(magnitudes.Draw(t, "magnitude"))
		if rapid.Bool().Draw(t, "negative") {
			return x.Neg()
		}
		return x
	})
}

// Fixed generates fixed-point decimals with at most maxDigits digits in their units, and up to
// maxPlaces places.
func Fixed(maxDigits, maxPlaces int) *rapid.Generator[fixed.Decimal] {
	units := Finite[limb.Default, ufloat.Base10](maxDigits, 0)
	checkLimit(maxPlaces)
	return rapid.Custom(func(t *rapid.T) fixed.Decimal {
		mant, _ := units.Draw(t, "units").MantExp()
		return fixed.FromBigUnits(mant, rapid.IntRange(0, maxPlaces).Draw(t, "places"))
	})
}

// Float generates the values of [Finite], and now and then an infinity or NaN.
func Float[L limb.Type, B ufloat.Base](maxDigits int, maxExp int64) *rapid.Generator[bfloat.BFloat[L, B]] {
	finite := Finite[L, B](maxDigits, maxExp)
	special := rapid.SampledFrom([]bfloat.BFloat[L, B]{bfloat.Inf[L, B](1), bfloat.Inf[L, B](-1), bfloat.NaN[L, B]()})
	return rapid.OneOf(finite, finite, finite, finite, finite, finite, finite, special)
}

// Complex generates numbers whose parts are those of [Float], often on an axis or a diagonal.
func Complex[L limb.Type, B ufloat.Base](maxDigits int, maxExp int64) *rapid.Generator[cmplx.Complex[L, B]] {
	part := Float[L, B](maxDigits, maxExp)
	return rapid.Custom(func(t *rapid.T) cmplx.Complex[L, B] {
		re, im := part.Draw(t, "real part"), part.Draw(t, "imaginary part")
		switch rapid.IntRange(0, 9).Draw(t, "place") {
		case 7:
			im = bfloat.BFloat[L, B]{}.CopySign(im)
		case 8:
			re = bfloat.BFloat[L, B]{}.CopySign(re)
		case 9:
			im = re.CopySign(im)
		}
		return cmplx.New(re, im)
	})
}

// Interval generates intervals whose finite ends are those of [Finite], or differ from one in the last digits.
// They are often narrow or a single point, and now and then unbounded or empty.
func Interval[L limb.Type, B ufloat.Base](maxDigits int, maxExp int64) *rapid.Generator[interval.Interval[L, B]] {
	ends := Finite[L, B](maxDigits, maxExp)
	return rapid.Custom(func(t *rapid.T) interval.Interval[L, B] {
		end := ends.Draw(t, "end")
		other := end
		switch rapid.IntRange(0, 15).Draw(t, "kind") {
		case 0, 1:
		case 2, 3, 4, 5:
			c := bfloat.Context[L, B]{Prec: max(maxDigits, 1)}
			other = c.Add(end, bfloat.From[L, B](rapid.IntRange(1, 999).Draw(t, "last places")).Scale(end.LeadingExp()+1-int64(c.Prec)))
		case 6:
			other = bfloat.BFloat[L, B]{}
		case 11:
			other = bfloat.Inf[L, B](1)
		case 12:
			other = bfloat.Inf[L, B](-1)
		case 13:
			return interval.Entire[L, B]()
		case 14:
			return interval.Empty[L, B]()
		default:
			other = ends.Draw(t, "other end")
		}
		return interval.New(end.Min(other), end.Max(other))
	})
}
