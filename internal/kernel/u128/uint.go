// Package u128 is arithmetic on two words, with four-word products and dividends. Every number
// type tries it first, since most values are this short. Nothing here allocates.
package u128

import "math/bits"

// Bits is the length of a Uint.
const Bits = 128

// A Uint is Hi·2^64 + Lo.
type Uint struct{ Lo, Hi uint64 }

// Word returns v.
func Word(v uint64) Uint { return Uint{Lo: v} }

// IsZero reports whether x is 0.
func (x Uint) IsZero() bool { return x.Lo|x.Hi == 0 }

// Nonzero returns 1 unless x is 0, without a branch.
func (x Uint) Nonzero() uint64 {
	_, borrow := bits.Sub64(0, x.Lo|x.Hi, 0)
	return borrow
}

// Below returns 1 if x < y and otherwise 0, without a branch.
func (x Uint) Below(y Uint) uint64 {
	_, borrow := bits.Sub64(x.Lo, y.Lo, 0)
	_, borrow = bits.Sub64(x.Hi, y.Hi, borrow)
	return borrow
}

// Less reports whether x < y.
func (x Uint) Less(y Uint) bool { return x.Below(y) != 0 }

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y.
func (x Uint) Cmp(y Uint) int { return int(y.Below(x) - x.Below(y)) }

// Add returns x + y modulo 2^128, and the carry.
func (x Uint) Add(y Uint) (z Uint, carry uint64) {
	z.Lo, carry = bits.Add64(x.Lo, y.Lo, 0)
	z.Hi, carry = bits.Add64(x.Hi, y.Hi, carry)
	return z, carry
}

// Sub returns x − y modulo 2^128, and the borrow.
func (x Uint) Sub(y Uint) (z Uint, borrow uint64) {
	z.Lo, borrow = bits.Sub64(x.Lo, y.Lo, 0)
	z.Hi, borrow = bits.Sub64(x.Hi, y.Hi, borrow)
	return z, borrow
}

// NegIf returns −x modulo 2^128 if negate is 1, and x if it is 0.
func (x Uint) NegIf(negate uint64) Uint {
	lo, carry := bits.Add64(x.Lo^-negate, negate, 0)
	return Uint{lo, (x.Hi ^ -negate) + carry}
}

// Masked returns x if keep is 1, and 0 if it is 0.
func (x Uint) Masked(keep uint64) Uint { return Uint{x.Lo & -keep, x.Hi & -keep} }

// Or returns x | y.
func (x Uint) Or(y Uint) Uint { return Uint{x.Lo | y.Lo, x.Hi | y.Hi} }

// Lsh returns x·2^n modulo 2^128.
func (x Uint) Lsh(n uint) Uint {
	if n >= 64 {
		return Uint{Hi: x.Lo << (n - 64)}
	}
	return Uint{x.Lo << n, x.Hi<<n | x.Lo>>1>>(^n&63)}
}

// Rsh returns ⌊x/2^n⌋.
func (x Uint) Rsh(n uint) Uint {
	if n >= 64 {
		return Uint{Lo: x.Hi >> (n - 64)}
	}
	return Uint{x.Lo>>n | x.Hi<<1<<(^n&63), x.Hi >> n}
}

// LowBits returns x mod 2^n.
func (x Uint) LowBits(n uint) Uint {
	if n >= 64 {
		return Uint{x.Lo, x.Hi & (1<<(n-64) - 1)}
	}
	return Uint{Lo: x.Lo & (1<<n - 1)}
}

// BitLen returns the number of bits in x.
func (x Uint) BitLen() int {
	if x.Hi != 0 {
		return 64 + bits.Len64(x.Hi)
	}
	return bits.Len64(x.Lo)
}

// TrailingZeros returns the number of zero bits below the lowest one, or 128 for 0.
func (x Uint) TrailingZeros() uint {
	if x.Lo != 0 {
		return uint(bits.TrailingZeros64(x.Lo))
	}
	return 64 + uint(bits.TrailingZeros64(x.Hi))
}

// Product returns x·y.
func Product(x, y uint64) (z Uint) {
	z.Hi, z.Lo = bits.Mul64(x, y)
	return z
}

// MulWord returns x·y modulo 2^128, and the word above that.
func (x Uint) MulWord(y uint64) (z Uint, overflow uint64) {
	middle, lo := bits.Mul64(x.Lo, y)
	overflow, hi := bits.Mul64(x.Hi, y)
	hi, carry := bits.Add64(hi, middle, 0)
	return Uint{lo, hi}, overflow + carry
}

// Mul returns x·y.
func (x Uint) Mul(y Uint) Wide {
	low, lowTop := x.MulWord(y.Lo)
	if y.Hi == 0 {
		return Wide{low, Uint{Lo: lowTop}}
	}
	high, highTop := x.MulWord(y.Hi)
	middle, carry := high.Add(Uint{low.Hi, lowTop})
	return Wide{Uint{low.Lo, middle.Lo}, Uint{middle.Hi, highTop + carry}}
}
