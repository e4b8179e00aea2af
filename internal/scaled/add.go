package scaled

import (
	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/u128"
)

// Add returns x + y to prec digits. Operands that cancel give +0, or −0 under ToNegativeInf. At an
// Unlimited precision it panics if more than 10,000,000 digits lie between the two.
func (b Base) Add(x, y Float, prec int, mode Mode) (z Float, exact bool) {
	if x.Exp() < y.Exp() {
		x, y = y, x
	}
	high, ok := b.widened(x, x.Exp()-y.Exp())
	low, short := y.mant.Short()
	if !ok || !short {
		return b.addLong(x, y, prec, mode)
	}
	if x.SignBit() == y.SignBit() {
		return b.roundWide(x.SignBit(), high.Add(low), y.Exp(), false, prec, mode)
	}
	m, below := high.Distance(low)
	if m == (u128.Wide{}) {
		return b.cancelled(y.Exp(), mode), true
	}
	return b.roundWide(x.SignBit()^Form(below), m, y.Exp(), false, prec, mode)
}

func (b Base) cancelled(exp int64, mode Mode) Float {
	return b.Zero(SignOf(mode == ToNegativeInf), exp)
}

// nearGap is a difference of exponents that is always cheap to align.
const nearGap = 64

// addLong is Add for an x whose exponent is not below that of y.
func (b Base) addLong(x, y Float, prec int, mode Mode) (z Float, exact bool) {
	if x.Exp()-y.Exp() > nearGap {
		y = b.standIn(x, y, prec)
	}
	var xBuf, yBuf integer.Buffer
	var s nat.Stack
	defer s.Free()
	high, low := b.scaledUp(&s, x.limbs(&xBuf), x.Exp()-y.Exp()), y.limbs(&yBuf)
	if x.SignBit() == y.SignBit() {
		return b.round(&s, x.SignBit(), nat.Sum(&s, high, low), y.Exp(), false, prec, mode)
	}
	switch nat.Cmp(high, low) {
	case 1:
		return b.round(&s, x.SignBit(), nat.Difference(&s, high, low), y.Exp(), false, prec, mode)
	case -1:
		return b.round(&s, y.SignBit(), nat.Difference(&s, low, high), y.Exp(), false, prec, mode)
	}
	return b.cancelled(y.Exp(), mode), true
}

// standIn returns the operand with the lower exponent, or one near enough to align
// cheaply that rounds the sum the same way. It need not be in its one form.
func (b Base) standIn(high, low Float, prec int) Float {
	switch {
	case high.IsZero():
		return low
	case low.IsZero() && b == Binary:
		return assemble(low.SignBit(), low.mant, high.Exp())
	}
	lowEnd := low.Exp() + int64(b.Digits(low))
	if prec == Unlimited {
		if high.Exp()-lowEnd > digits.MaxGap {
			panic(errGap)
		}
		return low
	}
	// Every rounding boundary, even after a borrow, is a multiple of b^floor, and so
	// is the high operand. Anything below that only says which side the sum is on.
	floor := min(high.Exp(), high.Exp()+int64(b.Digits(high))-int64(prec)-2)
	switch {
	case lowEnd > floor:
		return low
	case low.IsZero():
		return assemble(low.SignBit(), low.mant, max(floor-1, low.Exp()))
	}
	return Unit(floor - 1).WithSign(low.SignBit())
}
