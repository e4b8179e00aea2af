package big

import (
	"cmp"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/core/inplace"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// An operand need not be in lowest terms, since Num and Denom let a caller set its parts. So each result takes
// a GCD of its own, where package rat gets by with shorter ones.

var wordOne = []word{1}

// parts returns the magnitudes of the numerator and denominator, for reading only.
func (x *Rat) parts() (num, den []word) {
	if x.IsInt() {
		return x.Num().words(), wordOne
	}
	return x.Num().words(), x.Denom().words()
}

// ownDenom returns the denominator that z keeps, which a zero value lacks until it is set.
func (z *Rat) ownDenom() *Int {
	if z.IsInt() {
		z.Set(z)
	}
	return z.Denom()
}

// spare moves each part of z to new storage if it holds a part of x or y, and has less than the capacity with
// which math/big would work there. The caller must have read the operands' words and signs.
func (z *Rat) spare(x, y *Rat, numNeeds, denNeeds int) {
	z.spareParts(numNeeds, denNeeds, x.Num(), x.Denom(), y.Num(), y.Denom())
}

func (z *Rat) spareParts(numNeeds, denNeeds int, operands ...*Int) {
	num, den := z.Num(), z.Denom()
	moveNum := cap(num.words()) < numNeeds && num.shares(operands...)
	if cap(den.words()) < denNeeds && den.shares(operands...) {
		den.keepPositive(inplace.Fresh(denNeeds))
	}
	if moveNum {
		num.keepPositive(inplace.Fresh(numNeeds))
	}
}

// setShort sets z = ±num/den in lowest terms, for den ≠ 0.
func (z *Rat) setShort(num, den u128.Uint, negative bool) *Rat {
	if one := u128.Word(1); den != one {
		if g := theory.GCD128(num, den); g != one {
			num, _ = num.DivMod(g)
			den, _ = den.DivMod(g)
		}
	}
	z.Num().setPair(num, negative)
	z.ownDenom().setPair(den, false)
	return z
}

// setLong is setShort for any length. The parts must not be z's own.
func setLong(z *Rat, s *nat.Stack, num, den []word, negative bool) *Rat {
	if nat.BitLen(den) > 1 {
		if g := theory.GCD(s, num, den); nat.BitLen(g) > 1 {
			num, den = nat.Quotient(s, num, g), nat.Quotient(s, den, g)
		}
	}
	z.Num().assign(num, negative)
	z.ownDenom().assign(den, false)
	return z
}

// NewRat returns a new Rat with the value a/b. It panics if b is 0.
func NewRat(a, b int64) *Rat { return new(Rat).SetFrac64(a, b) }

// SetFrac64 sets z = a/b. It panics if b is 0.
func (z *Rat) SetFrac64(a, b int64) *Rat {
	checkDivisor(b == 0)
	return z.setShort(u128.Word(integer.Abs(a)), u128.Word(integer.Abs(b)), a < 0 != (b < 0))
}

// SetFrac sets z = a/b. It panics if b is 0.
func (z *Rat) SetFrac(a, b *Int) *Rat {
	num, den, negative := a.words(), b.words(), a.negative() != b.negative()
	checkDivisor(len(den) == 0)
	longer := max(len(num), len(den))
	if longer > pairWords && inplace.GCDIsTheirs(longer) {
		return RatFromStd(z.Std().SetFrac(a.Std(), b.Std()))
	}
	if z.spareParts(len(num), len(den), a, b); longer <= pairWords {
		return z.setShort(nat.Pair(num), nat.Pair(den), negative)
	}
	var s nat.Stack
	defer s.Free()
	return setLong(z, &s, nat.Copy(&s, num), nat.Copy(&s, den), negative)
}

// product returns x·y, for operands of at most 64 bits.
func product(x, y []word) u128.Uint { return u128.Product(nat.Pair(x).Lo, nat.Pair(y).Lo) }

func longest(a, b, c, d []word) int { return max(len(a), len(b), len(c), len(d)) }

// Mul sets z = x·y.
func (z *Rat) Mul(x, y *Rat) *Rat {
	if x == y { // as in math/big, a square is taken to be in lowest terms
		z.Num().Mul(x.Num(), x.Num())
		z.ownDenom().Mul(x.Denom(), x.Denom())
		return z
	}
	a, b := x.parts()
	c, d := y.parts()
	if inplace.GCDIsTheirs(longest(a, b, c, d)) {
		return RatFromStd(z.Std().Mul(x.Std(), y.Std()))
	}
	negative := x.Sign()*y.Sign() < 0
	z.spare(x, y, inplace.ProductNeeds(a, c), inplace.ProductNeeds(b, d))
	return z.setProduct(a, b, c, d, negative)
}

// Quo sets z = x/y. It panics if y is 0.
func (z *Rat) Quo(x, y *Rat) *Rat {
	a, b := x.parts()
	c, d := y.parts()
	if len(c) == 0 || inplace.GCDIsTheirs(longest(a, b, c, d)) {
		return RatFromStd(z.Std().Quo(x.Std(), y.Std()))
	}
	negative := x.Sign()*y.Sign() < 0
	z.spare(x, y, inplace.NeverInPlace, inplace.NeverInPlace)
	return z.setProduct(a, b, d, c, negative)
}

// setProduct sets z = ±(a/b)·(c/d).
func (z *Rat) setProduct(a, b, c, d []word, negative bool) *Rat {
	if longest(a, b, c, d) <= pairWords/2 {
		return z.setShort(product(a, c), product(b, d), negative)
	}
	var s nat.Stack
	defer s.Free()
	return setLong(z, &s, nat.Product(&s, a, c), nat.Product(&s, b, d), negative)
}

// Add sets z = x + y.
func (z *Rat) Add(x, y *Rat) *Rat { return z.setSum(x, y, false) }

// Sub sets z = x − y.
func (z *Rat) Sub(x, y *Rat) *Rat { return z.setSum(x, y, true) }

func (z *Rat) setSum(x, y *Rat, subtract bool) *Rat {
	a, b := x.parts()
	c, d := y.parts()
	negative := x.Sign() < 0
	opposed := negative != (y.Sign() < 0) != subtract
	n := longest(a, b, c, d)
	switch {
	case inplace.GCDIsTheirs(n) && subtract:
		return RatFromStd(z.Std().Sub(x.Std(), y.Std()))
	case inplace.GCDIsTheirs(n):
		return RatFromStd(z.Std().Add(x.Std(), y.Std()))
	}
	z.spare(x, y, max(len(a)+len(d), len(c)+len(b))+1, inplace.ProductNeeds(b, d))
	switch {
	case n <= pairWords/2 && opposed:
		difference, borrow := product(a, d).Sub(product(c, b))
		return z.setShort(difference.NegIf(borrow), product(b, d), negative != (borrow == 1))
	case n <= pairWords/2:
		if sum, carry := product(a, d).Add(product(c, b)); carry == 0 {
			return z.setShort(sum, product(b, d), negative)
		}
	}
	var s nat.Stack
	defer s.Free()
	left, right, den := nat.Product(&s, a, d), nat.Product(&s, c, b), nat.Product(&s, b, d)
	switch {
	case !opposed:
		return setLong(z, &s, nat.Sum(&s, left, right), den, negative)
	case nat.Cmp(left, right) < 0:
		return setLong(z, &s, nat.Difference(&s, right, left), den, !negative)
	}
	return setLong(z, &s, nat.Difference(&s, left, right), den, negative)
}

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y.
func (x *Rat) Cmp(y *Rat) int {
	sign := x.Sign()
	if sign != y.Sign() || sign == 0 {
		return cmp.Compare(sign, y.Sign())
	}
	a, b := x.parts()
	c, d := y.parts()
	switch n := longest(a, b, c, d); {
	case n <= pairWords/2:
		return sign * product(a, d).Cmp(product(c, b))
	case n > maxWords || inplace.Theirs.Product.Holds(n):
		return x.Std().Cmp(y.Std())
	}
	// A product of m and n bits has m + n of them, or one fewer.
	if excess := nat.BitLen(a) + nat.BitLen(d) - nat.BitLen(c) - nat.BitLen(b); excess < -1 || excess > 1 {
		return sign * cmp.Compare(excess, 0)
	}
	var s nat.Stack
	defer s.Free()
	return sign * nat.Cmp(nat.Product(&s, a, d), nat.Product(&s, c, b))
}
