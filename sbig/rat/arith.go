package rat

import (
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/sbig"
)

// Sums and products follow Henrici (see Knuth, 4.5.1): since the operands are in lowest terms, GCDs of
// their parts do the work of one on the far longer result.

// Neg returns −x.
func (x Rat) Neg() Rat { return Rat{x.num.Neg(), x.den} }

// Abs returns |x|.
func (x Rat) Abs() Rat { return Rat{x.num.Abs(), x.den} }

// Inv returns 1/x.
func (x Rat) Inv() Rat {
	switch x.Sign() {
	case 0:
		panic(fault.ErrDivByZero)
	case 1:
		return lowest(x.Denom(), x.num)
	}
	return lowest(x.Denom().Neg(), x.num.Neg())
}

// Add returns x + y.
func (x Rat) Add(y Rat) (z Rat) {
	u, xShort := x.short()
	v, yShort := y.short()
	if xShort && yShort {
		z.num, z.den = u.add(v)
		return z
	}
	return x.combine(y, sbig.Int.Add)
}

// Sub returns x − y.
func (x Rat) Sub(y Rat) (z Rat) {
	u, xShort := x.short()
	v, yShort := y.short()
	if xShort && yShort {
		v.sign ^= 1
		z.num, z.den = u.add(v)
		return z
	}
	return x.combine(y, sbig.Int.Sub)
}

// combine returns a/b ± c/d. With g = gcd(b, d) that is t/(b·d/g), where t = a·(d/g) ± c·(b/g). Now t
// is coprime to b/g and to d/g, so only a factor of g can cancel.
func (x Rat) combine(y Rat, op func(s, t sbig.Int) sbig.Int) Rat {
	b, d := x.Denom(), y.Denom()
	g := b.GCD(d)
	b = over(b, g)
	t := op(times(x.num, over(d, g)), times(y.num, b))
	if !isOne(g) {
		common := t.GCD(g)
		t, d = over(t, common), over(d, common)
	}
	return lowest(t, times(b, d))
}

// times returns m·n, without a copy if either is 1.
func times(m, n sbig.Int) sbig.Int {
	switch {
	case isOne(n):
		return m
	case isOne(m):
		return n
	}
	return m.Mul(n)
}

// Mul returns x·y.
func (x Rat) Mul(y Rat) (z Rat) {
	u, xShort := x.short()
	v, yShort := y.short()
	if xShort && yShort {
		z.num, z.den = u.mul(v)
		return z
	}
	// Each numerator can share a factor only with the other's denominator.
	b, d := x.Denom(), y.Denom()
	g, h := x.num.GCD(d), y.num.GCD(b)
	return lowest(times(over(x.num, g), over(y.num, h)), times(over(b, h), over(d, g)))
}

// Div returns x/y.
func (x Rat) Div(y Rat) (z Rat) {
	u, xShort := x.short()
	v, yShort := y.short()
	if xShort && yShort && v.num != 0 {
		z.num, z.den = u.mul(short{v.den, v.num, v.sign})
		return z
	}
	return x.Mul(y.Inv())
}

// Pow returns x^n, with 0^0 = 1. It needs no GCD. It panics as [sbig.SBig.Pow] does.
func (x Rat) Pow(n int64) Rat {
	if n < 0 {
		x = x.Inv()
	}
	// If either part is too long, the longer fails before any work is done.
	count := integer.Abs(n)
	if x.num.CmpAbs(x.den) > 0 {
		num := x.num.Pow(count)
		return lowest(num, x.Denom().Pow(count))
	}
	den := x.Denom().Pow(count)
	return lowest(x.num.Pow(count), den)
}

// Sum returns the sum of the terms, which is 0 if there are none. It adds each half of the terms separately. With many
// different denominators, that is far faster than adding one term at a time.
func Sum(terms ...Rat) Rat {
	switch len(terms) {
	case 0:
		return Rat{}
	case 1:
		return terms[0]
	}
	half := len(terms) / 2
	return Sum(terms[:half]...).Add(Sum(terms[half:]...))
}
