package scaled

import (
	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/u128"
	"github.com/bignum/bignum/internal/vec"
)

// Add returns x + y to prec digits. Operands that cancel give +0, or −0 under ToNegativeInf. At an
// Unlimited precision it panics if more than 10,000,000 digits lie between the two.
func (b Base) Add(x, y Float, prec int, mode Mode) (z Float, exact bool) {
	if x.Exp() < y.Exp() {
		x, y = y, x
	}
	m, xShort := x.mant.Short()
	n, yShort := y.mant.Short()
	if !xShort || !yShort || !tryShort {
		return b.addLong(x, y, prec, mode)
	}
	if b == Binary {
		return b.addWide(x, y, prec, mode)
	}
	// Most sums of decimals, such as prices, fit two words and need no rounding.
	m, fits := m.Scaled(uint64(x.Exp() - y.Exp()))
	sum, carry := m.Add(n)
	packed := y.packed
	if x.SignBit() != y.SignBit() {
		difference, borrow := n.Sub(m)
		sum, packed, carry = difference.NegIf(borrow), packed^int64(borrow), 0
		fits = fits && m != n
	}
	if fits && carry == 0 && holdsDigits(sum, prec) {
		return Float{mant: integer.ShortCompact(sum), packed: packed}, true
	}
	return b.addWide(x, y, prec, mode)
}

// addWide is Add for a short x whose exponent is not below that of the short y.
func (b Base) addWide(x, y Float, prec int, mode Mode) (z Float, exact bool) {
	high, ok := b.widened(x, x.Exp()-y.Exp())
	if !ok {
		return b.addLong(x, y, prec, mode)
	}
	low, _ := y.mant.Short()
	sign, m := x.SignBit(), high.Add(low)
	if sign != y.SignBit() {
		distance, below := high.Distance(low)
		if distance == (u128.Wide{}) {
			return b.cancelled(y.Exp(), mode), true
		}
		sign, m = sign^Form(below), distance
	}
	if b == Binary {
		return roundWideBinary(sign, m, y.Exp(), false, prec, mode)
	}
	return b.roundWide(sign, m, y.Exp(), false, prec, mode)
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
	a, c, gap := x.mant.Words(&xBuf), y.mant.Words(&yBuf), x.Exp()-y.Exp()
	if n := max(int64(len(a))+gap/64, int64(len(c))) + 1; b.isMedium(n) && len(a) > 0 {
		return addMedium(x.SignBit(), y.SignBit(), a, c, uint(gap), int(n), y.Exp(), prec, mode)
	}
	high, low, subtract := integer.AsLimbs[piece](a), integer.AsLimbs[piece](c), x.SignBit() != y.SignBit()
	var s nat.Stack
	defer s.Free()
	m, flip := accumulate(b.scaledWithRoom(&s, high, gap, len(low)), low, subtract)
	if len(m) == 0 && subtract {
		return b.cancelled(y.Exp(), mode), true
	}
	return b.round(&s, x.SignBit()^flip, m, y.Exp(), false, prec, mode)
}

// accumulate returns |z ± y| in z, which has room for it, and Minus if it changed sign.
func accumulate(z, y []piece, subtract bool) (m []piece, flip Form) {
	if n := len(y); !subtract {
		vec.Inc(z[n:], vec.Add(z[:n], z, y))
	} else if vec.Dec(z[n:], vec.Sub(z[:n], z, y)) != 0 {
		vec.Neg(z, z)
		flip = Minus
	}
	return nat.Norm(z), flip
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
