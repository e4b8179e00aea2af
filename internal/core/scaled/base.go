package scaled

import (
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// A Base stands for 2 or 10.
type Base uint8

// The bases. Their values are the sizes of ufloat.Base2 and ufloat.Base10.
const (
	Binary Base = iota
	Decimal
)

// Radix returns 2 or 10.
func (b Base) Radix() int64 {
	if b == Binary {
		return 2
	}
	return 10
}

// Power returns b^n as an integer.
func (b Base) Power(n uint64) integer.Nat { return integer.Word(uint64(b.Radix())).Pow(n) }

// New returns ±mant × b^exp.
func (b Base) New(sign Form, mant integer.Nat, exp int64) Float {
	if m, short := mant.Short(); b == Decimal || short && m.Lo%2 == 1 {
		return assemble(sign, mant.Compact(), exp)
	}
	var buf integer.Buffer
	z, _ := roundBinary(sign, mant.Words(&buf), min(exp, MaxExp+1), false, Unlimited, ToZero)
	return z
}

// Fits reports whether New would accept these parts.
func (b Base) Fits(mant integer.Nat, exp int64) bool {
	if integer.Abs(exp) > MaxExp+fault.MaxBits {
		return false
	}
	if b == Binary {
		exp += int64(mant.Int().TrailingZeros())
	}
	return integer.Abs(exp) <= MaxExp
}

// Unit returns b^exp, for either base.
func Unit(exp int64) Float { return assemble(Plus, integer.ShortCompact(u128.Word(1)), exp) }

// One returns 1, for either base.
func One() Float { return Unit(0) }

// Half returns 1/2.
func (b Base) Half() Float { return b.New(Plus, integer.Word(uint64(b.Radix()/2)), -1) }

// Zero returns a zero, which in base 10 keeps the exponent.
func (b Base) Zero(sign Form, exp int64) Float {
	if b == Binary {
		return Special(sign)
	}
	return assemble(sign, integer.Compact{}, exp)
}

// Digits returns the number of digits in the mantissa of any x; 0 has none.
func (b Base) Digits(x Float) int {
	if b == Binary {
		return x.mant.PaddedBitLen()
	}
	if m, short := x.mant.Short(); short {
		return m.Digits()
	}
	return digits.Count(x.mant.Words(nil))
}

// LeadingExp returns the exponent of the leading digit. For a zero that is its exponent, and for
// an infinity or NaN it is 0.
func (b Base) LeadingExp(x Float) int64 { return x.OrZero().Exp() + int64(max(b.Digits(x), 1)) - 1 }

// Scale returns x × b^n.
func (b Base) Scale(x Float, n int64) Float {
	if exp := x.Exp(); n > 0 && exp > MaxExp-n || n < 0 && exp < -MaxExp-n {
		panic(ErrExponent)
	}
	if b == Binary && x.IsZero() {
		return x
	}
	return assemble(x.SignBit(), x.mant, x.Exp()+n)
}

// Reduce returns any x with no trailing zeros in its mantissa.
func (b Base) Reduce(x Float) Float {
	if x.IsZero() {
		return Special(x.SignBit())
	}
	return b.ReduceTo(x, MaxExp)
}

// ReduceTo drops trailing zeros until the exponent reaches limit.
func (b Base) ReduceTo(x Float, limit int64) Float {
	if b == Binary {
		return x
	}
	m, exp := x.Mant(), x.Exp()
	// There are no more zeros than factors of two. Try that many, then bisect.
	most := min(limit-exp, int64(m.Int().TrailingZeros()), int64(m.BitLen()/3))
	for step := most; most > 0 && m.ModWord(10) == 0; step = (most + 1) / 2 {
		if q, r := m.DivMod(integer.Own(digits.Pow10(int(step)))); r.IsZero() {
			m, exp, most = q, exp+step, most-step
		} else {
			most = step - 1
		}
	}
	if exp == x.Exp() {
		return x
	}
	return b.New(x.SignBit(), m, exp)
}

// Padded returns a decimal with zeros down to the exponent exp ≤ x.Exp(), and a binary x as it is.
func (b Base) Padded(x Float, exp int64) Float {
	if b == Binary || x.Exp() == exp {
		return x
	}
	if m, ok := b.widened(x, x.Exp()-exp); ok {
		return assemble(x.SignBit(), integer.WideCompact(m), exp)
	}
	var buf integer.Buffer
	var s nat.Stack
	defer s.Free()
	return b.build(x.SignBit(), b.scaledUp(&s, x.limbs(&buf), x.Exp()-exp), exp)
}

// IsInt reports whether any x is a whole number.
func (b Base) IsInt(x Float) bool {
	switch {
	case x.Exp() >= 0:
		return x.IsFinite()
	case b == Binary || !x.IsZero() && int64(x.Mant().Int().TrailingZeros()) < -x.Exp():
		return false
	}
	_, exact := b.RoundAt(x, 0, ToZero)
	return exact
}
