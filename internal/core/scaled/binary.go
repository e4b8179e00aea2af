package scaled

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/binfloat"
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// This file passes binary numbers to package binfloat. A long mantissa is stored as that package wants it, so the
// result is written once, in the words that the value keeps.

type number = binfloat.Number[uint64]

// top returns the exponent above the leading bit of a binary x.
func (x Float) top() int64 { return x.Exp() + int64(x.mant.PaddedBitLen()) }

// Numbers are filled in place, since a copy of one would stall the processor.

// loadLong sets z to a long x.
func loadLong(z *number, x Float) {
	words, size := x.mant.PaddedWords()
	z.Mant, z.Exp, z.Neg = words, x.packed>>1+size, x.packed&1 != 0
}

// load sets z to x ≠ 0, and returns what to set its Mant to. That is in buf for a short x.
func load(z *number, buf *integer.Buffer, x Float) []uint64 {
	m, short := x.mant.Short()
	if !short {
		loadLong(z, x)
		return z.Mant
	}
	size := m.BitLen()
	m = m.Lsh(uint(u128.Bits - size))
	buf[0], buf[1], z.Exp, z.Neg = m.Lo, m.Hi, x.Exp()+int64(size), x.Negative()
	return buf[1-(size-1)/64%2:]
}

// room returns the words for a result of at most so many bits, and their owner. A short result is made in buf.
func room(buf *integer.Buffer, size int64) (integer.Compact, []uint64) {
	if size <= u128.Bits {
		return integer.Compact{}, buf[:uint64(size+63)/64]
	}
	return integer.NewCompact(int(uint64(size+63) / 64))
}

// stored returns a result z ≠ 0, whose words are from room.
func stored(owner integer.Compact, z *number) Float {
	size := 64*len(z.Mant) - bits.TrailingZeros64(z.Mant[0])
	if z.Mant[0] == 0 || size <= u128.Bits {
		return storedShorter(owner, z)
	}
	return assemble(SignOf(z.Neg), owner.Padded(size), z.Exp-int64(size))
}

// storedShorter is for a result that is short, or does not need all its words. It keeps alive few more than it needs.
func storedShorter(owner integer.Compact, z *number) Float {
	used := z.Mant
	for used[0] == 0 {
		used = used[1:]
	}
	zeros := uint(bits.TrailingZeros64(used[0]))
	size := 64*len(used) - int(zeros)
	switch unused := len(z.Mant) - len(used); {
	case size <= u128.Bits:
		odd := u128.Uint{Lo: nat.Word(used, zeros), Hi: nat.Word(used, zeros+64)}
		return assemble(SignOf(z.Neg), integer.ShortCompact(odd), z.Exp-int64(size))
	case unused > 1+len(used)/8:
		var words []uint64
		owner, words = integer.NewCompact(len(used))
		vec.Copy(words, used)
	default:
		owner.DropLow(unused)
	}
	return assemble(SignOf(z.Neg), owner.Padded(size), z.Exp-int64(size))
}

// roundBinary returns ±m × 2^exp to prec bits. With `sticky`, m must have more, unless the mode is ToZero.
func roundBinary(sign Form, m []uint64, exp int64, sticky bool, prec int, mode Mode) (z Float, exact bool) {
	if m = nat.Norm(m); len(m) == 0 {
		return Special(sign), !sticky
	}
	var buf integer.Buffer
	size := nat.BitLen(m)
	if !sticky {
		size -= nat.TrailingZeros(m)
	}
	owner, words := room(&buf, int64(min(size, prec)))
	result := number{Mant: words, Neg: sign == Minus}
	side := binfloat.Round(&result, m, exp, sticky, prec, binfloat.Mode(mode))
	return stored(owner, &result), side == binfloat.Exact
}

// addBinary is Add for an x whose exponent is not below that of y.
func addBinary(x, y Float, prec int, mode Mode) (z Float, exact bool) {
	var bufs [3]integer.Buffer
	var a, b, sum number
	switch {
	case !x.IsShort() && !y.IsShort():
		loadLong(&a, x)
		loadLong(&b, y)
	case x.mant.IsZero() && y.mant.IsZero() && x.SignBit() != y.SignBit():
		return Binary.Cancelled(0, mode), true
	case x.mant.IsZero() && y.mant.IsZero():
		return Special(x.SignBit()), true
	case x.mant.IsZero():
		return Binary.Round(y, prec, mode)
	case y.mant.IsZero():
		return Binary.Round(x, prec, mode)
	default:
		a.Mant, b.Mant = load(&a, &bufs[0], x), load(&b, &bufs[1], y)
	}
	if prec == Unlimited && x.Exp()-b.Exp > digits.MaxGap {
		panic(errGap)
	}
	var owner integer.Compact
	owner, sum.Mant = room(&bufs[2], min(int64(prec), max(a.Exp, b.Exp)+1-y.Exp()))
	side := binfloat.Add(&sum, &a, &b, prec, binfloat.Mode(mode))
	if len(sum.Mant) == 0 {
		return Binary.Cancelled(0, mode), true
	}
	return stored(owner, &sum), side == binfloat.Exact
}

