package big

import (
	std "math/big"
	"math/rand"
)

// An Int is a signed integer of any length. The zero value is 0. Pass it by pointer, and copy it with [Int.Set].
//
// A method that has a result stores it in the receiver z and returns z. Operands may be z itself.
type Int std.Int

// This file hands math/big the work that is linear. The conversions are spelled out, so that each method is
// inlined where that of math/big would be.

// NewInt returns a new Int with the value x.
func NewInt(x int64) *Int { return (*Int)(std.NewInt(x)) }

// Set sets z = x.
func (z *Int) Set(x *Int) *Int { return (*Int)((*std.Int)(z).Set((*std.Int)(x))) }

// SetInt64 sets z = x.
func (z *Int) SetInt64(x int64) *Int { return (*Int)((*std.Int)(z).SetInt64(x)) }

// SetUint64 sets z = x.
func (z *Int) SetUint64(x uint64) *Int { return (*Int)((*std.Int)(z).SetUint64(x)) }

// Bits returns the storage of |x|, lowest word first.
func (x *Int) Bits() []Word { return (*std.Int)(x).Bits() }

// SetBits sets z to the number with the words abs, lowest first. That slice becomes the storage of z. The result is
// never negative.
func (z *Int) SetBits(abs []Word) *Int { return (*Int)((*std.Int)(z).SetBits(abs)) }

// Bytes returns |x| in big-endian order, with no leading zeros.
func (x *Int) Bytes() []byte { return (*std.Int)(x).Bytes() }

// FillBytes writes |x| to all of buf in big-endian order, and returns buf. It panics if that is too short.
func (x *Int) FillBytes(buf []byte) []byte { return (*std.Int)(x).FillBytes(buf) }

// SetBytes sets z to the unsigned number that buf spells in big-endian order.
func (z *Int) SetBytes(buf []byte) *Int { return (*Int)((*std.Int)(z).SetBytes(buf)) }

// Int64 returns x, or something undefined unless [Int.IsInt64].
func (x *Int) Int64() int64 { return (*std.Int)(x).Int64() }

// Uint64 returns x, or something undefined unless [Int.IsUint64].
func (x *Int) Uint64() uint64 { return (*std.Int)(x).Uint64() }

// IsInt64 reports whether x fits an int64.
func (x *Int) IsInt64() bool { return (*std.Int)(x).IsInt64() }

// IsUint64 reports whether x fits a uint64.
func (x *Int) IsUint64() bool { return (*std.Int)(x).IsUint64() }

// Float64 returns the float64 nearest to x, and on which side of x it lies.
func (x *Int) Float64() (float64, Accuracy) { return (*std.Int)(x).Float64() }

// Sign returns −1, 0 or +1 as x is negative, zero or positive.
func (x *Int) Sign() int { return (*std.Int)(x).Sign() }

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y.
func (x *Int) Cmp(y *Int) (r int) { return (*std.Int)(x).Cmp((*std.Int)(y)) }

// CmpAbs compares |x| with |y|.
func (x *Int) CmpAbs(y *Int) int { return (*std.Int)(x).CmpAbs((*std.Int)(y)) }

// Abs sets z = |x|.
func (z *Int) Abs(x *Int) *Int { return (*Int)((*std.Int)(z).Abs((*std.Int)(x))) }

// Neg sets z = −x.
func (z *Int) Neg(x *Int) *Int { return (*Int)((*std.Int)(z).Neg((*std.Int)(x))) }

// Add sets z = x + y.
func (z *Int) Add(x, y *Int) *Int { return (*Int)((*std.Int)(z).Add((*std.Int)(x), (*std.Int)(y))) }

// Sub sets z = x − y.
func (z *Int) Sub(x, y *Int) *Int { return (*Int)((*std.Int)(z).Sub((*std.Int)(x), (*std.Int)(y))) }

// BitLen returns the number of bits in |x|; 0 has none.
func (x *Int) BitLen() int { return (*std.Int)(x).BitLen() }

// TrailingZeroBits returns the number of zero bits below the lowest one, or 0 for 0.
func (x *Int) TrailingZeroBits() uint { return (*std.Int)(x).TrailingZeroBits() }

// Bit returns bit i of x in two's complement. It panics if i < 0.
func (x *Int) Bit(i int) uint { return (*std.Int)(x).Bit(i) }

// SetBit sets z to x with b as bit i of its two's complement. It panics if i < 0 or b > 1.
func (z *Int) SetBit(x *Int, i int, b uint) *Int {
	return (*Int)((*std.Int)(z).SetBit((*std.Int)(x), i, b))
}

// Lsh sets z = x·2^n.
func (z *Int) Lsh(x *Int, n uint) *Int { return (*Int)((*std.Int)(z).Lsh((*std.Int)(x), n)) }

// Rsh sets z = ⌊x/2^n⌋.
func (z *Int) Rsh(x *Int, n uint) *Int { return (*Int)((*std.Int)(z).Rsh((*std.Int)(x), n)) }

// Not sets z = ^x, which is −x − 1.
func (z *Int) Not(x *Int) *Int { return (*Int)((*std.Int)(z).Not((*std.Int)(x))) }

// And sets z = x & y, in two's complement.
func (z *Int) And(x, y *Int) *Int { return (*Int)((*std.Int)(z).And((*std.Int)(x), (*std.Int)(y))) }

// AndNot sets z = x &^ y, in two's complement.
func (z *Int) AndNot(x, y *Int) *Int {
	return (*Int)((*std.Int)(z).AndNot((*std.Int)(x), (*std.Int)(y)))
}

// Or sets z = x | y, in two's complement.
func (z *Int) Or(x, y *Int) *Int { return (*Int)((*std.Int)(z).Or((*std.Int)(x), (*std.Int)(y))) }

// Xor sets z = x ^ y, in two's complement.
func (z *Int) Xor(x, y *Int) *Int { return (*Int)((*std.Int)(z).Xor((*std.Int)(x), (*std.Int)(y))) }

// Rand sets z to a number from 0 to n − 1, or to 0 if n ≤ 0. It draws from rnd as math/big does, and is not for secrets.
func (z *Int) Rand(rnd *rand.Rand, n *Int) *Int {
	return (*Int)((*std.Int)(z).Rand(rnd, (*std.Int)(n)))
}

// GobEncode writes the gob form of math/big.
func (x *Int) GobEncode() ([]byte, error) { return (*std.Int)(x).GobEncode() }

// GobDecode reads the gob form of math/big.
func (z *Int) GobDecode(buf []byte) error { return (*std.Int)(z).GobDecode(buf) }
