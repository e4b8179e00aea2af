package big

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/core/inplace"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// Mul sets z = x·y.
func (z *Int) Mul(x, y *Int) *Int {
	product, ok := inplace.Mul(z.words(), x.words(), y.words())
	switch {
	case !ok:
		return IntFromStd(z.Std().Mul(x.Std(), y.Std()))
	case x.negative() != y.negative():
		return z.keep(product, true)
	}
	return z.keepPositive(product)
}

// pow sets z = x^y, for y ≥ 0.
func (z *Int) pow(x, y *Int) *Int {
	if x.BitLen() > 1 && y.Sign() > 0 {
		if power, ok := inplace.Pow(z.words(), x.words(), y.words()); ok {
			return z.keep(power, x.negative() && y.Bit(0) == 1)
		}
	}
	return IntFromStd(z.Std().Exp(x.Std(), y.Std(), nil))
}

// Sqrt sets z = ⌊√x⌋. It panics if x < 0.
func (z *Int) Sqrt(x *Int) *Int {
	if !x.negative() {
		if root, ok := inplace.Sqrt(z.words(), x.words()); ok {
			return z.keepPositive(root)
		}
	}
	return IntFromStd(z.Std().Sqrt(x.Std()))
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
		return z.keep(runningProduct(inplace.Room(z.words(), int(count)*bits.Len64(top)/wordBits+1), word(top), int(count)), negative)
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
