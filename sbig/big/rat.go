package big

import std "math/big"

// A Rat is a fraction of any length. The zero value is 0. Pass it by pointer, and copy it with [Rat.Set].
//
// A method that has a result stores it in the receiver z, in lowest terms, and returns z. Operands may be z itself.
type Rat std.Rat

// This file hands math/big the work that is linear.

// Set sets z = x.
func (z *Rat) Set(x *Rat) *Rat { return (*Rat)((*std.Rat)(z).Set((*std.Rat)(x))) }

// SetInt sets z = x.
func (z *Rat) SetInt(x *Int) *Rat { return (*Rat)((*std.Rat)(z).SetInt((*std.Int)(x))) }

// SetInt64 sets z = x.
func (z *Rat) SetInt64(x int64) *Rat { return (*Rat)((*std.Rat)(z).SetInt64(x)) }

// SetUint64 sets z = x.
func (z *Rat) SetUint64(x uint64) *Rat { return (*Rat)((*std.Rat)(z).SetUint64(x)) }

// SetFloat64 sets z = f exactly. For an infinity or NaN it returns nil.
func (z *Rat) SetFloat64(f float64) *Rat { return (*Rat)((*std.Rat)(z).SetFloat64(f)) }

// Num returns the numerator, which has the sign of x. The result is a part of x, and not a copy. So a change to either
// changes the other.
func (x *Rat) Num() *Int { return (*Int)((*std.Rat)(x).Num()) }

// Denom returns the denominator, which is positive. The result is a part of x, and not a copy, unless x has never been
// set.
func (x *Rat) Denom() *Int { return (*Int)((*std.Rat)(x).Denom()) }

// Sign returns −1, 0 or +1 as x is negative, zero or positive.
func (x *Rat) Sign() int { return (*std.Rat)(x).Sign() }

// IsInt reports whether the denominator is 1.
func (x *Rat) IsInt() bool { return (*std.Rat)(x).IsInt() }

// Abs sets z = |x|.
func (z *Rat) Abs(x *Rat) *Rat { return (*Rat)((*std.Rat)(z).Abs((*std.Rat)(x))) }

// Neg sets z = −x.
func (z *Rat) Neg(x *Rat) *Rat { return (*Rat)((*std.Rat)(z).Neg((*std.Rat)(x))) }

// Inv sets z = 1/x. It panics if x is 0.
func (z *Rat) Inv(x *Rat) *Rat { return (*Rat)((*std.Rat)(z).Inv((*std.Rat)(x))) }

// Float64 returns the float64 nearest to x, and whether it equals x. A result that underflows to zero is reported as
// inexact, although math/big reports some of those as exact.
func (x *Rat) Float64() (f float64, exact bool) {
	f, exact = (*std.Rat)(x).Float64()
	return f, exact && (f != 0 || x.Sign() == 0)
}

// Float32 is [Rat.Float64] for float32. It rounds once.
func (x *Rat) Float32() (f float32, exact bool) {
	f, exact = (*std.Rat)(x).Float32()
	return f, exact && (f != 0 || x.Sign() == 0)
}

// GobEncode writes the gob form of math/big.
func (x *Rat) GobEncode() ([]byte, error) { return (*std.Rat)(x).GobEncode() }

// GobDecode reads the gob form of math/big.
func (z *Rat) GobDecode(buf []byte) error { return (*std.Rat)(z).GobDecode(buf) }
