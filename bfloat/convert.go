package bfloat

import (
	"cmp"
	"math"
	"math/big"

	"golang.org/x/exp/constraints"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// New returns mant × B^exp. It panics with [ubig.ErrTooLarge] beyond the widest range.
func New[B ufloat.Base, L limb.Type](mant sbig.SBig[L], exp int64) BFloat[L, B] {
	return checked(ufloat.New[B](mant.Magnitude(), exp), signOf(mant.Sign() < 0))
}

// NewDecimal returns mant × 10^exp, so NewDecimal(150, −2) is 1.50. It panics as [New] does.
func NewDecimal(mant, exp int64) Decimal { return New[ufloat.Base10](sbig.New(mant), exp) }

// NewBinary returns mant × 2^exp. It panics as [New] does.
func NewBinary(mant, exp int64) Binary { return New[ufloat.Base2](sbig.New(mant), exp) }

// From returns the machine integer v.
func From[L limb.Type, B ufloat.Base, T constraints.Integer](v T) BFloat[L, B] {
	return New[B](sbig.From[L](v), 0)
}

// FromUnsigned returns x with a positive sign. It panics as [New] does.
func FromUnsigned[L limb.Type, B ufloat.Base](x ufloat.UFloat[L, B]) BFloat[L, B] {
	return checked(x, 0)
}

// FromFloat64 returns f exactly, so in base 10 the float64 0.1 has 55 digits. Every
// float32 converts to a float64 exactly.
func FromFloat64[L limb.Type, B ufloat.Base](f float64) BFloat[L, B] {
	if math.IsNaN(f) {
		return NaN[L, B]()
	}
	mag, err := ufloat.FromFloat64[L, B](math.Abs(f))
	if err != nil {
		return Inf[L, B](cmp.Compare(f, 0))
	}
	return pack(mag, signOf(math.Signbit(f)))
}

// Float64 returns the float64 nearest to x, with ties to even, and whether it equals
// x. An infinity or NaN converts exactly.
func (x BFloat[L, B]) Float64() (f float64, exact bool) {
	f, exact = x.mag().Float64()
	return x.form().apply(f), exact
}

// Float32 is [BFloat.Float64] for float32. It rounds once.
func (x BFloat[L, B]) Float32() (f float32, exact bool) {
	f, exact = x.mag().Float32()
	return float32(x.form().apply(float64(f))), exact
}

func (f form) apply(magnitude float64) float64 {
	switch {
	case f == notANumber:
		return math.NaN()
	case f&infinite != 0:
		magnitude = math.Inf(1)
	}
	return math.Copysign(magnitude, 1-2*float64(f&minus))
}

// Int returns x truncated to an integer. The error matches [ubig.ErrDomain] for an
// infinity or NaN, and [ubig.ErrTooLarge] if the exponent is above 10,000,000.
func (x BFloat[L, B]) Int() (sbig.SBig[L], error) {
	if !x.IsFinite() {
		return sbig.SBig[L]{}, fault.With(fault.ErrDomain, "an infinity or NaN is no integer")
	}
	m, err := x.mag().Uint()
	return sbig.SBig[L](rep.FromMagnitude(rep.Natural[L](m), x.Signbit())), err
}

// Int64 returns x and true, or 0 and false unless x is a whole number that fits.
func (x BFloat[L, B]) Int64() (v int64, ok bool) { return To[int64](x) }

// Uint64 returns x and true, or 0 and false unless x is a whole number that fits.
func (x BFloat[L, B]) Uint64() (v uint64, ok bool) { return To[uint64](x) }

// To returns x as a machine integer and true, or 0 and false unless x is a whole
// number that fits.
func To[T constraints.Integer, L limb.Type, B ufloat.Base](x BFloat[L, B]) (v T, ok bool) {
	m, ok := ufloat.To[uint64](x.mag())
	if !ok || !x.IsFinite() {
		return 0, false
	}
	return sbig.To[T](sbig.SBig[L](rep.FromMagnitude(rep.Word[L](m), x.Signbit())))
}

// Convert returns x, of any base and limb width, rounded once to the context.
func Convert[L limb.Type, B ufloat.Base, FromL limb.Type, FromB ufloat.Base](c *Context[L, B], x BFloat[FromL, FromB]) BFloat[L, B] {
	if c.rejects("Convert", x.form()) {
		return NaN[L, B]()
	}
	if x.IsInf() {
		return special[L, B](x.form())
	}
	m, exp := x.mag().MantExp()
	return convert(c, "Convert", x.form(), ufloat.New[FromB](ubig.Convert[L](m), exp))
}

func convert[L limb.Type, B, From ufloat.Base](c *Context[L, B], op string, sign form, mag ufloat.UFloat[L, From]) BFloat[L, B] {
	if c.Prec == 0 {
		z, err := ufloat.ConvertExact[B](mag)
		if err != nil {
			return c.invalid(op, inexactAtPrec0)
		}
		return c.round(op, sign, z)
	}
	return c.finish(op, sign, func(prec int, mode Mode) (ufloat.UFloat[L, B], bool) {
		return ufloat.Convert[B](mag, prec, mode)
	}, nil)
}

// FromBig returns v exactly. For a decimal, pass the result to [Convert].
func FromBig[L limb.Type](v *big.Float) BFloat[L, ufloat.Base2] {
	if v.IsInf() {
		return Inf[L, ufloat.Base2](v.Sign())
	}
	mant := new(big.Float)
	exp, size := v.MantExp(mant), int(v.MinPrec())
	m, _ := mant.SetMantExp(mant.Abs(mant), size).Int(nil)
	return pack(ufloat.New[ufloat.Base2](ubig.FromBig[L](m), int64(exp)-int64(size)), signOf(v.Signbit()))
}

// Big returns x as a new big.Float of prec bits, rounded once to nearest even, and
// whether it equals x. At prec 0 it has as many bits as a binary x, and at least 64.
// Beyond big.Float's range it is ±Inf or ±0. For NaN it returns nil and false.
func (x BFloat[L, B]) Big(prec uint) (f *big.Float, exact bool) {
	if x.IsNaN() {
		return nil, false
	}
	if m, _ := x.mag().MantExp(); prec == 0 {
		prec = uint(max(m.BitLen(), 64))
	}
	c := Context[L, ufloat.Base2]{Prec: int(min(prec, MaxPrec)), Emax: big.MaxExp - 1, Emin: -MaxExp}
	z := Convert(&c, x)
	m, _ := z.mag().MantExp()
	switch f = new(big.Float).SetPrec(prec); {
	case z.IsInf():
		f.SetInf(false)
	case z.LeadingExp() < big.MinExp-1:
		c.Flags |= Inexact
	default:
		f.SetMantExp(f.SetInt(m.Big()), -m.BitLen()).SetMantExp(f, int(z.LeadingExp()+1))
	}
	if x.Signbit() {
		f.Neg(f)
	}
	return f, c.Flags&Inexact == 0
}