func mulBinary(x, y Float, prec int, mode Mode) (z Float, exact bool) {
	var bufs [3]integer.Buffer
	var a, b, product number
	switch {
	case !x.IsShort() && !y.IsShort():
		loadLong(&a, x)
		loadLong(&b, y)
	case x.mant.IsZero() || y.mant.IsZero():
		return Special(x.SignBit() ^ y.SignBit()), true
	default:
		a.Mant, b.Mant = load(&a, &bufs[0], x), load(&b, &bufs[1], y)
	}
	var owner integer.Compact
	owner, product.Mant = room(&bufs[2], min(int64(prec), a.Exp-x.Exp()+b.Exp-y.Exp()))
	side := binfloat.Mul(&product, &a, &b, prec, binfloat.Mode(mode))
	return stored(owner, &product), side == binfloat.Exact
}

// divBinary is Div for operands that are not zero.
func divBinary(x, y Float, prec int, mode Mode) (z Float, exact bool) {
	var bufs [3]integer.Buffer
	var a, b, quotient number
	var owner integer.Compact
	a.Mant, b.Mant = load(&a, &bufs[0], x), load(&b, &bufs[1], y)
	owner, quotient.Mant = room(&bufs[2], int64(prec))
	side := binfloat.Div(&quotient, &a, &b, prec, binfloat.Mode(mode))
	return stored(owner, &quotient), side == binfloat.Exact
}

func divBinaryAt(x, y Float, exp int64, mode Mode) (z Float, exact bool) {
	if x.mant.IsZero() {
		return x.NegIf(y.SignBit()), true
	}
	kept := x.top() - y.top() - exp
	if cmpBinary(Binary.Scale(x, -x.top()), Binary.Scale(y, -y.top())) >= 0 {
		kept++
	}
	if kept > 0 {
		return Binary.Div(x, y, int(kept), mode)
	}
	z, exact = Binary.Div(x, y, 1, ToZero)
	return roundBinaryAt(Binary.WithSticky(z, 1, exact), exp, mode)
}

// sqrtBinary is Sqrt for x ≠ 0.
func sqrtBinary(x Float, prec int, mode Mode) (z Float, exact bool) {
	var bufs [2]integer.Buffer
	var a, root number
	var owner integer.Compact
	a.Mant = load(&a, &bufs[0], x)
	owner, root.Mant = room(&bufs[1], int64(prec))
	side := binfloat.Sqrt(&root, &a, prec, binfloat.Mode(mode))
	return stored(owner, &root), side == binfloat.Exact
}

// fusedBinary returns x·y + u·v, for operands that are not zero. A nil v stands for 1.
func fusedBinary(x, y, u Float, v *Float, prec int, mode Mode) (z Float, exact bool) {
	var bufs [5]integer.Buffer
	var a, b, c, d, sum number
	var owner integer.Compact
	a.Mant, b.Mant, c.Mant = load(&a, &bufs[0], x), load(&b, &bufs[1], y), load(&c, &bufs[2], u)
	factor, low := (*number)(nil), u.Exp()
	if v != nil {
		d.Mant, factor, low = load(&d, &bufs[3], *v), &d, low+v.Exp()
	}
	owner, sum.Mant = room(&bufs[4], min(int64(prec), max(a.Exp+b.Exp, c.Exp+d.Exp)+1-min(x.Exp()+y.Exp(), low)))
	side := binfloat.SumOfProducts(&sum, &a, &b, &c, factor, prec, binfloat.Mode(mode))
	if len(sum.Mant) == 0 {
		return Binary.Cancelled(0, mode), true
	}
	return stored(owner, &sum), side == binfloat.Exact
}

// roundBinaryAt is RoundAt for an x that has bits below 2^exp.
func roundBinaryAt(x Float, exp int64, mode Mode) (z Float, exact bool) {
	kept, t := x.top()-exp, belowHalf
	switch {
	case x.mant.IsZero():
		return x, true
	case kept > 0:
		return Binary.Round(x, int(kept), mode)
	case kept == 0:
		t = half.with(Binary.Digits(x) > 1)
	}
	if mode.increment(x.SignBit(), t, 0) == 0 {
		return Special(x.SignBit()), false
	}
	return Unit(exp).WithSign(x.SignBit()), false
}
