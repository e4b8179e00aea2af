package scaled

import (
	"cmp"

	"github.com/bignum/bignum/internal/algorithm/binfloat"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
)

// Cmp returns −1, 0 or +1 as any x is less than, equal to or greater than any y. The two zeros are
// equal. NaN is less than any number, and equal to itself.
func (b Base) Cmp(x, y Float) int {
	// Equal exponents and forms are one comparison.
	m, xShort := x.mant.Short()
	n, yShort := y.mant.Short()
	if x.packed == y.packed && xShort && yShort {
		return m.Cmp(n) * (1 - 2*int(x.SignBit()))
	}
	if !x.IsFinite() || !y.IsFinite() || x.SignBit() != y.SignBit() {
		return cmp.Compare(x.rank(), y.rank())
	}
	direction := 1 - 2*int(x.SignBit())
	if b == Binary {
		return direction * cmpBinary(x, y)
	}
	if x.packed < y.packed {
		x, y, m, n, direction = y, x, n, m, -direction
	}
	if high, fits := m.Scaled(uint64(x.Exp() - y.Exp())); fits && xShort && yShort {
		return direction * high.Cmp(n)
	}
	return direction * b.cmpLong(x, y)
}

// cmpBinary compares magnitudes.
func cmpBinary(x, y Float) int {
	if x.mant.IsZero() || y.mant.IsZero() {
		return cmp.Compare(x.mant.PaddedBitLen(), y.mant.PaddedBitLen())
	}
	if x.top() != y.top() {
		return cmp.Compare(x.top(), y.top())
	}
	var xBuf, yBuf integer.Buffer
	var a, b number
	a.Mant, b.Mant = load(&a, &xBuf, x), load(&b, &yBuf, y)
	return binfloat.CmpAbs(&a, &b)
}

// cmpLong compares the magnitudes of decimals, for an x whose exponent is not below that of y.
func (b Base) cmpLong(x, y Float) int {
	if x.Exp() == y.Exp() || x.IsZero() || y.IsZero() {
		return x.Mant().Cmp(y.Mant())
	}
	if high, ok := b.widened(x, x.Exp()-y.Exp()); ok && y.IsShort() {
		low, _ := y.mant.Short()
		return cmp.Or(int(high.Hi.Nonzero()), high.Lo.Cmp(low))
	}
	if order := cmp.Compare(b.LeadingExp(x), b.LeadingExp(y)); order != 0 {
		return order
	}
	var xBuf, yBuf integer.Buffer
	var s nat.Stack
	defer s.Free()
	return nat.Cmp(b.scaledUp(&s, x.limbs(&xBuf), x.Exp()-y.Exp()), y.limbs(&yBuf))
}

// rank orders the classes NaN, −Inf, negative, zero, positive and +Inf.
func (x Float) rank() int {
	switch {
	case x.IsNaN():
		return -3
	case x.IsInf():
		return 2 * x.Sign()
	}
	return x.Sign()
}

// CmpAbs compares |x| with |y|.
//
//go:noinline
func (b Base) CmpAbs(x, y Float) int { return b.Cmp(x.Abs(), y.Abs()) }
