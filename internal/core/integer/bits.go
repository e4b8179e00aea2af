package integer

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// Bit operations on a Nat are those on the equal Int, since their results are never negative.

// BitLen returns the number of bits in |x|.
func (x Int) BitLen() int {
	if x.isShort() {
		return x.abs.BitLen()
	}
	words := asWords(x.long)
	if top := len(words) - 1; x.abs.Lo == 0 || words[0] != 0 { // then x is no negated power of two
		return 64*top + bits.Len64(words[top]^x.abs.Lo)
	}
	return twos.BitLen(longView(x))
}

// Top returns the leading 64 bits of |x|, of which the last is set too if any below it is, and the length of |x|.
func (x Int) Top() (top uint64, size int) {
	if x.isShort() {
		size = x.abs.BitLen()
		abs := x.abs.Lsh(uint(u128.Bits - size))
		return abs.Hi | min(abs.Lo, 1), size
	}
	size = x.BitLen()
	dropped, words, fill := uint(size-64), asWords(x.long), x.abs.Lo
	above := fill
	if at := dropped/64 + 1; at < uint(len(words)) {
		above = words[at]
	}
	// Negating inverts the bits above the lowest one.
	top = words[dropped/64]>>(dropped%64) | above<<1<<(^dropped%64)
	if words[0] != 0 || x.TrailingZeros() < dropped {
		return (top ^ fill) | 1, size
	}
	return (top ^ fill) - fill, size
}

// signedLen returns the number of bits below the sign extension.
func (x Int) signedLen() int {
	var buf Buffer
	return twos.SignedLen(View(x, &buf))
}

// Bit returns bit i of x in two's complement.
func (x Int) Bit(i int) uint {
	if x.long == "" && uint(i) < 64 {
		return uint(x.abs.Lo>>i) & 1
	}
	return x.farBit(i)
}

//go:noinline
func (x Int) farBit(i int) uint {
	if words := asWords(x.long); uint(i)/64 < uint(len(words)) && i >= 0 {
		return uint(words[i/64]>>(i%64)) & 1
	}
	if x.isShort() && uint(i) < u128.Bits {
		return uint(x.abs.NegIf(x.sign()).Rsh(uint(i)).Lo) & 1
	}
	var buf Buffer
	return uint(twos.Word(View(x, &buf), fault.BitIndex(i)) & 1)
}

// TrailingZeros returns the number of zero bits below the lowest one, or 0 for 0.
func (x Int) TrailingZeros() uint {
	if x.isShort() {
		return x.abs.TrailingZeros() % u128.Bits
	}
	if low := asWords(x.long)[0]; low != 0 {
		return uint(bits.TrailingZeros64(low))
	}
	return uint(twos.TrailingZeros(longView(x)))
}

// OnesCount returns the number of one bits in |x|.
func (x Int) OnesCount() (n int) {
	if x.isShort() {
		return bits.OnesCount64(x.abs.Lo) + bits.OnesCount64(x.abs.Hi)
	}
	for _, word := range asWords(x.long) {
		n += bits.OnesCount64(word ^ x.abs.Lo)
	}
	if x.Negative() { // adding 1 to the inverted bits clears a run of ones, and sets one
		return n - int(x.TrailingZeros()) + 1
	}
	return n
}

// Bitwise returns x op y.
func (w Naturals) Bitwise(x, y Nat, op vec.BitOp) Nat {
	if bothShort(x, y) {
		return Nat{short: u128.Uint{Lo: vec.Apply(op, x.short.Lo, y.short.Lo), Hi: vec.Apply(op, x.short.Hi, y.short.Hi)}}
	}
	return Integers(w).bitwiseLong(x.Int(), y.Int(), op).nat()
}

// Bitwise returns x op y.
func (w Integers) Bitwise(x, y Int, op vec.BitOp) Int {
	if bothShortSigned(x, y) {
		a, b := x.abs.NegIf(x.sign()), y.abs.NegIf(y.sign())
		z, sign := u128.Uint{Lo: vec.Apply(op, a.Lo, b.Lo), Hi: vec.Apply(op, a.Hi, b.Hi)}, vec.Apply(op, x.sign(), y.sign())
		if sign == 0 || !z.IsZero() { // else it is −2^128
			return SignedShort(z.NegIf(sign), sign)
		}
	}
	return w.bitwiseLong(x, y, op)
}

func (w Integers) bitwiseLong(x, y Int, op vec.BitOp) Int {
	if x.isMedium() && len(x.long) == len(y.long) {
		return bitwiseMedium(op, x, y)
	}
	return long(Width(w)).bitwise(op, x, y)
}

func (longhand[L]) bitwise(op vec.BitOp, x, y Int) Int {
	var xBuf, yBuf Buffer
	var z result
	a, b := viewOf[L](x, &xBuf), viewOf[L](y, &yBuf)
	return intIn(&z, twos.Bitwise(room[L](&z, twos.BitwiseLen(op, a, b)), op, a, b))
}

