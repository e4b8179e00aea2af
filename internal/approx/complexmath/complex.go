// Package complexmath rounds each part of a complex function correctly.
//
// A function first settles the operands that are not finite or lie on an axis. For the rest it has one formula, which is written for
// any kind of real number, and is tried on three: balls of two words, then long balls, and then expansions at rising precision. Those
// last find the parts that are exact, or negligibly near to that, so no function needs a list of them.
package complexmath

import (
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
)

// number is a real value of either base.
type number = scaled.Float

// A Complex is Re + i·Im.
type Complex struct{ Re, Im number }

// NaN returns the number with two such parts.
func NaN() Complex { return Complex{scaled.NaN(), scaled.NaN()} }

// IsInf reports whether a part is infinite, whatever the other.
func (z Complex) IsInf() bool { return z.Re.IsInf() || z.Im.IsInf() }

// IsNaN reports whether a part is NaN, and none is infinite.
func (z Complex) IsNaN() bool { return !z.IsInf() && !z.IsFinite() }

// IsFinite reports whether both parts are.
func (z Complex) IsFinite() bool { return z.Re.IsFinite() && z.Im.IsFinite() }

// IsZero reports whether both parts are.
func (z Complex) IsZero() bool { return z.Re.IsZero() && z.Im.IsZero() }

// Conj returns Re − i·Im.
func (z Complex) Conj() Complex { return Complex{z.Re, z.Im.Neg()} }

// Neg returns −z.
func (z Complex) Neg() Complex { return Complex{z.Re.Neg(), z.Im.Neg()} }

// swapped returns Im + i·Re. An odd function such as sin is its hyperbolic kin between two swaps.
func (z Complex) swapped() Complex { return Complex{z.Im, z.Re} }

func (z Complex) onAxis() bool { return z.Re.IsZero() || z.Im.IsZero() }

// Round rounds each part.
func Round(c ziv.Evaluator, op string, z Complex) Complex {
	return Complex{c.Round(op, z.Re), c.Round(op, z.Im)}
}

// length returns the bits of the mantissas.
func length(operands ...Complex) (bits int64) {
	for _, z := range operands {
		bits += int64(z.Re.BitLen() + z.Im.BitLen())
	}
	return bits
}

// gap returns the bits between the sizes of the parts, roughly.
func gap(c ziv.Evaluator, z Complex) int64 {
	if z.onAxis() {
		return 0
	}
	return int64(integer.Abs(c.Top(z.Re) - c.Top(z.Im)))
}

// reach returns a gap up to which it costs no more than a few products to work with all the digits between.
func reach(c ziv.Evaluator, operands ...Complex) int64 {
	return 2*(int64(float64(c.Prec)*c.BitsPerDigit())+length(operands...)) + 128
}

// withSign returns ±f(x), rounded as the whole, for f ≥ 0.
func withSign[T number | Complex](c ziv.Evaluator, sign scaled.Form, f func(c ziv.Evaluator, x T) number, x T) number {
	if sign == scaled.Minus && (c.Mode == scaled.ToNegativeInf || c.Mode == scaled.ToPositiveInf) {
		defer func(mode scaled.Mode) { c.Mode = mode }(c.Mode)
		c.Mode = scaled.ToNegativeInf + scaled.ToPositiveInf - c.Mode
	}
	z := f(c, x)
	if z.IsNaN() { // which has no sign
		return z
	}
	return z.WithSign(sign)
}

func half(c ziv.Evaluator, x number) number {
	z, _ := c.Base.Div(x, c.Base.FromInt64(2), c.Base.Digits(x)+1, scaled.ToZero)
	return z
}
