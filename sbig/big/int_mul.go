package big

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// maxScalarWords is the longer operand up to which no vector kernel would be chosen, and a square is no faster.
const maxScalarWords = 6

// Mul sets z = x·y.
func (z *Int) Mul(x, y *Int) *Int {
	a, b, room := x.words(), y.words(), z.words()
	if len(a) < len(b) {
		a, b = b, a
	}
	n := len(a) + len(b)
	if wordBits < 64 || len(b) == 0 || len(a) > maxScalarWords || n > cap(room) {
		return z.mul(x, y)
	}
	switch product := room[:n]; {
	case n == 2:
		hi, lo := bits.Mul64(uint64(a[0]), uint64(b[0]))
		product[0], product[1] = word(lo), word(hi)
	case len(b) == 1: // each word is read before it is written
		factor, carry := uint64(b[0]), uint64(0)
		for i, w := range a {
			hi, lo := bits.Mul64(uint64(w), factor)
			lo, c := bits.Add64(lo, carry, 0)
			product[i], carry = word(lo), hi+c
		}
		product[len(a)] = word(carry)
	case !vec.HasMulWords() || inStorage(room, a) || inStorage(room, b):
		return z.mul(x, y)
	case len(a) == 2:
		wide := u128.Uint{Lo: uint64(a[0]), Hi: uint64(a[1])}.Mul(u128.Uint{Lo: uint64(b[0]), Hi: uint64(b[1])})
		*(*[4]word)(product) = [4]word{word(wide.Lo.Lo), word(wide.Lo.Hi), word(wide.Hi.Lo), word(wide.Hi.Hi)}
	default:
		vec.MulWords(vec.Words(product), vec.Words(a), vec.Words(b))
	}
	if x.negative() != y.negative() {
		return z.keep(room[:n], true)
	}
	return z.keepPositive(room[:n])
}

// mul is Mul for any operands.
func (z *Int) mul(x, y *Int) *Int {
	a, b, negative := x.words(), y.words(), x.negative() != y.negative()
	if len(a) < len(b) {
		a, b = b, a
	}
	switch {
	case len(b) == 0:
		return z.keep(z.words()[:0], false)
	case theirs.product.holds(len(b)) || len(a) > maxWords:
		return IntFromStd(z.Std().Mul(x.Std(), y.Std()))
	}
	if own := z.words(); len(b) > 1 && (inStorage(own, a) || inStorage(own, b)) {
		z.vacate(neverInPlace)
	}
	product := z.room(len(a) + len(b))
	switch {
	case len(b) == 1:
		product[len(a)] = vec.MulLimb(product[:len(a)], a, b[0], 0)
	case len(product) <= nat.MaxDirectLen:
		nat.MulDirectly(product, a, b)
	default:
		nat.MulInto(product, a, b)
	}
	return z.keep(product, negative)
}

// pow sets z = x^y, for y ≥ 0.
func (z *Int) pow(x, y *Int) *Int {
	base, n, negative := x.words(), y.Uint64(), x.negative() && y.Bit(0) == 1
	size := float64(x.BitLen()) * float64(n)
	switch {
	case y.Sign() == 0 || x.BitLen() == 1:
		return z.setPair(u128.Word(1), negative)
	case x.Sign() == 0:
		return z.SetInt64(0)
	case !y.IsUint64() || size > maxWords*wordBits:
		return IntFromStd(z.Std().Exp(x.Std(), y.Std(), nil))
	case n == 1:
		return z.Set(x)
	case n == 2:
		return z.Mul(x, x)
	case size <= u128.Bits:
		power, _ := nat.Pair(base).Pow(n)
		return z.setPair(power, negative)
	case theirs.product.holds(int(size/wordBits) / 2):
		return IntFromStd(z.Std().Exp(x.Std(), y.Std(), nil))
	}
	var s nat.Stack
	defer s.Free()
	twos := x.TrailingZeroBits()
	if twos == 0 {
		return z.assign(nat.Power(&s, base, n), negative)
	}
	return z.assign(nat.ShiftedUp(&s, nat.Power(&s, nat.ShiftedDown(&s, base, twos), n), twos*uint(n)), negative)
}

// Sqrt sets z = ⌊√x⌋. It panics if x < 0.
func (z *Int) Sqrt(x *Int) *Int {
	square := x.words()
	switch {
	case x.negative() || len(square) > maxWords:
		return IntFromStd(z.Std().Sqrt(x.Std()))
	case z.shares(x):
		return z.adopt(new(Int).Sqrt(x))
	case len(square) <= pairWords:
		return z.SetUint64(nat.Pair(square).Sqrt())
	}
	var s nat.Stack
	root := z.room((len(square) + 1) / 2)
	nat.SqrtTo(&s, root, square)
	s.Free()
	return z.keep(root, false)
}

// maxRunningProduct is the count of factors up to which one at a time beats a tree.
const maxRunningProduct = 100

// MulRange sets z to the product of the integers from a to b, which is 1 if a > b.
func (z *Int) MulRange(a, b int64) *Int {
	if a > b || a <= 0 && b >= 0 {
		return IntFromStd(z.Std().MulRange(a, b))
	}
	top, count := max(integer.Abs(a), integer.Abs(b)), uint64(b-a)+1
	negative := a < 0 && count%2 == 1
	switch {
	case float64(count)*float64(bits.Len64(top)) > maxWords*wordBits:
		return IntFromStd(z.Std().MulRange(a, b))
	case count == 1:
		return z.SetInt64(a)
	case count <= maxRunningProduct && top <= uint64(^word(0)):
		return z.keep(runningProduct(z.room(int(count)*bits.Len64(top)/wordBits+1), word(top), int(count)), negative)
	case count+1 >= top:
		return z.assign(theory.Factorial[word](top), negative)
	}
	return z.assign(theory.FallingProduct[word](top, count), negative)
}

// runningProduct returns in z the product of so many numbers from top down, which it gathers several to a word.
func runningProduct(z []word, top word, count int) []word {
	z = append(z[:0], 1)
	for count > 0 {
		factor := top
		for count, top = count-1, top-1; count > 0 && limb.Len(factor)+limb.Len(top) <= wordBits; count, top = count-1, top-1 {
			factor *= top
		}
		if carry := vec.MulLimb(z, z, factor, 0); carry != 0 {
			z = append(z, carry)
		}
	}
	return z
}

// Binomial sets z to the number of ways to choose k of n things. That is 0 for k < 0, as in Go 1.27; the
// math/big of Go 1.26 gives 1.
func (z *Int) Binomial(n, k int64) *Int {
	if k < 0 || k > n {
		return z.SetInt64(0)
	}
	if min(float64(min(k, n-k))*64, float64(n)) > maxWords*wordBits {
		return IntFromStd(z.Std().Binomial(n, k))
	}
	return setNat(z, integer.Naturals(integer.Default).Binomial(uint64(n), uint64(k)), false)
}