// Lsh returns x·2^n.
//
//go:noinline
func (w Naturals) Lsh(x Nat, n uint) Nat {
	if bothShort(x, x) && n <= u128.Bits {
		return Wide(x.short.Widened(n))
	}
	return Integers(w).Lsh(x.Int(), n).nat()
}

// Lsh returns x·2^n.
func (w Integers) Lsh(x Int, n uint) Int {
	if bothShortSigned(x, x) && n <= uint(u128.Bits-x.abs.BitLen()) {
		return Int{abs: x.abs.Lsh(n), long: x.long}
	}
	if n == 0 || x.IsZero() {
		return x
	}
	if x.isMedium() && n < 64 {
		return lshMedium(x, n)
	}
	return long(Width(w)).lsh(x, n)
}

func (longhand[L]) lsh(x Int, n uint) Int {
	var buf Buffer
	var z result
	a := viewOf[L](x, &buf)
	return intIn(&z, twos.Lsh(room[L](&z, twos.LshLen(a, n)), a, n))
}

// Rsh returns ⌊x/2^n⌋.
func (w Naturals) Rsh(x Nat, n uint) Nat {
	if bothShort(x, x) {
		return Nat{short: x.short.Rsh(n)}
	}
	return Integers(w).rshLong(x.Int(), n).nat()
}

// Rsh returns ⌊x/2^n⌋.
func (w Integers) Rsh(x Int, n uint) Int {
	if bothShortSigned(x, x) {
		// For a negative x that is −(⌊(|x| − 1)/2^n⌋ + 1).
		z, _ := x.abs.Sub(u128.Word(x.sign()))
		z, _ = z.Rsh(n).Add(u128.Word(x.sign()))
		return Int{abs: z, long: x.long}
	}
	return w.rshLong(x, n)
}

func (w Integers) rshLong(x Int, n uint) Int {
	if x.isMedium() && n-1 < 63 && len(x.long) > 8*(shortWords+1) { // so the result is long
		return rshMedium(x, n)
	}
	return long(Width(w)).rsh(x, n)
}

func (longhand[L]) rsh(x Int, n uint) Int {
	if n == 0 {
		return x
	}
	var buf Buffer
	var z result
	a := viewOf[L](x, &buf)
	whole, _ := nat.SplitBits[L](n)
	return intIn(&z, twos.Rsh(room[L](&z, max(len(a.Limbs)-whole, 0)), a, n))
}

// SetBit returns x with bit i set to b.
//
//go:noinline
func (w Naturals) SetBit(x Nat, i int, b uint) Nat { return Integers(w).SetBit(x.Int(), i, b).nat() }

// SetBit returns x with bit i set to b.
func (w Integers) SetBit(x Int, i int, b uint) Int {
	fault.CheckBit(b)
	if x.Bit(i) == b {
		return x
	}
	if bothShortSigned(x, x) && i < u128.Bits {
		return w.Bitwise(x, Int{abs: u128.Word(1).Lsh(uint(i))}, vec.Xor)
	}
	fault.CheckBits(uint64(i) + 1)
	return long(Width(w)).flipBit(x, uint(i))
}

func (longhand[L]) flipBit(x Int, i uint) Int {
	var buf Buffer
	var z result
	a := viewOf[L](x, &buf)
	at, _ := nat.SplitBits[L](i)
	return intIn(&z, twos.FlipBit(room[L](&z, max(len(a.Limbs), at+1)), a, i))
}

// LowBits returns x mod 2^n.
func (w Integers) LowBits(x Int, n uint) Nat {
	if bothShortSigned(x, x) && n <= u128.Bits {
		return Nat{short: x.abs.NegIf(x.sign()).LowBits(n)}
	}
	if !x.Negative() && n >= uint(x.BitLen()) {
		return x.nat()
	}
	return long(Width(w)).wrap(x, n, false).nat()
}

// Wrap returns x wrapped into a signed integer of n bits.
func (w Integers) Wrap(x Int, n uint) Int {
	switch {
	case n == 0:
		return Int{}
	case bothShortSigned(x, x) && n <= u128.Bits:
		v := x.abs.NegIf(x.sign())
		sign := v.Rsh(n-1).Lo & 1
		return SignedShort(v.NegIf(sign).LowBits(n), sign)
	case n > uint(x.signedLen()):
		return x
	}
	return long(Width(w)).wrap(x, n, x.Bit(int(n-1)) == 1)
}

func (longhand[L]) wrap(x Int, n uint, negative bool) Int {
	fault.CheckBits(uint64(n))
	var buf Buffer
	var z result
	var fill L
	if negative {
		fill = ^fill
	}
	whole, _ := nat.SplitBits[L](n)
	return intIn(&z, twos.Wrap(room[L](&z, whole+1), viewOf[L](x, &buf), n, fill))
}
