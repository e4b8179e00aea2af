package scaled

import (
	"math"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rebase"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// Convert returns x, of the base `from`, to prec digits of b. An exact decimal has no zeros after
// its last nonzero place.
func (b Base) Convert(from Base, x Float, prec int, mode Mode) (z Float, exact bool) {
	if b == from {
		return b.Round(x, prec, mode)
	}
	m, exp := x.Stored()
	if m.IsZero() {
		return Special(x.SignBit()), true
	}
	if uint64(prec/8) > uint64(m.BitLen())+4*min(integer.Abs(exp), MaxPrec)+100 {
		if z, err := b.ConvertExact(from, x, MaxPrec); err == nil {
			return z, true
		}
	}
	// Scale x to an integer of prec + 1 digits or a few more.
	var to int64
	if b == Binary {
		if integer.Abs(exp) > MaxExp/10*3 {
			panic(ErrExponent)
		}
		to = digits.Log2Of10(exp) + int64(m.BitLen()-prec) - 3
		m, exact = rebase.Floor(m, exp-to, exp, prec+8)
	} else {
		to = digits.Log10Of2(exp+int64(m.BitLen())-1) - int64(prec) - 1
		m, exact = rebase.Floor(m, exp-to, -to, int(digits.Log2Of10(int64(prec)+5)))
	}
	var buf integer.Buffer
	if z, exact = b.RoundWords(x.SignBit(), m.Words(&buf), to, !exact, prec, mode); exact {
		z = b.ReduceTo(z, 0)
	}
	return z, exact
}

var errNotBinary = fault.With(fault.ErrDomain, "the number has no exact binary form; round it in a bfloat.Context")

// ConvertExact returns x, of the base `from`, in b. It fails if there is no such number, or if the
// exponent stands for more than maxDigits digits.
func (b Base) ConvertExact(from Base, x Float, maxDigits int64) (z Float, err error) {
	m, exp := x.Mant(), x.Exp()
	switch {
	case b == from:
		return x, nil
	case m.IsZero():
		return Special(x.SignBit()), nil
	case b == Binary && exp < 0:
		if -exp <= int64(m.BitLen()/2) {
			if q, exact := rebase.Floor(m, 0, exp, m.BitLen()); exact {
				return b.New(x.SignBit(), q, exp), nil
			}
		}
		return z, errNotBinary
	case b == Binary && exp > maxDigits || digits.Log10Of2(exp) > maxDigits || -exp > maxDigits+int64(m.BitLen()):
		return z, digits.LongExponent(maxDigits)
	case b == Decimal && exp >= 0:
		return b.New(x.SignBit(), m.Lsh(uint(exp)), 0), nil
	}
	return b.New(x.SignBit(), m.Mul(integer.Word(5).Pow(integer.Abs(exp))), exp), nil
}

// FromInt returns x × b^exp.
func (b Base) FromInt(x integer.Int, exp int64) Float {
	return b.New(SignOf(x.Negative()), x.Magnitude(), exp)
}

// FromInt64 returns n.
func (b Base) FromInt64(n int64) Float { return b.FromInt(integer.SignedWord(n), 0) }

// Int returns any x truncated to an integer. It fails for an infinity or NaN, and if the exponent
// is above 10,000,000.
func (b Base) Int(x Float) (integer.Int, error) {
	if !x.IsFinite() {
		return integer.Int{}, integer.ErrNotFinite
	}
	x, _ = b.RoundAt(x, 0, ToZero)
	if x.Exp() > digits.MaxGap && !x.IsZero() {
		return integer.Int{}, errGap
	}
	var buf integer.Buffer
	var s nat.Stack
	defer s.Free()
	return integer.Signed(integer.Copy(integer.AsWords(b.scaledUp(&s, x.unpadded(&s, &buf), x.Exp()))), x.Negative()), nil
}

// MachineInt returns any x if it is a whole number that may fit a machine integer, and otherwise
// a number that fits none.
func (b Base) MachineInt(x Float) integer.Int {
	if !x.IsZero() && b.LeadingExp(x) > 64 || !b.IsInt(x) {
		return integer.Short(u128.Uint{Hi: 1}).Int()
	}
	return fault.Must(b.Int(x))
}

// FromFloat64 returns any f exactly.
func (b Base) FromFloat64(f float64) Float {
	sign := SignOf(math.Signbit(f))
	switch {
	case math.IsNaN(f):
		return NaN()
	case math.IsInf(f, 0):
		return Inf(sign)
	}
	fraction, exp := math.Frexp(math.Abs(f))
	return fault.Must(b.ConvertExact(Binary, Binary.New(sign, integer.Word(uint64(fraction*(1<<53))), int64(exp-53)), MaxPrec))
}

// Float64 returns the float64 nearest to any x, with ties to even, and whether it equals x.
//
//go:noinline
func (b Base) Float64(x Float) (f float64, exact bool) { return b.toMachine(x, &integer.Double) }

// Float32 is Float64 for float32. It rounds once.
func (b Base) Float32(x Float) (f float32, exact bool) {
	wide, exact := b.toMachine(x, &integer.Single)
	return float32(wide), exact
}

func (b Base) toMachine(x Float, format *integer.MachineFloat) (f float64, exact bool) {
	switch {
	case x.IsNaN():
		return math.NaN(), true
	case x.IsInf():
		return math.Inf(x.Sign()), true
	case b == Binary:
		m, exp := x.Stored()
		top, size := m.Int().Top()
		return format.Round(x.Negative(), top, exp+int64(size))
	}
	const farExp, kept = 1 << 40, 60 // no mantissa brings such an exponent back into range
	m, exp := x.Mant(), max(min(x.Exp(), farExp), -farExp)
	last := digits.Log2Of10(exp) + int64(m.BitLen()) - kept
	if !m.IsZero() && (last < 2*format.MinExp-kept || last > format.MaxExp) {
		return format.Round(x.Negative(), 1<<63, last+kept)
	}
	m, exact = rebase.Floor(m, exp-last, exp, kept)
	return roundTruncated(x.Negative(), m, last, exact, format)
}

// RoundToMachine rounds a binary number that was truncated to from 55 to 63 bits.
func RoundToMachine(z Float, wasExact bool, format *integer.MachineFloat) (f float64, exact bool) {
	return roundTruncated(z.Negative(), z.Mant(), z.Exp(), wasExact, format)
}

func roundTruncated(negative bool, m integer.Nat, exp int64, wasExact bool, format *integer.MachineFloat) (f float64, exact bool) {
	top, size := m.Int().Top()
	if !wasExact {
		top |= 1
	}
	return format.Round(negative, top, exp+int64(size))
}
