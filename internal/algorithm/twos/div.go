package twos

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A Rounding says which way a quotient goes when the division is not exact.
type Rounding uint8

// The roundings, with the sign that each gives the remainder.
const (
	Truncated Rounding = iota // that of the dividend
	Euclidean                 // never negative
	Floored                   // that of the divisor
)

// AwayFromZero reports whether an inexact quotient grows in magnitude.
func (r Rounding) AwayFromZero(xNegative, yNegative bool) bool {
	return r == Euclidean && xNegative || r == Floored && xNegative != yNegative
}

// Magnitude returns |x|, which is either x's own limbs or on the stack.
func Magnitude[L limb.Type](s *nat.Stack, x Int[L]) []L {
	if x.Fill == 0 {
		return x.Limbs
	}
	return Neg(nat.Take[L](s, len(x.Limbs)+1), x).Limbs
}

// Signed returns ±z, in place.
func Signed[L limb.Type](z []L, negative bool) Int[L] {
	if x := Norm(z, 0); !negative || len(x.Limbs) == 0 {
		return x
	}
	vec.Neg(z, z)
	return Norm(z, ^L(0))
}

// QuotientLen returns the room for a quotient. It allows for a magnitude one limb longer than
// x's limbs, or for a carry from rounding.
func QuotientLen[L limb.Type](x, y Int[L]) int { return max(len(x.Limbs)-len(y.Limbs), 0) + 2 }

// DivMod returns the quotient and remainder of x by y ≠ 0, in q of QuotientLen limbs and r of one
// more than y. Both lie apart from x and y.
func DivMod[L limb.Type](s *nat.Stack, q, r []L, x, y Int[L], rounding Rounding) (quotient, rest Int[L]) {
	a, b := Magnitude(s, x), Magnitude(s, y)
	r[len(r)-1] = 0
	n := max(len(a)-len(b)+1, 0)
	vec.Clear(q[n:])
	if n == 0 {
		nat.Assign(r, a)
	} else {
		nat.DivModTo(s, q[:n], r[:len(b)], a, b)
	}
	negative := x.Fill != 0
	if rounding.AwayFromZero(negative, y.Fill != 0) && len(nat.Norm(r)) > 0 {
		vec.Inc(q, 1)
		vec.Sub(r[:len(b)], b, r)
		negative = !negative
	}
	return Signed(q, x.Fill != y.Fill), Signed(r, negative)
}

// Div returns the quotient of DivMod, without the work of a remainder. Rounding
// away from zero is ⌊(a − 1)/b⌋ + 1, for magnitudes a > 0 and b.
func Div[L limb.Type](s *nat.Stack, q []L, x, y Int[L], rounding Rounding) Int[L] {
	a, b := Magnitude(s, x), Magnitude(s, y)
	away := len(a) > 0 && rounding.AwayFromZero(x.Fill != 0, y.Fill != 0)
	if away {
		a = nat.Difference(s, a, []L{1})
	}
	n := max(len(a)-len(b)+1, 0)
	vec.Clear(q[n:])
	if n > 0 {
		nat.DivTo(s, q[:n], a, b)
	}
	if away {
		vec.Inc(q, 1)
	}
	return Signed(q, x.Fill != y.Fill)
}

// DivLimb returns x/y or its negation, for an unsigned limb y ≠ 0, and |x| mod y. An inexact quotient
// goes towards zero, or away from it. z needs room for NegLen limbs, and may be x.
func DivLimb[L limb.Type](z []L, x Int[L], y L, negate, away bool) (q Int[L], rest L) {
	if x.Fill != 0 {
		x, negate = Neg(z, x), !negate
	}
	z = z[:len(x.Limbs)]
	rest = nat.DivLimb(z, x.Limbs, y)
	if away && rest != 0 {
		vec.Inc(z, 1) // y ≥ 2, so this fits
	}
	return Signed(z, negate), rest
}
